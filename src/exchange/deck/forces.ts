import { Loading } from "../../engine/analysis/loads/loading.ts";
import type { Load } from "../../model/resolve/loads.ts";
import { directionOf } from "./constraints.ts";
import type { Draft } from "./draft.ts";
import { comment, real } from "./text.ts";

/** By DOF, what one list of loads lacks of another. A part below `noise` times the greatest force is 0. */
export function shortfall(
  { problem, discretization }: Draft,
  wanted: Load[],
  given: Load[],
  noise: number,
): Float64Array {
  const [all, some] = [wanted, given].map((loads) => new Loading(problem, discretization, loads).forces);
  const least = noise * all.reduce((most, force) => Math.max(most, Math.abs(force)), 0);
  return all.map((force, dof) => (Math.abs(force - some[dof]) > least ? force - some[dof] : 0));
}

/** Forces by DOF. Those of several cards add up. */
export function writeForces(draft: Draft, forces: Float64Array, purpose?: string): void {
  const listed: string[] = [];
  for (let dof = 0; dof < forces.length; dof++) {
    if (forces[dof] === 0) continue;
    const [node, direction] = directionOf(draft, dof);
    listed.push(`${draft.nodeNumbers[node]}, ${direction}, ${real(forces[dof])}`);
  }
  if (listed.length > 0) draft.lines.loads.push(...(purpose ? [comment(purpose)] : []), "*CLOAD", listed.join("\n"));
}
