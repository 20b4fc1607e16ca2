import { hermite } from "../interpolations/hermite.ts";
import { type LineTheory, row, U } from "./theory.ts";

const across = ([w1, theta1, w2, theta2]: number[]): number[] => [0, w1, theta1, 0, w2, theta2];

/** Sections stay square to the axis, so θ = w′, and w is a Hermite cubic. */
export const eulerBernoulli: LineTheory = (t, length) => {
  const { values, slopes, curvatures } = hermite(t, length);
  return {
    u: row(U, [1 - t, t]),
    w: across(values),
    theta: across(slopes),
    stretch: row(U, [-1 / length, 1 / length]),
    curvature: across(curvatures),
  };
};
