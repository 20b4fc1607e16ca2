import type { Distribution } from "../../../model/expression/compile.ts";
import { fault, type Item } from "../../../model/expression/scope.ts";
import { distanceTo, lengthOf, nearestParameter, partOf } from "../../../model/geometry/curve.ts";
import { add, norm, scale, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import type { Load } from "../../../model/resolve/loads.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { quote } from "../../../model/spelling.ts";
import { inPlanes } from "../../elements/lines/axes.ts";
import { stationsOnPieces } from "../../elements/lines/line-element.ts";
import type { Discretization } from "../discretization.ts";
import type { Line } from "../links.ts";
import { cutsFor } from "./pieces.ts";
import { forcePerVolume, needed } from "./volume.ts";

/** What acts on one line element between its nodes, by the share t of its length. Forces are as `inPlanes` lists them. */
export interface SpanLoads {
  /** Force per length, and where to cut the element to integrate it. */
  spread: { at(t: number): number[]; cuts: number[] }[];
  points: { t: number; forces: number[] }[];
  /** The strains that it would take if it were free. */
  free: { strain: "stretch" | "curvature"; plane: number; at(t: number): number }[];
  /** All of these as consistent loads on its local DOFs. */
  nodal: number[];
}

/** A named point within a line element. */
export interface SpanPlace {
  point: string;
  at: Vec;
  line: Line;
  t: number;
}

/** The elements of members that pass through a place, with the share of each one's length there. */
export function linesAt(lines: Line[], at: Vec, reach: number): { line: Line; t: number }[] {
  return lines.flatMap((line) => {
    const part = partOf(line.span.curve, ...line.cell.range);
    return distanceTo(part, at) <= reach ? [{ line, t: nearestParameter(part, at) }] : [];
  });
}

/** The loads on members. */
export class MemberLoads {
  private readonly loads = new Map<Line, SpanLoads>();

  constructor(
    private readonly problem: Problem,
    private readonly discretization: Discretization,
  ) {}

  on(line: Line): SpanLoads {
    const loads = this.loads.get(line) ?? {
      spread: [],
      points: [],
      free: [],
      nodal: line.element.localStiffness.map(() => 0),
    };
    this.loads.set(line, loads);
    return loads;
  }

  runsAlong(curve: string): boolean {
    return this.discretization.lines.some(({ cell }) => cell.curve === curve);
  }

  locate(point: string): SpanPlace | undefined {
    const { problem, discretization } = this;
    const at = problem.drawing.points.get(point);
    const [found] = at ? linesAt(discretization.lines, at, problem.drawing.tolerance) : [];
    if (!at || !found) return undefined;
    const { line, t } = found;
    const isOnNode = Math.abs(t - Math.round(t)) * line.element.length <= problem.drawing.tolerance;
    return { point, at, line, t: isOnNode ? Math.round(t) : t };
  }

  /** `values` go by the DOFs of the model's dimension. */
  addPoint({ line, t, at }: SpanPlace, values: number[], item: Item): void {
    const { dimension } = this.problem;
    const force = vectorOf(dimension, (k) => values[k]);
    const moment: Vec = dimension === 3 ? [values[3], values[4], values[5]] : [0, 0, values[2]];
    if (norm(moment) !== 0 && line.element.entry.theory === "bar")
      throw fault({ ...item, at }, "a bar cannot take a moment. Choose a beam.");
    const forces = inPlanes(line.element.axes, force, moment);
    this.on(line).points.push({ t, forces });
    this.apply(line, t, forces, 1);
  }

  add(load: Load): void {
    const { on, item } = load;
    const bare = on.curve.find((name) => !this.runsAlong(name));
    if (bare !== undefined)
      throw fault({ ...item, on: [bare] }, `it acts on members, and none runs along ${quote(bare)}.`);
    const chosen = this.discretization.lines.filter(
      ({ cell, element }) => on.curve.includes(cell.curve) || on.member.includes(element.member.name),
    );
    // Two members on one curve share a load that is on that curve: the first takes it.
    const takers = new Map(chosen.toReversed().map(({ cell }) => [cell.curve, cell.member]));
    const isFirst = ({ cell }: Line): boolean => takers.get(cell.curve) === cell.member;
    const lines = load.type === "force" || load.type === "distributed" ? chosen.filter(isFirst) : chosen;
    const total = lines.reduce((sum, line) => sum + this.trueLength(line), 0);
    for (const line of lines) {
      const { element, cell } = line;
      const { material } = element.member;
      const perVolume = forcePerVolume(load, material, this.problem.physics);
      const vectorAt = (parts: Distribution[], t: number): Vec => {
        const at = element.pointAt(t);
        return vectorOf(at.length, (k) => parts[k](...at));
      };
      if (load.type === "nodal-temperature") {
        const [alpha] = needed(material, "expansion", load);
        const [first, last] = line.span.ends.map((node) => load.value.get(node) ?? 0);
        const [from, to] = cell.range;
        this.strain(line, "stretch", (t) => alpha * (first + (from + t * (to - from)) * (last - first)));
      } else if (load.type === "temperature") {
        const [alpha] = needed(material, "expansion", load);
        this.heat(line, (at) => alpha * load.value(...at));
      } else if (load.type === "lack-of-fit") {
        const length = this.trueLength(line, [0, 1]);
        this.strain(line, "stretch", (t) => load.value(...element.pointAt(t)) / length);
      } else if (load.type === "force" || load.type === "distributed") {
        this.spread(line, (t) => scale(vectorAt(load.value, t), load.type === "force" ? 1 / total : 1));
      } else if (perVolume) {
        this.spread(line, (t) => scale(vectorAt(perVolume, t), element.place.sectionAt(t).area));
      } else throw fault({ ...item, on: [cell.curve] }, "it cannot act on a member.");
    }
  }

  addTo(forces: Float64Array): void {
    for (const [{ element, dofs }, { nodal }] of this.loads) {
      const shared = element.sharedLoads(nodal);
      for (const [i, [node, name]] of dofs.entries()) forces[this.discretization.dof(node, name)] += shared[i];
    }
  }

  /** Along the curve, of which the element is a chord. */
  private trueLength({ cell, span }: Line, range: [number, number] = cell.range): number {
    return lengthOf(partOf(span.curve, ...range));
  }

  private accumulate(line: Line, plane: number, row: number[], amount: number): void {
    const { nodal } = this.on(line);
    const first = line.element.planes[plane];
    for (let j = 0; j < row.length; j++) nodal[first + j] += row[j] * amount;
  }

  private apply(line: Line, t: number, forces: number[], factor: number): void {
    const { u, w, theta } = line.element.rows(t);
    for (const [k, force] of forces.entries())
      this.accumulate(line, Math.floor(k / 3), [u, w, theta][k % 3], force * factor);
  }

  private spread(line: Line, perLength: (t: number) => Vec): void {
    const { element } = line;
    const longer = this.trueLength(line) / element.length;
    const local = (t: number): number[] => inPlanes(element.axes, scale(perLength(t), longer));
    const cuts = cutsFor(perLength);
    this.on(line).spread.push({ at: local, cuts });
    for (const { t, weight } of stationsOnPieces(cuts, 1, element.points))
      this.apply(line, t, local(t), weight * element.length);
  }

  /** It stretches as its axis would, and a beam curls away from its warmer face. */
  private heat(line: Line, expansion: (at: Vec) => number): void {
    const { element } = line;
    this.strain(line, "stretch", (t) => expansion(element.pointAt(t)));
    if (element.entry.theory === "bar") return;
    for (const [plane, across] of element.axes.slice(1).entries()) {
      const curvature = (t: number): number => {
        const { depth, width = 0 } = element.place.sectionAt(t);
        const size = [depth, width][plane];
        const [left, right] = [0.5, -0.5].map((side) => expansion(add(element.pointAt(t), scale(across, side * size))));
        return (right - left) / size;
      };
      this.strain(line, "curvature", curvature, plane);
    }
  }

  private strain(line: Line, strain: "stretch" | "curvature", at: (t: number) => number, plane = 0): void {
    const { element } = line;
    this.on(line).free.push({ strain, plane, at });
    // A rule that the model chose serves here too, or an even heat would stress a free member.
    const stations = element.member.quadrature
      ? element.stations(strain)
      : stationsOnPieces(
          cutsFor((t) => [at(t)]),
          1,
          element.points,
        );
    for (const { t, weight } of stations) {
      const force = element.rigidity(strain, t, plane) * at(t);
      this.accumulate(line, plane, element.rows(t)[strain] ?? [], force * weight * element.length);
    }
  }
}
