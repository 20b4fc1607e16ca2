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

function blend(shapes: Float64Array, nodal: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < shapes.length; j++) sum += shapes[j] * nodal[j];
  return sum;
}

/** Its nodes have `each` DOFs. `shapesOf` gives, for each of the ORDERS, that derivative of each shape function. */
export function thinPlate(
  { interpolation, rule, flat }: FacetValues,
  each: number,
  shapesOf: (xi: number[]) => number[][],
): Bending {
  const { nodes } = interpolation;
  const [count, shapesAt] = [
    each * nodes.length,
    remembered((xi: number[]) => shapesOf(xi).map((row) => Float64Array.from(row))),
  ];
  const atNodes = new CellValues(interpolation, { points: nodes, weights: nodes.map(() => 1) });
  // x and y go through the same functions as w, so that a rigid tilt bends no cell, whatever its shape.
  const [X, Y] = [0, 1].map(() => new Float64Array(count));
  const [byX, byY, inverseJ] = [count, count, 4].map((length) => new Float64Array(length));

  /** Adds what multiplies shape function j, whose DOF is w or its derivative by ξ, by η or by both. */
  const add = (rows: Rows, row: number, j: number, amount: number): void => {
    const kind = j % each;
    const first = j - kind;
    const a = first / each;
    if (kind === 0) rows.add(row, a, W, amount);
    else if (kind === 3) rows.add(row, a, TWIST, amount * (X[first + 1] * Y[first + 2] + X[first + 2] * Y[first + 1]));
    else {
      rows.add(row, a, RX, amount * Y[j]); // θx = ∂w/∂y
      rows.add(row, a, RY, -amount * X[j]); // θy = -∂w/∂x
    }
  };

  /** Gives the shape functions at ξ, and fills in the inverse of J and their slopes along x and y. */
  const mapped = (xi: number[]): Float64Array[] => {
    const shapes = shapesAt(xi);
    const byR = shapes[1];
    const byS = shapes[2];
    const xr = blend(byR, X);
    const yr = blend(byR, Y);
    const xs = blend(byS, X);
    const ys = blend(byS, Y);
    const detJ = xr * ys - yr * xs;
    inverseJ[0] = ys / detJ;
    inverseJ[1] = -yr / detJ;
    inverseJ[2] = -xs / detJ;
    inverseJ[3] = xr / detJ;
    for (let j = 0; j < count; j++) {
      byX[j] = inverseJ[0] * byR[j] + inverseJ[1] * byS[j];
      byY[j] = inverseJ[2] * byR[j] + inverseJ[3] * byS[j];
    }
    return shapes;
  };

  const [rs, rr, ss] = [0, 1, 2].map(() => new Float64Array(count));
  /** A second derivative, less what the curving of the natural coordinates themselves puts in. */
  const straighten = (second: Float64Array, into: Float64Array): void => {
    const x = blend(second, X);
    const y = blend(second, Y);
    for (let j = 0; j < count; j++) into[j] = second[j] - x * byX[j] - y * byY[j];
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
      const shapes = mapped(rule.points[q]);
      const { 0: rx, 1: sx, 2: ry, 3: sy } = inverseJ;
      straighten(shapes[3], rs);
      straighten(shapes[4], rr);
      straighten(shapes[5], ss);
      for (let j = 0; j < count; j++) {
        add(B, KXX, j, -(rx * rx * rr[j] + 2 * rx * sx * rs[j] + sx * sx * ss[j]));
        add(B, KYY, j, -(ry * ry * rr[j] + 2 * ry * sy * rs[j] + sy * sy * ss[j]));
        add(B, KXY, j, -2 * (rx * ry * rr[j] + (rx * sy + ry * sx) * rs[j] + sx * sy * ss[j]));
      }
    },
    deflection(xi, H) {
      const shapes = mapped(xi);
      for (let j = 0; j < count; j++) {
        add(H, DEFLECTION, j, shapes[0][j]);
        add(H, SLOPE_X, j, byX[j]);
        add(H, SLOPE_Y, j, byY[j]);
      }
    },
  };
}
