import { formatPoint } from "../../model/numbers.ts";
import { quote } from "../../model/spelling.ts";
import type { Solution } from "../analysis/solution.ts";
import { checkDeformation } from "./deformation.ts";
import type { Diagnosis } from "./diagnosis.ts";
import { checkDistortion } from "./distortion.ts";
import { checkHourglass } from "./hourglass.ts";
import { checkLoaded } from "./no-load.ts";
import { checkOverlaps } from "./overlaps.ts";
import { checkThinTheory } from "./surfaces/theory.ts";
import { checkYield } from "./yield.ts";

export interface Checked {
  findings: Diagnosis[];
  /** The share of the energy in hourglass shapes, where some element has too few Gauss points. */
  hourglassEnergy?: number;
}

function checkProbes({ problem, probes }: Solution): Diagnosis[] {
  return problem.probes
    .filter(({ name }) => probes[name] === null)
    .map(({ name, at, field }) => ({
      code: "probe-outside",
      severity: "warning",
      at,
      message: `Probe ${quote(name)} has no value: at ${formatPoint(at)} there is nothing that has ${field}.`,
    }));
}

/** The checks that depend on no choice of field, and cost less than a solve. */
export function quickChecks(solution: Solution): Checked {
  const { share, findings } = checkHourglass(solution);
  const others = [checkLoaded, checkDeformation, checkThinTheory, checkYield, checkDistortion, checkProbes].flatMap(
    (check) => check(solution),
  );
  return {
    hourglassEnergy: share,
    findings: [...solution.findings, ...findings, ...checkOverlaps(solution.problem), ...others],
  };
}
