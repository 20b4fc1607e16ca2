import type { Graph } from "./graph.ts";

/** Clique c (an element) couples nodes[start[c]..start[c+1]). It may hold repeats and nodes with no unknowns. */
export interface Cliques {
  start: Int32Array;
  nodes: Int32Array;
}

/**
 * Where a symmetric matrix may be non-zero. Indices are kept for nodes, not unknowns, which makes them 4 to 36 times
 * fewer. The values are the lower triangle by rows: a row runs through the unknowns of its node's lower-numbered
 * neighbours, then through those of its own node as far as the diagonal.
 */
export interface Pattern {
  /** The number of unknowns. */
  size: number;
  firstUnknown: Int32Array;
  nodeOfUnknown: Int32Array;
  /** Neighbours ascend. A node with no unknowns has none, and is nobody's. */
  graph: Graph;
  /** For each entry of `graph.neighbours`: where the lower node's unknowns begin in a row of the higher node. */
  blockOffset: Int32Array;
  /** Row i holds values[rowStart[i]..rowStart[i+1]). */
  rowStart: Int32Array;
}

/** Node n owns the unknowns firstUnknown[n]..firstUnknown[n+1]-1 (0 to 6 of them). */
export function patternOf(firstUnknown: Int32Array, cliques: Cliques): Pattern {
  const nodeCount = firstUnknown.length - 1;
  const size = firstUnknown[nodeCount];
  const graph = graphOf(firstUnknown, cliques);
  const { start, neighbours } = graph;
  const nodeOfUnknown = new Int32Array(size);
  const blockOffset = new Int32Array(neighbours.length);
  const rowStart = new Int32Array(size + 1);
  // The next entry of each node's list that names a higher node: those are met in ascending order.
  const mirror = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    let width = 0;
    let edge = start[node];
    for (; edge < start[node + 1] && neighbours[edge] < node; edge++) {
      const other = neighbours[edge];
      blockOffset[edge] = width;
      blockOffset[mirror[other]++] = width;
      width += firstUnknown[other + 1] - firstUnknown[other];
    }
    mirror[node] = edge;
    for (let row = firstUnknown[node]; row < firstUnknown[node + 1]; row++) {
      nodeOfUnknown[row] = node;
      rowStart[row + 1] = rowStart[row] + ++width;
    }
  }
  return { size, firstUnknown, nodeOfUnknown, graph, blockOffset, rowStart };
}

