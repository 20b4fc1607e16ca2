import { triangle } from "../cells/triangle.ts";
import type { Interpolation } from "./interpolation.ts";

/** ∂L[a]/∂ξ[k] of the area coordinates L = (1 - ξ - η, ξ, η), at [2a + k]. */
export const AREA_GRADIENTS = [-1, -1, 1, 0, 0, 1];

export const areaCoordinate = (a: number, xi: ArrayLike<number>): number => (a === 0 ? 1 - xi[0] - xi[1] : xi[a - 1]);

/** The linear triangle: its shape functions are the area coordinates. */
export const triangle3: Interpolation = {
  cell: triangle,
  order: 1,
  nodes: triangle.corners,
  evaluate(xi, N, dN) {
    for (let a = 0; a < 3; a++) N[a] = areaCoordinate(a, xi);
    dN.set(AREA_GRADIENTS);
  },
};
