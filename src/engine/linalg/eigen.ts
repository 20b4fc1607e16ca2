// The lowest eigenvalues of K x = λ G x, with a proof that none is missed.
import { type Factor, factorize } from "./factor.ts";
import { addTimes, lanczos, type Operator, type Pair } from "./lanczos.ts";
import { SymmetricMatrix } from "./sparse.ts";
import type { Symbolic } from "./symbolic.ts";

export interface Pencil {
  symbolic: Symbolic;
  K: SymmetricMatrix;
  G: SymmetricMatrix;
  /** Of K - shift × G, which is positive definite. */
  factor: Factor;
  shift: number;
  /** G is a mass, and no motion has a negative one. */
  isMass: boolean;
}

export interface Spectrum {
  /** Ascending. The vectors have unit length in the mass, or else in K. */
  pairs: { value: number; x: Float64Array }[];
  /** The number of eigenvalues up to the last of those, by a Sturm count, less the number that were found. */
  missed: number;
}

/** The count is taken this far above the last eigenvalue, so that rounding cannot decide which side that is on. */
const MARGIN = 1e-3;
const ROUNDS = 200;

/** a + factor × b, for two matrices of one pattern. */
export function combined(a: SymmetricMatrix, factor: number, b: SymmetricMatrix): SymmetricMatrix {
  const sum = new SymmetricMatrix(a.pattern);
  sum.values.set(a.values);
  addTimes(sum.values, factor, b.values);
  return sum;
}

export function times(matrix: SymmetricMatrix, x: Float64Array): Float64Array {
  const product = new Float64Array(x.length);
  matrix.multiply(x, product);
  return product;
}

/** K - μ G has as many negative pivots as there are eigenvalues from the shift up to μ (Sylvester's law of inertia). */
function countBelow({ symbolic, K, G }: Pencil, mu: number): number {
  const factor = factorize(symbolic, combined(K, -mu, G));
  factor.release();
  return factor.negativePivots;
}

/** Shift and invert: the greatest eigenvalues of (K - shift G)⁻¹ G are 1 / (λ - shift). There may be fewer than `count`. */
export function lowestEigenvalues(pencil: Pencil, count: number, onProgress?: (share: number) => void): Spectrum {
  const { K, G, factor, shift, isMass } = pencil;
  const operator: Operator = {
    size: K.pattern.size,
    weigh: (x) => times(isMass ? G : K, x),
    apply: (x, weighted) => factor.solve(isMass ? weighted : times(G, x)),
  };
  const known: Pair[] = [];
  const eigenvalue = ({ value }: Pair): number => shift + 1 / value;
  const extend = (wanted: number): boolean => {
    // What is left once every true eigenvalue is out is rounding.
    const more = lanczos(operator, wanted, known, onProgress).filter(
      ({ value }) => value > (isMass ? 1e-15 : 1e-10) * (known[0]?.value ?? 0),
    );
    known.push(...more);
    known.sort((a, b) => b.value - a.value);
    return more.length > 0;
  };
  let missed = 0;
  for (let round = 0, grows = true; round < ROUNDS && grows; round++) {
    while (known.length < count && grows) grows = extend(count - known.length);
    if (known.length === 0) break;
    const mu = shift + (1 + MARGIN) / known[Math.min(count, known.length) - 1].value;
    missed = countBelow(pencil, mu) - known.filter((pair) => eigenvalue(pair) < mu).length;
    // Those that equal the last one, and are not asked for, need not be found.
    const lower = shift + (1 - MARGIN) / known[Math.min(count, known.length) - 1].value;
    if (missed > count && known.length >= count)
      missed = countBelow(pencil, lower) - known.filter((pair) => eigenvalue(pair) < lower).length;
    if (missed <= 0) break;
    grows = extend(Math.min(missed, count));
  }
  return { pairs: known.slice(0, count).map((pair) => ({ value: eigenvalue(pair), x: pair.x })), missed };
}
