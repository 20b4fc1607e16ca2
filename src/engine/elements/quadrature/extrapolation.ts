import { Matrix, solve } from "ml-matrix";
import type { Rule } from "./rule.ts";

/** The weight of Gauss point q in the value at target a, at [a * points + q]: a least-squares polynomial fit. */
export function extrapolation({ points, fit }: Rule, targets: number[][]): Float64Array {
  const monomials = (at: number[][]): Matrix =>
    new Matrix(at.map((xi) => fit.map((powers) => powers.reduce((value, power, k) => value * xi[k] ** power, 1))));
  const coefficients = solve(monomials(points), Matrix.eye(points.length));
  return Float64Array.from(monomials(targets).mmul(coefficients).to1DArray());
}
