// Where a grid's lines go: evenly, graded by a bias, or out of line by a distortion.

import type { Distortion } from "../../model/resolve/sections.ts";
import { reachOf } from "../elements/order/stations.ts";
import type { RegionRequest } from "./request.ts";

/** A number from -1 to 1 that depends only on what is given, so that a link distorts its grid the same way again. */
export function jitter(...keys: number[]): number {
  let hash = 0x9e3779b9;
  for (const key of keys) {
    hash = Math.imul(hash ^ key, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    hash ^= hash >>> 16;
  }
  return hash / 2 ** 31;
}

/** How far along its length each of n + 1 lines is, when the cells grow by one ratio and the last is `bias` times the first. */
function graded(n: number, bias: number): number[] {
  const ratio = n > 1 ? bias ** (1 / (n - 1)) : 1;
  return Array.from({ length: n + 1 }, (_, i) =>
    Math.abs(ratio - 1) < 1e-9 ? i / n : (ratio ** i - 1) / (ratio ** n - 1),
  );
}

/**
 * By what share of a cell line i slides along a side. Skew and taper are the parallelogram and trapezoid meshes of
 * MacNeal and Harder (1985): the lines across the first curve lean all one way, or each way in turn.
 */
function slide({ type, amount, seed }: Distortion, side: number, i: number): number {
  if (type === "random") return amount * jitter(seed, side, i);
  const lean = type === "skew" || i % 2 === 1 ? amount : -amount;
  return [-lean, 0, lean, 0][side];
}

/**
 * The places of a side's nodes, as shares of its length. Sides 0 and 2 count along the loop's first step, and 1 and 3
 * along its second.
 */
export function sharesAlong(
  { grid = [1, 1], bias = [1, 1], distortion, interpolation }: RegionRequest,
  side: number,
): number[] {
  const lines = graded(grid[side % 2], bias[side % 2]);
  const moved = lines.map((share, i) => {
    if (!distortion || i === 0 || i === lines.length - 1) return share;
    return share + slide(distortion, side, i) * Math.min(share - lines[i - 1], lines[i + 1] - share);
  });
  const { order } = interpolation;
  const between = (i: number): number[] =>
    Array.from({ length: order }, (_, k) => moved[i] + reachOf(moved[i + 1] - moved[i], k, order));
  return [...moved.slice(1).flatMap((_, i) => between(i)), 1];
}
