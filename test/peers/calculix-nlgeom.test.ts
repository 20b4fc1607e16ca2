import { expect, test } from "vitest";
import { deckOf } from "../../src/exchange/deck.ts";
import { parse, solve } from "../../src/index.ts";
import { model, rectangle } from "../support/models.ts";
import { calculix } from "./calculix.ts";

const LOADS = {
  "a force": { type: "force", on: ["right"], value: [-0.3, 1.5, 1] },
  "a pressure that follows": { type: "pressure", on: ["top"], value: 0.4 },
};

const cantilever = (element, load) =>
  model({
    ...rectangle(10, 1, { element, grid: [6, 2] }),
    physics: "solid",
    solid: { type: "extrude", depth: 1.5, layers: 2 },
    supports: [{ on: ["left"], ux: 0, uy: 0, uz: 0 }],
    loads: [load],
  });

const withNlgeom = (deck) => deck.replace("*STEP\n*STATIC\n", "*STEP, NLGEOM\n*STATIC\n0.1, 1, 1e-4, 0.1\n");

/** CalculiX usually stops at a residual of 0.5 %. */
const tightened = (deck) => deck.replace("*STATIC", "*CONTROLS, PARAMETERS=FIELD\n1e-7, 1e-7\n*STATIC");

/** The rows of the last table of displacements in a .dat file. */
const displacementsOf = (output) =>
  output
    .split("displacements")
    .at(-1)
    .split("\n\n")[1]
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter((row) => row.length === 4);

test.for(["Hex8", "Hex20", "Hex20-reduced"].flatMap((element) => Object.keys(LOADS).map((load) => [element, load])))(
  "%s under %s has CalculiX's large displacements",
  ([element, load]) => {
    const deck = withNlgeom(deckOf(cantilever(element, LOADS[load])).text);
    const read = parse(deck);
    expect(read.analysis.type).toBe("nonlinear");
    const [theirs, ours] = [displacementsOf(calculix(tightened(deck))), solve(read, { nodes: true }).displacements];
    expect(theirs).toHaveLength(Object.keys(ours).length);
    const reach = Math.max(...theirs.map(([, ...u]) => Math.hypot(...u)));
    expect(reach).toBeGreaterThan(2);
    const gaps = theirs.map(([node, ...u]) => Math.hypot(...u.map((part, k) => part - ours[node][k])));
    expect(Math.max(...gaps) / reach).toBeLessThan(1e-5);
  },
);
