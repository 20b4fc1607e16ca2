import { type AnalysisType, typeOf } from "../../model/analyses/analyses.ts";
import { ModelError } from "../../model/finding.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { Stopwatch } from "../analysis/progress.ts";
import { StaticAnalysis } from "../analysis/static.ts";
import { DYNAMICS_RUNS } from "./dynamics/runs.ts";
import { runBuckling } from "./eigen/buckling.ts";
import { runModes } from "./eigen/modes.ts";
import { runFourier } from "./fourier/fourier.ts";
import { NONLINEAR_RUNS } from "./nonlinear/runs.ts";
import type { Run, Runner } from "./run.ts";
import { SCALAR_RUNS } from "./scalar/runs.ts";
import { type Options, runStatics } from "./statics.ts";
import { runWing } from "./wing/run.ts";

const RUNNERS: Record<Exclude<AnalysisType, "static">, Runner> = {
  modes: runModes,
  buckling: runBuckling,
  fourier: runFourier,
  wing: runWing,
  ...DYNAMICS_RUNS,
  ...NONLINEAR_RUNS,
  ...SCALAR_RUNS,
};

/** Does the analysis that a model asks for. */
export function run(problem: Problem, options: Options = {}): Run {
  const type = typeOf(problem.model);
  if (type === "static") return runStatics(problem, options);
  const { statics = new StaticAnalysis(), watch = new Stopwatch(), density } = options;
  const done = RUNNERS[type]({ problem, statics, watch, density: density ?? {} });
  if (problem.target === undefined) return done;
  const message = "Only linear statics refines its mesh to an accuracy, so this is the mesh before any refinement.";
  return {
    ...done,
    findingsAt: (...given) => [
      ...(done.findingsAt?.(...given) ?? []),
      { code: "not-converged", severity: "warning", message },
    ],
  };
}

/** A frame by its number from 1; or, with none, the run's usual one. */
export function frameOf({ overview, usual }: Run, number?: number): number {
  const count = overview?.frames.length || 1;
  if (number === undefined) return usual;
  if (Number.isInteger(number) && number >= 1 && number <= count) return number - 1;
  throw new ModelError(`There is no frame ${number}: this analysis has ${count}.`, {}, "invalid-usage");
}
