// A convergence study for each of several elements, with the time of every solve.
import { withSetting } from "../../model/edits/analysis.ts";
import { FIELDS, type FieldName } from "../../model/fields.ts";
import { attempt, findingOf } from "../../model/finding.ts";
import { withOverrides } from "../../model/overrides.ts";
import { scalarValue } from "../../model/resolve/conditions.ts";
import { type Problem, probeExact, resolve } from "../../model/resolve/resolve.ts";
import { givenSetting, settingItem } from "../../model/resolve/settings.ts";
import type { Model } from "../../model/schema.ts";
import type { Solution } from "../analysis/solution.ts";
import { StaticAnalysis } from "../analysis/static.ts";
import { run } from "../runs/runs.ts";
import { judgeConvergence, type Level, type Verdict } from "./convergence.ts";
import { MeshLadder, type Rung, type Subject } from "./ladder.ts";
import { bestTime, type Clock, repeatFor } from "./timing.ts";

/** Its time runs from the drawing to the recovered stresses. */
export type TimedLevel = Level & { milliseconds: number };

export interface Entry {
  element: string;
  /** From the coarsest mesh. */
  levels: TimedLevel[];
  verdict: Verdict;
  /** Why it could not be solved, on the model's own mesh or on a finer one. */
  failure?: string;
}

export interface Race {
  field: FieldName;
  /** The result's true value, where the model gives it. */
  exact?: number;
  entries: Entry[];
}

export interface Rules {
  now?: Clock;
  /** In milliseconds. No mesh is begun that is likely to take longer. */
  longest?: number;
  mostNodes?: number;
}

/** In milliseconds, for each element. */
const WARM_UP = 250;
/** A solve of up to this many milliseconds is timed again at the end. */
const SHORT = 300;
const [COARSEST, MOST_LEVELS] = [1 / 8, 8];

/** One element, on its way up the meshes. */
class Entrant {
  private readonly levels: TimedLevel[] = [];
  private readonly ladder: MeshLadder;
  /** Measuring the true error is no part of solving, so the problem that is timed has no known solution. */
  private readonly timed: Problem;
  /** Its finest mesh, and what it took to solve that and measure its error. */
  private top = { factor: 1, nodes: 0, cost: 0 };
  /** The coarsest meshes may be less than a full step apart. They are plotted, but say nothing of the limit. */
  private uneven = 0;

  constructor(
    private readonly problem: Problem,
    subject: Subject,
    private readonly now: Clock,
  ) {
    this.ladder = new MeshLadder(problem, subject);
    const isKnown = givenSetting(problem.model, "exact") !== undefined;
    this.timed = isKnown ? resolve(withSetting(problem.model, "exact", undefined)) : problem;
  }

  get progress(): Pick<Entry, "levels" | "verdict"> {
    const { levels, uneven, ladder } = this;
    return { levels: [...levels], verdict: judgeConvergence(levels.slice(uneven), ladder.floor, ladder.isBounded) };
  }

  /** That of its finest mesh. */
  get time(): number {
    return this.levels.at(-1)?.milliseconds ?? 0;
  }

  warmUp(): void {
    repeatFor(WARM_UP, () => this.solve(this.timed, 1), this.now);
  }

  /** Times the model's own mesh, and the coarser ones. */
  start(): void {
    const { ladder, levels } = this;
    this.climbTo(1);
    for (let factor = 1 / 2; factor >= COARSEST && ladder.divides(factor); factor /= 2) {
      const coarser = attempt(() => this.lap(factor));
      if (!coarser || coarser.level.dofs === 0 || coarser.level.dofs > levels[0].dofs / 1.3) break;
      if (this.uneven > 0 || !ladder.isBelow(coarser, factor, levels[0])) this.uneven++;
      levels.unshift(coarser.level);
    }
  }

  hasRoom(longest: number, mostNodes = this.ladder.mostNodes): boolean {
    const [{ growth }, { length }] = [this.ladder, this.levels];
    // It takes three meshes to judge convergence, which is worth a longer wait.
    const allowed = length - this.uneven < 3 ? 3 * longest : longest;
    return length < MOST_LEVELS && this.top.nodes * (growth - 1) <= mostNodes && this.top.cost * growth <= allowed;
  }

