import { inverse, Matrix } from "ml-matrix";
import type { Material } from "../../model/resolve/materials.ts";

/**
 * Stresses and strains are (xx, yy, zz, xy, yz, zx), with engineering shear. A plane model has the first four, and its zz
 * is out of the plane, or round the ring.
 */
export const [PLANE_COMPONENTS, SOLID_COMPONENTS] = [4, 6];

export const componentsIn = (dimension: number): number => (dimension === 3 ? SOLID_COMPONENTS : PLANE_COMPONENTS);

/** The inverse of the compliance among some components, with zeros for the others. */
function stiffnessAmong({ compliance, E }: Material, kept: number[], size: number): Float64Array {
  const inverted = inverse(new Matrix(kept.map((i) => kept.map((j) => E * compliance[i * SOLID_COMPONENTS + j]))));
  const D = new Float64Array(size ** 2);
  for (const [a, i] of kept.entries())
    for (const [b, j] of kept.entries()) D[i * size + j] = (E * (inverted.get(a, b) + inverted.get(b, a))) / 2;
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
  let energy = 0;
  for (let i = 0; i < components; i++) {
    let strain = (S[i * SOLID_COMPONENTS + i] * stress[i]) / 2;
    for (let j = 0; j < i; j++) strain += S[i * SOLID_COMPONENTS + j] * stress[j];
    energy += strain * stress[i];
  }
  return energy;
}
