import type { Material } from "../../model/resolve/sections.ts";

/** Stresses and strains are (xx, yy, zz, xy), with engineering shear. zz is out of the plane, or round the ring. */
export const COMPONENTS = 4;

/** Hooke's law D, row by row, with all three normal strains given. */
export function elasticity({ E, nu }: Material): Float64Array {
  const G = E / (2 * (1 + nu));
  const lambda = (E * nu) / ((1 + nu) * (1 - 2 * nu));
  const M = lambda + 2 * G;
  return Float64Array.from(
    [
      [M, lambda, lambda, 0],
      [lambda, M, lambda, 0],
      [lambda, lambda, M, 0],
      [0, 0, 0, G],
    ].flat(),
  );
}

/** D with σzz = 0. */
export function planeStressElasticity({ E, nu }: Material): Float64Array {
  const c = E / (1 - nu * nu);
  return Float64Array.from(
    [
      [c, c * nu, 0, 0],
      [c * nu, c, 0, 0],
      [0, 0, 0, 0],
      [0, 0, 0, (c * (1 - nu)) / 2],
    ].flat(),
  );
}

/** The elastic εzz by which a sheet thins under its in-plane stresses. */
export const thinning = ({ E, nu }: Material, sxx: number, syy: number): number => (-nu * (sxx + syy)) / E;

/** The strain of free expansion for each degree. */
export const expansion = ({ alpha = 0 }: Material): Float64Array => Float64Array.of(alpha, alpha, alpha, 0);

/** ½ σ : C : σ. */
export function energyDensity({ E, nu }: Material, sxx: number, syy: number, szz: number, sxy: number): number {
  const squares = sxx * sxx + syy * syy + szz * szz + 2 * sxy * sxy;
  return ((1 + nu) * squares - nu * (sxx + syy + szz) ** 2) / (2 * E);
}
