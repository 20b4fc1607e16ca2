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

/** How a straight element moves and strains at the share t of its length. Its nodes are its ends, and then those between. */
export type LineTheory = (t: number, length: number) => LineRows;

export const [U, W, THETA] = [0, 1, 2];

/** The row in which each node's DOF of one kind has the given factor. */
export function row(kind: number, factors: ArrayLike<number>): number[] {
  const entries = new Array<number>(3 * factors.length).fill(0);
  for (let a = 0; a < factors.length; a++) entries[3 * a + kind] = factors[a];
  return entries;
}

/** A row times the DOFs from `first` on. */
export function times(factors: number[], dofs: ArrayLike<number>, first = 0): number {
  let sum = 0;
  for (let j = 0; j < factors.length; j++) sum += factors[j] * dofs[first + j];
  return sum;
}
