// What a load's function of time asks of the steps.
import { attempt } from "../../../model/finding.ts";

export type Signal = (time: number) => number;

/** A pulse that is shorter than the duration over this may go unseen. */
const SAMPLES = 20_000;
/** A change of this share of the range between two samples is a jump. */
const JUMP = 0.02;

const rangeOf = (values: Float64Array): number =>
  values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));

/** A signal over a duration. */
export class Scan {
  /** How often it crosses its whole range: twice for each cycle, or pulse. */
  readonly swings: number;
  /** When it is furthest from zero. */
  readonly peakTime: number;
  private readonly range: number;
  private readonly spacing: number;
  private readonly values: Float64Array;
  /** Its integral up to each sample. */
  private readonly areas: Float64Array;

  constructor(
    private readonly signal: Signal,
    private readonly duration: number,
  ) {
    this.spacing = duration / SAMPLES;
    const values = Float64Array.from({ length: SAMPLES + 1 }, (_, i) => signal(i * this.spacing));
    this.values = values;
    this.range = rangeOf(values);
    this.areas = new Float64Array(SAMPLES + 1);
    let [travel, peak] = [0, 0];
    for (let i = 1; i <= SAMPLES; i++) {
      travel += Math.abs(values[i] - values[i - 1]);
      if (Math.abs(values[i]) > Math.abs(values[peak])) peak = i;
    }
    this.swings = this.range > 0 ? travel / this.range : 0;
    this.peakTime = peak * this.spacing;
    for (let i = 1; i <= SAMPLES; i++)
      this.areas[i] = this.areas[i - 1] + this.area((i - 1) * this.spacing, i * this.spacing, values[i - 1], values[i]);
  }

  /** Its value; but in a step that has a jump or a short pulse, its mean, so that the step has the true impulse. */
  sampled(time: number, step: number): number {
    const value = this.signal(time);
    const [from, to] = [Math.max(0, time - step / 2), Math.min(this.duration, time + step / 2)];
    if (this.range === 0 || to - from < step / 4) return value;
    const mean = (this.areaUpTo(to) - this.areaUpTo(from)) / (to - from);
    const smooth = (this.signal(from) + 4 * this.signal((from + to) / 2) + this.signal(to)) / 6;
    // Simpson's rule gives the mean of anything that is smooth.
    return Math.abs(mean - smooth) > 1e-4 * this.range ? mean : value;
  }

  private areaUpTo(time: number): number {
    const i = Math.min(SAMPLES, Math.floor(time / this.spacing));
    return this.areas[i] + this.area(i * this.spacing, time, this.values[i], this.signal(time));
  }

  /** The trapezoidal rule, which closes in on a jump. */
  private area(from: number, to: number, first: number, last: number): number {
    if (Math.abs(last - first) <= JUMP * this.range || this.range === 0 || to - from < 1e-6 * this.spacing)
      return ((first + last) * (to - from)) / 2;
    const middle = (from + to) / 2;
    const value = this.signal(middle);
    return this.area(from, middle, first, value) + this.area(middle, to, value, last);
  }
}

/** Long enough to see a signal out, and four periods of ringing; or if it never ends, ten periods and two of its own. */
export function durationFor(signal: Signal, period: number): number {
  const times = Array.from({ length: 2001 }, (_, i) => period * 10 ** (i / 200 - 6));
  const values = attempt(() => Float64Array.from(times, signal));
  if (!values) return 4 * period;
  const range = rangeOf(values);
  const settled = times[values.findLastIndex((value) => Math.abs(value - values[2000]) > 1e-3 * range)] ?? 0;
  if (settled < 1000 * period) return settled + 4 * period;
  const turn = values.findIndex((value, i) => (value - values[i - 1]) * (values[i + 1] - value) < 0);
  return Math.max(10 * period, 8 * (times[turn] ?? 0));
}
