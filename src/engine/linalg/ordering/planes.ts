import type { Graph } from "../graph.ts";
import { costOf, LEFT, RIGHT, SEPARATOR } from "./cut.ts";

// biome-ignore format: one line for each dimension
const NORMALS: number[][][] = [
  [],
  [[1]],
  [[1, 0], [0, 1], [1, 1], [1, -1]],
  [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [1, -1, 0], [1, 0, 1], [1, 0, -1], [0, 1, 1], [0, 1, -1]],
];
const MOST_PLANES = 256;
const SAMPLES = 16;

interface Plane {
  heights: Float32Array;
  /** The plane's height is `lowest + index / density`. */
  lowest: number;
  density: number;
  index: number;
  cost: number;
}

/**
 * Cuts by planes. A node is in a plane's separator if it lies below the plane and has a neighbour above it. Each node's
 * height and its highest neighbour's are found once, so trying every plane of a direction reads no edge.
 */
export class Planes {
  /** For each direction, two numbers a node: its height, and the greatest among itself and its neighbours. */
  private readonly heights: Float32Array[];
  private readonly sample = new Float32Array(SAMPLES);
  private readonly starting = new Int32Array(MOST_PLANES + 1);
  private readonly ending = new Int32Array(MOST_PLANES + 1);

  constructor(graph: Graph, nodes: Int32Array, coordinates: Float64Array, dimension: number) {
    this.heights = NORMALS[dimension].map((normal) => heightsAlong(normal, graph, nodes, coordinates));
  }

  /** Cuts by the best plane of all. Returns false if none has nodes on both sides. */
  cut(part: Int32Array, side: Uint8Array): boolean {
    let best: Plane | undefined;
    for (const heights of this.heights) {
      const plane = this.bestAcross(part, heights);
      if (plane.cost < (best?.cost ?? Infinity)) best = plane;
    }
    if (!best) return false;
    const { heights, lowest, density, index: plane } = best;
    for (let index = 0; index < part.length; index++) {
      const node = part[index];
      if (firstPlaneAbove(heights[2 * node], lowest, density, MOST_PLANES) > plane) side[node] = RIGHT;
      else side[node] = firstPlaneAbove(heights[2 * node + 1], lowest, density, MOST_PLANES) > plane ? SEPARATOR : LEFT;
    }
    return true;
  }

  private bestAcross(part: Int32Array, heights: Float32Array): Plane {
    const { sample, starting, ending } = this;
    // The planes span the middle of a sample, not of the bounding box, which a graded mesh fills unevenly.
    // Steps of the golden ratio do not fall in with the rows of a grid.
    for (let index = 0; index < SAMPLES; index++) {
      sample[index] = heights[2 * part[Math.floor(((index * 0.6180339887) % 1) * part.length)]];
    }
    sample.sort();
    const lowest = sample[2];
    const count = Math.min(MOST_PLANES, part.length >> 2);
    const density = (count - 1) / (sample[SAMPLES - 3] - lowest);
    const plane: Plane = { heights, lowest, density, index: 0, cost: Infinity };
    if (!Number.isFinite(density)) return plane;

    starting.fill(0, 0, count + 1);
    ending.fill(0, 0, count + 1);
    for (let index = 0; index < part.length; index++) {
      const node = part[index];
      starting[firstPlaneAbove(heights[2 * node], lowest, density, count)]++;
      ending[firstPlaneAbove(heights[2 * node + 1], lowest, density, count)]++;
    }
    for (let index = 0, below = 0, left = 0; index < count; index++) {
      below += starting[index];
      left += ending[index];
      const cost = costOf(left, part.length - below, below - left);
      if (cost < plane.cost) {
        plane.cost = cost;
        plane.index = index;
      }
    }
    return plane;
  }
}

function firstPlaneAbove(height: number, lowest: number, density: number, count: number): number {
  const place = (height - lowest) * density + 1;
  return place < 0 ? 0 : place < count ? place | 0 : count;
}

function heightsAlong(normal: number[], graph: Graph, nodes: Int32Array, coordinates: Float64Array): Float32Array {
  const { start, neighbours } = graph;
  const dimension = normal.length;
  const heights = new Float32Array(2 * (start.length - 1));
  // Measured from a node, so that 32 bits serve a model far from the origin.
  const origin = nodes.length > 0 ? nodes[0] * dimension : 0;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    let height = 0;
    for (let axis = 0; axis < dimension; axis++) {
      height += normal[axis] * (coordinates[node * dimension + axis] - coordinates[origin + axis]);
    }
    heights[2 * node] = height || 0;
  }
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    let highest = heights[2 * node];
    for (let edge = start[node]; edge < start[node + 1]; edge++) {
      const height = heights[2 * neighbours[edge]];
      if (height > highest) highest = height;
    }
    heights[2 * node + 1] = highest;
  }
  return heights;
}
