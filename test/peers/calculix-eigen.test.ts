import { expect, test } from "vitest";
import { deckOf } from "../../src/exchange/deck.ts";
import { parse, solve } from "../../src/index.ts";
import { model, rectangle, relativeError } from "../support/models.ts";
import { calculix } from "./calculix.ts";

const post = (element, type) =>
  model({
    ...rectangle(1, 1.5, { element, grid: [2, 2] }),
    physics: "solid",
    solid: { type: "extrude", depth: 20, layers: 10 },
    materials: { m: { E: 210_000, nu: 0.3, density: 7.85e-9 } },
    supports: [{ on: ["part"], level: 0, ux: 0, uy: 0, uz: 0 }],
    loads: [{ type: "traction", on: ["part"], level: 1, value: [0, 0, -50] }],
    analysis: { type, count: 4 },
  });

/** The first rows of the table of modes in a .dat file. */
const tableOf = (output) =>
  output
    .slice(output.indexOf("MODE NO"))
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([first]) => Number.isInteger(first) && first > 0)
    .slice(0, 4);

test.for(["Hex8", "Hex20"])(
  "%s has CalculiX's frequencies and buckling factors, from the deck that we write and read",
  (element) => {
    for (const [type, key, column] of [
      ["modes", "frequencies", 3],
      ["buckling", "bucklingFactors", 1],
    ]) {
      const { text } = deckOf(post(element, type));
      const [theirs, ours] = [tableOf(calculix(text)), solve(parse(text))[key]];
      expect(theirs).toHaveLength(4);
      for (const [k, row] of theirs.entries())
        expect(relativeError(ours[k], row[column]), `${type} ${k + 1}`).toBeLessThan(1e-5);
    }
  },
);
