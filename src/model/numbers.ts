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
export const formatPoint = (at: Vec): string => `(${at.map((part) => tidy(part, 6)).join(", ")})`;

/** A computed number as it is best stored: a short one if that differs only by rounding, else every digit. */
export function shorten(value: number): number {
  const short = tidy(value, 10);
  return Math.abs(short - value) <= 2e-14 * Math.abs(value) ? short : value;
}

/** The least of 1, 2 or 5 times a power of ten that is no less than `value`. */
export function roundStep(value: number, steps: number[] = [1, 2, 5]): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return tidy(decade * (steps.find((step) => step * decade >= value * (1 - 1e-9)) ?? 10));
}

export const roundTo = (value: number, step: number): number => tidy(Math.round(value / step) * step, 14);

/** A round number on a scale, with no trailing zeros. It has an exponent if the scale's `largest` has. */
export function formatTick(value: number, largest = value): string {
  const round = tidy(value, 10);
  const size = Math.abs(tidy(largest, 10));
  const isExtreme = round !== 0 && (size >= 1e6 || size < 1e-3);
  return isExtreme ? round.toExponential().replace("e+", "e") : String(round);
}

/** A share as a percentage, to two digits. */
export const formatPercent = (share: number): string => `${formatTick(tidy(100 * share, 2))} %`;
