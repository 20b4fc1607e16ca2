// Cells that cannot keep their volume may move about as they should, and still have a pressure that is not there.
import { formatPercent } from "../../../model/numbers.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Diagnosis } from "../diagnosis.ts";
import { cureOfCells } from "./remedy.ts";
import { isNearlyIncompressible } from "./twin.ts";

/** A pressure is named if it is beyond any of the twin's by this share of the twin's greatest stress. */
const EXCESS = 0.2;

/** Only an excess counts: at a singular place the twin, being richer, has the higher peak. */
export function falsePressure(solution: Solution, twin: Solution): Diagnosis[] {
  const { problem } = solution;
  const prone = problem.sections.filter((section) => isNearlyIncompressible(section, problem));
  if (prone.length === 0) return [];
  const [own, better, mises] = [solution.extremes("p"), twin.extremes("p"), twin.extremes("mises")];
  if (!own || !better || !mises) return [];
  const [above, below] = [own.max.value - better.max.value, better.min.value - own.min.value];
  const greatest = Math.max(mises.max.value, better.max.value, -better.min.value);
  const share = Math.max(above, below) / greatest;
  if (!(share > EXCESS && greatest > twin.floor("mises"))) return [];
  const on = prone.map(({ name }) => name);
  const message =
    `The pressure, and so each normal stress, is off by ${formatPercent(share)} of the greatest stress, measured against richer elements on the same mesh. ` +
    `The material all but keeps its volume, and ${prone[0].element} elements turn a small error in it into a large pressure.`;
  const { at } = above > below ? own.max : own.min;
  const cure = cureOfCells(solution, problem.sections.indexOf(prone[0]), on, true);
  return [{ code: "false-pressure", severity: "warning", message, evidence: share, on, at, ...cure }];
}
