import type { Problem } from "../../model/resolve/resolve.ts";
import { solveToTarget } from "../analysis/adaptive.ts";
import type { Density } from "../analysis/meshing/meshing.ts";
import { Stopwatch } from "../analysis/progress.ts";
import type { Solution } from "../analysis/solution.ts";
import { StaticAnalysis } from "../analysis/static.ts";
import type { Run } from "./run.ts";

export interface Options {
  statics?: StaticAnalysis;
  watch?: Stopwatch;
  /** A preview's, which is never refined. */
  density?: Density;
  onPass?(solution: Solution): void;
}

export type RunModel = (problem: Problem, options?: Options) => Run;

export const runStatics: RunModel = (problem, options = {}) => {
  const { statics = new StaticAnalysis(), watch = new Stopwatch(), density, onPass } = options;
  const solution = density ? statics.solve(problem, watch, density) : solveToTarget(statics, problem, watch, onPass);
  return { usual: 0, solutionAt: () => solution };
};
