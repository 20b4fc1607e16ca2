// Thin plates whose deflection is one polynomial, fitted to the deflections and the slopes at the nodes.

import { inverse, product } from "../../../model/small-matrices.ts";
import { remembered } from "../../analysis/cache.ts";
import { CellValues } from "../cell-values.ts";
import type { Polynomial } from "./bases.ts";
import { type Bending, type BendingOf, DEFLECTION, SLOPE_X, SLOPE_Y } from "./bending.ts";
import { type FacetValues, KXX, KXY, KYY, type Rows, RX, RY, TWIST, W } from "./facet.ts";

/** How often to differentiate by ξ and by η. A node has the first three, or with a twist the first four. */
export const ORDERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [2, 0],
  [0, 2],
];

const power = (x: number, exponent: number, times: number): number =>
  times === 0 ? x ** exponent : exponent === 0 ? 0 : exponent * power(x, exponent - 1, times - 1);

const derivatives = (basis: Polynomial[], [r, s]: number[]): number[][] =>
  ORDERS.map(([m, n]) =>
    basis.map((terms) => terms.reduce((sum, [factor, a, b]) => sum + factor * power(r, a, m) * power(s, b, n), 0)),
  );

export const kirchhoff =
  (basis: Polynomial[]): BendingOf =>
  (values) => {
    const { nodes } = values.interpolation;
    const each = basis.length / nodes.length;
    const coefficients = inverse(nodes.flatMap((xi) => derivatives(basis, xi).slice(0, each)));
    return thinPlate(values, each, (xi) => product(derivatives(basis, xi), coefficients));
  };

/** Its nodes have `each` DOFs. `shapesOf` gives, for each of the ORDERS, that derivative of each shape function. */
export function thinPlate(
  { interpolation, rule, flat }: FacetValues,
  each: number,
  shapesOf: (xi: number[]) => number[][],
): Bending {
  const { nodes } = interpolation;
  const [count, shapesAt] = [each * nodes.length, remembered(shapesOf)];
  const atNodes = new CellValues(interpolation, { points: nodes, weights: nodes.map(() => 1) });
  // x and y go through the same functions as w, so that a rigid tilt bends no cell, whatever its shape.
  const [X, Y] = [0, 1].map(() => new Float64Array(count));
  const blend = (shapes: number[], nodal: Float64Array): number =>
    shapes.reduce((sum, shape, j) => sum + shape * nodal[j], 0);

  /** Adds what multiplies shape function j, whose DOF is w or its derivative by ξ, by η or by both. */
  const add = (rows: Rows, row: number, j: number, amount: number): void => {
    const [a, kind] = [Math.floor(j / each), j % each];
    const first = each * a;
    if (kind === 0) rows.add(row, a, W, amount);
    else if (kind === 3) rows.add(row, a, TWIST, amount * (X[first + 1] * Y[first + 2] + X[first + 2] * Y[first + 1]));
    else {
      rows.add(row, a, RX, amount * Y[j]); // θx = ∂w/∂y
      rows.add(row, a, RY, -amount * X[j]); // θy = -∂w/∂x
    }
  };

  /** The shape functions at ξ, the inverse of J, and their slopes along x and y. */
  const mapped = (xi: number[]): { shapes: number[][]; inverseJ: number[]; byX: number[]; byY: number[] } => {
    const shapes = shapesAt(xi);
    const [, byR, byS] = shapes;
    const [xr, yr, xs, ys] = [blend(byR, X), blend(byR, Y), blend(byS, X), blend(byS, Y)];
    const [rx, sx, ry, sy] = [ys, -yr, -xs, xr].map((entry) => entry / (xr * ys - yr * xs));
    return {
      shapes,
      inverseJ: [rx, sx, ry, sy],
      byX: byR.map((slope, j) => rx * slope + sx * byS[j]),
      byY: byR.map((slope, j) => ry * slope + sy * byS[j]),
    };
  };

  return {
    twists: each === 4,
    move() {
      for (const [a, { dNdXi }] of atNodes.points.entries()) {
        for (const [k, nodal] of [X, Y].entries()) {
          nodal[each * a] = flat[2 * a + k];
          for (const m of [0, 1])
            nodal[each * a + 1 + m] = nodes.reduce((sum, _, b) => sum + dNdXi[2 * b + m] * flat[2 * b + k], 0);
        }
      }
    },
    strains(q, B) {
      const {
        shapes,
        inverseJ: [rx, sx, ry, sy],
        byX,
        byY,
      } = mapped(rule.points[q]);
      // Less what the curving of the natural coordinates themselves puts in.
      const [rs, rr, ss] = shapes.slice(3).map((second) => {
        const [x, y] = [blend(second, X), blend(second, Y)];
        return second.map((part, j) => part - x * byX[j] - y * byY[j]);
      });
      for (let j = 0; j < count; j++) {
        add(B, KXX, j, -(rx * rx * rr[j] + 2 * rx * sx * rs[j] + sx * sx * ss[j]));
        add(B, KYY, j, -(ry * ry * rr[j] + 2 * ry * sy * rs[j] + sy * sy * ss[j]));
        add(B, KXY, j, -2 * (rx * ry * rr[j] + (rx * sy + ry * sx) * rs[j] + sx * sy * ss[j]));
      }
    },
    deflection(xi, H) {
      const { shapes, byX, byY } = mapped(xi);
      for (let j = 0; j < count; j++) {
        add(H, DEFLECTION, j, shapes[0][j]);
        add(H, SLOPE_X, j, byX[j]);
        add(H, SLOPE_Y, j, byY[j]);
      }
    },
  };
}
