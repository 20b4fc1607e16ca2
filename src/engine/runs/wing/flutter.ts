// The k-method. At each reduced frequency, the eigenvalues λ of K⁻¹ (M + ρ b² Q / 2k²) are (1 + ig) / ω²: the wing would
// swing steadily at the speed ωb / k if its structure had the damping g. It flutters where it needs more than it has.
import { type AirForces, reducedFrequencies } from "./air-forces.ts";
import { type Complex, type ComplexArray, scaled } from "./complex.ts";
import { eigenvaluesOf, eigenvectorOf } from "./eigenvalues.ts";
import type { Wing } from "./wing.ts";

const STEPS = 140;
const HALVINGS = 24;
/** A mode that the air hardly feels, such as one in the wing's plane, has a g of about 0, and of either sign. */
const FAINT = 1e-3;

export interface Swing {
  k: number;
  speed: number;
  /** In Hz. */
  frequency: number;
  g: number;
}

export interface Flutter extends Swing {
  /** Its branch, from 0. */
  branch: number;
  /** It was unstable already at the highest k that the lattice resolves, so flutter starts below this speed. */
  isBound: boolean;
  /** Each mode's part in it. The squares of their sizes go as their strain energies. */
  parts: ComplexArray;
}

export interface Stability {
  /** One for each mode, by falling k. There is no swing where ω² would be negative. */
  branches: (Swing | undefined)[][];
  flutter?: Flutter;
}

const gap = (a: Complex, b: Complex): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** The values in the order of those that were expected, the closest pairs first. */
function matched(expected: Complex[], values: Complex[]): Complex[] {
  const pairs = expected.flatMap((near, i) =>
    values.map((value, j) => ({ i, j, miss: gap(near, value) / gap(value, [0, 0]) })),
  );
  const [ordered, taken]: [Complex[], Set<number>] = [[], new Set()];
  for (const { i, j } of pairs.sort((a, b) => a.miss - b.miss)) {
    if (ordered[i] || taken.has(j)) continue;
    ordered[i] = values[j];
    taken.add(j);
  }
  return ordered;
}

const between = (a: Complex, b: Complex, t: number): Complex => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];

/** `omegas` are those of the modes, which have unit mass. */
export function stabilityOf({ lattice, density, damping }: Wing, omegas: number[], forces: AirForces): Stability {
  const [b, n] = [lattice.rootChord / 2, omegas.length];
  // Ω⁻¹ (I + ρ b² Q / 2k²) Ω⁻¹ has the same eigenvalues, and is better balanced.
  const matrixAt = (k: number): ComplexArray => {
    const { re, im } = scaled(forces.at(k), [(density * b * b) / (2 * k * k), 0]);
    for (let i = 0; i < n; i++) re[i * n + i] += 1;
    const balanced = (entry: number, at: number): number => entry / (omegas[Math.floor(at / n)] * omegas[at % n]);
    return { re: re.map(balanced), im: im.map(balanced) };
  };
  const swingOf = (k: number, [re, im]: Complex): Swing | undefined =>
    re > 0
      ? { k, speed: b / (k * Math.sqrt(re)), frequency: 1 / (2 * Math.PI * Math.sqrt(re)), g: im / re }
      : undefined;
  const excess = ([re, im]: Complex): number => im - damping * re;

  const ks = reducedFrequencies(lattice, STEPS);
  const steps: Complex[][] = [];
  for (const k of ks) {
    const [values, last, before = last] = [eigenvaluesOf(matrixAt(k)), steps.at(-1), steps.at(-2)];
    const expected = last && before && last.map((value, j) => between(before[j], value, 2));
    steps.push(expected ? matched(expected, values) : values.sort((p, q) => q[0] - p[0]));
  }
  const branches = omegas.map((_, j) => ks.map((k, i) => swingOf(k, steps[i][j])));

  /** Where a branch turns unstable, between step i and the one before. */
  const onset = (i: number, j: number): [k: number, value: Complex] => {
    if (i === 0) return [ks[0], steps[0][j]];
    const ends: [number, Complex][] = [i - 1, i].map((step) => [ks[step], steps[step][j]]);
    for (let halving = 0; halving < HALVINGS; halving++) {
      const [k, near] = [(ends[0][0] + ends[1][0]) / 2, between(ends[0][1], ends[1][1], 0.5)];
      const [value] = eigenvaluesOf(matrixAt(k)).sort((p, q) => gap(p, near) - gap(q, near));
      ends[Number(excess(value) > 0)] = [k, value];
    }
    return ends[1];
  };
  const onsets = branches.flatMap((swings, branch) =>
    ks.flatMap((_, i) => {
      const isUnstable = (step: number): boolean => step >= 0 && step < STEPS && excess(steps[step][branch]) > 0;
      if (!isUnstable(i) || isUnstable(i - 1)) return [];
      let most = 0;
      for (let step = i; isUnstable(step); step++) most = Math.max(most, swings[step]?.g ?? 0);
      if (most < damping + FAINT) return [];
      const [k, value] = onset(i, branch);
      const swing = swingOf(k, value);
      return swing ? [{ swing, value, branch, isBound: i === 0 }] : [];
    }),
  );
  const [first] = onsets.sort((p, q) => p.swing.speed - q.swing.speed);
  if (!first) return { branches };
  const { swing, value, branch, isBound } = first;
  return { branches, flutter: { ...swing, branch, isBound, parts: eigenvectorOf(matrixAt(swing.k), value) } };
}
