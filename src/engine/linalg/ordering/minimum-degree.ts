import type { Graph } from "../graph.ts";

const ELIMINATED = 0x7fffffff;

/**
 * Exact minimum degree for the small parts that dissection leaves, on rows of bits. The separators around a part count
 * in the degrees, so that the nodes beside them go last.
 */
export class MinimumDegree {
  private readonly graph: Graph;
  /** Each node's bit: first the part's nodes, then those around it; otherwise -1. */
  private readonly bitOf: Int32Array;
  private readonly nodeOfBit: Int32Array;
  private readonly degree: Int32Array;
  /** For each node of the part, itself and its neighbours in the graph as eliminated so far. */
  private rows = new Int32Array(0);

  constructor(graph: Graph, largestPart: number) {
    this.graph = graph;
    this.bitOf = new Int32Array(graph.start.length - 1).fill(-1);
    this.nodeOfBit = new Int32Array(graph.start.length - 1);
    this.degree = new Int32Array(largestPart);
  }

  /** Reorders `part` in place. */
  order(part: Int32Array): void {
    const words = this.fillRows(part);
    const { rows, degree, nodeOfBit } = this;
    const count = part.length;
    for (let done = 0; done < count; ) {
      let pivot = 0;
      for (let bit = 1, least = degree[0]; bit < count; bit++) {
        if (degree[bit] < least) {
          least = degree[bit];
          pivot = bit;
        }
      }
      part[done++] = nodeOfBit[pivot];
      const pivotRow = pivot * words;
      degree[pivot] = ELIMINATED;
      rows[pivotRow + (pivot >> 5)] &= ~(1 << pivot);

      for (let word = 0; word << 5 < count; word++) {
        for (let bits = rows[pivotRow + word]; bits !== 0; bits &= bits - 1) {
          const other = (word << 5) + 31 - Math.clz32(bits & -bits);
          if (other >= count) break;
          const row = other * words;
          rows[row + (pivot >> 5)] &= ~(1 << pivot);
          let size = 0;
          for (let index = 0; index < words; index++) {
            const union = rows[row + index] | rows[pivotRow + index];
            rows[row + index] = union;
            size += countBits(union);
          }
          degree[other] = size;
        }
      }
    }
  }

  /** Returns the number of words in a row. */
  private fillRows(part: Int32Array): number {
    const { bitOf, nodeOfBit, degree } = this;
    const { start, neighbours } = this.graph;
    let bits = 0;
    for (; bits < part.length; bits++) {
      bitOf[part[bits]] = bits;
      nodeOfBit[bits] = part[bits];
    }
    for (let index = 0; index < part.length; index++) {
      for (let edge = start[part[index]]; edge < start[part[index] + 1]; edge++) {
        if (bitOf[neighbours[edge]] >= 0) continue;
        bitOf[neighbours[edge]] = bits;
        nodeOfBit[bits++] = neighbours[edge];
      }
    }
    const words = (bits + 31) >> 5;
    if (this.rows.length < words * part.length) this.rows = new Int32Array(2 * words * part.length);
    const rows = this.rows.fill(0, 0, words * part.length);
    for (let index = 0; index < part.length; index++) {
      const node = part[index];
      rows[index * words + (index >> 5)] |= 1 << index;
      for (let edge = start[node]; edge < start[node + 1]; edge++) {
        const bit = bitOf[neighbours[edge]];
        rows[index * words + (bit >> 5)] |= 1 << bit;
      }
      degree[index] = start[node + 1] - start[node] + 1;
    }
    for (let bit = 0; bit < bits; bit++) bitOf[nodeOfBit[bit]] = -1;
    return words;
  }
}

function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
