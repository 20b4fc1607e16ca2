import type { DofName } from "../../../model/dofs.ts";
import type { Material } from "../../../model/resolve/materials.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import type { CellValues, GaussPoint } from "../cell-values.ts";
import type { Interpolation } from "../interpolations/interpolation.ts";

/** How a drawing stands for a body: what strains its displacements make, and how far it reaches out of the plane. */
export interface Kinematics {
  /** One displacement for each axis. */
  dofs: readonly DofName[];
  /** How many coordinates a node has, where that is fewer. */
  axes?: number;
  /** How many strains it has. */
  components: number;
  /** The volume for each unit of the drawing's area. */
  breadth(x: number, thickness: number): number;
  /** Writes B, which has a row for each strain and a column for each DOF. Entries that are always zero are left. */
  strainMatrix(point: GaussPoint, B: Float64Array): void;
  elasticity(material: Material, section: Section): Float64Array;
  /** Where its cells are not mapped as the model's axes have them. */
  valuesOn?(interpolation: Interpolation, rule: CellValues["rule"], section: Section): CellValues;
  /** The elastic εzz, where the stresses set it and B does not. */
  freeStrain?(material: Material, sxx: number, syy: number, sxy: number): number;
}
