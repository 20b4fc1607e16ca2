// What switches of physics and analysis have set aside, as it is stored beside a document.
import { modelData } from "../../formats/json.ts";
import type { Memory } from "../../model/edits/switching/switch.ts";
import { NO_MEMORY } from "../../model/edits/switching/switch.ts";
import type { Model } from "../../model/schema.ts";
import { validateModel } from "../../model/validate.ts";

/** Each form repeats the model's mesh, so those of a longer model could crowd the model itself out of storage. */
const LONGEST_MODEL = 5_000_000;

const isModel = (value: unknown): value is Model => (value as Model | null)?.format === "hourglass";

/** A memory changes only with a switch, but is saved with every edit. */
const texts = new WeakMap<Memory, string>();

const textOf = (memory: Memory): string =>
  JSON.stringify(memory, (_, value) => (isModel(value) ? modelData(value) : value));

export function memoryText(memory: Memory, modelText: string): string | undefined {
  if (memory === NO_MEMORY) return undefined;
  if (modelText.length > LONGEST_MODEL) return textOf({ ...memory, forms: [] });
  if (!texts.has(memory)) texts.set(memory, textOf(memory));
  return texts.get(memory);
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
