// Dense algebra on a few dozen rows, for materials and elements. A library of it would add 18 kB to the first load.

export type Rows = number[][];

export const transposed = (a: Rows): Rows => a[0].map((_, j) => a.map((row) => row[j]));

export const product = (a: Rows, b: Rows): Rows =>
  a.map((row) => b[0].map((_, j) => row.reduce((sum, entry, k) => sum + entry * b[k][j], 0)));

/** By Gauss-Jordan elimination with row exchanges. */
export function inverse(a: Rows): Rows {
  const n = a.length;
  const rows = a.map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    if (rows[best][k] === 0) throw new Error("The matrix is singular.");
    const pivot = rows[best].map((entry) => entry / rows[best][k]);
    rows[best] = rows[k];
    for (const [i, row] of rows.entries()) rows[i] = i === k ? pivot : row.map((entry, j) => entry - row[k] * pivot[j]);
  }
  return rows.map((row) => row.slice(n));
}

/** Takes b to the x that brings A x nearest to it. A has independent columns. */
export function leastSquares(a: Rows): Rows {
  if (a.length === a[0].length) return inverse(a);
  const t = transposed(a);
  return product(inverse(product(t, a)), t);
}
