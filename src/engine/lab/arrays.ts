import { type Vec, vectorOf } from "../../model/geometry/vector.ts";

export const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);
export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const inner = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[k];
  return total;
};
export const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const asVec = (parts: number[]): Vec => vectorOf(parts.length, (k) => parts[k]);
export const centreOf = (places: Vec[]): Vec =>
  vectorOf(places[0].length, (k) => sum(places.map((place) => place[k])) / places.length);

export const rowsOf = (flat: Float64Array, columns: number): number[][] =>
  range(flat.length / columns).map((i) => [...flat.subarray(i * columns, (i + 1) * columns)]);

/** With zeros in place of rounding noise. */
export function cleaned(rows: number[][]): number[][] {
  const noise = 1e-12 * largest(rows.flat());
  return rows.map((row) => row.map((value) => (Math.abs(value) <= noise ? 0 : value)));
}

export const subscript = (count: number): string =>
  String(count).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
