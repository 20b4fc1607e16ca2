import { tetrahedron } from "../cells/tetrahedron.ts";
import type { Interpolation } from "./interpolation.ts";

/** The constant-strain tetrahedron (Gallagher, Padlog and Bijlaard 1962): N are the volume coordinates. */
export const tetrahedron4: Interpolation = {
  cell: tetrahedron,
  order: 1,
  nodes: tetrahedron.corners,
  evaluate(xi, N, dN) {
    N[0] = 1 - xi[0] - xi[1] - xi[2];
    for (let k = 0; k < 3; k++) {
      N[k + 1] = xi[k];
      dN[k] = -1;
      for (let a = 1; a < 4; a++) dN[3 * a + k] = Number(a === k + 1);
    }
  },
};
