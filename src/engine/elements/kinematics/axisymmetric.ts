import type { Kinematics } from "./kinematics.ts";
import { planeStrain } from "./plane-strain.ts";

/** A body of revolution about y, with x as the radius. Forces are totals round the whole ring. */
export const axisymmetric: Kinematics = {
  ...planeStrain,
  breadth: (x) => 2 * Math.PI * x,
  strainMatrix(point, B) {
    planeStrain.strainMatrix(point, B);
    const { N, dNdx, x } = point;
    const hoopRow = 2 * dNdx.length;
    // The hoop strain is ux / r. On the axis ux = 0, and its limit there is ∂ux/∂r.
    for (let a = 0; a < N.length; a++) B[hoopRow + 2 * a] = x > 0 ? N[a] / x : dNdx[2 * a];
  },
};
