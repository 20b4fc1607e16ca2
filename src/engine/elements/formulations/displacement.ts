import type { Formulation, Parts } from "./formulation.ts";

/** The standard isoparametric element: ε = B u, from the derivatives of its own shape functions (Irons 1966). */
export function displacement({ values: { points }, kinematics }: Parts): Formulation {
  return {
    strainMatrices(B) {
      for (let q = 0; q < points.length; q++) kinematics.strainMatrix(points[q], B[q]);
    },
  };
}
