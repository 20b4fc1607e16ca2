// The eigenvalues of a general complex matrix, by the shifted QR algorithm (Golub and Van Loan, chapter 7).
import { ModelError } from "../../../model/finding.ts";
import { type Complex, type ComplexArray, copyOf, normalized, orderOf, product, solverOf } from "./complex.ts";

const MOST_SWEEPS = 60;

function squareRoot([a, b]: Complex): Complex {
  const [size, angle] = [Math.sqrt(Math.hypot(a, b)), Math.atan2(b, a) / 2];
  return [size * Math.cos(angle), size * Math.sin(angle)];
}

/** A ← G A Gᴴ, with G the rotation of rows i - 1 and i that takes [x, y] to [r, 0]. Only the block from `low` to `high` is kept. */
function rotate(
  { re, im }: ComplexArray,
  n: number,
  i: number,
  x: Complex,
  y: Complex,
  low: number,
  high: number,
): void {
  const r = Math.sqrt(x[0] ** 2 + x[1] ** 2 + y[0] ** 2 + y[1] ** 2);
  if (r === 0) return;
  const [cr, sr] = [x[0] / r, y[0] / r];
  const mix = (first: number, gap: number, stride: number, ci: number, si: number): void => {
    for (let k = low, p = first, q = first + gap; k <= high; k++, p += stride, q += stride) {
      const a = re[p];
      const b = im[p];
      const c = re[q];
      const d = im[q];
      re[p] = cr * a + ci * b + sr * c + si * d;
      im[p] = cr * b - ci * a + sr * d - si * c;
      re[q] = cr * c - ci * d - sr * a + si * b;
      im[q] = cr * d + ci * c - sr * b - si * a;
    }
  };
  mix((i - 1) * n + low, n, 1, x[1] / r, y[1] / r);
  mix(low * n + i - 1, 1, n, -x[1] / r, -y[1] / r);
}

/** Wilkinson's: the eigenvalue of [[a, b], [c, d]] that is nearer to d. */
function shiftOf(a: Complex, b: Complex, c: Complex, d: Complex): Complex {
  const half: Complex = [(a[0] - d[0]) / 2, (a[1] - d[1]) / 2];
  const [square, cross] = [product(half, half), product(b, c)];
  const root = squareRoot([square[0] + cross[0], square[1] + cross[1]]);
  const sign = root[0] * half[0] + root[1] * half[1] > 0 ? -1 : 1;
  return [d[0] + half[0] + sign * root[0], d[1] + half[1] + sign * root[1]];
}

/** In no particular order. */
export function eigenvaluesOf(matrix: ComplexArray): Complex[] {
  const [n, A] = [orderOf(matrix), copyOf(matrix)];
  const at = (i: number, j: number): Complex => [A.re[i * n + j], A.im[i * n + j]];
  const size = (i: number, j: number): number => Math.abs(A.re[i * n + j]) + Math.abs(A.im[i * n + j]);
  const clear = (i: number, j: number): void => {
    A.re[i * n + j] = A.im[i * n + j] = 0;
  };
  const eliminate = (i: number, j: number, low: number, high: number): void => {
    rotate(A, n, i, at(i - 1, j), at(i, j), low, high);
    clear(i, j);
  };
  for (let j = 0; j < n - 2; j++) for (let i = n - 1; i > j + 1; i--) eliminate(i, j, 0, n - 1);
  for (let high = n - 1, sweeps = 0; high > 0; ) {
    let low = high;
    while (low > 0 && !(size(low, low - 1) <= Number.EPSILON * (size(low, low) + size(low - 1, low - 1)))) low--;
    if (low > 0) clear(low, low - 1);
    if (low === high) {
      [high, sweeps] = [high - 1, 0];
      continue;
    }
    if (++sweeps > MOST_SWEEPS)
      throw new ModelError(
        "The wing's eigenvalues could not be found. Check its sizes and units.",
        {},
        "not-converged",
      );
    const shift = shiftOf(at(high - 1, high - 1), at(high - 1, high), at(high, high - 1), at(high, high));
    // A matrix such as a cyclic permutation is left as it is by its own shift.
    if (sweeps % 10 === 0) for (const k of [0, 1]) shift[k] += (0.75 - k / 3) * size(high, high - 1);
    const [a, b] = at(low, low);
    rotate(A, n, low + 1, [a - shift[0], b - shift[1]], at(low + 1, low), low, high);
    for (let i = low + 2; i <= high; i++) eliminate(i, i - 2, low, high);
  }
  return Array.from({ length: n }, (_, i) => at(i, i));
}

/** By inverse iteration. Its greatest entry is 1. */
export function eigenvectorOf(matrix: ComplexArray, [re, im]: Complex): ComplexArray {
  const [n, shifted] = [orderOf(matrix), copyOf(matrix)];
  for (let i = 0; i < n; i++) {
    shifted.re[i * n + i] -= re;
    shifted.im[i * n + i] -= im;
  }
  const solve = solverOf(shifted);
  const start = { re: Float64Array.from({ length: n }, (_, i) => 2 + Math.sin(i)), im: new Float64Array(n) };
  return normalized(solve(normalized(solve(start))));
}