/** The transpose of `cliques`, for the nodes that have unknowns. */
function cliquesAtNodes(firstUnknown: Int32Array, { start, nodes }: Cliques): { first: Int32Array; at: Int32Array } {
  const nodeCount = firstUnknown.length - 1;
  const first = new Int32Array(nodeCount + 1);
  for (let entry = start[0]; entry < start[start.length - 1]; entry++) {
    const node = nodes[entry];
    if (firstUnknown[node + 1] > firstUnknown[node]) first[node + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  const at = new Int32Array(first[nodeCount]);
  const next = first.slice();
  for (let clique = 0; clique < start.length - 1; clique++) {
    for (let entry = start[clique]; entry < start[clique + 1]; entry++) {
      const node = nodes[entry];
      if (firstUnknown[node + 1] > firstUnknown[node]) at[next[node]++] = clique;
    }
  }
  return { first, at };
}

function graphOf(firstUnknown: Int32Array, cliques: Cliques): Graph {
  const nodeCount = firstUnknown.length - 1;
  const { start: cliqueStart, nodes } = cliques;
  const { first, at } = cliquesAtNodes(firstUnknown, cliques);
  const seenFrom = new Int32Array(nodeCount);

  // Appends each node to its neighbours' lists, so that every list comes out sorted. With no lists it only counts.
  function visit(next: Int32Array, lists: Int32Array | undefined): void {
    for (let node = 0; node < nodeCount; node++) seenFrom[node] = first[node + 1] > first[node] ? -1 : nodeCount;
    for (let node = 0; node < nodeCount; node++) {
      if (first[node + 1] > first[node]) seenFrom[node] = node;
      for (let index = first[node]; index < first[node + 1]; index++) {
        const end = cliqueStart[at[index] + 1];
        for (let entry = cliqueStart[at[index]]; entry < end; entry++) {
          const other = nodes[entry];
          if (seenFrom[other] >= node) continue;
          seenFrom[other] = node;
          if (lists) lists[next[other]] = node;
          next[other]++;
        }
      }
    }
  }

  const start = new Int32Array(nodeCount + 1);
  visit(start.subarray(1), undefined);
  for (let node = 0; node < nodeCount; node++) start[node + 1] += start[node];
  const neighbours = new Int32Array(start[nodeCount]);
  visit(start.slice(), neighbours);
  return { start, neighbours };
}

export class SymmetricMatrix {
  readonly pattern: Pattern;
  /** The lower triangle, laid out as `Pattern` says. */
  readonly values: Float64Array;
  /** For `add`, two numbers a node: the node whose rows were last opened beside it, and its column shift there. */
  private readonly opened: Int32Array;

  constructor(pattern: Pattern) {
    this.pattern = pattern;
    this.values = new Float64Array(pattern.rowStart[pattern.size]);
    this.opened = new Int32Array(2 * pattern.firstUnknown.length).fill(-1);
  }

  /**
   * Adds the symmetric count x count row-major `values` at `unknowns[0..count)`. A negative entry is skipped, and the
   * same unknown may appear twice.
   */
  add(unknowns: Int32Array, count: number, values: Float64Array): void {
    const { nodeOfUnknown, rowStart } = this.pattern;
    const { values: stored, opened } = this;
    let node = -1;
    for (let i = 0; i < count; i++) {
      const row = unknowns[i];
      if (row < 0) continue;
      if (nodeOfUnknown[row] !== node) {
        node = nodeOfUnknown[row];
        this.openRows(node);
      }
      const base = rowStart[row];
      for (let j = 0; j < count; j++) {
        const column = unknowns[j];
        if (column < 0 || column > row) continue;
        const slot = 2 * nodeOfUnknown[column];
        if (opened[slot] !== node) throw new Error(`No clique couples the unknowns ${column} and ${row}.`);
        stored[base + opened[slot + 1] + column] += values[i * count + j];
      }
    }
  }

  /** Spreads out the column offsets of one node's rows, so that `add` needs no search. */
  private openRows(node: number): void {
    const { firstUnknown, graph, blockOffset, rowStart } = this.pattern;
    const { start, neighbours } = graph;
    const opened = this.opened;
    for (let edge = start[node]; edge < start[node + 1] && neighbours[edge] < node; edge++) {
      const other = neighbours[edge];
      opened[2 * other] = node;
      opened[2 * other + 1] = blockOffset[edge] - firstUnknown[other];
    }
    const row = firstUnknown[node];
    opened[2 * node] = node;
    opened[2 * node + 1] = rowStart[row + 1] - rowStart[row] - 1 - row;
  }

  /** result = A x. The two must be different arrays. */
  multiply(x: Float64Array, result: Float64Array): void {
    const { size, firstUnknown, nodeOfUnknown, graph } = this.pattern;
    const { start, neighbours } = graph;
    const values = this.values;
    let entry = 0;
    for (let row = 0; row < size; row++) {
      const node = nodeOfUnknown[row];
      const own = x[row];
      let sum = 0;
      for (let edge = start[node]; edge < start[node + 1] && neighbours[edge] < node; edge++) {
        const end = firstUnknown[neighbours[edge] + 1];
        for (let column = firstUnknown[neighbours[edge]]; column < end; column++, entry++) {
          sum += values[entry] * x[column];
          result[column] += values[entry] * own;
        }
      }
      for (let column = firstUnknown[node]; column < row; column++, entry++) {
        sum += values[entry] * x[column];
        result[column] += values[entry] * own;
      }
      result[row] = sum + values[entry++] * own;
    }
  }

  diagonal(): Float64Array {
    const { size, rowStart } = this.pattern;
    const diagonal = new Float64Array(size);
    for (let row = 0; row < size; row++) diagonal[row] = this.values[rowStart[row + 1] - 1];
    return diagonal;
  }
}
