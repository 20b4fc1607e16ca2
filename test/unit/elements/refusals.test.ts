// What an element or a material cannot do is refused, with the reason.
import { expect, test } from "vitest";
import { CATALOGUE, PLANE_ELEMENT_NAMES } from "../../../src/model/catalogue/catalogue.ts";
import { isTransition } from "../../support/cells.ts";
import { line, model, quadrangle, rectangle, refusal, solved } from "../../support/models.ts";

const message = (region, parts = {}) =>
  refusal(() =>
    solved(
      model({ ...rectangle(2, 1, { grid: [2, 2], ...region }), supports: [{ on: ["left"], ux: 0, uy: 0 }], ...parts }),
    ),
  ).message;

test.each(
  PLANE_ELEMENT_NAMES.flatMap((element) =>
    Object.entries(CATALOGUE[element].refuses ?? {}).map((pair) => [element, ...pair]),
  ),
)("%s in %s", (element, physics, reason) => {
  expect(message({ element }, { physics })).toContain(
    `${element} makes no sense in ${physics.replace("-", " ")}: ${reason}.`,
  );
});

test.each(PLANE_ELEMENT_NAMES.filter(isTransition))("%s in a drawn region", (element) => {
  expect(message({ element })).toContain("List its cells in an explicit mesh");
});

test.each([
  [{ element: "Q4", quadrature: 2 }, "Q4 takes 1, 4, 9, 16, 25, 36 Gauss points in all, and not 2"],
  [{ element: "T6", quadrature: 4 }, "T6 takes 1, 3, 6, 7, 12, 13 Gauss points"],
  [{ element: "QM6", quadrature: 1 }, "QM6 takes 4, 9,"],
  [{ element: "Q4-stabilized", hourglass: -1 }, "cannot be negative"],
  [{ element: "Q4", quadrature: 1 }, "hourglass mode"],
  [{ element: "Q4-stabilized", hourglass: 0 }, "hourglass mode"],
])("%j", (region, words) => {
  const supports = [
    { on: ["A"], ux: 0, uy: 0 },
    { on: ["B"], uy: 0 },
  ];
  expect(message(region, { supports })).toContain(words);
});

test("QLC3 on a trapezoid", () => {
  const shape = quadrangle(
    [
      [0, 0],
      [2, 0],
      [2, 2],
      [0, 1],
    ],
    { element: "QLC3", grid: [2, 2] },
  );
  expect(message({}, shape)).toContain("QLC3 needs rectangles");
});

test("QLC3 under a region of Q4", () => {
  const { points, curves, regions } = rectangle(2, 1, { element: "QLC3", grid: [2, 2] });
  const parts = {
    points: { ...points, E: [2, 2], F: [0, 2] },
    curves: { ...curves, e: line("C", "E"), f: line("E", "F"), g: line("F", "D") },
    regions: { ...regions, above: { boundary: ["top", "e", "f", "g"], material: "m", element: "Q4", grid: [2, 2] } },
  };
  expect(message({}, parts)).toContain("bends as a cubic, which Q4 cannot follow");
});

const PLY = { E1: 140, E2: 10, nu12: 0.3, G12: 5 };
test.each([
  [{ ...PLY, G12: undefined }, "plane-stress", 'needs "G12"'],
  [{ ...PLY, E: 1 }, "plane-stress", "but not both"],
  [{ ...PLY, nu12: 3.8 }, "plane-stress", "nu12² must be below E1 / E2"],
  [PLY, "plane-strain", 'needs "E3"'],
  [{ ...PLY, E3: 10, nu13: 0.3, nu23: 1.1 }, "axisymmetric", "nu13 and nu23"],
  [{ ...PLY, alpha1: 1e-6 }, "plane-stress", 'needs "alpha2"'],
])("the material %j in %s", (m, physics, words) => {
  expect(message({}, { physics, materials: { m } })).toContain(words);
});
