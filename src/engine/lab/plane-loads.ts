import { norm, scale, subtract, type Vec } from "../../model/geometry/vector.ts";
import type { Element } from "../elements/element.ts";
import { onSide } from "../elements/interpolations/interpolation.ts";
import { gaussLine } from "../elements/quadrature/gauss.ts";
import { range } from "./arrays.ts";
import { loadCaseOf, spreadOver, withVolumeLoads } from "./cell-loads.ts";
import type { LoadCase } from "./report.ts";

const STEP = 1e-5;

/** The consistent nodal loads of a few unit loads. */
export function planeLoads(element: Element, place: (xi: number[]) => Vec): LoadCase[] {
  const { cell } = element.values.interpolation;
  const side = cell.name === "triangle" ? 1 : 2;
  const placeOnSide = (s: number): Vec => place(onSide(cell, side, [s]));
  /** As long as ds/dξ. */
  const inward = (s: number): Vec => {
    const [tx, ty] = scale(subtract(placeOnSide(s + STEP), placeOnSide(s - STEP)), 1 / (2 * STEP));
    return [-ty, tx];
  };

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
    return loadCaseOf(element, { key, name, caption, applied }, f);
  }

  return withVolumeLoads(element, place, spreadOver(cell), [
    pressure("pressure", "Pressure", "A pressure of 1 on one side: f = ∫ Nᵀ t dA.", () => 1),
    pressure(
      "ramp",
      "Rising pressure",
      "A pressure that rises from 0 to 1 along one side: f = ∫ Nᵀ t dA.",
      (s) => (1 + s) / 2,
    ),
  ]);
}
