import { quadrilateral } from "../cells/quadrilateral.ts";
import type { Interpolation } from "./interpolation.ts";
import { cubic } from "./line4.ts";

const t = 1 / 3;
const nodes = [...quadrilateral.corners, [-t, -1], [t, -1], [1, -t], [1, t], [t, 1], [-t, 1], [-1, t], [-1, -t]];

/** A linear function that is 1 on the side through a node; nothing, if the node is not on one. */
const blend = (node: number, s: number): [value: number, slope: number] =>
  Math.abs(node) === 1 ? [(1 + node * s) / 2, node / 2] : [0, 0];

/** The cubic serendipity quadrilateral: each side's cubic, blended linearly across, less the corners counted twice. */
export const quadrilateral12: Interpolation = {
  cell: quadrilateral,
  order: 3,
  nodes,
  evaluate(xi, N, dN) {
    for (const [a, node] of nodes.entries()) {
      const [[cr, dcr], [cs, dcs]] = node.map((station, k) => cubic(station, xi[k]));
      const [[lr, dlr], [ls, dls]] = node.map((station, k) => blend(station, xi[k]));
      N[a] = cr * ls + lr * cs - lr * ls;
      dN[2 * a] = dcr * ls + dlr * cs - dlr * ls;
      dN[2 * a + 1] = cr * dls + lr * dcs - lr * dls;
    }
  },
};
