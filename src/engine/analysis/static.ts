import type { Problem } from "../../model/resolve/resolve.ts";
import { checkAccuracy } from "../checks/accuracy.ts";
import { withUnfolding } from "../checks/distortion.ts";
import { fullyIntegrated, hourglassError } from "../checks/hourglass.ts";
import { checkRigidMotions, mechanismError } from "../checks/mechanisms/mechanism.ts";
import { checkMemory, withCoarsening } from "../checks/size.ts";
import { checkRectangles } from "../checks/surfaces/cell-shapes.ts";
import type { Element } from "../elements/element.ts";
import { type Softest, softestOf, solveChecked } from "../linalg/checked.ts";
import { type Factor, factorize } from "../linalg/factor.ts";
import type { SymmetricMatrix } from "../linalg/sparse.ts";
import { analyse, type Symbolic } from "../linalg/symbolic.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { assembleStiffness, rightHandSide, systemPattern } from "./assembly.ts";
import { Cached } from "./cache.ts";
import { Constraints } from "./constraints.ts";
import { Discretization } from "./discretization.ts";
import { equationsOf } from "./equations.ts";
import { checkSprings } from "./idle-springs.ts";
import { Loading } from "./loads/loading.ts";
import { type Density, meshPlan } from "./meshing/meshing.ts";
import { Stopwatch } from "./progress.ts";
import { Solution } from "./solution.ts";
import { checkFloating } from "./surface-holds.ts";

export interface System extends Softest {
  matrix: SymmetricMatrix;
  factor: Factor;
}

/** A model on its mesh, numbered and ordered: what every kind of analysis starts from. */
export interface Prepared {
  discretization: Discretization;
  constraints: Constraints;
  symbolic: Symbolic;
  /** K and its factor, which may be singular. */
  system(): System;
}

/** Changes whenever a stiffness would. Members' sections are functions, so there the text that they come from stands in. */
function stiffnessKey({ sections, physics, members, springs, model }: Problem): string {
  return JSON.stringify([
    sections,
    physics,
    springs,
    members.length > 0 && [members, model.members, model.parameters, model.units],
  ]);
}

/**
 * Linear statics, K u = f. One object solves edit after edit, and repeats only the stages that an edit touches: a
 * changed load keeps the mesh and the factor, a changed material the mesh and the ordering.
 */
export class StaticAnalysis {
  private readonly meshes = new Cached<Mesh>();
  private readonly discretizations = new Cached<Discretization>();
  private readonly orderings = new Cached<Symbolic>();
  private readonly systems = new Cached<System>(({ factor }) => factor.release());

  /** A check may put a variant of `Element` on the cells. */
  constructor(private readonly Kind?: typeof Element) {}

  /** The problem's mesh, if a solve has come that far. */
  cachedMesh(problem: Problem, density: Density = {}): Mesh | undefined {
    return this.meshes.peek(meshPlan(problem, density).keys);
  }

  solve(problem: Problem, watch: Stopwatch = new Stopwatch(), density: Density = {}): Solution {
    const { keys, build } = meshPlan(problem, density);
    try {
      return this.solveOn(
        watch.time("mesh", () => this.meshes.get(keys, build)),
        problem,
        watch,
      );
    } catch (error) {
      throw withCoarsening(error, problem);
    }
  }

  meshOf(problem: Problem, watch: Stopwatch, density: Density = {}): Mesh {
    const { keys, build } = meshPlan(problem, density);
    try {
      return watch.time("mesh", () => this.meshes.get(keys, build));
    } catch (error) {
      throw withCoarsening(error, problem);
    }
  }

  prepare(problem: Problem, watch: Stopwatch, density: Density = {}): Prepared {
    return this.prepareOn(this.meshOf(problem, watch, density), problem, watch);
  }

  prepareOn(mesh: Mesh, problem: Problem, watch: Stopwatch): Prepared {
    try {
      const discretization = this.discretize(mesh, problem);
      const constraints = new Constraints(discretization, equationsOf(problem, discretization));
      const symbolic = this.ordering(discretization, constraints, watch);
      return { discretization, constraints, symbolic, system: () => this.system(discretization, constraints, watch) };
    } catch (error) {
      throw withCoarsening(error, problem);
    }
  }

  solveOn(mesh: Mesh, problem: Problem, watch: Stopwatch = new Stopwatch()): Solution {
    try {
      return this.solution(mesh, problem, watch);
    } catch (error) {
      throw withUnfolding(error, mesh, problem);
    }
  }

  /** Hands the factor's memory to the next factorization. */
  release(): void {
    this.systems.clear();
  }

  private solution(mesh: Mesh, problem: Problem, watch: Stopwatch): Solution {
    const started = performance.now();
    const discretization = this.discretize(mesh, problem);
    const equations = equationsOf(problem, discretization);
    const constraints = new Constraints(discretization, equations);
    const loading = new Loading(problem, discretization);
    checkRigidMotions(problem, discretization, constraints);
    checkFloating(
      problem,
      discretization,
      equations.map(({ hold }) => hold),
      loading.forces,
    );
    checkSprings(problem, discretization, equations, loading.pointed);
    watch.timings.assemble += performance.now() - started;

    const { matrix, factor, free, quotient } = this.system(discretization, constraints, watch);
    if (free) {
      const mode = { problem, discretization, constraints, motion: constraints.expand(free, false) };
      const full = fullyIntegrated(problem);
      if (!full) throw mechanismError(mode);
      // If it is singular with enough Gauss points too, this throws for the mechanism that it really has.
      new StaticAnalysis().solveOn(mesh, full);
      throw hourglassError(mode);
    }
    const solved = watch.time("solve", () =>
      solveChecked(matrix, factor, rightHandSide(discretization, constraints, loading.forces), quotient),
    );
    const warnings = checkAccuracy(solved, problem);
    const solution = watch.time(
      "recover",
      () => new Solution(problem, discretization, constraints, loading, constraints.expand(solved.x), watch.timings),
    );
    solution.findings.push(...warnings);
    return solution;
  }

  private discretize(mesh: Mesh, problem: Problem): Discretization {
    return this.discretizations.get([mesh, stiffnessKey(problem)], () => {
      checkRectangles(problem, mesh);
      return new Discretization(mesh, problem, this.Kind);
    });
  }

  private ordering(discretization: Discretization, constraints: Constraints, watch: Stopwatch): Symbolic {
    const { mesh } = discretization;
    const symbolic = this.orderings.get([mesh, constraints.key, discretization.key], () =>
      watch.time("order", () => analyse(systemPattern(discretization, constraints), mesh.coordinates, mesh.dimension)),
    );
    checkMemory(symbolic, mesh);
    return symbolic;
  }

  private system(discretization: Discretization, constraints: Constraints, watch: Stopwatch): System {
    const symbolic = this.ordering(discretization, constraints, watch);
    return this.systems.get([discretization, symbolic], () => {
      const matrix = watch.time("assemble", () => assembleStiffness(discretization, constraints, symbolic.pattern));
      const factor = watch.time("factor", (advance) => factorize(symbolic, matrix, advance));
      return { matrix, factor, ...watch.time("solve", () => softestOf(matrix, factor)) };
    });
  }
}
