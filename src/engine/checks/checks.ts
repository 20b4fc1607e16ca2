import type { FieldName } from "../../model/fields.ts";
import type { Solution } from "../analysis/solution.ts";
import { checkLocking } from "./locking/locking.ts";
import { type Checked, quickChecks } from "./quick.ts";
import { checkSingularities } from "./singularities/singularity.ts";

/** All of them, the gravest first. `shown` is the field whose peak is being read. */
export function allChecks(solution: Solution, shown: FieldName = "mises"): Checked {
  const quick = quickChecks(solution);
  return { ...quick, findings: [...checkLocking(solution), ...quick.findings, ...checkSingularities(solution, shown)] };
}
