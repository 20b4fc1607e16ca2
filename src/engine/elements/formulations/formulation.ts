import type { CellValues, GaussPoint } from "../cell-values.ts";
import type { Kinematics } from "../kinematics/kinematics.ts";

/** What a formulation is composed with. `values` is already on the current cell whenever a method is called. */
export interface Parts {
  values: CellValues;
  kinematics: Kinematics;
  D: Float64Array;
  /** The number of DOFs. */
  size: number;
  /** The volume that a Gauss point stands for. */
  volume(point: GaussPoint): number;
}

/** How strains come from displacements, and so the stiffness. Stresses and strains come as one array a Gauss point. */
export interface Formulation {
  /** Adds to the upper triangle of K. */
  addStiffness(K: Float64Array): void;
  /** Adds the nodal forces that balance these stresses. */
  addForces(stresses: Float64Array[], f: Float64Array): void;
  strains(u: Float64Array, strains: Float64Array[]): void;
}
