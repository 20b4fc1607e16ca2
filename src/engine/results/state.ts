import type { PointField } from "../../model/fields.ts";
import { type Vec, vectorOf } from "../../model/geometry/vector.ts";
import type { Material } from "../../model/resolve/materials.ts";
import { energyDensity, SOLID_COMPONENTS } from "../materials/elastic.ts";

/**
 * What is known at a point, as an array: the six stresses, the six total strains, then the displacement. What a plane
 * model does not have stays 0.
 */
export type State = Float64Array;
export const [SXX, SYY, SZZ, SXY, SYZ, SZX] = [0, 1, 2, 3, 4, 5];
export const [EXX, EYY, EZZ, GXY, GYZ, GZX] = [6, 7, 8, 9, 10, 11];
export const [UX, UY, UZ] = [12, 13, 14];
/** A scalar field has its flux in the first three stresses, its gradient in the first three strains, and its value here. */
export const SCALAR = GXY;
export const STATE_SIZE = 15;

export const displacementOf = (state: State, dimension: number): Vec => vectorOf(dimension, (k) => state[UX + k]);

/** An end of the diameter of Mohr's circle. */
const principal = (xx: number, yy: number, xy: number, side: number): number =>
  (xx + yy) / 2 + side * Math.sqrt(((xx - yy) / 2) ** 2 + xy * xy);

/** The k-th greatest eigenvalue of the tensor that is stored from `at`, by Lode's angle. Its shears count by `shear`. */
function ranked(s: State, at: number, shear: number, k: number): number {
  const mean = (s[at] + s[at + 1] + s[at + 2]) / 3;
  const [xx, yy, zz] = [s[at] - mean, s[at + 1] - mean, s[at + 2] - mean];
  const [xy, yz, zx] = [s[at + 3] * shear, s[at + 4] * shear, s[at + 5] * shear];
  const radius = Math.sqrt((xx * xx + yy * yy + zz * zz) / 6 + (xy * xy + yz * yz + zx * zx) / 3);
  const J3 = xx * yy * zz + 2 * xy * yz * zx - xx * yz * yz - yy * zx * zx - zz * xy * xy;
  const cosine = radius > 0 ? J3 / (2 * radius ** 3) : 0;
  // Where two of them are equal, the arc cosine would turn rounding into a difference in their eighth digit.
  const angle = Math.acos(Math.abs(cosine) > 1 - 1e-14 ? Math.sign(cosine) : cosine);
  return mean + 2 * radius * Math.cos((angle - 2 * Math.PI * k) / 3);
}

type Formula = (state: State, material: Material) => number;

/** Each field from a state. Invariants are taken of interpolated components, and are never interpolated themselves. */
const IN_SPACE: Partial<Record<PointField, Formula>> = {
  mises: (s) =>
    Math.sqrt(
      ((s[SXX] - s[SYY]) ** 2 + (s[SYY] - s[SZZ]) ** 2 + (s[SZZ] - s[SXX]) ** 2) / 2 +
        3 * (s[SXY] ** 2 + s[SYZ] ** 2 + s[SZX] ** 2),
    ),
  sxx: (s) => s[SXX],
  syy: (s) => s[SYY],
  szz: (s) => s[SZZ],
  sxy: (s) => s[SXY],
  syz: (s) => s[SYZ],
  szx: (s) => s[SZX],
  s1: (s) => ranked(s, SXX, 1, 0),
  s2: (s) => ranked(s, SXX, 1, 1),
  s3: (s) => ranked(s, SXX, 1, 2),
  p: (s) => -(s[SXX] + s[SYY] + s[SZZ]) / 3,
  u: (s) => Math.sqrt(s[UX] ** 2 + s[UY] ** 2 + s[UZ] ** 2),
  ux: (s) => s[UX],
  uy: (s) => s[UY],
  uz: (s) => s[UZ],
  exx: (s) => s[EXX],
  eyy: (s) => s[EYY],
  ezz: (s) => s[EZZ],
  gxy: (s) => s[GXY],
  gyz: (s) => s[GYZ],
  gzx: (s) => s[GZX],
  e1: (s) => ranked(s, EXX, 1 / 2, 0),
  e2: (s) => ranked(s, EXX, 1 / 2, 1),
  e3: (s) => ranked(s, EXX, 1 / 2, 2),
  energy: (s, material) => energyDensity(material, s, SOLID_COMPONENTS),
  T: (s) => s[SCALAR],
  q: (s) => Math.hypot(s[SXX], s[SYY], s[SZZ]),
  qx: (s) => s[SXX],
  qy: (s) => s[SYY],
  qz: (s) => s[SZZ],
  phi: (s) => s[SCALAR],
  grad: (s) => Math.hypot(s[EXX], s[EYY], s[EZZ]),
  gradx: (s) => s[EXX],
  grady: (s) => s[EYY],
  gradz: (s) => s[EZZ],
  tau: (s) => Math.hypot(s[SXX], s[SYY]),
  tzx: (s) => s[SXX],
  tzy: (s) => s[SYY],
  warping: (s) => s[SCALAR],
};

/** A plane model's principal values are the two in its plane. */
const IN_PLANE: typeof IN_SPACE = {
  ...IN_SPACE,
  s1: (s) => principal(s[SXX], s[SYY], s[SXY], 1),
  s2: (s) => principal(s[SXX], s[SYY], s[SXY], -1),
  e1: (s) => principal(s[EXX], s[EYY], s[GXY] / 2, 1),
  e2: (s) => principal(s[EXX], s[EYY], s[GXY] / 2, -1),
};

/** The fields that only plates have are in surfaces/layers.ts. */
export const formulaOf = (field: PointField, dimension: number): Formula =>
  (dimension === 3 ? IN_SPACE : IN_PLANE)[field] ?? (() => Number.NaN);

/** Σ N[a] × the state of node a, which is stored from a * STATE_SIZE. */
export function interpolateState(N: Float64Array, nodal: Float64Array, state: State): State {
  for (let k = 0; k < STATE_SIZE; k++) {
    let sum = 0;
    for (let a = 0; a < N.length; a++) sum += N[a] * nodal[a * STATE_SIZE + k];
    state[k] = sum;
  }
  return state;
}
