import { expect, test } from "vitest";
import { CellValues } from "../../../src/engine/elements/cell-values.ts";
import { quadrilateral4 } from "../../../src/engine/elements/interpolations/quadrilateral4.ts";
import { axisymmetric } from "../../../src/engine/elements/kinematics/axisymmetric.ts";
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
