import { wedge } from "../cells/wedge.ts";
import type { Interpolation } from "./interpolation.ts";
import { triangle3 } from "./triangle3.ts";

const [L, dL] = [new Float64Array(3), new Float64Array(6)];

/** A linear triangle times a linear line. */
export const wedge6: Interpolation = {
  cell: wedge,
  order: 1,
  nodes: wedge.corners,
  evaluate(xi, N, dN) {
    triangle3.evaluate(xi, L, dL);
    for (let a = 0; a < 6; a++) {
      const [i, ta] = [a % 3, wedge.corners[a][2]];
      const along = (1 + ta * xi[2]) / 2;
      N[a] = L[i] * along;
      dN[3 * a] = dL[2 * i] * along;
      dN[3 * a + 1] = dL[2 * i + 1] * along;
      dN[3 * a + 2] = (L[i] * ta) / 2;
    }
  },
};
