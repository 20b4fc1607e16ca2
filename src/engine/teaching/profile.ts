// What an ordering costs, from the pattern alone.
import { eliminationTree } from "../linalg/elimination-tree.ts";
import type { Pattern } from "../linalg/sparse.ts";
import { renumbering } from "./orderings.ts";

export interface Cost {
  /** Numbers kept. Indices are not counted. */
  stored: number;
  /** Multiply-adds of the factorization, to leading order: half the sum of the squares of the column counts. */
  operations: number;
}

export interface Profile {
  /** The diagonal counts, here and in the entries. */
  halfBand: number;
  /** Of one triangle of K. */
  entries: number;
  /** Entries of the factor that K does not have. */
  fill: number;
  dense: Cost;
  band: Cost;
  skyline: Cost;
  sparse: Cost;
}

/** The first row of each column of the upper triangle. */
export function firstRows(pattern: Pattern, order: Int32Array): Int32Array {
  const { size, firstUnknown, graph } = pattern;
  const place = renumbering(pattern, order);
  const first = new Int32Array(size);
  for (const node of order) {
    const own = place[firstUnknown[node]];
    let top = own;
    for (let edge = graph.start[node]; edge < graph.start[node + 1]; edge++)
      top = Math.min(top, place[firstUnknown[graph.neighbours[edge]]]);
    first.fill(top, own, own + firstUnknown[node + 1] - firstUnknown[node]);
  }
  return first;
}

/** Where each diagonal entry is, from 0, when the columns are stored one after another from the top down. */
export function diagonalAddresses(first: Int32Array): number[] {
  let end = -1;
  return Array.from(first, (top, j) => {
    end += j - top + 1;
    return end;
  });
}

export const halfBandOf = (first: Int32Array): number => first.reduce((most, top, j) => Math.max(most, j - top + 1), 0);

/** The cost of a factor that fills everything from these first rows down to the diagonal. */
export function envelopeCost(first: Int32Array): Cost {
  const opening = new Int32Array(first.length);
  for (const top of first) opening[top]++;
  const cost = { stored: 0, operations: 0 };
  for (let row = 0, open = 0; row < first.length; row++, open--) {
    open += opening[row];
    cost.stored += open;
    cost.operations += open ** 2 / 2;
  }
  return cost;
}

export function profileOf(pattern: Pattern, order: Int32Array): Profile {
  const { size } = pattern;
  const first = firstRows(pattern, order);
  const halfBand = halfBandOf(first);
  const { width, below } = eliminationTree(pattern.graph, pattern.firstUnknown, order);
  const sparse = { stored: 0, operations: 0 };
  for (let step = 0; step < order.length; step++) {
    for (let count = below[step] + 1; count <= below[step] + width[step]; count++) {
      sparse.stored += count;
      sparse.operations += count ** 2 / 2;
    }
  }
  const entries = pattern.rowStart[size];
  return {
    halfBand,
    entries,
    fill: sparse.stored - entries,
    dense: { stored: (size * (size + 1)) / 2, operations: size ** 3 / 6 },
    band: { stored: size * halfBand, operations: (size * halfBand ** 2) / 2 },
    skyline: envelopeCost(first),
    sparse,
  };
}
