import { ANALYSES, typeOf } from "../../model/analyses/analyses.ts";
import { isBar } from "../../model/catalogue/lines.ts";
import { fault } from "../../model/expression/scope.ts";
import { ModelError } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { STRAINING } from "../../model/resolve/loads.ts";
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
  const straining = type === "buckling" && problem.loads.find((load) => STRAINING.includes(load.type));
  if (straining)
    throw fault(
      straining.item,
      "a deck for buckling cannot hold it: CalculiX takes no temperature there, and forces in its place would give other stresses.",
    );
  if (problem.members.some(({ element }) => isBar(element)))
    remarks.add(
      "CalculiX makes a solid of each bar, which can bend, so it finds other modes, and often far lower ones.",
    );
  const count = countOf(problem, "count", LIMITS.modes);
  if (givenSetting(problem.model, "mass") === "lumped")
    remarks.add("CalculiX finds modes with a consistent mass, and not a lumped one.");
  // CalculiX's usual accuracy of a buckling factor is only 1 %.
  return type === "modes" ? ["*STEP", "*FREQUENCY", String(count)] : ["*STEP", "*BUCKLE", `${count}, 1e-6`];
}
