// The forces along bars and beams that have turned, on their sections as those now lie.
import type { MemberField } from "../../../model/fields.ts";
import { add, dot, leftOf, rotate, scale, unit, type Vec } from "../../../model/geometry/vector.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { Line } from "../../analysis/links.ts";
import { MemberLoads, type SpanLoads } from "../../analysis/loads/members.ts";
import { stationsOnPieces } from "../../elements/lines/line-element.ts";
import { THETA, times, U, W } from "../../elements/lines/theory.ts";
import type { BarState } from "../../elements/nonlinear/bar.ts";
import { type BeamState, NODE_SHARES } from "../../elements/nonlinear/beam.ts";
import { LineResult, type Resultants } from "../../results/members/line-result.ts";
import { MemberResults } from "../../results/members/members.ts";

/** An element's loads times a factor. They keep their direction, and are given in the axes that it has turned to. */
export function spanLoadsAt(
  { element }: Line,
  dead: SpanLoads,
  factor: number,
  direction: Vec,
  straining?: SpanLoads,
): SpanLoads {
  const [cos, sin, rise = 0] = element.axes.map((axis) => dot(axis, unit(direction)));
  const turned = ([along, across, ...rest]: number[]): number[] =>
    [cos * along + sin * across + rise * (rest[2] ?? 0), cos * across - sin * along, ...rest].map(
      (part) => factor * part,
    );
  const spread = dead.spread.map(({ at, cuts }) => ({ at: (t: number) => turned(at(t)), cuts }));
  const points = dead.points.map(({ t, forces }) => ({ t, forces: turned(forces) }));
  const nodal = dead.nodal.map((_, j) => factor * (straining?.nodal[j] ?? 0));
  const apply = (t: number, forces: number[], length: number): void => {
    const { u, w, theta } = element.rows(t);
    for (const [k, force] of forces.entries())
      for (const [j, part] of [u, w, theta][k % 3].entries())
        nodal[element.planes[Math.floor(k / 3)] + j] += part * force * length;
  };
  for (const { t, forces } of points) apply(t, forces, 1);
  for (const { at, cuts } of spread)
    for (const { t, weight } of stationsOnPieces(cuts)) apply(t, at(t), weight * element.length);
  const free = (straining?.free ?? []).map((each) => ({ ...each, at: (t: number) => factor * each.at(t) }));
  return { spread, points, free, nodal };
}

export class BarResult extends LineResult {
  /** The same bar with its nodes held, which has the forces of the loads along it. */
  private readonly held: LineResult;

  constructor(
    line: Line,
    loads: SpanLoads,
    shared: number[],
    bonded: boolean,
    private readonly state: Pick<BarState, "pulls" | "narrowing">,
  ) {
    super(line, loads, shared, bonded);
    this.held = new LineResult(
      line,
      loads,
      shared.map(() => 0),
      bonded,
    );
  }

  override resultantsAt(t: number): Resultants {
    const [first, , middle = 0] = this.state.pulls;
    const [N, ...rest] = this.held.resultantsAt(t);
    return [N - first - (t >= 0.5 ? middle : 0), ...rest];
  }

  /** A stress is on the area that the bar has now. */
  override valueAt(t: number, field: MemberField): number {
    return super.valueAt(t, field) / (field === "saxial" || field === "mises" ? this.state.narrowing : 1);
  }

  override energies(): { energy: number; error: number } {
    const { element } = this.line;
    const energy = (this.resultantsAt(0.5)[0] ** 2 * element.length) / (2 * element.rigidity("stretch", 0.5));
    return { energy, error: 0 };
  }
}

/** The shared DOFs that would strain the undeformed element as these local ones do. */
const unturned = ({ element: { dofs, axes } }: Line, local: number[]): number[] =>
  dofs.map(([a, name]) => {
    const k = Number(name === "uy");
    return name === "rz" ? local[3 * a + THETA] : local[3 * a + U] * axes[0][k] + local[3 * a + W] * axes[1][k];
  });

export class BeamResult extends LineResult {
  constructor(
    line: Line,
    loads: SpanLoads,
    private readonly moved: number[],
    bonded: boolean,
    readonly state: BeamState,
  ) {
    super(line, loads, unturned(line, state.straining), bonded);
  }

  override displacementAt(t: number): Vec {
    const { element } = this.line;
    const { direction, motion } = this.state;
    const { u, w } = element.rows(t);
    const s = t * element.length;
    const fromFirst = add(scale(direction, s + times(u, motion)), scale(leftOf(direction), times(w, motion)));
    return add([this.moved[0], this.moved[1]], add(fromFirst, scale(element.along, -s)));
  }

  /** The linear element's, with the moment of the axial force about the bowed axis. */
  override resultantsAt(t: number): Resultants {
    const { element } = this.line;
    const { motion, bowing } = this.state;
    let [N, M, V] = super.resultantsAt(t);
    for (const a of element.entry.nodes === 3 && t >= 0.5 ? [0, 2] : [0]) {
      M += bowing[3 * a + W] * (t - NODE_SHARES[a]) * element.length - bowing[3 * a + THETA];
      V += bowing[3 * a + W];
    }
    const { w, theta } = element.rows(t);
    const [axial, shear] = rotate([N, V], times(theta, motion));
    return [axial, M + N * times(w, motion), shear];
  }

  override valueAt(t: number, field: MemberField): number {
    if (field === "ux" || field === "uy") return this.displacementAt(t)[Number(field === "uy")];
    return super.valueAt(t, field) + (field === "rz" ? this.state.turn : 0);
  }
}

/** The members' results, from those of each element. */
export class SettledMembers extends MemberResults {
  override readonly energy: number;
  override readonly error: number;

  constructor(
    problem: Problem,
    discretization: Discretization,
    override readonly lines: LineResult[],
  ) {
    super(problem, discretization, new MemberLoads(problem, discretization), new Float64Array(discretization.dofCount));
    const energies = lines.map((line) => line.energies());
    this.energy = energies.reduce((sum, { energy }) => sum + energy, 0);
    this.error = energies.reduce((sum, { error }) => sum + error, 0);
  }
}
