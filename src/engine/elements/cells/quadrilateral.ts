import { CELL_SIDES } from "../../../model/cell-sides.ts";
import type { Cell } from "./cell.ts";

export const quadrilateral: Cell = {
  name: "quadrilateral",
  dimension: 2,
  corners: [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ],
  sides: CELL_SIDES.quadrilateral,
  center: [0, 0],
  outside: (xi) => Math.max(Math.abs(xi[0]), Math.abs(xi[1])) - 1,
};
