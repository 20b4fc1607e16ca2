import { pointAt } from "../../model/geometry/curve.ts";
import { planar, type Vec } from "../../model/geometry/vector.ts";
import type { Anchor } from "./anchors.ts";
import type { Division } from "./division.ts";
import type { Border, Junction } from "./outline.ts";

/** A border's nodes from its start to its end, and the curve's parameter at each. */
export interface BorderNodes {
  nodes: number[];
  parameters: number[];
}

/** The nodes of a mesh in the making, in the model's coordinates. Regions conform by taking border nodes from here. */
export class NodeTable {
  /** x and y of node n, at 2n and 2n + 1; longer than needed, and replaced as it grows. */
  coordinates = new Float64Array(4096);
  count = 0;
  private readonly byPlace = new Map<Junction | Anchor, number>();
  private readonly byBorder = new Map<Border, BorderNodes>();

  constructor(divisions: Map<Border, Division>) {
    for (const [border, { parameters, anchors }] of divisions) {
      const nodes = parameters.map((t, i) => {
        if (i === 0 || i === parameters.length - 1) return this.at(border.ends[i === 0 ? 0 : 1]);
        const anchor = anchors.get(i);
        return anchor
          ? this.at(anchor, keptOnAxes(anchor.drawn, border))
          : this.add(...planar(pointAt(border.drawn, t)));
      });
      this.byBorder.set(border, { nodes, parameters });
    }
  }

  add(x: number, y: number): number {
    if (2 * this.count === this.coordinates.length) {
      const grown = new Float64Array(2 * this.coordinates.length);
      grown.set(this.coordinates);
      this.coordinates = grown;
    }
    this.coordinates[2 * this.count] = x;
    this.coordinates[2 * this.count + 1] = y;
    return this.count++;
  }

  /** The node of a junction or an anchor, made on first use. */
  at(place: Junction | Anchor, point: Vec = place.drawn): number {
    const node = this.byPlace.get(place) ?? this.add(...planar(point));
    this.byPlace.set(place, node);
    return node;
  }

  /** The nodes of junctions and anchors. */
  places(): Iterable<number> {
    return this.byPlace.values();
  }

  along(border: Border): BorderNodes {
    const found = this.byBorder.get(border);
    if (!found) throw new Error(`Curve "${border.name}" has not been divided.`);
    return found;
  }

  pointOf(node: number): Vec {
    return [this.coordinates[2 * node], this.coordinates[2 * node + 1]];
  }
}

/** An anchor within tolerance of an upright or level line goes exactly onto it: x = 0 is the axis of revolution. */
function keptOnAxes([x, y]: Vec, { drawn: { kind, start, end } }: Border): Vec {
  if (kind !== "line") return [x, y];
  return [start[0] === end[0] ? start[0] : x, start[1] === end[1] ? start[1] : y];
}
