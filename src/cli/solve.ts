import { reportOf } from "../engine/results/report.ts";
import { frameOf, run } from "../engine/runs/runs.ts";
import { withOverrides } from "../model/overrides.ts";
import { resolve } from "../model/resolve/resolve.ts";
import { quote } from "../model/spelling.ts";
import { checkNotInput, isUnheld, loadModel, saveText } from "./files.ts";
import { printRemarks, UsageError } from "./messages.ts";
import { checkEnding, saveDeck, saveResults } from "./outputs.ts";
import { withProgress } from "./progress.ts";
import { summary } from "./summary.ts";

interface SolveFlags {
  json?: boolean;
  nodes?: boolean;
  set?: string[];
  element?: string;
  frame?: string;
  out?: string[];
}

const ENDINGS = ["json", "csv", "vtu", "mtx", "html", "inp"] as const;

const NEXT_STEP =
  "The file has no supports. Open it in the app to add supports and loads, or write them into the model file " +
  "that hourglass convert FILE model.json makes.";

function assignment(text: string): [name: string, value: string] {
  const at = text.indexOf("=");
  if (at < 1) throw new UsageError(`--set needs name=value, not ${quote(text)}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

export async function solveCommand(source: string, flags: SolveFlags): Promise<void> {
  const { json, nodes, set = [], element, out = [] } = flags;
  const outputs = out.map((path) => ({ path, ending: checkEnding(path, ENDINGS) }));
  const loaded = await loadModel(source);
  for (const path of out) await checkNotInput(path, loaded);
  const model = withOverrides(loaded.model, { set: Object.fromEntries(set.map(assignment)), element });
  // A deck needs no solution, and is most wanted for a model that is too large to solve here.
  for (const { path, ending } of outputs) if (ending === "inp") await saveDeck(path, model);
  if (loaded.foreign && isUnheld(model) && !model.analysis) printRemarks([NEXT_STEP]);
  const { solution, report, overview } = withProgress((watch) => {
    const done = run(resolve(model), { watch });
    const frame = frameOf(done, flags.frame === undefined ? undefined : Number(flags.frame));
    const solution = done.solutionAt(frame);
    return { solution, report: reportOf(solution, nodes, done, frame), overview: done.overview };
  });
  for (const { path, ending } of outputs) {
    if (ending === "json") await saveText(path, `${JSON.stringify(report)}\n`);
    else if (ending !== "inp") await saveResults(path, ending, solution, loaded, report);
  }
  console.log(json ? JSON.stringify(report) : summary(solution, report, overview));
  // What there is of a run that failed has been printed, but it is no answer.
  const failure = report.findings.find(({ severity }) => severity === "error");
  if (failure) {
    printRemarks([failure.message]);
    process.exitCode = 1;
  }
}
