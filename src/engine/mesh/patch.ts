import type { Border } from "./outline.ts";

/** A side of a cell that lies on a border. */
export interface BorderSide {
  border: Border;
  /** Which of the border's sides it is, counted from the curve's start. */
  index: number;
  cell: number;
  side: number;
}

/** The cells of one region, on the numbers of the node table. */
export interface Patch {
  connectivity: Int32Array;
  borderSides: BorderSide[];
}

/** A place that could not be meshed, and that smaller cells may cure. */
export interface Obstacle {
  border: Border;
  /** Which of the border's sides is at fault. */
  index: number;
}
