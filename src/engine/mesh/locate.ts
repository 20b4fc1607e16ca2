import { crossInSpace, dot, norm, scale, subtract, unit, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { type Block, cellCount, type Mesh } from "./mesh.ts";

/** A place in a cell, or just outside it. */
export interface Location {
  block: number;
  cell: number;
  xi: number[];
  /** How far outside the cell, in natural coordinates. */
  outside: number;
}

/**
 * Inverts a cell's mapping by Newton's method. A plane cell is given its normal as a third axis, and how far
 * the point is along that, in the cell's sizes, follows its natural coordinates.
 */
function naturalCoordinates(
  { coordinates, dimension }: Mesh,
  block: Block,
  cell: number,
  point: Vec,
): number[] | undefined {
  const { interpolation, connectivity } = block;
  const count = interpolation.nodes.length;
  const [N, dN] = [new Float64Array(count), new Float64Array(interpolation.cell.dimension * count)];
  const xi = [...interpolation.cell.center];
  const blend = (weight: (a: number) => number): Vec =>
    vectorOf(dimension, (k) => {
      let sum = 0;
      for (let a = 0; a < count; a++)
        sum += weight(a) * (coordinates[dimension * connectivity[cell * count + a] + k] - (point[k] ?? 0));
      return sum;
    });
  // Beside a collapsed edge the method converges only linearly.
  for (let step = 0; step < 60; step++) {
    interpolation.evaluate(xi, N, dN);
    const miss = blend((a) => N[a]);
    const tangents = xi.map((_, m) => blend((a) => dN[xi.length * a + m]));
    const [r, s, t = unit(crossInSpace(r, s))] = tangents;
    const [size, off] = [Math.hypot(...tangents.map(norm)), xi.length < dimension ? dot(miss, t) : 0];
    if (norm(off ? subtract(miss, scale(t, off)) : miss) <= 1e-13 * size) return [...xi, Math.abs(off) / size];
    const inverse = [crossInSpace(s, t), crossInSpace(t, r), crossInSpace(r, s)];
    for (let m = 0; m < xi.length; m++) xi[m] -= dot(inverse[m], miss) / dot(inverse[0], r);
    if (!xi.every((part) => Math.abs(part) < 1e3)) break;
  }
  return undefined;
}

/** Finds the cells at a point. Cells are kept in runs, each with a box, so that most are passed over many at a time. */
export class Locator {
  private static readonly RUN = 32;
  /** For each block, the least and greatest x, y and z of run r, from 6r. */
  private readonly boxes: Float64Array[];
  private readonly box = new Float64Array(6);

  constructor(private readonly mesh: Mesh) {
    this.boxes = mesh.blocks.map((block) => {
      const boxes = new Float64Array(6 * Math.ceil(cellCount(block) / Locator.RUN));
      for (let run = 0; 6 * run < boxes.length; run++) {
        boxes.set(this.measure(block, run * Locator.RUN, Math.min(cellCount(block), (run + 1) * Locator.RUN)), 6 * run);
      }
      return boxes;
    });
  }

  /** The cells that hold a point or lie next to it, the nearest first. */
  near(point: Vec): Location[] {
    const found: Location[] = [];
    const [x, y, z = 0] = point;
    const holds = (boxes: Float64Array, at: number): boolean =>
      x >= boxes[at] &&
      x <= boxes[at + 1] &&
      y >= boxes[at + 2] &&
      y <= boxes[at + 3] &&
      z >= boxes[at + 4] &&
      z <= boxes[at + 5];
    for (const [b, block] of this.mesh.blocks.entries()) {
      for (let first = 0; first < cellCount(block); first += Locator.RUN) {
        if (!holds(this.boxes[b], (6 * first) / Locator.RUN)) continue;
        for (let cell = first; cell < Math.min(cellCount(block), first + Locator.RUN); cell++) {
          const xi = holds(this.measure(block, cell, cell + 1), 0) && naturalCoordinates(this.mesh, block, cell, point);
          if (!xi) continue;
          const [off = 0, outside] = [xi.pop(), block.interpolation.cell.outside(xi)];
          found.push({ block: b, cell, xi, outside: off > 1e-9 ? Math.hypot(off, Math.max(0, outside)) : outside });
        }
      }
    }
    return found.sort((a, b) => a.outside - b.outside);
  }

  /** The box of some cells' nodes, widened since a curved side bulges past them. */
  private measure({ interpolation, connectivity }: Block, from: number, to: number): Float64Array {
    const { box, mesh } = this;
    const { dimension } = mesh;
    for (let k = 0; k < 6; k++) box[k] = k >= 2 * dimension ? 0 : k % 2 ? -Infinity : Infinity;
    for (let i = from * interpolation.nodes.length; i < to * interpolation.nodes.length; i++) {
      for (let axis = 0; axis < dimension; axis++) {
        const value = mesh.coordinates[dimension * connectivity[i] + axis];
        box[2 * axis] = Math.min(box[2 * axis], value);
        box[2 * axis + 1] = Math.max(box[2 * axis + 1], value);
      }
    }
    const margin = 0.25 * Math.max(box[1] - box[0], box[3] - box[2], box[5] - box[4]);
    for (let k = 0; k < 6; k++) box[k] += k % 2 ? margin : -margin;
    return box;
  }
}
