// What every nonlinear material has in common. Stresses and strains are listed as in elastic.ts.
import type { Material } from "../../model/resolve/materials.ts";

/** A trial state that has no answer, such as a cell turned inside out. The step is cut. */
export class Inadmissible extends Error {}

/** What a point remembers: its six plastic strains, and then the equivalent plastic strain. */
export const [EQUIVALENT, HISTORY_SIZE] = [6, 7];

/** What a law reads and writes at one point. */
export class MaterialPoint {
  readonly strain: Float64Array;
  readonly stress: Float64Array;
  /** The consistent tangent dσ/dε. */
  readonly D: Float64Array;
  /** Its history at the start of the step, and at the end. */
  readonly before = new Float64Array(HISTORY_SIZE);
  readonly after = new Float64Array(HISTORY_SIZE);
  dt = 0;

  constructor(components: number) {
    this.strain = new Float64Array(components);
    this.stress = new Float64Array(components);
    this.D = new Float64Array(components ** 2);
  }
}

/** Fills in `stress`, `D` and `after`. */
export type Law = (point: MaterialPoint) => void;

export const moduliOf = ({ E, nu }: Material): { G: number; K: number } => ({
  G: E / (2 * (1 + nu)),
  K: E / (3 * (1 - 2 * nu)),
});

/** The deviator, as a matrix from strains with engineering shear to tensor components. */
export const deviator = (i: number, j: number): number =>
  i < 3 && j < 3 ? Number(i === j) - 1 / 3 : Number(i === j) / 2;

/** The root of a rising function, by Newton's method kept within a bracket. `at` gives the value and the slope. */
export function rootOf(at: (x: number) => [number, number], start: number, scale: number, least = -Infinity): number {
  let [x, low, high, last] = [start, least, Infinity, Infinity];
  for (let iteration = 0; iteration < 200; iteration++) {
    const [value, slope] = at(x);
    const step = -value / slope;
    const tolerance = 1e-14 * (scale + Math.abs(x));
    if (value === 0 || Math.abs(step) <= tolerance || high - low <= tolerance) return x;
    if (value > 0) high = x;
    else low = x;
    const isSlow = Math.abs(step) > last / 2 && high - low < Infinity;
    const next = x + step > low && x + step < high && !isSlow ? x + step : (low + high) / 2;
    if (!Number.isFinite(next)) break;
    [x, last] = [next, Math.abs(next - x)];
  }
  throw new Inadmissible("a material found no stress for its strain");
}

/**
 * A law with no stress in some directions, whose common strain it finds and writes: zz in a sheet, yy and zz in a bar.
 * The tangent is condensed to match (de Souza Neto, Perić and Owen 2008, section 9.2).
 */
export function unstressed(law: Law, free: number[]): Law {
  const column = new Float64Array(6);
  return (point) => {
    const { strain, stress, D } = point;
    const n = strain.length;
    const sum = (of: (k: number) => number): number => free.reduce((total, k) => total + of(k), 0);
    for (const k of free) strain[k] = 0;
    const scale = Math.hypot(...strain, ...point.before);
    const balance = (lateral: number): [number, number] => {
      for (const k of free) strain[k] = lateral;
      law(point);
      for (let i = 0; i < n; i++) column[i] = sum((k) => D[i * n + k]);
      return [sum((k) => stress[k]), sum((k) => column[k])];
    };
    rootOf(balance, -(strain[0] + strain[1]) / free.length, scale);
    const pivot = sum((k) => column[k]);
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) D[i * n + j] -= (column[i] * column[j]) / pivot;
    for (const k of free) stress[k] = 0;
  };
}