  refine(): void {
    this.climbTo(2 * this.top.factor);
  }

  /** Times its short solves again, and keeps the better times. One busy moment then spoils nothing. */
  review(): void {
    const { levels, top } = this;
    for (const [i, level] of levels.entries()) {
      if (level.milliseconds > SHORT) continue;
      const { milliseconds } = bestTime(
        () => this.solve(this.timed, top.factor / 2 ** (levels.length - 1 - i)),
        this.now,
      );
      if (milliseconds < level.milliseconds) levels[i] = { ...level, milliseconds };
    }
  }

  private climbTo(factor: number): void {
    const { level, nodes, cost } = this.lap(factor);
    this.levels.push(level);
    this.top = { factor, nodes, cost };
  }

  private lap(factor: number): Rung & { level: TimedLevel; cost: number } {
    const { problem, timed } = this;
    const { milliseconds, result } = bestTime(() => this.solve(timed, factor), this.now);
    const measured =
      timed === problem ? { milliseconds, result } : repeatFor(0, () => this.solve(problem, factor), this.now);
    const rung = this.ladder.read(measured.result);
    return { ...rung, level: { ...rung.level, milliseconds }, cost: measured.milliseconds };
  }

  /** From nothing: no mesh, ordering or factor is kept from one solve to the next. */
  private solve(problem: Problem, factor: number): Solution {
    const statics = new StaticAnalysis();
    try {
      const done = run(problem, { statics, density: this.ladder.densityAt(factor) });
      return done.solutionAt(done.usual);
    } finally {
      statics.release();
    }
  }
}

function exactOf({ model, scope, probes }: Problem, subject: Subject): number | undefined {
  const probe = "probe" in subject ? probes.find(({ name }) => name === subject.probe) : undefined;
  if (!probe) return undefined;
  const [own, known] = [probeExact(probe.name, model.probes[probe.name], scope), givenSetting(model, "exact")];
  if (own !== undefined || known === undefined || (probe.field !== "phi" && probe.field !== "T")) return own;
  return scalarValue(known, FIELDS[probe.field].quantity, scope, settingItem(model, "exact"))(...probe.at);
}

/** Gives the whole model each element in turn, on finer and finer meshes. `onLevel` gets the race so far. */
export function raceElements(
  model: Model,
  subject: Subject,
  elements: string[],
  onLevel?: (race: Race) => void,
  { now = () => performance.now(), longest = 2000, mostNodes }: Rules = {},
): Race {
  const problem = resolve(model);
  const [{ field }, exact] = [new MeshLadder(problem, subject), exactOf(problem, subject)];
  const entries = elements.map((element): Entry => ({ element, levels: [], verdict: { kind: "too-few" } }));
  const race = (): Race => ({ field, exact, entries: entries.map((entry) => ({ ...entry })) });
  const running = new Map<Entry, Entrant>();
  /** One that fails drops out, and the rest go on. */
  const step = (entry: Entry, work: () => void): void => {
    try {
      work();
      Object.assign(entry, running.get(entry)?.progress);
    } catch (error) {
      const { code, message } = findingOf(error);
      if (code !== "too-large" || entry.levels.length === 0) entry.failure = message;
      running.delete(entry);
    }
    onLevel?.(race());
  };

  // All warm up before any is timed. They share code, which is compiled anew for each kind of element that it meets.
  for (const entry of entries)
    step(entry, () => {
      const entrant = new Entrant(resolve(withOverrides(model, { element: entry.element })), subject, now);
      running.set(entry, entrant);
      entrant.warmUp();
    });
  for (const [entry, entrant] of running) step(entry, () => entrant.start());
  // The quickest goes next, so that a race that is cancelled is still fair.
  for (;;) {
    const [next] = [...running]
      .filter(([, entrant]) => entrant.hasRoom(longest, mostNodes))
      .sort(([, a], [, b]) => a.time - b.time);
    if (!next) break;
    step(next[0], () => next[1].refine());
  }
  for (const [entry, entrant] of running) step(entry, () => entrant.review());
  return race();
}
