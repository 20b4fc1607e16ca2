import { isRotation, TRANSLATIONS } from "../../model/dofs.ts";
import { appliesTo, FIELDS, type FieldName, isMemberField, isRegionField, paintsMembers } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { norm, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import type { Layer } from "../../model/layer.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Diagnosis } from "../checks/diagnosis.ts";
import type { Element } from "../elements/element.ts";
import { hasSurfaces, type Mesh } from "../mesh/mesh.ts";
import { ContinuumRecovery } from "../results/continuum-recovery.ts";
import { extremesOf } from "../results/extremes.ts";
import { type Diagram, MemberResults } from "../results/members/members.ts";
import { Sampler } from "../results/probes.ts";
import { type Reactions, reactionsOf } from "../results/reactions.ts";
import type { Extreme, Recovery } from "../results/recovery.ts";
import { SurfaceRecovery } from "../results/surfaces/surface-recovery.ts";
import type { Constraints } from "./constraints.ts";
import type { Discretization } from "./discretization.ts";
import { freeSurface } from "./free-surface.ts";
import type { Loading } from "./loads/loading.ts";
import type { Phase } from "./progress.ts";
import { pointNodes } from "./selection.ts";

/** The norms of the error, and those of the known solution. */
export type TrueErrors = Record<"l2" | "energy" | "l2Norm" | "energyNorm", number>;

/** A scalar field along the members. */
export interface AlongLines {
  energy: number;
  error: number;
  valuesAt(at: Vec, field: FieldName, curve?: string): number[];
  diagrams(field: FieldName): Diagram[];
}

export interface ScalarField {
  /** By node. */
  values: Float64Array;
  unknowns: number;
  lines: AlongLines;
  /** At the place ξ of a cell, by the shape functions that it was solved with. */
  valueIn(block: number, cell: number, xi: number[]): number;
  trueErrors?: TrueErrors;
}

/** What an analysis knows better than linear statics would, from the displacements alone. */
export interface Departures {
  /** Overwrites the stresses and strains at the Gauss points of the element, which is on that cell. */
  restate?(element: Element, block: number, cell: number): void;
  /** By DOF: the forces that the elements need at their nodes, in place of K u. Only those at supports are read. */
  internal?: Float64Array;
  members?: MemberResults;
  /** It is a scalar field. Then nothing moves, and `restate` gives its flux and its gradient. */
  scalar?: ScalarField;
  /** It was not solved on this mesh, which only shows it. */
  summed?: { recovery: Recovery; sampler: Sampler; reactions: Reactions; unknowns: number };
  /** For each block, a value for each cell. */
  cellFields?: Partial<Record<FieldName, Float64Array[]>>;
  /** By DOF: a shape whose parts do not swing in step was here a quarter of a cycle earlier. */
  outOfPhase?: Float64Array;
}

/** A model's displacements, and everything that follows from them, in its regions and its members alike. */
export class Solution {
  readonly mesh: Mesh;
  readonly unknownCount: number;
  readonly recovery: Recovery;
  readonly sampler: Sampler;
  readonly members: MemberResults;
  readonly reactions: Reactions;
  /** null for a probe that lies outside the body. */
  readonly probes: Record<string, number | null>;
  /** What solving it showed. The checks add the rest. */
  readonly findings: Diagnosis[] = [];
  /** Of an adaptive refinement, up to this one. */
  passes?: { dofs: number; errorEstimate: number }[];
  readonly scalar?: ScalarField;
  readonly outOfPhase?: Float64Array;
  /** The temperatures behind a thermal stress. */
  private heat?: Solution;

  private readonly layers = new Map<Layer, Solution>();

  constructor(
    readonly problem: Problem,
    readonly discretization: Discretization,
    readonly constraints: Constraints,
    readonly loading: Loading,
    /** By DOF. */
    readonly displacements: Float64Array,
    readonly timings: Record<Phase, number>,
    departures: Departures = {},
  ) {
    const { mesh } = discretization;
    const touched = (): Set<number> =>
      new Set([
        ...loading.regions.touched,
        ...loading.pointed,
        ...[
          ...constraints.independent.flatMap(({ terms }) => terms),
          ...discretization.links.flatMap(({ dofs }) => dofs),
        ].map(([node]) => node),
      ]);
    this.mesh = mesh;
    this.scalar = departures.scalar;
    this.outOfPhase = departures.outOfPhase;
    const { summed } = departures;
    this.unknownCount = (this.scalar ?? summed)?.unknowns ?? constraints.unknownCount;
    const creases = [...problem.supports, ...problem.loads].flatMap(({ on }) => on.curve);
    this.recovery = summed
      ? summed.recovery
      : hasSurfaces(mesh)
        ? new SurfaceRecovery(
            discretization,
            displacements,
            loading.regions,
            creases,
            diagonal(problem.box),
            departures.cellFields,
          )
        : new ContinuumRecovery(
            discretization,
            displacements,
            loading.regions,
            () => (this.scalar ? () => undefined : freeSurface(mesh, touched())),
            diagonal(problem.box) || 1,
            departures,
          );
    this.sampler = summed?.sampler ?? new Sampler(problem, this.recovery);
    this.members = departures.members ?? new MemberResults(problem, discretization, loading.members, displacements);
    this.reactions =
      summed?.reactions ??
      reactionsOf(problem, discretization, constraints, displacements, loading.forces, departures.internal);
    this.probes = Object.fromEntries(
      problem.probes.map(({ name, at, field, on, point, layer }) => [
        name,
        this.atNode(point, field) ?? this.inLayer(layer).valueAt(at, field, true, on) ?? null,
      ]),
    );
  }

  /** The same solution, with the stresses and strains of a plate or a shell read in one layer. */
  inLayer(layer: Layer | undefined): Solution {
    if (layer === undefined || !hasSurfaces(this.mesh)) return this;
    if (!this.layers.has(layer)) {
      const recovery: Recovery = Object.assign(Object.create(this.recovery), { layer });
      this.layers.set(layer, Object.assign(Object.create(this), { recovery, sampler: this.sampler.reading(recovery) }));
    }
    return this.layers.get(layer) ?? this;
  }

  /** Takes its scalar fields from another solution on the same mesh. */
  join(heat: Solution): void {
    this.heat = heat;
    for (const { name, at, field, on } of this.problem.probes)
      if (FIELDS[field].family) this.probes[name] = heat.valueAt(at, field, true, on) ?? null;
  }

  /** The solution that holds a field. */
  sourceOf(field: FieldName): Solution {
    return (FIELDS[field].family && this.heat) || this;
  }

  /** A field along each curve of the members; or else just their shape. */
  diagrams(field: FieldName): Diagram[] {
    const { scalar } = this.sourceOf(field);
    if (scalar) return scalar.lines.diagrams(field);
    return this.members.diagrams(isMemberField(field) ? field : "u");
  }

  /** Relative, in the energy norm. */
  get errorEstimate(): number {
    const error = this.recovery.estimate.error + (this.scalar?.lines ?? this.members).error;
    return error > 0 ? Math.sqrt(error / (error + this.energy)) : 0;
  }

  get energy(): number {
    return this.recovery.estimate.energy + (this.scalar?.lines ?? this.members).energy;
  }

  /** Where a field jumps, between two materials or two members, this is the side of greater magnitude. */
  valueAt(at: Vec, field: FieldName, averaged = true, curve?: string): number | undefined {
    if (this.sourceOf(field) !== this) return this.sourceOf(field).valueAt(at, field, averaged, curve);
    if (!appliesTo(this.problem.model, field)) return undefined;
    const inRegion =
      isRegionField(field) && curve === undefined ? this.sampler.valueAt(at, field, averaged) : undefined;
    const inMembers =
      this.scalar?.lines.valuesAt(at, field, curve) ??
      (isMemberField(field) ? this.members.valuesAt(at, field, curve) : []);
    return [...(inRegion === undefined ? [] : [inRegion]), ...inMembers].sort((a, b) => Math.abs(b) - Math.abs(a))[0];
  }

  /** None if nothing in the model has the field. */
  extremes(field: FieldName, averaged = true): { min: Extreme; max: Extreme } | undefined {
    if (this.sourceOf(field) !== this) return this.sourceOf(field).extremes(field, averaged);
    if (!appliesTo(this.problem.model, field)) return undefined;
    const inRegions =
      isRegionField(field) && this.mesh.blocks.length > 0
        ? Object.values(extremesOf(this.recovery, field, averaged))
        : [];
    const inMembers = paintsMembers(field) ? this.diagrams(field).flatMap(({ stations }) => stations) : [];
    const atSprings = this.springEnds().flatMap(({ point, at, displacement }) =>
      [this.atNode(point, field) ?? []].flat().map((value) => ({ value, at, displacement })),
    );
    const all = [...inRegions, ...inMembers, ...atSprings];
    if (all.length === 0) return undefined;
    const [min, max] = [1, -1].map((sign) =>
      all.reduce((best, each) => (sign * each.value < sign * best.value ? each : best)),
    );
    return { min: { ...min }, max: { ...max } };
  }

  /** Where the springs' points are, and how they move. */
  springEnds(): { point: string; at: Vec; displacement: Vec }[] {
    return [...new Set(this.problem.springs.flatMap(({ points }) => points))].map((point) => ({
      point,
      at: this.problem.drawing.points.get(point) ?? [0, 0],
      displacement: vectorOf(this.mesh.dimension, (k) => this.atNode(point, TRANSLATIONS[k]) ?? 0),
    }));
  }

  /** The size below which a field's values are rounding. */
  floor(field: FieldName): number {
    if (this.sourceOf(field) !== this) return this.sourceOf(field).floor(field);
    const { lines } = this.members;
    const length = diagonal(this.problem.box) || 1;
    const force = lines.length > 0 ? 1e-9 * this.reactions.magnitude : 0;
    const stress = lines.reduce((most, { line }) => Math.max(most, force / line.element.place.sectionAt(0.5).area), 0);
    if (FIELDS[field].group !== "Member") return Math.max(this.recovery.floor(field), field === "mises" ? stress : 0);
    const floors = { moment: force * length, stress, rotation: this.recovery.floor("u") / length };
    return floors[FIELDS[field].quantity as keyof typeof floors] ?? force;
  }

  /** The motion of a named point's own node. That tells apart two points in one place, and reads a spring's end. */
  private atNode(point: string | undefined, field: FieldName): number | undefined {
    if (point === undefined || !this.mesh.nodeSets.has(point)) return undefined;
    const [node] = pointNodes(this.mesh, { point: [point] }, { label: "Probe" });
    const turn = isRotation(field) ? this.discretization.dof(node, field) : -1;
    if (turn >= 0) return this.displacements[turn];
    if (FIELDS[field].group !== "Displacement") return undefined;
    const motion = this.discretization.translation(this.displacements, node);
    return field === "u" ? norm(motion) : motion["xyz".indexOf(field[1])];
  }
}
