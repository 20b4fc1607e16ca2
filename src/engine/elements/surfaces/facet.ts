// A flat cell in space: its own axes, and how its own DOFs follow those of its nodes.
import { crossInSpace, norm, scale, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import type { Surface } from "../../../model/resolve/sections.ts";
import { CellValues } from "../cell-values.ts";
import type { Interpolation } from "../interpolations/interpolation.ts";

/** A node's DOFs in the cell's own axes. A place at height z moves by z θy along x, and by -z θx along y. */
export const [U, V, W, RX, RY, RZ, TWIST] = [0, 1, 2, 3, 4, 5, 6];
export const PER_NODE = 7;
/** The rows of B. */
export const [EXX, EYY, GXY, KXX, KYY, KXY, GX, GY] = [0, 1, 2, 3, 4, 5, 6, 7];

/** A matrix with a column for each of the cell's own DOFs, and then for each internal one. */
export class Rows {
  readonly entries: Float64Array;
  readonly width: number;

  constructor(
    readonly count: number,
    readonly nodes: number,
    internal = 0,
  ) {
    this.width = PER_NODE * nodes + internal;
    this.entries = new Float64Array(count * this.width);
  }

  clear(): this {
    this.entries.fill(0);
    return this;
  }

  /** The internal DOFs count as those of one more node. */
  add(row: number, node: number, dof: number, amount: number): void {
    this.entries[row * this.width + PER_NODE * node + dof] += amount;
  }
}

/** Nearer to x than this, a normal takes the cell's own x from z, as in Abaqus. It is the sine of 0.1°. */
const ALONG_X = 1.745e-3;

function firstAxis(normal: Vec, middle: Vec, sweep: Surface["sweep"]): Vec {
  if (sweep) return unit(crossInSpace(sweep === "extrude" ? [0, 0, 1] : [-middle[2], 0, middle[0]], normal));
  const fromX = subtract([1, 0, 0], scale(normal, normal[0]));
  return unit(norm(fromX) > ALONG_X ? fromX : subtract([0, 0, 1], scale(normal, normal[2])));
}

const between = (X: Float64Array, from: number, to: number): Vec => [
  X[3 * to] - X[3 * from],
  X[3 * to + 1] - X[3 * from + 1],
  X[3 * to + 2] - X[3 * from + 2],
];

/** Measured from the first node, so that a cell in the plane z = 0 or far from the origin keeps its digits. */
function meanOf(X: Float64Array, nodes: number, axis: number): number {
  let sum = 0;
  for (let a = 0; a < nodes; a++) sum += X[3 * a + axis] - X[axis];
  return X[axis] + sum / nodes;
}

/** `CellValues` on the mean plane of a cell in space. Gradients are along the cell's own x and y. */
export class FacetValues extends CellValues {
  /** Its own x, y and z. The corners go anticlockwise round z, which points to the top. */
  axes: Vec[] = [];
  /** Each node's own x and y. */
  readonly flat: Float64Array;
  /** And its height over the plane, where the cell is warped. */
  private readonly heights: Float64Array;
  /** The axes again, as the columns of a matrix, which an inner loop reads faster. */
  private readonly turn = new Float64Array(9);

  constructor(
    interpolation: Interpolation,
    rule: CellValues["rule"],
    private readonly sweep?: Surface["sweep"],
  ) {
    super(interpolation, rule);
    this.flat = new Float64Array(2 * interpolation.nodes.length);
    this.heights = new Float64Array(interpolation.nodes.length);
  }

  override moveTo(X: Float64Array, gradients = true): number {
    const { flat, heights } = this;
    const nodes = heights.length;
    const middle: Vec = [meanOf(X, nodes, 0), meanOf(X, nodes, 1), meanOf(X, nodes, 2)];
    // A triangle's fourth corner is its first.
    const z = unit(crossInSpace(between(X, 0, 2), between(X, 1, 3 % this.interpolation.cell.corners.length)));
    const x = firstAxis(z, middle, this.sweep);
    const y = crossInSpace(z, x);
    this.axes = [x, y, z];
    for (let a = 0; a < nodes; a++) {
      const dx = X[3 * a] - middle[0];
      const dy = X[3 * a + 1] - middle[1];
      const dz = X[3 * a + 2] - middle[2];
      flat[2 * a] = dx * x[0] + dy * x[1] + dz * x[2];
      flat[2 * a + 1] = dx * y[0] + dy * y[1] + dz * y[2];
      heights[a] = dx * z[0] + dy * z[1] + dz * z[2];
    }
    for (let k = 0; k < 9; k++) this.turn[k] = this.axes[k % 3][(k / 3) | 0];
    const smallest = super.moveTo(flat, gradients);
    for (const point of this.points) {
      const { x: along, y: across } = point;
      point.x = middle[0] + along * x[0] + across * y[0];
      point.y = middle[1] + along * x[1] + across * y[1];
      point.z = middle[2] + along * x[2] + across * y[2];
    }
    return smallest;
  }

  /** Writes rows in terms of the nodes' DOFs, whose `kinds` are places in DOF_NAMES. A node off the plane is joined to it by a rigid link. */
  toModel({ entries, width, count, nodes }: Rows, kinds: number[], into: Float64Array): void {
    const { turn, heights } = this;
    for (let row = 0, at = 0; row < count; row++) {
      for (let a = 0, from = row * width; a < nodes; a++, from += PER_NODE) {
        const u = entries[from + U];
        const v = entries[from + V];
        const w = entries[from + W];
        const aboutX = entries[from + RX] + heights[a] * v;
        const aboutY = entries[from + RY] - heights[a] * u;
        const aboutZ = entries[from + RZ];
        for (let i = 0; i < kinds.length; i++) {
          const k = 3 * kinds[i];
          if (k < 9) into[at++] = u * turn[k] + v * turn[k + 1] + w * turn[k + 2];
          else if (k < 18) into[at++] = aboutX * turn[k - 9] + aboutY * turn[k - 8] + aboutZ * turn[k - 7];
          else into[at++] = entries[from + TWIST];
        }
      }
      for (let j = PER_NODE * nodes; j < width; j++) into[at++] = entries[row * width + j];
    }
  }
}
