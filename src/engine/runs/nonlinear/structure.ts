// A whole model as the equations R(q, λ) = Tᵀ (internal - λ loads) = 0, where u = T q + λ g.
import { TRANSLATIONS } from "../../../model/dofs.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { type Load, STRAINING } from "../../../model/resolve/loads.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { assemble } from "../../analysis/assembly.ts";
import { Loading } from "../../analysis/loads/loading.ts";
import type { Prepared } from "../../analysis/static.ts";
import type { Instant } from "../../elements/nonlinear/response.ts";
import { factorize } from "../../linalg/factor.ts";
import type { SymmetricMatrix } from "../../linalg/sparse.ts";
import type { LineResult } from "../../results/members/line-result.ts";
import { type CellResults, Cells, type Visit } from "./cells.ts";
import { type Follower, followersOf } from "./followers.ts";
import { Lines } from "./lines.ts";
import { dot, plus, scaled, solvePerturbed } from "./vectors.ts";

/** The change of the load factor by which their effect is measured. */
const NUDGE = 1e-7;

/** The forces in a state, and their derivatives. */
export interface Balance extends Instant {
  q: Float64Array;
  /** By DOF. */
  internal: Float64Array;
  external: Float64Array;
  /** By unknown: -R, and -∂R/∂λ. */
  unbalanced: Float64Array;
  rate: Float64Array;
  /** ∂R/∂q: its symmetric part, and the rest, which comes of a pressure on a surface with free edges. */
  matrix: SymmetricMatrix;
  skew: { dofs: Int32Array; K: Float64Array }[];
}

export interface Settled extends CellResults {
  lines: (() => LineResult)[];
}

export class Structure {
  /** The size of the model. */
  readonly length: number;
  /** g. */
  readonly prescribed: Float64Array;
  private readonly dead: Float64Array;
  private readonly followers: Follower[];
  private readonly cells: Cells;
  private readonly lines: Lines;
  private readonly isStrained: boolean;
  /** By DOF: what makes a turn a length, and a moment a force. */
  private readonly levers: Float64Array;

  constructor(
    problem: Problem,
    readonly prepared: Prepared,
    isLarge: boolean,
  ) {
    const { discretization, constraints } = prepared;
    const follows = ({ type }: Load): boolean => isLarge && type === "pressure";
    // These turn with the material.
    const strains = ({ type }: Load): boolean => STRAINING.includes(type);
    const dead = new Loading(
      problem,
      discretization,
      problem.loads.filter((load) => !follows(load) && !strains(load)),
    );
    const straining = new Loading(problem, discretization, problem.loads.filter(strains));
    this.length = diagonal(problem.box) || 1;
    this.prescribed = constraints.expand(new Float64Array(constraints.unknownCount));
    this.dead = dead.forces;
    this.followers = problem.loads.filter(follows).flatMap((load) => followersOf(load, problem, discretization));
    this.cells = new Cells(discretization, straining.regions, problem.physics, isLarge);
    this.lines = new Lines(discretization, dead.members, straining.members, isLarge);
    this.isStrained = problem.loads.some(strains);
    this.levers = Float64Array.from(discretization.kindOf, (kind) =>
      kind < TRANSLATIONS.length ? 1 : this.length / 10,
    );
  }

  /** T q + λ g, with its turns as lengths. */
  motion(q: Float64Array, factor: number): Float64Array {
    return this.displacements(q, factor).map((part, dof) => part * this.levers[dof]);
  }

  /** The size of some forces: by DOF, or else by unknown. */
  forceSize(forces: Float64Array, byUnknown = false): number {
    const { unknownOf } = this.prepared.constraints;
    const even = this.levers.map((lever, dof) => (forces[byUnknown ? unknownOf[dof] : dof] ?? 0) / lever);
    return Math.sqrt(dot(even, even));
  }

