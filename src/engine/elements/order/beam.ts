import { type LineTheory, row, U } from "../lines/theory.ts";
import { hermitePair, lagrange } from "./polynomials.ts";
import { nodeShares } from "./stations.ts";

/** An Euler-Bernoulli beam with a deflection and a slope at each of its nodes. It stretches as a bar on those nodes does. */
export function hermiteBeam(nodes: number): LineTheory {
  const shares = nodeShares(nodes);
  return (t, length) => {
    const [along, across] = [
      shares.map((_, a) => lagrange(shares, a, t)),
      shares.map((_, a) => hermitePair(shares, a, t)),
    ];
    const [u, stretch] = [0, 1].map((k) =>
      row(
        U,
        along.map((shape) => shape[k] / length ** k),
      ),
    );
    const [w, theta, curvature] = [0, 1, 2].map((k) =>
      across.flatMap(([ofValue, ofSlope]) => [0, ofValue[k] / length ** k, ofSlope[k] / length ** (k - 1)]),
    );
    return { u, w, theta, stretch, curvature };
  };
}
