import { writeModel } from "../formats/json.ts";
import { link } from "../index.ts";
import type { Model } from "../model/schema.ts";
import { loadModel, saveText, writerFor } from "./files.ts";
import { addressOf, DEFAULT_PORT } from "./serve.ts";

const linkText = (model: Model, base = addressOf(DEFAULT_PORT)): string => `${link(model, base)}\n`;

export async function linkCommand(source: string, base?: string): Promise<void> {
  process.stdout.write(linkText(await loadModel(source), base));
}

export async function convertCommand(source: string, target: string, base?: string): Promise<void> {
  const write = writerFor<typeof linkText>(target, { ".json": writeModel, ".txt": linkText });
  await saveText(target, write(await loadModel(source), base));
}
