import { crossInSpace, scale, subtract, unit, type Vec } from "../../model/geometry/vector.ts";
import type { Element } from "../elements/element.ts";
import { onSide, sideNodes } from "../elements/interpolations/interpolation.ts";
import { fineRule, sideInterpolation } from "../elements/parts.ts";
import { gaussCube } from "../elements/quadrature/gauss.ts";
import { loadCaseOf, spreadOver, withVolumeLoads } from "./cell-loads.ts";
import type { LoadCase } from "./report.ts";

/** A face is at most quadratic along each axis, so central differences of any step are exact. */
const STEP = 0.5;
/** The face that is loaded: one that is seen from the first view. */
const LOADED: Record<string, number> = { hexahedron: 4, wedge: 3, tetrahedron: 2 };

/** The consistent nodal loads of a few unit loads. */
export function solidLoads(element: Element, place: (xi: number[]) => Vec): LoadCase[] {
  const { interpolation } = element.values;
  const { cell } = interpolation;
  const side = LOADED[cell.name];
  const face = sideInterpolation(3, sideNodes(interpolation, side).length);
  const placeOnFace = (s: number[]): Vec => place(onSide(cell, side, s));
  /** As long as dA / dξ dη. */
  const inward = (s: number[]): Vec => {
    const [first, second] = s.map((part, k) =>
      subtract(placeOnFace(s.with(k, part + STEP)), placeOnFace(s.with(k, part - STEP))),
    );
    return scale(crossInSpace(second, first), 1 / (2 * STEP) ** 2);
  };

  function pressure(key: string, name: string, caption: string, p: (s: number[]) => number): LoadCase {
    const f = new Float64Array(element.total);
    const { points, weights } = fineRule(face);
    for (const [q, s] of points.entries())
      element.pointLoad(onSide(cell, side, s), scale(inward(s), p(s) * weights[q]), f);
    const applied = spreadOver(face.cell).map((s) => ({ at: placeOnFace(s), force: scale(unit(inward(s)), p(s)) }));
    return loadCaseOf(element, { key, name, caption, applied }, f);
  }

  const inside = gaussCube(3)
    .points.map((xi) => xi.map((part, k) => (cell.corners[0][k] === 0 ? (1 + part) / 2.4 : part)))
    .filter((xi) => cell.outside(xi) < 0);
  return withVolumeLoads(element, place, inside, [
    pressure("pressure", "Pressure", "A pressure of 1 on one face: f = ∫ Nᵀ t dA.", () => 1),
    pressure("ramp", "Rising pressure", "A pressure that rises from 0 to 1 across one face: f = ∫ Nᵀ t dA.", ([s]) =>
      face.cell.name === "triangle" ? s : (1 + s) / 2,
    ),
  ]);
}
