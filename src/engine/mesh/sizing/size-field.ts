import type { Vec } from "../../../model/geometry/vector.ts";
import { BoxTree } from "./box-tree.ts";

/** Asks for cells of `size` within `radius` of a straight segment, which may be a point. */
export interface Source {
  from: Vec;
  to: Vec;
  radius: number;
  size: number;
}

export const pointSource = (at: Vec, size: number): Source => ({ from: at, to: at, radius: 0, size });

/** The wanted edge length: the least, over all sources, of the source's size plus `growth` times the distance to it. */
export class SizeField {
  private readonly tree: BoxTree;
  /** Six numbers for each source: x and y of its start, x and y from there to its end, radius, size. */
  private readonly packed: Float64Array;
  /** The smallest size under each node of the tree. */
  private readonly smallest: Float64Array;

  constructor(
    readonly sources: Source[],
    readonly growth: number,
    /** The upper bound within each region. */
    readonly regionSizes: number[],
  ) {
    const boxes = new Float64Array(4 * sources.length);
    this.packed = new Float64Array(6 * sources.length);
    sources.forEach(({ from, to, radius, size }, i) => {
      for (let k = 0; k < 2; k++) {
        boxes[4 * i + k] = Math.min(from[k], to[k]) - radius;
        boxes[4 * i + k + 2] = Math.max(from[k], to[k]) + radius;
        this.packed[6 * i + k] = from[k];
        this.packed[6 * i + k + 2] = to[k] - from[k];
      }
      this.packed[6 * i + 4] = radius;
      this.packed[6 * i + 5] = size;
    });
    this.tree = new BoxTree(boxes);
    const { links } = this.tree;
    const smallest = new Float64Array(links.length);
    for (let node = links.length - 1; node >= 0; node--) {
      const link = links[node];
      smallest[node] = link < 0 ? sources[~link].size : Math.min(smallest[node + 1], smallest[link]);
    }
    this.smallest = smallest;
  }

  with(sources: Source[]): SizeField {
    return sources.length === 0 ? this : new SizeField(this.sources.concat(sources), this.growth, this.regionSizes);
  }

  /** The size at a point, given the upper bound that holds there. */
  at(x: number, y: number, bound: number): number {
    return this.smallest.length > 0 && this.lowerBound(0, x, y) < bound ? this.search(0, x, y, bound) : bound;
  }

  /** The upper bound along a border between these regions. */
  boundBetween(regions: readonly number[]): number {
    return Math.min(this.regionSizes[regions[0]] ?? Infinity, this.regionSizes[regions[1]] ?? Infinity);
  }

  private lowerBound(node: number, x: number, y: number): number {
    return this.smallest[node] + this.growth * this.tree.distance(node, x, y);
  }

  private search(node: number, x: number, y: number, bound: number): number {
    const link = this.tree.links[node];
    if (link < 0) return Math.min(bound, this.fromSource(~link, x, y));
    const first = this.lowerBound(node + 1, x, y);
    const second = this.lowerBound(link, x, y);
    if (Math.min(first, second) >= bound) return bound;
    const best = this.search(first <= second ? node + 1 : link, x, y, bound);
    return Math.max(first, second) < best ? this.search(first <= second ? link : node + 1, x, y, best) : best;
  }

  private fromSource(source: number, x: number, y: number): number {
    const { packed } = this;
    const px = x - packed[6 * source];
    const py = y - packed[6 * source + 1];
    const dx = packed[6 * source + 2];
    const dy = packed[6 * source + 3];
    const t = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
    const away = Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2) - packed[6 * source + 4];
    return packed[6 * source + 5] + this.growth * Math.max(0, away);
  }
}
