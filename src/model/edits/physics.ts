// Changing what a drawing stands for.
import type { Physics } from "../physics.ts";
import { isSwept } from "../resolve/solid.ts";
import type { Model, SolidEntry } from "../schema.ts";
import type { Conversion } from "./conversion.ts";
import { edited } from "./draft.ts";
import { flattened } from "./flatten.ts";
import { completeMaterials, spaceFrame, swept } from "./solidify.ts";

/** It has bars, beams or springs, and nothing else. */
export const isFrame = ({ regions, elements, members, springs }: Model): boolean =>
  Object.keys({ ...regions, ...elements }).length === 0 && Object.keys({ ...members, ...springs }).length > 0;

/** Extrudes or revolves any drawing, even one that is now swept the other way. */
export function withSweepType(model: Model, type: SolidEntry["type"]): Conversion {
  if (model.physics !== "solid") return swept(model, type);
  if (isSwept(model) && model.solid?.type === type) return { model, remarks: [] };
  const flat = flattened(model, "plane-stress");
  const solid = swept(flat.model, type);
  return { model: solid.model, remarks: [...flat.remarks, ...solid.remarks] };
}

/** As a solid, a body of revolution is revolved, a frame is one in space, and any other drawing is extruded. */
export function withPhysics(model: Model, physics: Physics): Conversion {
  if (physics === model.physics) return { model, remarks: [] };
  if (physics === "plate" || physics === "shell") return { model: { ...model, physics }, remarks: [] };
  if (physics === "solid")
    return isFrame(model) ? spaceFrame(model) : swept(model, model.physics === "axisymmetric" ? "revolve" : "extrude");
  if (model.physics === "solid") return flattened(model, physics);
  const remarks: string[] = [];
  return { model: edited({ ...model, physics }, (draft) => completeMaterials(draft, physics, remarks)), remarks };
}

/** A copied fragment, in the physics of the model that it is pasted into. */
export function fittedTo(fragment: Model, { physics, solid }: Model): Model {
  if (physics === "plate" || physics === "shell") return fragment;
  if (physics !== "solid") return fragment.physics === "solid" ? flattened(fragment, physics).model : fragment;
  if (fragment.physics === "solid" && (isFrame(fragment) || !solid || solid.type === fragment.solid?.type))
    return fragment;
  const flat = fragment.physics === "solid" ? flattened(fragment, "plane-stress").model : fragment;
  return (solid && !isFrame(flat) ? swept({ ...flat, solid }, solid.type) : withPhysics(flat, physics)).model;
}
