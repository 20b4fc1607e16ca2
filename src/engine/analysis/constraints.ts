import { ModelError } from "../../model/finding.ts";
import { formatPoint } from "../../model/numbers.ts";
import type { Discretization } from "./discretization.ts";
import type { Equation } from "./equations.ts";
import { positionOf } from "./selection.ts";

/** Σ coefficient × u[dof] + Σ coefficient × the value of an equation: the first by DOF, the second by equation. */
interface Combination {
  terms: Map<number, number>;
  sources: Map<Equation, number>;
}

/** Directions closer than this, in radians, are one direction. */
const PARALLEL = 1e-6;

function addTo<K>(into: Map<K, number>, from: Map<K, number>, factor: number): void {
  for (const [key, coefficient] of from) into.set(key, (into.get(key) ?? 0) + factor * coefficient);
}

function substitute(into: Combination, dof: number, { terms, sources }: Combination): void {
  const factor = into.terms.get(dof);
  if (factor === undefined) return;
  into.terms.delete(dof);
  addTo(into.terms, terms, factor);
  addTo(into.sources, sources, factor);
}

const constantOf = ({ sources }: Combination): number =>
  [...sources].reduce((sum, [{ value }, coefficient]) => sum + coefficient * value, 0);

/**
 * The DOFs in terms of the unknowns: u = T q + g. Each equation eliminates the DOF with its largest coefficient, so
 * equations hold exactly and the matrix stays positive definite.
 */
export class Constraints {
  /** The unknown of each DOF; -1 for one that is eliminated. */
  readonly unknownOf: Int32Array;
  /** Node n has the unknowns from firstUnknown[n] up to firstUnknown[n + 1]. */
  readonly firstUnknown: Int32Array;
  readonly unknownCount: number;
  /** Each eliminated DOF, in terms of DOFs that are not. */
  readonly eliminated = new Map<number, Combination>();
  /** The equations that are not implied by earlier ones. */
  readonly independent: Equation[] = [];
  /** For each DOF, the eliminated DOFs that depend on it. */
  private readonly dependants = new Map<number, Set<number>>();

  constructor(discretization: Discretization, equations: Equation[]) {
    const scaleOf = ({ terms }: Equation): number => Math.max(...terms.map(([, , factor]) => Math.abs(factor)));
    const largest = equations.reduce(
      (most, equation) => Math.max(most, Math.abs(equation.value) / scaleOf(equation)),
      0,
    );
    for (const equation of equations) {
      const scale = scaleOf(equation);
      const own: Combination = { terms: new Map(), sources: new Map([[equation, -1 / scale]]) };
      for (const [node, name, factor] of equation.terms)
        addTo(own.terms, new Map([[discretization.dof(node, name), factor]]), 1 / scale);
      if (this.eliminate(own)) this.independent.push(equation);
      else if (Math.abs(constantOf(own)) > 2 * PARALLEL * largest) throw contradiction(own, equation, discretization);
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
    for (const [dof, combination] of this.eliminated) {
      u[dof] = prescribed ? constantOf(combination) : 0;
      for (const [other, coefficient] of combination.terms) u[dof] += coefficient * u[other];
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

  /** The force behind each equation, from K u - f: by virtual work, what that does when only this one's value changes. */
  multipliers(residual: (dof: number) => number): Map<Equation, number> {
    const forces = new Map<Equation, number>();
    for (const [dof, { sources }] of this.eliminated) addTo(forces, sources, residual(dof));
    return forces;
  }

  /** Imposes `own` = 0. Returns false if earlier equations already settle it, and then leaves in it what they give. */
  private eliminate(own: Combination): boolean {
    for (const dof of [...own.terms.keys()]) {
      const known = this.eliminated.get(dof);
      if (known) substitute(own, dof, known);
    }
    const [pivot, ...others] = [...own.terms].sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
    if (!pivot || Math.abs(pivot[1]) < PARALLEL) return false;
    const [dof, size] = pivot;
    const solved: Combination = { terms: new Map(), sources: new Map() };
    // cos 90° is 6e-17, and would couple DOFs that have nothing to do with each other.
    addTo(solved.terms, new Map(others.filter(([, coefficient]) => Math.abs(coefficient) > 1e-15)), -1 / size);
    addTo(solved.sources, own.sources, -1 / size);
    const dependants = [...(this.dependants.get(dof) ?? [])];
    this.eliminated.set(dof, solved);
    for (const dependant of dependants) substitute(this.eliminated.get(dependant) ?? solved, dof, solved);
    for (const other of solved.terms.keys()) {
      const followers = this.dependants.get(other) ?? new Set();
      for (const follower of [dof, ...dependants]) followers.add(follower);
      this.dependants.set(other, followers);
    }
    return true;
  }
}

function contradiction({ sources }: Combination, { terms, item }: Equation, { mesh }: Discretization): ModelError {
  const at = positionOf(mesh, terms[0][0]);
  const others = [...sources]
    .filter(([, coefficient]) => Math.abs(coefficient) > PARALLEL)
    .map(([equation]) => equation.item.label);
  const labels = new Set([...others.slice(1), item.label]);
  return new ModelError(
    `${[...labels].join(" and ")} ${labels.size > 1 ? "give" : "gives"} the place ${formatPoint(at)} two different displacements.`,
    { on: item.on, at },
  );
}
