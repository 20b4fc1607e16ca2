import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { model, refusal, solved } from "../../support/models.ts";
import { readCsv, stretched, written } from "../../support/written.ts";
import { agree, clamp, distributed, EA, EI, span } from "../../verification/members/frames.ts";

const table = (given, name) => readCsv(written(solved(given), name)[0]);

test("Matrix Market has a cantilever's textbook matrix, and a settlement as a load", () => {
  const supports = [{ on: ["A"], ux: 0.1, uy: 0, rz: 0 }];
  const [matrix, load, unknowns] = written(
    solved(span(2, { divisions: 1 }, { supports, loads: [distributed("AB", 0, -6)] })),
    "mtx",
  );
  const numbers = (text) =>
    text
      .trim()
      .split("\n")
      .filter((line) => line[0] !== "%")
      .map((line) => line.split(" ").map(Number));
  expect(matrix).toMatch(/^%%MatrixMarket matrix coordinate real symmetric\n/);
  agree(numbers(matrix), [
    [3, 3, 6],
    [1, 1, EA / 2],
    [2, 1, 0],
    [2, 2, (12 * EI) / 8],
    [3, 1, 0],
    [3, 2, (-6 * EI) / 4],
    [3, 3, (4 * EI) / 2],
  ]);
  agree(numbers(load), [3, 1, (0.1 * EA) / 2, -6, 2]);
  const rows = readCsv(unknowns);
  expect(rows.map(({ unknown, dof, x }) => [unknown, dof, x])).toEqual([
    [1, "ux", 2],
    [2, "uy", 2],
    [3, "rz", 2],
  ]);
  agree(
    rows.map(({ solution }) => solution),
    [0.1, (-6 * 16) / (8 * EI), (-6 * 8) / (6 * EI)],
  );
});

test("a solid's tables have z, and three forces and moments", () => {
  const block = { ...stretched("Hex8"), probes: { "=p": { at: [2, 1, 3], field: "uz", exact: -0.009 } } };
  const nodes = table(block, "nodes");
  agree(
    nodes.map(({ uz, sxx }) => [uz, sxx]),
    nodes.map(({ z }) => [-0.003 * z, 10]),
  );
  const elements = table(block, "elements");
  expect(elements.map(({ element, type, nodes }) => [element, type, nodes.split(" ").length])).toEqual(
    [1, 2, 3, 4].map((n) => [n, "Hex8", 8]),
  );
  agree(
    elements.map(({ x, y, z, sxx }) => [x, y, z, sxx]).sort(),
    [0.5, 1.5].flatMap((x) => [0.75, 2.25].map((z) => [x, 0.5, z, 10])),
  );
  agree(
    table(block, "reactions").map(({ Fx, Fz, My }) => [Fx, Fz, My]),
    [-30, 0, 30, 0, 0, 0].map((Fx) => [Fx, 0, 0]),
  );
  expect(table(block, "probes")).toEqual([
    { name: "'=p", field: "uz", x: 2, y: 1, z: 3, value: expect.closeTo(-0.009, 12), unit: "", exact: -0.009 },
  ]);
});

test("a frame's tables have its forces by statics", () => {
  const beam = span(4, { divisions: 1 }, { supports: [clamp("A")], loads: [distributed("AB", 0, -3)] });
  const [member] = table(beam, "members");
  agree(
    ["least moment", "greatest moment", "greatest shear"].map((key) => member[key]),
    [-24, 0, 12],
  );
  agree(
    table(beam, "elements").map(({ x, moment, shear }) => [x, moment, shear]),
    [2, -6, 6],
  );
  agree(
    table(beam, "reactions").map(({ Fy, Mz }) => [Fy, Mz]),
    [12, 24, 12, 24, -12, -24],
  );
});

test("a listed space frame keeps its numbers, and has its torque and three turns", () => {
  const shaft = model({
    physics: "solid",
    materials: { m: { E: 1000, nu: 0.25 } },
    nodes: { 11: [0, 0, 0], 25: [2, 0, 0] },
    members: { shaft: { cells: { 40: [11, 25] }, element: "beam", material: "m", area: 1, I: 1, Iy: 2, J: 3 } },
    supports: [{ on: [11], ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 }],
    loads: [
      { type: "moment", on: [25], value: [6, 0, 0] },
      { type: "force", on: [25], value: [0, 0, 5] },
    ],
  });
  const { members, rotations, supports } = solve(shaft, { nodes: true });
  // T L / (G J), and P L² / (2 E Iy).
  agree(rotations[25], [0.01, -0.005, 0]);
  agree(supports[0].moments, [-6, 10, 0]);
  const peak = (range) => Math.max(...range.map(Math.abs));
  agree([members[0].torque, members[0].shearz, members[0].momenty].map(peak), [6, 5, 10]);
  expect(table(shaft, "elements")).toMatchObject([{ element: 40, region: "shaft", nodes: "11 25" }]);
});

test("a table of nothing is refused", () => {
  expect(refusal(() => table(stretched("Q4"), "members")).message).toContain("no bars or beams");
});
