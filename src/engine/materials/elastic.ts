import type { Material } from "../../model/resolve/materials.ts";
import { inverse } from "../../model/small-matrices.ts";

/**
 * Stresses and strains are (xx, yy, zz, xy, yz, zx), with engineering shear. A plane model has the first four, and its zz
 * is out of the plane, or round the ring.
 */
export const [PLANE_COMPONENTS, SOLID_COMPONENTS] = [4, 6];

export const componentsIn = (dimension: number): number => (dimension === 3 ? SOLID_COMPONENTS : PLANE_COMPONENTS);

/** The inverse of the compliance among some components, with zeros for the others. */
function stiffnessAmong({ compliance, E }: Material, kept: number[], size: number): Float64Array {
  const inverted = inverse(kept.map((i) => kept.map((j) => E * compliance[i * SOLID_COMPONENTS + j])));
  const D = new Float64Array(size ** 2);
  for (const [a, i] of kept.entries())
    for (const [b, j] of kept.entries()) D[i * size + j] = (E * (inverted[a][b] + inverted[b][a])) / 2;
  return D;
}

/** Hooke's law D, row by row. */
export const solidElasticity = (material: Material): Float64Array =>
  stiffnessAmong(material, [0, 1, 2, 3, 4, 5], SOLID_COMPONENTS);

/** D in the plane, with all three normal strains given. */
export const elasticity = (material: Material): Float64Array =>
  stiffnessAmong(material, [0, 1, 2, 3], PLANE_COMPONENTS);

/** D with σzz = 0. */
export const planeStressElasticity = (material: Material): Float64Array =>
  stiffnessAmong(material, [0, 1, 3], PLANE_COMPONENTS);

/** The elastic εzz by which a sheet thins under its in-plane stresses. */
export const thinning = ({ compliance: S }: Material, sxx: number, syy: number, sxy: number): number =>
  S[12] * sxx + S[13] * syy + S[15] * sxy;

/** ½ σ · S σ, over the first `components` stresses. */
export function energyDensity({ compliance: S }: Material, stress: ArrayLike<number>, components: number): number {
  const xx = stress[0];
  const yy = stress[1];
  const zz = stress[2];
  const xy = stress[3];
  const squares = S[0] * xx * xx + S[7] * yy * yy + S[14] * zz * zz + S[21] * xy * xy;
  const inPlane =
    squares / 2 + xx * (S[1] * yy + S[2] * zz + S[3] * xy) + yy * (S[8] * zz + S[9] * xy) + S[15] * zz * xy;
  if (components === PLANE_COMPONENTS) return inPlane;
  // A material's axes turn only about z, so these two shears are coupled to nothing else.
  return inPlane + (S[28] * stress[4] ** 2 + S[35] * stress[5] ** 2) / 2 + S[29] * stress[4] * stress[5];
}
