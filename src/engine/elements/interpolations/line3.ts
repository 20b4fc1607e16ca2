import { line } from "../cells/line.ts";
import type { Interpolation } from "./interpolation.ts";

/** The parabola that is 1 at `node` (-1, 0 or 1) and 0 at the other two. */
export const parabola = (node: number, s: number): number => (node === 0 ? 1 - s * s : (s * (s + node)) / 2);
export const parabolaSlope = (node: number, s: number): number => (node === 0 ? -2 * s : s + node / 2);

const nodes = [...line.corners, [0]];

export const line3: Interpolation = {
  cell: line,
  order: 2,
  nodes,
  evaluate(xi, N, dN) {
    for (let a = 0; a < 3; a++) {
      N[a] = parabola(nodes[a][0], xi[0]);
      dN[a] = parabolaSlope(nodes[a][0], xi[0]);
    }
  },
};
