// Properties that every element in the catalogue must have.
import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { shapeValues, sideNodes } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { interpolationOf, lineInterpolation } from "../../../src/engine/elements/parts.ts";
import { CATALOGUE, nodesOnSides, PLANE_ELEMENT_NAMES, quadratureChoices } from "../../../src/model/catalogue.ts";
import {
  eigenvalues,
  elementAt,
  fails,
  needsRectangles,
  physicsOf,
  stiffnessOf,
  zeroModes,
} from "../../support/cells.ts";
import { refusal } from "../../support/models.ts";

const INSIDE = [
  [0.21, 0.33],
  [0.6, 0.1],
  [0.05, 0.9],
];
const distorted = ([r, s]) => [3 + r + 0.2 * s + 0.1 * r * s, 0.8 * s - 0.1 * r + 0.05 * r * r + 0.07 * r * s];
const oblong = ([r, s]) => [3 + r, 0.6 * s];

const stiffness = (element, physics, place, material?) =>
  stiffnessOf(elementAt(element, physics, interpolationOf(element).nodes.map(place), {}, material));
const difference = (A, B) => Matrix.sub(A, B).norm() / A.norm();

describe.each(PLANE_ELEMENT_NAMES)("%s", (element) => {
  const interpolation = interpolationOf(element);
  const { nodes, cell } = interpolation;
  const shape = needsRectangles(element) ? oblong : distorted;
  const places = nodes.map(shape);

  test("is what the catalogue says", () => {
    expect([cell.name, interpolation.order]).toEqual([CATALOGUE[element].shape, CATALOGUE[element].order]);
    expect(cell.sides.map((_, side) => sideNodes(interpolation, side).length - 2)).toEqual(nodesOnSides(element));
  });

  test("has shape functions that are 1 at their own node and 0 at the others", () => {
    for (const [a, xi] of nodes.entries())
      for (const [b, N] of shapeValues(interpolation, xi).entries()) expect(N).toBeCloseTo(Number(a === b), 14);
  });

  test("is a partition of unity, and holds every polynomial of its order", () => {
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
      const own = sideNodes(interpolation, side);
      const along = shapeValues(lineInterpolation(own.length), [0.4]);
      for (const a of nodes.keys()) expect(N[a]).toBeCloseTo(along[own.indexOf(a)] ?? 0, 14);
    }
  });

  describe.each(physicsOf(element))("in %s", (physics) => {
    const isRing = physics === "axisymmetric";
    const { spurious = 0, ringSpurious = 0 } = CATALOGUE[element];

    test("has a symmetric stiffness with no negative energy", () => {
      const K = stiffness(element, physics, shape);
      expect(difference(K, K.transpose())).toBeLessThan(1e-14);
      expect(eigenvalues(K)[0]).toBeGreaterThan(-1e-13 * K.norm());
    });

    test("has the rigid motions and the declared spurious ones for its zero-energy modes", () => {
      const count = isRing ? 1 + ringSpurious : 3 + spurious;
      expect(zeroModes(elementAt(element, physics, nodes.map(oblong)))).toBe(count);
      const composed = elementAt(element, physics, places);
      // Distortion can give one of a ring's spurious modes some hoop strain.
      expect(isRing && ringSpurious > 0 ? [count - 1, count] : [count]).toContain(zeroModes(composed));
      const rigid = isRing ? [() => [0, 1, 0]] : [() => [1, 0, 0], () => [0, 1, 0], ([x, y]) => [-y, x, 1]];
      const K = stiffnessOf(composed);
      for (const motion of rigid) {
        const u = Matrix.columnVector(places.flatMap((at) => motion(at).slice(0, composed.dofs.length)));
        expect(K.mmul(u).norm()).toBeLessThan(1e-13 * K.norm());
      }
    });

    test("has the same stiffness whichever corner comes first", () => {
      const turn = cell.name === "triangle" ? ([r, s]) => [1 - r - s, r] : ([r, s]) => [-s, r];
      const K = stiffness(element, physics, shape);
      let turned = nodes;
      for (const _ of cell.corners) {
        turned = turned.map(turn);
        const order = turned.map(([r, s]) => nodes.findIndex((node) => Math.hypot(node[0] - r, node[1] - s) < 1e-12));
        // A transition cell can start only where its side nodes come out in the same places.
        if (order.includes(-1)) continue;
        const renumbered = elementAt(element, physics, turned.map(shape));
        const dofs = order.flatMap((a) => renumbered.dofs.map((_, k) => a * renumbered.dofs.length + k));
        expect(difference(K.selection(dofs, dofs), stiffnessOf(renumbered))).toBeLessThan(1e-12);
      }
    });

    test("takes every rule that it offers, and more points never free a mode", () => {
      const counts = quadratureChoices(element).map((quadrature) => {
        const composed = elementAt(element, physics, places, { quadrature });
        expect(composed.rule.points).toHaveLength(quadrature);
        expect(composed.stiffness().every(Number.isFinite)).toBe(true);
        return zeroModes(composed);
      });
      expect(counts).toEqual(counts.toSorted((a, b) => b - a));
      expect(counts.at(-1)).toBe(isRing ? 1 : 3);
    });

    if (isRing) return;
    const spin = (cos, sin) => (xi) => {
      const [x, y] = shape(xi);
      return [cos * x - sin * y + 40, sin * x + cos * y];
    };

    if (fails(element, "rotation")) {
      test("is known to change in a quarter turn, and refuses any other", () => {
        const [before, after] = [shape, spin(0, 1)].map((place) => eigenvalues(stiffness(element, physics, place)));
        expect(Math.abs(after[3] / before[3] - 1)).toBeGreaterThan(0.01);
        expect(refusal(() => stiffness(element, physics, spin(0.6, 0.8))).message).toContain("needs rectangles");
      });
    } else {
      test("has the same stiffness when it is turned and moved", () => {
        const R = Matrix.eye(nodes.length).kroneckerProduct([
          [0.6, -0.8],
          [0.8, 0.6],
        ]);
        const expected = R.mmul(stiffness(element, physics, shape)).mmul(R.transpose());
        expect(difference(expected, stiffness(element, physics, spin(0.6, 0.8)))).toBeLessThan(1e-12);
      });
    }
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
