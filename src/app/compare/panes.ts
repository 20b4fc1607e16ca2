// The panes that a `compare` setting asks for.
import { readSetting, type Setting, writeSetting } from "../../formats/setting.ts";
import { USUAL_HOURGLASS_CONTROL } from "../../model/catalogue/catalogue.ts";
import { Scope } from "../../model/expression/scope.ts";
import { findingOf } from "../../model/finding.ts";
import { formatTick, tidy } from "../../model/numbers.ts";
import type { Model, Value } from "../../model/schema.ts";
import {
  elementsOf,
  elementTitle,
  isStabilized,
  lineElement,
  rivalsOf,
  SET,
  sectionsOf,
  variantOf,
} from "./variant.ts";

export const LEAST_PANES = 2;
export const MOST_PANES = 4;

export interface Pane {
  change: Setting;
  /** The same for panes that solve the same thing. */
  id: string;
  title: string;
  subtitle: string;
  /** One of these two. */
  model?: Model;
  problem?: string;
}

export const writePanes = (changes: Setting[]): string => changes.map(writeSetting).join(";");

/** A pane unlike those that there are: another element, or failing that another value of a parameter. */
export function anotherPane(model: Model, changes: Setting[]): Setting {
  const element = rivalsOf(model).find((name) => changes.every((change) => change.element !== name));
  if (element) return { element };
  const [first] = Object.entries(model.parameters);
  const value = first && new Scope(model).peek(first[1].value);
  return value ? { [SET + first[0]]: String(tidy(value * (changes.length + 1))) } : {};
}

/** With too few, the model as it is comes first. */
export function readPanes(model: Model, setting: string): Setting[] {
  if (setting.trim() === "") return [{}, anotherPane(model, [{}])];
  const read = (part: string): Setting =>
    part.trim() !== "" && !part.includes(":") ? { element: part.trim() } : readSetting(part);
  const changes = setting.split(";").map(read);
  return changes.length < LEAST_PANES ? [{}, ...changes] : changes.slice(0, MOST_PANES);
}

const shortly = (value: Value): string => (typeof value === "number" ? formatTick(tidy(value, 6)) : value);

/** What a pane has for a key, whether it sets that itself or only another pane does. */
function describe(key: string, change: Setting, model: Model): string | undefined {
  const sections = sectionsOf(model);
  if (key === "physics") return model.physics.replace("-", " ");
  if (key === "size") return model.mesh?.size === undefined ? "automatic size" : `size ${shortly(model.mesh.size)}`;
  if (key === "points") return change.points && `${change.points} ${change.points === "1" ? "point" : "points"}`;
  if (key === "control") {
    const stabilized = sections.find(isStabilized);
    return stabilized && `control ${shortly(stabilized.hourglass ?? USUAL_HOURGLASS_CONTROL)}`;
  }
  const name = key.slice(SET.length);
  const isParameter = key.startsWith(SET) && Object.hasOwn(model.parameters, name);
  return isParameter ? `${name} = ${shortly(model.parameters[name].value)}` : undefined;
}

export function panesOf(model: Model, changes: Setting[]): Pane[] {
  const keys = [...new Set(changes.flatMap(Object.keys))];
  const ofMembers = changes.some(({ element }) => lineElement(element));
  return changes.map((change) => {
    const id = writeSetting({ ...change, label: undefined });
    try {
      const variant = variantOf(model, change);
      const elements = elementsOf(variant, change.element ? Boolean(lineElement(change.element)) : ofMembers);
      const details = keys.flatMap((key) => describe(key, change, variant) ?? []);
      const own = [elements.join(" + "), ...details].filter(Boolean).join(", ") || "As modelled";
      const subtitle = change.label ? own : elements.length === 1 ? elementTitle(elements[0]) : "";
      return { change, id, model: variant, title: change.label || own, subtitle };
    } catch (error) {
      return {
        change,
        id,
        title: change.label || change.element || id,
        subtitle: "",
        problem: findingOf(error).message,
      };
    }
  });
}
