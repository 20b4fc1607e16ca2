import type { Rule } from "./rule.ts";

/** The Legendre polynomial P_n and its slope, by Bonnet's recurrence. */
export function legendre(n: number, x: number): [value: number, slope: number] {
  let [previous, value] = [1, x];
  for (let k = 2; k <= n; k++) [previous, value] = [value, ((2 * k - 1) * x * value - (k - 1) * previous) / k];
  return [value, (n * (x * value - previous)) / (x * x - 1)];
}

/** Gauss-Legendre on [-1, 1]: exact to degree 2n - 1. The points are the roots of P_n, found by Newton's method. */
export function gaussLine(n: number): Rule {
  const roots = Array.from({ length: n }, (_, i) => {
    let x = 2 * i + 1 === n ? 0 : -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    for (let step = 0; step < 8; step++) {
      const [value, slope] = legendre(n, x);
      x -= value / slope;
    }
    return x;
  });
  return {
    points: roots.map((x) => [x]),
    weights: roots.map((x) => 2 / ((1 - x * x) * legendre(n, x)[1] ** 2)),
    fit: roots.map((_, power) => [power]),
  };
}

/** A rule on a shape that is drawn out along one more axis, with n points along that. The first axes vary fastest. */
export function timesLine(base: Rule, n: number): Rule {
  const { points, weights, fit } = gaussLine(n);
  return {
    points: points.flatMap((outer) => base.points.map((inner) => [...inner, ...outer])),
    weights: weights.flatMap((outer) => base.weights.map((inner) => inner * outer)),
    fit: fit.flatMap((outer) => base.fit.map((inner) => [...inner, ...outer])),
  };
}

export const gaussSquare = (n: number): Rule => timesLine(gaussLine(n), n);
export const gaussCube = (n: number): Rule => timesLine(gaussSquare(n), n);
