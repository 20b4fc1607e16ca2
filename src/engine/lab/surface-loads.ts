import { distance, type Vec } from "../../model/geometry/vector.ts";
import type { Element } from "../elements/element.ts";
import { onSide } from "../elements/interpolations/interpolation.ts";
import { gaussLine } from "../elements/quadrature/gauss.ts";
import { cleaned, range, rowsOf } from "./arrays.ts";
import { spreadOver } from "./cell-loads.ts";
import type { LoadCase } from "./report.ts";

/** A side is at most quadratic, so central differences of any step are exact. */
const STEP = 0.5;

/** The consistent nodal forces and moments of a few unit loads, all downward. */
export function surfaceLoads(element: Element, place: (xi: number[]) => Vec): LoadCase[] {
  const { dofs, size, values } = element;
  const { cell, nodes } = values.interpolation;
  const loadCase = (
    key: string,
    name: string,
    caption: string,
    arrows: [xi: number[], size: number][],
    load: Float64Array,
  ): LoadCase => {
    const f = load.slice();
    element.condense(f);
    const rows = cleaned(rowsOf(f.subarray(0, size), dofs.length));
    const columns = dofs.map((dof) => (dof === "twist" ? dof : (dof[0] === "u" ? "f" : "m") + dof[1]));
    return {
      key,
      name,
      caption,
      applied: arrows.map(([xi, length]) => ({ at: place(xi), force: [0, 0, -length] })),
      forces: rows.map((row) => [0, 0, row[dofs.indexOf("uz")]]),
      table: {
        name: "f",
        caption: "Consistent nodal loads",
        rows: rows.map((_, a) => `node ${a + 1}`),
        columns,
        values: rows,
      },
    };
  };
  const pressure = (key: string, name: string, caption: string, p: (x: number) => number): LoadCase =>
    loadCase(
      key,
      name,
      caption,
      spreadOver(cell).map((xi) => [xi, p(place(xi)[0])]),
      element.bodyLoad([() => 0, () => 0, (x) => -p(x)]),
    );
  const xs = nodes.map((xi) => place(xi)[0]);
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const along = (s: number): number[] => onSide(cell, 0, [s]);
  const [onEdge, { points, weights }] = [new Float64Array(element.total), gaussLine(6)];
  for (const [q, [s]] of points.entries()) {
    const ds = (weights[q] * distance(place(along(s + STEP)), place(along(s - STEP)))) / (2 * STEP);
    element.pointLoad(along(s), [0, 0, -ds], onEdge);
  }
  return [
    pressure("pressure", "Pressure", "A pressure of 1 on the top: f = ∫ Nᵀ p dA.", () => 1),
    pressure(
      "ramp",
      "Rising pressure",
      "A pressure that rises from 0 to 1 along x: f = ∫ Nᵀ p dA.",
      (x) => (x - left) / (right - left),
    ),
    loadCase(
      "line",
      "Line load",
      "A force of 1 for each length of one side: f = ∫ Nᵀ q ds.",
      range(13).map((k) => [along(k / 6 - 1), 1]),
      onEdge,
    ),
    loadCase(
      "point",
      "Point force",
      "A force of 1 at the centre: f = Nᵀ F.",
      [[cell.center, 1]],
      element.pointLoad(cell.center, [0, 0, -1]),
    ),
  ];
}
