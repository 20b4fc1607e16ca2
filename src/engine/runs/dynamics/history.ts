// One march through time, and what is kept of it: the probes at every step, and whole states at some.
import { times } from "../../linalg/eigen.ts";
import { dot } from "../../linalg/lanczos.ts";
import { type Forcing, resisted, type Scheme } from "./forcing.ts";
import type { Gauges, Snapshot } from "./gauges.ts";
import { sumOf, type Vector } from "./structure.ts";

/** Frames are thinned to stay within both. */
const [MOST_FRAMES, FRAME_BYTES] = [256, 2 ** 26];

export interface Frame extends Snapshot {
  /** Its step, from 0. */
  index: number;
  /** Of the motion of the unknowns, and the work that the loads have done on them, with what it started with. */
  energies: [kinetic: number, strain: number, work: number];
}

export interface History {
  step: number;
  /** At each step: the greatest displacement, and for each probe its value. */
  reaches: number[];
  readings: number[][];
  /** Evenly spaced; with the last step, and that of the greatest displacement. */
  frames: Frame[];
}

export const greatest = (values: number[]): number =>
  values.reduce((best, value, i) => (Math.abs(value) > Math.abs(values[best]) ? i : best), 0);

interface Options {
  /** Without them it is only for comparison, and has no energies either. */
  gauges?: Gauges;
  /** It stops once a displacement is beyond this. */
  ceiling?: number;
}

export function march(
  forcing: Forcing,
  scheme: Scheme,
  step: number,
  steps: number,
  { gauges, ceiling = Infinity }: Options,
): History {
  const { structure, damping, excitation } = forcing;
  const { K, M, prepared, job } = structure;
  const { dofCount } = prepared.discretization;
  const room = Math.max(8, Math.min(MOST_FRAMES, FRAME_BYTES / (8 * dofCount * (excitation.isMixed ? 4 : 3))));
  const history: History = { step, reaches: [], readings: gauges?.probes.map(() => []) ?? [], frames: [] };
  // A march that may stop early begins by keeping every step.
  let stride = ceiling < Infinity ? 1 : 2 ** Math.max(0, Math.ceil(Math.log2(steps / room)));
  let [work, most] = [0, -1];
  let last: { u: Vector; b: Vector } | undefined;
  let peak: (() => Frame) | undefined;
  job.watch.restart();
  job.watch.time("solve", (advance) => {
    for (const { instant, ...own } of scheme(step)) {
      const index = history.reaches.length;
      const [u, v, a] = (["u", "v", "a"] as const).map((key) => {
        const whole = prepared.constraints.expand(own[key], false);
        return instant.supports ? sumOf(dofCount, [1, whole], [1, instant.supports[key]]) : whole;
      });
      const [strained, heaved] = resisted({ u, v, a }, damping);
      const snapshot = { parts: instant.parts, u, strained, heaved };
      const { b } = instant;
      work += last
        ? (dot(b, own.u) + dot(last.b, own.u) - dot(b, last.u) - dot(last.b, last.u)) / 2
        : dot(own.u, times(K, own.u)) / 2;
      last = { u: own.u, b };
      const done = work;
      const frame = (): Frame => ({
        ...snapshot,
        index,
        energies: gauges ? [dot(own.v, times(M, own.v)) / 2, dot(own.u, times(K, own.u)) / 2, done] : [0, 0, done],
      });
      const reach = structure.reachOf(u);
      history.reaches.push(reach);
      for (const [k, value] of gauges?.read(snapshot).entries() ?? []) history.readings[k].push(value);
      if (reach > most) [most, peak] = [reach, frame];
      const isOver = index === steps || !(reach <= ceiling);
      if (history.frames.length > room + 1) {
        stride *= 2;
        history.frames = history.frames.filter((each) => each.index % stride === 0);
      }
      if (index % stride === 0 || isOver) history.frames.push(frame());
      if (isOver) break;
      advance(index / steps);
    }
  });
  const top = peak?.();
  if (top && history.frames.every(({ index }) => index !== top.index)) history.frames.push(top);
  history.frames.sort((first, second) => first.index - second.index);
  return history;
}

/** The greatest difference in displacement between two marches, one with twice the other's step, as a share of the peak. */
export function differenceOf({ structure }: Forcing, fine: History, coarse: History): number {
  const others = new Map(coarse.frames.map(({ index, u }) => [2 * index, u]));
  const gaps = fine.frames.map(({ index, u }) =>
    others.has(index) ? structure.reachOf(sumOf(u.length, [1, u], [-1, others.get(index)])) : 0,
  );
  return Math.max(...gaps) / fine.reaches[greatest(fine.reaches)] || 0;
}
