import type { EliminationTree } from "./elimination-tree.ts";

/** Groups of nodes that are eliminated together in one dense front, numbered in postorder. */
export interface Supernodes {
  /** Supernode s eliminates nodes[start[s]..start[s+1]). */
  start: Int32Array;
  nodes: Int32Array;
  /** -1 at a root. */
  parent: Int32Array;
  /** The unknowns that it eliminates. */
  pivotCount: Int32Array;
  /** The later unknowns that those are coupled to. */
  borderSize: Int32Array;
}

// What a front costs besides its arithmetic, in floating-point operations of the same duration.
const COST_OF_FRONT = 8000;
const COST_OF_UPDATE_ENTRY = 16;
const COST_OF_FACTOR_ENTRY = 100;

/** The floating-point operations that eliminate `pivots` unknowns of a dense front: the sum of its columns' squares. */
export function frontOperations(pivots: number, border: number): number {
  return pivots * border * (border + pivots + 1) + (pivots * (pivots + 1) * (2 * pivots + 1)) / 6;
}

export function frontEntries(pivots: number, border: number): number {
  return pivots * border + (pivots * (pivots + 1)) / 2;
}

function cost(unpadded: number, border: number): number {
  // The kernels take pivots four at a time.
  const pivots = (unpadded + 3) & ~3;
  const passedOn = (COST_OF_UPDATE_ENTRY * border * border) / 2;
  return (
    COST_OF_FRONT + frontOperations(pivots, border) + COST_OF_FACTOR_ENTRY * frontEntries(pivots, border) + passedOn
  );
}

/** Relaxed supernodes: a child joins its parent whenever the zeros that this stores cost less than a front of its own. */
export function supernodesOf(tree: EliminationTree): Supernodes {
  const steps = tree.nodes.length;
  const { pivots, joinsParent } = amalgamate(tree);
  let count = 0;
  for (let step = 0; step < steps; step++) count += 1 - joinsParent[step];

  const supernodeOf = new Int32Array(steps);
  const start = new Int32Array(count + 1);
  const parent = new Int32Array(count);
  const pivotCount = new Int32Array(count);
  const borderSize = new Int32Array(count);
  for (let step = steps - 1, next = count; step >= 0; step--) {
    const above = tree.parent[step] < 0 ? -1 : supernodeOf[tree.parent[step]];
    supernodeOf[step] = joinsParent[step] ? above : --next;
    start[supernodeOf[step] + 1]++;
    if (joinsParent[step]) continue;
    parent[next] = above;
    pivotCount[next] = pivots[step];
    borderSize[next] = tree.below[step];
  }
  for (let supernode = 0; supernode < count; supernode++) start[supernode + 1] += start[supernode];
  const nodes = new Int32Array(steps);
  const filled = start.slice();
  for (let step = 0; step < steps; step++) nodes[filled[supernodeOf[step]]++] = tree.nodes[step];
  return { start, nodes, parent, pivotCount, borderSize };
}

function amalgamate({ parent, width, below }: EliminationTree): { pivots: Int32Array; joinsParent: Uint8Array } {
  const pivots = width.slice();
  const joinsParent = new Uint8Array(parent.length);
  for (let step = 0; step < parent.length; step++) {
    const above = parent[step];
    if (above < 0) continue;
    const apart = cost(pivots[step], below[step]) + cost(pivots[above], below[above]);
    if (cost(pivots[step] + pivots[above], below[above]) > apart) continue;
    joinsParent[step] = 1;
    pivots[above] += pivots[step];
  }
  return { pivots, joinsParent };
}
