/** A state that is tried for the end of a step. */
export interface Instant {
  /** By DOF. */
  u: Float64Array;
  /** On every load, temperature and prescribed displacement. */
  factor: number;
  /** The time since the start of the step. */
  dt: number;
}

/** The forces that an element needs on its DOFs, and their derivative by those, row by row. */
export interface Response {
  f: Float64Array;
  K: Float64Array;
}

/** K += factor × a bᵀ. */
export function addOuter(K: Float64Array, factor: number, a: ArrayLike<number>, b: ArrayLike<number>): void {
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) K[i * b.length + j] += factor * a[i] * b[j];
}
