import type { Piece, Point } from "./domain.ts";
import type { Site } from "./sites.ts";

export type Coefficient = (piece: Piece, point: Pick<Point, "x" | "y" | "z">) => number;

export interface Equation {
  k: Coefficient;
  q?: Coefficient;
  c?: Coefficient;
  /** With h in their weights. */
  films: Site[];
}
