import { quadrilateral } from "../cells/quadrilateral.ts";
import type { Interpolation } from "./interpolation.ts";

/** The linear function on each quarter that is 1 at the centre and 0 on the sides; and its gradient. */
export function pyramid([r, s]: number[]): [value: number, dr: number, ds: number] {
  return Math.abs(r) > Math.abs(s) ? [1 - Math.abs(r), -Math.sign(r), 0] : [1 - Math.abs(s), 0, -(Math.sign(s) || 1)];
}

/** Four linear triangles that meet at the mean of the corners. The pyramid on that point is the formulation's. */
export const quartered: Interpolation = {
  cell: { ...quadrilateral, quartered: true },
  order: 1,
  nodes: quadrilateral.corners,
  evaluate(xi, N, dN) {
    const [r, s] = [xi[0], xi[1]];
    // The bilinear functions, with ξη replaced by what equals it along the quarter's outer side and is 0 at the centre.
    const [, across] = pyramid([r, s]);
    const [dr, ds] = across === 0 ? [Math.sign(s) || 1, 0] : [0, Math.sign(r)];
    for (const [a, [ra, sa]] of quadrilateral.corners.entries()) {
      N[a] = (1 + ra * r + sa * s + ra * sa * (dr * r + ds * s)) / 4;
      dN[2 * a] = (ra + ra * sa * dr) / 4;
      dN[2 * a + 1] = (sa + ra * sa * ds) / 4;
    }
  },
};
