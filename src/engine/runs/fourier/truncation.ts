// What is lost by stopping the series, and where to stop it.
import { MOST_HARMONICS } from "../../../model/analyses/fourier.ts";
import type { Harmonics, Term } from "./harmonics.ts";
import type { Source } from "./sources.ts";

export interface Truncation {
  /** The highest harmonic that is kept. */
  highest: number;
  terms: Term[];
  /** Estimates of what is left out, as shares of the whole: in the energy norm, and of the largest displacement. */
  energy: number;
  displacement: number;
  /** Nothing is left out. */
  complete: boolean;
}

/** Left to itself, it keeps the first of these numbers of loaded harmonics that brings both errors below the target. */
const COUNTS = [4, 6, 8, 12, 16, 24, 32];
const TARGET = 0.01;
/** Loads that have no more harmonics than this keep them all. */
const FEW = 12;
/** How many of a load's harmonics past the last are solved, to judge the rest by. */
const AHEAD = 3;

const ALL = Array.from({ length: MOST_HARMONICS + 1 }, (_, n) => n);
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const loadedIn = (sources: Source[]): number[] => ALL.filter((n) => sources.some(({ powers }) => powers[n] > 0));

/** The strain energy, unless it is the rounding of a motion that is free of stress. */
export function energyOf({ recovery }: Term): number {
  const { energy, volume } = recovery.estimate;
  const modulus = Math.min(...recovery.discretization.elements.map(({ section }) => section.material.E));
  return energy > (volume * recovery.floor("mises") ** 2) / modulus ? energy : 0;
}

/** ‖f - its series‖ / ‖f‖, in the L2 norm over all that it acts on. A load at one angle has no such norm. */
export function loadError({ powers, beyond, concentrated }: Source, highest: number): number | null {
  const lost = sum([...powers.subarray(highest + 1), beyond]);
  return concentrated ? null : lost && Math.sqrt(lost / sum([...powers, beyond]));
}

/**
 * Harmonics are orthogonal, so the energy of the error is that of those left out. The next few of each load are solved,
 * with its strongest, and the load's spectrum says how much more there is.
 */
export function truncatedAt(harmonics: Harmonics, highest: number): Truncation {
  const { sources } = harmonics;
  const termsOf = (numbers: number[]): Term[] => numbers.flatMap((n) => harmonics.termsOf(n));
  const terms = termsOf(loadedIn(sources).filter((n) => n <= highest));
  const tails = sources.map((source) => {
    const { powers, beyond, growth } = source;
    const left = loadedIn([source]).filter((n) => n > highest);
    const weight = (n: number): number => powers[n] * n ** growth;
    const ahead = [...left.slice(0, AHEAD), ...left.toSorted((a, b) => weight(b) - weight(a)).slice(0, 1)];
    return { left, ahead, weight, far: beyond * MOST_HARMONICS ** growth };
  });
  const solved = new Set(tails.flatMap(({ ahead }) => ahead));
  // Each harmonic that is solved stands for as many more as the load with the longest tail there has.
  const standsFor = (n: number): number =>
    Math.max(
      ...tails.map(({ left, weight, far }) =>
        weight(n) > 0 ? (sum(left.map(weight)) + far) / sum(left.filter((m) => solved.has(m)).map(weight)) : 1,
      ),
    );
  const ahead = termsOf([...solved]);
  const share = (size: (term: Term) => number, power: number): number => {
    const lost = sum(ahead.map((term) => size(term) * standsFor(term.n) ** power));
    return lost && lost / (lost + sum(terms.map(size)));
  };
  // What is past the last harmonic that can be solved is judged by the load alone.
  const unsolved = sources.map((source, i) => (tails[i].left.length > 0 ? 0 : (loadError(source, highest) ?? 0)));
  return {
    highest,
    terms,
    energy: Math.max(Math.sqrt(share(energyOf, 1)), ...unsolved),
    displacement: share(({ reach }) => reach, 1),
    complete: solved.size === 0 && sources.every(({ beyond, concentrated }) => beyond === 0 && !concentrated),
  };
}

export function truncatedToTarget(harmonics: Harmonics): Truncation {
  const loaded = loadedIn(harmonics.sources);
  const keeping = (count: number): Truncation => truncatedAt(harmonics, loaded.slice(0, count).at(-1) ?? 0);
  if (loaded.length <= FEW) return keeping(FEW);
  const isEnough = (count: number): boolean => {
    const { energy, displacement } = keeping(count);
    return Math.max(energy, displacement) <= TARGET;
  };
  return keeping(COUNTS.find(isEnough) ?? Math.max(...COUNTS));
}
