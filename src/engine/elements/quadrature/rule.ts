/** A quadrature rule on a reference cell. */
export interface Rule {
  points: number[][];
  weights: number[];
  /** Exponents of the monomials in ξ that values at the points determine, for extrapolating them to the nodes. */
  fit: number[][];
}
