import type { FieldName } from "../../model/fields.ts";
import { attempt } from "../../model/finding.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { StaticAnalysis } from "../analysis/static.ts";
import { run } from "../runs/runs.ts";
import { judgeConvergence, type Level, type Verdict } from "./convergence.ts";
import { MeshLadder, type Rung, type Subject } from "./ladder.ts";

export type { Subject };

export interface Study {
  field: FieldName;
  levels: Level[];
  /** Which level is the model's own mesh. */
  own: number;
  verdict: Verdict;
}

const MOST_LEVELS = 6;

/**
 * Follows one result as every element size is halved, again and again, from the model's own mesh or a little coarser.
 * `onLevel` gets the study so far after each mesh.
 */
export function convergenceStudy(
  problem: Problem,
  subject: Subject,
  onLevel?: (study: Study) => void,
  nodeLimit?: number,
): Study {
  const ladder = new MeshLadder(problem, subject);
  const { field, growth } = ladder;
  const mostNodes = nodeLimit ?? ladder.mostNodes;
  const analysis = new StaticAnalysis();
  const levels: Level[] = [];
  const solveAt = (factor: number): Rung => {
    const done = run(problem, { statics: analysis, density: ladder.densityAt(factor) });
    return ladder.read(done.solutionAt(done.usual));
  };
  let own = 0;
  const study = (): Study => ({
    field,
    levels: [...levels],
    own,
    verdict: judgeConvergence(levels, ladder.floor, ladder.isBounded),
  });

  let { level, nodes } = solveAt(1);
  levels.push(level);
  const finer = Math.min(MOST_LEVELS - 1, Math.max(0, Math.floor(Math.log(mostNodes / nodes) / Math.log(growth))));
  // Coarser meshes make up the number, as long as they really are coarser.
  for (let factor = 1 / 2; levels.length + finer < 5; factor /= 2) {
    const coarser = ladder.divides(factor) ? attempt(() => solveAt(factor)) : undefined;
    if (!coarser || !ladder.isBelow(coarser, factor, levels[0])) break;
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
