import { inverse, Matrix } from "ml-matrix";
import type { Material } from "../../model/resolve/materials.ts";

/** Stresses and strains are (xx, yy, zz, xy), with engineering shear. zz is out of the plane, or round the ring. */
export const COMPONENTS = 4;

/** The inverse of the compliance among some components, with zeros for the others. */
function stiffnessAmong({ compliance, E }: Material, kept: number[]): Float64Array {
  const inverted = inverse(new Matrix(kept.map((i) => kept.map((j) => E * compliance[i * COMPONENTS + j]))));
  const D = new Float64Array(COMPONENTS ** 2);
  for (const [a, i] of kept.entries())
    for (const [b, j] of kept.entries()) D[i * COMPONENTS + j] = (E * (inverted.get(a, b) + inverted.get(b, a))) / 2;
  return D;
}

/** Hooke's law D, row by row, with all three normal strains given. */
export const elasticity = (material: Material): Float64Array => stiffnessAmong(material, [0, 1, 2, 3]);

/** D with σzz = 0. */
export const planeStressElasticity = (material: Material): Float64Array => stiffnessAmong(material, [0, 1, 3]);

/** The elastic εzz by which a sheet thins under its in-plane stresses. */
export const thinning = ({ compliance: S }: Material, sxx: number, syy: number, sxy: number): number =>
  S[8] * sxx + S[9] * syy + S[11] * sxy;

/** ½ σ · S σ. */
export function energyDensity({ compliance: S }: Material, sxx: number, syy: number, szz: number, sxy: number): number {
  const squares = S[0] * sxx * sxx + S[5] * syy * syy + S[10] * szz * szz + S[15] * sxy * sxy;
  return (
    squares / 2 + sxx * (S[1] * syy + S[2] * szz + S[3] * sxy) + syy * (S[6] * szz + S[7] * sxy) + S[11] * szz * sxy
  );
}
