import { line } from "../cells/line.ts";
import type { Interpolation } from "./interpolation.ts";

export const line2: Interpolation = {
  cell: line,
  order: 1,
  nodes: line.corners,
  evaluate(xi, N, dN) {
    N[0] = (1 - xi[0]) / 2;
    N[1] = (1 + xi[0]) / 2;
    dN[0] = -0.5;
    dN[1] = 0.5;
  },
};
