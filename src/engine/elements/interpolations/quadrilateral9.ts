import { quadrilateral } from "../cells/quadrilateral.ts";
import type { Interpolation } from "./interpolation.ts";
import { parabola, parabolaSlope } from "./line3.ts";
import { quadrilateral8 } from "./quadrilateral8.ts";

const nodes = [...quadrilateral8.nodes, quadrilateral.center];

/** The biquadratic Lagrange quadrilateral: a parabola in ξ times a parabola in η. */
export const quadrilateral9: Interpolation = {
  cell: quadrilateral,
  order: 2,
  nodes,
  evaluate(xi, N, dN) {
    for (let a = 0; a < 9; a++) {
      const [ra, sa] = nodes[a];
      N[a] = parabola(ra, xi[0]) * parabola(sa, xi[1]);
      dN[2 * a] = parabolaSlope(ra, xi[0]) * parabola(sa, xi[1]);
      dN[2 * a + 1] = parabola(ra, xi[0]) * parabolaSlope(sa, xi[1]);
    }
  },
};
