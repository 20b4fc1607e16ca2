// Changing what a drawing stands for.

import { isSurface, type Physics, type PlanePhysics } from "../physics.ts";
import { isSwept } from "../resolve/solid.ts";
import type { Model, SolidEntry } from "../schema.ts";
import { withPossibleAnalysis } from "./analysis.ts";
import type { Conversion } from "./conversion.ts";
import { edited } from "./draft.ts";
import { flattened } from "./flatten.ts";
import { isRevolved } from "./places.ts";
import { completeMaterials, spaceFrame, swept } from "./solidify.ts";
import { bent, unbent } from "./surfaces/plate.ts";
import { unwalled, walled, withShellSweep } from "./surfaces/shell.ts";
import { thickened, thinned } from "./surfaces/slab.ts";
import { started } from "./surfaces/start.ts";

/** It has bars, beams or springs, and nothing else. */
export const isFrame = ({ regions, shells, elements, members, springs }: Model): boolean =>
  Object.keys({ ...regions, ...shells, ...elements }).length === 0 &&
  Object.keys({ ...members, ...springs }).length > 0;

function andThen(first: Conversion, next: (model: Model) => Conversion): Conversion {
  const { model, remarks } = next(first.model);
  return { model, remarks: [...new Set([...first.remarks, ...remarks])] };
}

function toSurface(model: Model, physics: "plate" | "shell"): Conversion {
  if (model.physics === "solid") {
    if (physics === "plate" && isSwept(model) && !isRevolved(model)) return thinned(model);
    return andThen(flattened(model, isRevolved(model) ? "axisymmetric" : "plane-stress"), (flat) =>
      toSurface(flat, physics),
    );
  }
  if (model.nodes) return bent(model, physics);
  if (model.physics === "shell") return unwalled(model, physics);
  return physics === "plate"
    ? bent(model, physics)
    : walled(model, model.physics === "axisymmetric" ? "revolve" : "extrude");
}

function fromSurface(model: Model, physics: "solid" | PlanePhysics): Conversion {
  if (model.physics === "plate" || model.nodes) return physics === "solid" ? thickened(model) : unbent(model, physics);
  const plane = physics !== "solid" ? physics : isRevolved(model) ? "axisymmetric" : "plane-stress";
  const flat = andThen(unwalled(model, plane), (each) => unbent(each, plane));
  return andThen(flat, (each) => converted(each, physics));
}

function sweptAnew(model: Model, type: SolidEntry["type"]): Conversion {
  if (model.physics === "shell") return withShellSweep(model, type);
  if (model.physics === "plate")
    return type === "extrude" ? thickened(model) : andThen(unbent(model, "plane-stress"), (flat) => swept(flat, type));
  if (model.physics !== "solid") return swept(model, type);
  if (isSwept(model) && model.solid?.type === type) return { model, remarks: [] };
  const flat = flattened(model, "plane-stress");
  const solid = swept(flat.model, type);
  return { model: solid.model, remarks: [...flat.remarks, ...solid.remarks] };
}

/** Extrudes or revolves any drawing, even one that is now swept the other way. */
export const withSweepType = (model: Model, type: SolidEntry["type"]): Conversion =>
  andThen(sweptAnew(model, type), withPossibleAnalysis);

/** As a solid, a body of revolution is revolved, a frame is one in space, and any other drawing is extruded. */
export function converted(model: Model, physics: Physics): Conversion {
  if (physics === model.physics) return { model, remarks: [] };
  if (physics === "plate" || physics === "shell") return toSurface(model, physics);
  if (isSurface(model.physics)) return fromSurface(model, physics);
  if (physics === "solid")
    return isFrame(model) ? spaceFrame(model) : swept(model, model.physics === "axisymmetric" ? "revolve" : "extrude");
  if (model.physics === "solid") return flattened(model, physics);
  const remarks: string[] = [];
  return { model: edited({ ...model, physics }, (draft) => completeMaterials(draft, physics, remarks)), remarks };
}

/** The same, with an analysis that the physics has, and with what a plate or a shell needs to solve at once. */
export function withPhysics(model: Model, physics: Physics): Conversion {
  if (physics === model.physics) return { model, remarks: [] };
  const possible = andThen(converted(model, physics), withPossibleAnalysis);
  return isSurface(physics) ? started(possible, isFrame(model)) : possible;
}

/** A copied fragment, in the physics of the model that it is pasted into. */
export function fittedTo(copied: Model, { physics, solid }: Model): Model {
  if (physics === "plate" || physics === "shell") {
    const surface = copied.physics === physics ? copied : toSurface(copied, physics).model;
    return physics === "shell" ? { ...surface, regions: {} } : surface;
  }
  const fragment = isSurface(copied.physics) ? fromSurface(copied, physics).model : copied;
  if (physics !== "solid") return fragment.physics === "solid" ? flattened(fragment, physics).model : fragment;
  if (fragment.physics === "solid" && (isFrame(fragment) || !solid || solid.type === fragment.solid?.type))
    return fragment;
  const flat = fragment.physics === "solid" ? flattened(fragment, "plane-stress").model : fragment;
  return (solid && !isFrame(flat) ? swept({ ...flat, solid }, solid.type) : withPhysics(flat, physics)).model;
}
