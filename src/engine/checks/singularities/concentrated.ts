import type { Item } from "../../../model/expression/scope.ts";
import { dot, norm } from "../../../model/geometry/vector.ts";
import { noTargets, type Targets } from "../../../model/resolve/targets.ts";
import { cellNodes, outlineOf, selectNodes } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { grouped } from "../grouped.ts";

/** A node at which a force enters a region. */
export interface Concentration {
  node: number;
  by: "load" | "support" | "joint";
  /** In a solid, it is one of a row of them. */
  isOnLine?: boolean;
}

function inPlane({ problem, mesh, reactions, discretization }: Solution): Concentration[] {
  const carries = (force: readonly number[]): boolean => norm([force[0], force[1]]) > 1e-4 * reactions.magnitude;
  const named = (points: string[], by: Concentration["by"]): Concentration[] =>
    points.flatMap((point) => (mesh.nodeSets.get(point) ?? []).map((node) => ({ node, by })));
  const all = [
    ...problem.loads.flatMap(({ type, on }) => (type === "force" ? named(on.point, "load") : [])),
    ...problem.supports.flatMap(({ on }, i) => (carries(reactions.bySupport[i]) ? named(on.point, "support") : [])),
    ...problem.members.flatMap(({ spans }) => spans.flatMap(({ ends }) => named(ends, "joint"))),
    ...problem.springs.flatMap(({ points }, i) => (carries(reactions.bySpring[i]) ? named(points, "joint") : [])),
  ];
  if (all.length === 0) return all;
  const marked = new Map(all.map((each) => [each.node, each]));
  const [inRegion, inRow] = [new Set<number>(), new Set<number>()];
  discretization.forEachCell((block, cell) => {
    const here = cellNodes(mesh, block, cell).filter((node) => marked.has(node));
    for (const node of here) inRegion.add(node);
    // In an explicit mesh, neighbours that are all loaded or all held stand for an edge.
    for (const node of mesh.nodeNumbers ? here : []) {
      if (here.some((other) => other !== node && marked.get(other)?.by === marked.get(node)?.by)) inRow.add(node);
    }
  });
  return [...marked.values()].filter(({ node }) => inRegion.has(node) && !inRow.has(node));
}

const MOST_KINDS = 12;

/** Nodes that are loaded, or held in one way, and those of them at which a force may be concentrated. */
interface Marks {
  kind: string;
  by: Concentration["by"];
  all: number[];
  narrow: number[];
}

function marksOf({ problem, mesh, reactions }: Solution): Marks[] {
  const carries = (force: number): boolean => Math.abs(force) > 1e-4 * reactions.magnitude;
  const narrowOf = ({ on, item }: { on: Targets; item: Item }): number[] => [
    ...selectNodes(mesh, { ...noTargets(), point: on.point, edge: on.edge }, item),
  ];
  const loaded = problem.loads.flatMap((load) => (["force", "distributed"].includes(load.type) ? narrowOf(load) : []));
  const joints = [
    ...(mesh.lines ?? []).flatMap(({ nodes }) => nodes),
    ...problem.springs.flatMap(({ points }) => points.flatMap((point) => mesh.nodeSets.get(point) ?? [])),
  ];
  const held = problem.supports.flatMap((support, i) => {
    const { on, item, restraints, cylindrical } = support;
    const [all, narrow, force] = [[...selectNodes(mesh, on, item)], narrowOf(support), reactions.bySupport[i]];
    return restraints.flatMap(({ direction }): Marks[] => {
      if (direction === "turn") return [];
      // Forces round a ring add up to nothing.
      const isBusy = cylindrical || carries(direction === "normal" ? norm(force) : dot(force, direction));
      return [{ kind: `${cylindrical} ${direction}`, by: "support", all, narrow: isBusy ? narrow : [] }];
    });
  });
  return [
    { kind: "load", by: "load", all: loaded, narrow: loaded },
    ...held,
    { kind: "joint", by: "joint", all: joints, narrow: joints },
  ];
}

/** Nodes that fill a face of the skin stand for that face, and those that fill a cell for its volume. */
function inSolid(solution: Solution): Concentration[] {
  const { mesh, discretization } = solution;
  const marks = marksOf(solution);
  if (marks.every(({ narrow }) => narrow.length === 0)) return [];
  // Supports in skew directions may each have their own, and then go together.
  const kinds = grouped(marks, ({ kind }) => kind);
  const groups = kinds.size > MOST_KINDS ? grouped(marks, ({ by }) => by) : kinds;
  return [...groups.values()].flatMap((group) => {
    const narrow = new Set(group.flatMap((each) => each.narrow));
    if (narrow.size === 0) return [];
    const marked = new Set(group.flatMap(({ all }) => all));
    const dropIfFilled = (nodes: ArrayLike<number> & Iterable<number>, corners: number): void => {
      // A pressure on a six-node face loads only the middles of its edges.
      const rings = [[...nodes].slice(0, corners), [...nodes].slice(corners)];
      if (rings.some((ring) => ring.length > 0 && ring.every((node) => marked.has(node))))
        for (const node of nodes) narrow.delete(node);
    };
    for (const { nodes } of outlineOf(mesh)) dropIfFilled(nodes, nodes.length > 4 ? nodes.length / 2 : nodes.length);
    const found = new Map<number, boolean>();
    discretization.forEachCell((block, cell) => {
      const nodes = cellNodes(mesh, block, cell);
      if (!nodes.some((node) => narrow.has(node))) return;
      dropIfFilled(nodes, mesh.blocks[block].interpolation.cell.corners.length);
      const here = new Set(nodes.filter((node) => marked.has(node)));
      for (const node of here) found.set(node, found.get(node) || here.size > 1);
    });
    return [...found].flatMap(([node, isOnLine]) => (narrow.has(node) ? [{ node, by: group[0].by, isOnLine }] : []));
  });
}

const known = new WeakMap<Solution, Concentration[]>();

/**
 * Point loads, point supports that carry something, and the ends of members and springs, where they are on a region. In
 * a solid, those along a line too.
 */
export function concentratedNodes(solution: Solution): Concentration[] {
  const { blocks, dimension } = solution.mesh;
  const nodes = known.get(solution) ?? (blocks.length === 0 ? [] : (dimension === 3 ? inSolid : inPlane)(solution));
  known.set(solution, nodes);
  return nodes;
}
