// Models that are right, many of them with something about them that might be taken for a fault.
import { expect, test } from "vitest";
import { arc, model, rectangle, relativeError, sample, sector } from "../../support/models.ts";
import { examine } from "./examine.ts";
import {
  beam,
  bent,
  builtIn,
  clamped,
  cook,
  curved,
  cylinder,
  disc,
  force,
  frame,
  heated,
  type Known,
  known,
  listed,
  material,
  on,
  pinned,
  portal,
  rubberCook,
  sandwich,
  slender,
  spanning,
  sphere,
  tipped,
  tube,
} from "./problems.ts";

const rollers = [
  { on: ["left"], ux: 0 },
  { on: ["A"], uy: 0 },
];
const walls = [
  { on: ["left", "right"], ux: 0 },
  { on: ["bottom"], uy: 0 },
];
const pull = [{ type: "traction", on: ["right"], value: [1, 0] }];
const pulled = (region: object, more = {}, exact = 0.02): Known =>
  known({ ...rectangle(20, 1, region), supports: rollers, loads: pull, ...more }, "C", "ux", exact);
const rubber = { ...material(1e3, 0.4999, { alpha: 1e-5 }), physics: "plane-strain" };
const warm = [{ type: "temperature", value: 10 }];
const fromFile = (name: string, probe: string, exact: number): Known => {
  const given = sample(name);
  return { model: { ...given, probes: { answer: given.probes[probe] } }, exact };
};
const ROW = { A: [0, 0], B: [1, 0], C: [2, 0] };

