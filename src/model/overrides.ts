import { ELEMENT_NAMES } from "./catalogue.ts";
import { ModelError } from "./finding.ts";
import type { Model, SectionEntry, Value } from "./schema.ts";
import { quote, suggest } from "./spelling.ts";

/** Changes to a model for one run. */
export interface Overrides {
  /** New values for parameters: numbers or expressions. */
  set?: Record<string, Value>;
  /** The element of every region. */
  element?: string;
}

export function mapValues<T, U>(record: Record<string, T>, change: (value: T, name: string) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));
}

function withElement(model: Model, name: string): Model {
  const element = ELEMENT_NAMES.find((known) => known.toLowerCase() === name.toLowerCase());
  if (!element) throw new ModelError(`There is no element ${quote(name)}.${suggest(name, ELEMENT_NAMES)}`);
  const change = <T extends SectionEntry>(section: T): T => ({ ...section, element });
  return {
    ...model,
    regions: mapValues(model.regions, change),
    elements: model.elements && mapValues(model.elements, change),
  };
}

export function withOverrides(model: Model, { set = {}, element }: Overrides): Model {
  const parameters = { ...model.parameters };
  for (const [name, value] of Object.entries(set)) {
    if (!Object.hasOwn(parameters, name)) {
      throw new ModelError(`There is no parameter ${quote(name)} to set.${suggest(name, Object.keys(parameters))}`);
    }
    parameters[name] = { ...parameters[name], value };
  }
  return { ...(element === undefined ? model : withElement(model, element)), parameters };
}
