import { ModelError } from "../../model/finding.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { add, cross, dot, leftOf, norm, scale, subtract, toDegrees, type Vec } from "../../model/geometry/vector.ts";
import { formatPoint, tidy } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import type { Discretization } from "../analysis/discretization.ts";
import { positionOf } from "../analysis/selection.ts";
import type { Hold } from "../analysis/supports.ts";
import { type Mesh, nodeCount } from "../mesh/mesh.ts";

const NEGLIGIBLE = 1e-7;

/** For each node, one node that stands for the connected part that it is in. */
function connectedParts(mesh: Mesh): Int32Array {
  const parent = new Int32Array(nodeCount(mesh)).map((_, node) => node);
  const root = (start: number): number => {
    let node = start;
    while (parent[node] !== node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  };
  for (const { interpolation, connectivity } of mesh.blocks) {
    const count = interpolation.nodes.length;
    for (let i = 0; i < connectivity.length; i++) parent[root(connectivity[i])] = root(connectivity[i - (i % count)]);
  }
  return parent.map((_, node) => root(node));
}

function directionName([x, y]: Vec): string {
  if (Math.abs(y) < NEGLIGIBLE) return "in x";
  return Math.abs(x) < NEGLIGIBLE ? "in y" : `at ${tidy(toDegrees(Math.atan(y / x)), 3)}° to x`;
}

/** The rigid motion that a part's holds leave free, in words, with its cure. */
function rigidMotion(
  holds: Hold[],
  mesh: Mesh,
  { physics, drawing }: Problem,
): { words: string; at?: Vec } | undefined {
  if (holds.every((hold) => hold.support === undefined))
    return { words: "has no support, so it floats away. Add a support." };
  const slides = (way: Vec): { words: string } => ({
    words: `can slide ${directionName(way)}. Add a support that holds it that way.`,
  });
  if (physics === "axisymmetric") {
    return holds.some(({ direction }) => Math.abs(direction[1]) > NEGLIGIBLE) ? undefined : slides([0, 1]);
  }
  const [first] = holds;
  const skew = (hold: Hold): number => Math.abs(cross(first.direction, hold.direction));
  const second = holds.reduce((best, hold) => (skew(hold) > skew(best) ? hold : best));
  if (skew(second) < NEGLIGIBLE) return slides(leftOf(first.direction));
  // It can turn about a point only if every hold's line of action passes through that point.
  const [a, b] = [first, second].map((hold) => positionOf(mesh, hold.node));
  const along = cross(subtract(b, a), second.direction) / cross(first.direction, second.direction);
  const center = add(a, scale(first.direction, along));
  const lever = (hold: Hold): number =>
    Math.abs(dot(subtract(positionOf(mesh, hold.node), center), leftOf(hold.direction)));
  if (holds.some((hold) => lever(hold) > NEGLIGIBLE * diagonal(drawing.box))) return undefined;
  const at: Vec = [0, 1].map((k) => (Math.abs(center[k]) < drawing.tolerance ? 0 : center[k])) as [number, number];
  return { words: `can turn about ${formatPoint(at)}. Support it at a second place, or in another direction.`, at };
}

/** Refuses a model in which some part can move as a rigid body. This needs no matrix, so size cannot hide it. */
export function checkRigidMotions(problem: Problem, mesh: Mesh, holds: Hold[]): void {
  const partOf = connectedParts(mesh);
  const parts = new Map<number, Hold[]>();
  for (let node = 0; node < partOf.length; node++) if (partOf[node] === node) parts.set(node, []);
  for (const hold of holds) parts.get(partOf[hold.node])?.push(hold);
  for (const [part, own] of parts) {
    const motion = rigidMotion(own, mesh, problem);
    if (!motion) continue;
    const on = mesh.blocks
      .filter((block) => block.connectivity.some((node) => partOf[node] === part))
      .map((block) => block.name);
    const subject = parts.size === 1 ? "The model" : `The part ${quote(on[0])}, which is not joined to the rest,`;
    throw new ModelError(`${subject} ${motion.words}`, { on, at: motion.at }, "mechanism");
  }
}

/** The error for a motion, by DOF, that the stiffness matrix does not resist. */
export function mechanismError(discretization: Discretization, motion: Float64Array): ModelError {
  const { mesh } = discretization;
  const size = (node: number): number =>
    norm([motion[discretization.dof(node, "ux")], motion[discretization.dof(node, "uy")]]);
  let farthest = 0;
  for (let node = 1; node < nodeCount(mesh); node++) if (size(node) > size(farthest)) farthest = node;
  const at = positionOf(mesh, farthest);
  const on = mesh.blocks.filter((block) => block.connectivity.includes(farthest)).map((block) => block.name);
  return new ModelError(
    `The part ${quote(on[0])} can move with no stiffness that the arithmetic can resolve, most at ${formatPoint(at)}. ` +
      "Parts that meet at only one point turn about it like a hinge: join them along an edge, or add a support. " +
      "Otherwise it is too slender, or too soft beside its neighbours, to solve.",
    { on, at },
    "mechanism",
  );
}
