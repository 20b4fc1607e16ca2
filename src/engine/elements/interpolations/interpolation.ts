import type { Cell } from "../cells/cell.ts";

/** Shape functions on a reference cell. */
export interface Interpolation {
  cell: Cell;
  /** The degree of the complete polynomial that it holds, and of each side. */
  order: number;
  /** The degree of each side, where they differ. */
  sideOrders?: number[];
  /** Natural coordinates of the nodes: the corners, then the nodes of each side (in a solid, each edge) in turn, then those inside. */
  nodes: number[][];
  /** Writes N[a] and ∂N[a]/∂ξ[k], the latter at dN[a * cell.dimension + k]. */
  evaluate(xi: ArrayLike<number>, N: Float64Array, dN: Float64Array): void;
}

/** The nodes on one side: its corners, then those between them, in the order of the side's own interpolation. */
export function sideNodes({ cell, order, sideOrders }: Interpolation, side: number): number[] {
  const corners = cell.sides[side];
  const { edges } = cell;
  if (edges) {
    const edgeFrom = (corner: number, k: number): number =>
      edges.findIndex((ends) => ends.includes(corner) && ends.includes(corners[(k + 1) % corners.length]));
    return order === 1
      ? corners
      : [...corners, ...corners.map((corner, k) => cell.corners.length + edgeFrom(corner, k))];
  }
  const between = cell.sides.map((_, each) => (sideOrders?.[each] ?? order) - 1);
  const first = between.slice(0, side).reduce((sum, count) => sum + count, cell.corners.length);
  return [...corners, ...Array.from({ length: between[side] }, (_, k) => first + k)];
}

/** The corners of a solid cell, and then the middles of its edges. */
export const withMidEdges = ({ corners, edges = [] }: Cell): number[][] => [
  ...corners,
  ...edges.map(([a, b]) => corners[a].map((start, k) => (start + corners[b][k]) / 2)),
];

/** The natural coordinates in a cell of a place on one side, from those in the side's own reference shape. */
export function onSide({ corners, sides }: Cell, side: number, at: number[]): number[] {
  const own = sides[side].map((corner) => corners[corner]);
  const [s, t = 0] = own.length === 3 ? at : at.map((part) => (1 + part) / 2);
  return own[0].map((start, k) => start + s * (own[1][k] - start) + t * (own[own.length - 1][k] - start));
}

/** The values of the shape functions at one point, in a new array. Not for hot loops. */
export function shapeValues(interpolation: Interpolation, xi: ArrayLike<number>): Float64Array {
  const N = new Float64Array(interpolation.nodes.length);
  interpolation.evaluate(xi, N, new Float64Array(N.length * interpolation.cell.dimension));
  return N;
}
