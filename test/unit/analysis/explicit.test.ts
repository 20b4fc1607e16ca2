import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { CATALOGUE, PLANE_ELEMENT_NAMES } from "../../../src/model/catalogue/catalogue.ts";
import { fails, filled, meshOf, nodesWhere, startingAt } from "../../support/cells.ts";
import { model, refusal, solved } from "../../support/models.ts";

/** Two triangles under a traction of 10, in plane strain: u = 0.091 x and v = -0.039 y. */
const block = (parts = {}, cells = { 7: [10, 20, 40], 9: [20, 30, 40] }) =>
  model({
    physics: "plane-strain",
    nodes: { 10: [0, 0], 20: [1, 0], 30: [1, 1], 40: [0, 1], 99: [5, 5] },
    elements: { block: { element: "T3", material: "m", cells } },
    sets: { end: { sides: [[9, 1]] } },
    materials: { m: { E: 100, nu: 0.3, alpha: 0.01 } },
    supports: [
      { on: [10], ux: 0, uy: 0 },
      { on: ["40"], ux: 0 },
    ],
    loads: [{ type: "traction", on: ["end"], value: [10, 0] }],
    ...parts,
  });

function expectStretched(given) {
  const { displacements, reaction, dofs } = solve(given, { nodes: true });
  expect(Object.keys(displacements)).toEqual(["10", "20", "30", "40"]);
  expect(dofs).toBe(5);
  expect(displacements[30][0]).toBeCloseTo(0.091, 12);
  expect(displacements[30][1]).toBeCloseTo(-0.039, 12);
  expect(reaction[0]).toBeCloseTo(-10, 12);
}

test("nodes keep their numbers, and unused ones are dropped", () => expectStretched(block()));

test("a clockwise cell is turned over, and its sides keep their numbers", () => {
  expectStretched(block({ sets: { end: { sides: [[9, 2]] } } }, { 7: [10, 40, 20], 9: [40, 30, 20] }));
});

test("a set of nodes stands for the edge through them", () => {
  expectStretched(
    block({
      sets: { end: { nodes: [20, 30] } },
      supports: [
        { on: [10, 40], un: 0 },
        { on: [10], uy: 0 },
      ],
    }),
  );
});

test("a set of cells takes a body load", () => {
  const parts = {
    sets: { hot: { cells: [9] } },
    supports: [{ on: ["block"], ux: 0, uy: 0 }],
    loads: [{ type: "temperature", on: ["hot"], value: 1 }],
  };
  const { probes } = solve(
    block({ ...parts, probes: { hot: { at: 30, field: "sxx" }, cold: { at: 10, field: "sxx" } } }),
  );
  expect(probes.hot).toBeCloseTo(-1 / 0.4, 12);
  expect(probes.cold).toBe(0);
});

test.each([
  [{ 7: [10, 20, 41] }, 'Element group "block", cell 7: there is no node 41.'],
  [{ 7: [10, 20, 30, 40] }, "T3 needs 3 nodes, not 4"],
  [{ 7: [10, 20, 40], 9: [10, 20, 30] }, "cells 7 and 9 overlap between nodes 10 and 20"],
  [{ 7: [10, 20, 40], 9: [20, 30, 40], 11: [10, 30, 99] }, 'Element 11 of "block"'],
])("cells %j are refused", (cells, words) => {
  expect(refusal(() => solve(block({}, cells))).message).toContain(words);
});

const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Some cells that fill a rectangle, pulled by 10 on the given sides. The stress must be even, up to every node. */
function expectEven(mesh, sides) {
  const sets = {
    end: { sides },
    root: nodesWhere(mesh, ([x]) => x < 1e-9),
    origin: nodesWhere(mesh, ([x, y]) => x + y < 1e-9),
  };
  const given = block({
    ...mesh,
    sets,
    supports: [
      { on: ["root"], ux: 0 },
      { on: ["origin"], uy: 0 },
    ],
  });
  const solution = solved(given);
  for (const [x, y] of [...Object.values(mesh.nodes), [0.3, 0.6]]) {
    expect(solution.valueAt([x, y], "sxx")).toBeCloseTo(10, 9);
    expect(solution.valueAt([x, y], "ux")).toBeCloseTo(0.091 * x, 11);
  }
  expect(solve(given)).toMatchObject({ errorEstimate: 0, findings: [] });
}

test.each(PLANE_ELEMENT_NAMES.filter((element) => !fails(element, "traction patch") && !CATALOGUE[element].spurious))(
  "%s may be listed clockwise",
  (element) => {
    const [a, b, c, d] = SQUARE;
    const mesh = meshOf(filled(element, [c, b, a, d]));
    expectEven(mesh, [[1, 1]]);
  },
);

const shifted = (by) => SQUARE.map(([x, y]) => [x + by, y]);

test("a transition cell joins a quadratic cell to a linear one", () => {
  expectEven(
    meshOf([
      ["Q8", SQUARE],
      ["Q5", startingAt(shifted(1), 3)],
      ["Q4", shifted(2)],
    ]),
    [[3, 2]],
  );
});

test("with no transition the two are refused", () => {
  const mesh = meshOf([
    ["Q8", SQUARE],
    ["Q4", shifted(1)],
  ]);
  expect(refusal(() => solve(block({ ...mesh, sets: {}, supports: [], loads: [] }))).message).toContain(
    "do not share all their nodes",
  );
});

test.each(["Q4", "QM6", "Q4-stabilized", "Q8", "Q9", "Q16"])(
  "%s may be collapsed to a triangle, either way round",
  (element) => {
    const [a, b, c, d] = SQUARE;
    expectEven(
      meshOf([
        [element, [a, b, c, c]],
        [element, [a, d, d, c]],
      ]),
      [[1, 2]],
    );
  },
);

test.each([
  ["Q4", [10, 20, 10, 40], "it lists node 10 twice"],
  ["Q4", [10, 10, 30, 30], "it lists node 30 twice"],
  ["T3", [10, 20, 20], "it lists node 20 twice"],
  ["Q4-triangles", [10, 20, 30, 30], "one of its four triangles would have no area"],
])("%s on the nodes %j is refused", (element, nodes, words) => {
  const parts = { elements: { block: { element, material: "m", cells: { 9: nodes } } } };
  expect(refusal(() => solve(block(parts))).message).toContain(words);
});

test("QLC3 joins another element only on a side that runs along y", () => {
  expectEven(
    meshOf([
      ["QLC3", SQUARE],
      ["Q4", shifted(1)],
    ]),
    [[2, 2]],
  );
  const stacked = meshOf([
    ["QLC3", SQUARE],
    ["Q4", SQUARE.map(([x, y]) => [x, y + 1])],
  ]);
  expect(refusal(() => solve(block({ ...stacked, sets: {}, supports: [], loads: [] }))).message).toContain(
    "which Q4 cannot follow",
  );
});
