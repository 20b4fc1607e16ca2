// The Fourier series of what is given round one circle.
import { MOST_HARMONICS } from "../../../model/analyses/fourier.ts";
import { spanOf } from "../../elements/kinematics/harmonic.ts";
import type { Wave } from "./waves.ts";

/** Writes a value's parts at an angle, in cylindrical axes. */
export type Signal = (angle: number, parts: Float64Array) => void;

/** f = Σ a cos nθ + b sin nθ, for each of `width` parts. */
export interface Series {
  width: number;
  /** a and b of part k, from 2 (n width + k). It stops where the rest are zero. */
  terms: number[];
  /** ∫ |f|² dθ of what lies beyond the most harmonics that can be kept. */
  beyond: number;
}

const TURN = 2 * Math.PI;
/** What does not use the angle has no harmonic above 2 in cylindrical axes. Anything else is read at each degree. */
const [FEW, MANY] = [8, 360];
const [COS, SIN] = [Math.cos, Math.sin].map((wave) =>
  Float64Array.from({ length: 2 * MANY }, (_, i) => wave((i * Math.PI) / MANY)),
);
/** Shares of the largest value: below the first a coefficient is rounding, and below the second a step is not looked for. */
const [NOISE, LEAST_STEP] = [1e-10, 2e-3];

interface Step {
  part: number;
  angle: number;
  before: number;
  after: number;
  /** Half way between the samples on its two sides. */
  middle: number;
}

/** Finds by bisection where a part jumps between two samples. */
function stepsOf(signal: Signal, samples: Float64Array[], least: number): Step[] {
  const parts = new Float64Array(samples.length);
  const steps: Step[] = [];
  for (const [part, f] of samples.entries()) {
    const rise = (i: number): number => f[(i + 1) % MANY] - f[i % MANY];
    for (let i = 0; i < MANY; i++) {
      if (Math.max(Math.abs(rise(i) - rise(i + 1)), Math.abs(rise(i) - rise(i + MANY - 1))) < least) continue;
      const middle = ((i + 1) * TURN) / MANY;
      let [from, to, before, after] = [middle - Math.PI / MANY, middle + Math.PI / MANY, f[i], f[(i + 1) % MANY]];
      while (to - from > 1e-13 && Math.abs(after - before) > least) {
        const angle = (from + to) / 2;
        signal(angle, parts);
        if (Math.abs(parts[part] - before) > Math.abs(after - parts[part])) [to, after] = [angle, parts[part]];
        else [from, before] = [angle, parts[part]];
      }
      if (Math.abs(after - before) > least) steps.push({ part, angle: from, before, after, middle });
    }
  }
  return steps;
}

/**
 * The trapezium rule, which is exact for a finite series and poor at a step. So each step is taken out as a sawtooth,
 * Σ sin n(θ - θ0) / nπ, whose coefficients are known.
 */
export function seriesOf(signal: Signal, width: number, varies: boolean): Series {
  const count = varies ? MANY : FEW;
  const [h, parts] = [TURN / count, new Float64Array(width)];
  const samples = Array.from(parts, () => new Float64Array(count));
  let [largest, whole] = [0, 0];
  for (let i = 0; i < count; i++) {
    signal((i + 0.5) * h, parts);
    for (let k = 0; k < width; k++) {
      samples[k][i] = parts[k];
      largest = Math.max(largest, Math.abs(parts[k]));
      whole += parts[k] ** 2 * h;
    }
  }
  const steps = varies && largest > 0 ? stepsOf(signal, samples, LEAST_STEP * largest) : [];
  for (const { part, angle, before, after, middle } of steps) {
    whole += (middle - angle) * (after ** 2 - before ** 2);
    for (let i = 0; i < count; i++)
      samples[part][i] -= (after - before) * (0.5 - (((i + 0.5) * h - angle + 2 * TURN) % TURN) / TURN);
  }
  const terms: number[] = [];
  let rest = whole;
  for (let n = 0; n <= (varies ? MOST_HARMONICS : 2); n++) {
    if (steps.length === 0 && rest <= 1e-13 * whole) return { width, terms, beyond: 0 };
    for (const [k, f] of samples.entries()) {
      let [a, b] = [0, 0];
      for (let i = 0, stride = (n * MANY) / count; i < count; i++) {
        const phase = (stride * (2 * i + 1)) % (2 * MANY);
        a += f[i] * COS[phase];
        b += f[i] * SIN[phase];
      }
      [a, b] = [(a * h) / spanOf(n), (b * h) / spanOf(n)];
      for (const { part, angle, before, after } of steps) {
        if (part !== k || n === 0) continue;
        a -= ((after - before) * Math.sin(n * angle)) / (n * Math.PI);
        b += ((after - before) * Math.cos(n * angle)) / (n * Math.PI);
      }
      rest -= spanOf(n) * (a * a + b * b);
      terms.push(Math.abs(a) > NOISE * largest ? a : 0, Math.abs(b) > NOISE * largest ? b : 0);
    }
  }
  return { width, terms, beyond: rest > 1e-13 * whole ? rest : 0 };
}

/** Of a value that is all at one angle: Dirac's delta, which has every harmonic alike. */
export function spikeOf(signal: Signal, width: number, angle: number): Series {
  const parts = new Float64Array(width);
  signal(angle, parts);
  const least = NOISE * Math.hypot(...parts);
  const terms = Array.from({ length: MOST_HARMONICS + 1 }, (_, n) =>
    [...parts]
      .flatMap((part) => [part * Math.cos(n * angle), part * Math.sin(n * angle)])
      .map((term) => (Math.abs(term) > least ? term / spanOf(n) : 0)),
  );
  return { width, terms: terms.flat(), beyond: 0 };
}

/** How much of a wave a part holds. An `odd` part is a tangential one, or a shear that has that direction. */
export function amplitudeOf({ width, terms }: Series, part: number, { n, symmetric }: Wave, odd: boolean): number {
  const at = 2 * (n * width + part);
  if (at >= terms.length) return 0;
  return symmetric ? terms[at + Number(odd)] : odd ? -terms[at] : terms[at + 1];
}

/** A part at an angle, with the harmonics up to `highest`. */
export function sumAt({ width, terms }: Series, part: number, highest: number, angle: number): number {
  let sum = 0;
  for (let n = 0, at = 2 * part; n <= highest && at < terms.length; n++, at += 2 * width)
    sum += terms[at] * Math.cos(n * angle) + terms[at + 1] * Math.sin(n * angle);
  return sum;
}

/** A circle on which something is given, and the length, area or volume that it stands for in each radian. */
export interface Circle {
  weight: number;
  signal: Signal;
  series: Series;
}

/** ∫ |f|² over all the circles: in each harmonic, and beyond the last. */
export function spectrumOf(circles: Circle[]): { powers: Float64Array; beyond: number } {
  const powers = new Float64Array(MOST_HARMONICS + 1);
  let beyond = 0;
  for (const { weight, series } of circles) {
    beyond += weight * series.beyond;
    for (let at = 0; at < series.terms.length; at++) {
      const n = Math.floor(at / (2 * series.width));
      powers[n] += weight * spanOf(n) * series.terms[at] ** 2;
    }
  }
  return { powers, beyond };
}
