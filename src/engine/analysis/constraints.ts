import { ModelError } from "../../model/finding.ts";
import { formatPoint } from "../../model/numbers.ts";
import type { Discretization } from "./discretization.ts";
import { positionOf } from "./selection.ts";
import type { Hold } from "./supports.ts";

/** Σ coefficient × u[dof] + constant, with the coefficients by DOF. */
interface Combination {
  terms: Map<number, number>;
  constant: number;
}

/** Directions closer than this, in radians, are one direction. */
const PARALLEL = 1e-6;

function substitute(into: Combination, dof: number, { terms, constant }: Combination): void {
  const factor = into.terms.get(dof) ?? 0;
  into.terms.delete(dof);
  into.constant += factor * constant;
  for (const [other, coefficient] of terms) into.terms.set(other, (into.terms.get(other) ?? 0) + factor * coefficient);
}

/**
 * The DOFs in terms of the unknowns: u = T q + g. Each constraint eliminates the DOF with its largest coefficient, so
 * constraints hold exactly and the matrix stays positive definite.
 */
export class Constraints {
  /** The unknown of each DOF; -1 for one that is eliminated. */
  readonly unknownOf: Int32Array;
  /** Node n has the unknowns from firstUnknown[n] up to firstUnknown[n + 1]. */
  readonly firstUnknown: Int32Array;
  readonly unknownCount: number;
  /** Each eliminated DOF, in terms of DOFs that are not. */
  readonly eliminated = new Map<number, Combination>();
  /** The holds that are not implied by earlier ones. */
  readonly independent: Hold[] = [];
  /** For each DOF, the eliminated DOFs that depend on it. */
  private readonly dependants = new Map<number, number[]>();

  constructor(discretization: Discretization, holds: Hold[]) {
    const largest = holds.reduce((most, hold) => Math.max(most, Math.abs(hold.value)), 0);
    for (const hold of holds) {
      const { node, direction, value } = hold;
      const terms = new Map((["ux", "uy"] as const).map((name, k) => [discretization.dof(node, name), direction[k]]));
      const leftOver = this.eliminate({ terms, constant: -value });
      if (leftOver === undefined) this.independent.push(hold);
      else if (Math.abs(leftOver) > 2 * PARALLEL * largest) throw this.contradiction(hold, discretization);
    }
    const { firstDof, dofCount } = discretization;
    this.unknownOf = new Int32Array(dofCount);
    for (const dof of this.eliminated.keys()) this.unknownOf[dof] = -1;
    this.firstUnknown = new Int32Array(firstDof.length);
    let count = 0;
    for (let node = 0; node + 1 < firstDof.length; node++) {
      for (let dof = firstDof[node]; dof < firstDof[node + 1]; dof++)
        if (this.unknownOf[dof] === 0) this.unknownOf[dof] = count++;
      this.firstUnknown[node + 1] = count;
    }
    this.unknownCount = count;
  }

  /** Changes whenever T does, and not with g. */
  get key(): string {
    return [...this.eliminated].map(([dof, { terms }]) => `${dof}:${[...terms]}`).join(" ");
  }

  /** u = T q + g; without `prescribed`, T q alone. */
  expand(q: Float64Array, prescribed = true): Float64Array {
    const { unknownOf } = this;
    const u = new Float64Array(unknownOf.length);
    for (let dof = 0; dof < u.length; dof++) if (unknownOf[dof] >= 0) u[dof] = q[unknownOf[dof]];
    for (const [dof, { terms, constant }] of this.eliminated) {
      u[dof] = prescribed ? constant : 0;
      for (const [other, coefficient] of terms) u[dof] += coefficient * u[other];
    }
    return u;
  }

  /** Tᵀ f. */
  reduce(f: Float64Array): Float64Array {
    const { unknownOf } = this;
    const b = new Float64Array(this.unknownCount);
    for (let dof = 0; dof < f.length; dof++) if (unknownOf[dof] >= 0) b[unknownOf[dof]] = f[dof];
    for (const [dof, { terms }] of this.eliminated) {
      for (const [other, coefficient] of terms) b[unknownOf[other]] += coefficient * f[dof];
    }
    return b;
  }

  /** Imposes `equation` = 0. If earlier constraints already settle it, returns the value that they give it. */
  private eliminate(equation: Combination): number | undefined {
    for (const dof of [...equation.terms.keys()]) {
      const known = this.eliminated.get(dof);
      if (known) substitute(equation, dof, known);
    }
    const [pivot, ...others] = [...equation.terms].sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
    if (!pivot || Math.abs(pivot[1]) < PARALLEL) return equation.constant;
    const [dof, size] = pivot;
    const solved = {
      // cos 90° is 6e-17, and would couple DOFs that have nothing to do with each other.
      terms: new Map(others.filter(([, c]) => Math.abs(c) > 1e-15).map(([other, c]) => [other, -c / size])),
      constant: -equation.constant / size,
    };
    const dependants = this.dependants.get(dof) ?? [];
    this.eliminated.set(dof, solved);
    for (const dependant of dependants) substitute(this.eliminated.get(dependant) ?? solved, dof, solved);
    for (const other of solved.terms.keys()) {
      this.dependants.set(other, [...(this.dependants.get(other) ?? []), dof, ...dependants]);
    }
    return undefined;
  }

  private contradiction({ node, item }: Hold, { mesh }: Discretization): ModelError {
    const at = positionOf(mesh, node);
    const labels = new Set([
      ...this.independent.filter((hold) => hold.node === node).map((hold) => hold.item.label),
      item.label,
    ]);
    return new ModelError(
      `${[...labels].join(" and ")} ${labels.size > 1 ? "give" : "gives"} the place ${formatPoint(at)} two different displacements.`,
      { on: item.on, at },
    );
  }
}
