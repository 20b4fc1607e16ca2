// What dragging does to a load.

import { edited } from "../../../model/edits/draft.ts";
import { assigned, scaled } from "../../../model/edits/values.ts";
import { ownUnit } from "../../../model/expression/typed.ts";
import { angleBetween, dot, scale, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import { tidy } from "../../../model/numbers.ts";
import type { Model, Value } from "../../../model/schema.ts";
import { toWorld } from "../../state/camera.ts";
import type { Grip } from "../../viewport/symbols/glyph.ts";
import type { Pointer } from "../machine.ts";
import { lockedDirection } from "../snapping.ts";

/** Shift locks it to steps of 15°, and the axes draw it when it is near them. */
function directionOf(pull: Vec, { shift, free }: Pointer): Vec {
  const locked = lockedDirection(pull);
  const nearAxis = locked[0] * locked[1] === 0 && Math.abs(angleBetween(pull, locked)) < 0.08 && !free;
  return shift || nearAxis ? locked : unit(pull);
}

/** A new force, traction or distributed load, turned to point from `root` at the pointer. */
export function aimed(model: Model, index: number, root: Vec, pointer: Pointer): Model {
  return edited(model, (draft) => {
    const load = draft.loads[index];
    if (load.type !== "force" && load.type !== "traction" && load.type !== "distributed") return;
    const size = tidy(Math.hypot(...load.value.slice(0, 2).map(Number)), 2);
    const [x, y] = scale(directionOf(subtract(pointer.world, root), pointer), size);
    load.value = [tidy(x, 4), tidy(y, 4), ...load.value.slice(2)];
  });
}

/** A value that was `was` and should be `now`. A parameter takes the number; a formula is scaled, and stays one. */
function resized(draft: Model, value: Value, was: number, now: number): Value {
  if (typeof value === "number" || was === 0) return now;
  const isPlain = Object.hasOwn(draft.parameters, value.trim()) || ownUnit(value) !== undefined;
  return isPlain ? assigned(draft, value, now) : scaled(value, tidy(now / was, 3));
}

/** The arrow's free end aims the load, or scales it. One that varies is only scaled. */
export function dragged(model: Model, index: number, grip: Grip, pointer: Pointer): Model {
  const root = toWorld(grip.root);
  const pull = subtract(pointer.world, root);
  const first = subtract(toWorld(grip.at), root);
  const along = dot(pull, first) / dot(first, first);
  return edited(model, (draft) => {
    const load = draft.loads[index];
    if (load.type === "pressure") {
      const [was] = grip.value;
      load.value = grip.varies
        ? scaled(load.value, tidy(along, 2))
        : resized(draft, load.value, was, tidy(along * was, 2));
    } else if (load.type === "force" || load.type === "traction" || load.type === "distributed") {
      // Swinging the arrow round only aims it. Pulling it along its line sizes it.
      const swung = Math.abs(angleBetween(first, pull)) > 0.26;
      const size = swung ? Math.hypot(...grip.value) : tidy(Math.hypot(...grip.value) * along, 2);
      const now = scale(directionOf(pull, pointer), grip.pushes ? -size : size);
      const [x, y] = load.value
        .slice(0, 2)
        .map((value, k) =>
          grip.varies ? scaled(value, tidy(along, 2)) : resized(draft, value, grip.value[k], tidy(now[k], 4)),
        );
      load.value = [x, y, ...load.value.slice(2)];
    }
  });
}
