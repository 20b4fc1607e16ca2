import type { Runner } from "../run.ts";

export const SCALAR_RUNS = {} satisfies Record<string, Runner>;
