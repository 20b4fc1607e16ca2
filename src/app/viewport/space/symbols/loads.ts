import { attempt } from "../../../../model/finding.ts";
import { add, dot, norm, scale, unit, type Vec, vectorOf } from "../../../../model/geometry/vector.ts";
import { globalVector } from "../../../../model/resolve/cylindrical.ts";
import { LOAD_TYPES } from "../../../../model/resolve/loads.ts";
import type { LoadEntry, Model, Value } from "../../../../model/schema.ts";
import { sketchFor } from "../../../state/document.ts";
import type { Pen } from "./pen.ts";
import type { Site } from "./sites.ts";

export type ArrowLoad = Extract<LoadEntry, { type: "force" | "traction" | "pressure" | "distributed" | "moment" }>;

export const hasArrows = (load: LoadEntry): load is ArrowLoad =>
  ["force", "traction", "pressure", "distributed", "moment"].includes(load.type);

/** The load at any site, in the global axes. */
export function vectorsOf(load: ArrowLoad, model: Model): (site: Site) => Vec {
  const isCylindrical = "axes" in load && load.axes === "cylindrical";
  const given: Value[] = Array.isArray(load.value) ? load.value : [0, 0, load.value];
  const own = [0, 1, 2].map((k) => {
    const part = attempt(() =>
      sketchFor(model).scope[isCylindrical ? "byRadius" : "distribution"](
        given[k] ?? 0,
        LOAD_TYPES[load.type].quantity,
        { label: "Load" },
      ),
    );
    return part ?? (() => 0);
  });
  const parts = isCylindrical && load.type !== "pressure" ? globalVector(own) : own;
  return ({ at, normal }) => {
    const vector = vectorOf(3, (k) => attempt(() => parts[k](at[0], at[1], at[2] ?? 0)) ?? 0);
    return load.type === "pressure" ? scale(normal, -vector[2]) : vector;
  };
}

/** An arrow that stays outside the material: it pushes with its head on it, or pulls with its tail. Returns its free end. */
export function outerArrow(
  pen: Pen,
  site: Pick<Site, "normal" | "top">,
  vector: Vec,
  length: number,
  bold: boolean,
  heads = 1,
): Vec {
  const direction = unit(vector);
  // What acts across a plate or a shell stands on its top, at an edge as on a face.
  const normal = site.top && Math.abs(dot(direction, site.top)) > 0.5 ? site.top : site.normal;
  const slope = dot(direction, normal);
  const root = scale(normal, Math.abs(slope) < 0.3 ? 5 : 1);
  // On a member there is no outside, and a load pushes.
  const pushes = slope < -0.05 || norm(normal) === 0;
  const free = add(root, scale(direction, pushes ? -length : length));
  for (let head = 0; head < heads; head++) pen.arrow(pushes ? free : root, direction, length - 11 * head, bold);
  return free;
}
