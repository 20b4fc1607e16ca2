import type { Factor } from "./factor.ts";
import type { SymmetricMatrix } from "./sparse.ts";

// Everything here is measured on S⁻¹ A S⁻¹ with S = √diag(A), whose diagonal is 1 whatever the units and materials.

/** Rounding in the matrix's entries gives a free motion a Rayleigh quotient of up to about 3 ε. */
const FREE_QUOTIENT = 8 * Number.EPSILON;
/** One step of inverse iteration magnifies a free motion so much that a quotient above this rules it out. */
const PLAINLY_REGULAR_QUOTIENT = 1e-8;
const INVERSE_ITERATIONS = 4;
/** |b - Ax| / (|x| + |b|) of a solution that is as good as 64 bits allow. */
const STABLE_BACKWARD_ERROR = 16 * Number.EPSILON;
const REFINEMENTS = 5;
/** An error that the least eigenvalue bounds below this is not worth a second solve to measure. */
const HARMLESS = 1e-8;

export interface CheckedSolution {
  x: Float64Array;
  /** |b - Ax| / |b|, diagonally scaled; 0 for b = 0. It grows with the condition number even for a stable solve. */
  residual: number;
  /** An estimate of x's relative error from rounding, both in the solver and in the matrix's entries. */
  error: number;
}

export interface Softest {
  /** A unit vector that the matrix does not resist, if there is one. */
  free?: Float64Array;
  /** About the least eigenvalue, and never below it. */
  quotient: number;
}

/** How near a positive semi-definite matrix is to being singular. */
export function softestOf(matrix: SymmetricMatrix, factor: Factor): Softest {
  if (matrix.pattern.size === 0) return { quotient: 1 };
  const found =
    factor.deficient.length > 0 ? { free: pinnedMotion(matrix, factor), quotient: 0 } : softestMotion(matrix, factor);
  if (found.free) divide(found.free, Math.sqrt(dot(found.free, found.free)));
  return found;
}

export const freeMotion = (matrix: SymmetricMatrix, factor: Factor): Float64Array | undefined =>
  softestOf(matrix, factor).free;

/** Moves one pinned unknown by 1, and lets those that are not pinned follow. */
function pinnedMotion(matrix: SymmetricMatrix, factor: Factor): Float64Array {
  const moved = new Float64Array(matrix.pattern.size);
  const force = new Float64Array(moved.length);
  moved[factor.deficient[0]] = -1;
  matrix.multiply(moved, force);
  const motion = factor.solve(force);
  motion[factor.deficient[0]] = 1;
  return motion;
}

/**
 * Rounding can leave the pivot of a rotation at any size, as it grows with the square of the lever arms. The Rayleigh
 * quotient divides those out. It is taken with the matrix itself, so the factor's own rounding does not enter.
 */
function softestMotion(matrix: SymmetricMatrix, factor: Factor): Softest {
  const scale = scaleOf(matrix, factor);
  const force = seededLoad(scale);
  let quotient = 0;
  for (let iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
    const motion = factor.solve(force);
    divide(motion, motionNorm(motion, scale));
    matrix.multiply(motion, force);
    quotient = dot(motion, force);
    if (quotient <= FREE_QUOTIENT) return { free: motion, quotient };
    if (quotient > PLAINLY_REGULAR_QUOTIENT) break;
    for (let i = 0; i < force.length; i++) force[i] = motion[i] * scale[i] * scale[i];
  }
  return { quotient };
}

/** A load with no symmetry for a free motion to hide behind, the same on every run (xorshift). */
function seededLoad(scale: Float64Array): Float64Array {
  const load = new Float64Array(scale.length);
  let state = 0x2545f491;
  for (let i = 0; i < load.length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    load[i] = (scale[i] * state) / 2 ** 31;
  }
  return load;
}

/** Solves, and checks the residual; refines iteratively only when that is needed. `least` is the softest quotient, if known. */
export function solveChecked(matrix: SymmetricMatrix, factor: Factor, b: Float64Array, least = 0): CheckedSolution {
  const scale = scaleOf(matrix, factor);
  const load = forceNorm(b, scale);
  if (load === 0) return { x: new Float64Array(b.length), residual: 0, error: 0 };

  let x = factor.solve(b);
  let unbalanced = residualOf(matrix, x, b);
  let residual = forceNorm(unbalanced, scale);
  const bound = Math.max(residual / motionNorm(x, scale), Number.EPSILON) / least;
  if (bound < HARMLESS) return { x, residual: residual / load, error: bound };
  let correction = factor.solve(unbalanced);
  for (let step = 0; step < REFINEMENTS && residual > STABLE_BACKWARD_ERROR * (motionNorm(x, scale) + load); step++) {
    const refined = x.map((value, i) => value + correction[i]);
    unbalanced = residualOf(matrix, refined, b);
    if (!(forceNorm(unbalanced, scale) < residual / 2)) break;
    x = refined;
    residual = forceNorm(unbalanced, scale);
    correction = factor.solve(unbalanced);
  }

  const size = motionNorm(x, scale);
  // x = 0 under a load means that all of it fell on pinned unknowns.
  if (size === 0) return { x, residual: residual / load, error: 1 };
  // The next correction shows the solver's rounding. That of the entries shifts x's Rayleigh quotient by about ε,
  // which no residual shows. The bound by |x| |b| keeps an indefinite matrix's cancelling energies out of it.
  const fromSolver = motionNorm(correction, scale) / size;
  const quotient = factor.negativePivots > 0 ? load / size : Math.abs(dot(x, b)) / size / size;
  return { x, residual: residual / load, error: Math.max(fromSolver, Number.EPSILON / quotient) };
}

function residualOf(matrix: SymmetricMatrix, x: Float64Array, b: Float64Array): Float64Array {
  const residual = new Float64Array(b.length);
  matrix.multiply(x, residual);
  for (let i = 0; i < b.length; i++) residual[i] = b[i] - residual[i];
  return residual;
}

const scales = new WeakMap<Factor, Float64Array>();

/** The matrix is as it was when it was factorized. */
function scaleOf(matrix: SymmetricMatrix, factor: Factor): Float64Array {
  const known = scales.get(factor);
  if (known) return known;
  const scale = matrix.diagonal();
  scales.set(factor, scale);
  for (let i = 0; i < scale.length; i++) scale[i] = Math.sqrt(Math.abs(scale[i])) || 1;
  return scale;
}

/** |S x| */
function motionNorm(x: Float64Array, scale: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (x[i] * scale[i]) ** 2;
  return Math.sqrt(sum);
}

/** |S⁻¹ f| */
function forceNorm(f: Float64Array, scale: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < f.length; i++) sum += (f[i] / scale[i]) ** 2;
  return Math.sqrt(sum);
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function divide(vector: Float64Array, divisor: number): void {
  for (let i = 0; i < vector.length; i++) vector[i] /= divisor;
}
