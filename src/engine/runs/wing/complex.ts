// Small dense complex matrices.

/** A vector; or a square matrix, row after row. */
export interface ComplexArray {
  re: Float64Array;
  im: Float64Array;
}

export type Complex = [re: number, im: number];

export const zeros = (length: number): ComplexArray => ({ re: new Float64Array(length), im: new Float64Array(length) });
export const fromReal = (re: Float64Array): ComplexArray => ({ re, im: new Float64Array(re.length) });
export const copyOf = ({ re, im }: ComplexArray): ComplexArray => ({ re: re.slice(), im: im.slice() });
export const orderOf = ({ re }: ComplexArray): number => Math.round(Math.sqrt(re.length));

export const product = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
export const quotient = (z: Complex, [c, d]: Complex): Complex =>
  product(z, [c / (c * c + d * d), -d / (c * c + d * d)]);

export const scaled = ({ re, im }: ComplexArray, [c, d]: Complex): ComplexArray => ({
  re: re.map((a, i) => a * c - im[i] * d),
  im: re.map((a, i) => a * d + im[i] * c),
});

/** Divided by its entry of greatest size. */
export function normalized(x: ComplexArray): ComplexArray {
  const sizes = x.re.map((a, i) => Math.hypot(a, x.im[i]));
  const top = sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0);
  return scaled(x, quotient([1, 0], [x.re[top], x.im[top]]));
}

export type Solver = (b: ComplexArray) => ComplexArray;

/** LU with partial pivoting. A pivot that vanishes is nudged, as inverse iteration needs. */
export function solverOf(matrix: ComplexArray): Solver {
  const [n, { re, im }] = [orderOf(matrix), copyOf(matrix)];
  const size = (at: number): number => Math.abs(re[at]) + Math.abs(im[at]);
  const least = Number.EPSILON ** 2 * (re.reduce((most, _, at) => Math.max(most, size(at)), 0) || 1);
  const rows = Array.from({ length: n }, (_, i) => i * n);
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (size(rows[i] + k) > size(rows[best] + k)) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const top = rows[k];
    if (size(top + k) < least) re[top + k] = least;
    const [c, d] = quotient([1, 0], [re[top + k], im[top + k]]);
    for (let i = k + 1; i < n; i++) {
      const row = rows[i];
      const a = re[row + k] * c - im[row + k] * d;
      const b = re[row + k] * d + im[row + k] * c;
      re[row + k] = a;
      im[row + k] = b;
      for (let j = k + 1; j < n; j++) {
        re[row + j] -= a * re[top + j] - b * im[top + j];
        im[row + j] -= a * im[top + j] + b * re[top + j];
      }
    }
  }
  return (b) => {
    const x = zeros(n);
    /** What is left of an entry, less row i times the known entries of x. */
    const rest = (a: number, b: number, i: number, from: number, to: number): Complex => {
      let [c, d] = [a, b];
      for (let j = from, at = rows[i] + from; j < to; j++, at++) {
        c -= re[at] * x.re[j] - im[at] * x.im[j];
        d -= re[at] * x.im[j] + im[at] * x.re[j];
      }
      return [c, d];
    };
    for (let i = 0; i < n; i++) [x.re[i], x.im[i]] = rest(b.re[rows[i] / n], b.im[rows[i] / n], i, 0, i);
    for (let i = n - 1; i >= 0; i--)
      [x.re[i], x.im[i]] = quotient(rest(x.re[i], x.im[i], i, i + 1, n), [re[rows[i] + i], im[rows[i] + i]]);
    return x;
  };
}
