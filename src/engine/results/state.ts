import type { PointField } from "../../model/fields.ts";
import type { Material } from "../../model/resolve/materials.ts";
import { energyDensity } from "../materials/elastic.ts";

/** What is known at a point, as an array: the four stresses, the four total strains, then the displacement. */
export type State = Float64Array;
export const [SXX, SYY, SZZ, SXY, EXX, EYY, EZZ, GXY, UX, UY] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
export const STATE_SIZE = 10;
/** The leading part of a state, which comes from the Gauss points. */
export const RECOVERED_SIZE = 8;

/** An end of the diameter of Mohr's circle. */
const principal = (xx: number, yy: number, xy: number, side: number): number =>
  (xx + yy) / 2 + side * Math.sqrt(((xx - yy) / 2) ** 2 + xy * xy);

/** Each field from a state. Invariants are taken of interpolated components, and are never interpolated themselves. */
export const FIELD_FORMULAS: Record<PointField, (state: State, material: Material) => number> = {
  mises: (s) =>
    Math.sqrt(((s[SXX] - s[SYY]) ** 2 + (s[SYY] - s[SZZ]) ** 2 + (s[SZZ] - s[SXX]) ** 2) / 2 + 3 * s[SXY] ** 2),
  sxx: (s) => s[SXX],
  syy: (s) => s[SYY],
  szz: (s) => s[SZZ],
  sxy: (s) => s[SXY],
  s1: (s) => principal(s[SXX], s[SYY], s[SXY], 1),
  s2: (s) => principal(s[SXX], s[SYY], s[SXY], -1),
  p: (s) => -(s[SXX] + s[SYY] + s[SZZ]) / 3,
  u: (s) => Math.sqrt(s[UX] ** 2 + s[UY] ** 2),
  ux: (s) => s[UX],
  uy: (s) => s[UY],
  exx: (s) => s[EXX],
  eyy: (s) => s[EYY],
  ezz: (s) => s[EZZ],
  gxy: (s) => s[GXY],
  e1: (s) => principal(s[EXX], s[EYY], s[GXY] / 2, 1),
  e2: (s) => principal(s[EXX], s[EYY], s[GXY] / 2, -1),
  energy: (s, material) => energyDensity(material, s[SXX], s[SYY], s[SZZ], s[SXY]),
};

/** Σ N[a] × the state of node a, which is stored from a * STATE_SIZE. */
export function interpolateState(N: Float64Array, nodal: Float64Array, state: State): State {
  for (let k = 0; k < STATE_SIZE; k++) {
    let sum = 0;
    for (let a = 0; a < N.length; a++) sum += N[a] * nodal[a * STATE_SIZE + k];
    state[k] = sum;
  }
  return state;
}
