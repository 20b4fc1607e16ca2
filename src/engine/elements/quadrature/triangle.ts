import type { Rule } from "./rule.ts";

/** Points that the triangle's symmetries map to one another: area coordinates (a, a, 1 - 2a), each of one weight. */
type Orbit = [a: number, weight: number];

function symmetricRule(orbits: Orbit[], fitDegree: number): Rule {
  const spread = ([a]: Orbit): number[][] =>
    a === 1 / 3
      ? [[a, a]]
      : [
          [a, a],
          [1 - 2 * a, a],
          [a, 1 - 2 * a],
        ];
  const degrees = Array.from({ length: fitDegree + 1 }, (_, degree) => degree);
  return {
    points: orbits.flatMap(spread),
    // The reference triangle's area is one half.
    weights: orbits.flatMap((orbit) => spread(orbit).map(() => orbit[1] / 2)),
    fit: degrees.flatMap((p) => degrees.filter((q) => p + q <= fitDegree).map((q) => [p, q])),
  };
}

const { sqrt } = Math;
const sixPoint = (sign: number): Orbit => [
  (8 - sqrt(10) + sign * sqrt(38 - 44 * sqrt(0.4))) / 18,
  (620 + sign * sqrt(213125 - 53320 * sqrt(10))) / 3720,
];
const sevenPoint = (sign: number): Orbit => [(6 + sign * sqrt(15)) / 21, (155 + sign * sqrt(15)) / 1200];

/** By number of points: exact to degree 1, 2, 4 and 5 (Hammer, Marlowe and Stroud 1956; Cowper 1973). */
export const TRIANGLE_RULES: ReadonlyMap<number, Rule> = new Map([
  [1, symmetricRule([[1 / 3, 1]], 0)],
  [3, symmetricRule([[1 / 6, 1 / 3]], 1)],
  [6, symmetricRule([sixPoint(-1), sixPoint(1)], 2)],
  [7, symmetricRule([[1 / 3, 9 / 40], sevenPoint(-1), sevenPoint(1)], 2)],
]);
