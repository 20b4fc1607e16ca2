// Solves the harmonics one at a time, each when it is first asked for.
import { diagonal } from "../../../model/geometry/box.ts";
import { assembleStiffness, forcesNearSupports, rightHandSide, systemPattern } from "../../analysis/assembly.ts";
import { Constraints } from "../../analysis/constraints.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { Equation } from "../../analysis/equations.ts";
import { type FreeSurface, freeSurface } from "../../analysis/free-surface.ts";
import type { Stopwatch } from "../../analysis/progress.ts";
import type { System } from "../../analysis/static.ts";
import { checkMemory } from "../../checks/size.ts";
import { softestOf, solveChecked } from "../../linalg/checked.ts";
import { factorize } from "../../linalg/factor.ts";
import { analyse, type Symbolic } from "../../linalg/symbolic.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import { ContinuumRecovery } from "../../results/continuum-recovery.ts";
import { equationsFor, type HeldSource, heldSourcesOf } from "./holds.ts";
import type { RingSection } from "./section.ts";
import { type LoadSource, type Source, sourcesOf } from "./sources.ts";
import { WaveLoads } from "./wave-loads.ts";
import type { Wave } from "./waves.ts";

/** One wave's answer, as amplitudes on the section. */
export interface Term extends Wave {
  recovery: ContinuumRecovery;
  /** By DOF. */
  loads: Float64Array;
  /** The force behind each support's equations. */
  reactions: Map<Equation, number>;
  unknowns: number;
  /** Its largest amplitude of displacement. */
  reach: number;
  /** An estimate of its relative rounding error. */
  rounding: number;
}

export class Harmonics {
  readonly loads: LoadSource[];
  readonly supports: HeldSource[];
  readonly sources: Source[];
  private readonly solved = new Map<number, Term[]>();
  /** By which DOFs are held. All from harmonic 2 up share one. */
  private readonly orderings = new Map<string, Symbolic>();
  private readonly surface: FreeSurface;

  /** `onFree` gives the error for a wave that has a motion which nothing resists. */
  constructor(
    readonly section: RingSection,
    private readonly watch: Stopwatch,
    private readonly onFree: (free: Term) => Error,
  ) {
    this.supports = heldSourcesOf(section);
    this.loads = watch.time("assemble", () => sourcesOf(section));
    this.sources = [...this.loads, ...this.supports];
    const touched = new Set([
      ...this.supports.flatMap(({ nodes }) => nodes),
      ...this.loads.flatMap(({ forces, touches }) => (touches ? forces : []).flatMap(({ nodes }) => Array.from(nodes))),
    ]);
    for (let node = 0; node < nodeCount(section.mesh); node++) if (section.isOnAxis(node)) touched.add(node);
    this.surface = freeSurface(section.mesh, touched);
  }

  /** The symmetric and the antisymmetric term of a harmonic, less any that nothing loads. */
  termsOf(n: number): Term[] {
    const terms = this.solved.get(n) ?? this.solve(n);
    this.solved.set(n, terms);
    return terms;
  }

  /** A term with no load, which is still unless it is given a motion. */
  idle(wave: Wave, motion?: Float64Array): Term {
    const discretization = this.section.discretize(wave.n);
    const loads = new WaveLoads(this.section.flat, discretization, [], wave);
    return this.termOf(wave, discretization, loads, motion ?? new Float64Array(discretization.dofCount));
  }

  private solve(n: number): Term[] {
    const { section, watch } = this;
    const discretization = section.discretize(n);
    const systems = new Map<Symbolic, System>();
    try {
      return [true, false].flatMap((symmetric): Term[] => {
        const wave = { n, symmetric };
        const loads = watch.time("assemble", () => new WaveLoads(section.flat, discretization, this.loads, wave));
        const equations = equationsFor(section, this.supports, wave);
        if (loads.isEmpty && equations.every(({ value }) => value === 0)) return [];
        const constraints = new Constraints(discretization, equations);
        const symbolic = this.ordering(discretization, constraints);
        const system = systems.get(symbolic) ?? this.system(discretization, constraints, symbolic);
        systems.set(symbolic, system);
        const { matrix, factor, free, quotient } = system;
        if (free) throw this.onFree(this.idle(wave, constraints.expand(free, false)));
        const { x, error } = watch.time("solve", () =>
          solveChecked(matrix, factor, rightHandSide(discretization, constraints, loads.forces), quotient),
        );
        const u = constraints.expand(x);
        const internal = forcesNearSupports(discretization, constraints, u);
        const reactions = constraints.multipliers((dof) => internal[dof] - loads.forces[dof]);
        const term = watch.time("recover", () => this.termOf(wave, discretization, loads, u));
        return [{ ...term, reactions, unknowns: constraints.unknownCount, rounding: error }];
      });
    } finally {
      for (const { factor } of systems.values()) factor.release();
    }
  }

  private termOf(wave: Wave, discretization: Discretization, loads: WaveLoads, u: Float64Array): Term {
    return {
      ...wave,
      recovery: new ContinuumRecovery(discretization, u, loads, () => this.surface, diagonal(this.section.problem.box)),
      loads: loads.forces,
      reactions: new Map(),
      unknowns: 0,
      reach: u.reduce((most, part) => Math.max(most, Math.abs(part)), 0),
      rounding: 0,
    };
  }

  private ordering(discretization: Discretization, constraints: Constraints): Symbolic {
    const [{ mesh }, { key }] = [discretization, constraints];
    const symbolic =
      this.orderings.get(key) ??
      this.watch.time("order", () => analyse(systemPattern(discretization, constraints), mesh.coordinates, 2));
    this.orderings.set(key, symbolic);
    checkMemory(symbolic, mesh);
    return symbolic;
  }

  private system(discretization: Discretization, constraints: Constraints, symbolic: Symbolic): System {
    const { watch } = this;
    const matrix = watch.time("assemble", () => assembleStiffness(discretization, constraints, symbolic.pattern));
    const factor = watch.time("factor", () => factorize(symbolic, matrix));
    return { matrix, factor, ...watch.time("solve", () => softestOf(matrix, factor)) };
  }
}
