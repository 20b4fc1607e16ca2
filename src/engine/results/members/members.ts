import { isRotation } from "../../../model/dofs.ts";
import { FIELDS, type MemberField } from "../../../model/fields.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { bisect } from "../../../model/geometry/curve.ts";
import type { Vec } from "../../../model/geometry/vector.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { Line } from "../../analysis/links.ts";
import { linesAt, type MemberLoads } from "../../analysis/loads/members.ts";
import { HAIR, LineResult } from "./line-result.ts";

export interface Station {
  at: Vec;
  displacement: Vec;
  /** The unit vector along which a diagram stands: the section's depth, or its width for `shearz` and `momenty`. */
  across: Vec;
  value: number;
}

/** A field along one curve of a member. */
export interface Diagram {
  member: string;
  curve: string;
  stations: Station[];
}

/** A span is drawn with at least this many straight pieces, until the members have about `ALL_PIECES` between them. */
const [PIECES, ALL_PIECES] = [24, 24_000];

/** The results in the members. */
export class MemberResults {
  readonly lines: LineResult[];
  readonly energy: number;
  readonly error: number;

  constructor(
    private readonly problem: Problem,
    discretization: Discretization,
    loads: MemberLoads,
    u: Float64Array,
  ) {
    this.lines = discretization.lines.map((line) => {
      const shared = line.dofs.map(([node, name]) => u[discretization.dof(node, name)]);
      return new LineResult(line, loads.on(line), shared, discretization.mesh.facetSets.has(line.cell.curve));
    });
    const energies = this.lines.map((line) => line.energies());
    this.energy = energies.reduce((sum, { energy }) => sum + energy, 0);
    // The members of a truss that is free to move carry only rounding, and so do their errors.
    const work = this.lines.reduce(
      (sum, { line: { element }, loads: { nodal } }) => sum + nodal[0] ** 2 / element.localStiffness[0][0],
      this.energy,
    );
    const moved = u.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const floor =
      1e-14 * work +
      this.lines.reduce((sum, { line }) => sum + line.element.localStiffness[0][0] * (1e-11 * moved) ** 2, 0);
    const error = energies.reduce((sum, each) => sum + each.error, 0);
    this.error = error > floor ? error : 0;
  }

  /** The values in every member at a place, or in one member, or in those along one curve. */
  valuesAt(at: Vec, field: MemberField, curve?: string): number[] {
    const lines = this.lines.map(({ line }) => line);
    return placesAt(this.problem, lines, at, curve).flatMap(({ line, t }) =>
      valuesIn(this.problem, this.lines[lines.indexOf(line)], t, field),
    );
  }

  /** With a station on each side of every point load, and where the shear or the load is zero, so that it has the extremes. */
  diagrams(field: MemberField): Diagram[] {
    const spans = new Map<string, LineResult[]>();
    for (const result of this.lines) {
      const key = `${result.line.cell.member} ${result.line.cell.curve}`;
      if (!spans.has(key)) spans.set(key, []);
      spans.get(key)?.push(result);
    }
    const pieces = Math.min(PIECES, ALL_PIECES / spans.size);
    const side = field === "shearz" || field === "momenty" ? 2 : 1;
    return [...spans.values()].map((results) => {
      const inOrder = results.toSorted((a, b) => a.line.cell.range[0] - b.line.cell.range[0]);
      const stations = inOrder.flatMap((result) =>
        sharesOf(result, Math.ceil(pieces / results.length)).map((t) => ({
          at: result.line.element.pointAt(t),
          displacement: result.displacementAt(t),
          across: result.line.element.axes[side] ?? result.line.element.axes[1],
          value: result.valueAt(t, field),
        })),
      );
      return { member: results[0].line.element.member.name, curve: results[0].line.cell.curve, stations };
    });
  }
}

/** The elements at a place, of every member, or of one member or curve, with the share of each one's length there. */
export function placesAt({ drawing }: Problem, lines: Line[], at: Vec, curve?: string): { line: Line; t: number }[] {
  const near = lines.filter(({ cell }) => curve === undefined || cell.curve === curve || cell.memberName === curve);
  // A place that is typed to four digits is a little off. One that is exact must not reach into the next element.
  const found = [drawing.tolerance, 1e-4 * diagonal(drawing.box)].map((reach) => linesAt(near, at, reach));
  return found.find((some) => some.length > 0) ?? [];
}

/** Under a point load, one for each side of it. */
export function valuesIn({ drawing }: Problem, result: LineResult, t: number, field: MemberField): number[] {
  const jump = jumpsOf(result).find((share) => Math.abs(share - t) * result.line.element.length <= drawing.tolerance);
  const sides = jump === undefined || FIELDS[field].group === "Displacement" || isRotation(field) ? [t] : sidesOf(jump);
  return sides.map((side) => result.valueAt(side, field));
}

/** Where a force may act within an element: a load, or an inner node. */
const jumpsOf = (result: LineResult): number[] => [...result.loads.points.map(({ t }) => t), ...result.pushedShares()];

const sidesOf = (t: number): number[] => (t > HAIR ? [t - HAIR, t] : [t]);

function sharesOf(result: LineResult, pieces: number): number[] {
  const { spread } = result.loads;
  const even = Array.from({ length: pieces + 1 }, (_, i) => i / pieces);
  const shares = [...new Set([...even, ...jumpsOf(result).flatMap(sidesOf)])].sort((a, b) => a - b);
  if (spread.length === 0) return shares;
  // The slopes of M, N and V, in each plane.
  const { planes, entry } = result.line.element;
  const slopes = planes.flatMap((_, p) => [
    ...(entry.theory === "bar" ? [] : [(t: number): number => result.resultantsAt(t)[3 * p + 2]]),
    ...[3 * p, 3 * p + 1].map((k) => (t: number) => spread.reduce((sum, load) => sum + load.at(t)[k], 0)),
  ]);
  const turns = slopes.flatMap((slope) => {
    const values = shares.map(slope);
    return shares
      .slice(1)
      .flatMap((to, i) =>
        to - shares[i] > 2 * HAIR && values[i] * values[i + 1] < 0 ? bisect(slope, shares[i], to) : [],
      );
  });
  return [...shares, ...turns].sort((a, b) => a - b);
}
