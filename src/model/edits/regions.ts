import { ModelError } from "../finding.ts";
import { diagonal } from "../geometry/box.ts";
import { facesOf, type Walk } from "../geometry/faces.ts";
import { commonMaterial } from "../materials.ts";
import { roundStep } from "../numbers.ts";
import { checkLayout } from "../resolve/layout.ts";
import { resolveLoops } from "../resolve/loops.ts";
import { isExplicit } from "../resolve/resolve.ts";
import type { Model, SectionEntry } from "../schema.ts";
import { type Sketch, sketchOf } from "../sketch.ts";
import { endsOf, forget, freshName, inherit, loopNames, sectionOf } from "./draft.ts";

/** The region on each side of a curve; none where there is no material. */
export type Sides = Map<string, { left?: string; right?: string }>;

/** Throws if loops are open or cross, or regions overlap. Nothing else about the model need be right. */
export function checkDrawing(model: Model, sketch: Sketch = sketchOf(model)): void {
  if (sketch.errors.length > 0) throw sketch.errors[0];
  const regions = Object.entries(model.regions).map(([name, entry]) => ({
    name,
    loops: resolveLoops(name, entry, model, sketch),
  }));
  checkLayout(regions, model, sketch);
}

/** The sketch of a drawing that is sound enough to cut and join. */
export function soundSketch(model: Model): Sketch {
  if (isExplicit(model)) throw new ModelError("This model is a list of nodes and elements, with no drawing to change.");
  const sketch = sketchOf(model);
  try {
    checkDrawing(model, sketch);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    throw new ModelError(`Mend the drawing first. ${error.message}`, { on: error.finding.on, at: error.finding.at });
  }
  return sketch;
}

export const NO_PARTS_IN_FRAME = "A space frame has only bars, beams and springs, and cannot take a part.";

/** What a new part is made of: the same as the last one, or else steel. */
export function newSection(draft: Model, sketch: Sketch): SectionEntry {
  const last = Object.values(draft.regions).at(-1);
  if (last) return sectionOf(last);
  const [material = "steel"] = Object.keys(draft.materials);
  if (!Object.hasOwn(draft.materials, material)) draft.materials[material] = commonMaterial(material, draft.units);
  const thickness = roundStep(diagonal(sketch.box) / 60);
  if (draft.physics !== "solid") return { material, thickness, element: draft.physics === "plate" ? "MITC4" : "T6" };
  if (Object.keys({ ...draft.members, ...draft.springs }).length > 0) throw new ModelError(NO_PARTS_IN_FRAME);
  // An empty drawing had no size to choose a depth by.
  if (draft.solid?.type !== "revolve") draft.solid = { ...draft.solid, type: "extrude", depth: thickness };
  return { material, thickness, element: "Wedge15" };
}

/** Makes the regions anew from the curves around them. One that falls apart becomes several; one with no curves goes. */
export function rebuildRegions(draft: Model, sides: Sides): void {
  const { curves } = sketchOf(draft);
  const walks = new Map<string, Walk[]>(Object.keys(draft.regions).map((name) => [name, []]));
  for (const [name, { left, right }] of sides) {
    const curve = curves.get(name);
    if (!curve) continue;
    const [from = name, to = name] = endsOf(draft.curves[name]);
    if (left !== undefined) walks.get(left)?.push({ name, curve, forward: true, from, to });
    if (right !== undefined) walks.get(right)?.push({ name, curve, forward: false, from: to, to: from });
  }
  for (const [name, own] of walks) {
    const section = sectionOf(draft.regions[name]);
    const faces = facesOf(own).map((loops) => loops.map((loop) => loop.map((step) => step.name)));
    const sorted = (loops: string[][]): string => JSON.stringify(loops.flat().sort());
    // An untouched region keeps its lists as they are written: a grid counts from the first curve.
    if (faces.length === 1 && sorted(faces[0]) === sorted(loopNames(draft.regions[name]))) continue;
    if (faces.length === 0) forget(draft, name);
    for (const [i, [boundary, ...holes]] of faces.entries()) {
      const piece = i === 0 ? name : freshName(draft, name, 2);
      draft.regions[piece] = { boundary, holes, ...section };
      inherit(draft, [name], piece);
    }
  }
}

/** Gives each side a new region, and drops the curves that then have the same one on both. */
export function relabelled(
  sides: Sides,
  label: (region: string | undefined, curve: string, left: boolean) => string | undefined,
): Sides {
  const changed = [...sides].map(
    ([name, { left, right }]) => [name, { left: label(left, name, true), right: label(right, name, false) }] as const,
  );
  return new Map(changed.filter(([, { left, right }]) => left !== right));
}
