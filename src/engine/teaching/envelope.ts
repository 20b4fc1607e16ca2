// Dense, band and skyline solvers are one algorithm, K = L D Lᵀ column by column. They differ in where a column starts.
import { ModelError } from "../../model/finding.ts";
import type { Compressed } from "./compressed.ts";
import { diagonalAddresses, halfBandOf } from "./profile.ts";

export interface Solved {
  x: Float64Array;
  /** The numbers that the factor took, and the multiply-adds that made it. */
  stored: number;
  operations: number;
}

export function checkPivot(pivot: number, equation: number): void {
  if (!(pivot > 0)) throw new ModelError(`The pivot of equation ${equation + 1} is not positive: K is singular.`);
}

/** The first row that each scheme keeps of each column. */
export function envelopesOf({ size, start, rows }: Compressed): Record<"dense" | "band" | "skyline", Int32Array> {
  const skyline = Int32Array.from({ length: size }, (_, j) =>
    start[j + 1] > start[j] ? Math.min(j, rows[start[j]]) : j,
  );
  const halfBand = halfBandOf(skyline);
  return { dense: new Int32Array(size), band: skyline.map((_, j) => Math.max(0, j + 1 - halfBand)), skyline };
}

export function solveInEnvelope(K: Compressed, f: Float64Array, first: Int32Array): Solved {
  const { size } = K;
  const diagonal = diagonalAddresses(first);
  // Entry (i, j) is at base[j] + i.
  const base = Int32Array.from(diagonal, (address, j) => address - j);
  const a = new Float64Array((diagonal.at(-1) ?? -1) + 1);
  for (let j = 0; j < size; j++)
    for (let k = K.start[j]; k < K.start[j + 1] && K.rows[k] <= j; k++) a[base[j] + K.rows[k]] = K.values[k];

  let operations = 0;
  for (let j = 0; j < size; j++) {
    const own = base[j];
    for (let i = first[j]; i < j; i++) {
      const other = base[i];
      const top = Math.max(first[i], first[j]);
      let sum = 0;
      for (let k = top; k < i; k++) sum += a[other + k] * a[own + k];
      a[own + i] -= sum;
      operations += i - top;
    }
    for (let i = first[j]; i < j; i++, operations++) {
      const multiplier = a[own + i] / a[diagonal[i]];
      a[own + j] -= multiplier * a[own + i];
      a[own + i] = multiplier;
    }
    checkPivot(a[own + j], j);
  }

  const x = f.slice();
  for (let j = 0; j < size; j++) for (let i = first[j]; i < j; i++) x[j] -= a[base[j] + i] * x[i];
  for (let j = 0; j < size; j++) x[j] /= a[diagonal[j]];
  for (let j = size - 1; j > 0; j--) for (let i = first[j]; i < j; i++) x[i] -= a[base[j] + i] * x[j];
  return { x, stored: a.length, operations };
}
