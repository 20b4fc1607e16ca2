import { quadrilateral } from "../cells/quadrilateral.ts";
import type { Interpolation } from "./interpolation.ts";

const nodes = [...quadrilateral.corners, [0, -1], [1, 0], [0, 1], [-1, 0]];

/** The serendipity quadrilateral (Ergatoudis, Irons and Zienkiewicz 1968). */
export const quadrilateral8: Interpolation = {
  cell: quadrilateral,
  order: 2,
  nodes,
  evaluate(xi, N, dN) {
    const r = xi[0];
    const s = xi[1];
    for (let a = 0; a < 8; a++) {
      const [ra, sa] = nodes[a];
      if (a < 4) {
        N[a] = ((1 + ra * r) * (1 + sa * s) * (ra * r + sa * s - 1)) / 4;
        dN[2 * a] = (ra * (1 + sa * s) * (2 * ra * r + sa * s)) / 4;
        dN[2 * a + 1] = (sa * (1 + ra * r) * (ra * r + 2 * sa * s)) / 4;
      } else if (ra === 0) {
        N[a] = ((1 - r * r) * (1 + sa * s)) / 2;
        dN[2 * a] = -r * (1 + sa * s);
        dN[2 * a + 1] = (sa * (1 - r * r)) / 2;
      } else {
        N[a] = ((1 + ra * r) * (1 - s * s)) / 2;
        dN[2 * a] = (ra * (1 - s * s)) / 2;
        dN[2 * a + 1] = -s * (1 + ra * r);
      }
    }
  },
};
