// Newton's method for one step: at a given load, or on the plane square to its first guess (Riks 1979).
import { Inadmissible } from "../../materials/law.ts";
import type { Balance, Structure } from "./structure.ts";
import { dot, largest, plus } from "./vectors.ts";

/** Of the unbalanced forces, over the largest forces that the model has carried. */
const TOLERANCE = 1e-9;
/** A correction that is this small a share of the motion is rounding, as in a slender beam or a body that is only turned. */
const ROUNDING = 1e-11;
const ITERATIONS = 20;
/** A guess that has run off to this many times the model's size has lost its digits, and rounding excuses nothing. */
const FARTHEST = 1000;

/** The most that rounding could leave unbalanced. A singular tangent also gives no correction, but leaves more. */
const noiseOf = ({ matrix, u }: Balance): number => ROUNDING * largest(matrix.values) * largest(u);

/** A change of the unknowns and of the load factor. */
export interface Increment {
  q: Float64Array;
  factor: number;
}

/** A state that is in balance, with dq/dλ there and the count of its tangent's negative eigenvalues. */
export interface Equilibrium extends Increment, Pick<Balance, "u" | "dt" | "internal" | "external"> {
  velocity: Float64Array;
  negatives: number;
  /** The largest forces on the way to it. */
  force: number;
}

export interface Attempt {
  /** The relative residual of the first guess, and after each correction. */
  residuals: number[];
  /** Some state on the way was less stable than the start. */
  wavered: boolean;
  /** What it found, or why it found nothing. */
  outcome: Equilibrium | string;
}

/** `along` measures an increment along the first guess. With it the load factor is free, and corrections have no such part. */
export function newton(
  structure: Structure,
  start: Pick<Equilibrium, "force" | "negatives">,
  guess: Increment,
  dt: number,
  along?: (change: Increment) => number,
): Attempt {
  const attempt: Attempt = { residuals: [], wavered: false, outcome: "Newton's method did not converge" };
  const { residuals } = attempt;
  let { q, factor } = guess;
  try {
    while (residuals.length <= ITERATIONS) {
      const balance = structure.balance(q, factor, dt);
      const { u, internal, external } = balance;
      const force = Math.max(start.force, structure.forceSize(internal), structure.forceSize(external));
      const residual = structure.forceSize(balance.unbalanced, true) / (force || 1);
      if (!Number.isFinite(residual)) break;
      residuals.push(residual);
      const { correction, velocity, negatives } = structure.solve(balance);
      attempt.wavered ||= negatives > start.negatives;
      const [moved, left] = [structure.motion(q, factor), structure.motion(correction, 0)];
      const isRounding =
        dot(left, left) <= ROUNDING ** 2 * dot(moved, moved) &&
        structure.forceSize(balance.unbalanced, true) <= noiseOf(balance) &&
        largest(moved) < FARTHEST * structure.length;
      if (residual <= TOLERANCE || isRounding)
        return { ...attempt, outcome: { q, factor, u, dt, internal, external, velocity, negatives, force } };
      if (residuals.length > 8 && residual > 0.5 * Math.min(...residuals.slice(0, -5))) break;
      const rise = along ? -along({ q: correction, factor: 0 }) / along({ q: velocity, factor: 1 }) : 0;
      q = plus(plus(q, 1, correction), rise, velocity);
      factor += rise;
    }
  } catch (error) {
    if (!(error instanceof Inadmissible)) throw error;
    attempt.outcome = error.message;
  }
  return attempt;
}
