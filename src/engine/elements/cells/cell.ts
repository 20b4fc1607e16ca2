/** A reference shape, in its natural coordinates ξ. */
export interface Cell {
  name: "line" | "triangle" | "quadrilateral";
  dimension: number;
  /** Anticlockwise. */
  corners: number[][];
  /** The corners of each side. Walked in this order, a side has the cell on its left. */
  sides: number[][];
  center: number[];
  /** It is cut along its diagonals, and each quarter is integrated on its own. */
  quartered?: boolean;
  /** How far ξ lies outside the cell, in natural coordinates; zero or less inside. */
  outside(xi: ArrayLike<number>): number;
}
