// The membrane patch test of MacNeal and Harder (1985), on every element in the catalogue.
import { describe, expect, test } from "vitest";
import { extremesOf } from "../../src/engine/results/extremes.ts";
import { CATALOGUE, nodesOnSides, PLANE_ELEMENT_NAMES } from "../../src/model/catalogue/catalogue.ts";
import {
  fails,
  filled,
  fitting,
  gridCells,
  isTransition,
  meshOf,
  needsRectangles,
  nodesWhere,
  physicsOf,
} from "../support/cells.ts";
import { model, refusal, relativeError, solved } from "../support/models.ts";

const CORNERS = [
  [0, 0],
  [0.24, 0],
  [0.24, 0.12],
  [0, 0.12],
  [0.04, 0.02],
  [0.18, 0.03],
  [0.16, 0.08],
  [0.08, 0.08],
];
const QUADRILATERALS = [
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 4, 8, 7],
  [4, 1, 5, 8],
  [5, 6, 7, 8],
];

function cellsOf(element) {
  if (needsRectangles(element)) return gridCells(element, 3, 3, (r, s) => [0.24 * r * r, 0.06 * s * (1 + s)]);
  const shapes = QUADRILATERALS.map((nodes) => nodes.map((node) => CORNERS[node - 1]));
  if (!isTransition(element)) return shapes.flatMap((corners) => filled(element, corners));
  // The inner cell is the one on test. Each quadratic side of it is matched across the cell beyond, out to the edge.
  const sides = nodesOnSides(element);
  return shapes.map((corners, i) => fitting(corners, i === 4 ? sides : [sides[i], 0, sides[i], 0]));
}

function patch(element, parts, cells = cellsOf(element)) {
  const mesh = meshOf(cells, { thickness: 0.001 }, CORNERS.slice(0, 4));
  return model({
    ...mesh,
    sets: {
      outer: nodesWhere(mesh, ([x, y]) => Math.min(x, y, 0.24 - x, 0.12 - y) < 1e-12),
      surface: nodesWhere(mesh, ([x, y]) => Math.min(y, 0.24 - x, 0.12 - y) < 1e-12),
    },
    materials: { m: { E: 1e6, nu: 0.25, alpha: 1e-5 } },
    supports: [{ on: ["outer"], ux: "1e-3*(x + y/2)", uy: "1e-3*(y + x/2)" }],
    ...parts,
  });
}

/** The worst error at any cell's node, relative to the expected value where that is not zero. */
function worstError(given, expected, displacement) {
  const { recovery, discretization, displacements, mesh } = solved(given);
  const errors = Object.entries(expected).flatMap(([field, value]) =>
    Object.values(extremesOf(recovery, field, false)).map(
      (end) => Math.abs(end.value - value) / (Math.abs(value) || 1),
    ),
  );
  for (let node = 0; displacement && 2 * node < mesh.coordinates.length; node++) {
    for (const [k, exact] of displacement(...mesh.coordinates.subarray(2 * node, 2 * node + 2)).entries())
      errors.push(Math.abs(discretization.entry(displacements, node, k ? "uy" : "ux") - exact) / 1e-6);
  }
  return Math.max(...errors);
}

const linear = (x, y) => [1e-3 * (x + y / 2), 1e-3 * (y + x / 2)];
const STRETCHED = {
  "plane-stress": {
    displacement: linear,
    expected: {
      ...{ sxx: 4000 / 3, syy: 4000 / 3, sxy: 400, szz: 0, s1: 5200 / 3, s2: 2800 / 3 },
      ...{ exx: 1e-3, eyy: 1e-3, gxy: 1e-3, ezz: -2e-3 / 3, e1: 1.5e-3, e2: 0.5e-3 },
      mises: Math.sqrt((4000 / 3) ** 2 + 3 * 400 ** 2),
      // The published strain energy, 4.416e-5, over the patch's volume.
      energy: 4.416e-5 / (0.24 * 0.12 * 0.001),
    },
  },
  "plane-strain": { displacement: linear, expected: { sxx: 1600, syy: 1600, szz: 800, sxy: 400, ezz: 0 } },
  axisymmetric: {
    parts: { supports: [{ on: ["outer"], ux: "1e-3*x", uy: "2e-3*y" }] },
    displacement: (x, y) => [1e-3 * x, 2e-3 * y],
    expected: { sxx: 2400, szz: 2400, syy: 3200, sxy: 0, ezz: 1e-3 },
  },
};

