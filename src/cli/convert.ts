import { reportOf } from "../engine/results/report.ts";
import { run } from "../engine/runs/runs.ts";
import { writeModel } from "../formats/json.ts";
import { link } from "../index.ts";
import { typeOf } from "../model/analyses/analyses.ts";
import { resolve } from "../model/resolve/resolve.ts";
import type { Model } from "../model/schema.ts";
import { checkNotInput, isUnheld, loadModel, saveText } from "./files.ts";
import { printRemarks } from "./messages.ts";
import { checkEnding, saveDeck, saveResults } from "./outputs.ts";
import { addressOf, DEFAULT_PORT } from "./serve.ts";

const linkText = (model: Model, base = addressOf(DEFAULT_PORT)): string => `${link(model, base)}\n`;

export async function linkCommand(source: string, base?: string): Promise<void> {
  process.stdout.write(linkText((await loadModel(source)).model, base));
}

export async function convertCommand(source: string, target: string, base?: string): Promise<void> {
  const ending = checkEnding(target, ["json", "txt", "inp", "vtu"]);
  const loaded = await loadModel(source);
  const { model } = loaded;
  await checkNotInput(target, loaded);
  if (ending === "inp") return saveDeck(target, model);
  if (ending !== "vtu") return saveText(target, ending === "json" ? writeModel(model) : linkText(model, base));
  const problem = resolve(model);
  if (isUnheld(model) && typeOf(model) === "static") {
    const { meshOutput, inBlocks } = await import("../exchange/outputs.ts");
    await saveText(target, inBlocks(meshOutput(problem)));
    return printRemarks(["Nothing holds the model, so the file has its mesh and no results."]);
  }
  const done = run(problem);
  const solution = done.solutionAt(done.usual);
  await saveResults(target, ending, solution, loaded);
  printRemarks(reportOf(solution, false, done).findings.map(({ message }) => message));
}
