import { EigenvalueDecomposition, Matrix } from "ml-matrix";

/** An operator that is symmetric in the inner product xᵀ B y. */
export interface Operator {
  size: number;
  /** `weighted` is B x, which is at hand. */
  apply(x: Float64Array, weighted: Float64Array): Float64Array;
  weigh(x: Float64Array): Float64Array;
}

/** A vector of unit length in B, with B times it. */
export interface Direction {
  x: Float64Array;
  weighted: Float64Array;
}

export interface Pair extends Direction {
  value: number;
}

/** Of a residual, over the eigenvalue. The eigenvalue's own error goes with its square. */
const TOLERANCE = 1e-8;
/** Eigenvalues this far below the greatest drown in its rounding, and wait until that has been taken out. */
const RANGE = 1e-6;

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function addTimes(into: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < into.length; i++) into[i] += factor * x[i];
}

/** Takes from x its parts along some directions. Twice is enough (Kahan, in Parlett 1980). */
function orthogonalize(x: Float64Array, others: Direction[]): void {
  for (let pass = 0; pass < 2; pass++) for (const other of others) addTimes(x, -dot(other.weighted, x), other.x);
}

function normalized(operator: Operator, x: Float64Array): Direction & { length: number } {
  const weighted = operator.weigh(x);
  const length = Math.sqrt(Math.max(0, dot(x, weighted)));
  for (let i = 0; i < x.length && length > 0; i++) {
    x[i] /= length;
    weighted[i] /= length;
  }
  return { x, weighted, length };
}

/** The same on every run (xorshift), and another for each seed. */
function scattered(size: number, seed: number): Float64Array {
  const x = new Float64Array(size);
  for (let i = 0, state = 0x2545f491 + 7919 * seed; i < size; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    x[i] = state / 2 ** 31;
  }
  return x;
}

/** The leading eigenvalues of the tridiagonal matrix that have settled, the greatest first, each with its vector. */
function settled(diagonal: number[], beside: number[]): { value: number; shares: number[] }[] {
  const size = diagonal.length;
  const unit = Math.max(...diagonal.map(Math.abs), ...beside) || 1;
  const T = Matrix.diag(diagonal.map((entry) => entry / unit));
  for (let i = 0; i + 1 < size; i++) T.set(i, i + 1, beside[i] / unit).set(i + 1, i, beside[i] / unit);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(T, { assumeSymmetric: true });
  const all = realEigenvalues
    .map((value, k) => ({ value: value * unit, shares: eigenvectorMatrix.getColumn(k) }))
    .sort((a, b) => b.value - a.value);
  const floor = Math.max(RANGE * all[0].value, 1e-11 * unit);
  const open = all.findIndex(
    ({ value, shares }) => !(value > floor && Math.abs(beside[size - 1] * shares[size - 1]) <= TOLERANCE * value),
  );
  return open < 0 ? all : all.slice(0, open);
}

/**
 * Up to `wanted` of the greatest positive eigenvalues beyond those that are known, by Lanczos's method (1950) with full
 * reorthogonalization. One run may find only one of several that are equal; another run then finds the next.
 */
export function lanczos(operator: Operator, wanted: number, known: Pair[], onStep?: (share: number) => void): Pair[] {
  const most = Math.min(operator.size - known.length, 3 * wanted + 80);
  let next = scattered(operator.size, known.length);
  // The operator leaves nothing that B cannot see, such as a motion with no mass.
  next = operator.apply(next, operator.weigh(next));
  const before = Math.sqrt(Math.abs(dot(next, operator.weigh(next))));
  orthogonalize(next, known);
  let current = normalized(operator, next);
  if (!(current.length > 1e-14 * before)) return [];
  const [basis, diagonal, beside]: [Direction[], number[], number[]] = [[], [], []];
  let found: ReturnType<typeof settled> = [];
  while (basis.length < most) {
    basis.push(current);
    next = operator.apply(current.x, current.weighted);
    diagonal.push(dot(next, current.weighted));
    orthogonalize(next, [...known, ...basis]);
    current = normalized(operator, next);
    const isSpent =
      basis.length + known.length === operator.size ||
      current.length <= 1e-12 * Math.max(...diagonal.map(Math.abs), ...beside);
    beside.push(isSpent ? 0 : current.length);
    onStep?.(Math.min(1, basis.length / (2 * wanted + 15)));
    if (!isSpent && basis.length < most && basis.length % Math.ceil(basis.length / 15) !== 0) continue;
    found = settled(diagonal, beside);
    if (isSpent || found.length >= wanted) break;
  }
  return found.slice(0, wanted).map(({ value, shares }) => {
    const x = new Float64Array(operator.size);
    for (const [j, share] of shares.entries()) addTimes(x, share, basis[j].x);
    return { value, ...normalized(operator, x) };
  });
}
