import { triangle } from "../../../src/engine/elements/cells/triangle.ts";
import type { Interpolation } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { AREA_GRADIENTS, areaCoordinate } from "../../../src/engine/elements/interpolations/triangle3.ts";

const THIRDS = [0, 0, 3, 0, 0, 3, 1, 0, 2, 0, 2, 1, 1, 2, 0, 2, 0, 1, 1, 1];
const nodes = Array.from({ length: 10 }, (_, a) => [THIRDS[2 * a] / 3, THIRDS[2 * a + 1] / 3]);

/** The ten-node Lagrange triangle, to show that the mesher is generic in the order. */
export const cubicTriangle: Interpolation = {
  cell: triangle,
  order: 3,
  nodes,
  evaluate(xi, N, dN) {
    nodes.forEach((node, a) => {
      let [value, byR, byS] = [1, 0, 0];
      for (let corner = 0; corner < 3; corner++) {
        for (let k = 0; k < Math.round(3 * areaCoordinate(corner, node)); k++) {
          const factor = (3 * areaCoordinate(corner, xi) - k) / (k + 1);
          byR = byR * factor + (value * 3 * AREA_GRADIENTS[2 * corner]) / (k + 1);
          byS = byS * factor + (value * 3 * AREA_GRADIENTS[2 * corner + 1]) / (k + 1);
          value *= factor;
        }
      }
      N[a] = value;
      dN.set([byR, byS], 2 * a);
    });
  },
};
