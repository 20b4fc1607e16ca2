import type { Runner } from "../run.ts";

export const DYNAMICS_RUNS = {} satisfies Record<string, Runner>;
