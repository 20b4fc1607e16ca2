import { quadrilateral } from "../cells/quadrilateral.ts";
import type { Interpolation } from "./interpolation.ts";
import { quadrilateral8 } from "./quadrilateral8.ts";

/**
 * Q8 with only some of its side nodes, to join quadratic cells to linear ones. A node that is left out lies half way
 * between its corners, so each of them takes half of its shape function.
 */
export function transition(...kept: number[]): Interpolation {
  const [all, dAll] = [new Float64Array(8), new Float64Array(16)];
  const places = [0, 1, 2, 3, ...kept.map((side) => 4 + side)];
  return {
    cell: quadrilateral,
    order: 1,
    sideOrders: quadrilateral.sides.map((_, side) => (kept.includes(side) ? 2 : 1)),
    nodes: places.map((a) => quadrilateral8.nodes[a]),
    evaluate(xi, N, dN) {
      quadrilateral8.evaluate(xi, all, dAll);
      for (const [side, corners] of quadrilateral.sides.entries()) {
        for (const a of kept.includes(side) ? [] : corners) {
          all[a] += all[4 + side] / 2;
          for (let k = 0; k < 2; k++) dAll[2 * a + k] += dAll[2 * (4 + side) + k] / 2;
        }
      }
      for (const [a, from] of places.entries()) {
        N[a] = all[from];
        dN.set(dAll.subarray(2 * from, 2 * from + 2), 2 * a);
      }
    },
  };
}
