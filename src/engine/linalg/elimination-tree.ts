import type { Graph } from "./graph.ts";

/** The elimination tree of the node graph. Its vertices are steps of the elimination, numbered in postorder. */
export interface EliminationTree {
  /** The node eliminated at each step. */
  nodes: Int32Array;
  /** -1 at a root. */
  parent: Int32Array;
  /** The unknowns of the step's node. */
  width: Int32Array;
  /** The unknowns of later nodes that it is coupled to by then: the rows of L beneath its diagonal block. */
  below: Int32Array;
}

/** `order` lists the nodes that have unknowns. The tree's own order differs from it but gives the same fill. */
export function eliminationTree(graph: Graph, firstUnknown: Int32Array, order: Int32Array): EliminationTree {
  const count = order.length;
  const stepOf = new Int32Array(firstUnknown.length - 1);
  for (let step = 0; step < count; step++) stepOf[order[step]] = step;
  const givenParent = parentsOf(graph, order, stepOf);
  const renumbered = postorder(givenParent);
  const nodes = new Int32Array(count);
  const parent = new Int32Array(count);
  const width = new Int32Array(count);
  for (let given = 0; given < count; given++) {
    const step = renumbered[given];
    const node = order[given];
    nodes[step] = node;
    stepOf[node] = step;
    parent[step] = givenParent[given] < 0 ? -1 : renumbered[givenParent[given]];
    width[step] = firstUnknown[node + 1] - firstUnknown[node];
  }
  return { nodes, parent, width, below: countBelow(graph, nodes, stepOf, parent, width) };
}

/** Liu's algorithm, with path compression. */
function parentsOf({ start, neighbours }: Graph, order: Int32Array, stepOf: Int32Array): Int32Array {
  const parent = new Int32Array(order.length).fill(-1);
  const ancestor = new Int32Array(order.length);
  for (let step = 0; step < order.length; step++) {
    const node = order[step];
    ancestor[step] = step;
    for (let edge = start[node]; edge < start[node + 1]; edge++) {
      for (let earlier = stepOf[neighbours[edge]]; earlier < step; ) {
        const next = ancestor[earlier];
        ancestor[earlier] = step;
        if (next === earlier) parent[earlier] = step;
        earlier = next === earlier ? step : next;
      }
    }
  }
  return parent;
}

/** Each vertex's number in a postorder of a forest whose parents come after their children. */
function postorder(parent: Int32Array): Int32Array {
  const size = new Int32Array(parent.length).fill(1);
  for (let vertex = 0; vertex < parent.length; vertex++) {
    if (parent[vertex] >= 0) size[parent[vertex]] += size[vertex];
  }
  const number = new Int32Array(parent.length);
  // Each subtree is handed its range of numbers from the top down.
  const unusedEnd = new Int32Array(parent.length);
  let rootsEnd = parent.length;
  for (let vertex = parent.length - 1; vertex >= 0; vertex--) {
    const above = parent[vertex];
    number[vertex] = (above < 0 ? rootsEnd : unusedEnd[above]) - 1;
    unusedEnd[vertex] = number[vertex];
    if (above < 0) rootsEnd -= size[vertex];
    else unusedEnd[above] -= size[vertex];
  }
  return number;
}

/**
 * Column counts without forming L, after Gilbert, Ng and Peyton. A row of L fills the union of the tree paths from its
 * entries up to its diagonal. So its weight is added at each entry, and taken off where the path joins the previous
 * entry's and at the diagonal; a column's count is the sum over its subtree.
 */
function countBelow(
  { start, neighbours }: Graph,
  nodes: Int32Array,
  stepOf: Int32Array,
  parent: Int32Array,
  width: Int32Array,
): Int32Array {
  const count = nodes.length;
  const below = new Int32Array(count);
  const previousEntry = new Int32Array(count).fill(-1);
  // Leads from a finished step to its lowest unfinished ancestor.
  const link = new Int32Array(count);
  for (let step = 0; step < count; step++) link[step] = step;
  for (let step = 0; step < count; step++) {
    const node = nodes[step];
    for (let edge = start[node]; edge < start[node + 1]; edge++) {
      const row = stepOf[neighbours[edge]];
      if (row < step) continue;
      let junction = previousEntry[row] < 0 ? row : previousEntry[row];
      while (link[junction] !== junction) {
        link[junction] = link[link[junction]];
        junction = link[junction];
      }
      below[step] += width[row];
      below[junction] -= width[row];
      previousEntry[row] = step;
    }
    if (parent[step] >= 0) {
      link[step] = parent[step];
      below[parent[step]] += below[step];
    }
  }
  return below;
}
