// What the unit loads of plane and solid elements share.
import { type Vec, vectorOf } from "../../model/geometry/vector.ts";
import type { Cell } from "../elements/cells/cell.ts";
import type { Element } from "../elements/element.ts";
import { cleaned, range, rowsOf } from "./arrays.ts";
import type { LoadCase } from "./report.ts";

/** Places all over a triangle or a square, for arrows. */
export const spreadOver = (cell: Cell): number[][] =>
  range(36)
    .map((k) => [k % 6, Math.floor(k / 6)].map((i) => (cell.name === "triangle" ? (i + 0.4) / 6 : (i - 2.5) / 3)))
    .filter((xi) => cell.outside(xi) < 0);

export function loadCaseOf(element: Element, about: Omit<LoadCase, "forces" | "table">, load: Float64Array): LoadCase {
  const { dofs, size, dimension } = element;
  const f = load.slice();
  element.condense(f);
  const values = cleaned(rowsOf(f.subarray(0, size), dofs.length));
  const rows = values.map((_, a) => `node ${a + 1}`);
  const columns = dofs.map((name) => (name === "rz" ? "m" : `f${name[1]}`));
  return {
    ...about,
    forces: values.map((parts) => vectorOf(dimension, (k) => parts[k])),
    table: { name: "f", caption: "Consistent nodal loads", rows, columns, values },
  };
}

/** The element's weight, some loads on its surface, and a force at its centre. */
export function withVolumeLoads(
  element: Element,
  place: (xi: number[]) => Vec,
  inside: number[][],
  onSurface: LoadCase[],
): LoadCase[] {
  const { center } = element.values.interpolation.cell;
  const force = vectorOf(element.dimension, (k) => (k === 1 ? -1 : 0));
  const downward = (key: string, name: string, caption: string, at: number[][], f: Float64Array): LoadCase =>
    loadCaseOf(element, { key, name, caption, applied: at.map((xi) => ({ at: place(xi), force })) }, f);
  const weight = element.bodyLoad(force.map((part) => () => part));
  return [
    downward("body", "Weight", "A force of 1 for each volume, downward: f = ∫ Nᵀ b dV.", inside, weight),
    ...onSurface,
    downward(
      "point",
      "Point force",
      "A force of 1 at the centre: f = Nᵀ F.",
      [center],
      element.pointLoad(center, force),
    ),
  ];
}
