import type { Runner } from "../run.ts";
import { runSteady } from "./steady.ts";
import { runThermalStress } from "./thermal-stress.ts";
import { runTorsion } from "./torsion.ts";
import { runTransient } from "./transient.ts";

export const SCALAR_RUNS = {
  heat: runSteady,
  "transient-heat": runTransient,
  "thermal-stress": runThermalStress,
  poisson: runSteady,
  torsion: runTorsion,
} satisfies Record<string, Runner>;
