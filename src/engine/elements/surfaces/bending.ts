import type { GaussPoint } from "../cell-values.ts";
import { type FacetValues, KXX, KXY, KYY, type Rows, RX, RY } from "./facet.ts";

/** The rows of a deflection: w and its slopes along the cell's x and y. */
export const [DEFLECTION, SLOPE_X, SLOPE_Y] = [0, 1, 2];

/** How a flat cell bends. Its methods are called with its values on the current cell. */
export interface Bending {
  /** Its nodes have a twist. */
  twists?: boolean;
  /** Is called first, on each cell. */
  move?(): void;
  /** Adds the curvatures and the shear strains at Gauss point q. */
  strains(q: number, B: Rows): void;
  /** Adds w and its slopes at ξ, where w is more than a blend of the nodes' own. */
  deflection?(xi: number[], H: Rows): void;
}

export type BendingOf = (values: FacetValues) => Bending;

/** The curvatures of rotations that are interpolated by the shape functions. */
export function addCurvatures({ dNdx, N }: GaussPoint, B: Rows): void {
  for (let a = 0; a < N.length; a++) {
    B.add(KXX, a, RY, dNdx[2 * a]); // κxx = ∂θy/∂x
    B.add(KYY, a, RX, -dNdx[2 * a + 1]); // κyy = -∂θx/∂y
    B.add(KXY, a, RY, dNdx[2 * a + 1]);
    B.add(KXY, a, RX, -dNdx[2 * a]);
  }
}
