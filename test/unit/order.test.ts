import { expect, test } from "vitest";
import { frozenModel } from "../../src/engine/analysis/meshing/freeze.ts";
import { Skin } from "../../src/engine/picture/skin.ts";
import { standOf } from "../../src/engine/picture/stands.ts";
import { deckOf } from "../../src/exchange/deck.ts";
import { gridOf } from "../../src/exchange/grid.ts";
import { solve } from "../../src/index.ts";
import { withElement, withOrder } from "../../src/model/edits/sections.ts";
import { withOverrides } from "../../src/model/overrides.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { line, model, quadrangle, rectangle, refusal, solved } from "../support/models.ts";
import { square } from "../support/plates.ts";

const HELD = { supports: [{ on: ["left"], ux: 0, uy: 0 }], loads: [{ type: "force", on: ["top"], value: [1, 0] }] };
const block = (region, rest) =>
  model({ ...rectangle(1, 1, { element: "Qp", grid: [1, 1], ...region }), ...HELD, ...rest });

function pair(first, second) {
  const { points, curves, regions } = rectangle(1, 1, first);
  return model({
    points: { ...points, E: [2, 0], F: [2, 1] },
    curves: { ...curves, be: line("B", "E"), ef: line("E", "F"), fc: line("F", "C") },
    regions: { ...regions, next: { boundary: ["be", "ef", "fc", "right"], material: "m", ...second } },
    ...HELD,
  });
}

const bar = (member, rest) =>
  block({}, { members: { rib: { curves: ["top"], material: "m", area: 1, element: "truss-p", ...member } }, ...rest });

test("the order follows a parameter", () => {
  const given = block({ order: "p" }, { parameters: { p: { value: 2 } } });
  expect([1, 2, 3, 8].map((p) => solve(withOverrides(given, { set: { p } })).nodes)).toEqual([4, 9, 16, 81]);
});

test.each([
  [() => block({ order: 9 }), /order: Qp takes a whole number from 1 to 8, and not 9/],
  [() => block({ order: 2.5 }), /from 1 to 8, and not 2.5/],
  [() => block({ element: "Q8", order: 4 }), /order: Q8 has only one/],
  [() => block({ quadrature: 4 }), /Qp takes the Gauss points that its order needs/],
  [() => bar({ order: 0 }), /truss-p takes a whole number/],
  [() => bar({}, { analysis: { type: "nonlinear" } }), /truss-p of this order is for linear analyses only/],
  [() => pair({ element: "Qp", order: 5 }, { element: "Qp" }), /need elements of one order/],
  [() => pair({ element: "Qp" }, { element: "T10" }), /need elements of one order/],
  [
    () =>
      square({
        ...quadrangle(
          [
            [0, 0],
            [1, 0],
            [1.2, 1],
            [0.2, 1],
          ],
          { element: "BFSp", order: 4, thickness: 0.01, grid: [1, 1] },
        ),
      }),
    /valid only on rectangles/,
  ],
  [
    () =>
      model({
        nodes: { 1: [0, 0], 2: [1, 0], 3: [1, 1], 4: [0, 1] },
        elements: { part: { material: "m", element: "Qp", order: 1, cells: { 1: [1, 2, 3, 4] } } },
      }),
    /Qp places its own nodes/,
  ],
])("refusal %#", (given, message) => expect(refusal(() => solve(given())).message).toMatch(message));

test("its nodes cannot be listed", () => {
  const { problem, mesh } = solved(block());
  expect(refusal(() => frozenModel(problem, mesh)).message).toMatch(/places its own nodes/);
});

test("a cubic bonds to other cubics", () => {
  expect(resolve(pair({ element: "Qp", order: 3 }, { element: "T10" })).sections).toHaveLength(2);
});

test("bonded regions take an order together, and another element takes it away", () => {
  const raised = withOrder(withElement(pair({}, { element: "Q8" }), ["part"], "Qp"), ["next"], 6);
  expect(resolve(raised).sections.map(({ element }) => element)).toEqual(["Qp6", "Qp6"]);
  for (const plain of [withElement(raised, ["part"], "Q9"), withOverrides(raised, { element: "Q9" })])
    expect(resolve(plain).sections.map(({ element }) => element)).toEqual(["Q9", "Q9"]);
});

test("a grid for VTK has every node, and a cell between each four", () => {
  const grid = gridOf(solved(block({ order: 5 })));
  expect([grid.points.length / 3, [...grid.types]]).toEqual([36, Array(25).fill(9)]);
});

test("the symbols of a plate's support lie along its edge", () => {
  const { mesh, problem } = solved(
    square(rectangle(1, 1, { element: "BFSp", order: 3, thickness: 0.01, grid: [1, 1] })),
  );
  const { rim } = standOf(new Skin(mesh), { ...problem.supports[0].on, curve: ["right"] }, 1);
  expect(rim.length).toBeGreaterThan(10);
  for (const { at } of rim) expect(at[0]).toBeCloseTo(1, 12);
});

test("a deck says what it has in their place", () => {
  const { text, remarks } = deckOf(bar({ order: 4 }));
  expect(text).toMatch(/CPS8/);
  expect(remarks.join()).toMatch(/no truss-p4.*no Qp4/);
});
