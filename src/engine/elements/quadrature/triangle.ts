import type { Rule } from "./rule.ts";

/** Points that the triangle's symmetries map to one another: area coordinates (a, b, 1 - a - b), each of one weight. */
type Orbit = [a: number, weight: number, b?: number];

function symmetricRule(orbits: Orbit[], fitDegree: number): Rule {
  const spread = ([a, , b = a]: Orbit): number[][] => {
    const c = 1 - a - b;
    return a === 1 / 3
      ? [[a, a]]
      : [
          [a, b],
          [c, a],
          [b, c],
          ...(a === b
            ? []
            : [
                [b, a],
                [a, c],
                [c, b],
              ]),
        ];
  };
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

/** By number of points: exact to degree 1, 2, 4, 5, 6 and 7 (Hammer, Marlowe and Stroud 1956; Cowper 1973). */
export const TRIANGLE_RULES: ReadonlyMap<number, Rule> = new Map([
  [1, symmetricRule([[1 / 3, 1]], 0)],
  [3, symmetricRule([[1 / 6, 1 / 3]], 1)],
  [6, symmetricRule([sixPoint(-1), sixPoint(1)], 2)],
  [7, symmetricRule([[1 / 3, 9 / 40], sevenPoint(-1), sevenPoint(1)], 2)],
  [
    12,
    symmetricRule(
      [
        [0.063089014491502, 0.050844906370207],
        [0.24928674517091, 0.116786275726379],
        [0.053145049844817, 0.082851075618374, 0.310352451033784],
      ],
      3,
    ),
  ],
  [
    13,
    symmetricRule(
      [
        [1 / 3, -0.149570044467682],
        [0.26034596607904, 0.175615257433208],
        [0.065130102902216, 0.053347235608838],
        [0.048690315425316, 0.077113760890257, 0.312865496004874],
      ],
      3,
    ),
  ],
]);

/** A triangle's rule on each quarter of the square, between a side and the centre. */
export function onQuarters({ points, weights }: Rule): Rule {
  const turns = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  return {
    points: turns.flatMap(([cos, sin]) =>
      points.map(([r, s]) => [cos * (r + s) - sin * (s - r), sin * (r + s) + cos * (s - r)]),
    ),
    weights: turns.flatMap(() => weights.map((weight) => 2 * weight)),
    fit: [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
  };
}
