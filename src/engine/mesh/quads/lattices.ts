import { angleBetween, distance, subtract, toRadians, type Vec } from "../../../model/geometry/vector.ts";
import type { Skeleton } from "../skeleton.ts";

export type SizeAt = (x: number, y: number, region: number) => number;

/** A border that turns by less than the first runs on. One that turns within the second of 90° has a corner. */
const SMOOTH = toRadians(25);
const NEARLY_SQUARE = toRadians(25);

/** The range of a lattice's steps, in sizes. Rounding a side's count up to an even number may halve them. */
const SHORTEST_STEP = 0.45;
const LONGEST_STEP = 1.2;

/** A row of a lattice's inner points, which starts beside a vertex of the skeleton. */
export interface Row {
  start: number;
  points: Vec[];
}

/**
 * The inner points of each region that a mapped lattice suits: it has four corners, as many chords on opposite sides,
 * and the lattice has the wanted size throughout. Fronts from the four sides would meet out of step.
 */
export function latticeRows(skeleton: Skeleton, sizeAt: SizeAt): Row[] {
  const walks = new Map<number, [from: number, to: number][]>();
  for (const { from, to, regions } of skeleton.chords) {
    regions.forEach((region, side) => {
      if (region < 0) return;
      if (!walks.has(region)) walks.set(region, []);
      walks.get(region)?.push(side === 0 ? [from, to] : [to, from]);
    });
  }
  return [...walks].flatMap(([region, steps]) => {
    const sides = fourSides(steps, skeleton.vertices);
    return sides ? rowsWithin(sides, skeleton.vertices, (x, y) => sizeAt(x, y, region)) : [];
  });
}

/** The vertices along each side, anticlockwise, if the steps form one loop with four corners. */
function fourSides(steps: [from: number, to: number][], vertices: Vec[]): number[][] | undefined {
  const following = new Map(steps);
  if (following.size < steps.length) return undefined;
  const loop = [steps[0][0]];
  for (let vertex = steps[0][1]; vertex !== loop[0]; vertex = following.get(vertex) as number) loop.push(vertex);
  if (loop.length < steps.length) return undefined;
  const corners: number[] = [];
  for (let i = 0; i < loop.length; i++) {
    const [behind, here, ahead] = [loop.length - 1, 0, 1].map((offset) => vertices[loop[(i + offset) % loop.length]]);
    const turn = angleBetween(subtract(here, behind), subtract(ahead, here));
    if (Math.abs(turn - Math.PI / 2) < NEARLY_SQUARE) corners.push(i);
    else if (Math.abs(turn) > SMOOTH) return undefined;
  }
  if (corners.length !== 4) return undefined;
  const twice = [...loop, ...loop];
  const sides = corners.map((corner, k) => twice.slice(corner, 1 + (corners[k + 1] ?? corners[0] + loop.length)));
  return sides[0].length === sides[2].length && sides[1].length === sides[3].length ? sides : undefined;
}

/** By transfinite interpolation, weighted by the distance along the sides so that graded rows stay straight. */
function rowsWithin(sides: number[][], vertices: Vec[], sizeAt: (x: number, y: number) => number): Row[] {
  const ordered = sides.map((side, k) => (k < 2 ? side : side.toReversed()));
  const [bottom, right, top, left] = ordered.map((side) => side.map((vertex) => vertices[vertex]));
  const [across, up] = [sharesAlong(bottom, top), sharesAlong(left, right)];
  const last = bottom.length - 1;
  const rows: Row[] = [];
  let below = bottom;
  for (let j = 1; j < left.length; j++) {
    const v = up[j];
    const row = across.map((u, i): Vec => {
      const [x, y] = [0, 1].map((axis) => {
        const between = (k: number): number => (1 - v) * bottom[k][axis] + v * top[k][axis];
        return between(i) + (1 - u) * (left[j][axis] - between(0)) + u * (right[j][axis] - between(last));
      });
      return [x, y];
    });
    for (let i = 1; i <= last; i++) {
      const size = sizeAt((row[i][0] + below[i - 1][0]) / 2, (row[i][1] + below[i - 1][1]) / 2);
      const steps = [distance(row[i], row[i - 1]) / size, distance(row[i], below[i]) / size];
      if (Math.min(...steps) < SHORTEST_STEP || Math.max(...steps) > LONGEST_STEP) return [];
    }
    if (j < left.length - 1) rows.push({ start: ordered[3][j], points: row.slice(1, -1) });
    below = row;
  }
  return rows;
}

function sharesAlong(first: Vec[], second: Vec[]): number[] {
  const sums = [0];
  for (let i = 1; i < first.length; i++) {
    sums.push(sums[i - 1] + distance(first[i - 1], first[i]) + distance(second[i - 1], second[i]));
  }
  return sums.map((sum) => sum / sums[sums.length - 1]);
}
