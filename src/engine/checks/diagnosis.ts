import { attempt, CurableError, type Finding } from "../../model/finding.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Model } from "../../model/schema.ts";
import type { Constraints } from "../analysis/constraints.ts";
import type { Discretization } from "../analysis/discretization.ts";

/** A finding, with the model as its cure would leave it. */
export interface Diagnosis extends Finding {
  cured?: Model;
}

export type Cure = Pick<Diagnosis, "cure" | "cured">;

/** No cure, if the edit is refused. */
export function offer(cure: string, edit: () => Model): Cure {
  const cured = attempt(edit);
  return cured ? { cure, cured } : {};
}

export const withoutCure = ({ cured: _, ...finding }: Diagnosis): Finding => finding;

/** A motion, by DOF, that nothing resists. */
export interface Mode {
  problem: Problem;
  discretization: Discretization;
  constraints: Constraints;
  motion: Float64Array;
}

/** A model that cannot be solved, with its cure, and the motion to show if it has one. */
export class DiagnosedError extends CurableError {
  constructor(
    { cured, ...finding }: Omit<Diagnosis, "severity">,
    readonly mode?: Mode,
  ) {
    super(finding, cured);
  }
}
