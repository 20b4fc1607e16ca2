import type { Rule } from "./rule.ts";

/** The points whose volume coordinates are the orderings of (a, a, a, 1 - 3a). */
const nearCorners = (a: number): number[][] => [0, 1, 2, 3].map((i) => [1, 2, 3].map((k) => (k === i ? 1 - 3 * a : a)));

/** The same for (a, a, 1/2 - a, 1/2 - a). */
const nearEdges = (a: number): number[][] =>
  [a, 1 / 2 - a].flatMap((odd) => [0, 1, 2].map((i) => [0, 1, 2].map((k) => (k === i ? odd : 1 / 2 - odd))));

function rule(degree: number, orbits: [points: number[][], weight: number][]): Rule {
  const powers = [0, 1, 2];
  return {
    points: orbits.flatMap(([points]) => points),
    weights: orbits.flatMap(([points, weight]) => points.map(() => weight)),
    fit: powers
      .flatMap((p) => powers.flatMap((q) => powers.map((r) => [p, q, r])))
      .filter(([p, q, r]) => p + q + r <= degree),
  };
}

/** By their number of points. They are exact to degree 1, 2 (Hammer, Marlowe and Stroud 1956) and 5 (Walkington 2000). */
export const TETRAHEDRON_RULES: ReadonlyMap<number, Rule> = new Map([
  [1, rule(0, [[[[1 / 4, 1 / 4, 1 / 4]], 1 / 6]])],
  [4, rule(1, [[nearCorners((5 - Math.sqrt(5)) / 20), 1 / 24]])],
  [
    14,
    rule(2, [
      [nearCorners(0.3108859192633006), 0.018781320953002643],
      [nearCorners(0.09273525031089122), 0.012248840519393659],
      [nearEdges(0.04550370412564965), 0.007091003462846911],
    ]),
  ],
]);
