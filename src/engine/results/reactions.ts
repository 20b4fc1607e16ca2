import { boxAround, boxCenter, diagonal } from "../../model/geometry/box.ts";
import { add, cross, norm, scale, subtract, type Vec } from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { forcesNearSupports } from "../analysis/assembly.ts";
import type { Constraints } from "../analysis/constraints.ts";
import type { Discretization } from "../analysis/discretization.ts";
import { positionOf, selectNodes } from "../analysis/selection.ts";
import type { Hold } from "../analysis/supports.ts";
import { nodeCount } from "../mesh/mesh.ts";

export interface Reactions {
  /** The force of each support on the body. Where two hold a node the same way, the first takes its force. */
  bySupport: Vec[];
  /** The moment of each support about the middle of what it holds, anticlockwise. */
  moments: number[];
  total: Vec;
  /** Of the loads and of the reactions, about the origin. None for a ring, whose moments cancel round it. */
  turning?: { applied: number; total: number };
  /** The sum of the loads. */
  applied: Vec;
  /** The sum of the nodal forces' sizes: what a force must be compared with to call it zero. */
  magnitude: number;
  /** What is left of the forces and moments, over `magnitude`. A ring balances radial forces by itself, so there only y counts. */
  imbalance: number;
}

/** Splits a node's reaction along the directions that hold it. */
function shares(force: Vec, holds: Hold[]): Vec[] {
  if (holds.length === 1) return [force];
  const [a, b] = holds.map((hold) => hold.direction);
  return [scale(a, cross(force, b) / cross(a, b)), scale(b, cross(a, force) / cross(a, b))];
}

/** The reactions are K u - f at the supported nodes. */
export function reactionsOf(
  problem: Problem,
  discretization: Discretization,
  constraints: Constraints,
  u: Float64Array,
  loads: Float64Array,
): Reactions {
  const internal = forcesNearSupports(discretization, constraints, u);
  const byNode = new Map<number, Hold[]>();
  for (const hold of constraints.independent) byNode.set(hold.node, [...(byNode.get(hold.node) ?? []), hold]);
  const bySupport = problem.supports.map((): Vec => [0, 0]);
  const { mesh } = discretization;
  const { box } = problem.drawing;
  const center = boxCenter(box);
  const middles = problem.supports.map(({ on, item }) =>
    boxCenter(boxAround([...selectNodes(mesh, on, item)].map((node) => positionOf(mesh, node)))),
  );
  const moments = problem.supports.map(() => 0);
  let [appliedX, appliedY, appliedMoment, magnitude] = [0, 0, 0, 0];
  for (const [node, holds] of byNode) {
    const [rx, ry] = (["ux", "uy"] as const).map(
      (name) => internal[discretization.dof(node, name)] - loads[discretization.dof(node, name)],
    );
    for (const [k, share] of shares([rx, ry], holds).entries()) {
      const { support, direction } = holds[k];
      // A support pushes only along its own direction; what is left across it is rounding.
      const along = scale(direction, share[0] * direction[0] + share[1] * direction[1]);
      magnitude += norm(along);
      if (support === undefined) continue;
      bySupport[support] = add(bySupport[support], along);
      moments[support] += cross(subtract(positionOf(mesh, node), middles[support]), along);
    }
  }
  for (let node = 0; node < nodeCount(discretization.mesh); node++) {
    const fx = loads[discretization.dof(node, "ux")];
    const fy = loads[discretization.dof(node, "uy")];
    appliedX += fx;
    appliedY += fy;
    appliedMoment += (mesh.coordinates[2 * node] - center[0]) * fy - (mesh.coordinates[2 * node + 1] - center[1]) * fx;
    magnitude += Math.abs(fx) + Math.abs(fy);
  }
  // A model that is only moved, as a rigid body, has forces that are all rounding. Judge them by what moving it could cost.
  const moved = constraints.independent.reduce((most, hold) => Math.max(most, Math.abs(hold.value)), 0);
  const [{ kinematics, section }] = discretization.elements;
  magnitude += 1e-4 * moved * section.material.E * kinematics.breadth(problem.drawing.box.max[0], section.thickness);

  const applied: Vec = [appliedX, appliedY];
  const total = bySupport.reduce(add, [0, 0]);
  const rest = add(applied, total);
  const sums = { bySupport, moments, total, applied, magnitude };
  if (problem.physics === "axisymmetric") return { ...sums, imbalance: Math.abs(rest[1]) / (magnitude || 1) };
  const heldMoment = moments.reduce(
    (sum, moment, i) => sum + moment + cross(subtract(middles[i], center), bySupport[i]),
    0,
  );
  return {
    ...sums,
    turning: { applied: appliedMoment + cross(center, applied), total: heldMoment + cross(center, total) },
    imbalance: Math.max(norm(rest), Math.abs(appliedMoment + heldMoment) / diagonal(box)) / (magnitude || 1),
  };
}
