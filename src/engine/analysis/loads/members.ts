import { fault, type Item } from "../../../model/expression/scope.ts";
import { distanceTo, lengthOf, nearestParameter, partOf } from "../../../model/geometry/curve.ts";
import { add, leftOf, scale, type Vec } from "../../../model/geometry/vector.ts";
import type { Load } from "../../../model/resolve/loads.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { quote } from "../../../model/spelling.ts";
import type { Discretization } from "../discretization.ts";
import type { Line } from "../links.ts";
import { cutsFor, stationsOnPieces } from "./pieces.ts";
import { forcePerVolume, needed } from "./volume.ts";

/** What acts on one line element between its nodes, in its own axes and by the share t of its length. */
export interface SpanLoads {
  /** Force per length, and where to cut the element to integrate it. */
  spread: { at(t: number): Vec; cuts: number[] }[];
  points: { t: number; force: Vec; moment: number }[];
  /** The strains that it would take if it were free. */
  free: { strain: "stretch" | "curvature"; at(t: number): number }[];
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
export function linesAt(lines: Line[], { drawing }: Problem, at: Vec, reach: number): { line: Line; t: number }[] {
  return lines.flatMap((line) => {
    const curve = drawing.curves.get(line.cell.curve);
    const part = curve && partOf(curve, ...line.cell.range);
    return part && distanceTo(part, at) <= reach ? [{ line, t: nearestParameter(part, at) }] : [];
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
    const [found] = at ? linesAt(discretization.lines, problem, at, problem.drawing.tolerance) : [];
    if (!at || !found) return undefined;
    const { line, t } = found;
    const isOnNode = Math.abs(t - Math.round(t)) * line.element.length <= problem.drawing.tolerance;
    return { point, at, line, t: isOnNode ? Math.round(t) : t };
  }

  addPoint({ line, t, at }: SpanPlace, [fx, fy, moment]: number[], item: Item): void {
    if (moment !== 0 && line.element.entry.theory === "bar")
      throw fault({ ...item, at }, "a bar cannot take a moment. Choose a beam.");
    const force = line.element.toLocal([fx, fy]);
    const { u, w, theta } = line.element.rows(t);
    this.on(line).points.push({ t, force, moment });
    this.accumulate(line, [
      [u, force[0]],
      [w, force[1]],
      [theta, moment],
    ]);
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
      if (load.type === "temperature") {
        const [alpha] = needed(material, "expansion", load);
        this.heat(line, (at) => alpha * load.value(...at));
      } else if (load.type === "lack-of-fit") {
        const length = this.trueLength(line, [0, 1]);
        this.strain(line, "stretch", (t) => load.value(...element.pointAt(t)) / length);
      } else if (load.type === "force" || load.type === "distributed") {
        this.spread(line, (t) =>
          scale(
            [load.value[0](...element.pointAt(t)), load.value[1](...element.pointAt(t))],
            load.type === "force" ? 1 / total : 1,
          ),
        );
      } else if (perVolume) {
        this.spread(line, (t) =>
          scale(
            [perVolume[0](...element.pointAt(t)), perVolume[1](...element.pointAt(t))],
            element.place.sectionAt(t).area,
          ),
        );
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
  private trueLength({ cell, element }: Line, range: [number, number] = cell.range): number {
    const curve = this.problem.drawing.curves.get(cell.curve);
    return curve ? lengthOf(partOf(curve, ...range)) : element.length;
  }

  private accumulate(line: Line, parts: [row: number[], amount: number][]): void {
    const { nodal } = this.on(line);
    for (const [row, amount] of parts) for (const [j, factor] of row.entries()) nodal[j] += factor * amount;
  }

  private spread(line: Line, perLength: (t: number) => Vec): void {
    const { element } = line;
    const longer = this.trueLength(line) / element.length;
    const local = (t: number): Vec => element.toLocal(scale(perLength(t), longer));
    const cuts = cutsFor(local);
    this.on(line).spread.push({ at: local, cuts });
    for (const { t, weight } of stationsOnPieces(cuts)) {
      const [{ u, w }, [along, across]] = [element.rows(t), scale(local(t), weight * element.length)];
      this.accumulate(line, [
        [u, along],
        [w, across],
      ]);
    }
  }

  /** It stretches as its axis would, and a beam curls away from its warmer face. */
  private heat(line: Line, expansion: (at: Vec) => number): void {
    const { element } = line;
    this.strain(line, "stretch", (t) => expansion(element.pointAt(t)));
    if (element.entry.theory === "bar") return;
    this.strain(line, "curvature", (t) => {
      const { depth } = element.place.sectionAt(t);
      const [left, right] = [0.5, -0.5].map((side) =>
        expansion(add(element.pointAt(t), scale(leftOf(element.along), side * depth))),
      );
      return (right - left) / depth;
    });
  }

  private strain(line: Line, strain: "stretch" | "curvature", at: (t: number) => number): void {
    const { element } = line;
    this.on(line).free.push({ strain, at });
    // A rule that the model chose serves here too, or an even heat would stress a free member.
    const stations = element.member.quadrature ? element.stations(strain) : stationsOnPieces(cutsFor((t) => [at(t)]));
    for (const { t, weight } of stations) {
      this.accumulate(line, [
        [element.rows(t)[strain] ?? [], element.rigidity(strain, t) * at(t) * weight * element.length],
      ]);
    }
  }
}
