import { hexahedron } from "../cells/hexahedron.ts";
import type { Interpolation } from "./interpolation.ts";

/** The trilinear brick. */
export const hexahedron8: Interpolation = {
  cell: hexahedron,
  order: 1,
  nodes: hexahedron.corners,
  evaluate(xi, N, dN) {
    for (let a = 0; a < 8; a++) {
      const [ra, sa, ta] = hexahedron.corners[a];
      const [r, s, t] = [1 + ra * xi[0], 1 + sa * xi[1], 1 + ta * xi[2]];
      N[a] = (r * s * t) / 8;
      dN[3 * a] = (ra * s * t) / 8;
      dN[3 * a + 1] = (r * sa * t) / 8;
      dN[3 * a + 2] = (r * s * ta) / 8;
    }
  },
};
