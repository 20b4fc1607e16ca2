import type { Graph } from "../linalg/graph.ts";
import { dissect } from "../linalg/ordering/dissection.ts";
import type { Pattern } from "../linalg/sparse.ts";

export type OrderingName = "numbered" | "rcm" | "dissection";

/** The levels of a breadth-first search, which takes each node's neighbours by rising degree. */
function levelsFrom(
  { start, neighbours }: Graph,
  root: number,
  byDegree: (a: number, b: number) => number,
): number[][] {
  const seen = new Set([root]);
  const levels: number[][] = [];
  for (let level = [root]; level.length > 0; ) {
    levels.push(level);
    level = level.flatMap((node) => {
      const fresh = [...neighbours.subarray(start[node], start[node + 1])].filter((other) => !seen.has(other));
      for (const other of fresh) seen.add(other);
      return fresh.sort(byDegree);
    });
  }
  return levels;
}

/** Each connected piece starts at a pseudo-peripheral node, found as George and Liu do. */
export function reverseCuthillMcKee(graph: Graph, nodes: Int32Array): Int32Array {
  const degree = (node: number): number => graph.start[node + 1] - graph.start[node];
  const byDegree = (a: number, b: number): number => degree(a) - degree(b);
  const order = new Set<number>();
  for (const root of nodes) {
    if (order.has(root)) continue;
    let levels = levelsFrom(graph, root, byDegree);
    for (let depth = 0; levels.length > depth; ) {
      depth = levels.length;
      levels = levelsFrom(graph, levels[depth - 1].toSorted(byDegree)[0], byDegree);
    }
    for (const node of levels.flat()) order.add(node);
  }
  return Int32Array.from(order).reverse();
}

/** The nodes that have unknowns, in their order of elimination. */
export function orderNodes(
  name: OrderingName,
  { graph, firstUnknown }: Pattern,
  coordinates: Float64Array,
): Int32Array {
  const all = Int32Array.from({ length: firstUnknown.length - 1 }, (_, node) => node);
  const nodes = all.filter((node) => firstUnknown[node + 1] > firstUnknown[node]);
  if (name === "numbered") return nodes;
  return name === "rcm"
    ? reverseCuthillMcKee(graph, nodes)
    : dissect(graph, nodes, coordinates, coordinates.length / all.length);
}

/** Each unknown's new number, when the nodes are taken in this order. */
export function renumbering({ size, firstUnknown }: Pattern, order: Int32Array): Int32Array {
  const place = new Int32Array(size);
  let next = 0;
  for (const node of order) for (let i = firstUnknown[node]; i < firstUnknown[node + 1]; i++) place[i] = next++;
  return place;
}
