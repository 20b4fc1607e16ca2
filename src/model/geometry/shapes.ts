import { arc, type Curve, distanceTo, line, partOf, pointAt, tangentAt } from "./curve.ts";
import { type Loop, signedArea } from "./loop.ts";
import { angleBetween, cross, distance, subtract, type Vec } from "./vector.ts";

/** Curves end to end, as a tool draws them. */
export type Shape = Curve[];

export const polygon = (corners: Vec[]): Shape =>
  corners.map((corner, i) => line(corner, corners[(i + 1) % corners.length]));

export const rectangle = (a: Vec, b: Vec): Shape => {
  const [[x0, x1], [y0, y1]] = [0, 1].map((k) => [Math.min(a[k], b[k]), Math.max(a[k], b[k])]);
  return polygon([
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ]);
};

export const isClosedShape = (shape: Shape): boolean => distance(shape[0].start, shape[shape.length - 1].end) === 0;

export const loopOf = (shape: Shape): Loop => shape.map((curve, i) => ({ name: String(i), curve, forward: true }));

export function anticlockwise(shape: Shape): Shape {
  return signedArea(loopOf(shape)) >= 0 ? shape : shape.map((curve) => partOf(curve, 1, 0)).reverse();
}

/** The arc that goes on smoothly from a curve to a point; a line if the point is dead ahead or behind. */
export function tangentArc(before: Curve, end: Vec): Curve {
  const sweep = 2 * angleBetween(tangentAt(before, 1), subtract(end, before.end));
  return Math.abs(sweep) < 1e-3 || Math.abs(sweep) > 6.2 ? line(before.end, end) : arc(before.end, end, sweep);
}

/** The sweep of the circular arc from `start` to `end` whose middle is as far from the chord as `through` is. */
export function sweepThrough(start: Vec, end: Vec, through: Vec): number {
  const chord = subtract(end, start);
  return 4 * Math.atan((2 * cross(subtract(through, start), chord)) / distance(start, end) ** 2);
}

/** Points spread along a shape. */
export const samplesOf = (shape: Shape, each: number): Vec[] =>
  shape.flatMap((curve) => Array.from({ length: each }, (_, i) => pointAt(curve, (i + 0.5) / each)));

export const touchesShape = (shape: Shape, point: Vec, tolerance: number): boolean =>
  shape.some((curve) => distanceTo(curve, point) <= tolerance);
