import type { BendingName } from "../../../model/catalogue/surfaces.ts";
import type { Solution } from "../../analysis/solution.ts";
import { surfaceOf } from "../../elements/surfaces/flat-shell.ts";
import { energyShares } from "./cells.ts";

type Factors = [frequency: number, buckling: number];

const LINEAR: Factors = [3, 2];
/** Fitted to the closed forms of a simply supported square, on 4 to 16 cells a side. */
const FACTORS: Partial<Record<BendingName, Factors>> = { discreteKirchhoff: [2.5, 0.5], bfs: [0.05, 0.05] };

/**
 * How many times the true error of an eigenvalue is the one that the estimate implies. That sees only the moments: it
 * misses what a straight w loses of the mass and of the slopes, and its fit is poorer than the moments of BFS are.
 */
export function eigenvalueFactor(solution: Solution, buckles: boolean): number {
  const factors = solution.problem.sections.map(surfaceOf).map(({ thin, order, bending }) => {
    const own = !thin && order === 1 ? LINEAR : FACTORS[bending];
    return own?.[Number(buckles)] ?? 1;
  });
  return 1 + (Math.max(...factors) - 1) * (1 - energyShares(solution).membrane);
}
