import { ELEMENT_NAMES } from "./catalogue/catalogue.ts";
import { isFamily } from "./catalogue/families.ts";
import { LINE_ELEMENT_NAMES } from "./catalogue/lines.ts";
import { ModelError } from "./finding.ts";
import { partsOf } from "./parts.ts";
import type { Model, SectionEntry, Value } from "./schema.ts";
import { quote, suggest } from "./spelling.ts";

/** Changes to a model for one run. */
export interface Overrides {
  /** New values for parameters: numbers or expressions. */
  set?: Record<string, Value>;
  /** The element of every region, or of every member. */
  element?: string;
}

export function mapValues<T, U>(record: Record<string, T>, change: (value: T, name: string) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));
}

function withElement(model: Model, name: string): Model {
  const matches = (known: string): boolean => known.toLowerCase() === name.toLowerCase();
  const [element, line] = [ELEMENT_NAMES.find(matches), LINE_ELEMENT_NAMES.find(matches)];
  if (!element && !line)
    throw new ModelError(
      `There is no element ${quote(name)}.${suggest(name, [...ELEMENT_NAMES, ...LINE_ELEMENT_NAMES])}`,
    );
  const users = line ? model.members : partsOf(model);
  if (Object.keys(users ?? {}).length === 0)
    throw new ModelError(`${name} is an element for ${line ? "members" : "regions"}, and the model has none.`);
  if (!element)
    return {
      ...model,
      members: mapValues(model.members ?? {}, (member) =>
        !line || member.element === line
          ? member
          : { ...member, element: line, order: undefined, ...(isFamily(line) && { quadrature: undefined }) },
      ),
    };
  // A rule that was chosen for one element does not go with another.
  const change = <T extends SectionEntry>(section: T): T =>
    section.element === element ? section : { ...section, element, order: undefined, quadrature: undefined };
  return {
    ...model,
    ...(model.physics === "shell"
      ? { shells: model.shells && mapValues(model.shells, change) }
      : { regions: mapValues(model.regions, change) }),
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
