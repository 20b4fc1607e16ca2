import { toDegrees } from "../../model/geometry/vector.ts";
import type { Interpolation } from "../elements/interpolations/interpolation.ts";
import { type Block, cellCount } from "./mesh.ts";
import { solidAngles, solidJacobians } from "./solid-quality.ts";

/** The smallest angle of each cell, in degrees, between the straight lines that join its corners. */
export function smallestAngles(coordinates: Float64Array, block: Block): Float64Array {
  const { connectivity, interpolation } = block;
  if (interpolation.cell.dimension === 3) return solidAngles(coordinates, block);
  const stride = interpolation.nodes.length;
  const corners = interpolation.cell.corners.length;
  return new Float64Array(cellCount(block)).map((_, cell) => {
    let smallest = Math.PI;
    for (let k = 0; k < corners; k++) {
      const here = 2 * connectivity[cell * stride + k];
      const ahead = 2 * connectivity[cell * stride + ((k + 1) % corners)];
      const behind = 2 * connectivity[cell * stride + ((k + corners - 1) % corners)];
      const ax = coordinates[ahead] - coordinates[here];
      const ay = coordinates[ahead + 1] - coordinates[here + 1];
      const bx = coordinates[behind] - coordinates[here];
      const by = coordinates[behind + 1] - coordinates[here + 1];
      smallest = Math.min(smallest, Math.atan2(Math.abs(ax * by - ay * bx), ax * bx + ay * by));
    }
    return toDegrees(smallest);
  });
}

/** The scaled Jacobian of each cell: 1 for a regular one, 0 or less where the cell folds. */
export function scaledJacobians(coordinates: Float64Array, block: Block): Float64Array {
  if (block.interpolation.cell.dimension === 3) return solidJacobians(coordinates, block);
  const gauge = new JacobianGauge(block.interpolation);
  return new Float64Array(cellCount(block)).map((_, cell) => gauge.measure(coordinates, block.connectivity, cell));
}

/** Measures the least scaled Jacobian of one plane cell at a time, over a lattice of points that includes its corners. */
export class JacobianGauge {
  /** ∂N/∂ξ at each point of the lattice. */
  readonly gradients: Float64Array[] = [];
  private readonly triangular: boolean;
  /** The scaled Jacobian at each point of the lattice, in the cell last measured. */
  readonly values: number[] = [];

  /** A linear cell is at its worst in a corner; a curved one needs more `divisions` of each side. */
  constructor(interpolation: Interpolation, divisions = interpolation.order === 1 ? 1 : 2 * interpolation.order) {
    this.triangular = interpolation.cell.name === "triangle";
    const N = new Float64Array(interpolation.nodes.length);
    for (let i = 0; i <= divisions; i++) {
      for (let j = 0; j <= (this.triangular ? divisions - i : divisions); j++) {
        const dN = new Float64Array(2 * N.length);
        const [r, s] = [i / divisions, j / divisions];
        interpolation.evaluate(this.triangular ? [r, s] : [2 * r - 1, 2 * s - 1], N, dN);
        this.gradients.push(dN);
      }
    }
  }

  measure(coordinates: Float64Array, connectivity: Int32Array, cell: number): number {
    const count = this.gradients[0].length / 2;
    const origin = 2 * connectivity[cell * count];
    let least = Infinity;
    for (let point = 0; point < this.gradients.length; point++) {
      const dN = this.gradients[point];
      let xr = 0;
      let yr = 0;
      let xs = 0;
      let ys = 0;
      for (let a = 1; a < count; a++) {
        // Measured from the first node, so that a cell far from the origin keeps its digits.
        const node = 2 * connectivity[cell * count + a];
        const x = coordinates[node] - coordinates[origin];
        const y = coordinates[node + 1] - coordinates[origin + 1];
        xr += dN[2 * a] * x;
        yr += dN[2 * a] * y;
        xs += dN[2 * a + 1] * x;
        ys += dN[2 * a + 1] * y;
      }
      const first = xr * xr + yr * yr;
      const second = xs * xs + ys * ys;
      const third = (xs - xr) ** 2 + (ys - yr) ** 2;
      // detJ over the lengths of two sides; in a triangle the two longest, and sin 60° counts as 1.
      const squares = this.triangular ? 0.75 * Math.max(first * second, second * third, third * first) : first * second;
      this.values[point] = squares > 0 ? (xr * ys - yr * xs) / Math.sqrt(squares) : 0;
      least = Math.min(least, this.values[point]);
    }
    return least;
  }
}
