// What switches of physics and analysis have set aside, as it is stored beside a document.
import { modelData } from "../../formats/json.ts";
import type { Memory } from "../../model/edits/switching/switch.ts";
import { NO_MEMORY } from "../../model/edits/switching/switch.ts";
import type { Model } from "../../model/schema.ts";
import { validateModel } from "../../model/validate.ts";

/** Each form repeats the model's mesh, so those of a longer model last only as long as the page. */
const LONGEST_MODEL = 50_000;

const isModel = (value: unknown): value is Model => (value as Model | null)?.format === "hourglass";

export function memoryText(memory: Memory, modelText: string): string | undefined {
  if (memory === NO_MEMORY) return undefined;
  const kept = modelText.length > LONGEST_MODEL ? { ...memory, forms: [] } : memory;
  return JSON.stringify(kept, (_, value) => (isModel(value) ? modelData(value) : value));
}

/** One that cannot be read must not keep its document from opening. */
export function readMemory(text?: string): Memory {
  try {
    return text
      ? { ...NO_MEMORY, ...JSON.parse(text, (_, value) => (isModel(value) ? validateModel(value) : value)) }
      : NO_MEMORY;
  } catch {
    return NO_MEMORY;
  }
}
