import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { model, refusal } from "../../support/models.ts";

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
