// RECORD=1 writes CalculiX's answers to test/fixtures/calculix, where `npm test` reads them.
import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { deckOf } from "../../src/exchange/deck.ts";
import { blockDeck, difference, displacementsOf, fixture, LOADS, printed, read, STANDARD } from "../support/decks.ts";
import { BEYOND, curvedModel, loadLists, portal, READABLE, SWEEPS } from "../support/exports.ts";
import { model } from "../support/models.ts";
import { calculix } from "./calculix.ts";

const record = (name, text) => process.env.RECORD && writeFileSync(fixture(name), text);

/** For each kind of load: our difference from CalculiX, and its answer at the block's corner. */
const blockRuns = (type) =>
  Object.keys(LOADS).map((load) => {
    const deck = blockDeck(type, load);
    const theirs = printed(calculix(deck));
    return {
      load,
      error: difference(displacementsOf(read(deck).model), theirs),
      row: [type, load, ...theirs[15]].join(" "),
    };
  });

const exported = (given, solved = given) => difference(printed(calculix(deckOf(given).text)), displacementsOf(solved));

describe("decks that we read", () => {
  test.for([...STANDARD, "C3D20R", "CPE8R"])("%s agrees under every load", (type) => {
    const runs = blockRuns(type);
    record(`${type}.txt`, `${runs.map(({ row }) => row).join("\n")}\n`);
    for (const { load, error } of runs) expect(error, load).toBeLessThan(1e-5);
  });

  test.for(["untidy", "steps"])("%s.inp agrees", (name) => {
    const deck = readFileSync(fixture(`${name}.inp`), "utf8");
    const output = calculix(deck);
    record(`${name}.dat`, output);
    expect(difference(displacementsOf(read(deck).model), printed(output))).toBeLessThan(1e-5);
  });

  // CalculiX makes other elements of these. docs/inp.md gives the figures that this prints.
  test.for(
    Object.entries({
      CPS3: 0.15,
      CPS4: 0.05,
      CPS6: 0.01,
      CPS8: 0.06,
      CPS8R: 1e-3,
      CAX3: 0.1,
      CAX4: 1e-3,
      CAX6: 0.01,
      CAX8: 1e-3,
      CAX8R: 3e-3,
      C3D8I: 0.07,
      C3D8R: 0.5,
    }),
  )("%s is within %s on a very coarse mesh", ([type, bound]) => {
    const errors = blockRuns(type).map(({ error }) => error);
    console.log(`${type}: ${Math.min(...errors).toExponential(1)} to ${Math.max(...errors).toExponential(1)}`);
    expect(Math.max(...errors)).toBeLessThan(bound);
  });
});

describe("decks that we write", () => {
  const meshes = [
    ...["T3", "T6", "Q4", "Q8", "Q8-reduced"].map((element) => [element, "plane-strain", undefined]),
    ...["Tet4", "Tet10", "Wedge6", "Wedge15", "Hex8", "Hex20", "Hex20-reduced"].flatMap((element) =>
      SWEEPS.map((sweep) => [element, "solid", sweep]),
    ),
  ];
  test.for(meshes)("%s in %s %j agrees under every load", ([element, physics, sweep]) => {
    for (const [kind, loads] of Object.entries(loadLists(physics)))
      expect(exported(curvedModel(element, physics, loads, sweep)), kind).toBeLessThan(1e-5);
  });

  test.for(Object.entries({ ...READABLE, ...BEYOND }))("%s agrees", ([, parts]) => {
    expect(exported(model(parts))).toBeLessThan(1e-5);
  });

  test.for([
    ["plane-stress", 0.02],
    ["axisymmetric", 1e-3],
  ] as const)("%s is within %s", ([physics, bound]) => {
    for (const loads of Object.values(loadLists(physics)))
      expect(exported(curvedModel("Q8", physics, loads))).toBeLessThan(bound);
  });

  test("a ring on a spring sinks by F / k", () => {
    const ring = curvedModel("Q8", "axisymmetric", [{ type: "force", on: ["F"], value: [0, -6] }]);
    const { text } = deckOf({ ...ring, supports: [], springs: [{ from: "F", ky: 3 }] });
    for (const [, uy] of Object.values(printed(calculix(text)))) expect(uy).toBeCloseTo(-2, 3);
  });

  test.for([[[]], [["C"]]])("a portal frame with the hinges %j is within 0.5 per cent", ([hinges]) => {
    expect(exported(portal({ hinges }), portal({ hinges, divisions: 32 }))).toBeLessThan(5e-3);
  });

  test("a beam in space bends about each axis of its rectangle", () => {
    const beam = (divisions) =>
      model({
        physics: "solid",
        points: { A: [0, 0, 0], B: [60, 0, 80] },
        curves: { a: { type: "line", from: "A", to: "B" } },
        members: {
          arm: { curves: ["a"], material: "m", element: "beam", area: 2, I: 2 / 3, up: [0, 1, 0], divisions },
        },
        supports: [{ on: ["A"], ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 }],
        loads: [{ type: "force", on: ["B"], value: [0.01, 0.03, 0] }],
      });
    expect(exported(beam(1), beam(32))).toBeLessThan(5e-3);
  });
});
