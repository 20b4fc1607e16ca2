import { CELL_SIDES } from "../../../model/cell-sides.ts";
import type { Cell } from "./cell.ts";

export const triangle: Cell = {
  name: "triangle",
  dimension: 2,
  corners: [
    [0, 0],
    [1, 0],
    [0, 1],
  ],
  sides: CELL_SIDES.triangle,
  center: [1 / 3, 1 / 3],
  outside: (xi) => Math.max(-xi[0], -xi[1], xi[0] + xi[1] - 1),
};
