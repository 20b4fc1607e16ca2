/** Rows over a line element's DOFs, which are u along it, w across it and the turn θ, at each node in order. */
export interface LineRows {
  u: number[];
  w: number[];
  theta: number[];
  /** u′, θ′ and w′ - θ. A theory leaves out the strains that it does not have. */
  stretch: number[];
  curvature?: number[];
  shear?: number[];
}

/** How a straight element moves and strains at the share t of its length. Its nodes are its ends, and then its middle. */
export type LineTheory = (t: number, length: number) => LineRows;

export const [U, W, THETA] = [0, 1, 2];

/** The row in which each node's DOF of one kind has the given factor. */
export const row = (kind: number, factors: ArrayLike<number>): number[] =>
  Array.from({ length: 3 * factors.length }, (_, j) => (j % 3 === kind ? factors[Math.floor(j / 3)] : 0));

export const times = (factors: number[], dofs: ArrayLike<number>): number =>
  factors.reduce((sum, factor, j) => sum + factor * dofs[j], 0);
