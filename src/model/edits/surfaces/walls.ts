// Drawing the curves of a shell, and changing which shell they are part of.
import { ModelError } from "../../finding.ts";
import { diagonal } from "../../geometry/box.ts";
import type { Shape } from "../../geometry/shapes.ts";
import { commonMaterial } from "../../materials.ts";
import { roundStep } from "../../numbers.ts";
import type { Model, SectionEntry, SolidEntry } from "../../schema.ts";
import { type Sketch, sketchOf } from "../../sketch.ts";
import { edited, freshName, inherit, restructured, shellOn, wallCurves } from "../draft.ts";
import { holdLikeOthers } from "../holds.ts";
import { imprint } from "../imprint.ts";
import { soundSketch } from "../regions.ts";

export const usualWall = (material: string, { box }: Sketch): SectionEntry => ({
  material,
  thickness: roundStep(diagonal(box) / 100 || 1),
  element: "MITC4",
});

export const usualSweep = (type: SolidEntry["type"], { box }: Sketch): SolidEntry =>
  type === "revolve" ? { type } : { type, depth: roundStep(diagonal(box) / 2 || 1) };

/** Curves join the last shell, or make the first. */
function addWalls(model: Model, draft: Model, curves: string[]): void {
  const last = Object.values(draft.shells ?? {}).at(-1);
  if (last) last.curves.push(...curves);
  else {
    const [sketch, [material = "steel"]] = [sketchOf(draft), Object.keys(draft.materials)];
    draft.materials[material] ??= commonMaterial(material, draft.units);
    draft.shells = { [freshName(draft, "shell")]: { curves, ...usualWall(material, sketch) } };
    // An empty drawing had no size to choose a depth by.
    if (draft.solid?.type !== "revolve") draft.solid = usualSweep("extrude", sketch);
  }
  holdLikeOthers(model, draft, curves);
}

export const withWalls = (model: Model, curves: string[]): Model =>
  edited(model, (draft) => addWalls(model, draft, curves));

/** Adds a shape, open or closed, to a shell. It is joined to the curves that it meets. */
export function drawWalls(model: Model, shape: Shape): Model {
  const sketch = soundSketch(model);
  return restructured(model, (draft) => {
    const curves = [...imprint(draft, sketch, shape).keys()].filter((name) => !wallCurves(draft).includes(name));
    if (curves.length === 0) throw new ModelError("There is a wall there already.");
    addWalls(model, draft, curves);
  });
}

/** Makes one curve a shell of its own, so that its section can differ from the others'. */
export function withOwnShell(model: Model, curve: string): Model {
  const name = shellOn(model, curve);
  return edited(model, (draft) => {
    if (name === undefined || !draft.shells) return;
    const [rest, own] = [draft.shells[name], freshName(draft, name, 2)];
    draft.shells[own] = { ...structuredClone(rest), curves: [curve] };
    rest.curves = rest.curves.filter((other) => other !== curve);
    inherit(draft, [name], own);
  });
}
