// A flat cell in space: its own axes, and how its own DOFs follow those of its nodes.
import { crossInSpace, dot, norm, scale, subtract, unit, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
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

function firstAxis(normal: Vec, [x, , z]: Vec, sweep: Surface["sweep"]): Vec {
  if (sweep) return unit(crossInSpace(sweep === "extrude" ? [0, 0, 1] : [-z, 0, x], normal));
  const [fromX, fromZ] = [0, 2].map((k) =>
    subtract(
      vectorOf(3, (m) => Number(m === k)),
      scale(normal, normal[k]),
    ),
  );
  return unit(norm(fromX) > ALONG_X ? fromX : fromZ);
}

/** `CellValues` on the mean plane of a cell in space. Gradients are along the cell's own x and y. */
export class FacetValues extends CellValues {
  /** Its own x, y and z. The corners go anticlockwise round z, which points to the top. */
  axes: Vec[] = [];
  /** Each node's own x and y. */
  readonly flat: Float64Array;
  /** And its height over the plane, where the cell is warped. */
  private readonly heights: Float64Array;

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
    const places = Array.from(heights, (_, a): Vec => [X[3 * a], X[3 * a + 1], X[3 * a + 2]]);
    const [a, b, c, d = a] = places.slice(0, this.interpolation.cell.corners.length);
    // Measured from the first node, so that a cell in the plane z = 0 or far from the origin keeps its digits.
    const middle = vectorOf(3, (k) => a[k] + places.reduce((sum, place) => sum + place[k] - a[k], 0) / places.length);
    const z = unit(crossInSpace(subtract(c, a), subtract(d, b)));
    const x = firstAxis(z, middle, this.sweep);
    const y = crossInSpace(z, x);
    this.axes = [x, y, z];
    for (const [node, place] of places.entries()) {
      const arm = subtract(place, middle);
      flat[2 * node] = dot(arm, x);
      flat[2 * node + 1] = dot(arm, y);
      heights[node] = dot(arm, z);
    }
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
    const [x, y, z] = this.axes;
    for (let row = 0, at = 0; row < count; row++) {
      for (let a = 0, from = row * width; a < nodes; a++, from += PER_NODE) {
        const u = entries[from + U];
        const v = entries[from + V];
        const aboutX = entries[from + RX] + this.heights[a] * v;
        const aboutY = entries[from + RY] - this.heights[a] * u;
        for (let i = 0; i < kinds.length; i++) {
          const k = kinds[i];
          if (k < RX) into[at++] = u * x[k] + v * y[k] + entries[from + W] * z[k];
          else if (k === TWIST) into[at++] = entries[from + TWIST];
          else into[at++] = aboutX * x[k - RX] + aboutY * y[k - RX] + entries[from + RZ] * z[k - RX];
        }
      }
      for (let j = PER_NODE * nodes; j < width; j++) into[at++] = entries[row * width + j];
    }
  }
}
