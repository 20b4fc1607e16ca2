import { ANALYSES, typeOf } from "../../model/analyses/analyses.ts";
import { ModelError } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { countOf, givenSetting } from "../../model/resolve/settings.ts";

/** The lines that open the step, and say what it solves for. */
export function stepOf(problem: Problem, remarks: Set<string>): string[] {
  const type = typeOf(problem.model);
  if (type === "static") return ["*STEP", "*STATIC"];
  if (type !== "modes" && type !== "buckling")
    throw new ModelError(
      `A deck cannot be written for this analysis (${ANALYSES[typeOf(problem.model)].title}). Choose linear statics, natural modes or buckling.`,
    );
  const count = countOf(problem, "count", LIMITS.modes);
  if (givenSetting(problem.model, "mass") === "lumped")
    remarks.add("CalculiX finds modes with a consistent mass, and not a lumped one.");
  // CalculiX's usual accuracy of a buckling factor is only 1 %.
  return type === "modes" ? ["*STEP", "*FREQUENCY", String(count)] : ["*STEP", "*BUCKLE", `${count}, 1e-6`];
}
