import { pointAt } from "../../model/geometry/curve.ts";
import { add, lerp, scale, subtract } from "../../model/geometry/vector.ts";
import { reachOf } from "../elements/order/stations.ts";
import type { NodeTable } from "./nodes.ts";
import type { Outline } from "./outline.ts";
import type { BorderSide, Patch } from "./patch.ts";
import type { Skeleton, Tiling } from "./skeleton.ts";

/** Gives the straight cells of a region all the nodes of its interpolation. Those on borders are on the true curves. */
export class OrderRaiser {
  private readonly nodeOfVertex: Int32Array;
  /** The first of the consecutive nodes along each inner side that has made its own, or -1. */
  private readonly firstOnSide: Int32Array;

  constructor(
    private readonly outline: Outline,
    private readonly skeleton: Skeleton,
    private readonly tiling: Tiling,
    private readonly table: NodeTable,
  ) {
    this.nodeOfVertex = new Int32Array(tiling.coordinates.length / 2).fill(-1);
    this.nodeOfVertex.set(skeleton.nodes);
    this.firstOnSide = new Int32Array(tiling.corners.length).fill(-1);
  }

  patchOf(region: number): Patch {
    const { tiling, table } = this;
    const { cell: shape, nodes: layout, order } = this.outline.regions[region].interpolation;
    const count = shape.corners.length;
    const tiles = tiling.cellsOfRegion[region];
    const connectivity = new Int32Array(tiles.length * layout.length);
    const borderSides: BorderSide[] = [];
    const weights = layout.map((xi) => cornerWeights(xi, count));

    for (let cell = 0; cell < tiles.length; cell++) {
      const base = cell * layout.length;
      const firstBorderSide = borderSides.length;
      for (let k = 0; k < count; k++) connectivity[base + k] = this.cornerNode(tiling.corners[count * tiles[cell] + k]);
      for (let side = 0; side < count; side++) {
        const edge = count * tiles[cell] + side;
        const slot = base + count + side * (order - 1) - 1;
        if (tiling.chords[edge] >= 0) {
          const { border, index, from } = this.skeleton.chords[tiling.chords[edge]];
          const { nodes } = table.along(border);
          const forward = tiling.corners[edge] === from;
          for (let k = 1; k < order; k++) connectivity[slot + k] = nodes[index * order + (forward ? k : order - k)];
          borderSides.push({ border, index, cell, side });
        } else if (order > 1) {
          const shared = this.firstOnSide[tiling.twins[edge]];
          if (shared < 0)
            this.addBetween(edge, connectivity[base + side], connectivity[base + ((side + 1) % count)], order);
          for (let k = 1; k < order; k++) {
            connectivity[slot + k] = shared < 0 ? this.firstOnSide[edge] + k - 1 : shared + order - 1 - k;
          }
        }
      }
      for (let a = count * order; a < layout.length; a++) {
        const node = this.addAmong(connectivity, base, weights[a]);
        connectivity[base + a] = node;
        for (let i = firstBorderSide; i < borderSides.length; i++) {
          this.bulge(node, weights[a], connectivity.subarray(base, base + count), borderSides[i]);
        }
      }
    }
    return { connectivity, borderSides };
  }

  private cornerNode(vertex: number): number {
    if (this.nodeOfVertex[vertex] < 0) {
      const { origin, unit } = this.outline.frame;
      const { coordinates } = this.tiling;
      const x = origin[0] + unit * coordinates[2 * vertex];
      this.nodeOfVertex[vertex] = this.table.add(x, origin[1] + unit * coordinates[2 * vertex + 1]);
    }
    return this.nodeOfVertex[vertex];
  }

  private addBetween(edge: number, from: number, to: number, order: number): void {
    const { table } = this;
    const { coordinates } = table;
    this.firstOnSide[edge] = table.count;
    for (let k = 1; k < order; k++) {
      table.add(
        coordinates[2 * from] + reachOf(coordinates[2 * to] - coordinates[2 * from], k, order),
        coordinates[2 * from + 1] + reachOf(coordinates[2 * to + 1] - coordinates[2 * from + 1], k, order),
      );
    }
  }

  /** Adds an inner node at its place in the straight cell whose corners start at `base`. */
  private addAmong(connectivity: Int32Array, base: number, weights: number[]): number {
    const { coordinates } = this.table;
    const origin = 2 * connectivity[base];
    let x = 0;
    let y = 0;
    for (let k = 1; k < weights.length; k++) {
      x += weights[k] * (coordinates[2 * connectivity[base + k]] - coordinates[origin]);
      y += weights[k] * (coordinates[2 * connectivity[base + k] + 1] - coordinates[origin + 1]);
    }
    return this.table.add(coordinates[origin] + x, coordinates[origin + 1] + y);
  }

  /** Moves an inner node by its share of the bulge of a curved side. */
  private bulge(node: number, weights: number[], corners: Int32Array, { border, index, side }: BorderSide): void {
    const { table } = this;
    const next = (side + 1) % corners.length;
    const [a, b] = [weights[side], weights[next]];
    // Where along the side the node lies, and how much of the bulge there reaches it (Szabó and Babuška 1991).
    const s = corners.length === 3 ? (1 + b - a) / 2 : b / (a + b);
    const share = corners.length === 3 ? (a * b) / (s * (1 - s)) : a + b;
    const { nodes, parameters } = table.along(border);
    const [first, last] = [index * border.order, (index + 1) * border.order];
    const along = nodes[first] === corners[side] ? s : 1 - s;
    const onCurve = pointAt(border.drawn, parameters[first] + along * (parameters[last] - parameters[first]));
    const onChord = lerp(table.pointOf(corners[side]), table.pointOf(corners[next]), s);
    table.coordinates.set(add(table.pointOf(node), scale(subtract(onCurve, onChord), share)), 2 * node);
  }
}

function cornerWeights([r, s]: number[], corners: number): number[] {
  if (corners === 3) return [1 - r - s, r, s];
  return [(1 - r) * (1 - s), (1 + r) * (1 - s), (1 + r) * (1 + s), (1 - r) * (1 + s)].map((weight) => weight / 4);
}
