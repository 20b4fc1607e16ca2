import { leastSquares, product, type Rows } from "../../../model/small-matrices.ts";
import type { Rule } from "./rule.ts";

/** High powers are too much alike to tell apart, so Chebyshev's polynomials stand in for them. */
const term = (x: number, power: number): number => (power < 6 ? x ** power : Math.cos(power * Math.acos(x)));

/** The weight of Gauss point q in the value at target a, at [a * points + q]: a least-squares polynomial fit. */
export function extrapolation({ points, fit }: Rule, targets: number[][]): Float64Array {
  const monomials = (at: Rows): Rows =>
    at.map((xi) => fit.map((powers) => powers.reduce((value, power, k) => value * term(xi[k], power), 1)));
  return Float64Array.from(product(monomials(targets), leastSquares(monomials(points))).flat());
}
