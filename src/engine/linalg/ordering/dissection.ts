import type { Graph } from "../graph.ts";
import { type Cut, costOfCut, countCut, LEFT, OUTSIDE, RIGHT } from "./cut.ts";
import { BandFlow } from "./flow.ts";
import { Levels } from "./levels.ts";
import { MinimumDegree } from "./minimum-degree.ts";
import { Planes } from "./planes.ts";

/** Parts of up to this many nodes are left to minimum degree. */
const LEAF_SIZE = 64;
/** The share of each side in which a better separator is sought. Most of the arithmetic is in the few largest parts. */
const WIDE_BAND = 0.25;
const NARROW_BAND = 0.1;
const LARGE_PART = 1 / 32;
/**
 * A separator costs about its size cubed, and a second attempt about the part's size. Past this ratio the attempt is
 * worth it: in solids, in large plane parts, and wherever the coordinates mislead.
 */
const SECOND_ATTEMPT = 400;

class Dissector {
  private readonly planes: Planes;
  private readonly levels: Levels;
  private readonly flow: BandFlow;
  private readonly leaves: MinimumDegree;
  private readonly side: Uint8Array;
  /** The part as its best cut so far lists it: left, right, separator. */
  private readonly arranged: Int32Array;

  constructor(graph: Graph, nodes: Int32Array, coordinates: Float64Array, dimension: number) {
    this.planes = new Planes(graph, nodes, coordinates, dimension);
    this.levels = new Levels(graph);
    this.flow = new BandFlow(graph);
    this.leaves = new MinimumDegree(graph, LEAF_SIZE);
    this.side = new Uint8Array(graph.start.length - 1);
    this.arranged = new Int32Array(nodes.length);
  }

  /** Reorders `part` in place, and adds the two sides that remain to be ordered to `pending`. */
  divide(part: Int32Array, pending: Int32Array[]): void {
    if (part.length <= LEAF_SIZE) {
      this.leaves.order(part);
      return;
    }
    let cut = this.planes.cut(part, this.side) ? this.consider(part, undefined) : undefined;
    if (!cut || cut.separator ** 3 > SECOND_ATTEMPT * part.length) {
      this.levels.cut(part, this.side);
      cut = this.consider(part, cut);
    }
    this.accept(part);
    pending.push(part.subarray(cut.left, cut.left + cut.right), part.subarray(0, cut.left));
  }

  /** Refines the cut in `side`, and keeps it if it beats `rival`. */
  private consider(part: Int32Array, rival: Cut | undefined): Cut {
    const { side, arranged } = this;
    const share = part.length > LARGE_PART * arranged.length ? WIDE_BAND : NARROW_BAND;
    const cut = this.flow.refine(part, side, countCut(part, side), share);
    if (rival && costOfCut(rival) <= costOfCut(cut)) return rival;
    for (let index = 0, left = 0, right = cut.left, separator = cut.left + cut.right; index < part.length; index++) {
      const node = part[index];
      arranged[side[node] === LEFT ? left++ : side[node] === RIGHT ? right++ : separator++] = node;
    }
    return cut;
  }

  private accept(part: Int32Array): void {
    const { side, arranged } = this;
    for (let index = 0; index < part.length; index++) {
      part[index] = arranged[index];
      side[part[index]] = OUTSIDE;
    }
  }
}

/**
 * V8 drops a class's optimized code when its last instance is collected, which would make the first ordering after
 * every major collection two to three times slower. One empty instance is kept to prevent that.
 */
let keptAlive: Dissector | undefined;

/** Nested dissection: `nodes` in an order of elimination that keeps the fill low. */
export function dissect(graph: Graph, nodes: Int32Array, coordinates: Float64Array, dimension: number): Int32Array {
  if (!keptAlive) {
    const none = new Int32Array(0);
    keptAlive = new Dissector({ start: new Int32Array(1), neighbours: none }, none, coordinates, dimension);
  }
  const dissector = new Dissector(graph, nodes, coordinates, dimension);
  const order = nodes.slice();
  const pending: Int32Array[] = [order];
  for (let part = pending.pop(); part; part = pending.pop()) dissector.divide(part, pending);
  return order;
}
