import { MOST_HARMONICS } from "../../../model/analyses/fourier.ts";
import { withSetting } from "../../../model/edits/analysis.ts";
import { ringHolds } from "../../../model/edits/holds.ts";
import { formatPercent } from "../../../model/numbers.ts";
import type { Model } from "../../../model/schema.ts";
import { DiagnosedError, type Diagnosis, type Mode, offer } from "../../checks/diagnosis.ts";
import type { Term } from "./harmonics.ts";
import type { Truncation } from "./truncation.ts";

const TOO_MUCH = 0.05;

export function checkTruncation({ highest, energy, displacement }: Truncation, model: Model): Diagnosis[] {
  const evidence = Math.max(energy, displacement);
  if (evidence <= TOO_MUCH) return [];
  const what =
    energy > TOO_MUCH
      ? `${formatPercent(energy)} of the stresses, in the energy norm`
      : `${formatPercent(displacement)} of the displacement`;
  const more = Math.min(MOST_HARMONICS, Math.max(8, 2 * highest));
  return [
    {
      code: "few-harmonics",
      severity: "warning",
      evidence,
      message: `The series stops at harmonic ${highest}, and leaves out about ${what}. A load with a step, or at one level, needs many harmonics.`,
      ...(more > highest && offer(`Keep harmonics up to ${more}`, () => withSetting(model, "harmonics", more))),
    },
  ];
}

/** The rigid motions: two in harmonic 0, and a slide and a tilt in harmonic 1. The higher ones have none. */
export function freeMotionError({ n, symmetric, recovery, reach }: Term, mode: Mode): DiagnosedError {
  if (n > 1)
    return new DiagnosedError({
      code: "ill-conditioned",
      message: `Rounding leaves no digit of harmonic ${n}: the wall is too thin, or the materials too unlike.`,
    });
  const { model } = mode.problem;
  const tilts = recovery.displacements.some((part, dof) => dof % 3 === 1 && Math.abs(part) > 1e-6 * reach);
  const [motion, advice] =
    n === 0
      ? symmetric
        ? ["slide along the axis", "Hold uy somewhere."]
        : ["spin about the axis", "Hold it tangentially, off the axis."]
      : tilts
        ? ["tilt", "Hold uy off the axis, and hold it across the axis too."]
        : ["slide across the axis", "Hold it radially or tangentially."];
  const holds = tilts ? [] : ringHolds(model);
  return new DiagnosedError(
    {
      code: "mechanism",
      message: `The body, or a part of it, is free to ${motion}, and its loads have the harmonic ${n}, which would move it so. ${advice}`,
      ...(holds.length > 0 &&
        offer("Hold it tangentially", () => ({ ...model, supports: [...model.supports, ...holds] }))),
    },
    mode,
  );
}
