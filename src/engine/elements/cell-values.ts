import type { Interpolation } from "./interpolations/interpolation.ts";
import type { Rule } from "./quadrature/rule.ts";

/** What is known at one Gauss point of the current cell. */
export interface GaussPoint {
  readonly weight: number;
  readonly N: Float64Array;
  /** ∂N[a]/∂ξ[k], at [2a + k]. */
  readonly dNdXi: Float64Array;
  /** ∂N[a]/∂x[k], at [2a + k]. */
  readonly dNdx: Float64Array;
  /** ∂ξ/∂x, ∂η/∂x, ∂ξ/∂y, ∂η/∂y. */
  readonly inverseJ: Float64Array;
  detJ: number;
  x: number;
  y: number;
}

/** An interpolation joined to a quadrature rule. One object is moved from cell to cell, and allocates nothing. */
export class CellValues {
  readonly points: GaussPoint[];

  constructor(
    readonly interpolation: Interpolation,
    readonly rule: Pick<Rule, "points" | "weights">,
  ) {
    const count = interpolation.nodes.length;
    this.points = rule.points.map((xi, q) => {
      const [N, dNdXi, dNdx] = [count, 2 * count, 2 * count].map((length) => new Float64Array(length));
      interpolation.evaluate(xi, N, dNdXi);
      return {
        weight: rule.weights[q],
        N,
        dNdXi,
        dNdx,
        inverseJ: new Float64Array(4),
        detJ: Number.NaN,
        x: Number.NaN,
        y: Number.NaN,
      };
    });
  }

  /** Moves to the cell whose node a is at X[2a], X[2a + 1]. Returns the smallest det J. */
  moveTo(X: Float64Array): number {
    let smallest = Infinity;
    for (const point of this.points) {
      const { N, dNdXi, dNdx, inverseJ } = point;
      let x = 0;
      let y = 0;
      let J11 = 0;
      let J12 = 0;
      let J21 = 0;
      let J22 = 0;
      for (let a = 1; a < N.length; a++) {
        // Measured from the first node, so that a cell far from the origin keeps its digits.
        const xa = X[2 * a] - X[0];
        const ya = X[2 * a + 1] - X[1];
        x += N[a] * xa;
        y += N[a] * ya;
        J11 += dNdXi[2 * a] * xa;
        J12 += dNdXi[2 * a] * ya;
        J21 += dNdXi[2 * a + 1] * xa;
        J22 += dNdXi[2 * a + 1] * ya;
      }
      const detJ = J11 * J22 - J12 * J21;
      inverseJ[0] = J22 / detJ;
      inverseJ[1] = -J12 / detJ;
      inverseJ[2] = -J21 / detJ;
      inverseJ[3] = J11 / detJ;
      for (let a = 0; a < N.length; a++) {
        dNdx[2 * a] = inverseJ[0] * dNdXi[2 * a] + inverseJ[1] * dNdXi[2 * a + 1];
        dNdx[2 * a + 1] = inverseJ[2] * dNdXi[2 * a] + inverseJ[3] * dNdXi[2 * a + 1];
      }
      point.detJ = detJ;
      point.x = X[0] + x;
      point.y = X[1] + y;
      smallest = Math.min(smallest, detJ);
    }
    return smallest;
  }
}
