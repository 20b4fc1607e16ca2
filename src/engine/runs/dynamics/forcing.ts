// The right-hand side at each step: b = Tᵀ (f - K g - C ġ - M g̈).
import { attempt } from "../../../model/finding.ts";
import { forcesOf, type Parts } from "./blend.ts";
import type { Rayleigh } from "./damping.ts";
import type { Excitation } from "./excitation.ts";
import { Scan } from "./signal.ts";
import { type Structure, sumOf, type Vector } from "./structure.ts";

/** Displacements, velocities and accelerations. */
export interface Kinematics {
  u: Vector;
  v: Vector;
  a: Vector;
}

export interface Instant {
  time: number;
  parts: Parts;
  /** By DOF, if any support moves. */
  supports?: Kinematics;
  b: Vector;
}

export class Forcing {
  readonly scans: Scan[];

  constructor(
    readonly structure: Structure,
    readonly excitation: Excitation,
    readonly damping: Rayleigh,
    readonly duration: number,
    /** It starts at rest under the loads of the moment before, and not unloaded. */
    readonly isDeflected: boolean,
  ) {
    this.scans = excitation.signals.map((signal) => new Scan(signal, duration));
    if (excitation.movesSupports)
      for (const time of [...this.scans.map(({ peakTime }) => peakTime), duration / Math.PI, duration])
        excitation.constraintsAt(time);
  }

  /** The static loads that it has settled under. */
  before(): { b: Vector; g?: Vector } | undefined {
    if (!this.isDeflected) return undefined;
    const at = (time: number): { b: Vector; g?: Vector } => {
      const g = this.excitation.movesSupports ? this.excitation.motionAt(time) : undefined;
      return {
        g,
        b: this.reduced(
          this.partsAt(
            time,
            this.excitation.signals.map((signal) => signal(time)),
          ),
          g,
        ),
      };
    };
    return attempt(() => at(-1e-14 * this.duration)) ?? at(0);
  }

  /** From time 0, without end. */
  *instants(step: number): Generator<Instant, never> {
    const { excitation, damping } = this;
    const motions = excitation.movesSupports ? this.motions(step) : undefined;
    for (let n = 0; ; n++) {
      const time = n * step;
      const parts = this.partsAt(
        time,
        this.scans.map((scan) => scan.sampled(time, step)),
      );
      const supports = motions?.next().value;
      const [strained, heaved] = supports ? resisted(supports, damping) : [];
      yield { time, parts, supports, b: this.reduced(parts, strained, heaved) };
    }
  }

  /** By central differences, which give a jolt its true impulse. */
  private *motions(h: number): Generator<Kinematics, never> {
    const at = (time: number): Vector => this.excitation.motionAt(time);
    let [u, next] = [at(0), at(h)];
    const size = u.length;
    const v = sumOf(size, [1e5 / h, at(1e-5 * h)], [-1e5 / h, u]);
    yield { u, v, a: sumOf(size, [2 / h ** 2, next], [-2 / h ** 2, u], [-2 / h, v]) };
    for (let n = 2; ; n++) {
      const last = u;
      [u, next] = [next, at(n * h)];
      yield {
        u,
        v: sumOf(size, [0.5 / h, next], [-0.5 / h, last]),
        a: sumOf(size, [1 / h ** 2, next], [-2 / h ** 2, u], [1 / h ** 2, last]),
      };
    }
  }

  private partsAt(time: number, amplitudes: number[]): Parts {
    const parts: Parts = this.excitation.terms.map(({ loading }, k) => [k === 0 ? 1 : amplitudes[k - 1], loading]);
    const mixed = this.excitation.mixedLoading(time);
    return mixed ? [...parts, [1, mixed]] : parts;
  }

  private reduced(parts: Parts, strained?: Vector, heaved?: Vector): Vector {
    const f = forcesOf(parts);
    const net = strained ? sumOf(f.length, [1, f], [-1, this.structure.forcesAtSupports(strained, heaved)]) : f;
    return this.structure.prepared.constraints.reduce(net);
  }
}

/** What K and M act on, damping included: u + β v, and a + α v. */
export const resisted = ({ u, v, a }: Kinematics, { alpha, beta }: Rayleigh): [Vector, Vector] => [
  sumOf(u.length, [1, u], [beta, v]),
  sumOf(u.length, [1, a], [alpha, v]),
];

/** A way to step through time. Its states are on the unknowns. */
export type Scheme = (step: number) => Generator<Kinematics & { instant: Instant }, void>;
