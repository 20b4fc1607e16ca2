import { LINE_CATALOGUE, type LineEntry } from "../../../model/catalogue.ts";
import type { DofName } from "../../../model/dofs.ts";
import { distance, dot, leftOf, lerp, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import type { CrossSection, Member } from "../../../model/resolve/members.ts";
import { condenseLoads, condenseMatrix, leadingBlock, recoverCondensed } from "../condensation.ts";
import { lineInterpolation } from "../parts.ts";
import { gaussLine } from "../quadrature/gauss.ts";
import { bar } from "./bar.ts";
import { discreteKirchhoff } from "./discrete-kirchhoff.ts";
import { eulerBernoulli } from "./euler-bernoulli.ts";
import { type LineRows, type LineTheory, times, U } from "./theory.ts";
import { timoshenko } from "./timoshenko.ts";

const THEORIES: Record<LineEntry["theory"], (nodes: number) => LineTheory> = {
  bar: (nodes) => bar(lineInterpolation(nodes)),
  timoshenko: (nodes) => timoshenko(lineInterpolation(nodes)),
  "euler-bernoulli": () => eulerBernoulli,
  "discrete-kirchhoff": () => discreteKirchhoff,
};

export const STRAINS = ["stretch", "curvature", "shear"] as const;
export type Strain = (typeof STRAINS)[number];

/** Exact for a linear taper, and close for any smooth one. */
const FULL_POINTS = 5;

/** Gauss points over a part of the element, as shares t of its length, with weights that sum to that part. */
export function stationsOver(count: number, from = 0, to = 1): { t: number; weight: number }[] {
  const { points, weights } = gaussLine(count);
  return points.map(([xi], q) => ({ t: from + ((to - from) * (1 + xi)) / 2, weight: ((to - from) * weights[q]) / 2 }));
}

/** Where one element of a member lies. */
export interface LinePlace {
  ends: [Vec, Vec];
  hinged: [boolean, boolean];
  sectionAt(t: number): CrossSection;
  /** The direction of the arc, if the element is a chord of one. */
  tangentAt?(t: number): Vec;
}

/** A straight bar or beam. It works in its own axes, with u, w and θ at every node; a hinge's θ is condensed out. */
export class LineElement {
  readonly length: number;
  readonly along: Vec;
  readonly entry: LineEntry;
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
    this.theory = THEORIES[this.entry.theory](this.entry.nodes);
    this.length = distance(...place.ends);
    this.along = unit(subtract(place.ends[1], place.ends[0]));
    const size = 3 * this.entry.nodes;
    const K = Array.from({ length: size }, () => new Array<number>(size).fill(0));
    for (const strain of STRAINS) {
      for (const { t, weight } of this.stations(strain)) {
        const B = this.rows(t)[strain] ?? [];
        const D = B.length > 0 ? this.rigidity(strain, t) * weight * this.length : 0;
        for (let i = 0; i < B.length; i++) for (let j = 0; j < size; j++) K[i][j] += B[i] * D * B[j];
      }
    }
    this.localStiffness = K;

    const nodes = Array.from({ length: this.entry.nodes }, (_, a) => a);
    const turning = this.entry.theory === "bar" ? [] : nodes;
    const hinges = turning.filter((a) => place.hinged[a]);
    this.dofs = nodes.flatMap((a) =>
      (["ux", "uy", "rz"] as const)
        .slice(0, turning.includes(a) && !hinges.includes(a) ? 3 : 2)
        .map((name): [number, DofName] => [a, name]),
    );
    const [cos, sin] = this.along;
    const local: Record<string, number[]> = { ux: [cos, -sin, 0], uy: [sin, cos, 0], rz: [0, 0, 1] };
    this.columns = [...this.dofs, ...hinges.map((a) => [a, "rz"] as const)].map(([a, name]) =>
      K.map((_, j) => (Math.floor(j / 3) === a ? local[name][j % 3] : 0)),
    );
    const pushes = this.columns.map((column) => K.map((entries) => times(entries, column)));
    this.eliminated = Float64Array.from(this.columns.flatMap((column) => pushes.map((push) => times(column, push))));
    const [total, kept] = [this.columns.length, this.dofs.length];
    condenseMatrix(this.eliminated, total, kept);
    this.stiffness = leadingBlock(this.eliminated, total, kept, new Float64Array(kept * kept));
    // Hinged at both ends it has no stiffness across, but for rounding, which must not pass for a support.
    if (hinges.length === 2 && this.entry.nodes === 2) this.keepOnlyStretch();
  }

  rows(t: number): LineRows {
    return this.theory(t, this.length);
  }

  pointAt(t: number): Vec {
    return lerp(...this.place.ends, t);
  }

  /** Where one strain's energy is integrated. */
  stations(strain: Strain): { t: number; weight: number }[] {
    const usual = strain === "shear" && this.entry.selective ? this.entry.nodes - 1 : FULL_POINTS;
    return stationsOver(this.member.quadrature ?? usual);
  }

  /** EA, EI or G As. */
  rigidity(strain: Strain, t: number): number {
    const { E, nu } = this.member.material;
    const { area, I, shearArea } = this.place.sectionAt(t);
    return { stretch: E * area, curvature: E * I, shear: (E / (2 * (1 + nu))) * shearArea }[strain];
  }

  /** A vector's parts along the element and across it. */
  toLocal(vector: Vec): Vec {
    return [dot(vector, this.along), dot(vector, leftOf(this.along))];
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

  private keepOnlyStretch(): void {
    const pull = this.dofs.map(([a, name]) => (a === 0 ? -1 : 1) * this.along[name === "ux" ? 0 : 1]);
    this.stiffness.set(pull.flatMap((p) => pull.map((q) => p * q * this.localStiffness[U][U])));
  }
}
