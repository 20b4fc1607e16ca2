import { tetrahedron } from "../cells/tetrahedron.ts";
import { type Interpolation, withMidEdges } from "./interpolation.ts";
import { tetrahedron4 } from "./tetrahedron4.ts";

const [L, dL] = [new Float64Array(4), new Float64Array(12)];

/** The quadratic tetrahedron (Argyris 1965), in the volume coordinates L. */
export const tetrahedron10: Interpolation = {
  cell: tetrahedron,
  order: 2,
  nodes: withMidEdges(tetrahedron),
  evaluate(xi, N, dN) {
    tetrahedron4.evaluate(xi, L, dL);
    for (let a = 0; a < 4; a++) {
      N[a] = L[a] * (2 * L[a] - 1);
      for (let k = 0; k < 3; k++) dN[3 * a + k] = (4 * L[a] - 1) * dL[3 * a + k];
    }
    tetrahedron.edges?.forEach(([i, j], edge) => {
      const a = 4 + edge;
      N[a] = 4 * L[i] * L[j];
      for (let k = 0; k < 3; k++) dN[3 * a + k] = 4 * (dL[3 * i + k] * L[j] + L[i] * dL[3 * j + k]);
    });
  },
};
