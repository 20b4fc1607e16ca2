// The files that `solve --out` and `convert` write. Their writers load only when one is asked for.
import type { Solution } from "../engine/analysis/solution.ts";
import type { Report } from "../engine/results/report.ts";
import type { OutputKind } from "../exchange/outputs.ts";
import { endingOf } from "../formats/kinds.ts";
import type { Model } from "../model/schema.ts";
import { checkNotInput, type Loaded, saveText } from "./files.ts";
import { printRemarks, UsageError } from "./messages.ts";

export function checkEnding<T extends string>(path: string, endings: readonly T[]): T {
  const ending = endings.find((each) => each === endingOf(path));
  if (ending) return ending;
  const listed = endings.map((each) => `.${each}`);
  throw new UsageError(
    `Cannot write ${path}: its name must end in ${listed.slice(0, -1).join(", ")} or ${listed.at(-1)}.`,
  );
}

export async function saveDeck(path: string, model: Model): Promise<void> {
  const { deckOf } = await import("../exchange/deck.ts");
  const { text, remarks } = deckOf(model);
  await saveText(path, text);
  printRemarks(remarks);
}

/** The last word of a table's name says which it is: `beam.reactions.csv`. */
const tableFor = (path: string): OutputKind =>
  (["elements", "reactions", "probes", "members", "plies"] as const).find((table) =>
    path.toLowerCase().endsWith(`${table}.csv`),
  ) ?? "nodes";

export async function saveResults(
  path: string,
  ending: "csv" | "vtu" | "mtx" | "html",
  solution: Solution,
  loaded: Loaded,
  report?: Report,
): Promise<void> {
  const { inBlocks, outputsOf } = await import("../exchange/outputs.ts");
  const outputs = outputsOf(solution, ending === "csv" ? tableFor(path) : ending, { findings: report?.findings });
  const paths = outputs.map((output, i) => (i === 0 ? path : path.slice(0, -ending.length - 1) + output.ending));
  for (const each of paths) await checkNotInput(each, loaded);
  for (const [i, { text }] of outputs.entries()) await saveText(paths[i], inBlocks(text));
  if (paths.length > 1) printRemarks([`Beside ${path} are ${paths.slice(1).join(" and ")}.`]);
}
