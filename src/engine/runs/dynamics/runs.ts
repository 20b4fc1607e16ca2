import type { Runner } from "../run.ts";
import { runHarmonic } from "./harmonic.ts";
import { runDynamics } from "./transient.ts";

export const DYNAMICS_RUNS = { dynamics: runDynamics, harmonic: runHarmonic } satisfies Record<string, Runner>;
