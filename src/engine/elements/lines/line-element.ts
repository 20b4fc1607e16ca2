import type { LineEntry } from "../../../model/catalogue/entries.ts";
import { LINE_CATALOGUE } from "../../../model/catalogue/lines.ts";
import { type DofName, dofsIn, isRotation } from "../../../model/dofs.ts";
import { distance, dot, lerp, scale, subtract, unit, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import type { CrossSection, Member } from "../../../model/resolve/members.ts";
import { condenseLoads, condenseMatrix, leadingBlock, recoverCondensed } from "../condensation.ts";
import { hermiteBeam } from "../order/beam.ts";
import { nodeShares } from "../order/stations.ts";
import { lineInterpolation } from "../parts.ts";
import { gaussLine } from "../quadrature/gauss.ts";
import { type Axes, axesOf, inPlanes } from "./axes.ts";
import { bar } from "./bar.ts";
import { discreteKirchhoff } from "./discrete-kirchhoff.ts";
import { eulerBernoulli } from "./euler-bernoulli.ts";
import { type LineRows, type LineTheory, times, U } from "./theory.ts";
import { timoshenko } from "./timoshenko.ts";

const THEORIES: Record<LineEntry["theory"], (nodes: number) => LineTheory> = {
  bar: (nodes) => bar(lineInterpolation(nodes)),
  timoshenko: (nodes) => timoshenko(lineInterpolation(nodes)),
  "euler-bernoulli": (nodes) => (nodes === 2 ? eulerBernoulli : hermiteBeam(nodes)),
  "discrete-kirchhoff": () => discreteKirchhoff,
};
const theories = new Map<LineEntry, LineTheory>();

export const STRAINS = ["stretch", "curvature", "shear"] as const;
export type Strain = (typeof STRAINS)[number];

/** Exact for a linear taper, and close for any smooth one. */
const FULL_POINTS = 5;

const rules: ReturnType<typeof gaussLine>[] = [];

/** Gauss points over a part of the element, as shares t of its length, with weights that sum to that part. */
export function stationsOver(count: number, from = 0, to = 1): { t: number; weight: number }[] {
  rules[count] ??= gaussLine(count);
  const { points, weights } = rules[count];
  return points.map(([xi], q) => ({ t: from + ((to - from) * (1 + xi)) / 2, weight: ((to - from) * weights[q]) / 2 }));
}

/** Gauss points from the element's start up to the share `to`, on each piece in turn. */
export function stationsOnPieces(cuts: number[], to = 1, points = 5): { t: number; weight: number }[] {
  const ends = [0, ...cuts.filter((cut) => cut < to), to];
  return ends.slice(1).flatMap((end, i) => stationsOver(points, ends[i], end));
}

/** Where one element of a member lies. */
export interface LinePlace {
  ends: [Vec, Vec];
  hinged: [boolean, boolean];
  /** In space, the hinges that free the twist as well as the bending. */
  balls?: boolean[];
  sectionAt(t: number): CrossSection;
  upAt?(t: number): Vec;
  /** The direction of the arc, if the element is a chord of one. */
  tangentAt?(t: number): Vec;
}

const NONE: Vec = [0, 0, 0];
const directionOf = (name: DofName): Vec => vectorOf(3, (k) => Number(name[1] === "xyz"[k]));

/**
 * A straight bar or beam. It works in its own axes, with u, w and θ at every node; a hinge's θ is condensed out. In space
 * it is two plane elements of one theory, at right angles, and the DOFs of the second follow those of the first.
 */
export class LineElement {
  readonly length: number;
  readonly along: Vec;
  readonly axes: Axes;
  /** Where each plane's local DOFs start. */
  readonly planes: number[];
  readonly entry: LineEntry;
  /** Where its nodes are, as shares of its length. */
  readonly shares: number[];
  /** How many Gauss points integrate it fully. */
  readonly points: number;
  /** The DOFs that it shares with others: a node of its own, and a name. */
  readonly dofs: [node: number, name: DofName][];
  /** In its own axes, before any hinge is condensed. */
  readonly localStiffness: number[][];
  readonly stiffness: Float64Array;
  private readonly theory: LineTheory;
  /** The local DOFs in terms of the shared ones and then the hinges' turns: one column each. */
  private readonly columns: number[][];
  private readonly eliminated: Float64Array;

  constructor(
    readonly member: Member,
    readonly place: LinePlace,
  ) {
    this.entry = LINE_CATALOGUE[member.element];
    this.shares = nodeShares(this.entry.nodes);
    this.points = this.entry.points ?? FULL_POINTS;
    this.theory = theories.get(this.entry) ?? THEORIES[this.entry.theory](this.entry.nodes);
    theories.set(this.entry, this.theory);
    this.length = distance(...place.ends);
    const chord = unit(subtract(place.ends[1], place.ends[0]));
    // cos 90° is 6e-17. The solver scales each DOF by its own stiffness, and would take even that much for a support.
    this.along = vectorOf(chord.length, (k) => (Math.abs(chord[k]) < 1e-12 ? 0 : chord[k]));
    this.axes = axesOf(this.along, place.upAt?.(0.5));
    this.planes = this.axes.slice(1).map((_, plane) => 3 * this.entry.nodes * plane);
    this.localStiffness = this.integrated();

    const nodes = [...this.shares.keys()];
    const inSpace = this.planes.length > 1;
    const hinges = this.entry.theory === "bar" ? [] : nodes.filter((a) => place.hinged[a]);
    const isLoose = (a: number): boolean => hinges.includes(a) && (!inSpace || Boolean(place.balls?.[a]));
    this.dofs = nodes.flatMap((a) =>
      dofsIn(inSpace ? 3 : 2)
        .filter((name) => !isRotation(name) || !(this.entry.theory === "bar" || isLoose(a)))
        .map((name): [number, DofName] => [a, name]),
    );
    const isLink = hinges.length === 2 && this.entry.nodes === 2;
    const hingeAxes = (a: number): Axes => (isLink || isLoose(a) ? this.axes : this.sectionAxes(a));
    const shared = this.dofs.map(([a, name]) => {
      const direction = directionOf(name);
      if (!isRotation(name)) return this.column(a, direction, NONE);
      if (!hinges.includes(a)) return this.column(a, NONE, direction);
      const [axis] = hingeAxes(a);
      return this.column(a, NONE, scale(axis, dot(axis, direction)));
    });
    const freed = hinges.flatMap((a) =>
      (inSpace ? hingeAxes(a).slice(isLoose(a) ? 0 : 1) : [directionOf("rz")]).map((axis) =>
        this.column(a, NONE, axis),
      ),
    );
    this.columns = [...shared, ...freed];
    const [total, kept] = [this.columns.length, this.dofs.length];
    this.eliminated = this.condensed(this.localStiffness);
    const ball = inSpace && this.entry.nodes === 2 ? hinges.find(isLoose) : undefined;
    const matrix = ball === undefined ? this.eliminated : this.condensed(this.withoutTwistAt(1 - ball));
    this.stiffness = total === kept ? matrix : leadingBlock(matrix, total, kept, new Float64Array(kept * kept));
    // Hinged at both ends it has no stiffness across, but for rounding, which must not pass for a support.
    if (isLink) this.keepOnlyStretch();
  }

  /** The same for each plane. */
  rows(t: number): LineRows {
    return this.theory(t, this.length);
  }

  pointAt(t: number): Vec {
    return lerp(...this.place.ends, t);
  }

  /** Where one strain's energy is integrated. */
  stations(strain: Strain): { t: number; weight: number }[] {
    const usual = strain === "shear" && this.entry.selective ? this.entry.nodes - 1 : this.points;
    return stationsOver(this.member.quadrature ?? usual);
  }

  /** EA, EI or G As; in the second plane GJ, E Iy or G As. */
  rigidity(strain: Strain, t: number, plane = 0): number {
    const { E, nu } = this.member.material;
    const G = E / (2 * (1 + nu));
    const { area, I, shearArea, Iy = 0, J = 0 } = this.place.sectionAt(t);
    if (strain === "shear") return G * shearArea;
    return strain === "stretch" ? [E * area, G * J][plane] : E * [I, Iy][plane];
  }

  /** Those of the member's true section, where it curves or twists and the element does not. */
  sectionAxes(t: number): Axes {
    const { tangentAt, upAt } = this.place;
    const tangent = tangentAt?.(t) ?? this.along;
    return tangentAt || upAt
      ? axesOf(
          vectorOf(this.along.length, (k) => tangent[k] ?? 0),
          upAt?.(t),
        )
      : this.axes;
  }

  /** Local loads as loads on the shared DOFs, followed by what condensation leaves on the hinges. */
  sharedLoads(local: number[]): Float64Array {
    const f = Float64Array.from(this.columns, (column) => times(column, local));
    condenseLoads(this.eliminated, f.length, this.dofs.length, f);
    return f;
  }

  /** Every local DOF, from the shared ones and the local loads. */
  localMotion(shared: number[], loads: number[]): number[] {
    const u = new Float64Array(this.columns.length);
    u.set(shared);
    recoverCondensed(this.eliminated, u.length, this.dofs.length, this.sharedLoads(loads), u);
    return this.localStiffness.map((_, j) => this.columns.reduce((sum, column, m) => sum + column[j] * u[m], 0));
  }

  /** ∫ Bᵀ D B ds. The planes are principal, so nothing couples them. */
  private integrated(): number[][] {
    const size = 3 * this.entry.nodes * this.planes.length;
    const K = Array.from({ length: size }, () => new Array<number>(size).fill(0));
    const present = this.rows(0);
    for (const strain of STRAINS.filter((each) => present[each])) {
      for (const { t, weight } of this.stations(strain)) {
        const B = this.rows(t)[strain] ?? [];
        for (const [plane, first] of this.planes.entries()) {
          const D = this.rigidity(strain, t, plane) * weight * this.length;
          for (let i = 0; i < B.length; i++)
            for (let j = 0; j < B.length; j++) K[first + i][first + j] += B[i] * D * B[j];
        }
      }
    }
    return K;
  }

  /** A local stiffness on the shared DOFs, with those of the hinges eliminated. */
  private condensed(K: number[][]): Float64Array {
    const total = this.columns.length;
    const matrix = new Float64Array(total * total);
    for (const [j, column] of this.columns.entries()) {
      const push = K.map((entries) => times(entries, column));
      for (let i = 0; i < total; i++) matrix[i * total + j] = times(this.columns[i], push);
    }
    condenseMatrix(matrix, total, this.dofs.length);
    return matrix;
  }

  /** Opposite a ball joint, condensing would leave the twist a stiffness of rounding, which could pass for a support. */
  private withoutTwistAt(node: number): number[][] {
    const twist = this.planes[1] + 3 * node + U;
    return this.localStiffness.map((entries, i) => entries.map((entry, j) => (i === twist || j === twist ? 0 : entry)));
  }

  /** The local DOFs when one node shifts and turns. */
  private column(node: number, shift: Vec, turn: Vec): number[] {
    const column = new Array<number>(this.localStiffness.length).fill(0);
    for (const [k, part] of inPlanes(this.axes, shift, turn).entries())
      column[this.planes[Math.floor(k / 3)] + 3 * node + (k % 3)] = part;
    return column;
  }

  /** In the second plane, that is its twist, which a ball joint lets go. */
  private keepOnlyStretch(): void {
    const size = this.dofs.length;
    this.stiffness.fill(0);
    for (const first of this.place.balls?.includes(true) ? [0] : this.planes) {
      const pull = this.dofs.map((_, i) => this.columns[i][first + 3 + U] - this.columns[i][first + U]);
      for (const [i, p] of pull.entries())
        for (const [j, q] of pull.entries())
          this.stiffness[i * size + j] += p * q * this.localStiffness[first + U][first + U];
    }
  }
}
