// The cells and lines that a scalar field lives on, as pieces to integrate over.

import { pointAt, tangentAt } from "../../../model/geometry/curve.ts";
import { norm, scale, unit, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import type { Span } from "../../../model/resolve/members.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { givenSetting } from "../../../model/resolve/settings.ts";
import { Discretization } from "../../analysis/discretization.ts";
import { cellNodes } from "../../analysis/selection.ts";
import { CellValues } from "../../elements/cell-values.ts";
import { type Interpolation, shapeValues } from "../../elements/interpolations/interpolation.ts";
import { stationsOver } from "../../elements/lines/line-element.ts";
import { fineRule, lineInterpolation } from "../../elements/parts.ts";
import type { Rule } from "../../elements/quadrature/rule.ts";
import { cellCount, type LineCell, type Mesh, nodeCount } from "../../mesh/mesh.ts";
import { exactRule, GlobalCells } from "./global/cells.ts";
import { plainSection } from "./sections.ts";

/** A place in a piece. ∂N[a]/∂x[k] is at dNdx[a * dimension + k]. */
export interface Point {
  N: Float64Array;
  dNdx: Float64Array;
  x: number;
  y: number;
  z: number;
  /** The volume that it stands for. */
  dV: number;
}

/** Cell `cell` of a block; or, where `block` is LINES, that one of the domain's lines. */
export interface Piece {
  block: number;
  cell: number;
  nodes: ArrayLike<number>;
}

export const LINES = -1;

export interface ScalarLine {
  cell: LineCell;
  span: Span;
  /** Its ends, and then those between. */
  nodes: number[];
}

const ORDERS: Partial<Record<string, number>> = { linear: 1, quadratic: 2, cubic: 3 };

export class Domain {
  readonly mesh: Mesh;
  /** Its cells whose shape functions are in x and y, and not in natural coordinates. */
  readonly global: GlobalCells;
  readonly discretization: Discretization;
  readonly lines: ScalarLine[];
  /** The mesh's nodes, and then those within lines of a higher order. Each has one unknown. */
  readonly size: number;

  /** Unless it is `physical`, sheets and members have a thickness and an area of 1. */
  constructor(
    readonly problem: Problem,
    given: Mesh,
    private readonly physical: boolean,
  ) {
    this.global = new GlobalCells(problem, given);
    const { mesh } = this.global;
    this.mesh = mesh;
    const sections = problem.sections.map((section) => plainSection(section, physical));
    this.discretization = new Discretization(mesh, { ...problem, sections, springs: [] });
    const { model, conditions } = problem;
    // The mesh of a thermal stress has one element in each bar, which a source would bend the temperature of.
    const isCoarse = model.analysis?.type === "thermal-stress" && conditions.some(({ role }) => role === "source");
    const order = isCoarse ? 3 : ORDERS[String(givenSetting(model, "order"))];
    let size = nodeCount(mesh);
    this.lines = this.discretization.lines.map(({ cell, span }) => {
      const keeps = !order || order === cell.nodes.length - 1 || span.bonded || span.middle !== undefined;
      const inner = keeps ? cell.nodes.slice(2) : Array.from({ length: order - 1 }, () => size++);
      return { cell, span, nodes: [...cell.nodes.slice(0, 2), ...inner] };
    });
    this.size = size;
  }

  /**
   * `points` gives the piece's Gauss points; if they are `bare`, perhaps without their shape functions. It and the piece
   * are good only during the call.
   */
  forEach(
    visit: (piece: Piece, points: (bare?: boolean) => Point[]) => void,
    ruleFor: (interpolation: Interpolation) => Pick<Rule, "points" | "weights"> = fineRule,
  ): void {
    const { mesh, discretization } = this;
    for (const [block, own] of mesh.blocks.entries()) {
      const isGlobal = this.global.has(block);
      const values = new CellValues(own.interpolation, (isGlobal ? exactRule : ruleFor)(own.interpolation));
      const points = values.points.map(({ N, dNdx }) => ({
        N: isGlobal ? N.slice() : N,
        dNdx,
        x: 0,
        y: 0,
        z: 0,
        dV: 0,
      }));
      let cell = 0;
      const moved = (bare = false): Point[] => {
        // Moving the element itself names a cell that is folded.
        if (!(values.moveTo(discretization.gather(block, cell), !isGlobal) > 0)) discretization.elementAt(block, cell);
        const shapes = bare ? undefined : this.global.shapesOf(block, cell);
        for (let q = 0; q < points.length; q++) {
          const [from, to] = [values.points[q], points[q]];
          to.x = from.x;
          to.y = from.y;
          to.z = from.z;
          to.dV = discretization.elements[block].volume(from);
          shapes?.evaluate(to.x, to.y, to.N, to.dNdx);
        }
        return points;
      };
      for (const cells = cellCount(own); cell < cells; cell++)
        visit({ block, cell, nodes: cellNodes(mesh, block, cell) }, moved);
    }
    for (const [cell, line] of this.lines.entries())
      visit({ block: LINES, cell, nodes: line.nodes }, () =>
        stationsOver(Math.max(6, line.nodes.length + 2)).map(({ t, weight }) =>
          this.onLine(line, 2 * t - 1, 2 * weight),
        ),
      );
  }

  /** A cell's own shape functions at the place ξ. */
  shapesAt(block: number, cell: number, xi: number[]): Float64Array {
    const N = shapeValues(this.mesh.blocks[block].interpolation, xi);
    if (!this.global.has(block)) return N;
    const X = this.discretization.gather(block, cell);
    const at = vectorOf(2, (k) => N.reduce((sum, part, a) => sum + part * X[2 * a + k], 0));
    return this.global.valuesAt(block, cell, at) ?? N;
  }

  /** The place ξ on a line, which follows its curve exactly. */
  onLine({ cell: { range }, span, nodes }: ScalarLine, xi: number, weight = 1): Point & { along: Vec; area: number } {
    const { dimension } = this.mesh;
    const [N, dN] = [new Float64Array(nodes.length), new Float64Array(nodes.length)];
    lineInterpolation(nodes.length).evaluate([xi], N, dN);
    const t = range[0] + ((1 + xi) / 2) * (range[1] - range[0]);
    const tangent = scale(tangentAt(span.curve, t), (range[1] - range[0]) / 2);
    const [J, along] = [norm(tangent), unit(vectorOf(dimension, (k) => tangent[k] ?? 0))];
    const dNdx = Float64Array.from([...dN].flatMap((slope) => along.map((part) => (slope * part) / J)));
    const [[x, y, z = 0], area] = [pointAt(span.curve, t), this.physical ? span.sectionAt(t).area : 1];
    return { N, dNdx, x, y, z, dV: weight * J * area, along, area };
  }
}

export function blendOf({ N }: Pick<Point, "N">, nodes: ArrayLike<number>, u: Float64Array): number {
  let sum = 0;
  for (let a = 0; a < N.length; a++) sum += N[a] * u[nodes[a]];
  return sum;
}

/** Its z is 0 in the plane. */
export function gradientOf({ dNdx }: Pick<Point, "dNdx">, nodes: ArrayLike<number>, u: Float64Array): number[] {
  const [gradient, dimension] = [[0, 0, 0], dNdx.length / nodes.length];
  for (let a = 0; a < nodes.length; a++)
    for (let k = 0; k < dimension; k++) gradient[k] += dNdx[a * dimension + k] * u[nodes[a]];
  return gradient;
}
