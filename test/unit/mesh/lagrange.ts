import { quadrilateral } from "../../../src/engine/elements/cells/quadrilateral.ts";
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

/** The corners, two nodes along each side, and four inside, in thirds of the square. */
const STEPS = [0, 0, 3, 0, 3, 3, 0, 3, 1, 0, 2, 0, 3, 1, 3, 2, 2, 3, 1, 3, 0, 2, 0, 1, 1, 1, 2, 1, 2, 2, 1, 2];
const placeOf = (step: number): number => (2 * step) / 3 - 1;

/** The cubic that is 1 at one of four even steps and 0 at the others, and its slope. */
function cubic(step: number, x: number): [value: number, slope: number] {
  let [value, slope] = [1, 0];
  for (const other of [0, 1, 2, 3].filter((k) => k !== step)) {
    const span = placeOf(step) - placeOf(other);
    slope = (slope * (x - placeOf(other)) + value) / span;
    value *= (x - placeOf(other)) / span;
  }
  return [value, slope];
}

/** The sixteen-node Lagrange quadrilateral. */
export const cubicQuadrilateral: Interpolation = {
  cell: quadrilateral,
  order: 3,
  nodes: Array.from({ length: 16 }, (_, a) => [placeOf(STEPS[2 * a]), placeOf(STEPS[2 * a + 1])]),
  evaluate(xi, N, dN) {
    for (let a = 0; a < 16; a++) {
      const [[r, byR], [s, byS]] = [cubic(STEPS[2 * a], xi[0]), cubic(STEPS[2 * a + 1], xi[1])];
      N[a] = r * s;
      dN.set([byR * s, r * byS], 2 * a);
    }
  },
};
