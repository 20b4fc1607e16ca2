import { hexahedron } from "../cells/hexahedron.ts";
import { type Interpolation, withMidEdges } from "./interpolation.ts";

const nodes = withMidEdges(hexahedron);
const [f, df] = [new Float64Array(3), new Float64Array(3)];

/** The serendipity brick (Ergatoudis, Irons and Zienkiewicz 1968). */
export const hexahedron20: Interpolation = {
  cell: hexahedron,
  order: 2,
  nodes,
  evaluate(xi, N, dN) {
    for (let a = 0; a < 20; a++) {
      const node = nodes[a];
      // Along each axis: a parabola where the node is in the middle, and else a line.
      for (let k = 0; k < 3; k++) {
        f[k] = node[k] === 0 ? 1 - xi[k] * xi[k] : (1 + node[k] * xi[k]) / 2;
        df[k] = node[k] === 0 ? -2 * xi[k] : node[k] / 2;
      }
      // At a corner, times the plane through the three nodes next to it.
      const plane = a < 8 ? node[0] * xi[0] + node[1] * xi[1] + node[2] * xi[2] - 2 : 1;
      const product = f[0] * f[1] * f[2];
      N[a] = product * plane;
      for (let k = 0; k < 3; k++)
        dN[3 * a + k] = df[k] * f[(k + 1) % 3] * f[(k + 2) % 3] * plane + (a < 8 ? product * node[k] : 0);
    }
  },
};
