import { addCurvatures, type BendingOf } from "./bending.ts";
import { KXX, RX, RY, W } from "./facet.ts";

/**
 * DKT (Batoz, Bathe and Ho 1980). The rotations are linear, but for a parabola along each side that makes them follow
 * the slope of a cubic w at its middle.
 */
export const discreteKirchhoff: BendingOf = ({ points, flat }) => ({
  strains(q, B) {
    const { N, dNdx } = points[q];
    addCurvatures(points[q], B);
    for (let from = 0; from < 3; from++) {
      const to = (from + 1) % 3;
      const [dx, dy] = [flat[2 * to] - flat[2 * from], flat[2 * to + 1] - flat[2 * from + 1]];
      const length = Math.hypot(dx, dy);
      const [cos, sin] = [dx / length, dy / length];
      const [byX, byY] = [0, 1].map((k) => 4 * (dNdx[2 * from + k] * N[to] + N[from] * dNdx[2 * to + k]));
      for (const [k, curvature] of [cos * byX, sin * byY, cos * byY + sin * byX].entries()) {
        for (const a of [from, to]) {
          B.add(KXX + k, a, W, (curvature * (a === to ? -1.5 : 1.5)) / length);
          B.add(KXX + k, a, RY, -0.75 * curvature * cos);
          B.add(KXX + k, a, RX, 0.75 * curvature * sin);
        }
      }
    }
  },
});
