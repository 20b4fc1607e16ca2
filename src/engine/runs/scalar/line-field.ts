// A scalar field along members.

import type { FieldName } from "../../../model/fields.ts";
import { isPointField } from "../../../model/fields.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { distanceTo, nearestParameter } from "../../../model/geometry/curve.ts";
import { type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import type { AlongLines } from "../../analysis/solution.ts";
import { gaussLine } from "../../elements/quadrature/gauss.ts";
import { spectrumOf, tailOf } from "../../results/error/spectrum.ts";
import type { Diagram } from "../../results/members/members.ts";
import { EXX, formulaOf, SCALAR, STATE_SIZE } from "../../results/state.ts";
import { blendOf, type Domain, gradientOf, LINES, type ScalarLine } from "./domain.ts";
import type { Coefficient } from "./equation.ts";

const RULE = gaussLine(4);

/** The lines at a place, and where it is in each. */
export function linesAt({ lines, problem }: Domain, at: Vec, curve?: string): { line: ScalarLine; xi: number }[] {
  return lines.flatMap((line) => {
    const { cell, span } = line;
    if (curve !== undefined && curve !== cell.curve && curve !== cell.memberName) return [];
    if (distanceTo(span.curve, at) > 1e-4 * diagonal(problem.box)) return [];
    const xi = (2 * (nearestParameter(span.curve, at) - cell.range[0])) / (cell.range[1] - cell.range[0]) - 1;
    return Math.abs(xi) <= 1 + 1e-9 ? [{ line, xi }] : [];
  });
}

export class LineField implements AlongLines {
  energy = 0;
  error = 0;
  private readonly places: Map<ScalarLine, number>;

  /** The flux is `sign` k grad u. */
  constructor(
    private readonly domain: Domain,
    private readonly u: Float64Array,
    private readonly k: Coefficient,
    private readonly sign: number,
  ) {
    this.places = new Map(domain.lines.map((line, i) => [line, i]));
    this.estimate();
  }

  valuesAt(at: Vec, field: FieldName, curve?: string): number[] {
    return linesAt(this.domain, at, curve).flatMap(({ line, xi }) => this.read(line, xi, field) ?? []);
  }

  diagrams(field: FieldName): Diagram[] {
    const { lines, discretization, mesh } = this.domain;
    const spans = new Map<object, Diagram>();
    const pieces = 2 * Math.ceil(Math.min(12, 200 / lines.length));
    const inOrder = [...lines.entries()].sort(([, a], [, b]) => a.cell.range[0] - b.cell.range[0]);
    for (const [i, line] of inOrder) {
      const diagram = spans.get(line.span) ?? { member: line.cell.memberName, curve: line.cell.curve, stations: [] };
      spans.set(line.span, diagram);
      for (let step = 0; step <= pieces; step++) {
        const xi = (2 * step) / pieces - 1;
        const { x, y, z } = this.domain.onLine(line, xi);
        diagram.stations.push({
          at: vectorOf(mesh.dimension, (m) => [x, y, z][m]),
          displacement: vectorOf(mesh.dimension, () => 0),
          across: discretization.lines[i].element.axes[1],
          value: this.read(line, xi, field) ?? 0,
        });
      }
    }
    return [...spans.values()];
  }

  private stateAt(line: ScalarLine, xi: number): Float64Array {
    const [point, state] = [this.domain.onLine(line, xi), new Float64Array(STATE_SIZE)];
    const k = this.conductionAt(line, xi);
    for (const [m, slope] of gradientOf(point, line.nodes, this.u).entries()) {
      state[m] = this.sign * k * slope;
      state[EXX + m] = slope;
    }
    state[SCALAR] = blendOf(point, line.nodes, this.u);
    return state;
  }

  /** Taken a hair inside the line, since k may fall to 0 at its very end. */
  private conductionAt(line: ScalarLine, xi: number): number {
    const piece = { block: LINES, cell: this.places.get(line) ?? 0, nodes: line.nodes };
    return this.k(piece, this.domain.onLine(line, xi * (1 - 1e-12)));
  }

  private read(line: ScalarLine, xi: number, field: FieldName): number | undefined {
    const { material } = this.domain.problem.members[line.cell.member];
    return isPointField(field) ? formulaOf(field, 3)(this.stateAt(line, xi), material) : undefined;
  }

  /**
   * An element of order p misses a slope that is about a Legendre polynomial of degree p, whose size follows from how the
   * element's highest derivative changes to its neighbour's. A curve of one element has none, and so no estimate.
   */
  private estimate(): void {
    const { domain, u } = this;
    const starts = new Map(domain.lines.map((line) => [`${line.cell.curve} ${line.nodes[0]}`, line]));
    const errors = new Map<ScalarLine, number[]>();
    const slopeAt = (line: ScalarLine, xi: number): number => {
      const point = domain.onLine(line, xi);
      const gradient = gradientOf(point, line.nodes, u);
      return point.along.reduce((sum, part, m) => sum + part * gradient[m], 0);
    };
    const lengthOf = (line: ScalarLine): number => {
      const { dV, area } = domain.onLine(line, 0, 2);
      return dV / area;
    };
    const weightOf = (line: ScalarLine): number => (this.conductionAt(line, 0) * domain.onLine(line, 0, 2).dV) / 2;
    const roundingOf = (line: ScalarLine): number =>
      weightOf(line) * ((1e-10 * u[line.nodes[0]]) / lengthOf(line)) ** 2;
    const highest = (line: ScalarLine): number => {
      const [[left, middle, right], half] = [[-1, 0, 1].map((xi) => slopeAt(line, xi)), lengthOf(line) / 2];
      return [middle, (right - left) / 2 / half, (left - 2 * middle + right) / half ** 2][line.nodes.length - 2];
    };
    let rounding = 0;
    for (const line of domain.lines) {
      if (line.nodes.length > RULE.points.length) {
        // One of a higher order goes by its own series.
        const samples = gaussLine(line.nodes.length).points.map(([xi]) => {
          const { dV } = domain.onLine(line, xi, 2);
          return [slopeAt(line, xi) * Math.sqrt((this.conductionAt(line, xi) * dV) / 2)];
        });
        const energies = spectrumOf(samples, 1, ([term]) => term ** 2);
        this.energy += energies.reduce((sum, each) => sum + each);
        this.error += tailOf(energies, line.nodes.length - 2);
        rounding += roundingOf(line);
        continue;
      }
      for (const [q, [xi]] of RULE.points.entries())
        this.energy +=
          (this.conductionAt(line, xi) * slopeAt(line, xi) ** 2 * domain.onLine(line, xi, RULE.weights[q]).dV) / 2;
      const next = starts.get(`${line.cell.curve} ${line.nodes[1]}`);
      if (next?.nodes.length !== line.nodes.length) continue;
      const change = (2 * (highest(next) - highest(line))) / (lengthOf(line) + lengthOf(next));
      for (const each of [line, next]) errors.set(each, [...(errors.get(each) ?? []), change ** 2]);
    }
    for (const [line, squares] of errors) {
      const [p, h] = [line.nodes.length - 1, lengthOf(line)];
      // The mean square of that polynomial, for a derivative of 1: (p! / (2p)!)² h^2p / (2p + 1).
      const meanSquare = h ** (2 * p) / [12, 720, 100_800][p - 1];
      this.error += (weightOf(line) * meanSquare * squares.reduce((sum, each) => sum + each)) / squares.length;
      rounding += roundingOf(line);
    }
    if (this.error <= rounding) this.error = 0;
  }
}
