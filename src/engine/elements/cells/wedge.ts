import { CELL_SIDES } from "../../../model/cell-sides.ts";
import type { Cell } from "./cell.ts";

/** Corners, edges and faces are numbered as in Abaqus and CalculiX. */
export const wedge: Cell = {
  name: "wedge",
  dimension: 3,
  corners: [
    [0, 0, -1],
    [1, 0, -1],
    [0, 1, -1],
    [0, 0, 1],
    [1, 0, 1],
    [0, 1, 1],
  ],
  sides: CELL_SIDES.wedge,
  edges: [
    [0, 1],
    [1, 2],
    [2, 0],
    [3, 4],
    [4, 5],
    [5, 3],
    [0, 3],
    [1, 4],
    [2, 5],
  ],
  center: [1 / 3, 1 / 3, 0],
  outside: (xi) => Math.max(-xi[0], -xi[1], xi[0] + xi[1] - 1, Math.abs(xi[2]) - 1),
};
