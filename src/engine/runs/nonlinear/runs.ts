import type { Runner } from "../run.ts";

export const NONLINEAR_RUNS = {} satisfies Record<string, Runner>;
