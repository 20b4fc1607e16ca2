import { DiagnosedError, type Diagnosis } from "../../checks/diagnosis.ts";
import { checkLocking } from "../../checks/locking/locking.ts";
import { quickChecks } from "../../checks/quick.ts";
import { checkSingularities } from "../../checks/singularities/singularity.ts";
import type { Job, Run, Runner } from "../run.ts";
import { checkStep, failureOf } from "./findings.ts";
import { type CriticalPoint, criticalPointsOf, overviewOf } from "./overview.ts";
import { Path } from "./path.ts";
import { materialsOf, planOf } from "./plan.ts";
import { StepSolution } from "./step-solution.ts";
import { Structure } from "./structure.ts";

/** What nonlinear statics adds to a report. The lists have an entry for each frame, and the first is unloaded. */
export interface NonlinearFigures {
  /** Whether the analysis reached its end. */
  converged: boolean;
  loadFactors: number[];
  /** With a viscoplastic material. */
  frameTimes?: number[];
  /** The relative residual at each of Newton's iterations. */
  residuals: number[][];
  criticalPoints: CriticalPoint[];
}

/** Findings of linear statics that this analysis makes afresh, from its own stresses and motion. */
const SUPERSEDED: Diagnosis["code"][] = ["large-deformation", "yield"];

function runNonlinear(job: Job): Run {
  const { problem, statics, watch, density } = job;
  const plan = planOf(problem);
  // The first tangent is that of linear statics, which knows best what to say of a mechanism or of a poor mesh.
  const linear = statics.solve(problem, watch, density);
  const prepared = statics.prepare(problem, watch, density);
  const structure = new Structure(problem, prepared, plan.isLarge);
  watch.restart();
  const path = watch.time("factor", (advance) => new Path(structure, plan, advance));
  const { steps } = path;
  const failure = failureOf(problem, path, plan);
  if (failure && steps.length === 1) throw new DiagnosedError(failure);
  const general = [
    ...checkLocking(linear),
    ...quickChecks(linear).findings.filter(({ code }) => !SUPERSEDED.includes(code)),
  ];
  const isElastic = materialsOf(problem).every(({ law }) => !law);
  const figures: NonlinearFigures = {
    converged: !failure,
    loadFactors: steps.map(({ factor }) => factor),
    ...(plan.isViscous && { frameTimes: steps.map(({ time }) => time) }),
    residuals: steps.map(({ residuals }) => residuals),
    criticalPoints: criticalPointsOf(steps),
  };
  return {
    overview: overviewOf(problem, structure, path, plan),
    // The answer of a run that failed is the step that it never reached, so only a frame that is asked for has a report.
    usual: failure ? steps.length : steps.length - 1,
    solutionAt(frame) {
      if (failure && frame === steps.length) throw new DiagnosedError(failure);
      return watch.time("recover", () => new StepSolution(job, prepared, steps[frame], plan.isLarge));
    },
    findingsAt: (solution, frame, field) => [
      ...(failure ? [failure] : []),
      ...checkStep(solution, path, frame, plan, field),
      ...general,
      ...(isElastic && frame > 0 ? checkSingularities(solution, field) : []),
    ],
    figures,
  };
}

export const NONLINEAR_RUNS = { nonlinear: runNonlinear } satisfies Record<string, Runner>;
