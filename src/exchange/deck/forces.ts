import type { Term } from "../../engine/analysis/equations.ts";
import { Loading } from "../../engine/analysis/loads/loading.ts";
import { DOF_NAMES, isRotation, ROTATIONS } from "../../model/dofs.ts";
import { ModelError } from "../../model/finding.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { dot, norm, scale, subtract, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { isSurface } from "../../model/physics.ts";
import type { Load } from "../../model/resolve/loads.ts";
import { directionOf } from "./constraints.ts";
import type { Draft } from "./draft.ts";
import { inFrames } from "./frames.ts";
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

/** CalculiX adds a constraint for each moment on a shell, so those that are only rounding must go. */
function withoutNoise({ problem, discretization }: Draft, forces: Float64Array): Float64Array {
  const length = diagonal(problem.box);
  const sizes = forces.map((force, dof) => Math.abs(force) / (discretization.kindOf[dof] < 3 ? 1 : length));
  const least = 1e-12 * sizes.reduce((most, size) => Math.max(most, size), 0);
  return forces.map((force, dof) => (sizes[dof] > least ? force : 0));
}

/** Forces by DOF. Those of several cards add up. */
export function writeForces(draft: Draft, forces: Float64Array, purpose?: string): void {
  if (!isSurface(draft.problem.physics)) writeCard(draft, forces, purpose);
  else for (const [dof, force] of withoutNoise(draft, forces).entries()) draft.shellForces[dof] += force;
}

/** Flat cells leave a little of their moments about the normal of a curved surface. More than this share was meant. */
const MOST_DRILLING = 0.25;

/** In the nodes' own axes, and less the moments that CalculiX cannot take: on a turn that is `held`, or about the normal. */
export function writeShellForces(draft: Draft, held: Set<number>): void {
  const { discretization, shellForces, normals, remarks, nodeNumbers } = draft;
  const forces = new Float64Array(shellForces.length);
  const momentAt = (node: number): Vec => vectorOf(3, (k) => discretization.entry(shellForces, node, ROTATIONS[k]));
  const greatest = nodeNumbers.reduce((most, _, node) => Math.max(most, norm(momentAt(node))), 0);
  for (const [node, number] of nodeNumbers.entries()) {
    const normal = normals.get(node) ?? [0, 0, 0];
    const drilling = dot(momentAt(node), normal);
    if (Math.abs(drilling) > MOST_DRILLING * greatest)
      throw new ModelError(
        `CalculiX cannot take a moment about a shell's normal, as there is at node ${number}, so this model cannot be written. Use a pair of forces.`,
      );
    if (Math.abs(drilling) > 1e-6 * greatest)
      remarks.add("The small parts of the nodal moments that are about the shell's normal are left out.");
    const parts = [
      ...discretization.translation(shellForces, node),
      ...subtract(momentAt(node), scale(normal, drilling)),
    ];
    const terms = parts.map((part, k): Term => [node, DOF_NAMES[k], part]);
    for (const [, name, part] of inFrames(draft, terms)) {
      const dof = discretization.dof(node, name);
      if (dof >= 0 && !(isRotation(name) && held.has(dof))) forces[dof] = part;
    }
  }
  writeCard(draft, withoutNoise(draft, forces));
}

function writeCard(draft: Draft, forces: Float64Array, purpose?: string): void {
  const listed: string[] = [];
  for (let dof = 0; dof < forces.length; dof++) {
    if (forces[dof] === 0) continue;
    const [node, direction] = directionOf(draft, dof);
    listed.push(`${draft.nodeNumbers[node]}, ${direction}, ${real(forces[dof])}`);
  }
  if (listed.length > 0) draft.lines.loads.push(...(purpose ? [comment(purpose)] : []), "*CLOAD", listed.join("\n"));
}
