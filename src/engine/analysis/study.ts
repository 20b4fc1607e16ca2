import { typeOf } from "../../model/analyses/analyses.ts";
import { familyOf } from "../../model/analyses/scalar.ts";
import { FIELDS, type FieldName } from "../../model/fields.ts";
import { attempt, ModelError } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { isExplicit, type Problem } from "../../model/resolve/resolve.ts";
import { quote, suggest } from "../../model/spelling.ts";
import { elementCount, nodeCount } from "../mesh/mesh.ts";
import { denoise } from "../results/noise.ts";
import { run } from "../runs/runs.ts";
import { judgeConvergence, type Level, type Verdict } from "./convergence.ts";
import type { Solution } from "./solution.ts";
import { StaticAnalysis } from "./static.ts";

/** A probe, or the value of greatest magnitude that a field has anywhere. */
export type Subject = { probe: string } | { peak: FieldName };

export interface Study {
  field: FieldName;
  levels: Level[];
  /** Which level is the model's own mesh. */
  own: number;
  verdict: Verdict;
}

const MOST_LEVELS = 6;

function measure(solution: Solution, subject: Subject, field: FieldName): number {
  const { min, max } = ("peak" in subject && solution.extremes(field)) || {};
  const value =
    "probe" in subject ? solution.probes[subject.probe] : max && min && (max.value >= -min.value ? max : min).value;
  if (typeof value === "number") return denoise(value, solution.floor(field));
  throw new ModelError("Nothing there has that field, so there is no value to study.");
}

/**
 * Follows one result as every element size is halved, again and again, from the model's own mesh or a little coarser.
 * `onLevel` gets the study so far after each mesh.
 */
export function convergenceStudy(
  problem: Problem,
  subject: Subject,
  onLevel?: (study: Study) => void,
  mostNodes: number = problem.dimension === 3 ? LIMITS.refinedSolidNodes : LIMITS.studyNodes,
): Study {
  if (typeOf(problem.model) !== "static" && !familyOf(problem.model))
    throw new ModelError(
      "A study follows a result of linear statics or of a scalar field, and this model is set to another analysis.",
    );
  if (isExplicit(problem.model))
    throw new ModelError("A study meshes the drawing again, and this model is a fixed list of elements.");
  const field = "peak" in subject ? subject.peak : problem.probes.find(({ name }) => name === subject.probe)?.field;
  if (!field) {
    const name = "probe" in subject ? subject.probe : "";
    throw new ModelError(
      `There is no probe ${quote(name)}.${suggest(
        name,
        problem.probes.map((probe) => probe.name),
      )}`,
    );
  }
  if (FIELDS[field].group === "Mesh")
    throw new ModelError(`${FIELDS[field].label} belongs to the mesh, so it has no limit to find.`);

  const analysis = new StaticAnalysis();
  const levels: Level[] = [];
  let floor = 0;
  let layers: number | undefined;
  // Halving the size of a small solid multiplies its nodes by less than 8, since many are on its skin.
  const growth = problem.physics === "solid" ? 6.5 : 4;
  const solveAt = (factor: number): { level: Level; nodes: number; cells: number } => {
    const density = {
      // Either of the two alone divides a shell.
      coarsening: problem.physics === "shell" ? 1 : 1 / factor,
      gridFactor: factor,
      layers: layers && Math.round(layers * factor),
    };
    const done = run(problem, { statics: analysis, density });
    const solution = done.solutionAt(done.usual);
    const known = solution.scalar?.trueErrors;
    const trueErrors = known && { l2: known.l2 / (known.l2Norm || 1), energy: known.energy / (known.energyNorm || 1) };
    const { errorEstimate, unknownCount: dofs, mesh } = solution;
    layers ??= mesh.swept && mesh.swept.stations.length - 1;
    floor = Math.max(floor, solution.floor(field));
    return {
      level: { dofs, value: measure(solution, subject, field), errorEstimate, ...(trueErrors && { trueErrors }) },
      nodes: nodeCount(mesh),
      cells: elementCount(mesh),
    };
  };
  let own = 0;
  const study = (): Study => ({ field, levels: [...levels], own, verdict: judgeConvergence(levels, floor) });

  const first = solveAt(1);
  let { level, nodes } = first;
  levels.push(level);
  const finer = Math.min(MOST_LEVELS - 1, Math.max(0, Math.floor(Math.log(mostNodes / nodes) / Math.log(growth))));
  // Coarser meshes make up the number, as long as they really are coarser: a grid must halve, and a mesh shrink.
  for (let factor = 1 / 2; levels.length + finer < 5; factor /= 2) {
    const halves = problem.regions.every(({ grid = [] }) => grid.every((cells) => Number.isInteger(cells * factor)));
    // Layers that stayed as they are would hide their error from the study.
    const thins = layers === undefined || Math.abs(Math.round(layers * factor) / (layers * factor) - 1) < 0.25;
    const coarser = halves && thins ? attempt(() => solveAt(factor)) : undefined;
    if (!coarser || coarser.level.dofs > levels[0].dofs / 2.5) break;
    if (problem.physics === "shell" && Math.abs(coarser.cells / (first.cells * factor ** 2) - 1) > 0.15) break;
    levels.unshift(coarser.level);
    own++;
  }
  for (let step = 1; step <= finer && nodes <= mostNodes / (growth - 1); step++) {
    onLevel?.(study());
    const next = attempt(() => solveAt(2 ** step));
    if (!next) break;
    ({ level, nodes } = next);
    levels.push(level);
  }
  return study();
}
