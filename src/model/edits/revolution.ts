import { Scope } from "../expression/scope.ts";
import { dimensionOf } from "../physics.ts";
import { checkRevolution } from "../resolve/revolution.ts";
import type { Model, SupportEntry } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import type { Conversion } from "./conversion.ts";
import { isBrace, isOnAxis } from "./holds.ts";
import { swept } from "./solidify.ts";

/** In the plane, to hold the axis radially says nothing. In a solid it would stop the body from bending. */
function withFreeAxis(model: Model): SupportEntry[] {
  const sketch = sketchOf(model);
  return model.supports.flatMap((support) => {
    const [axis, others] = [true, false].map((wanted) => support.on.filter((on) => isOnAxis(sketch, on) === wanted));
    if (axis.length === 0) return [support];
    return [
      ...(others.length > 0 ? [{ ...support, on: others }] : []),
      ...(support.uy === undefined ? [] : [{ on: axis, uy: support.uy }]),
    ];
  });
}

/** A plane model as the whole body of revolution. Any other must be one already. */
export function asRevolution(model: Model): Conversion {
  if (dimensionOf(model.physics) === 3) {
    checkRevolution(model, new Scope(model));
    return { model, remarks: [] };
  }
  const { model: solid, remarks } = swept({ ...model, solid: { type: "revolve" } }, "revolve");
  checkRevolution(solid, new Scope(solid));
  // Only a harmonic that is loaded must be held, so the holds that a solid is given against spinning would only stiffen it.
  const supports = withFreeAxis({ ...solid, supports: solid.supports.filter((support) => !isBrace(support)) });
  return {
    model: { ...solid, supports },
    remarks: ["The drawing is now revolved about y, and its loads may use the angle theta.", ...remarks],
  };
}
