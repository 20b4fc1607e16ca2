// CalculiX expands a shell into solids, so the two programs agree only as far as both have converged.
import { expect, test } from "vitest";
import { deckOf } from "../../src/exchange/deck.ts";
import { parse, solve } from "../../src/index.ts";
import { line, model, quadrangle, relativeError } from "../support/models.ts";
import { square } from "../support/plates.ts";
import { CARBON, roof, strip } from "../support/shell-files.ts";
import { calculix } from "./calculix.ts";

const rowsOf = (text) =>
  text
    .split("\n")
    .map((row) => row.trim().split(/\s+/).map(Number))
    .filter((row) => row.length > 1 && row.every(Number.isFinite));
const peak = (vectors, k) => vectors.reduce((most, u) => (Math.abs(u[k]) > Math.abs(most) ? u[k] : most), 0);

/** Both programs' displacements, and their greatest difference over the greatest of them. */
function compared(text) {
  const [rows, { displacements }] = [rowsOf(calculix(text)), solve(parse(text), { nodes: true })];
  const [theirs, ours] = [rows.map((row) => row.slice(1)), rows.map(([node]) => displacements[node])];
  const largest = (vectors) => Math.max(...vectors.map((u) => Math.hypot(...u)));
  const gap = largest(theirs.map((u, i) => u.map((part, k) => part - ours[i][k]))) / largest(theirs);
  return { theirs, ours, gap };
}

const S8R = "Mindlin8-reduced";
const plate = (more) => square({ element: S8R, thickness: 0.01, cells: 8, probes: {}, ...more });
const TURNED = quadrangle(
  [
    [0, 0],
    [0.8, 0.6],
    [0.2, 1.4],
    [-0.6, 0.8],
  ],
  { element: S8R, thickness: 0.01, grid: [8, 8] },
);
const laminated = (given, angles) => {
  for (const part of Object.values({ ...given.regions, ...given.shells }))
    part.plies = angles.map((angle) => ({ angle }));
  return { ...given, materials: { m: CARBON } };
};
const cone = (element, cells) =>
  model({
    physics: "shell",
    points: { A: [10, 0], B: [6, 8] },
    curves: { c: line("A", "B") },
    shells: { cone: { curves: ["c"], material: "m", thickness: 0.1, element, divisions: cells } },
    solid: { type: "revolve", angle: 60, layers: cells },
    supports: [...[0, 1].map((level) => ({ on: ["c"], level, symmetry: true })), { on: ["A"], edge: "clamped" }],
    loads: [{ type: "pressure", on: ["c"], value: 0.01 }],
  });

// Timoshenko and Woinowsky-Krieger (1959): w = 0.00406 q a⁴ / D, and 0.00126 if clamped.
test.each([
  ["a simply supported plate in S8R", plate({}), 2, -0.004062],
  ["the same in S4", plate({ element: "MITC4", cells: 24 }), 2, -0.004062],
  ["the same with inclined edges", plate(TURNED), 2, -0.004062],
  ["a clamped plate in S4", plate({ element: "MITC4", edge: "clamped", cells: 24 }), 2, -0.001265],
  ["Scordelis and Lo's roof in S8R", roof(S8R, 8), 1, -0.3024],
  ["the roof in S4", roof("MITC4", 24), 1, -0.3024],
])("%s: both programs are within 1 percent of the known answer", (_, given, k, known) => {
  const { theirs, ours, gap } = compared(deckOf(given).text);
  for (const each of [theirs, ours]) expect(relativeError(peak(each, k), known)).toBeLessThan(0.01);
  expect(gap).toBeLessThan(0.01);
});

