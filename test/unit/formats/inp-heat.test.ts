import { expect, test } from "vitest";
import { parse, solve } from "../../../src/index.ts";
import { read } from "../../support/decks.ts";
import { heatDeck } from "../../support/heat-decks.ts";

const STEADY = "*HEAT TRANSFER, STEADY STATE";
const HELD = "*BOUNDARY\nROOT, 11, 11, 100\n";
const tipOf = (deck) => solve(parse(read(deck).model), { nodes: true }).values[9];

test.each([
  ["*CFLUX\nTIP, 11, 1.5", 106],
  ["*DFLUX\n2, S2, 6", 106],
  ["*DSFLUX\nEND, S, 6", 106],
  ["*DFLUX\nBAR, BF, 3", 103],
  ["*FILM\n2, F2, 20, 3", 40],
  ["*SFILM\nEND, F, 20, 3", 40],
])("a bar under %j ends at %d", (acting, tip) => {
  expect(tipOf(heatDeck(STEADY, HELD + acting, "DC3D8"))).toBeCloseTo(tip, 9);
});

test("an insulated bar warms by f t / (ρ c)", () => {
  expect(tipOf(heatDeck("*HEAT TRANSFER, DIRECT\n0.5, 4", "*DFLUX\nBAR, BF, 30"))).toBeCloseTo(18, 9);
});

test.each([
  [heatDeck(STEADY, "*RADIATE\n2, R2, 300, 0.9"), /^Line 35: \*RADIATE is not/],
  [heatDeck(STEADY, "*FILM\n2, F2FC, 1, 3"), /^Line 36: the \*FILM type F2FC/],
  [heatDeck(STEADY, "*FILM\n2, F2, 1, 3\n2, F2, 1, 4"), /^Line 37: .*two films/],
  [heatDeck("*STATIC", "*CFLUX\nTIP, 11, 1"), /^Line 36: .*needs a \*HEAT TRANSFER/],
  [
    heatDeck(STEADY, HELD).replace("*CONDUCTIVITY\n2", "*CONDUCTIVITY\n2, 0\n3, 100"),
    /^Line 26: .*depends on temperature/,
  ],
  [heatDeck("*HEAT TRANSFER", HELD).replace("*SPECIFIC HEAT\n5\n", ""), /^Line 23: .*no \*SPECIFIC HEAT/],
  [heatDeck("*HEAT TRANSFER", HELD).replace("ALL, 10", "TIP, 10"), /^Line 34: .*one initial temperature/],
  [heatDeck("*HEAT TRANSFER", HELD).replace("*STEP", "*STEP, AMPLITUDE=RAMP"), /^Line 33: .*RAMP/],
])("what would change the answer is refused by line (%#)", (deck, message) => {
  expect(() => read(deck)).toThrow(message);
});

const large = (procedure, acting) =>
  heatDeck(procedure, `*BOUNDARY\nROOT, 1, 3\n${acting}`)
    .replace("*STEP", "*STEP, NLGEOM")
    .replace("*CONDUCTIVITY\n2", "*ELASTIC\n100, 0");

test("NLGEOM stretches a bar as St Venant and Kirchhoff say: P = E A λ (λ² - 1) / 2", () => {
  const { model } = read(large("*STATIC", "*CLOAD\nTIP, 1, 6.6"));
  expect(solve(model, { nodes: true }).displacements[9][0]).toBeCloseTo(0.4, 7);
});

test.each([
  ["*STATIC", "*DLOAD\nBAR, CENTRIF, 1, 0, 0, 0, 0, 0, 1", /^Line 38: CENTRIF with NLGEOM/],
  ["*STATIC", "*TEMPERATURE\nALL, 50", /^Line 38: \*TEMPERATURE with NLGEOM/],
  ["*FREQUENCY\n2", "", /^Line 33: NLGEOM is not supported with \*FREQUENCY/],
])("NLGEOM with %j and %j is refused", (procedure, acting, message) => {
  expect(() => read(large(procedure, acting))).toThrow(message);
});
