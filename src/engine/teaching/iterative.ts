import { type Compressed, diagonalOf, dot, relativeResidual, rowTimes } from "./compressed.ts";

/** Improves x in place, once a call. It starts from x = 0. */
export type Method = (K: Compressed, f: Float64Array, x: Float64Array) => () => void;
/** Gives M⁻¹ r, for some M that is like K and cheap to solve with. */
export type Preconditioner = (K: Compressed) => (r: Float64Array) => Float64Array;

/** x += α (f - K x). α is one over the largest row sum, which bounds K's eigenvalues, so it always converges. */
export const richardson: Method = (K, f, x) => {
  let bound = 0;
  for (let j = 0; j < K.size; j++) {
    const sum = K.values.subarray(K.start[j], K.start[j + 1]).reduce((total, value) => total + Math.abs(value), 0);
    bound = Math.max(bound, sum);
  }
  return () => x.set(x.map((value, i) => value + (f[i] - rowTimes(K, i, x)) / bound));
};

/** Gauss-Seidel is ω = 1. */
export const overRelaxation =
  (omega: number): Method =>
  (K, f, x) => {
    const diagonal = diagonalOf(K);
    return () => {
      for (let i = 0; i < K.size; i++) x[i] += (omega * (f[i] - rowTimes(K, i, x))) / diagonal[i];
    };
  };

export const byDiagonal: Preconditioner = (K) => {
  const diagonal = diagonalOf(K);
  return (r) => r.map((value, i) => value / diagonal[i]);
};

/** A Gauss-Seidel sweep down and one back up, which keeps M symmetric. */
export const bySweeps: Preconditioner = (K) => {
  const diagonal = diagonalOf(K);
  return (r) => {
    const z = new Float64Array(K.size);
    for (let i = 0; i < K.size; i++) z[i] += (r[i] - rowTimes(K, i, z)) / diagonal[i];
    for (let i = K.size - 1; i >= 0; i--) z[i] += (r[i] - rowTimes(K, i, z)) / diagonal[i];
    return z;
  };
};

export const conjugateGradients =
  (preconditioner: Preconditioner = () => (r) => r): Method =>
  (K, f, x) => {
    const precondition = preconditioner(K);
    const r = f.slice();
    const [p, Kp] = [new Float64Array(K.size), new Float64Array(K.size)];
    let previous = Infinity;
    return () => {
      const z = precondition(r);
      const rz = dot(r, z);
      if (rz === 0) return;
      for (let i = 0; i < K.size; i++) p[i] = z[i] + (rz / previous) * p[i];
      for (let i = 0; i < K.size; i++) Kp[i] = rowTimes(K, i, p);
      const alpha = rz / dot(p, Kp);
      for (let i = 0; i < K.size; i++) {
        x[i] += alpha * p[i];
        r[i] -= alpha * Kp[i];
      }
      previous = rz;
    };
  };

/** The residuals are the true ones, |f - K x| / |f|, from before the first iteration. */
export function iterate(
  method: Method,
  K: Compressed,
  f: Float64Array,
  most: number,
  tolerance: number,
): { x: Float64Array; residuals: number[] } {
  const x = new Float64Array(K.size);
  const step = method(K, f, x);
  const residuals = [relativeResidual(K, x, f)];
  while (residuals.length <= most && residuals[residuals.length - 1] > tolerance) {
    step();
    residuals.push(relativeResidual(K, x, f));
  }
  return { x, residuals };
}
