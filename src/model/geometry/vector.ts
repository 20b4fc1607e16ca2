/** A point or a direction in the drawing plane, in the model's units. */
export type Vec = readonly [x: number, y: number];

export const add = (a: Vec, b: Vec): Vec => [a[0] + b[0], a[1] + b[1]];
export const subtract = (a: Vec, b: Vec): Vec => [a[0] - b[0], a[1] - b[1]];
export const scale = (a: Vec, factor: number): Vec => [a[0] * factor, a[1] * factor];
export const dot = (a: Vec, b: Vec): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Vec, b: Vec): number => a[0] * b[1] - a[1] * b[0];
export const norm = (a: Vec): number => Math.hypot(a[0], a[1]);
export const distance = (a: Vec, b: Vec): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const unit = (a: Vec): Vec => scale(a, 1 / (norm(a) || 1));
export const lerp = (a: Vec, b: Vec, t: number): Vec => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];

/** `a` turned a quarter turn anticlockwise. */
export const leftOf = (a: Vec): Vec => [-a[1], a[0]];

export function rotate(a: Vec, radians: number): Vec {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [a[0] * cos - a[1] * sin, a[0] * sin + a[1] * cos];
}

/** The turn from direction `a` to direction `b`, in (-π, π], positive anticlockwise. */
export const angleBetween = (a: Vec, b: Vec): number => Math.atan2(cross(a, b), dot(a, b));

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
