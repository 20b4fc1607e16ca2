import type { Vec } from "../../model/geometry/vector.ts";
import { type Block, cellCount, type Mesh } from "./mesh.ts";

/** A place in a cell, or just outside it. */
export interface Location {
  block: number;
  cell: number;
  xi: number[];
  /** How far outside the cell, in natural coordinates. */
  outside: number;
}

/** Inverts a cell's mapping by Newton's method. */
function naturalCoordinates(coordinates: Float64Array, block: Block, cell: number, [x, y]: Vec): number[] | undefined {
  const { interpolation, connectivity } = block;
  const count = interpolation.nodes.length;
  const [N, dN] = [new Float64Array(count), new Float64Array(2 * count)];
  const xi = [...interpolation.cell.center];
  for (let step = 0; step < 30; step++) {
    interpolation.evaluate(xi, N, dN);
    let [dx, dy, xr, xs, yr, ys] = [0, 0, 0, 0, 0, 0];
    for (let a = 0; a < count; a++) {
      const node = connectivity[cell * count + a];
      const [xa, ya] = [coordinates[2 * node] - x, coordinates[2 * node + 1] - y];
      dx += N[a] * xa;
      dy += N[a] * ya;
      xr += dN[2 * a] * xa;
      xs += dN[2 * a + 1] * xa;
      yr += dN[2 * a] * ya;
      ys += dN[2 * a + 1] * ya;
    }
    if (Math.hypot(dx, dy) <= 1e-13 * Math.hypot(xr, xs, yr, ys)) return xi;
    const detJ = xr * ys - xs * yr;
    xi[0] -= (ys * dx - xs * dy) / detJ;
    xi[1] -= (xr * dy - yr * dx) / detJ;
  }
  return undefined;
}

/** Finds the cells at a point. Cells are kept in runs, each with a box, so that most are passed over many at a time. */
export class Locator {
  private static readonly RUN = 32;
  /** For each block, the least and greatest x and y of run r, from 4r. */
  private readonly boxes: Float64Array[];
  private readonly box = new Float64Array(4);

  constructor(private readonly mesh: Mesh) {
    this.boxes = mesh.blocks.map((block) => {
      const boxes = new Float64Array(4 * Math.ceil(cellCount(block) / Locator.RUN));
      for (let run = 0; 4 * run < boxes.length; run++) {
        boxes.set(this.measure(block, run * Locator.RUN, Math.min(cellCount(block), (run + 1) * Locator.RUN)), 4 * run);
      }
      return boxes;
    });
  }

  /** The cells that hold a point or lie next to it, the nearest first. */
  near(point: Vec): Location[] {
    const found: Location[] = [];
    const holds = (boxes: Float64Array, at: number): boolean =>
      point[0] >= boxes[at] && point[0] <= boxes[at + 1] && point[1] >= boxes[at + 2] && point[1] <= boxes[at + 3];
    for (const [b, block] of this.mesh.blocks.entries()) {
      for (let first = 0; first < cellCount(block); first += Locator.RUN) {
        if (!holds(this.boxes[b], (4 * first) / Locator.RUN)) continue;
        for (let cell = first; cell < Math.min(cellCount(block), first + Locator.RUN); cell++) {
          const xi =
            holds(this.measure(block, cell, cell + 1), 0) &&
            naturalCoordinates(this.mesh.coordinates, block, cell, point);
          if (xi) found.push({ block: b, cell, xi, outside: block.interpolation.cell.outside(xi) });
        }
      }
    }
    return found.sort((a, b) => a.outside - b.outside);
  }

  /** The box of some cells' nodes, widened since a curved side bulges past them. */
  private measure({ interpolation, connectivity }: Block, from: number, to: number): Float64Array {
    const { box, mesh } = this;
    box[0] = box[2] = Infinity;
    box[1] = box[3] = -Infinity;
    for (let i = from * interpolation.nodes.length; i < to * interpolation.nodes.length; i++) {
      for (let axis = 0; axis < 2; axis++) {
        const value = mesh.coordinates[2 * connectivity[i] + axis];
        box[2 * axis] = Math.min(box[2 * axis], value);
        box[2 * axis + 1] = Math.max(box[2 * axis + 1], value);
      }
    }
    const margin = 0.25 * Math.max(box[1] - box[0], box[3] - box[2]);
    for (let k = 0; k < 4; k++) box[k] += k % 2 ? margin : -margin;
    return box;
  }
}