function expectVerdict(error, isKnownToFail) {
  if (isKnownToFail) expect(error).toBeGreaterThan(1e-3);
  else expect(error).toBeLessThan(1e-10);
}

describe.each(PLANE_ELEMENT_NAMES)("%s", (element) => {
  describe.each(physicsOf(element))("in %s", (physics) => {
    const isRing = physics === "axisymmetric";
    const failsHeld = fails(element, isRing ? "ring patch" : "patch");
    const verb = (isKnownToFail) => (isKnownToFail ? "is known to fail" : "passes");

    test(`${verb(failsHeld)} with a linear field on its edge`, () => {
      const { parts, expected, displacement } = STRETCHED[physics];
      expectVerdict(worstError(patch(element, { physics, ...parts }), expected, displacement), failsHeld);
    });

    test(`${verb(failsHeld)} when it is heated and held`, () => {
      const parts = {
        physics,
        supports: [{ on: ["outer"], ux: 0, uy: 0 }],
        loads: [{ type: "temperature", value: 3 }],
      };
      // -E α T over 1 - ν in a sheet, and over 1 - 2ν where it is held every way.
      const [stress, szz] = physics === "plane-stress" ? [-40, 0] : [-60, -60];
      const expected = { sxx: stress, syy: stress, szz, sxy: 0 };
      expectVerdict(
        worstError(patch(element, parts), expected, () => [0, 0]),
        failsHeld,
      );
    });

    test("expands without stress in its plane when it is heated and its edge follows", () => {
      const growth = physics === "plane-strain" ? 3.75e-5 : 3e-5;
      const supports = [{ on: ["outer"], ux: `${growth}*x`, uy: `${growth}*y` }];
      const given = patch(element, { physics, supports, loads: [{ type: "temperature", value: 3 }] });
      const expected = { sxx: 0, syy: 0, sxy: 0, szz: physics === "plane-strain" ? -30 : 0 };
      expectVerdict(
        worstError(given, expected, (x, y) => [growth * x, growth * y]),
        false,
      );
    });

    const failsLoaded = fails(element, "traction patch");
    test(`${verb(failsLoaded)} under a pressure on its edge`, () => {
      const given = patch(element, {
        physics,
        supports: [{ on: [1], ux: 0, uy: 0 }, ...(isRing ? [] : [{ on: [2], uy: 0 }])],
        loads: [{ type: "pressure", on: [isRing ? "surface" : "outer"], value: 7 }],
      });
      if (failsLoaded && CATALOGUE[element].spurious) expect(refusal(() => solved(given)).code).toBe("hourglass");
      else expectVerdict(worstError(given, { sxx: -7, syy: -7, sxy: 0 }), failsLoaded);
    });
  });
});

const COLLAPSIBLE = PLANE_ELEMENT_NAMES.filter(
  (element) =>
    CATALOGUE[element].shape === "quadrilateral" &&
    !isTransition(element) &&
    !needsRectangles(element) &&
    element !== "Q4-triangles",
);

test.each(COLLAPSIBLE)("%s has the same verdict with its cells collapsed to triangles", (element) => {
  // Each of the four sides is the collapsed one in turn.
  const cells = cellsOf("T3").map(([, corners], i) => [
    element,
    i % 4 < 3 ? corners.toSpliced(i % 4, 0, corners[i % 4]) : [...corners, corners[0]],
  ]);
  const { expected, displacement } = STRETCHED["plane-strain"];
  const given = patch(element, { physics: "plane-strain" }, cells);
  expectVerdict(worstError(given, expected, displacement), fails(element, "patch"));
});

test("Q6 passes on parallelograms", () => {
  const mesh = meshOf(gridCells("Q6", 3, 3, (r, s) => [r * r + s / 2, s]));
  const sets = { outer: nodesWhere(mesh, ([x, y]) => Math.min(x - y / 2, y, 1 - x + y / 2, 1 - y) < 1e-12) };
  const { expected, displacement } = STRETCHED["plane-stress"];
  expectVerdict(worstError(patch("Q6", { ...mesh, sets }), expected, displacement), false);
});

test("Q4 has the tabulated reactions", () => {
  const supports = [1, 2, 3, 4].map((node) => ({ on: [node], ux: "1e-3*(x + y/2)", uy: "1e-3*(y + x/2)" }));
  const expected = [-0.128, -0.184, 0.032, -0.136, 0.128, 0.184, -0.032, 0.136];
  for (const [k, force] of solved(patch("Q4", { supports })).reactions.bySupport.flat().entries()) {
    expect(relativeError(force, expected[k])).toBeLessThan(1e-10);
  }
});
