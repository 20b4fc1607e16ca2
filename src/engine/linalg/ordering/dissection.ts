import type { Graph } from "../graph.ts";
import { countCut, LEFT, OUTSIDE, RIGHT } from "./cut.ts";
import { Levels } from "./levels.ts";
import { MinimumDegree } from "./minimum-degree.ts";
import { Planes } from "./planes.ts";

const LEAF_SIZE = 48;

/** Nested dissection: `nodes` in an order of elimination that keeps the fill low. */
export function dissect(graph: Graph, nodes: Int32Array, coordinates: Float64Array, dimension: number): Int32Array {
  const order = nodes.slice();
  const side = new Uint8Array(graph.start.length - 1);
  const planes = new Planes(graph, nodes, coordinates, dimension);
  const levels = new Levels(graph);
  const leaves = new MinimumDegree(graph, LEAF_SIZE);
  const copy = new Int32Array(nodes.length);
  const parts: Int32Array[] = [order];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if (part.length <= LEAF_SIZE) {
      leaves.order(part);
      continue;
    }
    let best = planes.best(part, 0);
    for (let direction = 1; direction < planes.directionCount; direction++) {
      const plane = planes.best(part, direction);
      if (plane.cost < best.cost) best = plane;
    }
    if (best.cost < Infinity) planes.cut(part, best, side);
    else levels.cut(part, side);
    const { left, right } = countCut(part, side);
    copy.set(part);
    for (let index = 0, toLeft = 0, toRight = left, toSeparator = left + right; index < part.length; index++) {
      const node = copy[index];
      part[side[node] === LEFT ? toLeft++ : side[node] === RIGHT ? toRight++ : toSeparator++] = node;
      side[node] = OUTSIDE;
    }
    parts.push(part.subarray(left, left + right), part.subarray(0, left));
  }
  return order;
}
