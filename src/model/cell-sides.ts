import type { Shape } from "./catalogue/entries.ts";

/**
 * The corners of each side of a cell, from 0, in the order in which a set's `sides` number them. Walked in this order, an
 * edge has its cell on the left, and a face is anticlockwise from outside. The faces' numbers are Abaqus's and CalculiX's.
 */
export const CELL_SIDES: Record<Shape, number[][]> = {
  triangle: [
    [0, 1],
    [1, 2],
    [2, 0],
  ],
  quadrilateral: [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 0],
  ],
  tetrahedron: [
    [0, 2, 1],
    [0, 1, 3],
    [1, 2, 3],
    [2, 0, 3],
  ],
  wedge: [
    [0, 2, 1],
    [3, 4, 5],
    [0, 1, 4, 3],
    [1, 2, 5, 4],
    [2, 0, 3, 5],
  ],
  hexahedron: [
    [0, 3, 2, 1],
    [4, 5, 6, 7],
    [0, 1, 5, 4],
    [1, 2, 6, 5],
    [2, 3, 7, 6],
    [3, 0, 4, 7],
  ],
};
