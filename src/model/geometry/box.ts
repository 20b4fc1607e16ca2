import { distance, lerp, type Vec } from "./vector.ts";

/** An axis-aligned bounding box. */
export interface Box {
  min: Vec;
  max: Vec;
}

export function boxAround(points: Iterable<Vec>): Box {
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    x0 = Math.min(x0, x);
    y0 = Math.min(y0, y);
    x1 = Math.max(x1, x);
    y1 = Math.max(y1, y);
  }
  return x0 > x1 ? { min: [0, 0], max: [0, 0] } : { min: [x0, y0], max: [x1, y1] };
}

export const unionOf = (boxes: Box[]): Box => boxAround(boxes.flatMap((box) => [box.min, box.max]));
export const boxCenter = (box: Box): Vec => lerp(box.min, box.max, 0.5);
export const diagonal = (box: Box): number => distance(box.min, box.max);

export function boxesMeet(a: Box, b: Box, margin = 0): boolean {
  return [0, 1].every((axis) => a.min[axis] <= b.max[axis] + margin && b.min[axis] <= a.max[axis] + margin);
}

export const boxContains = (box: Box, point: Vec, margin = 0): boolean =>
  boxesMeet(box, { min: point, max: point }, margin);

/** Places closer than this are the same place: 1e-7 of the drawing's size, or more far from the origin. */
export function toleranceOf(box: Box): number {
  const reach = Math.max(...box.min.map(Math.abs), ...box.max.map(Math.abs));
  return 1e-7 * diagonal(box) + 16 * Number.EPSILON * reach;
}
