import { line3 } from "../interpolations/line3.ts";
import { type LineTheory, THETA, U, W } from "./theory.ts";
import { timoshenko } from "./timoshenko.ts";

const quadratic = timoshenko(line3);
const MIDDLE = 6;

/**
 * The quadratic Timoshenko beam with no shear at its two Gauss points. Those two conditions fix w and θ of the middle
 * node, and what is left has the Euler-Bernoulli beam's stiffness.
 */
export const discreteKirchhoff: LineTheory = (t, length) => {
  const [a, b] = [-1, 1].map((side) => quadratic((1 + side / Math.sqrt(3)) / 2, length).shear ?? []);
  const determinant = a[MIDDLE + W] * b[MIDDLE + THETA] - a[MIDDLE + THETA] * b[MIDDLE + W];
  const middleW = (j: number): number => (b[j] * a[MIDDLE + THETA] - a[j] * b[MIDDLE + THETA]) / determinant;
  const middleTheta = (j: number): number => (a[j] * b[MIDDLE + W] - b[j] * a[MIDDLE + W]) / determinant;
  const atEnds = (factors: number[] = []): number[] =>
    factors
      .slice(0, MIDDLE)
      .map(
        (own, j) =>
          own +
          (j % 3 === U ? factors[MIDDLE + U] / 2 : 0) +
          factors[MIDDLE + W] * middleW(j) +
          factors[MIDDLE + THETA] * middleTheta(j),
      );
  const { u, w, theta, stretch, curvature } = quadratic(t, length);
  return { u: atEnds(u), w: atEnds(w), theta: atEnds(theta), stretch: atEnds(stretch), curvature: atEnds(curvature) };
};
