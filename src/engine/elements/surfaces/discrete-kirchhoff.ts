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
      const dx = flat[2 * to] - flat[2 * from];
      const dy = flat[2 * to + 1] - flat[2 * from + 1];
      const length = Math.sqrt(dx * dx + dy * dy);
      const cos = dx / length;
      const sin = dy / length;
      const byX = 4 * (dNdx[2 * from] * N[to] + N[from] * dNdx[2 * to]);
      const byY = 4 * (dNdx[2 * from + 1] * N[to] + N[from] * dNdx[2 * to + 1]);
      for (let k = 0; k < 3; k++) {
        const curvature = k === 0 ? cos * byX : k === 1 ? sin * byY : cos * byY + sin * byX;
        for (let end = 0; end < 2; end++) {
          const a = end ? to : from;
          B.add(KXX + k, a, W, (curvature * (end ? -1.5 : 1.5)) / length);
          B.add(KXX + k, a, RY, -0.75 * curvature * cos);
          B.add(KXX + k, a, RX, 0.75 * curvature * sin);
        }
      }
    }
  },
});
