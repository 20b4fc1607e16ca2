// Finding a motion that nothing resists, and reading it.
import { DOF_NAMES, ROTATIONS } from "../../../model/dofs.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { add, crossInSpace, norm, scale, subtract, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { atLevel } from "../../../model/resolve/targets.ts";
import type { Target } from "../../../model/schema.ts";
import { assembleStiffness, systemPattern } from "../../analysis/assembly.ts";
import { Constraints } from "../../analysis/constraints.ts";
import { Discretization } from "../../analysis/discretization.ts";
import { equationsOf } from "../../analysis/equations.ts";
import { positionOf } from "../../analysis/selection.ts";
import { freeMotion } from "../../linalg/checked.ts";
import { factorize } from "../../linalg/factor.ts";
import { analyse } from "../../linalg/symbolic.ts";
import { type Mesh, nodeCount } from "../../mesh/mesh.ts";
import type { Mode } from "../diagnosis.ts";
import type { RigidMotion } from "./rigid-in-space.ts";
import { looseRigidPart } from "./rigid-parts.ts";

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

const swing = ({ about, axis = [0, 0, 1], pitch = 0 }: Extract<RigidMotion, { about: Vec }>, at: Vec): Vec =>
  add(crossInSpace(axis, subtract(at, about)), scale(axis, pitch));

/** The mode of a part that can move as a rigid body. `only` says that it is the whole model. */
export function rigidMode(held: Held): { mode: Mode; rigid: RigidMotion; only: boolean } | undefined {
  const { problem, discretization, constraints } = held;
  const loose = looseRigidPart(problem, discretization, constraints);
  if (!loose) return undefined;
  const rigid = loose.motion;
  const motion = new Float64Array(discretization.dofCount);
  const turn = "slide" in rigid ? undefined : (rigid.axis ?? [0, 0, 1]);
  for (const [node, inPart] of loose.nodes.entries()) {
    if (!inPart) continue;
    const shift = "slide" in rigid ? rigid.slide : swing(rigid, positionOf(discretization.mesh, node));
    for (const [k, name] of DOF_NAMES.entries()) {
      const dof = discretization.dof(node, name);
      if (dof >= 0) motion[dof] = (k < 3 ? shift[k] : turn?.[k - 3]) ?? 0;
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

export const shiftOf = ({ discretization, motion }: Mode, node: number): Vec =>
  discretization.translation(motion, node);

export const turnAt = ({ discretization, motion }: Mode, node: number): Vec =>
  vectorOf(3, (k) => discretization.entry(motion, node, ROTATIONS[k]));

/** The nodes that a mode moves, the one that it moves most, and the regions and members' curves that they are in. */
export function extentOf(mode: Mode): { moving: number[]; farthest: number; on: string[] } {
  const { mesh } = mode.discretization;
  const [shifts, turns] = [shiftOf, turnAt].map((part) =>
    Float64Array.from({ length: nodeCount(mesh) }, (_, node) => norm(part(mode, node))),
  );
  const peakOf = (sizes: Float64Array): number =>
    sizes.reduce((best, size, node) => (size > sizes[best] ? node : best), 0);
  // A beam that spins about its own axis moves no node, but for rounding.
  const onlyTurns = shifts[peakOf(shifts)] < 1e-6 * turns[peakOf(turns)] * diagonal(mode.problem.box);
  const sizes = onlyTurns ? turns : shifts;
  const farthest = peakOf(sizes);
  const moves = (node: number): boolean => sizes[node] > 1e-4 * sizes[farthest];
  const regions = mesh.blocks.filter(({ connectivity }) => connectivity.some(moves)).map(({ name }) => name);
  const curves = (mesh.lines ?? []).filter(({ nodes }) => nodes.some(moves)).map(({ curve }) => curve);
  return {
    moving: onlyTurns ? [] : [...sizes.keys()].filter(moves),
    farthest,
    on: [...new Set([...regions, ...curves])],
  };
}

interface NamedNode {
  name: Target;
  level?: number;
  words: string;
  node: number;
}

/** The model's own names for nodes: its points, in a swept solid at either end, or its node numbers. */
export function namedNodes({ problem, discretization: { mesh } }: Mode): NamedNode[] {
  const { drawing, solid } = problem;
  if (solid)
    return [0, 1].flatMap((level) =>
      [...drawing.points.keys()].flatMap((name) =>
        (mesh.nodeSets.get(atLevel(name, level)) ?? []).map((node) => ({
          name,
          level,
          words: `${name} at the ${level === 0 ? "start" : "end"}`,
          node,
        })),
      ),
    );
  return [...mesh.nodeSets].flatMap(([name, [node]]) =>
    drawing.points.has(name) ? [{ name: mesh.nodeNumbers ? Number(name) : name, words: name, node }] : [],
  );
}
