import { DOF_NAMES } from "../../../model/dofs.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { add, cross, dot, leftOf, scale, subtract } from "../../../model/geometry/vector.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { remembered } from "../../analysis/cache.ts";
import type { Constraints } from "../../analysis/constraints.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { Term } from "../../analysis/equations.ts";
import type { Hold } from "../../analysis/hold.ts";
import { positionOf } from "../../analysis/selection.ts";
import { type Mesh, nodeCount } from "../../mesh/mesh.ts";
import { grouped } from "../grouped.ts";
import { motionInSpace, NEGLIGIBLE, type RigidMotion } from "./rigid-in-space.ts";

type Grip = Pick<Hold, "node" | "direction">;

/** For each node, one node that stands for the part that cells and members join it to. */
export const connectedParts = remembered((mesh: Mesh): Int32Array => {
  const parent = new Int32Array(nodeCount(mesh));
  for (let node = 0; node < parent.length; node++) parent[node] = node;
  for (const { interpolation, connectivity } of mesh.blocks) join(parent, connectivity, interpolation.nodes.length);
  for (const { nodes } of mesh.lines ?? []) join(parent, Int32Array.from(nodes), nodes.length);
  for (let node = 0; node < parent.length; node++) parent[node] = rootOf(parent, node);
  return parent;
});

function rootOf(parent: Int32Array, start: number): number {
  let node = start;
  while (parent[node] !== node) {
    parent[node] = parent[parent[node]];
    node = parent[node];
  }
  return node;
}

function join(parent: Int32Array, connectivity: Int32Array, count: number): void {
  for (let entry = 0; entry < connectivity.length; entry += count) {
    const root = rootOf(parent, connectivity[entry]);
    for (let a = 1; a < count; a++) parent[rootOf(parent, connectivity[entry + a])] = root;
  }
}

/** The nodes of each part. */
const partsOf = remembered((mesh: Mesh): Map<number, number[]> => {
  const [partOf, parts] = [connectedParts(mesh), new Map<number, number[]>()];
  for (let node = 0, nodes: number[] = []; node < partOf.length; node++) {
    if (node === 0 || partOf[node] !== partOf[node - 1]) {
      nodes = parts.get(partOf[node]) ?? [];
      parts.set(partOf[node], nodes);
    }
    nodes.push(node);
  }
  return parts;
});

/** The rigid motion that some grips leave a part. */
function motionLeft(grips: Grip[], mesh: Mesh, { physics, drawing }: Problem): RigidMotion | undefined {
  const pulls = grips.flatMap(({ node, direction }) =>
    direction === "turn" ? [] : [{ at: positionOf(mesh, node), direction }],
  );
  if (pulls.length === 0)
    return { slide: physics === "axisymmetric" ? [0, -1] : [0.6, -0.8], unheld: grips.length === 0 };
  if (physics === "axisymmetric")
    return pulls.some(({ direction }) => Math.abs(direction[1]) > NEGLIGIBLE) ? undefined : { slide: [0, 1] };
  const [first] = pulls;
  const skew = ({ direction }: typeof first): number => Math.abs(cross(first.direction, direction));
  const second = pulls.reduce((best, pull) => (skew(pull) > skew(best) ? pull : best));
  if (skew(second) < NEGLIGIBLE) return { slide: leftOf(first.direction) };
  // It can turn about a point only if every grip's line of action passes through that point.
  const center = add(
    first.at,
    scale(
      first.direction,
      cross(subtract(second.at, first.at), second.direction) / cross(first.direction, second.direction),
    ),
  );
  const hasLever = pulls.some(
    ({ at, direction }) => Math.abs(dot(subtract(at, center), leftOf(direction))) > NEGLIGIBLE * diagonal(drawing.box),
  );
  if (hasLever || pulls.length < grips.length) return undefined;
  const [x, y] = center.map((value) => (Math.abs(value) < drawing.tolerance ? 0 : value));
  return { about: [x, y] };
}

/** For each part that may be loose, how to find its motion from its nodes. */
type Finder = (part: number, nodes: number[]) => RigidMotion | undefined;

function inPlane(
  problem: Problem,
  discretization: Discretization,
  { independent }: Constraints,
  partOf: Int32Array,
): Finder {
  const grips = independent.flatMap(({ hold }): Grip[] => (hold?.support === undefined ? [] : [hold]));
  for (const [i, { dofs }] of discretization.springs.entries()) {
    for (const [node] of dofs) {
      for (const { along } of problem.springs[i].coils)
        grips.push({ node, direction: along.rz ? "turn" : [along.ux ?? 0, along.uy ?? 0] });
    }
  }
  const items = new Set(problem.constraints.map(({ item }) => item));
  const tied = new Set(
    independent.flatMap(({ terms, item }) => (items.has(item) ? terms.map(([node]) => partOf[node]) : [])),
  );
  const byPart = grouped(grips, ({ node }) => partOf[node]);
  return (part) => (tied.has(part) ? undefined : motionLeft(byPart.get(part) ?? [], discretization.mesh, problem));
}

/** What ties a part to another is taken for a tie to the ground, so a motion that is found is one that the part has alone. */
function inSpace(
  problem: Problem,
  discretization: Discretization,
  { independent }: Constraints,
  partOf: Int32Array,
): Finder {
  const coils = discretization.springs.flatMap(({ dofs }, i) =>
    [...new Set(dofs.map(([node]) => node))].flatMap((node) =>
      problem.springs[i].coils.map(({ along }) => DOF_NAMES.map((name): Term => [node, name, along[name] ?? 0])),
    ),
  );
  const grips = [...independent.map(({ terms }) => terms), ...coils].flatMap((terms) => [
    ...grouped(terms, ([node]) => partOf[node]).values(),
  ]);
  const byPart = grouped(grips, ([[node]]) => partOf[node]);
  return (part, nodes) => motionInSpace(byPart.get(part) ?? [], nodes, discretization);
}

/**
 * A part that can move as a rigid body, if there is one. This needs no matrix, so size cannot hide it. Springs, and
 * constraints between parts, count as firm here: whether they really are is the solver's to find.
 */
export function looseRigidPart(
  problem: Problem,
  discretization: Discretization,
  constraints: Constraints,
): { nodes: Uint8Array; only: boolean; motion: RigidMotion } | undefined {
  const partOf = connectedParts(discretization.mesh);
  const parts = partsOf(discretization.mesh);
  const motionOf = (problem.dimension === 3 ? inSpace : inPlane)(problem, discretization, constraints, partOf);
  for (const [part, nodes] of parts) {
    // The free end of a spring is a point, and has only the DOFs that its springs give it.
    const motion = nodes.length > 1 ? motionOf(part, nodes) : undefined;
    if (motion)
      return { nodes: Uint8Array.from(partOf, (each) => Number(each === part)), only: parts.size === 1, motion };
  }
  return undefined;
}
