export type Entry = [row: number, column: number, value: number];

/** Compressed sparse columns: column j has rows[start[j]..start[j+1]), ascending. */
export interface Compressed {
  size: number;
  start: Int32Array;
  rows: Int32Array;
  values: Float64Array;
}

/** Entries in one place are added, as in assembly. */
export function compress(size: number, entries: Iterable<Entry>): Compressed {
  const columns = Array.from({ length: size }, () => new Map<number, number>());
  for (const [row, column, value] of entries) columns[column].set(row, (columns[column].get(row) ?? 0) + value);
  const start = new Int32Array(size + 1);
  for (const [j, column] of columns.entries()) start[j + 1] = start[j] + column.size;
  const sorted = columns.flatMap((column) => [...column].sort((a, b) => a[0] - b[0]));
  return {
    size,
    start,
    rows: Int32Array.from(sorted, ([row]) => row),
    values: Float64Array.from(sorted, ([, value]) => value),
  };
}

/** Row i of K x, for a symmetric K with both triangles stored. */
export function rowTimes({ start, rows, values }: Compressed, i: number, x: Float64Array): number {
  let sum = 0;
  for (let k = start[i]; k < start[i + 1]; k++) sum += values[k] * x[rows[k]];
  return sum;
}

export function diagonalOf({ size, start, rows, values }: Compressed): Float64Array {
  const diagonal = new Float64Array(size);
  for (let j = 0; j < size; j++)
    for (let k = start[j]; k < start[j + 1]; k++) if (rows[k] === j) diagonal[j] = values[k];
  return diagonal;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** |f - K x| / |f|; with no load, |K x|. */
export function relativeResidual(K: Compressed, x: Float64Array, f: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < K.size; i++) sum += (f[i] - rowTimes(K, i, x)) ** 2;
  return Math.sqrt(sum / (dot(f, f) || 1));
}
