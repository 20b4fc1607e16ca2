// The greatest step that a member of Newmark's family can take: ω h ≤ 1 / √(γ/2 - β), for the mesh's highest ω.
import { ModelError } from "../../../model/finding.ts";
import { combined, times } from "../../linalg/eigen.ts";
import { factorize } from "../../linalg/factor.ts";
import { addTimes, dot } from "../../linalg/lanczos.ts";
import type { Weights } from "./newmark.ts";
import { type Structure, sumOf, type Vector } from "./structure.ts";

const STEPS = 150;

/** Of a symmetric tridiagonal matrix with none below 0, by bisection on its pivots' signs. */
function greatestEigenvalue(diagonal: number[], beside: number[]): number {
  let [low, high] = [0, Math.max(...diagonal) + 2 * Math.max(0, ...beside)];
  while (high - low > 1e-13 * high) {
    const middle = (low + high) / 2;
    let pivot = 1;
    const isAbove = diagonal.every((entry, i) => {
      pivot = middle - entry - (beside[i - 1] ?? 0) ** 2 / pivot;
      return pivot > 0;
    });
    if (isAbove) high = middle;
    else low = middle;
  }
  return high;
}

/** ω², by Lanczos's recurrence on M⁻¹ K. An end of the spectrum needs no reorthogonalization. It errs low, by little. */
function highestEigenvalue(structure: Structure): number {
  const { K, M, size } = structure;
  const mass = structure.solver(M);
  if (mass.deficient.length > 0)
    throw new ModelError(
      "Something that moves has no mass, as the end of a spring has none, so no time step is stable. Use Newmark's method with 2β ≥ γ.",
    );
  const [diagonal, beside]: number[][] = [[], []];
  let next: Vector = M.diagonal().map((entry, i) => Math.sin(1 + i * i) / Math.sqrt(entry));
  let last: Vector | undefined;
  for (let k = 0; k < STEPS; k++) {
    const length = Math.sqrt(dot(next, times(M, next)));
    if (k > 0 && !(length > 1e-10 * diagonal[0])) break;
    if (k > 0) beside.push(length);
    const x = sumOf(size, [1 / length, next]);
    const push = times(K, x);
    diagonal.push(dot(x, push));
    next = mass.solve(push);
    addTimes(next, -diagonal[k], x);
    if (last) addTimes(next, -length, last);
    last = x;
  }
  mass.release();
  return greatestEigenvalue(diagonal, beside);
}

export interface Stability {
  /** Infinity, if any step will do. Damping is not counted on. */
  limit: number;
  allows(step: number): boolean;
}

export function stabilityOf(structure: Structure, { beta, gamma }: Weights): Stability {
  const lack = gamma / 2 - beta;
  if (lack <= 1e-12) return { limit: Infinity, allows: () => true };
  const limit = 1 / Math.sqrt(lack * highestEigenvalue(structure));
  const allows = (step: number): boolean => {
    if (step >= limit || step < 0.98 * limit) return step < limit;
    // So near the estimate, the signs of the pivots decide.
    const factor = factorize(structure.prepared.symbolic, combined(structure.M, -lack * step * step, structure.K));
    factor.release();
    return factor.negativePivots === 0;
  };
  return { limit, allows };
}
