import { reachOf } from "../elements/order/stations.ts";
import { jitter, sharesAlong } from "./grid-spacing.ts";
import type { NodeTable } from "./nodes.ts";
import type { RegionRequest } from "./request.ts";

/**
 * The node at (i, j) of the lattice that four walks enclose, by transfinite interpolation (Gordon and Hall 1973). Inner
 * ones are made on first use: Q8 skips some.
 */
export function latticeWithin(
  region: RegionRequest,
  walks: number[][],
  table: NodeTable,
): (i: number, j: number) => number {
  const [bottom, right, top, left] = [walks[0], walks[1], walks[2].toReversed(), walks[3].toReversed()];
  const [width, height] = [bottom.length - 1, left.length - 1];
  const [us, vs] = [0, 1].map((side) => sharesAlong({ ...region, distortion: undefined }, side));
  const made = new Int32Array((width + 1) * (height + 1)).fill(-1);
  const blend = (i: number, j: number, axis: number): number => {
    const { coordinates } = table;
    const between = (from: number, to: number, share: number): number =>
      coordinates[2 * from + axis] + share * (coordinates[2 * to + axis] - coordinates[2 * from + axis]);
    const [u, v] = [us[i], vs[j]];
    // The line from bottom to top, moved by as much as the left and right sides stray from their own such lines.
    const leftStray = coordinates[2 * left[j] + axis] - between(bottom[0], top[0], v);
    const rightStray = coordinates[2 * right[j] + axis] - between(bottom[width], top[width], v);
    return between(bottom[i], top[i], v) + (1 - u) * leftStray + u * rightStray;
  };
  const {
    distortion,
    interpolation: { order },
  } = region;
  const mapped = distortion?.type === "random" ? shaken(blend, [width, height], order, distortion) : blend;
  const place = region.interpolation.cell.name === "triangle" ? halved(mapped, order) : mapped;
  return (i, j) => {
    if (j === 0 || j === height) return (j === 0 ? bottom : top)[i];
    if (i === 0 || i === width) return (i === 0 ? left : right)[j];
    const at = j * (width + 1) + i;
    if (made[at] < 0) made[at] = table.add(place(i, j, 0), place(i, j, 1));
    return made[at];
  };
}

type Place = (i: number, j: number, axis: number) => number;

/** The map bends the diagonal of any cell but a parallelogram. Triangles need it straight, or they lose accuracy. */
function halved(map: Place, order: number): Place {
  return (i, j, axis) => {
    const [r, s] = [(i % order) / order, (j % order) / order];
    if (r === 0 || s === 0) return map(i, j, axis);
    const corner = (di: number, dj: number): number =>
      map(i - (i % order) + di * order, j - (j % order) + dj * order, axis);
    const twist = corner(0, 0) - corner(1, 0) + (corner(1, 1) - corner(0, 1));
    return map(i, j, axis) + (Math.min(r, s) - r * s) * twist;
  };
}

/** Moves each inner corner at random, and the nodes between corners with them, so that straight sides stay straight. */
function shaken(
  blend: Place,
  [width, height]: number[],
  order: number,
  { amount, seed }: { amount: number; seed: number },
): Place {
  const corner: Place = (i, j, axis) => {
    if (i === 0 || j === 0 || i >= width || j >= height) return 0;
    const [along, across] = [
      [order, 0],
      [0, order],
    ].map(([di, dj]) => (blend(i + di, j + dj, axis) - blend(i - di, j - dj, axis)) / 2);
    // The sides have slid as well, and their share is in the blend already. Half as much again keeps the cells convex.
    return (
      (amount / 2) * (jitter(seed, 4, i / order, j / order) * along + jitter(seed, 5, i / order, j / order) * across)
    );
  };
  return (i, j, axis) => {
    const [i0, j0] = [i - (i % order), j - (j % order)];
    const [r, s] = [reachOf(1, i - i0, order), reachOf(1, j - j0, order)];
    const at = (di: number, dj: number): number => corner(i0 + di * order, j0 + dj * order, axis);
    return blend(i, j, axis) + (1 - s) * ((1 - r) * at(0, 0) + r * at(1, 0)) + s * ((1 - r) * at(0, 1) + r * at(1, 1));
  };
}
