import type { Domain, Piece, Point } from "../domain.ts";
import type { Coefficient, Equation } from "../equation.ts";
import type { Breadth } from "./quadrilateral.ts";

/** Adds a cell's K and M. Returns false, and adds nothing, if a coefficient varies within it: that has no closed form. */
export function addClosedForms(
  { global, discretization }: Domain,
  piece: Piece,
  points: Point[],
  equation: Equation,
  K: Float64Array,
  M: Float64Array,
): boolean {
  const constant = (coefficient?: Coefficient): number | undefined => {
    const first = coefficient?.(piece, points[0]) ?? 0;
    return !coefficient || points.every((point) => coefficient(piece, point) === first) ? first : undefined;
  };
  const [k, q, c] = [equation.k, equation.q, equation.c].map(constant);
  const shapes = global.shapesOf(piece.block, piece.cell);
  if (!shapes || k === undefined || q === undefined || c === undefined) return false;
  const { kinematics, section } = discretization.elements[piece.block];
  const [atZero, atOne] = [0, 1].map((x) => kinematics.breadth(x, section.thickness));
  const breadth: Breadth = [atZero, atOne - atZero];
  shapes.addMatrix(K, k, q, breadth);
  if (c !== 0) shapes.addMatrix(M, 0, c, breadth);
  return true;
}
