// Properties that every element in the catalogue must have.
import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { onSide, shapeValues, sideNodes } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { interpolationOf, sideInterpolation } from "../../../src/engine/elements/parts.ts";
import {
  CATALOGUE,
  isSolid,
  nodesOnSides,
  PLANE_ELEMENT_NAMES,
  quadratureChoices,
  SOLID_ELEMENT_NAMES,
} from "../../../src/model/catalogue/catalogue.ts";
import { crossInSpace, dot, subtract } from "../../../src/model/geometry/vector.ts";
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
  [0.21, 0.33, 0.4],
  [0.6, 0.1, 0.17],
  [0.05, 0.9, 0.02],
];
const distorted = ([r, s]) => [3 + r + 0.2 * s + 0.1 * r * s, 0.8 * s - 0.1 * r + 0.05 * r * r + 0.07 * r * s];
const oblong = ([r, s]) => [3 + r, 0.6 * s];
const warped = ([r, s, t]) => {
  const [x, y] = distorted([r, s]);
  return [x + 0.08 * s * t, y - 0.1 * t + 0.06 * r * t, 1.2 * t + 0.1 * r * t + 0.05 * r * s];
};

/** For each shape, turns that map it onto itself. */
const TURNS = {
  triangle: [([r, s]) => [1 - r - s, r]],
  quadrilateral: [([r, s]) => [-s, r]],
  tetrahedron: [([r, s, t]) => [s, t, r], ([r, s, t]) => [1 - r - s - t, r, t]],
  wedge: [([r, s, t]) => [1 - r - s, r, t], ([r, s, t]) => [s, r, -t]],
  hexahedron: [([r, s, t]) => [-s, r, t], ([r, s, t]) => [s, t, r]],
};
const ROTATIONS = {
  2: [
    [0.6, -0.8],
    [0.8, 0.6],
  ],
  3: [
    [2, -1, 2],
    [2, 2, -1],
    [-1, 2, 2],
  ].map((row) => row.map((entry) => entry / 3)),
};
const RIGID = {
  2: [() => [1, 0, 0], () => [0, 1, 0], ([x, y]) => [-y, x, 1]],
  3: Matrix.eye(3)
    .to2DArray()
    .flatMap((axis) => [() => axis, (at) => crossInSpace(axis, at)]),
};

const stiffness = (element, physics, place, material?) =>
  stiffnessOf(elementAt(element, physics, interpolationOf(element).nodes.map(place), {}, material));
const difference = (A, B) => Matrix.sub(A, B).norm() / A.norm();