  balance(q: Float64Array, factor: number, dt: number): Balance {
    const { constraints, symbolic } = this.prepared;
    const { prescribed } = this;
    const instant = { u: this.displacements(q, factor), factor, dt };
    const [internal, loads, resisted] = [
      new Float64Array(prescribed.length),
      this.dead.slice(),
      new Float64Array(prescribed.length),
    ];
    const skew: Balance["skew"] = [];
    const matrix = assemble(
      (visit) => {
        this.respond(instant, (dofs, { f, K }) => {
          for (let i = 0; i < dofs.length; i++) internal[dofs[i]] += f[i];
          addProduct(resisted, dofs, K, prescribed, 1);
          visit(dofs, () => K);
        });
        for (const { dofs, at } of this.followers) {
          const { f, K } = at(instant.u);
          for (let i = 0; i < dofs.length; i++) loads[dofs[i]] += f[i];
          addProduct(resisted, dofs, K, prescribed, -factor);
          const half = (sign: number): Float64Array =>
            K.map(
              (entry, k) =>
                (-factor * (entry + sign * K[(k % dofs.length) * dofs.length + Math.floor(k / dofs.length)])) / 2,
            );
          visit(dofs, () => half(1));
          skew.push({ dofs, K: half(-1) });
        }
      },
      constraints,
      symbolic.pattern,
    );
    const rate = plus(plus(loads, -1, resisted), -1, this.strainingRate(instant, internal));
    const external = scaled(loads, factor);
    const unbalanced = constraints.reduce(plus(external, -1, internal));
    return { ...instant, q, internal, external, unbalanced, rate: constraints.reduce(rate), matrix, skew };
  }

  /** With the tangent of a state: the correction at a fixed load, dq/dλ, and how many eigenvalues are negative. */
  solve({ matrix, skew, unbalanced, rate }: Balance): {
    correction: Float64Array;
    velocity: Float64Array;
    negatives: number;
  } {
    const { constraints, symbolic } = this.prepared;
    if (rate.length === 0) return { correction: rate, velocity: rate, negatives: 0 };
    const factor = factorize(symbolic, matrix);
    const timesSkew = (x: Float64Array): Float64Array => {
      const [u, forces] = [constraints.expand(x, false), new Float64Array(this.dead.length)];
      for (const { dofs, K } of skew) addProduct(forces, dofs, K, u, 1);
      return constraints.reduce(forces);
    };
    const [correction, velocity] = [unbalanced, rate].map((b) =>
      skew.length > 0 ? solvePerturbed(factor.solve, timesSkew, b) : factor.solve(b),
    );
    factor.release();
    return { correction, velocity, negatives: factor.negativePivots };
  }

  /** Makes this the state that the next step starts from. */
  settle({ u, factor, dt }: Instant): Settled {
    return { ...this.cells.settle({ u, factor, dt }), lines: this.lines.settle({ u, factor, dt }) };
  }

  private displacements(q: Float64Array, factor: number): Float64Array {
    return plus(this.prepared.constraints.expand(q, false), factor, this.prescribed);
  }

  private respond(instant: Instant, visit: Visit): void {
    this.cells.respond(instant, visit);
    this.lines.respond(instant, visit);
  }

  /** ∂(internal)/∂λ with the nodes held. */
  private strainingRate(instant: Instant, internal: Float64Array): Float64Array {
    const nudged = new Float64Array(internal.length);
    if (!this.isStrained) return nudged;
    this.respond({ ...instant, factor: instant.factor + NUDGE }, (dofs, { f }) => {
      for (let i = 0; i < dofs.length; i++) nudged[dofs[i]] += f[i];
    });
    return scaled(plus(nudged, -1, internal), 1 / NUDGE);
  }
}

/** forces += factor × K u, for a matrix on some of the DOFs. */
function addProduct(forces: Float64Array, dofs: Int32Array, K: Float64Array, u: Float64Array, factor: number): void {
  for (let j = 0; j < dofs.length; j++) {
    const moved = factor * u[dofs[j]];
    for (let i = 0; moved !== 0 && i < dofs.length; i++) forces[dofs[i]] += K[i * dofs.length + j] * moved;
  }
}
