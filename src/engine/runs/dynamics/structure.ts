import { ModelError } from "../../../model/finding.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { LIMITS } from "../../../model/limits.ts";
import { givenSetting } from "../../../model/resolve/settings.ts";
import { assemble, type Matrices } from "../../analysis/assembly.ts";
import { massesOf, productsWith } from "../../analysis/masses.ts";
import type { Prepared } from "../../analysis/static.ts";
import { rigidMode } from "../../checks/mechanisms/free-motion.ts";
import { combined, times } from "../../linalg/eigen.ts";
import { type Factor, factorize } from "../../linalg/factor.ts";
import type { SymmetricMatrix } from "../../linalg/sparse.ts";
import { type NaturalModes, naturalModes } from "../eigen/modes.ts";
import type { Job } from "../run.ts";

export type Vector = Float64Array;
export type Solver = Pick<Factor, "solve" | "deficient" | "release">;

/** Σ factor × vector, over the vectors that there are. */
export function sumOf(size: number, ...terms: [number, Vector | undefined][]): Vector {
  const sum = new Float64Array(size);
  for (const [factor, x] of terms) if (x && factor !== 0) for (let i = 0; i < size; i++) sum[i] += factor * x[i];
  return sum;
}

/** A model's stiffness and mass, on its unknowns and at its supports. */
export class Structure {
  readonly prepared: Prepared;
  readonly K: SymmetricMatrix;
  readonly M: SymmetricMatrix;
  readonly size: number;
  /** Its modes at zero, if it can move freely, and some more. */
  readonly free?: NaturalModes;
  /** The factor of K + shift × M. The shift is 0 unless it is free. */
  readonly spring: { factor: Factor; shift: number };
  readonly isLumped: boolean;
  private readonly lever: number;
  private readonly held: Partial<Record<"K" | "M", Matrices>> = {};

  constructor(readonly job: Job) {
    const { problem, statics, watch, density } = job;
    this.prepared = statics.prepare(problem, watch, density);
    const { discretization, constraints, symbolic, system } = this.prepared;
    this.isLumped = givenSetting(problem.model, "mass") === "lumped";
    this.lever = 1e-6 * diagonal(problem.box);
    this.size = constraints.unknownCount;
    this.M = watch.time("assemble", () =>
      assemble(massesOf(discretization, this.isLumped), constraints, symbolic.pattern),
    );
    if (!this.M.diagonal().some(Boolean))
      throw new ModelError("Nothing that is free to move has any mass, so nothing can vibrate.");
    const { matrix, factor, free } = system();
    this.K = matrix;
    this.spring = { factor, shift: 0 };
    if (!free && !rigidMode({ problem, discretization, constraints })) return;
    const bends = ({ pairs }: NaturalModes): number | undefined => pairs.find(({ value }) => value > 0)?.value;
    this.free = this.modes(8);
    if (!bends(this.free)) this.free = this.modes(LIMITS.modes);
    const lowest = bends(this.free);
    if (!lowest) throw new ModelError("The model is too loose to vibrate. Support it.", {}, "mechanism");
    const shift = lowest / 1000;
    this.spring = { shift, factor: watch.time("factor", () => factorize(symbolic, combined(matrix, shift, this.M))) };
  }

  modes(count: number): NaturalModes {
    return naturalModes(this.job, this.prepared, count, this.isLumped);
  }

  /** A diagonal matrix needs no factorization, which is all the speed of an explicit method. */
  solver(matrix: SymmetricMatrix): Solver {
    const pivots = matrix.diagonal();
    const filled = (values: Vector): number => values.reduce((count, value) => count + Number(value !== 0), 0);
    if (pivots.includes(0) || filled(matrix.values) > this.size) return factorize(this.prepared.symbolic, matrix);
    const solve = (b: Vector): Vector => {
      const x = new Float64Array(b.length);
      for (let i = 0; i < x.length; i++) x[i] = b[i] / pivots[i];
      return x;
    };
    return { solve, deficient: [], release: () => undefined };
  }

  /** K u + M a by DOF, over the elements at supports: all of it there, and all of it for a motion of the supports alone. */
  forcesAtSupports(u?: Vector, a?: Vector): Vector {
    const product = (name: "K" | "M", x?: Vector): Vector | undefined => x && productsWith(this.heldPart(name), [x])[0];
    return sumOf(this.prepared.discretization.dofCount, [1, product("K", u)], [1, product("M", a)]);
  }

  /** How the unknowns would follow a slow motion g of the supports. */
  following(g: Vector): Vector {
    const pushes = this.prepared.constraints.reduce(this.forcesAtSupports(g));
    return this.spring.factor.solve(sumOf(this.size, [-1, pushes]));
  }

  /** M times that motion and what follows it, on the unknowns: the load of shaking the supports. */
  momentumOf(g: Vector): Vector {
    const own = this.prepared.constraints.reduce(this.forcesAtSupports(undefined, g));
    return sumOf(this.size, [1, own], [1, times(this.M, this.following(g))]);
  }

  /** The greatest displacement of a node, in a vector by DOF. Turns count a little, for a shaft that only twists. */
  reachOf(u: Vector): number {
    const { kindOf, firstDof } = this.prepared.discretization;
    let [shift, turn] = [0, 0];
    for (let node = 0; node + 1 < firstDof.length; node++) {
      let squared = 0;
      for (let dof = firstDof[node]; dof < firstDof[node + 1]; dof++)
        if (kindOf[dof] < 3) squared += u[dof] ** 2;
        else turn = Math.max(turn, Math.abs(u[dof]));
      shift = Math.max(shift, squared);
    }
    return Math.max(Math.sqrt(shift), turn * this.lever);
  }

  private heldPart(name: "K" | "M"): Matrices {
    const known = this.held[name];
    if (known) return known;
    const { discretization, constraints } = this.prepared;
    const all: Matrices =
      name === "M" ? massesOf(discretization, this.isLumped) : (visit) => discretization.forEachStiffness(visit);
    const kept: [Int32Array, Float64Array][] = [];
    all((dofs, matrix) => {
      if (dofs.some((dof) => constraints.unknownOf[dof] < 0)) kept.push([dofs.slice(), matrix().slice()]);
    });
    this.held[name] = (visit) => {
      for (const [dofs, matrix] of kept) visit(dofs, () => matrix);
    };
    return this.held[name];
  }
}
