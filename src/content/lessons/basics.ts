import { assembly } from "./assembly.ts";
import { convergence } from "./convergence.ts";
import { firstModel } from "./first-model.ts";
import type { Lesson } from "./lesson.ts";
import { planeOrAxisymmetric } from "./plane-or-axisymmetric.ts";
import { quadrature } from "./quadrature.ts";
import { shapeFunctions } from "./shape-functions.ts";
import { sparseSolvers } from "./sparse-solvers.ts";
import { stressRecovery } from "./stress-recovery.ts";

export const BASICS: Record<string, Lesson> = {
  "first-model": firstModel,
  assembly,
  "shape-functions": shapeFunctions,
  quadrature,
  "stress-recovery": stressRecovery,
  convergence,
  "sparse-solvers": sparseSolvers,
  "plane-or-axisymmetric": planeOrAxisymmetric,
};
