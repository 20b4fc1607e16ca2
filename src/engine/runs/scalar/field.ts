// A scalar field as a Solution: nothing moves, its flux stands where the stresses do, and its gradient where the strains do.
import { FIELDS, type FieldName } from "../../../model/fields.ts";
import { distance, dot, unit, type Vec } from "../../../model/geometry/vector.ts";
import { formatPercent, formatPoint } from "../../../model/numbers.ts";
import { quote } from "../../../model/spelling.ts";
import { Constraints } from "../../analysis/constraints.ts";
import { Discretization } from "../../analysis/discretization.ts";
import { Loading } from "../../analysis/loads/loading.ts";
import type { Stopwatch } from "../../analysis/progress.ts";
import { cellNodes, outlineOf, positionOf } from "../../analysis/selection.ts";
import { nodeNormals, SMOOTH } from "../../analysis/side-points.ts";
import { Solution, type TrueErrors } from "../../analysis/solution.ts";
import type { Diagnosis } from "../../checks/diagnosis.ts";
import { checkDistortion } from "../../checks/distortion.ts";
import { blendOf, type Domain, gradientOf, type Piece, type Point } from "./domain.ts";
import type { Coefficient } from "./equation.ts";
import { checkGlobalCells } from "./global/findings.ts";
import { LineField } from "./line-field.ts";
import { conductor } from "./sections.ts";

export interface Medium {
  k: Coefficient;
  /** The flux is this times k times the gradient. */
  sign: number;
  /** Fluxes are averaged between parts of one name. */
  nameOf(piece: Piece): string;
  /** What is added to the gradient. */
  offset?(point: Pick<Point, "x" | "y">, piece: Piece): Vec;
  unknowns: number;
}

/** A line of another order than its member's does not use the mesh's middle node, which takes the value there. */
function atAllNodes(domain: Domain, u: Float64Array): Float64Array {
  const values = u.slice();
  for (const line of domain.lines)
    for (const node of line.cell.nodes.slice(2)) values[node] = blendOf(domain.onLine(line, 0), line.nodes, u);
  return values;
}

/** A way to the Solution of any values at the domain's nodes. */
export function solutionsOn(
  domain: Domain,
  { k, sign, nameOf, offset, unknowns }: Medium,
  watch: Stopwatch,
): (u: Float64Array, trueErrors?: TrueErrors) => Solution {
  const { mesh } = domain;
  const sections = domain.discretization.elements.map(({ section }, block) => {
    const piece = { block, cell: 0, nodes: cellNodes(mesh, block, 0) };
    const [point] = domain.discretization.elementAt(block, 0).values.points;
    return { ...section, material: conductor(nameOf(piece), k(piece, point)) };
  });
  const problem = { ...domain.problem, supports: [], loads: [], springs: [], constraints: [] };
  const discretization = new Discretization(mesh, { ...problem, sections });
  const [constraints, loading] = [new Constraints(discretization, []), new Loading(problem, discretization)];
  const still = new Float64Array(discretization.dofCount);
  return (u, trueErrors) =>
    watch.time(
      "recover",
      () =>
        new Solution(problem, discretization, constraints, loading, still, watch.timings, {
          internal: still,
          scalar: {
            values: atAllNodes(domain, u),
            unknowns,
            trueErrors,
            lines: new LineField(domain, u, k, sign),
            valueIn: (block, cell, xi) =>
              blendOf({ N: domain.shapesAt(block, cell, xi) }, cellNodes(mesh, block, cell), u),
          },
          restate({ values, stresses, strains }, block, cell) {
            const piece = { block, cell, nodes: cellNodes(mesh, block, cell) };
            const shapes = domain.global.shapesOf(block, cell);
            const own = shapes && { N: new Float64Array(shapes.size), dNdx: new Float64Array(2 * shapes.size) };
            for (const [q, point] of values.points.entries()) {
              if (own) shapes.evaluate(point.x, point.y, own.N, own.dNdx);
              const [gradient, added, factor] = [
                gradientOf(own ?? point, piece.nodes, u),
                offset?.(point, piece),
                sign * k(piece, point),
              ];
              for (let m = 0; m < 3; m++) {
                strains[q][m] = gradient[m] + (added?.[m] ?? 0);
                stresses[q][m] = factor * strains[q][m];
              }
            }
          },
        }),
    );
}

/** At a corner that turns inwards the gradient has no limit, so a peak there says more of the mesh than of the part. */
function checkCorners(solution: Solution, field: FieldName): Diagnosis[] {
  const { mesh, problem } = solution;
  const { min, max } = (mesh.dimension === 2 && solution.extremes(field)) || {};
  if (!min || !max || max.value - min.value <= 10 * solution.floor(field)) return [];
  const peak = max.value >= -min.value ? max : min;
  const sides = outlineOf(mesh).filter(({ inside }) => !inside);
  const leaving = new Map(sides.map((side) => [side.nodes[0], side]));
  for (const side of sides) {
    const [next, at] = [leaving.get(side.nodes[1]), positionOf(mesh, side.nodes[1])];
    if (!next || distance(at, peak.at) > 1.5 * distance(at, positionOf(mesh, side.nodes[0]))) continue;
    const [before, after] = [unit(nodeNormals(mesh, side)[1]), unit(nodeNormals(mesh, next)[0])];
    const isDrawn = [...problem.drawing.points.values()].some(
      (point) => distance(point, at) <= problem.drawing.tolerance,
    );
    if (!isDrawn || dot(before, after) > SMOOTH || before[0] * after[1] > before[1] * after[0]) continue;
    const message = `The peak is at the sharp inner corner ${formatPoint(at)}, where it grows without limit as the mesh is refined. Round the corner, or read the field away from it.`;
    return [{ code: "singularity", severity: "warning", message, at }];
  }
  return [];
}

/** `shown` is the field whose peak is being read. */
export function checkField(domain: Domain, solution: Solution, shown: FieldName): Diagnosis[] {
  const { problem, probes } = solution;
  const outside = problem.probes
    .filter(({ name }) => probes[name] === null)
    .map(({ name, at, field }): Diagnosis => {
      const message = `Probe ${quote(name)} has no value: at ${formatPoint(at)} there is nothing that has ${field}.`;
      return { code: "probe-outside", severity: "warning", at, message };
    });
  return [
    ...checkGlobalCells(domain.global),
    ...(FIELDS[shown].isSlope ? checkCorners(solution, shown) : []),
    ...checkDistortion(solution),
    ...outside,
  ];
}

/** J is an energy, so its error is the square of the error in the energy norm. */
export function checkStiffness({ errorEstimate }: Solution): Diagnosis[] {
  const evidence = errorEstimate ** 2;
  const message = `The mesh is too coarse: J may be too high by about ${formatPercent(evidence)}, or more. Use smaller elements, or quadratic ones.`;
  return evidence > 0.02 ? [{ code: "not-converged", severity: "warning", message, evidence }] : [];
}
