import { CELL_SIDES } from "../../../model/cell-sides.ts";
import type { Cell } from "./cell.ts";

/** Corners, edges and faces are numbered as in Abaqus and CalculiX. */
export const hexahedron: Cell = {
  name: "hexahedron",
  dimension: 3,
  corners: [
    [-1, -1, -1],
    [1, -1, -1],
    [1, 1, -1],
    [-1, 1, -1],
    [-1, -1, 1],
    [1, -1, 1],
    [1, 1, 1],
    [-1, 1, 1],
  ],
  sides: CELL_SIDES.hexahedron,
  edges: [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 0],
    [4, 5],
    [5, 6],
    [6, 7],
    [7, 4],
    [0, 4],
    [1, 5],
    [2, 6],
    [3, 7],
  ],
  center: [0, 0, 0],
  outside: (xi) => Math.max(Math.abs(xi[0]), Math.abs(xi[1]), Math.abs(xi[2])) - 1,
};
