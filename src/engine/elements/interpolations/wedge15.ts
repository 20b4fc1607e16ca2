import { wedge } from "../cells/wedge.ts";
import { type Interpolation, withMidEdges } from "./interpolation.ts";
import { triangle3 } from "./triangle3.ts";
import { triangle6 } from "./triangle6.ts";

const [L, dL, Q, dQ] = [3, 6, 6, 12].map((length) => new Float64Array(length));

/** The serendipity wedge: a quadratic triangle at each end, and a parabola on each edge between them. */
export const wedge15: Interpolation = {
  cell: wedge,
  order: 2,
  nodes: withMidEdges(wedge),
  evaluate(xi, N, dN) {
    const t = xi[2];
    triangle3.evaluate(xi, L, dL);
    triangle6.evaluate(xi, Q, dQ);
    for (let i = 0; i < 3; i++) {
      N[12 + i] = L[i] * (1 - t * t);
      for (let k = 0; k < 2; k++) dN[3 * (12 + i) + k] = dL[2 * i + k] * (1 - t * t);
      dN[3 * (12 + i) + 2] = -2 * t * L[i];
    }
    for (let a = 0; a < 12; a++) {
      const [i, ta] = [a < 6 ? a % 3 : 3 + (a % 3), a % 6 < 3 ? -1 : 1];
      // A corner gives up half of the parabola on its edge.
      const [share, parabola] = [a < 6 ? 1 / 2 : 0, 12 + (a % 3)];
      N[a] = (Q[i] * (1 + ta * t)) / 2 - share * N[parabola];
      for (let k = 0; k < 2; k++) dN[3 * a + k] = (dQ[2 * i + k] * (1 + ta * t)) / 2 - share * dN[3 * parabola + k];
      dN[3 * a + 2] = (Q[i] * ta) / 2 - share * dN[3 * parabola + 2];
    }
  },
};
