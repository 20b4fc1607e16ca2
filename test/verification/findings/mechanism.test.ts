import { expect, test } from "vitest";
import { line, model, rectangle } from "../../support/models.ts";
import { afterCure, examine, found, motionAt } from "./examine.ts";
import { clamped, force, frame, pinned } from "./problems.ts";

const block = { ...rectangle(4, 2, { element: "Q4", grid: [4, 2] }), loads: [force("right", 0, -0.01)] };
const SQUARE = { A: [0, 0], B: [1, 0], C: [1, 1], D: [0, 1] };
const ROW = { A: [0, 0], B: [1, 0], C: [2, 0] };
const bending = { element: "beam", I: 0.01 };

/** The block, clamped, and a square beside it whose first corner is `corner`. */
const withFlap = (corner: string, points = {}) => ({
  points: { ...block.points, E: [6, 2], F: [6, 4], G: [4, 4], ...points },
  curves: { ...block.curves, e: line(corner, "E"), f: line("E", "F"), g: line("F", "G"), h: line("G", corner) },
  regions: { ...block.regions, flap: { ...block.regions.part, boundary: ["e", "f", "g", "h"] } },
  supports: [clamped("left")],
});

// Each row ends with the free motion, from kinematics, as [x, y, ux, uy] at a few places and up to a factor.
// biome-ignore format: a table
const MECHANISMS: [name: string, parts: object, words: string, motion: number[][]][] = [
  ["a block on a wall of rollers", { ...block, supports: [{ on: ["left"], ux: 0 }] }, "can slide in y", [[0, 0, 0, 1], [4, 2, 0, 1]]],
  ["a block on a floor of rollers", { ...block, supports: [{ on: ["bottom"], uy: 0 }] }, "can slide in x", [[0, 0, 1, 0], [4, 2, 1, 0]]],
  ["a block on a slope", { ...block, supports: [{ on: ["A", "B"], un: 0, angle: 135 }] }, "can slide at 45° to x", [[0, 0, 1, 1], [4, 2, 1, 1]]],
  ["a block on one pin", { ...block, supports: [pinned("D")] }, "can turn about (0, 2)", [[0, 0, 2, 0], [4, 2, 0, 4]]],
  ["a block with no support", block, "has no support", []],
  ["a block on one roller", { ...block, supports: [{ on: ["A"], uy: 0 }] }, "can slide in x", [[0, 0, 1, 0], [4, 2, 1, 0]]],
  ["a block on upright springs", { ...block, springs: [{ from: "A", ky: 5 }, { from: "B", ky: 5 }] }, "can slide in x", [[0, 0, 1, 0], [4, 2, 1, 0]]],
  ["a ring held only across its axis", { ...block, physics: "axisymmetric", supports: [{ on: ["right"], ux: 0 }] }, "can slide in y", [[4, 0, 0, 1], [0, 2, 0, 1]]],
  ["a loose part", withFlap("H", { H: [4.5, 2.5] }), '"flap", which is not joined', []],
  ["parts that meet at one node", withFlap("C"), "can turn about (4, 2)", [[6, 2, 0, 1], [4, 4, -1, 0], [4, 0, 0, 0]]],
  ["a square of bars", { ...frame(SQUARE, ["AD", "DC", "CB"]), supports: [pinned("A", "B")] }, "can fold up", [[0, 1, 1, 0], [1, 1, 1, 0]]],
  ["two bars in line", { ...frame(ROW, ["AB", "BC"]), supports: [pinned("A", "C")] }, "joint B can move in y", [[1, 0, 0, 1]]],
  ["a truss with no support", frame(SQUARE, ["AB", "BC", "CD", "DA", "AC"]), "has no support", []],
  ["a truss with two unbraced bays", { ...frame({ ...SQUARE, E: [0, 2], F: [1, 2] }, ["AD", "DC", "CB", "DE", "EF", "FC"]), supports: [pinned("A", "B")] }, "can fold up", []],
  ["a beam on one pin", { ...frame(ROW, ["AB", "BC"], bending), supports: [pinned("A")] }, "can turn about (0, 0)", [[1, 0, 0, 1], [2, 0, 0, 2]]],
  ["a span with a hinge in it", { ...frame(ROW, ["AB", "BC"], { ...bending, hinges: ["B"] }), supports: [pinned("A"), { on: ["C"], uy: 0 }] }, "take out a hinge", [[1, 0, 0, 2], [0.5, 0, 0, 1], [1.5, 0, 0, 1]]],
  ["a portal with four hinges", { ...frame(SQUARE, ["AD", "DC", "CB"], { ...bending, hinges: ["C", "D"] }), supports: [pinned("A", "B")] }, "take out a hinge", [[0, 1, 2, 0], [1, 1, 2, 0], [0, 0.5, 1, 0]]],
  ["a beam that ends on a block", { ...block, points: { ...block.points, E: [6, 2] }, curves: { ...block.curves, CE: line("C", "E") }, members: frame({}, ["CE"], bending).members, supports: [clamped("left")] }, "can turn about (4, 2)", [[6, 2, 0, 2], [5, 2, 0, 1], [4, 0, 0, 0]]],
];

test.each(MECHANISMS)("%s is a mechanism, with its motion and a cure", (_, parts, words, motion) => {
  const result = examine(model(parts));
  const finding = found(result, "mechanism");
  expect(finding.message).toContain(words);
  const expected = motion.flatMap(([, , ux, uy]) => [ux, uy]);
  const actual = motion.flatMap(([x, y]) => motionAt(result, [x, y]));
  const lead = expected.indexOf(Math.max(...expected));
  for (const [i, value] of expected.entries())
    expect((actual[i] / actual[lead]) * expected[lead]).toBeCloseTo(value, 6);
  afterCure(finding);
});

test.each([
  ["a pin", 1, [pinned("A")]],
  ["a wall of rollers", 1, [{ on: ["left"], ux: 0 }]],
  ["one roller", 2, [{ on: ["A"], uy: 0 }]],
  ["no support", 3, []],
])("the evidence counts the free motions: %s leaves %d", (_, count, supports) => {
  expect(found(examine(model({ ...block, supports })), "mechanism").evidence).toBe(count);
});

test("a circle on rollers, which has no point to hold, is cured by its edge", () => {
  const parts = {
    points: { O: [1, 1] },
    curves: { rim: { type: "circle", center: "O", radius: 1 } },
    regions: { wheel: { boundary: ["rim"], material: "m", element: "T6" } },
    mesh: { size: 0.5 },
    supports: [{ on: ["rim"], un: 0 }],
  };
  const finding = found(examine(model(parts)), "mechanism");
  expect(finding.message).toContain("can turn about (1, 1)");
  afterCure(finding);
});

test("a truss has as many free motions as Maxwell's rule counts", () => {
  const points = { ...SQUARE, E: [0, 2], F: [1, 2], G: [0, 3], H: [1, 3] };
  const bars = ["AD", "DC", "CB", "DE", "EF", "FC", "EG", "GH", "HF"];
  const finding = found(examine(model({ ...frame(points, bars), supports: [pinned("A", "B")] })), "mechanism");
  expect(finding.evidence).toBe(2 * 8 - bars.length - 4);
  afterCure(finding);
});

test("a hinge between very unlike materials is still a hinge", () => {
  const parts = withFlap("C");
  const regions = { ...parts.regions, flap: { ...parts.regions.flap, material: "hard" } };
  const materials = { m: { E: 1, nu: 0.3 }, hard: { E: 1e8, nu: 0.3 } };
  expect(found(examine(model({ ...parts, regions, materials })), "mechanism").message).toContain(
    "can turn about (4, 2)",
  );
});
