import { CELL_SIDES } from "../../../model/cell-sides.ts";
import type { Cell } from "./cell.ts";

/** Corners, edges and faces are numbered as in Abaqus and CalculiX. */
export const tetrahedron: Cell = {
  name: "tetrahedron",
  dimension: 3,
  corners: [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  sides: CELL_SIDES.tetrahedron,
  edges: [
    [0, 1],
    [1, 2],
    [2, 0],
    [0, 3],
    [1, 3],
    [2, 3],
  ],
  center: [1 / 4, 1 / 4, 1 / 4],
  outside: (xi) => Math.max(-xi[0], -xi[1], -xi[2], xi[0] + xi[1] + xi[2] - 1),
};
