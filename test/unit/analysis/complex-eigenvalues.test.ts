import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { fromReal, solverOf, zeros } from "../../../src/engine/runs/wing/complex.ts";
import { eigenvaluesOf, eigenvectorOf } from "../../../src/engine/runs/wing/eigenvalues.ts";

const noise = (length, seed) => Float64Array.from({ length }, (_, i) => Math.sin(seed + i * i));

function times({ re, im }, x) {
  const [n, y] = [x.re.length, zeros(x.re.length)];
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) {
      y.re[i] += re[i * n + j] * x.re[j] - im[i * n + j] * x.im[j];
      y.im[i] += re[i * n + j] * x.im[j] + im[i * n + j] * x.re[j];
    }
  return y;
}

/** Each value that is expected takes the nearest that was found, once. */
function expectValues(found, expected, tolerance) {
  expect(found).toHaveLength(expected.length);
  for (const [re, im] of expected) {
    const miss = ([a, b]) => Math.hypot(a - re, b - im);
    expect(miss(found.sort((p, q) => miss(q) - miss(p)).pop())).toBeLessThanOrEqual(tolerance);
  }
}

test("a cyclic permutation, on which plain shifts stall, has the roots of unity", () => {
  const matrix = zeros(49);
  for (let i = 0; i < 7; i++) matrix.re[7 * i + ((i + 6) % 7)] = 1;
  const roots = [0, 1, 2, 3, 4, 5, 6].map((k) => [Math.cos((2 * Math.PI * k) / 7), Math.sin((2 * Math.PI * k) / 7)]);
  expectValues(eigenvaluesOf(matrix), roots, 1e-13);
});

test("a tridiagonal Toeplitz matrix has a + 2 √(bc) cos(kπ / (n + 1))", () => {
  const [n, matrix] = [12, zeros(144)];
  for (let i = 0; i < n; i++) {
    [matrix.re[i * n + i], matrix.im[i * n + i]] = [1, -3];
    if (i > 0) [matrix.im[i * n + i - 1], matrix.re[(i - 1) * n + i]] = [2, 1];
  }
  // √(2i) = 1 + i
  const parts = Array.from({ length: n }, (_, k) => 2 * Math.cos(((k + 1) * Math.PI) / (n + 1)));
  expectValues(
    eigenvaluesOf(matrix),
    parts.map((part) => [1 + part, -3 + part]),
    1e-12,
  );
});

test.each([1, 2, 3, 10, 30])("a full matrix of order %i agrees with its real form, and A x = λ x", (n) => {
  const matrix = { re: noise(n * n, 1), im: noise(n * n, 2).reverse() };
  const values = eigenvaluesOf(matrix);
  // [[Re, -Im], [Im, Re]] has the eigenvalues and their conjugates.
  const entry = (i, j) => (i < n === j < n ? matrix.re : matrix.im)[(i % n) * n + (j % n)] * (i < n && j >= n ? -1 : 1);
  const rows = Array.from({ length: 2 * n }, (_, i) => Array.from({ length: 2 * n }, (_, j) => entry(i, j)));
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(new Matrix(rows));
  const both = realEigenvalues.map((re, i) => [re, imaginaryEigenvalues[i]]);
  expectValues([...values, ...values.map(([re, im]) => [re, -im])], both, 1e-9);
  for (const [re, im] of values) {
    const x = eigenvectorOf(matrix, [re, im]);
    const y = times(matrix, x);
    const misses = y.re.map((a, i) =>
      Math.hypot(a - re * x.re[i] + im * x.im[i], y.im[i] - re * x.im[i] - im * x.re[i]),
    );
    expect(Math.max(...misses)).toBeLessThan(1e-11);
    expect(Math.max(...x.re)).toBeCloseTo(1, 12);
  }
});

test("zero, defective and broken matrices", () => {
  expectValues(
    eigenvaluesOf(zeros(4)),
    [
      [0, 0],
      [0, 0],
    ],
    0,
  );
  expectValues(
    eigenvaluesOf(fromReal(Float64Array.of(2, 0, 1, 2))),
    [
      [2, 0],
      [2, 0],
    ],
    1e-7,
  );
  expect(() => eigenvaluesOf(fromReal(new Float64Array(9).fill(Number.NaN)))).toThrow(/could not be found/);
});

test("the solver pivots", () => {
  const [matrix, x] = [25, 5].map((length) => ({ re: noise(length, 0), im: noise(length, 0).map(Math.abs) }));
  const found = solverOf(matrix)(times(matrix, x));
  for (const key of ["re", "im"]) for (const [i, part] of x[key].entries()) expect(found[key][i]).toBeCloseTo(part, 11);
});
