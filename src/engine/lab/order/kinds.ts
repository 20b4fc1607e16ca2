// The stiffness of each kind of element of any order, of unit size and rigidity, from integrals along a line.
import { Matrix } from "ml-matrix";
import type { Integrals } from "./ways.ts";

export interface Kind {
  /** Its nodes carry slopes. */
  slopes: boolean;
  rigid: number;
  /** The most nodes along a side that the lab takes on. */
  most: number;
  /** The fewest Gauss points each way that are exact. */
  enough(nodes: number): number;
  stiffness(A: Integrals): Matrix;
}

const NU = 0.3;

/** Σ factor × A(p, q) ⊗ A(r, s). */
const sumOf = (A: Integrals, ...terms: [factor: number, p: number, q: number, r: number, s: number][]): Matrix =>
  terms.map(([factor, p, q, r, s]) => A(p, q).kroneckerProduct(A(r, s)).mul(factor)).reduce((a, b) => a.add(b));

/** In plane stress, with all of u before all of v. */
function membrane(A: Integrals): Matrix {
  const shear = (1 - NU) / 2;
  const uv = sumOf(A, [NU, 1, 0, 0, 1], [shear, 0, 1, 1, 0]);
  const size = uv.rows;
  return new Matrix(2 * size, 2 * size)
    .setSubMatrix(sumOf(A, [1, 1, 1, 0, 0], [shear, 0, 0, 1, 1]), 0, 0)
    .setSubMatrix(sumOf(A, [1, 0, 0, 1, 1], [shear, 1, 1, 0, 0]), size, size)
    .setSubMatrix(uv, 0, size)
    .setSubMatrix(uv.transpose(), size, 0);
}

const plate = (A: Integrals): Matrix =>
  sumOf(A, [1, 2, 2, 0, 0], [1, 0, 0, 2, 2], [NU, 2, 0, 0, 2], [NU, 0, 2, 2, 0], [2 * (1 - NU), 1, 1, 1, 1]);

export const KINDS = {
  bar: { slopes: false, rigid: 1, most: 24, enough: (n) => n - 1, stiffness: (A) => A(1, 1) },
  beam: { slopes: true, rigid: 2, most: 12, enough: (n) => 2 * n - 2, stiffness: (A) => A(2, 2) },
  quadrilateral: { slopes: false, rigid: 3, most: 9, enough: (n) => n, stiffness: membrane },
  plate: { slopes: true, rigid: 3, most: 6, enough: (n) => 2 * n, stiffness: plate },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;
