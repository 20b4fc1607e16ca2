import { solveToTarget } from "../engine/analysis/adaptive.ts";
import { meshPlan } from "../engine/analysis/meshing/meshing.ts";
import { StaticAnalysis } from "../engine/analysis/static.ts";
import type { Mesh } from "../engine/mesh/mesh.ts";
import { typeOf } from "../model/analyses/analyses.ts";
import { attempt } from "../model/finding.ts";
import { isSurface } from "../model/physics.ts";
import { type Problem, resolve } from "../model/resolve/resolve.ts";
import type { Model } from "../model/schema.ts";
import { writeConstraints } from "./deck/constraints.ts";
import { withCounterparts } from "./deck/counterparts.ts";
import { Draft } from "./deck/draft.ts";
import { writeShellForces } from "./deck/forces.ts";
import { writeLoads } from "./deck/loads.ts";
import { Materials } from "./deck/materials.ts";
import { writeMembers } from "./deck/members.ts";
import { writeCells, writeNodes, writeSets } from "./deck/mesh.ts";
import { writeSprings } from "./deck/springs.ts";
import { stepOf } from "./deck/step.ts";
import { comment, plain } from "./deck/text.ts";

/** Only a mesh that is refined to a target takes solving. */
function meshOf(problem: Problem, remarks: Set<string>): Mesh {
  if (problem.target === undefined) return meshPlan(problem, {}).build();
  const adapted = attempt(() => solveToTarget(new StaticAnalysis(), problem).mesh);
  if (!adapted)
    remarks.add(
      "The model could not be solved here, so its mesh is written as it is before any refinement to a target.",
    );
  return adapted ?? meshPlan(problem, {}).build();
}

/** A model as a deck for CalculiX or Abaqus. Throws a ModelError for what a deck cannot hold. */
export function deckOf(model: Model): { text: string; remarks: string[] } {
  const remarks = new Set<string>();
  const problem = resolve(withCounterparts(resolve(model), remarks));
  const draft = new Draft(problem, meshOf(problem, remarks), remarks);
  const step = stepOf(problem, remarks);
  writeNodes(draft);
  writeSets(draft);
  const heating = writeLoads(draft);
  const held = writeConstraints(draft);
  if (isSurface(problem.physics)) writeShellForces(draft, held);
  const materials = new Materials(draft, heating.members || heating.blocks.includes(true));
  writeCells(draft, materials, heating.blocks);
  writeMembers(draft, materials, heating.members);
  writeSprings(draft);
  const { nodes, elements, sets, properties, supports, boundaries, loads } = draft.lines;
  const units = model.units === "none" ? "" : ` Units: ${model.units}.`;
  const parts = [
    [`Written by Hourglass.${units}`, ...remarks].map(comment),
    ["*HEADING", plain(model.title ?? "") || "Untitled"],
    nodes,
    elements,
    sets,
    properties,
    supports,
    step,
    boundaries,
    typeOf(model) === "modes" ? [] : loads,
    [
      `*NODE PRINT, NSET=${draft.allNodes}${draft.frames.size > 0 ? ", GLOBAL=YES" : ""}`,
      "U",
      "*NODE FILE",
      "U, RF",
      "*EL FILE",
      "S",
      "*END STEP",
      "",
    ],
  ];
  return {
    text: parts.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n"),
    remarks: [...remarks],
  };
}
