import { roundStep, tidy } from "../../../model/numbers.ts";

export interface Axis {
  /** Where a value lies, from 0 to 1. Not finite if the axis has no place for it. */
  share(value: number | null): number;
  ticks: number[];
}

const from = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** An axis that holds the values, with about `room` ticks at most. */
export function axisFor(values: (number | null)[], isLog: boolean, room: number, margin = 0): Axis {
  const place = (value: number | null): number => (value === null ? Number.NaN : isLog ? Math.log10(value) : value);
  const places = values.map(place).filter(Number.isFinite);
  const [least, most] = [Math.min, Math.max].map((end) => places.reduce((a, b) => end(a, b), places[0] ?? 0));
  const size = Math.max(Math.abs(least), Math.abs(most));
  const pad = most - least > 1e-9 * size ? margin * (most - least) : size / 10 || 1;
  const [min, max] = [least - pad, most + pad];
  const share = (value: number | null): number => (place(value) - min) / (max - min);
  const multiples = (low: number, high: number, step: number): number[] =>
    from(Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)).map((k) => tidy(k * step));
  const even = (low: number, high: number): number[] => multiples(low, high, roundStep((high - low) / room));
  if (!isLog) return { share, ticks: even(min, max) };
  if (max - min < 0.8) return { share, ticks: even(10 ** min, 10 ** max) };
  if (max - min > room / 2)
    return { share, ticks: multiples(min, max, Math.ceil((max - min) / room)).map((power) => tidy(10 ** power)) };
  const ticks = from(Math.floor(min), Math.floor(max)).flatMap((power) => [1, 3].map((k) => tidy(k * 10 ** power)));
  return { share, ticks: ticks.filter((tick) => Math.abs(share(tick) - 0.5) <= 0.5 + 1e-9) };
}
