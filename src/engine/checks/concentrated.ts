import { norm } from "../../model/geometry/vector.ts";
import { cellNodes } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";

/** A node at which a force enters a region. */
export interface Concentration {
  node: number;
  by: "load" | "support" | "joint";
  point: string;
}

/** Point loads, point supports that carry something, and the ends of members and springs, where they are on a region. */
export function concentratedNodes({ problem, mesh, reactions, discretization }: Solution): Concentration[] {
  const carries = (force: readonly number[]): boolean => norm([force[0], force[1]]) > 1e-4 * reactions.magnitude;
  const named = (points: string[], by: Concentration["by"]): Concentration[] =>
    points.flatMap((point) => (mesh.nodeSets.get(point) ?? []).map((node) => ({ node, by, point })));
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
