import { norm, scale, subtract, type Vec } from "../../model/geometry/vector.ts";
import type { Element } from "../elements/element.ts";
import { onSide } from "../elements/interpolations/interpolation.ts";
import { gaussLine } from "../elements/quadrature/gauss.ts";
import { cleaned, range, rowsOf } from "./arrays.ts";
import type { LoadCase } from "./report.ts";

const STEP = 1e-5;

/** The consistent nodal loads of a few unit loads. */
export function planeLoads(element: Element, place: (xi: number[]) => Vec): LoadCase[] {
  const { cell, nodes } = element.values.interpolation;
  const side = cell.name === "triangle" ? 1 : 2;
  const placeOnSide = (s: number): Vec => place(onSide(cell, side, [s]));
  /** As long as ds/dξ. */
  const inward = (s: number): Vec => {
    const [tx, ty] = scale(subtract(placeOnSide(s + STEP), placeOnSide(s - STEP)), 1 / (2 * STEP));
    return [-ty, tx];
  };

  function loadCase(
    key: string,
    name: string,
    caption: string,
    applied: LoadCase["applied"],
    load: Float64Array,
  ): LoadCase {
    const f = load.slice();
    element.condense(f);
    const width = element.dofs.length;
    const values = cleaned(rowsOf(f.subarray(0, element.size), width));
    const [rows, columns] = [nodes.map((_, a) => `node ${a + 1}`), ["fx", "fy", "m"].slice(0, width)];
    const table = { name: "f", caption: "Consistent nodal loads", rows, columns, values };
    return { key, name, caption, applied, forces: values.map(([fx, fy]) => [fx, fy]), table };
  }

  function pressure(key: string, name: string, caption: string, p: (s: number) => number): LoadCase {
    const f = new Float64Array(element.total);
    const { points, weights } = gaussLine(6);
    for (const [q, [s]] of points.entries()) {
      const breadth = element.kinematics.breadth(placeOnSide(s)[0], element.section.thickness);
      element.pointLoad(onSide(cell, side, [s]), scale(inward(s), p(s) * weights[q] * breadth), f);
    }
    const applied = range(13)
      .map((k) => k / 6 - 1)
      .map((s) => ({ at: placeOnSide(s), force: scale(inward(s), p(s) / (norm(inward(s)) || 1)) }));
    return loadCase(key, name, caption, applied, f);
  }

  const down = (xi: number[]): LoadCase["applied"][number] => ({ at: place(xi), force: [0, -1] });
  const spread = range(36)
    .map((k) => [k % 6, Math.floor(k / 6)].map((i) => (cell.name === "triangle" ? (i + 0.4) / 6 : (i - 2.5) / 3)))
    .filter((xi) => cell.outside(xi) < 0);
  return [
    loadCase(
      "body",
      "Weight",
      "A force of 1 for each volume, downward: f = ∫ Nᵀ b dV.",
      spread.map(down),
      element.bodyLoad([() => 0, () => -1]),
    ),
    pressure("pressure", "Pressure", "A pressure of 1 on one side: f = ∫ Nᵀ t dA.", () => 1),
    pressure(
      "ramp",
      "Rising pressure",
      "A pressure that rises from 0 to 1 along one side: f = ∫ Nᵀ t dA.",
      (s) => (1 + s) / 2,
    ),
    loadCase(
      "point",
      "Point force",
      "A force of 1 at the centre: f = Nᵀ F.",
      [down(cell.center)],
      element.pointLoad(cell.center, [0, -1]),
    ),
  ];
}
