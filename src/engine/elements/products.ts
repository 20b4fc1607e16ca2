// The small dense products of element routines. Matrices are stored row by row, and B has a row for each strain.
// Loops of four or six turns cost more than their arithmetic, so the sums over the strains are written out.

import { RESULTANTS } from "../../model/laminate.ts";

/**
 * The blend Σ weights[first + i] × (vector i) of `count` stresses or strains, written from into[at]. Component k of
 * vector i is source[from + i * step + k * lane].
 */
export function blend(
  weights: Float64Array,
  first: number,
  count: number,
  source: Float64Array,
  from: number,
  step: number,
  lane: number,
  into: Float64Array,
  at: number,
  components: number,
): void {
  let xx = 0;
  let yy = 0;
  let zz = 0;
  let xy = 0;
  let yz = 0;
  let zx = 0;
  for (let i = 0, entry = from; i < count; i++, entry += step) {
    const weight = weights[first + i];
    xx += weight * source[entry];
    yy += weight * source[entry + lane];
    zz += weight * source[entry + 2 * lane];
    xy += weight * source[entry + 3 * lane];
    if (components === 4) continue;
    yz += weight * source[entry + 4 * lane];
    zx += weight * source[entry + 5 * lane];
  }
  into[at] = xx;
  into[at + 1] = yy;
  into[at + 2] = zz;
  into[at + 3] = xy;
  if (components === 4) return;
  into[at + 4] = yz;
  into[at + 5] = zx;
}

/** Adds a multiple of one stress or strain to another. */
export function addScaled(
  factor: number,
  source: Float64Array,
  from: number,
  into: Float64Array,
  at: number,
  components: number,
): void {
  into[at] += factor * source[from];
  into[at + 1] += factor * source[from + 1];
  into[at + 2] += factor * source[from + 2];
  into[at + 3] += factor * source[from + 3];
  if (components === 4) return;
  into[at + 4] += factor * source[from + 4];
  into[at + 5] += factor * source[from + 5];
}

/** result = A x, with A of result.length rows. */
export function multiply(A: Float64Array, x: Float64Array, result: Float64Array): void {
  const columns = x.length;
  for (let i = 0; i < result.length; i++) {
    let sum = 0;
    for (let j = 0; j < columns; j++) sum += A[i * columns + j] * x[j];
    result[i] = sum;
  }
}

/** The same, where the result is a stress or a strain. */
export const tensorOf = (A: Float64Array, x: Float64Array, result: Float64Array): void =>
  result.length > 6 ? multiply(A, x, result) : blend(x, 0, x.length, A, 0, 1, x.length, result, 0, result.length);

/** f += Bᵀ σ dV. */
export function addBtS(f: Float64Array, B: Float64Array, stress: ArrayLike<number>, dV: number): void {
  const columns = f.length;
  for (let k = 0; k < stress.length; k++) {
    const force = stress[k] * dV;
    for (let j = 0; j < columns; j++) f[j] += B[k * columns + j] * force;
  }
}

/** K += Bᵀ D B dV, on and above the diagonal. */
export const addBtDB = (K: Float64Array, B: Float64Array, D: Float64Array, rows: number, dV: number): void =>
  rows === 4 ? addInPlane(K, B, D, dV) : rows === 6 ? addInSpace(K, B, D, dV) : addSparsely(K, B, D, rows, dV);

/** One DOF's resultants that are not zero, and where their rows of B start. Two spare places make up the last three. */
const [shares, starts] = [new Float64Array(RESULTANTS + 2), new Int32Array(RESULTANTS + 2)];

/** In a plate most of the strains and the resultants of any one DOF are zero. The others are added three at a time. */
function addSparsely(K: Float64Array, B: Float64Array, D: Float64Array, rows: number, dV: number): void {
  const n = (B.length / rows) | 0;
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < rows; k++) shares[k] = 0;
    for (let m = 0; m < rows; m++) {
      const part = B[m * n + i] * dV;
      if (part !== 0) for (let k = 0; k < rows; k++) shares[k] += D[k * rows + m] * part;
    }
    let count = 0;
    for (let k = 0; k < rows; k++) {
      if (shares[k] === 0) continue;
      shares[count] = shares[k];
      starts[count++] = k * n;
    }
    shares[count] = shares[count + 1] = starts[count] = starts[count + 1] = 0;
    for (let k = 0; k < count; k += 3) {
      const a = shares[k];
      const b = shares[k + 1];
      const c = shares[k + 2];
      const rowA = starts[k];
      const rowB = starts[k + 1];
      const rowC = starts[k + 2];
      for (let j = i, at = i * n + i; j < n; j++, at++) K[at] += a * B[rowA + j] + b * B[rowB + j] + c * B[rowC + j];
    }
  }
}

function addInPlane(K: Float64Array, B: Float64Array, D: Float64Array, dV: number): void {
  const n = B.length >> 2;
  for (let i = 0; i < n; i++) {
    const exx = B[i] * dV;
    const eyy = B[n + i] * dV;
    const ezz = B[2 * n + i] * dV;
    const gxy = B[3 * n + i] * dV;
    const xx = D[0] * exx + D[1] * eyy + D[2] * ezz + D[3] * gxy;
    const yy = D[4] * exx + D[5] * eyy + D[6] * ezz + D[7] * gxy;
    const zz = D[8] * exx + D[9] * eyy + D[10] * ezz + D[11] * gxy;
    const xy = D[12] * exx + D[13] * eyy + D[14] * ezz + D[15] * gxy;
    for (let j = i, at = i * n + i; j < n; j++, at++)
      K[at] += xx * B[j] + yy * B[n + j] + zz * B[2 * n + j] + xy * B[3 * n + j];
  }
}

const [strain, stress] = [new Float64Array(6), new Float64Array(6)];

function addInSpace(K: Float64Array, B: Float64Array, D: Float64Array, dV: number): void {
  const n = (B.length / 6) | 0;
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < 6; k++) strain[k] = B[k * n + i] * dV;
    tensorOf(D, strain, stress);
    const xx = stress[0];
    const yy = stress[1];
    const zz = stress[2];
    const xy = stress[3];
    const yz = stress[4];
    const zx = stress[5];
    for (let j = i, at = i * n + i; j < n; j++, at++)
      K[at] +=
        xx * B[j] + yy * B[n + j] + zz * B[2 * n + j] + xy * B[3 * n + j] + yz * B[4 * n + j] + zx * B[5 * n + j];
  }
}

/** Copies the upper triangle to the lower. */
export function mirror(K: Float64Array, size: number): void {
  for (let i = 1; i < size; i++) for (let j = 0; j < i; j++) K[i * size + j] = K[j * size + i];
}

/** Writes H, whose row k blends the k-th displacement of each node by its shape function. */
export function spread(N: ArrayLike<number>, dimension: number, H: Float64Array): void {
  const columns = H.length / dimension;
  for (let a = 0; a < N.length; a++) for (let k = 0; k < dimension; k++) H[k * columns + dimension * a + k] = N[a];
}
