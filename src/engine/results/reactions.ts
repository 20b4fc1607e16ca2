import { DOF_NAMES, dofsIn } from "../../model/dofs.ts";
import { boxAround, boxCenter, diagonal } from "../../model/geometry/box.ts";
import { add, crossInSpace, norm, subtract, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { forcesNearSupports } from "../analysis/assembly.ts";
import type { Constraints } from "../analysis/constraints.ts";
import type { Discretization } from "../analysis/discretization.ts";
import type { Term } from "../analysis/equations.ts";
import { positionOf, selectNodes } from "../analysis/selection.ts";
import { type Mesh, nodeCount } from "../mesh/mesh.ts";

export interface Reactions {
  /** The force of each support on the body. Where two hold a node the same way, the first takes its force. */
  bySupport: Vec[];
  /** The moment of each support about the middle of what it holds, anticlockwise about z. */
  moments: number[];
  /** In a solid model, those moments and the ones of `turning`, about all three axes. */
  spatial?: { moments: Vec[]; applied: Vec; total: Vec };
  /** The force and the moment of each spring on its first point, by the DOFs of the model's dimension. */
  bySpring: number[][];
  /** Over the supports, and the springs to the ground. */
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

/** A sum of nodal forces and moments. */
class Resultant {
  force: Vec;
  moment: Vec = [0, 0, 0];
  size = 0;

  constructor(
    private readonly mesh: Mesh,
    private readonly about: Vec,
    private readonly lever: number,
  ) {
    this.force = vectorOf(mesh.dimension, () => 0);
  }

  /** `kind` is a place in DOF_NAMES. */
  add(node: number, kind: number, amount: number): void {
    if (amount === 0) return;
    const force = vectorOf(this.mesh.dimension, (k) => (k === kind ? amount : 0));
    const couple = vectorOf(3, (k) => (k + 3 === kind ? amount : 0));
    this.force = add(this.force, force);
    this.moment = add(this.moment, add(couple, crossInSpace(subtract(positionOf(this.mesh, node), this.about), force)));
    this.size += Math.abs(amount) / (kind >= 3 ? this.lever : 1);
  }

  addTerms(terms: Term[], factor: number): void {
    for (const [node, name, amount] of terms) this.add(node, DOF_NAMES.indexOf(name), factor * amount);
  }

  get aboutOrigin(): Vec {
    return add(this.moment, crossInSpace(this.about, this.force));
  }
}

/** The reactions are K u - f at the supported nodes. */
export function reactionsOf(
  problem: Problem,
  discretization: Discretization,
  constraints: Constraints,
  u: Float64Array,
  loads: Float64Array,
  internal: Float64Array = forcesNearSupports(discretization, constraints, u),
): Reactions {
  const { mesh } = discretization;
  const { box } = problem;
  const lever = diagonal(box) || 1;
  // `inner` has the forces of constraints and of springs between points, which need not cancel.
  const [applied, total, inner] = [0, 1, 2].map(() => new Resultant(mesh, boxCenter(box), lever));
  const bySupport = problem.supports.map(({ on, item }) => {
    const held = [...selectNodes(mesh, on, item)].map((node) => positionOf(mesh, node));
    return new Resultant(mesh, boxCenter(boxAround(held)), lever);
  });

  for (const [{ terms, hold }, force] of constraints.multipliers((dof) => internal[dof] - loads[dof])) {
    for (const sum of hold?.support === undefined ? [inner] : [total, bySupport[hold.support]])
      sum.addTerms(terms, force);
  }
  const bySpring = discretization.springs.map(({ dofs, stiffness }, i) => {
    const forces = dofs.map(
      ([node, name], row): Term => [
        node,
        name,
        -dofs.reduce((sum, dof, j) => sum + stiffness[row * dofs.length + j] * u[discretization.dof(...dof)], 0),
      ],
    );
    (problem.springs[i].points.length === 1 ? total : inner).addTerms(forces, 1);
    return dofsIn(mesh.dimension).map((name) => forces.find((term) => term[1] === name)?.[2] ?? 0);
  });
  for (let node = 0; node < nodeCount(mesh); node++) {
    for (let dof = discretization.firstDof[node]; dof < discretization.firstDof[node + 1]; dof++)
      if (loads[dof] !== 0) applied.add(node, discretization.kindOf[dof], loads[dof]);
  }

  // A model that is only moved, as a rigid body, has forces that are all rounding. Judge them by what moving it could cost.
  const moved = constraints.independent.reduce((most, { value }) => Math.max(most, Math.abs(value)), 0);
  const [element] = discretization.elements;
  const stiffness = element
    ? element.section.material.E *
      (mesh.dimension === 3 ? lever : element.kinematics.breadth(box.max[0], element.section.thickness))
    : Math.max(...discretization.links[0].stiffness) / lever;
  const magnitude = applied.size + total.size + inner.size + 1e-4 * moved * stiffness;
  const [rest, twist] = (["force", "moment"] as const).map((key) =>
    [applied, total, inner].map((sum) => sum[key]).reduce(add),
  );
  const isRing = problem.physics === "axisymmetric";
  return {
    bySupport: bySupport.map(({ force }) => force),
    moments: bySupport.map(({ moment }) => moment[2]),
    spatial:
      mesh.dimension === 3
        ? { moments: bySupport.map(({ moment }) => moment), applied: applied.aboutOrigin, total: total.aboutOrigin }
        : undefined,
    bySpring,
    total: total.force,
    applied: applied.force,
    turning: isRing ? undefined : { applied: applied.aboutOrigin[2], total: total.aboutOrigin[2] },
    magnitude,
    imbalance: (isRing ? Math.abs(rest[1]) : Math.max(norm(rest), norm(twist) / lever)) / (magnitude || 1),
  };
}
