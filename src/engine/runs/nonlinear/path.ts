// Follows the equilibrium from no load, in steps that are cut where they fail (Crisfield 1991, chapter 9).
import { LIMITS } from "../../../model/limits.ts";
import { type Attempt, type Equilibrium, type Increment, newton } from "./newton.ts";
import type { Leg, Plan } from "./plan.ts";
import type { Settled, Structure } from "./structure.ts";
import { dot, largest, plus, scaled } from "./vectors.ts";

/** As shares of a full step: the least that is tried, and one that is short enough to place a kink or a critical point. */
const [LEAST, FINE] = [2 ** -12, 2 ** -5];
/** A step that took no more corrections than this is followed by a longer one. */
const EASY = 6;
/** The cosine of the most that the path may turn within a step of arc length. */
const STRAIGHT = Math.cos(0.2);
/** Of one step of viscoplastic flow, as a share of the displacements or of the forces. */
const TIME_ERROR = 0.002;
const MOST_FRAMES = 2000;
const SNAPS = "the structure snaps through to a distant shape";

/** A step over a critical point, which changes the load too much to say where that is. */
const isVague = (rise: number, factor: number, share: number): boolean =>
  share > FINE || (share >= 2 * LEAST && Math.abs(rise) > 0.002 * Math.abs(factor));

export interface Step extends Equilibrium, Settled {
  time: number;
  residuals: number[];
  /** What lies between the step before and this one. */
  passed?: "limit" | "bifurcation";
}

export class Path {
  readonly steps: Step[] = [];
  cuts = 0;
  /** Why it stopped short, with the residuals of the last try. */
  failure?: { cause: string; residuals: number[] };
  /** Of the next step, as a share of a full one. */
  private share = 1;

  constructor(
    private readonly structure: Structure,
    private readonly plan: Plan,
    private readonly advance: (fraction: number) => void,
  ) {
    const q = new Float64Array(structure.prepared.constraints.unknownCount);
    const balance = structure.balance(q, 0, 0);
    const { u, internal, external } = balance;
    const { velocity } = structure.solve(balance);
    this.accept({ q, factor: 0, u, dt: 0, internal, external, velocity, negatives: 0, force: 0 }, []);
    if (plan.byArcLength) this.byArcLength();
    else for (const [k, leg] of plan.legs.entries()) this.byLoad(leg, k);
  }

  private get last(): Step {
    return this.steps[this.steps.length - 1];
  }

  private byLoad({ from, to, duration }: Leg, index: number): void {
    const { structure, plan } = this;
    this.share = 1;
    for (let done = 0; done < plan.steps && !this.failure; ) {
      const { last } = this;
      const share = Math.min(this.share, plan.steps - done);
      const [factor, dt] = [from + ((to - from) * (done + share)) / plan.steps, (duration * share) / plan.steps];
      // What has yielded starts to unload elastically, and so needs a new tangent.
      const { velocity } = to < from && done === 0 ? structure.solve(structure.balance(last.q, last.factor, 0)) : last;
      const attempt = newton(structure, last, { q: plus(last.q, factor - last.factor, velocity), factor }, dt);
      const { outcome, residuals } = attempt;
      const objection = typeof outcome === "string" ? outcome : this.objection(outcome, attempt, velocity, share);
      if (objection) this.cut(share, objection, residuals);
      else if (typeof outcome !== "string") {
        this.accept(outcome, residuals, this.changesStability(outcome) ? "bifurcation" : undefined);
        done += share;
        // Steps come back into line with the full ones.
        if (residuals.length <= EASY + 1 && share === this.share && done % (2 * share) === 0)
          this.share = Math.min(1, 2 * share);
        this.advance((index + done / plan.steps) / plan.legs.length);
      }
    }
  }

  /** Newton's method may land on another branch. On one branch, a step's slope lies between the slopes at its ends. */
  private objection(
    found: Equilibrium,
    { wavered }: Attempt,
    velocity: Float64Array,
    share: number,
  ): string | undefined {
    const { last, plan } = this;
    if (plan.isViscous && share > FINE && this.timeError(found) > TIME_ERROR) return "its rate of flow changes";
    if (!plan.isLarge) return undefined;
    const rise = found.factor - last.factor;
    if (this.changesStability(found) && isVague(rise, found.factor, share)) return "its stability changes";
    if (plan.isViscous) return wavered && !this.changesStability(found) ? SNAPS : undefined;
    const secant = this.sizeOf({ q: plus(found.q, -1, last.q), factor: rise }) / Math.abs(rise);
    const [before, after] = [velocity, found.velocity].map((q) => this.sizeOf({ q, factor: 1 }));
    const isNoise = secant * Math.abs(rise) < 1e-9 * this.structure.length;
    if (!isNoise && secant > 1.5 * Math.max(before, after)) return SNAPS;
    return !isNoise && before > 3 * after && share > FINE ? "it stiffens sharply" : undefined;
  }

