// Properties that every element in the catalogue must have.
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { Element } from "../../../src/engine/elements/element.ts";
import { shapeValues, sideNodes } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { interpolationOf, sideInterpolation } from "../../../src/engine/elements/parts.ts";
import { CATALOGUE, ELEMENT_NAMES } from "../../../src/model/catalogue.ts";
import { PHYSICS } from "../../../src/model/physics.ts";

const INSIDE = [
  [0.21, 0.33],
  [0.6, 0.1],
  [0.05, 0.9],
];
const distorted = ([r, s]) => [3 + r + 0.2 * s + 0.1 * r * s, 0.8 * s - 0.1 * r + 0.05 * r * r];

function stiffness(element, physics, place = distorted, material = { E: 1, nu: 0.3 }) {
  const composed = new Element({ name: "part", element, material: { name: "m", ...material }, thickness: 1 }, physics);
  composed.X.set(interpolationOf(element).nodes.flatMap(place));
  composed.move();
  return Matrix.from1DArray(composed.size, composed.size, [...composed.stiffness()]);
}
const eigenvalues = (K) =>
  new EigenvalueDecomposition(K, { assumeSymmetric: true }).realEigenvalues.sort((a, b) => a - b);

describe.each(ELEMENT_NAMES)("%s", (element) => {
  const interpolation = interpolationOf(element);
  const { nodes, cell } = interpolation;

  test("is what the catalogue says", () => {
    expect([cell.name, interpolation.order]).toEqual([CATALOGUE[element].shape, CATALOGUE[element].order]);
  });

  test("has shape functions that are 1 at their own node and 0 at the others", () => {
    for (const [a, xi] of nodes.entries())
      for (const [b, N] of shapeValues(interpolation, xi).entries()) expect(N).toBeCloseTo(Number(a === b), 14);
  });

  test("holds every polynomial of its order", () => {
    for (let p = 0; p <= interpolation.order; p++) {
      for (let q = 0; p + q <= interpolation.order; q++) {
        const monomial = ([r, s]) => r ** p * s ** q;
        for (const xi of INSIDE)
          expect(shapeValues(interpolation, xi).reduce((sum, N, a) => sum + N * monomial(nodes[a]), 0)).toBeCloseTo(
            monomial(xi),
            13,
          );
      }
    }
  });

  test("has derivatives that match finite differences", () => {
    for (const xi of INSIDE) {
      const dN = new Float64Array(2 * nodes.length);
      interpolation.evaluate(xi, new Float64Array(nodes.length), dN);
      for (const k of [0, 1]) {
        const [ahead, behind] = [1e-6, -1e-6].map((step) => shapeValues(interpolation, xi.with(k, xi[k] + step)));
        for (const a of nodes.keys()) expect(dN[2 * a + k]).toBeCloseTo((ahead[a] - behind[a]) / 2e-6, 8);
      }
    }
  });

  test("reduces to a line's shape functions on each side", () => {
    for (const [side, [from, to]] of cell.sides.entries()) {
      const N = shapeValues(
        interpolation,
        [0, 1].map((k) => 0.3 * nodes[from][k] + 0.7 * nodes[to][k]),
      );
      const along = shapeValues(sideInterpolation(interpolation), [0.4]);
      for (const [i, a] of sideNodes(interpolation, side).entries()) expect(N[a]).toBeCloseTo(along[i], 14);
    }
  });

  test.each(PHYSICS)("has only rigid motions for zero-energy modes in %s", (physics) => {
    const values = eigenvalues(stiffness(element, physics));
    expect(values[0]).toBeGreaterThan(-1e-12 * values.at(-1));
    expect(values.filter((value) => value < 1e-11 * values.at(-1))).toHaveLength(physics === "axisymmetric" ? 1 : 3);
  });

  test("has the same stiffness when it is turned and moved", () => {
    const turned = (xi) => {
      const [x, y] = distorted(xi);
      return [0.6 * x - 0.8 * y + 40, 0.8 * x + 0.6 * y];
    };
    const expected = eigenvalues(stiffness(element, "plane-stress"));
    for (const [i, value] of eigenvalues(stiffness(element, "plane-stress", turned)).entries())
      expect(value).toBeCloseTo(expected[i], 11);
  });
});

test("the bilinear square has the textbook stiffness", () => {
  const row = stiffness("Q4", "plane-stress", (xi) => xi, { E: 288, nu: 0.2 }).getRow(0);
  for (const [j, expected] of [140, 45, -80, -15, -70, -45, 10, 15].entries()) expect(row[j]).toBeCloseTo(expected, 11);
});

test("the right-angled triangle has the textbook stiffness", () => {
  const expected = [
    [3, 1, -2, -1, -1, 0],
    [1, 3, 0, -1, -1, -2],
    [-2, 0, 2, 0, 0, 0],
    [-1, -1, 0, 1, 1, 0],
    [-1, -1, 0, 1, 1, 0],
    [0, -2, 0, 0, 0, 2],
  ];
  expect(
    stiffness("T3", "plane-stress", (xi) => xi, { E: 4, nu: 0 })
      .sub(new Matrix(expected))
      .norm(),
  ).toBeLessThan(1e-13);
});
