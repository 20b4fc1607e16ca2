import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { real } from "../../../src/exchange/deck/text.ts";
import { deckOf } from "../../../src/exchange/deck.ts";
import { difference, displacementsOf, fixture, printed, read } from "../../support/decks.ts";
import { BEYOND, curvedModel, loadLists, portal, READABLE, SWEEPS } from "../../support/exports.ts";
import { model, rectangle, refusal } from "../../support/models.ts";

const readBack = (given) => displacementsOf(read(deckOf(given).text).model);
const block = (region, more = {}) =>
  model({
    ...rectangle(2, 1, { grid: [2, 1], ...region }),
    supports: [
      { on: ["left"], ux: 0 },
      { on: ["A"], uy: 0 },
    ],
    loads: [{ type: "pressure", on: ["right"], value: -5 }],
    ...more,
  });

describe("a deck is read back with the same answer", () => {
  test.for<[string, string, object?]>([
    ["T3", "plane-stress"],
    ["Q8", "plane-strain"],
    ["Q4", "axisymmetric"],
    ["Tet4", "solid", SWEEPS[1]],
    ["Hex20", "solid", SWEEPS[0]],
  ])("%s in %s", ([element, physics, sweep]) => {
    for (const loads of Object.values(loadLists(physics))) {
      const given = curvedModel(element, physics, loads, sweep);
      expect(difference(readBack(given), displacementsOf(given))).toBeLessThan(1e-6);
    }
  });

  test.for(Object.entries(READABLE))("%s", ([, parts]) => {
    expect(difference(readBack(model(parts)), displacementsOf(model(parts)))).toBeLessThan(1e-6);
  });

  test.for(["untidy", "steps"])("%s.inp, under its own numbers", (name) => {
    const [deck, output] = ["inp", "dat"].map((type) => readFileSync(fixture(`${name}.${type}`), "utf8"));
    expect(difference(readBack(read(deck).model), printed(output))).toBeLessThan(1e-5);
  });
});

test("supports and even loads go by their own keywords, on named sets", () => {
  const { text, remarks } = deckOf(block({ element: "Q8" }, { physics: "plane-strain" }));
  expect(text).toContain("*BOUNDARY\nleft, 1, 1\nA, 2, 2\n*DSLOAD\nright, P, -5.\n*NODE PRINT");
  expect(remarks).toEqual([]);
});

test("fields have at most 20 characters, and lines 16 entries", () => {
  for (const value of [-1.2345678901234567e-105, 1 / 3e5, -Math.PI * 1e19, 1e21, -9.999999999999998e99, 7]) {
    expect(real(value)).toMatch(/^(?=.*\.).{2,20}$/);
    expect(Number(real(value)) / value).toBeCloseTo(1, 11);
  }
  const { text } = deckOf(curvedModel("Hex20", "solid", loadLists("solid").nodal, SWEEPS[1]));
  for (const line of text.split("\n").filter((each) => /^[\d-]/.test(each)))
    expect(line).toMatch(/^([^,]{1,20}(, |,?$)){1,16}$/);
});

test("a user's text cannot become a keyword, and names stay apart", () => {
  const name = "a,\n*PLASTIC=é";
  const { text } = deckOf(
    model({
      title: "\n*INCLUDE, INPUT=x\r*STEP",
      nodes: { 0: [0, 0], 1: [1, 0], 2: [0, 1] },
      elements: { [name]: { element: "T3", quadrature: 3, material: name, cells: { 0: [0, 1, 2] } } },
      sets: { edge: { nodes: [0, 2] }, EDGE: { nodes: [0] }, 梁: { nodes: [1] }, Nall: { nodes: [1] } },
      materials: { [name]: { E: 10, nu: 0 } },
      supports: [
        { on: ["edge"], ux: 0 },
        { on: ["EDGE"], uy: 0 },
      ],
      loads: [{ type: "force", on: ["梁"], value: [1, 0] }],
    }),
  );
  expect(text).toMatch(/nodes are numbered afresh/);
  expect(displacementsOf(read(text).model)[2][0]).toBeCloseTo(0.2, 12);
});

test.for([
  ["Q9", "CPS8"],
  ["T10", "CPS6"],
  ["QM6", "CPS4"],
  ["Q4-reduced", "CPS4R"],
])("%s is written as %s, with a remark", ([element, type]) => {
  const { text, remarks } = deckOf(block({ element }));
  expect(remarks[0]).toBe(`CalculiX has no ${element}, so "part" is written as ${type}, and its answer will differ.`);
  expect(text).toContain(`** ${remarks[0]}`);
  expect(Math.max(...Object.values(displacementsOf(read(text).model)).map(([ux]) => ux))).toBeCloseTo(0.01, 12);
});

test("what a deck cannot hold is refused", () => {
  const cause = (given) => refusal(() => deckOf(given)).message;
  expect(cause({ ...portal({}), springs: [{ from: "D", kr: 5 }] })).toMatch(/^Spring 1: .*turning/);
  expect(cause({ ...portal({ Iy: 0.7, J: 1.4 }), physics: "solid" })).toMatch(/"frame".*rectangle/);
  expect(
    cause(block({}, { members: { rib: { curves: ["top"], material: "m", element: "beam", area: 1, I: 1 } } })),
  ).toMatch(/"rib"/);
  expect(cause(block({}, { loads: [{ type: "gravity", value: [0, -1] }] }))).toMatch(/needs "density"/);
  expect(deckOf(model(BEYOND.springs)).text).toMatch(/TYPE=SPRINGA[\s\S]*TYPE=SPRING1[\s\S]*TYPE=SPRING2/);
});

test("a model needs no solution to be written", () => {
  expect(deckOf(block({}, { supports: [] })).text).toContain("*END STEP");
  expect(deckOf(block({}, { supports: [], mesh: { adapt: { error: 0.01 } } })).remarks.join()).toMatch(
    /before any refinement/,
  );
});
