// Finding a motion that nothing resists, and reading it.
import { leftOf, norm, subtract, type Vec } from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Target } from "../../model/schema.ts";
import { assembleStiffness, systemPattern } from "../analysis/assembly.ts";
import { Constraints } from "../analysis/constraints.ts";
import { Discretization } from "../analysis/discretization.ts";
import { equationsOf } from "../analysis/equations.ts";
import { positionOf } from "../analysis/selection.ts";
import { freeMotion } from "../linalg/checked.ts";
import { factorize } from "../linalg/factor.ts";
import { analyse } from "../linalg/symbolic.ts";
import { type Mesh, nodeCount } from "../mesh/mesh.ts";
import type { Mode } from "./diagnosis.ts";
import { looseRigidPart, type RigidMotion } from "./rigid-parts.ts";

/** A problem on a mesh, with its supports in place. */
export type Held = Omit<Mode, "motion">;

export function heldOn(mesh: Mesh, problem: Problem): Held {
  const discretization = new Discretization(mesh, problem);
  return {
    problem,
    discretization,
    constraints: new Constraints(discretization, equationsOf(problem, discretization)),
  };
}

/** The mode of a part that can move as a rigid body. `only` says that it is the whole model. */
export function rigidMode(held: Held): { mode: Mode; rigid: RigidMotion; only: boolean } | undefined {
  const { problem, discretization, constraints } = held;
  const loose = looseRigidPart(problem, discretization, constraints);
  if (!loose) return undefined;
  const rigid = loose.motion;
  const motion = new Float64Array(discretization.dofCount);
  for (const [node, inPart] of loose.nodes.entries()) {
    const values =
      "slide" in rigid ? rigid.slide : [...leftOf(subtract(positionOf(discretization.mesh, node), rigid.about)), 1];
    for (const [k, name] of (["ux", "uy", "rz"] as const).entries()) {
      if (inPart && discretization.dof(node, name) >= 0) motion[discretization.dof(node, name)] = values[k] ?? 0;
    }
  }
  return { mode: { ...held, motion }, rigid, only: loose.only };
}

/** A mode that the stiffness matrix does not resist. It costs a factorization. */
export function singularMode(held: Held): Mode | undefined {
  const { discretization, constraints } = held;
  const pattern = systemPattern(discretization, constraints);
  const matrix = assembleStiffness(discretization, constraints, pattern);
  const factor = factorize(analyse(pattern, discretization.mesh.coordinates, discretization.mesh.dimension), matrix);
  const free = freeMotion(matrix, factor);
  factor.release();
  return free && { ...held, motion: constraints.expand(free, false) };
}

export const shiftOf = ({ discretization, motion }: Mode, node: number): Vec => [
  discretization.entry(motion, node, "ux"),
  discretization.entry(motion, node, "uy"),
];

/** The nodes that a mode moves, the one that it moves most, and the regions and members' curves that they are in. */
export function extentOf(mode: Mode): { moving: number[]; farthest: number; on: string[] } {
  const { mesh } = mode.discretization;
  const sizes = Float64Array.from({ length: nodeCount(mesh) }, (_, node) => norm(shiftOf(mode, node)));
  const farthest = sizes.reduce((best, size, node) => (size > sizes[best] ? node : best), 0);
  const moves = (node: number): boolean => sizes[node] > 1e-4 * sizes[farthest];
  const regions = mesh.blocks.filter(({ connectivity }) => connectivity.some(moves)).map(({ name }) => name);
  const curves = (mesh.lines ?? []).filter(({ nodes }) => nodes.some(moves)).map(({ curve }) => curve);
  return { moving: [...sizes.keys()].filter(moves), farthest, on: [...new Set([...regions, ...curves])] };
}

/** The model's own names for nodes: its points, or its node numbers. */
export function namedNodes({ problem, discretization: { mesh } }: Mode): { name: Target; node: number }[] {
  return [...mesh.nodeSets].flatMap(([name, [node]]) =>
    problem.drawing.points.has(name) ? [{ name: mesh.nodeNumbers ? Number(name) : name, node }] : [],
  );
}
