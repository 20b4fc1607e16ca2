import { attempt } from "../../model/finding.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { solveToTarget } from "../analysis/adaptive.ts";
import { rightHandSide, systemPattern } from "../analysis/assembly.ts";
import { Constraints } from "../analysis/constraints.ts";
import { Discretization } from "../analysis/discretization.ts";
import { equationsOf } from "../analysis/equations.ts";
import { Loading } from "../analysis/loads/loading.ts";
import { meshPlan } from "../analysis/meshing/meshing.ts";
import type { Solution } from "../analysis/solution.ts";
import { StaticAnalysis } from "../analysis/static.ts";
import type { Pattern } from "../linalg/sparse.ts";
import { type Compressed, compress, type Entry } from "./compressed.ts";
import type { Piece } from "./frontal.ts";

/** A model's equations, opened up. They exist even if the model cannot be solved. */
export class System {
  readonly discretization: Discretization;
  readonly constraints: Constraints;
  readonly loading: Loading;
  readonly pattern: Pattern;
  private solved?: Solution;

  constructor(
    readonly problem: Problem,
    private readonly analysis: StaticAnalysis = new StaticAnalysis(),
  ) {
    if (problem.target !== undefined) this.solved = attempt(() => solveToTarget(analysis, problem));
    this.discretization = new Discretization(this.solved?.mesh ?? meshPlan(problem, {}).build(), problem);
    this.constraints = new Constraints(this.discretization, equationsOf(problem, this.discretization));
    this.loading = new Loading(problem, this.discretization);
    this.pattern = systemPattern(this.discretization, this.constraints);
  }

  /** By the production solver, which throws if there is none. */
  solution(): Solution {
    this.solved ??= this.analysis.solveOn(this.discretization.mesh, this.problem);
    return this.solved;
  }

  /** The production solver's value of each unknown. */
  answer(): Float64Array {
    const { displacements } = this.solution();
    return displacements.filter((_, dof) => this.constraints.unknownOf[dof] >= 0);
  }

  /** The displacements when every unknown is zero: g, in u = T q + g. */
  prescribed(): Float64Array {
    return this.constraints.expand(new Float64Array(this.constraints.unknownCount));
  }

  /** Tᵀ (f - K g). */
  rightSide(): Float64Array {
    return rightHandSide(this.discretization, this.constraints, this.loading.forces);
  }

  /** Tᵀ k T of each element. */
  pieces(): Piece[] {
    const { eliminated, unknownOf } = this.constraints;
    const pieces: Piece[] = [];
    this.discretization.forEachStiffness((dofs, stiffness) => {
      const terms = [...dofs].flatMap((dof, local) =>
        [...(eliminated.get(dof)?.terms ?? [[dof, 1]])].map(([other, factor]) => ({
          local,
          factor,
          unknown: unknownOf[other],
        })),
      );
      const unknowns = [...new Set(terms.map(({ unknown }) => unknown))];
      const slots = terms.map(({ unknown }) => unknowns.indexOf(unknown));
      const [k, matrix] = [stiffness(), new Float64Array(unknowns.length ** 2)];
      for (const [i, a] of terms.entries())
        for (const [j, b] of terms.entries())
          matrix[slots[i] * unknowns.length + slots[j]] += a.factor * b.factor * k[a.local * dofs.length + b.local];
      pieces.push({ unknowns, matrix });
    });
    return pieces;
  }
}

function* entriesOf(pieces: Piece[]): Generator<Entry> {
  for (const { unknowns, matrix } of pieces)
    for (const [i, row] of unknowns.entries())
      for (const [j, column] of unknowns.entries()) yield [row, column, matrix[i * unknowns.length + j]];
}

export const assemble = (size: number, pieces: Piece[]): Compressed => compress(size, entriesOf(pieces));
