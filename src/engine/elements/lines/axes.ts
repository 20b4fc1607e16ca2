// A line element's own axes, and the two planes that it bends in.
import {
  add,
  crossInSpace,
  dot,
  leftOf,
  scale,
  subtract,
  unit,
  type Vec,
  zOf,
} from "../../../model/geometry/vector.ts";

/** Along the element, along its section's depth and, in space, along its width. They are right-handed. */
export type Axes = [x: Vec, y: Vec, ...z: Vec[]];

/** A member that leans less than this, in radians, is a column, and does not turn its section to face the lean. */
const PLUMB = 1e-3;

/** In a plane z = const the depth is to the left, as in a plane model. Any other member stands upright. */
function usualUp(along: Vec): Vec {
  const [run, rise] = [Math.hypot(along[0], zOf(along)), Math.abs(zOf(along))];
  return rise < 1e-9 || run < PLUMB ? leftOf(along) : [0, 1, 0];
}

export function axesOf(along: Vec, up?: Vec): Axes {
  if (along.length === 2) return [along, leftOf(along)];
  const towards = up ?? usualUp(along);
  const y = unit(subtract(towards, scale(along, dot(towards, along))));
  return [along, y, crossInSpace(along, y)];
}

/**
 * A force and a moment, or a shift and a turn, as the u, w and θ of each plane. A twist obeys the equation of a stretch,
 * so it is the u of the second plane, whose θ = w′ is a turn about -y.
 */
export function inPlanes([x, y, z]: Axes, force: Vec, moment: Vec = [0, 0, 0]): number[] {
  if (!z) return [dot(force, x), dot(force, y), zOf(moment)];
  return [dot(force, x), dot(force, y), dot(moment, z), dot(moment, x), dot(force, z), -dot(moment, y)];
}

/** The reverse of `inPlanes`. */
export function fromPlanes([x, y, z]: Axes, [u, v, aboutZ, twist, w, slope]: number[]): [force: Vec, moment: Vec] {
  const force = add(scale(x, u), scale(y, v));
  if (!z) return [force, [0, 0, aboutZ]];
  return [add(force, scale(z, w)), add(add(scale(x, twist), scale(y, -slope)), scale(z, aboutZ))];
}
