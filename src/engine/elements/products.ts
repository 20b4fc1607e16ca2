// The small dense products of element routines. Matrices are stored row by row; B has `rows` rows.

/** result = A x, with A of result.length rows. */
export function multiply(A: Float64Array, x: Float64Array, result: Float64Array): void {
  const columns = x.length;
  for (let i = 0; i < result.length; i++) {
    let sum = 0;
    for (let j = 0; j < columns; j++) sum += A[i * columns + j] * x[j];
    result[i] = sum;
  }
}

/** f += Bᵀ σ dV. */
export function addBtS(f: Float64Array, B: Float64Array, stress: ArrayLike<number>, dV: number): void {
  const columns = f.length;
  for (let k = 0; k < stress.length; k++) {
    const force = stress[k] * dV;
    for (let j = 0; j < columns; j++) f[j] += B[k * columns + j] * force;
  }
}

/** K += Bᵀ D B dV, on and above the diagonal. Most of B and D is zero, and is skipped. */
export function addBtDB(K: Float64Array, B: Float64Array, D: Float64Array, rows: number, dV: number): void {
  const columns = B.length / rows;
  for (let k = 0; k < rows; k++) {
    const row = k * columns;
    let empty = true;
    for (let m = 0; m < rows; m++) {
      const d = D[k * rows + m] * dV;
      if (d === 0) continue;
      for (let j = 0; j < columns; j++) rowOfDB[j] = (empty ? 0 : rowOfDB[j]) + d * B[m * columns + j];
      empty = false;
    }
    for (let i = 0; i < columns && !empty; i++) {
      const b = B[row + i];
      if (b === 0) continue;
      for (let j = i; j < columns; j++) K[i * columns + j] += b * rowOfDB[j];
    }
  }
}

/** Longer than any element has DOFs. */
const rowOfDB = new Float64Array(1024);

/** Copies the upper triangle to the lower. */
export function mirror(K: Float64Array, size: number): void {
  for (let i = 1; i < size; i++) for (let j = 0; j < i; j++) K[i * size + j] = K[j * size + i];
}

/** Writes H, whose row k blends the k-th displacement of each node by its shape function. */
export function spread(N: ArrayLike<number>, dimension: number, H: Float64Array): void {
  const columns = H.length / dimension;
  for (let a = 0; a < N.length; a++) for (let k = 0; k < dimension; k++) H[k * columns + dimension * a + k] = N[a];
}