describe.each([...PLANE_ELEMENT_NAMES, ...SOLID_ELEMENT_NAMES])("%s", (element) => {
  const interpolation = interpolationOf(element);
  const { nodes, cell } = interpolation;
  const { dimension } = cell;
  const inside = INSIDE.map((xi) => xi.slice(0, dimension));
  const shape = needsRectangles(element) ? oblong : isSolid(element) ? warped : distorted;
  const places = nodes.map(shape);

  test("is what the catalogue says", () => {
    expect([cell.name, interpolation.order]).toEqual([CATALOGUE[element].shape, CATALOGUE[element].order]);
    expect(cell.sides.map((corners, side) => sideNodes(interpolation, side).length - corners.length)).toEqual(
      isSolid(element) ? cell.sides.map(({ length }) => length * (interpolation.order - 1)) : nodesOnSides(element),
    );
  });

  test("has shape functions that are 1 at their own node and 0 at the others", () => {
    for (const [a, xi] of nodes.entries())
      for (const [b, N] of shapeValues(interpolation, xi).entries()) expect(N).toBeCloseTo(Number(a === b), 14);
  });

  test("is a partition of unity, and holds every polynomial of its order", () => {
    const degrees = [0, 1, 2, 3];
    const powers = degrees.flatMap((p) => degrees.flatMap((q) => degrees.map((n) => [p, q, n])));
    for (const [p, q, n] of powers.filter(([p, q, n]) => p + q + n <= interpolation.order)) {
      const monomial = ([r, s, t = 1]) => r ** p * s ** q * t ** n;
      for (const xi of inside)
        expect(shapeValues(interpolation, xi).reduce((sum, N, a) => sum + N * monomial(nodes[a]), 0)).toBeCloseTo(
          monomial(xi),
          13,
        );
    }
  });

  test("has derivatives that match finite differences", () => {
    for (const xi of inside) {
      const dN = new Float64Array(dimension * nodes.length);
      interpolation.evaluate(xi, new Float64Array(nodes.length), dN);
      for (const k of xi.keys()) {
        const [ahead, behind] = [1e-6, -1e-6].map((step) => shapeValues(interpolation, xi.with(k, xi[k] + step)));
        for (const a of nodes.keys()) expect(dN[dimension * a + k]).toBeCloseTo((ahead[a] - behind[a]) / 2e-6, 8);
      }
    }
  });

  test("reduces to a line's or a face's shape functions on each side", () => {
    const at = [0.4, 0.27].slice(0, dimension - 1);
    for (const side of cell.sides.keys()) {
      const N = shapeValues(interpolation, onSide(cell, side, at));
      const own = sideNodes(interpolation, side);
      const along = shapeValues(sideInterpolation(dimension, own.length), at);
      for (const a of nodes.keys()) expect(N[a]).toBeCloseTo(along[own.indexOf(a)] ?? 0, 14);
    }
  });

  test("has sides that face outward, and between them close it", () => {
    const areas = cell.sides.map((corners) => {
      const [a, b, c] = corners.map((corner) => cell.corners[corner]);
      const normal = crossInSpace(subtract(b, a), c ? subtract(c, a) : [0, 0, 1]);
      expect(dot(normal, subtract(a, cell.center))).toBeGreaterThan(0);
      return normal.map((part) => (corners.length === 3 ? part / 2 : part));
    });
    for (const k of [0, 1, 2]) expect(areas.reduce((sum, area) => sum + area[k], 0)).toBeCloseTo(0, 14);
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
      const count = isRing ? 1 + ringSpurious : RIGID[dimension].length + spurious;
      expect(
        zeroModes(
          elementAt(
            element,
            physics,
            nodes.map((xi) => [...oblong(xi), ...xi.slice(2)]),
          ),
        ),
      ).toBe(count);
      const composed = elementAt(element, physics, places);
      // Distortion can give one of a ring's spurious modes some hoop strain.
      expect(isRing && ringSpurious > 0 ? [count - 1, count] : [count]).toContain(zeroModes(composed));
      const rigid = isRing ? [() => [0, 1, 0]] : RIGID[dimension];
      const K = stiffnessOf(composed);
      for (const motion of rigid) {
        const u = Matrix.columnVector(places.flatMap((at) => motion(at).slice(0, composed.dofs.length)));
        expect(K.mmul(u).norm()).toBeLessThan(1e-13 * K.norm());
      }
    });

    test("has the same stiffness whichever corner comes first", () => {
      const K = stiffness(element, physics, shape);
      let turned = nodes;
      for (const turn of cell.corners.slice(0, isSolid(element) ? 2 : 4).flatMap(() => TURNS[cell.name])) {
        turned = turned.map(turn);
        const order = turned.map((xi) => nodes.findIndex((node) => Math.hypot(...subtract(node, xi)) < 1e-12));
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
      expect(counts.at(-1)).toBe(isRing ? 1 : RIGID[dimension].length);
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
        const R = Matrix.eye(nodes.length).kroneckerProduct(ROTATIONS[dimension]);
        const moved = (xi) => ROTATIONS[dimension].map((row) => dot(row, shape(xi)) + 40);
        const expected = R.mmul(stiffness(element, physics, shape)).mmul(R.transpose());
        expect(difference(expected, stiffness(element, physics, moved))).toBeLessThan(1e-12);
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

test.each([
  ["Hex8", 8, 6],
  ["Hex8", 1, 18],
  ["Hex20", 27, 6],
  ["Hex20", 8, 12],
])("%s with %d points has the tabulated %d zero-energy modes", (element, quadrature, count) => {
  expect(zeroModes(elementAt(element, "solid", interpolationOf(element).nodes.map(warped), { quadrature }))).toBe(
    count,
  );
});

test("the spurious mode of Wedge6 is a twist about its axis, which six points resist", () => {
  const { nodes } = interpolationOf("Wedge6");
  const twist = Matrix.columnVector(nodes.flatMap(([x, y, z]) => [-(y - 1 / 3) * z, (x - 1 / 3) * z, 0]));
  const work = (quadrature) =>
    twist.dot(stiffnessOf(elementAt("Wedge6", "solid", nodes, { quadrature }, { E: 2, nu: 0 })).mmul(twist));
  expect(work(2)).toBeCloseTo(0, 14);
  // G, times the length, times the triangle's polar moment.
  expect(work(6)).toBeCloseTo(2 / 18, 14);
});
