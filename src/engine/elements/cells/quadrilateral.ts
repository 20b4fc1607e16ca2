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
  sides: [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 0],
  ],
  center: [0, 0],
  outside: (xi) => Math.max(Math.abs(xi[0]), Math.abs(xi[1])) - 1,
};
