import type { Cell } from "./cell.ts";

export const line: Cell = {
  name: "line",
  dimension: 1,
  corners: [[-1], [1]],
  sides: [[0], [1]],
  center: [0],
  outside: (xi) => Math.abs(xi[0]) - 1,
};
