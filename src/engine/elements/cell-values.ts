import type { Interpolation } from "./interpolations/interpolation.ts";
import { type GaussPoint, mapInPlane, mapInSpace } from "./mapping.ts";
import type { Rule } from "./quadrature/rule.ts";

export type { GaussPoint };

/** An interpolation joined to a quadrature rule. One object is moved from cell to cell, and allocates nothing. */
export class CellValues {
  readonly points: GaussPoint[];

  constructor(
    readonly interpolation: Interpolation,
    readonly rule: Pick<Rule, "points" | "weights">,
  ) {
    const [count, { dimension }] = [interpolation.nodes.length, interpolation.cell];
    this.points = rule.points.map((xi, q) => {
      const [N, dNdXi, dNdx, inverseJ] = [count, dimension * count, dimension * count, dimension ** 2].map(
        (length) => new Float64Array(length),
      );
      interpolation.evaluate(xi, N, dNdXi);
      const unknown = Number.NaN;
      return { weight: rule.weights[q], xi, N, dNdXi, dNdx, inverseJ, detJ: unknown, x: unknown, y: unknown, z: 0 };
    });
  }

  /**
   * Moves to the cell whose node a has its coordinates from X[a * dimension]. Returns the smallest det J. Integrating
   * over it needs no `gradients`, which are most of the work.
   */
  moveTo(X: Float64Array, gradients = true): number {
    const solid = this.interpolation.cell.dimension === 3;
    let smallest = Infinity;
    for (let q = 0; q < this.points.length; q++) {
      const point = this.points[q];
      if (solid) mapInSpace(point, X, gradients);
      else mapInPlane(point, X, gradients);
      smallest = Math.min(smallest, point.detJ);
    }
    return smallest;
  }
}
