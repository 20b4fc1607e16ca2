// The loads f and the prescribed displacements g, as Σ amplitude(t) × pattern, so that a step integrates nothing again.
import type { Distribution } from "../../../model/expression/compile.ts";
import { attempt } from "../../../model/finding.ts";
import { type Load, STRAINING } from "../../../model/resolve/loads.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { Constraints } from "../../analysis/constraints.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import { type Equation, equationsOf } from "../../analysis/equations.ts";
import { Loading } from "../../analysis/loads/loading.ts";
import type { Signal } from "./signal.ts";
import { sumOf, type Vector } from "./structure.ts";

export interface Pattern {
  loading: Loading;
  /** By DOF, if it moves a support. */
  g?: Vector;
}

export interface Term extends Pattern {
  amplitude: Signal;
}

/** The groups that have no function of time: what stays, and what mixes the time with the place. */
const [STEADY, MIXED] = ["steady", "mixed"];
const NONE: Distribution = () => 0;

const partsOf = ({ value }: Load): Distribution[] =>
  typeof value === "function" ? [value] : Array.isArray(value) ? value : [];

export class Excitation {
  readonly terms: Term[] = [];
  readonly movesSupports: boolean;
  /** Something cannot be written as a term, as a load that travels cannot. */
  readonly isMixed: boolean;
  /** Something strains the material before it moves, as heat does. */
  readonly prestrains: boolean;
  private readonly groups = new Map<Distribution, { group: string; shape: Distribution }>();
  private readonly mixesSupports: boolean;
  /** The independent equations keep their places in the list, whatever their values. */
  private readonly reference: { constraints: Constraints; places: Map<Equation, number> };

  constructor(
    private readonly problem: Problem,
    private readonly discretization: Discretization,
  ) {
    const { scope, loads, supports } = problem;
    const equations = equationsOf(problem, discretization);
    const places = new Map(equations.map((equation, k) => [equation, k]));
    this.reference = { constraints: new Constraints(discretization, equations), places };
    const held = supports.flatMap(({ restraints }) => restraints.map(({ value }) => value));
    const amplitudes = new Map<string, Signal>([[STEADY, () => 1]]);
    for (const part of [...loads.flatMap(partsOf), ...held]) {
      const reads = scope.timeReads;
      attempt(() => part(1, 1, 1));
      const isSteady = scope.timeReads === reads;
      const own = isSteady ? undefined : scope.separated(part);
      if (own) amplitudes.set(own.text, own.amplitude);
      this.groups.set(part, { group: own?.text ?? (isSteady ? STEADY : MIXED), shape: own?.shape ?? part });
    }
    for (const [group, amplitude] of amplitudes)
      this.terms.push({ amplitude, loading: this.loadingOf(group), g: this.motionOf(group) });
    this.mixesSupports = held.some((part) => this.groups.get(part)?.group === MIXED);
    this.isMixed = [...this.groups.values()].some(({ group }) => group === MIXED);
    this.movesSupports = this.mixesSupports || this.terms.some(({ g }) => g);
    this.prestrains = loads.some(({ type }) => STRAINING.includes(type));
  }

  /** Of the terms that change. */
  get signals(): Signal[] {
    return this.terms.slice(1).map(({ amplitude }) => amplitude);
  }

  mixedLoading(time: number): Loading | undefined {
    return this.isMixed ? this.loadingOf(MIXED, time) : undefined;
  }

  mixedMotion(time: number): Vector | undefined {
    return this.mixesSupports ? this.motionOf(MIXED, time) : undefined;
  }

  motionAt(time: number): Vector {
    const moving = this.terms.flatMap(({ amplitude, g }): [number, Vector][] => (g ? [[amplitude(time), g]] : []));
    return sumOf(this.discretization.dofCount, ...moving, [1, this.mixedMotion(time)]);
  }

  /** Throws if two supports disagree at that time. */
  constraintsAt(time: number): Constraints {
    this.problem.scope.time = time;
    return new Constraints(this.discretization, equationsOf(this.problem, this.discretization));
  }

  /** A part as it is in a group. Results read it later, so one that is mixed keeps its time. */
  private partIn(group: string, part: Distribution, time: number): Distribution {
    const own = this.groups.get(part);
    if (own?.group !== group) return NONE;
    if (group !== MIXED) return own.shape;
    return (x, y, z) => {
      this.problem.scope.time = time;
      return part(x, y, z);
    };
  }

  private loadingOf(group: string, time = 0): Loading {
    const loads = this.problem.loads.flatMap((load) => {
      const parts = partsOf(load).map((part) => this.partIn(group, part, time));
      if (parts.length === 0) return group === STEADY ? [load] : [];
      return parts.every((part) => part === NONE)
        ? []
        : [{ ...load, value: Array.isArray(load.value) ? parts : parts[0] } as Load];
    });
    return new Loading(this.problem, this.discretization, loads);
  }

  private motionOf(group: string, time = 0): Vector | undefined {
    const { problem, discretization, reference } = this;
    const supports = problem.supports.map((support) => ({
      ...support,
      restraints: support.restraints.map((each) => ({ ...each, value: this.partIn(group, each.value, time) })),
    }));
    const constraints = problem.constraints.map((each) => (group === STEADY ? each : { ...each, value: 0 }));
    const equations = equationsOf({ ...problem, supports, constraints }, discretization);
    const g = new Float64Array(discretization.dofCount);
    for (const [dof, { sources }] of reference.constraints.eliminated)
      for (const [equation, factor] of sources) g[dof] += factor * equations[reference.places.get(equation) ?? 0].value;
    return g.some(Boolean) ? g : undefined;
  }
}
