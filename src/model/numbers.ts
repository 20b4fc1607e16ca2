import type { Vec } from "./geometry/vector.ts";

/** A number to four significant digits, with an exponent only when it is very large or very small. */
export function formatNumber(value: number, digits = 4): string {
  if (value === 0 || !Number.isFinite(value)) return String(value === 0 ? 0 : value);
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size >= 1e6 || size < 1e-3) return rounded.toExponential(digits - 1).replace("e+", "e");
  return size >= 10 ** digits ? String(rounded) : rounded.toPrecision(digits);
}

/** A number without the last digits' rounding noise: 0.30000000000000004 becomes 0.3. */
export const tidy = (value: number, digits = 12): number => Number(value.toPrecision(digits)) + 0;

export const formatCount = (count: number): string => Math.round(count).toLocaleString("en-US");

/** A place, for messages. */
export const formatPoint = ([x, y]: Vec): string => `(${tidy(x, 6)}, ${tidy(y, 6)})`;
