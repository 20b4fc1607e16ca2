import { quadrilateral } from "../cells/quadrilateral.ts";
import type { Interpolation } from "./interpolation.ts";
import { cubic } from "./line4.ts";
import { quadrilateral12 } from "./quadrilateral12.ts";

const nodes = [...quadrilateral12.nodes, ...quadrilateral.corners.map(([r, s]) => [r / 3, s / 3])];

/** The bicubic Lagrange quadrilateral: a cubic in ξ times a cubic in η. */
export const quadrilateral16: Interpolation = {
  cell: quadrilateral,
  order: 3,
  nodes,
  evaluate(xi, N, dN) {
    for (const [a, node] of nodes.entries()) {
      const [[p, dp], [q, dq]] = node.map((station, k) => cubic(station, xi[k]));
      N[a] = p * q;
      dN[2 * a] = dp * q;
      dN[2 * a + 1] = p * dq;
    }
  },
};
