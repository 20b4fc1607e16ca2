import type { DofName } from "../../../model/dofs.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import type { CellValues, GaussPoint } from "../cell-values.ts";
import type { Kinematics } from "../kinematics/kinematics.ts";
import type { Rule } from "../quadrature/rule.ts";

/** What a formulation is composed with. `values` and `X` are on the current cell whenever a method is called. */
export interface Parts {
  section: Section;
  values: CellValues;
  /** The coordinates of each node. */
  X: Float64Array;
  kinematics: Kinematics;
  /** The volume that a Gauss point stands for. */
  volume(point: GaussPoint): number;
}

/** How strains come from an element's DOFs: those of its nodes, and then its internal ones. */
export interface Formulation {
  /** The DOFs of each node, where they are not just the kinematics' own. */
  dofs?: readonly DofName[];
  /** How many DOFs belong to the cell alone, and are condensed out. */
  internal?: number;
  /** Writes B at each Gauss point: a row for each strain, and a column for each DOF. */
  strainMatrices(B: Float64Array[]): void;
  /** Does to a strain at each Gauss point what it has done to B, so that free expansion stays free. */
  smooth?(strains: Float64Array[]): void;
  /** Adds stiffness that comes from no strain, to the upper triangle of K. */
  stabilize?(K: Float64Array): void;
  /** Writes a row for each displacement at ξ, for loads, where they are more than the interpolation's shape functions. */
  displacementMatrix?(xi: number[], H: Float64Array): void;
  /** Writes the rows of rx and ry at ξ, where those are the slopes of a deflection that is smooth between cells. */
  turnMatrix?(xi: number[], H: Float64Array): void;
  /** A plate's rows for w and its slopes at ξ, in the cell's own axes. */
  deflectionMatrix?(xi: number[]): Float64Array;
  /** For loads, where the interpolation's own rule would not do. */
  loadRule?: Rule;
  /** A plate's consistent mass matrix, and what its resultants at the Gauss points add to its stiffness. */
  mass?(): Float64Array;
  geometricStiffness?(resultants: Float64Array[]): Float64Array;
}
