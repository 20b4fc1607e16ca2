// A flat cell's stretching, and the stiffness of its turn about its normal.
import type { Laminate } from "../../../model/laminate.ts";
import { CellValues, type GaussPoint } from "../cell-values.ts";
import { EXX, EYY, type FacetValues, GXY, type Rows, RZ, U, V } from "./facet.ts";

/** The strains of a displacement along x whose DOF is `u`, and of one along y whose DOF is the next. */
function addStretch(B: Rows, node: number, u: number, byX: number, byY: number): void {
  B.add(EXX, node, u, byX);
  B.add(EYY, node, u + 1, byY);
  B.add(GXY, node, u, byY);
  B.add(GXY, node, u + 1, byX);
}

export interface Membrane {
  internal: number;
  move(): void;
  strains(point: GaussPoint, B: Rows): void;
}

/** With `incompatible` it has the modes of QM6, and so bends in its own plane without locking. */
export function membraneOf({ interpolation, flat }: FacetValues, incompatible: boolean): Membrane {
  const count = interpolation.nodes.length;
  const center = new CellValues(interpolation, { points: [interpolation.cell.center], weights: [1] });
  return {
    internal: incompatible ? 4 : 0,
    move: () => incompatible && center.moveTo(flat),
    strains({ dNdx, xi, detJ }, B) {
      for (let a = 0; a < count; a++) addStretch(B, a, U, dNdx[2 * a], dNdx[2 * a + 1]);
      for (let m = 0; incompatible && m < 2; m++) {
        const { inverseJ, detJ: atCenter } = center.points[0];
        const slope = (-2 * xi[m] * atCenter) / detJ;
        addStretch(B, count, 2 * m, slope * inverseJ[m], slope * inverseJ[2 + m]);
      }
    },
  };
}

/** How far the nodes' turn about the normal is from that of the material: θz - (∂v/∂x - ∂u/∂y) / 2. */
export function addDrilling({ N, dNdx }: GaussPoint, row: Rows): void {
  for (let a = 0; a < N.length; a++) {
    row.add(0, a, RZ, N[a]);
    row.add(0, a, V, -dNdx[2 * a] / 2);
    row.add(0, a, U, dNdx[2 * a + 1] / 2);
  }
}

/**
 * What ties the two together over a cell (Hughes and Brezzi 1989). It resists no rigid motion and no even strain. Their
 * shear modulus would lock a thin shell, and a token spring would hinge neighbouring cells as the mesh is refined; so it
 * is the plate's bending stiffness, up to the shear modulus in a cell that is smaller than it is thick.
 */
export const drillingStiffness = ({ ABD }: Laminate, area: number): number =>
  1 / (2 / (ABD[3][3] + ABD[4][4]) + 1 / (ABD[2][2] * area));
