import type { Cell } from "../cells/cell.ts";

/** Shape functions on a reference cell. */
export interface Interpolation {
  cell: Cell;
  /** The degree of the complete polynomial that it holds, and of each side. */
  order: number;
  /** The degree of each side, where they differ. */
  sideOrders?: number[];
  /** Natural coordinates of the nodes: the corners, then the nodes of each side in turn, then those inside. */
  nodes: number[][];
  /** Writes N[a] and ∂N[a]/∂ξ[k], the latter at dN[a * cell.dimension + k]. */
  evaluate(xi: ArrayLike<number>, N: Float64Array, dN: Float64Array): void;
}

/** The nodes on one side: its two corners, then those between them, in the order of the line of the same degree. */
export function sideNodes({ cell, order, sideOrders }: Interpolation, side: number): number[] {
  const between = cell.sides.map((_, each) => (sideOrders?.[each] ?? order) - 1);
  const first = between.slice(0, side).reduce((sum, count) => sum + count, cell.corners.length);
  return [...cell.sides[side], ...Array.from({ length: between[side] }, (_, k) => first + k)];
}

/** The natural coordinates of the place s along a side, from -1 at its first corner to 1 at its second. */
export function alongSide({ corners, sides }: Cell, side: number, s: number): number[] {
  const [from, to] = sides[side].map((corner) => corners[corner]);
  return from.map((start, k) => start + ((to[k] - start) * (1 + s)) / 2);
}

/** The values of the shape functions at one point, in a new array. Not for hot loops. */
export function shapeValues(interpolation: Interpolation, xi: ArrayLike<number>): Float64Array {
  const N = new Float64Array(interpolation.nodes.length);
  interpolation.evaluate(xi, N, new Float64Array(N.length * interpolation.cell.dimension));
  return N;
}
