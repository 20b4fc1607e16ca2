import type { Graph } from "../graph.ts";
import { costOf, LEFT, RIGHT, SEPARATOR } from "./cut.ts";

/** Cuts by distance in the graph, which needs no coordinates and finds the pieces of a disconnected part. */
export class Levels {
  private readonly graph: Graph;
  /** -1 for a node of the part that the search has not reached. */
  private readonly level: Int32Array;
  private readonly queue: Int32Array;

  constructor(graph: Graph) {
    this.graph = graph;
    this.level = new Int32Array(graph.start.length - 1);
    this.queue = new Int32Array(graph.start.length - 1);
  }

  /** Cuts at the best level of a breadth-first search from a far node. A clique ends up with an empty side. */
  cut(part: Int32Array, side: Uint8Array): void {
    const { level, queue } = this;
    this.search(part, part[0]);
    this.search(part, queue[part.length - 1]);
    let best = Infinity;
    let from = 0;
    let to = part.length;
    for (let first = 0, end = 0; first < part.length; first = end) {
      for (end = first + 1; end < part.length && level[queue[end]] === level[queue[first]] && level[queue[end]] > 0; )
        end++;
      // A new piece begins at level 0, and needs no separator before it.
      const separatorEnd = level[queue[first]] === 0 ? first : end;
      const cost = costOf(first, part.length - separatorEnd, separatorEnd - first);
      if (cost < best) [best, from, to] = [cost, first, separatorEnd];
    }
    for (let index = 0; index < part.length; index++) {
      side[queue[index]] = index < from ? LEFT : index < to ? SEPARATOR : RIGHT;
    }
  }

  /** Lists the part in `queue`, piece after piece and level after level, beginning with `root`. */
  private search(part: Int32Array, root: number): void {
    const { level, queue } = this;
    const { start, neighbours } = this.graph;
    for (let index = 0; index < part.length; index++) level[part[index]] = -1;
    for (let head = 0, tail = 0, unreached = 0; head < part.length; head++) {
      if (head === tail) {
        while (level[root] >= 0) root = part[unreached++];
        level[root] = 0;
        queue[tail++] = root;
      }
      const node = queue[head];
      for (let edge = start[node]; edge < start[node + 1]; edge++) {
        const other = neighbours[edge];
        if (level[other] >= 0) continue;
        level[other] = level[node] + 1;
        queue[tail++] = other;
      }
    }
  }
}
