// The edits that findings offer for plates and shells.

import { isSurfaceElement, SURFACE_CATALOGUE } from "../catalogue/surfaces.ts";
import { ModelError } from "../finding.ts";
import { distanceTo } from "../geometry/curve.ts";
import { areaContains } from "../geometry/loop.ts";
import { roundStep } from "../numbers.ts";
import { mapValues } from "../overrides.ts";
import type { Problem } from "../resolve/resolve.ts";
import type { LoadEntry, Model } from "../schema.ts";
import { addCurve, edited, freshName, inherit, removeGrid } from "./draft.ts";

/** Cuts every four-node cell of some explicit groups in two. The first half keeps the cell's number, and its first two sides. */
export function withTriangles(model: Model, groups: string[]): Model {
  const { elements = {}, sets } = model;
  let last = Object.values({ ...elements, ...model.members })
    .flatMap(({ cells = {} }) => Object.keys(cells))
    .reduce((most, number) => Math.max(most, Number(number)), 0);
  const second = new Map<number, number>();
  const cut = mapValues(elements, (group, name) => {
    if (!groups.includes(name)) return group;
    const cells = Object.entries(group.cells).flatMap(([number, [a, b, c, d]]) => {
      if (new Set([a, b, c, d]).size < 4) throw new ModelError("A collapsed cell cannot be cut in two.");
      second.set(Number(number), ++last);
      return [
        [number, [a, b, c]],
        [last, [c, d, a]],
      ];
    });
    return { ...group, element: "DKT" as const, quadrature: undefined, cells: Object.fromEntries(cells) };
  });
  const followed = mapValues(sets ?? {}, (set) => ({
    ...set,
    cells: set.cells?.flatMap((cell) => [cell, second.get(cell) ?? []].flat()),
    sides: set.sides?.map(([cell, side]): [number, number] => {
      const other = second.get(cell);
      return other !== undefined && side > 2 ? [other, side - 2] : [cell, side];
    }),
  }));
  return { ...model, elements: cut, ...(sets && { sets: followed }) };
}

/** Moves the forces on a point within a plate to a small disc round it, which becomes a region. */
export function withPad({ model, drawing, regions }: Problem, point: string): Model {
  const at = drawing.points.get(point);
  const host = regions.find(({ loops }) => at && areaContains(loops, at));
  const isHere = (load: LoadEntry): boolean => load.type === "force" && load.on.join() === point;
  if (!at || !host || !model.loads.some(isHere)) throw new ModelError("There is no force there to spread over a disc.");
  const clearance = Math.min(...[...drawing.curves.values()].map((curve) => distanceTo(curve, at)));
  if (clearance <= 100 * drawing.tolerance || (isSurfaceElement(host.element) && SURFACE_CATALOGUE[host.element].needs))
    throw new ModelError("A disc cannot be meshed there.");
  return edited(model, (draft) => {
    const rim = addCurve(draft, { type: "circle", center: point, radius: roundStep(clearance / 12) });
    const [region, pad] = [draft.regions[host.name], freshName(draft, "pad")];
    removeGrid(region);
    const { holes = [], ...section } = region;
    draft.regions[pad] = { ...section, boundary: [rim] };
    region.holes = [...holes, [rim]];
    inherit(draft, [host.name], pad);
    for (const load of draft.loads) if (isHere(load)) load.on = [pad];
  });
}
