import { distance, lerp, type Vec, zOf } from "./vector.ts";

/** An axis-aligned bounding box. */
export interface Box {
  min: Vec;
  max: Vec;
}

export function boxAround(points: Iterable<Vec>): Box {
  let [x0, y0, z0, x1, y1, z1, dimension] = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity, 2];
  for (const point of points) {
    x0 = Math.min(x0, point[0]);
    y0 = Math.min(y0, point[1]);
    z0 = Math.min(z0, zOf(point));
    x1 = Math.max(x1, point[0]);
    y1 = Math.max(y1, point[1]);
    z1 = Math.max(z1, zOf(point));
    dimension = Math.max(dimension, point.length);
  }
  if (x0 > x1) return { min: [0, 0], max: [0, 0] };
  return dimension > 2 ? { min: [x0, y0, z0], max: [x1, y1, z1] } : { min: [x0, y0], max: [x1, y1] };
}

export const unionOf = (boxes: Box[]): Box => boxAround(boxes.flatMap((box) => [box.min, box.max]));
export const boxCenter = (box: Box): Vec => lerp(box.min, box.max, 0.5);
export const diagonal = (box: Box): number => distance(box.min, box.max);

const overlaps = (a: Box, b: Box, axis: number, margin: number): boolean =>
  a.min[axis] <= b.max[axis] + margin && b.min[axis] <= a.max[axis] + margin;

/** As they are seen along z. */
export function boxesMeet(a: Box, b: Box, margin = 0): boolean {
  return overlaps(a, b, 1, margin) && overlaps(a, b, 0, margin);
}

export const boxContains = (box: Box, point: Vec, margin = 0): boolean =>
  boxesMeet(box, { min: point, max: point }, margin);

/** Places closer than this are the same place: 1e-7 of the drawing's size, or more far from the origin. */
export function toleranceOf(box: Box): number {
  const reach = Math.max(...box.min.map(Math.abs), ...box.max.map(Math.abs));
  return 1e-7 * diagonal(box) + 16 * Number.EPSILON * reach;
}
