// Chooses the time step, marches, and says how far the step can be trusted.
import { withSetting } from "../../../model/edits/analysis.ts";
import { fault } from "../../../model/expression/scope.ts";
import { formatCount, formatPercent, roundStep, tidy } from "../../../model/numbers.ts";
import { settingItem } from "../../../model/resolve/settings.ts";
import { formatQuantity } from "../../../model/units.ts";
import { type Diagnosis, offer } from "../../checks/diagnosis.ts";
import type { Forcing, Scheme } from "./forcing.ts";
import type { Gauges } from "./gauges.ts";
import { differenceOf, greatest, type History, march } from "./history.ts";
import { newmark } from "./newmark.ts";
import type { Stability } from "./stability.ts";

const MOST_STEPS = 200_000;
/** Estimated errors in displacement: what an automatic step aims for, and what is warned of. */
export const [AIM, TOO_COARSE] = [0.01, 0.05];
/** Steps times entries of K: an automatic step is not halved beyond some seconds' work. */
const BUDGET = 2e8;
/** An unstable march is stopped at this many times the true peak. */
const GROWTH = 5;

export interface Method {
  scheme: Scheme;
  order: number;
  stability: Stability;
  /** A displacement that its last march may have had between its steps. */
  unseen?(): number;
}

export interface Stepped {
  history: History;
  isStable: boolean;
  /** Of the displacements, as a share of their peak. */
  error?: number;
  findings: Diagnosis[];
}

const roundDown = (value: number): number => 1 / roundStep(1 / value, [1, 2, 2.5, 4, 5]);

export function stepThrough(forcing: Forcing, method: Method, gauges: Gauges, period: number, given?: number): Stepped {
  const { structure, duration, scans } = forcing;
  const { model } = structure.job.problem;
  const { scheme, order, stability } = method;
  const seconds = (time: number): string => formatQuantity(time, model.units, "time");
  const stepsOf = (step: number): number => Math.max(1, Math.ceil(duration / step - 1e-6));
  const swings = Math.max(0, ...scans.map((scan) => scan.swings));
  const fine = Math.min(duration / 200, Math.max(duration / 20_000, Math.min(period / 40, duration / swings / 20)));
  let step = given ?? Math.min(tidy(roundDown(fine)), tidy(0.9 * stability.limit, 2));
  if (stepsOf(step) > MOST_STEPS) {
    const advice = given ? "Lengthen the step" : "That is the stable step: use Newmark's method or lumped mass";
    const count = `${seconds(duration)} in steps of ${seconds(step)} is ${formatCount(stepsOf(step))} steps`;
    throw fault(
      settingItem(model, "step"),
      `${count}, and the limit is ${formatCount(MOST_STEPS)}. ${advice}, or shorten the duration.`,
    );
  }
  const automatic = given ? offer("Choose the step automatically", () => withSetting(model, "step", undefined)) : {};

  if (!stability.allows(step)) {
    const sound = march(forcing, newmark(forcing, { beta: 1 / 4, gamma: 1 / 2 }), step, stepsOf(step), {});
    const ceiling = GROWTH * sound.reaches[greatest(sound.reaches)];
    const history = march(forcing, scheme, step, stepsOf(step), { gauges, ceiling });
    const taken = history.reaches.length - 1;
    const message =
      `The time step, ${seconds(step)}, is beyond the stable step of ${seconds(stability.limit)}. The mesh's fastest mode can grow ` +
      `at every step, so this is not the part's motion.${taken < stepsOf(step) ? ` It was stopped at step ${taken}.` : ""}`;
    const evidence = step / stability.limit;
    return {
      history,
      isStable: false,
      findings: [{ code: "not-converged", severity: "error", message, evidence, ...automatic }],
    };
  }

  // Richardson's estimate, from a march with twice the step; or where that is unstable, with half.
  const isAffordable = (steps: number): boolean => steps <= 8000 && steps * structure.K.values.length <= BUDGET;
  const doubles = stability.allows(2 * step);
  const [other, count] = doubles ? [2 * step, Math.ceil(stepsOf(step) / 2)] : [step / 2, 2 * stepsOf(step)];
  // Near its stable step, a lumped mass has an error in time that undoes the mesh's, and a shorter step is no better.
  const isTold = doubles || step > period / 30 || (!structure.isLumped && isAffordable(count));
  const twin = isTold ? march(forcing, scheme, other, count, {}) : undefined;
  const run = (): History => march(forcing, scheme, step, stepsOf(step), { gauges });
  let history = run();
  const errorBeside = (rival: History): number => {
    const gap =
      rival.step > step ? differenceOf(forcing, history, rival) : 2 ** order * differenceOf(forcing, rival, history);
    return Math.max(gap / (2 ** order - 1), (method.unseen?.() ?? 0) / history.reaches[greatest(history.reaches)] || 0);
  };
  let error = twin && errorBeside(twin);
  while (!given && error !== undefined && error > AIM && isAffordable(stepsOf(step / 2))) {
    const coarse = history;
    step /= 2;
    history = run();
    error = errorBeside(coarse);
  }
  const missesLoad = stepsOf(step) < 3 * swings;
  if (!missesLoad && (error ?? 0) <= TOO_COARSE) return { history, isStable: true, error, findings: [] };
  const message = missesLoad
    ? `The time step, ${seconds(step)}, is too long to follow the loads, which swing about every ${seconds((2 * duration) / swings)}.`
    : `The time step, ${seconds(step)}, is too long for this motion: the displacements may be out by ${formatPercent(error ?? 0)} of their peak, or more.`;
  const cure = given ? automatic : offer("Halve the step", () => withSetting(model, "step", tidy(step / 2)));
  const findings: Diagnosis[] = [{ code: "coarse-step", severity: "warning", message, evidence: error, ...cure }];
  return { history, isStable: true, error: missesLoad ? undefined : error, findings };
}
