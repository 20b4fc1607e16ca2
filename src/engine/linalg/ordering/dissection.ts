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

/** Nested dissection: `nodes` in an order of elimination that keeps the fill low. */
export function dissect(graph: Graph, nodes: Int32Array, coordinates: Float64Array, dimension: number): Int32Array {
  const side = new Uint8Array(graph.start.length - 1);
  const planes = new Planes(graph, nodes, coordinates, dimension);
  const levels = new Levels(graph);
  const flow = new BandFlow(graph);
  const leaves = new MinimumDegree(graph, LEAF_SIZE);
  const arranged = new Int32Array(nodes.length);

  /** Refines the cut in `side` and, if it beats `rival`, lists the part in `arranged`: left, right, separator. */
  function consider(part: Int32Array, rival?: Cut): Cut {
    const share = part.length > LARGE_PART * nodes.length ? WIDE_BAND : NARROW_BAND;
    const cut = flow.refine(part, side, countCut(part, side), share);
    if (rival && costOfCut(rival) <= costOfCut(cut)) return rival;
    for (let index = 0, left = 0, right = cut.left, separator = cut.left + cut.right; index < part.length; index++) {
      const node = part[index];
      arranged[side[node] === LEFT ? left++ : side[node] === RIGHT ? right++ : separator++] = node;
    }
    return cut;
  }

  const order = nodes.slice();
  const parts: Int32Array[] = [order];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if (part.length <= LEAF_SIZE) {
      leaves.order(part);
      continue;
    }
    let cut = planes.cut(part, side) ? consider(part) : undefined;
    if (!cut || cut.separator ** 3 > SECOND_ATTEMPT * part.length) {
      levels.cut(part, side);
      cut = consider(part, cut);
    }
    for (let index = 0; index < part.length; index++) {
      part[index] = arranged[index];
      side[part[index]] = OUTSIDE;
    }
    parts.push(part.subarray(cut.left, cut.left + cut.right), part.subarray(0, cut.left));
  }
  return order;
}
