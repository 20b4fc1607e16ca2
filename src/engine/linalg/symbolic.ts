import { eliminationTree } from "./elimination-tree.ts";
import { type Fronts, planFronts } from "./fronts.ts";
import { dissect } from "./ordering/dissection.ts";
import type { Pattern } from "./sparse.ts";
import { frontEntries, frontOperations, type Supernodes, supernodesOf } from "./supernodes.ts";

/** All that a factorization can know before it sees the values. */
export interface Symbolic {
  /** Floating-point operations, as the sum of the squares of L's column counts. Stored zeros are not counted. */
  operations: number;
  /** Non-zeros of L, with its diagonal. Stored zeros are not counted. */
  factorEntries: number;
  /** The peak memory that `factorize` will take. */
  bytes: number;
  pattern: Pattern;
  supernodes: Supernodes;
  fronts: Fronts;
}

/**
 * Orders the nodes and plans the factorization, for any number of matrices of this pattern. `coordinates` holds
 * `dimension` numbers for each node; they guide the ordering, and cannot make the result wrong.
 */
export function analyse(pattern: Pattern, coordinates: Float64Array, dimension: number): Symbolic {
  const order = dissect(pattern.graph, nodesWithUnknowns(pattern), coordinates, dimension);
  const tree = eliminationTree(pattern.graph, pattern.firstUnknown, order);
  let operations = 0;
  let factorEntries = 0;
  for (let step = 0; step < order.length; step++) {
    operations += frontOperations(tree.width[step], tree.below[step]);
    factorEntries += frontEntries(tree.width[step], tree.below[step]);
  }
  const supernodes = supernodesOf(tree);
  const fronts = planFronts(pattern, supernodes);
  return { operations, factorEntries, bytes: fronts.layout.end, pattern, supernodes, fronts };
}

function nodesWithUnknowns({ firstUnknown }: Pattern): Int32Array {
  const nodes = new Int32Array(firstUnknown.length - 1);
  let count = 0;
  for (let node = 0; node < nodes.length; node++) {
    if (firstUnknown[node + 1] > firstUnknown[node]) nodes[count++] = node;
  }
  return nodes.subarray(0, count);
}