// biome-ignore format: a table
const SOUND: [string, Known][] = [
  ["long Q4 in tension", pulled(on("Q4", 2, 1))],
  ["long T3 in tension", pulled(on("T3", 2, 1))],
  ["shaken Q4 in tension", pulled(on("Q4", 20, 2, { distortion: { type: "random", amount: 0.2, seed: 1 } }))],
  ["stabilized cells in tension", pulled(on("Q4-stabilized", 4, 2))],
  ["rubber Q4 in tension", pulled(on("Q4", 4, 2), rubber, 0.02 * (1 - 0.4999 ** 2))],
  ["a listed Q8 of rubber, pulled by its nodes", known({ ...rubber, nodes: { 1: [0, 0], 2: [2, 0], 3: [2, 2], 4: [0, 2], 5: [1, 0], 6: [2, 1], 7: [1, 2], 8: [0, 1] }, elements: { part: { element: "Q8", material: "m", cells: { 1: [1, 2, 3, 4, 5, 6, 7, 8] } } }, supports: [{ on: [1, 4, 8], ux: 0 }, { on: [1], uy: 0 }], loads: [{ type: "traction", on: [2, 3, 6], value: [1, 0] }] }, 3, "ux", 2e-3 * (1 - 0.4999 ** 2))],
  ["a rubber sheet", bent(on("QM6", 5, 1), 10, 0.5)],
  ["an orthotropic bar", pulled(on("Q4", 4, 1), { materials: { m: { E1: 2e3, E2: 100, nu12: 0.3, G12: 50 } } }, 0.01)],
  ["a bar with stiffened edges", pulled(on("Q4", 4, 1), { members: frame({}, ["top", "bottom"], { area: 0.5 }).members, constraints: [{ on: ["right"], same: "ux" }] }, 0.01)],
  ["free expansion of rubber", pulled(on("Q4", 4, 2), { ...rubber, loads: warm }, 20e-4 * 1.4999)],
  ["free expansion of stabilized cells", pulled(on("Q4-stabilized", 4, 2), { ...material(1e3, 0.3, { alpha: 1e-5 }), loads: warm }, 20e-4)],
  ["rubber pressed into a box", known({ ...rectangle(2, 1, on("Q4", 4, 2)), ...rubber, supports: walls, loads: [{ type: "pressure", on: ["top"], value: 1 }] }, "C", "uy", (-1.4999 * 2e-4) / (1e3 * 0.5001))],
  ["rubber heated in a closed box", known({ ...rectangle(2, 1, on("Q4", 4, 2)), ...rubber, supports: [...walls, { on: ["top"], uy: 0 }], loads: warm }, "C", "sxx", -0.1 / 2e-4)],
  ["a column under its own weight", known({ ...rectangle(1, 10, on("Q4", 1, 8)), ...material(1e4, 0, { density: 1 }), supports: [clamped("bottom")], loads: [{ type: "gravity", value: [0, -1] }] }, "C", "uy", -50 / 1e4)],
  ["a spinning disc", known({ ...sector(1, 2, 90, on("Q8", 4, 4)), ...material(1e4, 0.3, { density: 1 }), supports: [{ on: ["bottom", "top"], symmetry: true }], loads: [{ type: "spin", value: 1 }] }, "A", "syy", (3.3 * 4 + 0.7) / 4)],
  ["bending of QM6", bent(on("QM6", 5, 1))],
  ["bending of one Q8", bent(on("Q8", 1, 1))],
  ["bending of T6", bent(on("T6", 3, 1))],
  ["bending of T10", bent(on("T10", 1, 1))],
  ["bending of fine Q4", bent(on("Q4", 50, 5))],
  ["bending of reduced Q8", bent(on("Q8-reduced", 4, 1))],
  ["bending of eight stabilized layers", bent(on("Q4-stabilized", 32, 8), 4)],
  ["bending of rubber T6", bent(on("T6", 5, 1), 10, 0.499, "plane-strain")],
  ["bending of rubber QM6", bent(on("QM6", 5, 1), 10, 0.499, "plane-strain")],
  ["bending by heat", heated(on("Q9", 2, 1))],
  ["a strip of two materials", sandwich("Q8", 20)],
  ["a cantilever with a point force", tipped(on("Q9", 10, 1))],
  ["a span on point supports", spanning(on("Q8", 10, 1))],
  ["a cylinder of Q4", cylinder(on("Q4", 6, 8), 0.3)],
  ["the same, as a list", listed(cylinder(on("Q4", 6, 8), 0.3))],
  ["a rubber cylinder of B-bar", cylinder(on("Q4-bbar", 6, 8), 0.4999)],
  ["a rubber tube of reduced Q8", tube(on("Q8-reduced", 4, 2), 0.4999)],
  ["a tube of T3", tube(on("T3", 12, 3), 0.3)],
  ["a sphere of T6", sphere(on("T6", 3, 6), 0.3)],
  ["a rubber sphere of B-bar", sphere(on("Q9-bbar", 3, 4), 0.4999)],
  ["a circular plate", disc(on("Q9", 8, 1))],
  ["an Euler-Bernoulli cantilever", beam("beam", 1, 100)],
  ["a selective Timoshenko cantilever", beam("timoshenko2-selective", 4, 100)],
  ["a deep beam, fully integrated", beam("timoshenko2", 16, 2)],
  ["a quadratic beam, fully integrated", beam("timoshenko3", 4, 100)],
  ["a built-in beam", builtIn("timoshenko3-selective", 2, 100)],
  ["a portal", portal("beam")],
  ["a portal of selective beams", portal("timoshenko2-selective")],
  ["a cantilever hinged to a span", known({ ...frame(ROW, ["AB", "BC"], { element: "timoshenko3-selective", I: 1e-3, hinges: ["B"] }), ...material(1e6, 0), supports: [{ ...clamped("A"), rz: 0 }, { on: ["C"], uy: 0 }], loads: [force("B", 0, 1)] }, "B", "uy", 1 / 3e3 + 2.4e-6)],
  ["a quarter ring", known({ points: { A: [1, 0], B: [0, 1] }, curves: { AB: arc("A", "B", 90) }, members: frame({}, ["AB"], { element: "timoshenko2-selective", I: 1e-4 }).members, ...material(1e7, 0.3), supports: [{ ...clamped("A"), rz: 0 }], loads: [force("B", 0, 1)] }, "B", "uy", Math.PI / 4e3)],
  ["rods end to end", known({ ...frame(ROW, ["AB", "BC"]), supports: [pinned("A"), { on: ["B", "C"], uy: 0 }], loads: [force("C", 1, 0)] }, "C", "ux", 2e-3)],
  ["a rod on a spring", known({ ...frame({ A: [0, 0], B: [1, 0] }, ["AB"]), springs: [{ from: "A", kx: 500 }], supports: [{ on: ["A", "B"], uy: 0 }], loads: [force("B", 1, 0)] }, "B", "ux", 3e-3)],
  ["three bars at a joint", fromFile("three-bars", "sag", -1e7 / (2.1e7 * (1 + Math.SQRT1_2)))],
  ["the elliptic membrane of NAFEMS", fromFile("elliptic-membrane", "hoop", 92.7e6)],
];

test.each(SOUND)("%s is right, and has no finding", (_, { model: given, exact }) => {
  const { answer, findings } = examine(given);
  expect(relativeError(answer, exact)).toBeLessThan(0.03);
  expect(findings.map(({ message }) => message)).toEqual([]);
});

// A clamp's ends are truly singular, so these are read with a displacement shown.
test.each([
  ["the slender cantilever of QM6", slender(on("QM6", 6, 1))],
  ["the slender cantilever of T6", slender(on("T6", 6, 1))],
  ["the curved beam of reduced Q8", curved(on("Q8-reduced", 1, 6))],
  ["Cook's membrane of Q9", cook(on("Q9", 2, 2))],
  ["Cook's membrane of fine Q4", cook(on("Q4", 16, 16))],
  ["a rubber Cook's membrane of B-bar", rubberCook(on("Q4-bbar", 16, 16))],
])("%s is right, and has no finding", (_, { model: given, exact }) => {
  const { answer, findings } = examine(given, "uy");
  expect(relativeError(answer, exact)).toBeLessThan(0.03);
  expect(findings.map(({ message }) => message)).toEqual([]);
});

test("bars that cross do not overlap", () => {
  const parts = frame({ A: [0, 0], B: [1, 0], C: [1, 1], D: [0, 1] }, ["AD", "DC", "CB", "AC", "BD"]);
  expect(examine(model({ ...parts, supports: [pinned("A", "B")], loads: [force("C", 1, 0)] })).codes).toEqual([]);
});
