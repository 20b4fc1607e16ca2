import { ModelError } from "../finding.ts";
import { diagonal } from "../geometry/box.ts";
import { lengthOf } from "../geometry/curve.ts";
import { roundStep } from "../numbers.ts";
import { defaultMeshSize, isExplicit } from "../resolve/resolve.ts";
import type { Model, Value } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import { edited } from "./draft.ts";

/** Some of it is meshed by size, and not by a count of cells. */
export const hasFreeMesh = ({ physics, regions, shells = {} }: Model): boolean =>
  physics === "shell"
    ? Object.values(shells).some(({ divisions }) => divisions === undefined)
    : Object.values(regions).some(({ grid }) => !grid);

/** The element size that the model asks for on a point, a curve or a region. */
export const localSize = (model: Model, name: string): Value | undefined =>
  model.mesh?.refine?.findLast(({ on }) => on.includes(name))?.size;

/** Sets the element size on some things; or, with none, returns them to the model's. */
export function withLocalSize(model: Model, names: string[], size?: Value): Model {
  return edited(model, (draft) => {
    const others = (draft.mesh?.refine ?? []).map((entry) => ({
      ...entry,
      on: entry.on.filter((name) => !names.includes(name)),
    }));
    const refine = [...others, ...(size === undefined ? [] : [{ on: names, size }])].filter(({ on }) => on.length > 0);
    draft.mesh = { ...draft.mesh, refine: refine.length > 0 ? refine : undefined };
  });
}

/** Makes the mesh plainly finer on some things than it now is there. */
export function refinedAt(model: Model, names: string[]): Model {
  if (isExplicit(model) || !hasFreeMesh(model)) {
    throw new ModelError("Only a free mesh can be refined in one place. A mapped grid takes a bias instead.");
  }
  const sketch = sketchOf(model);
  const given = (value?: Value): number | undefined =>
    value === undefined ? undefined : sketch.scope.peek(value, "length");
  const overall =
    given(model.mesh?.size) ??
    (model.physics === "shell"
      ? diagonal(sketch.box) / 16
      : defaultMeshSize([...sketch.areas.values()].flat(), sketch, model));
  const curve = sketch.curves.get(names[0]);
  // An arc already has about 64 sides to the turn.
  const usual = curve?.kind === "arc" ? Math.min(overall, lengthOf(curve) / (10 * Math.abs(curve.sweep))) : overall;
  return withLocalSize(model, names, roundStep((given(localSize(model, names[0])) ?? usual) / (curve ? 4 : 10)));
}
