import type { Shape } from "../../../model/catalogue/entries.ts";

/** A reference shape, in its natural coordinates ξ. */
export interface Cell {
  name: "line" | Shape;
  dimension: number;
  /** Anticlockwise; in a solid those of the base, seen from inside, and then those above them. */
  corners: number[][];
  /** The corners of each side. Walked in this order, a side has the cell on its left; a face is anticlockwise from outside. */
  sides: number[][];
  /** Of a solid: the corners of each edge, in the order of the nodes on them. */
  edges?: number[][];
  center: number[];
  /** It is cut along its diagonals, and each quarter is integrated on its own. */
  quartered?: boolean;
  /** How far ξ lies outside the cell, in natural coordinates; zero or less inside. */
  outside(xi: ArrayLike<number>): number;
}