test.each([
  // f = π / a² √(D / ρ t), and N = 4 π² D / a².
  ["modes", {}, "frequencies", 3, Math.PI],
  [
    "buckling",
    { loads: [{ type: "pressure", on: ["left", "right"], value: 100 }] },
    "bucklingFactors",
    1,
    4 * Math.PI ** 2,
  ],
])("%s of a simply supported plate", (type, more, key, column, known) => {
  const { text } = deckOf(plate({ ...more, analysis: { type, count: 2 } }));
  const output = calculix(text);
  const found = [rowsOf(output.slice(output.indexOf("MODE NO")))[0][column], solve(parse(text))[key][0]];
  for (const each of found) expect(relativeError(each, known)).toBeLessThan(0.003);
});

const gradient = {
  materials: { m: { E: 1e7, nu: 0.3, alpha: 1e-5 } },
  loads: [{ type: "temperature-difference", value: 10 }],
};

test.each([
  ["a floating laminate that is not symmetric", laminated(plate({}), [30, -45, 0])],
  [
    "a heated laminate",
    laminated(
      plate({ supports: [{ on: ["left"], edge: "clamped" }], loads: [{ type: "temperature", value: 1 }] }),
      [0, 90],
    ),
  ],
  ["a laminated roof", laminated(roof(S8R, 8), [30, -60])],
  ["a cone between inclined planes of symmetry", cone("MITC4", 24)],
  ["a laminated cone", laminated(cone(S8R, 10), [30, 90])],
  ["a plate that is warmer on top", plate(gradient)],
  ["the same with inclined edges", plate({ ...TURNED, ...gradient })],
  ["a roof that is warmer on top", { ...roof(S8R, 8), ...gradient }],
])("%s: CalculiX agrees within 2 percent, and the deck reads back as the model", (_, given) => {
  const { ours, gap } = compared(deckOf(given).text);
  expect(gap).toBeLessThan(0.02);
  const own = Object.values(solve(given, { nodes: true }).displacements);
  const size = (vectors) => Math.max(...vectors.map((u) => Math.hypot(...u)));
  expect(relativeError(size(ours), size(own))).toBeLessThan(1e-3);
});

const surface = (face) => ({ model: `*SURFACE, NAME=F\nLAST, ${face}`, step: "*DSLOAD\nF, P, 1." });
const SKEW = "*ORIENTATION, NAME=R\n1., 0., 1., 0., 1., 0.\n3, 30.";

test.each([
  ["P", { step: "*DLOAD\nE, P, 1." }],
  ["P on S6", { type: "S6", cells: 16, step: "*DLOAD\nE, P, 1." }],
  ...["SPOS", "SNEG", "S1", "S2", "S4"].map((face) => [face, surface(face)]),
  ["EDNOR", { step: "*DLOAD\nLAST, EDNOR2, 1." }],
  ["a moment", { type: "S4", step: "*CLOAD\nTIP, 5, 0.5" }],
  ["a rotation", { held: "ROOT, 1, 6\nTIP, 5, 5, 0.1" }],
  [
    "a gradient",
    { cells: 16, model: "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 0.", step: "*TEMPERATURE\nALL, 0., 1." },
  ],
  [
    "the order of plies",
    { section: "*SHELL SECTION, ELSET=E, COMPOSITE\n0.05,, O\n0.05,, M", step: "*DLOAD\nLAST, EDNOR2, 1." },
  ],
  [
    "an orientation",
    {
      cells: 16,
      model: SKEW,
      section: "*SHELL SECTION, ELSET=E, MATERIAL=O, ORIENTATION=R\n0.1",
      step: "*DLOAD\nE, P, 1.",
    },
  ],
])("%s means what it does to CalculiX", (_, parts) => {
  const { theirs, ours } = compared(strip({ type: "S8R", ...parts }));
  // One row of CalculiX's S8R has an hourglass mode along y, so y is left out.
  const [their, our] = [theirs, ours].map((vectors) => [peak(vectors, 0), peak(vectors, 2)]);
  expect(Math.hypot(their[0] - our[0], their[1] - our[1]) / Math.hypot(...their)).toBeLessThan(0.01);
});
