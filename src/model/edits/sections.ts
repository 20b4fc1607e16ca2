import { CATALOGUE, type ElementName } from "../catalogue/catalogue.ts";
import { isFamily } from "../catalogue/families.ts";
import { lengthOf } from "../geometry/curve.ts";
import { mapValues } from "../overrides.ts";
import type { Model, SectionEntry, Value } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import { edited, loopNames, removeGrid } from "./draft.ts";

/** Changes what a region, or a group of explicit elements, is made of. */
export function withSection(model: Model, name: string, changes: Partial<SectionEntry>): Model {
  const { elements, regions, shells } = model;
  if (elements) return { ...model, elements: { ...elements, [name]: { ...elements[name], ...changes } } };
  if (model.physics === "shell" && shells)
    return { ...model, shells: { ...shells, [name]: { ...shells[name], ...changes } } };
  return { ...model, regions: { ...regions, [name]: { ...regions[name], ...changes } } };
}

/** Maps a four-sided region with cells that are about square, or lets it mesh freely again. */
export function withGrid(model: Model, name: string, mapped: boolean): Model {
  const { curves } = sketchOf(model);
  return edited(model, (draft) => {
    const region = draft.regions[name];
    const [a, b] = region.boundary.map((side) => curves.get(side)).map((curve) => (curve ? lengthOf(curve) : 1));
    const size = Math.sqrt((a * b) / 48);
    if (mapped) region.grid = [Math.max(1, Math.round(a / size)), Math.max(1, Math.round(b / size))];
    else removeGrid(region);
  });
}

/** Whether two elements' sides match: they are of one order, and tetrahedra meet only tetrahedra. */
function sidesMatch(...pair: ElementName[]): boolean {
  if (pair.some(isFamily)) return false;
  const [a, b] = pair.map((name) => CATALOGUE[name]);
  return a.order === b.order && (a.shape === "tetrahedron") === (b.shape === "tetrahedron");
}

/** Some parts, and those bonded to them whose own element would not fit this one. */
function withMisfits(model: Model, names: string[], element: ElementName): Set<string> {
  const changing = new Set(names);
  const shells = model.physics === "shell" ? model.shells : undefined;
  for (const [name, shell] of Object.entries(shells ?? {})) if (!sidesMatch(shell.element, element)) changing.add(name);
  for (const name of model.elements || shells ? [] : changing) {
    const curves = loopNames(model.regions[name]).flat();
    for (const [other, region] of Object.entries(model.regions)) {
      const bonded = loopNames(region)
        .flat()
        .some((curve) => curves.includes(curve));
      if (bonded && !sidesMatch(region.element, element)) changing.add(other);
    }
  }
  return changing;
}

/** Gives regions of one family an order. Those bonded to them have to take it too. */
export function withOrder(model: Model, names: string[], order?: Value): Model {
  const { element } = model.regions[names[0]];
  return [...withMisfits(model, names, element)].reduce(
    (result, name) => withSection(result, name, { order }),
    withElement(model, names, element),
  );
}

/** Gives regions an element. Those bonded to them take it too where their own would not fit it. */
export function withElement(model: Model, names: string[], element: ElementName): Model {
  const changing = withMisfits(model, names, element);
  const shells = model.physics === "shell" ? model.shells : undefined;
  const { order } = [...changing].map((name) => model.regions[name]).find((each) => each?.element === element) ?? {};
  const changed = <T extends SectionEntry>(sections: Record<string, T>): Record<string, T> =>
    mapValues(sections, (section, name) => {
      if (!changing.has(name) || section.element === element) return section;
      // A number of Gauss points belongs to the element that it was chosen for.
      const next = { ...section, element };
      delete next.quadrature;
      if (order === undefined) delete next.order;
      else next.order = order;
      if (CATALOGUE[element].formulation !== "stabilized") delete next.hourglass;
      return next;
    });
  if (shells) return { ...model, shells: changed(shells) };
  return model.elements
    ? { ...model, elements: changed(model.elements) }
    : { ...model, regions: changed(model.regions) };
}
