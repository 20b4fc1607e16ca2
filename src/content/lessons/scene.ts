import { mapValues, withOverrides } from "../../model/overrides.ts";
import type { Model, SectionEntry } from "../../model/schema.ts";
import { validateModel } from "../../model/validate.ts";
import type { Change, Lesson, Scene } from "./lesson.ts";

export function withChange(model: Model, { element, points, control, physics, analysis, set }: Change = {}): Model {
  const changed = withOverrides({ ...model, physics: physics ?? model.physics }, { element, set });
  const section = <T extends SectionEntry>(entry: T): T => ({
    ...entry,
    quadrature: points ?? entry.quadrature,
    hourglass: entry.element.endsWith("-stabilized") ? (control ?? entry.hourglass) : undefined,
  });
  return {
    ...changed,
    ...(analysis && { analysis }),
    regions: mapValues(changed.regions, section),
    shells: changed.shells && mapValues(changed.shells, section),
    elements: changed.elements && mapValues(changed.elements, section),
  };
}

export const modelOf = (lesson: Lesson, { model, change }: Scene): Model =>
  withChange(validateModel(lesson.models[model]), change);

/** A scene with some of it replaced. Changes and view settings add up; another model starts afresh. */
export function merged(scene: Scene, next: Partial<Scene> = {}): Scene {
  if (next.model !== undefined && next.model !== scene.model) return { ...next, model: next.model };
  const view = new URLSearchParams(scene.view);
  for (const [key, value] of new URLSearchParams(next.view)) view.set(key, value);
  const change = { ...scene.change, ...next.change, set: { ...scene.change?.set, ...next.change?.set } };
  return { model: scene.model, change, view: view.toString() };
}
