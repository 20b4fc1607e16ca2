// The motion under loads F cos Ωt, once the start has died away.
import { FIELDS, type FieldName } from "../../../model/fields.ts";
import { times } from "../../linalg/eigen.ts";
import { dot } from "../../linalg/lanczos.ts";
import type { Rayleigh } from "./damping.ts";
import type { Pattern } from "./excitation.ts";
import type { Gauges, Snapshot } from "./gauges.ts";
import { greatest } from "./history.ts";
import type { Mode } from "./ritz.ts";
import { type Structure, sumOf, type Vector } from "./structure.ts";

/** It is in proportion to the motion, and so has a phase. */
export const isLinear = (field: FieldName): boolean => FIELDS[field].signed && !/^[se]\d$/.test(field);

/** The body at a phase Ωt. */
export type Cycle = (phase: number) => Snapshot;

/** `ratio` damps each mode alike. It counts as the material's, as β does, and so its forces reach the supports. */
export function steadyState(
  structure: Structure,
  { loading, g }: Pattern,
  modes: Mode[],
  { alpha, beta, ratio }: Rayleigh & { ratio: number },
): (omega: number) => Cycle {
  const { constraints, discretization } = structure.prepared;
  const size = discretization.dofCount;
  const project = (b?: Vector): number[] => modes.map(({ x }) => (b ? dot(x, b) : 0));
  const shapes = modes.map(({ x }) => constraints.expand(x, false));
  // The modes carry only what is added to the slow motion that follows the supports.
  const follows = g && structure.following(g);
  const slow = follows && sumOf(size, [1, g], [1, constraints.expand(follows, false)]);
  const [forces, masses] = [project(constraints.reduce(loading.forces)), project(g && structure.momentumOf(g))];
  const springs = project(
    follows &&
      sumOf(follows.length, [1, constraints.reduce(structure.forcesAtSupports(g))], [1, times(structure.K, follows)]),
  );
  const viscosities = modes.map(({ value }) => beta + (value > 0 ? (2 * ratio) / Math.sqrt(value) : 0));

  return (omega) => {
    // η = p / (ω² - Ω² + iΩc).
    const etas = modes.map(({ value }, k) => {
      const [p, q] = [
        forces[k] + omega ** 2 * masses[k] - springs[k],
        -omega * (alpha * masses[k] + beta * springs[k]),
      ];
      const [r, s] = [value - omega ** 2, omega * (alpha + viscosities[k] * value)];
      return [p * r + q * s, q * r - p * s].map((part) => part / (r * r + s * s));
    });
    const sum = (part: number, factors?: number[]): Vector =>
      sumOf(
        size,
        [part === 0 ? (factors ? beta : 1) : 0, slow],
        ...shapes.map((shape, k): [number, Vector] => [etas[k][part] * (factors?.[k] ?? 1), shape]),
      );
    const [re, im, viscousRe, viscousIm] = [sum(0), sum(1), sum(0, viscosities), sum(1, viscosities)];
    return (phase) => {
      const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
      const u = sumOf(size, [cos, re], [-sin, im]);
      return {
        parts: [[cos, loading]],
        u,
        strained: sumOf(size, [1, u], [-omega * sin, viscousRe], [-omega * cos, viscousIm]),
        heaved: sumOf(size, [-(omega ** 2), u], [-alpha * omega * sin, re], [-alpha * omega * cos, im]),
      };
    };
  };
}

/** When the body is furthest from rest, in the half of the cycle where the loads have their own sign. */
export function fullestPhase({ prepared }: Structure, cycle: Cycle): number {
  const { kindOf } = prepared.discretization;
  const whole = [cycle(0).u, cycle(Math.PI / 2).u];
  const shifts = whole.map((u) => u.map((part, dof) => (kindOf[dof] < 3 ? part : 0)));
  const [c, s] = shifts.some((u) => u.some(Boolean)) ? shifts : whole;
  return Math.atan2(2 * dot(c, s), dot(c, c) - dot(s, s)) / 2;
}

/** For each probe, the greatest value in a cycle, and how many degrees after the loads it comes, from -45 to 315. */
export function amplitudeOf(gauges: Gauges, cycle: Cycle): { amplitudes: number[]; lags: number[] } {
  const [c, s] = [0, Math.PI / 2].map((phase) => gauges.read(cycle(phase)));
  // Von Mises stress and its like are no sines. They are sampled, and a parabola is put through the top.
  const isSine = gauges.probes.map(({ field }) => isLinear(field));
  const count = isSine.every(Boolean) ? 0 : 24;
  const samples = Array.from({ length: count }, (_, i) => gauges.read(cycle((2 * Math.PI * i) / count)));
  const amplitudes = c.map((_, k) => {
    if (isSine[k]) return Math.hypot(c[k], s[k]);
    const top = greatest(samples.map((sample) => sample[k]));
    const [before, at, after] = [count - 1, 0, 1].map((i) => Math.abs(samples[(top + i) % count][k]));
    return at + ((after - before) ** 2 / (8 * (2 * at - before - after)) || 0);
  });
  const lags = c.map((_, k) => (((Math.atan2(s[k], c[k]) * 180) / Math.PI + 405) % 360) - 45);
  return { amplitudes, lags };
}
