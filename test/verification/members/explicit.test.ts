// Members that are listed cell by cell, in the plane and in space.
import { describe, expect, test } from "vitest";
import { model, refusal, solved } from "../../support/models.ts";
import { agree, BARS, EA, EI, MATERIAL, results, SECTION } from "./frames.ts";

const listed = (nodes, cells, section = {}, rest = {}) =>
  model({
    materials: { m: MATERIAL },
    nodes,
    members: { rods: { ...SECTION, element: "truss", cells, ...section } },
    ...rest,
  });

describe.each(["plane-stress", "solid"])("in %s", (physics) => {
  // Four bars in a line along x, 8 long, with gaps in their numbers.
  const nodes = { 10: [0, 0], 20: [1, 0], 30: [3, 0], 40: [4, 0], 50: [8, 0], 99: [5, 5] };
  const cells = { 1: [10, 20], 3: [30, 20], 5: [30, 40], 7: [40, 50] };
  const supports = [
    { on: [10], ux: 0 },
    { on: [10, 20, 30, 40, 50], uy: 0, uz: 0 },
  ];

  test.each(BARS)("a chain of %s stretches under each load on its name", (element) => {
    const byNumber = (load) =>
      solved(
        listed(
          nodes,
          cells,
          { element },
          { physics, supports, loads: [{ on: ["rods"], ...load }], probes: { p: { at: 50, field: "ux" } } },
        ),
      ).probes.p;
    agree(byNumber({ type: "gravity", value: [5, 0] }), (2 * 5 * 8 ** 2) / (2 * 1000));
    agree(byNumber({ type: "spin", value: 3 }), (2 * 3 ** 2 * 8 ** 3) / (3 * 1000));
    agree(byNumber({ type: "temperature", value: "x" }), (1e-3 * 8 ** 2) / 2);
    agree(byNumber({ type: "nodal-temperature", value: { 20: 1, 30: 3, 40: 4, 50: 8 } }), (1e-3 * 8 ** 2) / 2);
  });

  test("beams bend, with a hinge at a node's number", () => {
    const held = { ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 };
    const { probes, mesh } = solved(
      listed(
        nodes,
        cells,
        { element: "beam", hinges: ["40"], divisions: 2 },
        {
          physics,
          supports: [{ on: [10, 50], ...held }],
          loads: [{ type: "force", on: [40], value: [0, 6] }],
          probes: { sag: { at: 40, field: "uy" }, root: { at: 10, field: "moment", on: "rods" } },
        },
      ),
    );
    agree([probes.sag, probes.root], [(3 * 4 ** 3) / (3 * EI), 12]);
    expect(mesh.nodeNumbers).toEqual(["10", "20", "30", "40", "50", "100", "101", "102", "103"]);
  });
});

test("a listed middle node is kept in line", () => {
  const given = listed(
    { 1: [0, 0], 2: [3, 4], 3: [1.5, 2] },
    { 1: [1, 2, 3] },
    { element: "truss3" },
    {
      supports: [
        { on: [1], ux: 0, uy: 0 },
        { on: [2], un: 0, direction: [-4, 3] },
      ],
      loads: [{ type: "force", on: [2], value: [6, 8] }],
    },
  );
  agree(results(given).at([1.5, 2], "u"), (10 * 2.5) / EA);
});

test("bars share a brick's nodes and its load", () => {
  const square = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const nodes = Object.fromEntries([0, 2].flatMap((z) => square.map((at) => [...at, z])).map((at, i) => [i + 1, at]));
  const { at } = results(
    listed(
      nodes,
      { 2: [1, 5], 3: [2, 6], 4: [3, 7], 5: [4, 8] },
      {},
      {
        physics: "solid",
        elements: { brick: { element: "Hex8", material: "m", cells: { 1: [1, 2, 3, 4, 5, 6, 7, 8] } } },
        supports: [
          { on: [1, 2, 3, 4], uz: 0 },
          { on: [1], ux: 0, uy: 0 },
          { on: [2], uy: 0 },
        ],
        loads: [{ type: "force", on: [5, 6, 7, 8], value: [0, 0, 26] }],
      },
    ),
  );
  agree([at([1, 1, 2], "uz"), at([0, 0, 1], "axial")], [(26 * 2) / (1000 + 4 * EA), 6]);
});

test.each([
  [{ 1: [1, 7] }, "truss", "cell 1: there is no node 7"],
  [{ 1: [1, 2, 3] }, "truss", "truss needs 2 nodes, not 3"],
  [{ 1: [1, 1] }, "truss", "it has no length"],
  [{ 1: [1, 2, 3] }, "truss3", "halfway"],
  [{}, "truss", "it has no cells"],
])("the cells %j of a %s are refused", (cells, element, words) => {
  const given = listed({ 1: [0, 0], 2: [3, 0], 3: [1, 0] }, cells, { element });
  expect(refusal(() => solved(given)).message).toContain(words);
});
