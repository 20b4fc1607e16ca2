import { triangle } from "../cells/triangle.ts";
import type { Interpolation } from "./interpolation.ts";
import { areaCoordinate, AREA_GRADIENTS as dL } from "./triangle3.ts";

/** The quadratic triangle: La (2 La - 1) at a corner, 4 La Lb between two. */
export const triangle6: Interpolation = {
  cell: triangle,
  order: 2,
  nodes: [...triangle.corners, [0.5, 0], [0.5, 0.5], [0, 0.5]],
  evaluate(xi, N, dN) {
    for (let a = 0; a < 3; a++) {
      const b = (a + 1) % 3;
      const La = areaCoordinate(a, xi);
      const Lb = areaCoordinate(b, xi);
      N[a] = La * (2 * La - 1);
      N[3 + a] = 4 * La * Lb;
      for (let k = 0; k < 2; k++) {
        dN[2 * a + k] = (4 * La - 1) * dL[2 * a + k];
        dN[2 * (3 + a) + k] = 4 * (La * dL[2 * b + k] + Lb * dL[2 * a + k]);
      }
    }
  },
};
