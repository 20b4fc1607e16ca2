import { COMPONENTS } from "../../materials/isotropic.ts";
import { addBtDB, addBtS, multiply } from "../products.ts";
import type { Formulation, Parts } from "./formulation.ts";

/** The standard isoparametric element: ε = B u, K = ∫ Bᵀ D B dV, f = ∫ Bᵀ σ dV (Irons 1966). */
export function displacement({ values, kinematics, D, size, volume }: Parts): Formulation {
  const B = new Float64Array(COMPONENTS * size);
  const { points } = values;
  return {
    addStiffness(K) {
      for (const point of points) {
        kinematics.strainMatrix(point, B);
        addBtDB(K, B, D, COMPONENTS, volume(point));
      }
    },
    addForces(stresses, f) {
      for (let q = 0; q < points.length; q++) {
        kinematics.strainMatrix(points[q], B);
        addBtS(f, B, stresses[q], volume(points[q]));
      }
    },
    strains(u, strains) {
      for (let q = 0; q < points.length; q++) {
        kinematics.strainMatrix(points[q], B);
        multiply(B, u, strains[q]);
      }
    },
  };
}
