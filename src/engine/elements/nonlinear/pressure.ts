// A pressure that stays square to its surface, and acts on the area that the surface has now.
import { crossInSpace, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import type { Response } from "./response.ts";

export interface PressurePoint {
  N: Float64Array;
  /** ∂N[a]/∂ξ[m], at [a * (dimension - 1) + m]. */
  dN: Float64Array;
  /** The pressure, times the Gauss weight and any thickness. */
  push: number;
}

const OUT_OF_PLANE: Vec = [0, 0, 1];
const AXES = [0, 1, 2].map((axis) => vectorOf(3, (k) => Number(k === axis)));

/** The load -∫ p N n da on a side whose nodes are now at x, and its derivative, which need not be symmetric. */
export function pressureOn(points: PressurePoint[], x: Float64Array, dimension: number, isRing: boolean): Response {
  const [size, order] = [x.length, dimension - 1];
  const [f, K] = [new Float64Array(size), new Float64Array(size * size)];
  for (const { N, dN, push } of points) {
    const tangent = (m: number): Vec =>
      vectorOf(3, (k) =>
        k < dimension ? N.reduce((sum, _, a) => sum + dN[a * order + m] * (x[a * dimension + k] - x[k]), 0) : 0,
      );
    const [first, second] = [tangent(0), dimension === 3 ? tangent(1) : OUT_OF_PLANE];
    const normal = crossInSpace(first, second);
    const breadth = isRing ? 2 * Math.PI * N.reduce((sum, part, a) => sum + part * x[2 * a], 0) : 1;
    const [byFirst, bySecond] = [
      AXES.map((axis) => crossInSpace(axis, second)),
      AXES.map((axis) => crossInSpace(first, axis)),
    ];
    for (let row = 0; row < size; row++) {
      const [share, i] = [-push * N[Math.floor(row / dimension)], row % dimension];
      f[row] += share * breadth * normal[i];
      for (let column = 0; column < size; column++) {
        const [b, k] = [Math.floor(column / dimension), column % dimension];
        const turning = dN[b * order] * byFirst[k][i] + (dimension === 3 ? dN[b * order + 1] * bySecond[k][i] : 0);
        K[row * size + column] +=
          share * (breadth * turning + (isRing && k === 0 ? 2 * Math.PI * N[b] * normal[i] : 0));
      }
    }
  }
  return { f, K };
}
