// The settings of a model's analysis, as numbers.
import { ANALYSES, typeOf } from "../analyses/analyses.ts";
import { usualOf } from "../analyses/kind.ts";
import { fault, type Item, type Scope } from "../expression/scope.ts";
import type { Model, Value } from "../schema.ts";

interface Context {
  model: Model;
  scope: Scope;
}

export const settingItem = (model: Model, key: string): Item => ({ label: `${ANALYSES[typeOf(model)].title}, ${key}` });

export const givenSetting = ({ analysis }: Model, key: string): Value | undefined =>
  (analysis as Record<string, Value | undefined> | undefined)?.[key];

/** Undefined if it is left out, and has no usual value. */
export function settingOf({ model, scope }: Context, key: string): number | undefined {
  const setting = ANALYSES[typeOf(model)].settings[key];
  if (!setting || "choices" in setting) return undefined;
  const given = givenSetting(model, key) ?? usualOf(setting, model);
  return given === undefined ? undefined : scope.number(given, setting.quantity, settingItem(model, key));
}

export function countOf(context: Context, key: string, most: number): number {
  const count = settingOf(context, key) ?? 1;
  if (count > 0.5 && count <= most && Math.abs(count - Math.round(count)) < 1e-9) return Math.round(count);
  throw fault(settingItem(context.model, key), `it needs a whole number from 1 to ${most}, but is ${count}.`);
}
