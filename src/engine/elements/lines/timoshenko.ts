import type { Interpolation } from "../interpolations/interpolation.ts";
import { type LineTheory, row, THETA, U, W } from "./theory.ts";

/** u, w and θ each have the line's own shape functions, so sections need not stay square to the axis (Timoshenko 1921). */
export function timoshenko(interpolation: Interpolation): LineTheory {
  const [N, dN] = [0, 1].map(() => new Float64Array(interpolation.nodes.length));
  return (t, length) => {
    interpolation.evaluate([2 * t - 1], N, dN);
    const dNds = [...dN].map((slope) => (2 * slope) / length);
    const theta = row(THETA, N);
    const shear = row(W, dNds).map((slope, j) => slope - theta[j]);
    return { u: row(U, N), w: row(W, N), theta, stretch: row(U, dNds), curvature: row(THETA, dNds), shear };
  };
}
