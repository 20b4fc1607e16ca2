// Functions of a strain tensor, and their derivatives, through its principal axes (Miehe and Lambrecht 2001).

/** The row and the column of each component, and the component at each row and column. */
export const PAIRS = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [1, 2],
  [2, 0],
] as const;
export const COMPONENT = [0, 3, 5, 3, 1, 4, 5, 4, 2];

export interface ScalarFunction {
  at(x: number): number;
  /** (f(a) - f(b)) / (a - b), with all its digits however close the two are. */
  slope(a: number, b: number): number;
}

/** The logarithmic strain of a Green strain: ½ ln(1 + 2E). */
export const LOGARITHM: ScalarFunction = {
  at: (x) => Math.log1p(2 * x) / 2,
  slope: (a, b) => (a === b ? 1 / (1 + 2 * a) : Math.log1p((2 * (a - b)) / (1 + 2 * b)) / (2 * (a - b))),
};

/** The reverse. */
export const EXPONENTIAL: ScalarFunction = {
  at: (x) => Math.expm1(2 * x) / 2,
  slope: (a, b) => Math.exp(2 * b) * (a === b ? 1 : Math.expm1(2 * (a - b)) / (2 * (a - b))),
};

/** The second divided difference of LOGARITHM. */
function bend(a: number, b: number, c: number): number {
  const [low, high] = [Math.min(a, b, c), Math.max(a, b, c)];
  if (high - low < 1e-5 * (1 + 2 * low)) return -1 / (1 + (2 * (a + b + c)) / 3) ** 2;
  const middle = a + b + c - low - high;
  return (LOGARITHM.slope(high, middle) - LOGARITHM.slope(middle, low)) / (high - low);
}

/** Turns two lines of a 3 x 3 matrix, which start at p and q and go by `step`. */
function turn(A: Float64Array, p: number, q: number, step: number, cos: number, sin: number): void {
  for (let k = 0; k < 3 * step; k += step) {
    const first = A[p + k];
    A[p + k] = cos * first - sin * A[q + k];
    A[q + k] = sin * first + cos * A[q + k];
  }
}

const [A, Q, principal, inAxes] = [9, 9, 6, 36].map((length) => new Float64Array(length));

/** The principal values and axes of a strain with engineering shear. */
export class Spectrum {
  readonly values = new Float64Array(3);
  /** Takes such a strain to the principal axes, and back. Their transposes take a stress the other way. */
  private readonly to: Float64Array;
  private readonly from: Float64Array;

  constructor(private readonly n: number) {
    this.to = new Float64Array(n * n);
    this.from = new Float64Array(n * n);
  }

  /** By Jacobi's rotations. */
  of(strain: Float64Array): this {
    const { n, to, from } = this;
    let size = 0;
    for (let k = 0; k < 9; k++) {
      A[k] = COMPONENT[k] < n ? strain[COMPONENT[k]] / (k % 4 === 0 ? 1 : 2) : 0;
      Q[k] = Number(k % 4 === 0);
      size += Math.abs(A[k]);
    }
    for (let sweep = 0; sweep < 12 && Math.abs(A[1]) + Math.abs(A[2]) + Math.abs(A[5]) > 1e-15 * size; sweep++) {
      for (let k = 3; k < n; k++) {
        const [p, q] = PAIRS[k];
        if (A[3 * p + q] === 0) continue;
        const angle = Math.atan((2 * A[3 * p + q]) / (A[4 * q] - A[4 * p])) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        turn(A, p, q, 3, cos, sin);
        turn(A, 3 * p, 3 * q, 1, cos, sin);
        turn(Q, p, q, 3, cos, sin);
        A[3 * p + q] = A[3 * q + p] = 0;
      }
    }
    for (let k = 0; k < 3; k++) this.values[k] = A[4 * k];
    for (let I = 0; I < n; I++) {
      for (let J = 0; J < n; J++) {
        const [i, j, k, l] = [PAIRS[I][0], PAIRS[I][1], PAIRS[J][0], PAIRS[J][1]];
        const both = Q[3 * k + i] * Q[3 * l + j] + Q[3 * l + i] * Q[3 * k + j];
        to[I * n + J] = I < 3 ? both / 2 : both;
        from[J * n + I] = J < 3 ? both / 2 : both;
      }
    }
    return this;
  }

  /** Writes f of the strain, as a strain, and if asked its derivative P by the strain. */
  apply(f: ScalarFunction, result: Float64Array, P?: Float64Array): void {
    const { n, to, from, values } = this;
    result.fill(0);
    for (let K = 0; K < 3; K++) {
      const value = f.at(values[K]);
      for (let I = 0; I < n; I++) result[I] += from[I * n + K] * value;
    }
    P?.fill(0);
    for (let K = 0; P && K < n; K++) {
      const slope = f.slope(values[PAIRS[K][0]], values[PAIRS[K][1]]);
      for (let I = 0; I < n; I++) for (let J = 0; J < n; J++) P[I * n + J] += from[I * n + K] * slope * to[K * n + J];
    }
  }

  /** Writes L = T : ∂²(½ ln(1 + 2E))/∂E², for a stress T. */
  curvature(T: Float64Array, L: Float64Array): void {
    const { n, to, from, values } = this;
    principal.fill(0);
    for (let I = 0; I < n; I++) for (let J = 0; J < n; J++) principal[I] += from[J * n + I] * T[J];
    inAxes.fill(0);
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        for (let k = 0; k < 3; k++) {
          const [I, J] = [COMPONENT[3 * i + k], COMPONENT[3 * k + j]];
          if (I >= n || J >= n) continue;
          const weight = (I < 3 ? 2 : 1) * (J < 3 ? 1 : 0.5);
          inAxes[I * n + J] += weight * principal[COMPONENT[3 * i + j]] * bend(values[i], values[k], values[j]);
        }
      }
    }
    L.fill(0);
    for (let K = 0; K < n; K++) {
      for (let J = 0; J < n; J++) {
        let sum = 0;
        for (let M = 0; M < n; M++) sum += inAxes[K * n + M] * to[M * n + J];
        for (let I = 0; I < n; I++) L[I * n + J] += to[K * n + I] * sum;
      }
    }
  }
}
