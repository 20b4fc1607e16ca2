import { triangle } from "../cells/triangle.ts";
import type { Interpolation } from "./interpolation.ts";
import { areaCoordinate, AREA_GRADIENTS as dL } from "./triangle3.ts";

const nodes = [
  ...triangle.corners,
  ...[
    [1, 0],
    [2, 0],
    [2, 1],
    [1, 2],
    [0, 2],
    [0, 1],
    [1, 1],
  ].map(([r, s]) => [r / 3, s / 3]),
];

/** The polynomial in one area coordinate that is 1 at L = m/3 and 0 at the thirds below that; and its slope. */
function rising(m: number, L: number): [value: number, slope: number] {
  let [value, slope] = [1, 0];
  for (let i = 0; i < m; i++)
    [value, slope] = [(value * (3 * L - i)) / (i + 1), (slope * (3 * L - i) + 3 * value) / (i + 1)];
  return [value, slope];
}

/** The cubic triangle: a product of one such polynomial in each area coordinate (Silvester 1969). */
export const triangle10: Interpolation = {
  cell: triangle,
  order: 3,
  nodes,
  evaluate(xi, N, dN) {
    for (const [a, node] of nodes.entries()) {
      const [[p, dp], [q, dq], [r, dr]] = [0, 1, 2].map((c) =>
        rising(Math.round(3 * areaCoordinate(c, node)), areaCoordinate(c, xi)),
      );
      N[a] = p * q * r;
      for (let k = 0; k < 2; k++) dN[2 * a + k] = dp * dL[k] * q * r + p * dq * dL[2 + k] * r + p * q * dr * dL[4 + k];
    }
  },
};
