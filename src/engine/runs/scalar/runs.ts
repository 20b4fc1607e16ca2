import type { Runner } from "../run.ts";
import { runSteady, runThermalStress } from "./steady.ts";
import { runTorsion } from "./torsion.ts";
import { runTransient } from "./transient.ts";

export const SCALAR_RUNS = {
  heat: runSteady,
  "transient-heat": runTransient,
  "thermal-stress": runThermalStress,
  poisson: runSteady,
  torsion: runTorsion,
} satisfies Record<string, Runner>;