  /** Backward Euler is out by about half of what a step departs from the rate of the one before. */
  private timeError(found: Equilibrium): number {
    const { last, steps } = this;
    const before = steps.at(-2) ?? last;
    const errors = (["u", "internal"] as const).map((key) => {
      const expected = plus(last[key], last.dt > 0 ? found.dt / last.dt : 0, plus(last[key], -1, before[key]));
      const size = steps.reduce((most, step) => Math.max(most, largest(step[key])), largest(found[key]));
      return largest(plus(found[key], -1, expected)) / (2 * size || 1);
    });
    return Math.max(...errors);
  }

  private byArcLength(): void {
    const { structure, plan } = this;
    // Motion is measured against the largest so far, or at first against that of linear statics.
    let reach = this.sizeOf({ q: this.last.velocity, factor: 1 }) || 1;
    let direction = 1;
    const product = (a: Increment, b: Increment): number =>
      dot(structure.motion(a.q, a.factor), structure.motion(b.q, b.factor)) / reach ** 2 + a.factor * b.factor;
    const cosine = (a: Increment, b: Increment): number => product(a, b) / Math.sqrt(product(a, a) * product(b, b));
    while (this.last.factor < 1 && !this.failure) {
      const { last, share } = this;
      const tangent = { q: scaled(last.velocity, direction), factor: direction };
      const arc = (Math.SQRT2 * share) / plan.steps / Math.sqrt(product(tangent, tangent));
      const guess = { q: plus(last.q, arc, tangent.q), factor: last.factor + arc * direction };
      let { outcome, residuals } = newton(structure, last, guess, 0, (change) => product(change, tangent));
      if (typeof outcome !== "string" && outcome.factor > 1 - 1e-6) {
        const part = (1 - last.factor) / (outcome.factor - last.factor);
        ({ outcome, residuals } = newton(
          structure,
          last,
          { q: plus(last.q, part, plus(outcome.q, -1, last.q)), factor: 1 },
          0,
        ));
      }
      if (typeof outcome === "string") {
        this.cut(share, outcome, residuals);
        continue;
      }
      const secant = { q: plus(outcome.q, -1, last.q), factor: outcome.factor - last.factor };
      const ahead = cosine(secant, { q: outcome.velocity, factor: 1 });
      const straightness = Math.min(Math.abs(ahead), cosine(secant, tangent));
      const next = plan.isLarge && ahead < 0 ? -1 : 1;
      const passed = next !== direction ? "limit" : this.changesStability(outcome) ? "bifurcation" : undefined;
      const rise = Math.max(arc, Math.abs(secant.factor));
      if (straightness < (share > FINE ? STRAIGHT : 0.05) || (passed && isVague(rise, outcome.factor, share))) {
        this.cut(share, "the path turns too sharply to follow", residuals);
        continue;
      }
      this.accept(outcome, residuals, passed);
      direction = next;
      reach = Math.max(reach, this.sizeOf(outcome));
      if (residuals.length <= EASY + 1) this.share = Math.min(1, 2 * share);
      this.advance(Math.max(0, outcome.factor));
      if (
        outcome.factor < 1 &&
        largest(structure.motion(outcome.q, outcome.factor)) > (plan.isLarge ? 3 : 0.3) * structure.length
      )
        this.failure = { cause: "the structure moves on and on without carrying more", residuals: [] };
    }
  }

  private sizeOf({ q, factor }: Increment): number {
    const motion = this.structure.motion(q, factor);
    return Math.sqrt(dot(motion, motion));
  }

  /** With small displacements no law here can soften, and a negative pivot is rounding. */
  private changesStability({ negatives }: Equilibrium): boolean {
    return this.plan.isLarge && negatives !== this.last.negatives;
  }

  private cut(share: number, cause: string, residuals: number[]): void {
    this.cuts++;
    this.share = share / 2;
    if (this.share < LEAST) this.failure = { cause, residuals };
  }

  private accept(found: Equilibrium, residuals: number[], passed?: Step["passed"]): void {
    const time = (this.steps.at(-1)?.time ?? 0) + found.dt;
    const settled = this.structure.settle(found);
    this.steps.push({ ...found, ...settled, time, residuals, passed });
    const bytes = settled.states.reduce((sum, { byteLength }) => sum + byteLength, 5 * found.u.byteLength);
    if (this.steps.length >= Math.min(MOST_FRAMES, LIMITS.factorBytes / 3 / bytes))
      this.failure = { cause: `no more than ${this.steps.length} steps of this model can be kept`, residuals: [] };
  }
}
