import { quadrilateral } from "../cells/quadrilateral.ts";
import type { Interpolation } from "./interpolation.ts";

const nodes = quadrilateral.corners;

/** The bilinear quadrilateral: (1 + ξa ξ)(1 + ηa η) / 4. */
export const quadrilateral4: Interpolation = {
  cell: quadrilateral,
  order: 1,
  nodes,
  evaluate(xi, N, dN) {
    for (let a = 0; a < 4; a++) {
      const [ra, sa] = nodes[a];
      N[a] = ((1 + ra * xi[0]) * (1 + sa * xi[1])) / 4;
      dN[2 * a] = (ra * (1 + sa * xi[1])) / 4;
      dN[2 * a + 1] = (sa * (1 + ra * xi[0])) / 4;
    }
  },
};
