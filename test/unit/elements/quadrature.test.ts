import { expect, test } from "vitest";
import { CellValues } from "../../../src/engine/elements/cell-values.ts";
import { quadrilateral4 } from "../../../src/engine/elements/interpolations/quadrilateral4.ts";
import { axisymmetric } from "../../../src/engine/elements/kinematics/axisymmetric.ts";
import { interpolationOf, ruleOf } from "../../../src/engine/elements/parts.ts";
import { extrapolation } from "../../../src/engine/elements/quadrature/extrapolation.ts";
import { gaussLine, gaussSquare } from "../../../src/engine/elements/quadrature/gauss.ts";
import { TRIANGLE_RULES } from "../../../src/engine/elements/quadrature/triangle.ts";

const integral = ({ points, weights }, f) => points.reduce((sum, xi, q) => sum + weights[q] * f(...xi), 0);
const factorial = (n) => (n <= 1 ? 1 : n * factorial(n - 1));

test.each([1, 2, 3, 4, 5, 8])("%d Gauss points are exact to degree 2n - 1, and not beyond", (n) => {
  const error = (p) => Math.abs(integral(gaussLine(n), (x) => x ** p) - (p % 2 ? 0 : 2 / (p + 1)));
  for (let p = 0; p < 2 * n; p++) expect(error(p)).toBeLessThan(1e-14);
  expect(error(2 * n)).toBeGreaterThan(1e-6);
});

test.each([
  [1, 1],
  [3, 2],
  [6, 4],
  [7, 5],
  [12, 6],
  [13, 7],
])("the triangle rule of %d points is exact to degree %d", (count, degree) => {
  for (let p = 0; p <= degree; p++) {
    for (let q = 0; p + q <= degree; q++) {
      expect(integral(TRIANGLE_RULES.get(count), (r, s) => r ** p * s ** q)).toBeCloseTo(
        (factorial(p) * factorial(q)) / factorial(p + q + 2),
        14,
      );
    }
  }
});

const overLine = (p) => (p % 2 ? 0 : 2 / (p + 1));
const overSimplex = (...powers) =>
  powers.reduce((product, p) => product * factorial(p), 1) / factorial(powers.reduce((sum, p) => sum + p + 1, 0));
/** For each solid: the integral of a monomial, and the degrees of it that a rule's own are compared with. */
const SOLIDS = {
  Tet4: [overSimplex, (p, q, r) => [p + q + r]],
  Wedge6: [(p, q, r) => overSimplex(p, q) * overLine(r), (p, q, r) => [p + q, r]],
  Hex8: [(p, q, r) => overLine(p) * overLine(q) * overLine(r), (p, q, r) => [Math.max(p, q, r)]],
};

test.each([
  ["Tet4", 1, [1]],
  ["Tet4", 4, [2]],
  ["Tet4", 14, [5]],
  ["Wedge6", 1, [1, 1]],
  ["Wedge6", 2, [1, 3]],
  ["Wedge6", 6, [2, 3]],
  ["Wedge6", 9, [2, 5]],
  ["Wedge6", 21, [5, 5]],
  ["Hex8", 1, [1]],
  ["Hex8", 8, [3]],
  ["Hex8", 27, [5]],
  ["Hex8", 64, [7]],
])(
  "on %s, %d points are exact to degree %j and not beyond, and extrapolate what they can fit",
  (element, count, most) => {
    const { cell } = interpolationOf(element);
    const [rule, [exact, degreesOf]] = [ruleOf(cell, count), SOLIDS[element]];
    const monomial =
      ([p, q, n]) =>
      (r, s, t) =>
        r ** p * s ** q * t ** n;
    const error = (powers) => Math.abs(integral(rule, monomial(powers)) - exact(...powers)) / exact(0, 0, 0);
    const all = Array.from({ length: 512 }, (_, k) => [k % 8, (k >> 3) % 8, k >> 6]);
    const within = all.filter((powers) => degreesOf(...powers).every((degree, k) => degree <= most[k]));
    expect(Math.max(...within.map(error))).toBeLessThan(1e-14);
    expect(Math.min(error([most[0] + 1, 0, 0]), error([0, 0, most.at(-1) + 1]))).toBeGreaterThan(1e-6);
    const weights = extrapolation(rule, [[0.9, -0.7, 1]]);
    for (const f of rule.fit.map(monomial)) expect(integral({ ...rule, weights }, f)).toBeCloseTo(f(0.9, -0.7, 1), 9);
  },
);

test("2 x 2 points reach a corner with the textbook weights", () => {
  const weights = extrapolation(gaussSquare(2), [[-1, -1]]);
  for (const [q, expected] of [1.866025, -0.5, -0.5, 0.133975].entries()) expect(weights[q]).toBeCloseTo(expected, 6);
});

test("det J of a trapezoid is 2 - ξ/2", () => {
  const values = new CellValues(quadrilateral4, gaussSquare(2));
  values.moveTo(Float64Array.of(0, 0, 2, 0, 2, 3, 0, 5));
  for (const [q, { detJ }] of values.points.entries()) expect(detJ).toBeCloseTo(2 - values.rule.points[q][0] / 2, 14);
});

test("on the axis the hoop strain is the radial strain", () => {
  const values = new CellValues(quadrilateral4, { points: [[-1, 0]], weights: [1] });
  values.moveTo(Float64Array.of(0, 0, 2, 0, 2, 2, 0, 2));
  const B = new Float64Array(32);
  axisymmetric.strainMatrix(values.points[0], B);
  // ux = 0.5 r is 1 at nodes 2 and 3.
  expect(B[16 + 2] + B[16 + 4]).toBeCloseTo(0.5, 14);
});
