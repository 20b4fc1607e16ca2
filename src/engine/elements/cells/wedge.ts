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
  sides: [
    [0, 2, 1],
    [3, 4, 5],
    [0, 1, 4, 3],
    [1, 2, 5, 4],
    [2, 0, 3, 5],
  ],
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
