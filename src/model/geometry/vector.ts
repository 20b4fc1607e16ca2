/** A point or a direction, in the model's units. It has a z only in a solid model, where one left out is 0. */
export type Vec = readonly [x: number, y: number, ...z: number[]];

export const zOf = (a: Vec): number => (a.length > 2 ? a[2] : 0);
export const planar = (a: Vec): [x: number, y: number] => [a[0], a[1]];
const inSpace = (a: Vec, b: Vec): boolean => a.length + b.length > 4;

/** The vector of this many coordinates whose k-th is `part(k)`. */
export const vectorOf = (dimension: number, part: (k: number) => number): Vec =>
  dimension > 2 ? [part(0), part(1), part(2)] : [part(0), part(1)];

export const add = (a: Vec, b: Vec): Vec =>
  inSpace(a, b) ? [a[0] + b[0], a[1] + b[1], zOf(a) + zOf(b)] : [a[0] + b[0], a[1] + b[1]];
export const subtract = (a: Vec, b: Vec): Vec =>
  inSpace(a, b) ? [a[0] - b[0], a[1] - b[1], zOf(a) - zOf(b)] : [a[0] - b[0], a[1] - b[1]];
export const scale = (a: Vec, factor: number): Vec =>
  a.length > 2 ? [a[0] * factor, a[1] * factor, a[2] * factor] : [a[0] * factor, a[1] * factor];
export const dot = (a: Vec, b: Vec): number =>
  inSpace(a, b) ? a[0] * b[0] + a[1] * b[1] + zOf(a) * zOf(b) : a[0] * b[0] + a[1] * b[1];
/** The z of the cross product, which in the plane is all of it. */
export const cross = (a: Vec, b: Vec): number => a[0] * b[1] - a[1] * b[0];
export const crossInSpace = (a: Vec, b: Vec): Vec => [
  a[1] * zOf(b) - zOf(a) * b[1],
  zOf(a) * b[0] - a[0] * zOf(b),
  cross(a, b),
];
export const norm = (a: Vec): number => (a.length > 2 ? Math.hypot(a[0], a[1], a[2]) : Math.hypot(a[0], a[1]));
export const distance = (a: Vec, b: Vec): number =>
  inSpace(a, b) ? norm(subtract(a, b)) : Math.hypot(a[0] - b[0], a[1] - b[1]);
export const unit = (a: Vec): Vec => scale(a, 1 / (norm(a) || 1));
export const lerp = (a: Vec, b: Vec, t: number): Vec =>
  inSpace(a, b) ? add(a, scale(subtract(b, a), t)) : [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];

/** `a` turned a quarter turn anticlockwise. This and what follows work in the plane. */
export const leftOf = (a: Vec): Vec => [-a[1], a[0]];

export function rotate(a: Vec, radians: number): Vec {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [a[0] * cos - a[1] * sin, a[0] * sin + a[1] * cos];
}

/** The turn from direction `a` to direction `b`, in (-π, π], positive anticlockwise. */
export const angleBetween = (a: Vec, b: Vec): number => Math.atan2(cross(a, b), dot(a, b));

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
