// Newmark's family (1959), solved for the acceleration. With β = 0 and γ = 1/2 it is central differences.
import { combined, times } from "../../linalg/eigen.ts";
import { addTimes } from "../../linalg/lanczos.ts";
import type { SymmetricMatrix } from "../../linalg/sparse.ts";
import type { Forcing, Scheme } from "./forcing.ts";
import { sumOf, type Vector } from "./structure.ts";

export interface Weights {
  beta: number;
  gamma: number;
}

export function newmark(forcing: Forcing, { beta, gamma }: Weights): Scheme {
  const { structure, damping } = forcing;
  const { K, M, size, spring, prepared } = structure;
  const unbalanced = (b: Vector, u: Vector, v: Vector): Vector => {
    const rest = sumOf(size, [1, b], [-1, times(K, sumOf(size, [1, u], [damping.beta, v]))]);
    if (damping.alpha > 0) addTimes(rest, -damping.alpha, times(M, v));
    return rest;
  };
  /** M + γ h C + β h² K, over its factor on M. */
  const effective = (h: number): [SymmetricMatrix, number] => {
    const heavier = 1 + gamma * h * damping.alpha;
    return [combined(M, (gamma * h * damping.beta + beta * h * h) / heavier, K), heavier];
  };

  return function* (h) {
    const instants = forcing.instants(h);
    let instant = instants.next().value;
    const before = forcing.before();
    const mass = structure.solver(M);
    // A support that starts with a jump gives the rest no momentum.
    const dragged = (g?: Vector): Vector | undefined =>
      g && mass.solve(prepared.constraints.reduce(structure.forcesAtSupports(undefined, g)));
    const { supports } = instant;
    let u = sumOf(
      size,
      [1, before && spring.factor.solve(before.b)],
      [1, dragged(before?.g)],
      [-1, dragged(supports?.u)],
    );
    let v = sumOf(size, [-1, dragged(supports?.v)]);
    if (mass.deficient.length > 0) {
      // What has no mass takes up its load at once: in a moment so short that nothing else moves.
      const moment = (1e-5 * h) ** 2;
      const brief = structure.solver(combined(M, moment, K));
      addTimes(u, moment, brief.solve(unbalanced(instant.b, u, v)));
      brief.release();
    }
    let a = mass.solve(unbalanced(instant.b, u, v));
    mass.release();
    const [matrix, heavier] = effective(h);
    const solver = structure.solver(matrix);
    try {
      for (;;) {
        yield { instant, u, v, a };
        instant = instants.next().value;
        u = sumOf(size, [1, u], [h, v], [(0.5 - beta) * h * h, a]);
        v = sumOf(size, [1, v], [(1 - gamma) * h, a]);
        a = sumOf(size, [1 / heavier, solver.solve(unbalanced(instant.b, u, v))]);
        addTimes(u, beta * h * h, a);
        addTimes(v, gamma * h, a);
      }
    } finally {
      solver.release();
    }
  };
}
