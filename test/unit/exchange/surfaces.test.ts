import { expect, test } from "vitest";
import { deckOf } from "../../../src/exchange/deck.ts";
import { parse, solve } from "../../../src/index.ts";
import { model, rectangle, refusal, relativeError, sample, solved } from "../../support/models.ts";
import { square } from "../../support/plates.ts";
import { CARBON, roof } from "../../support/shell-files.ts";
import { readCsv, readVtu, written } from "../../support/written.ts";

/** A strip of 4 x 1 x 0.1 with EI = 1, pulled by 3 and bent by 0.5, so that σ = 30 ± 300. */
const strip = (region = {}, more = {}) =>
  model({
    ...rectangle(4, 1, { element: "MITC4", thickness: 0.1, grid: [4, 2], ...region }),
    physics: "plate",
    materials: { m: { E: 12_000, nu: 0 } },
    supports: [{ on: ["left"], edge: "clamped" }],
    loads: [
      { type: "force", on: ["right"], value: [3, 0, 0] },
      { type: "moment", on: ["right"], value: [0, 0.5, 0] },
    ],
    probes: { under: { at: [2, 0.5], field: "sxx", layer: "bottom" } },
    ...more,
  });
const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, 6)]));
const KNOWN = {
  nxx: 3,
  mxx: -0.5,
  vx: 0,
  sxx_top: 330,
  sxx_bottom: -270,
  mises: 330,
  mises_bottom: 270,
  exx_top: 0.0275,
};

test("a plate's grid names each value by what it is, and where", () => {
  const grid = readVtu(written(solved(strip()), "vtu")[0]);
  for (const [i, [x]] of grid.Points.entries()) {
    expect(Object.fromEntries(Object.keys(KNOWN).map((name) => [name, grid[name][i]]))).toEqual(near(KNOWN));
    expect([grid.rotation[i][1], grid.displacement[i][2]]).toEqual(
      [x / 2, (-x * x) / 4].map((each) => expect.closeTo(each, 6)),
    );
  }
  expect([grid.stress, grid.strain, grid.sxx, grid.thickness[0]]).toEqual([undefined, undefined, undefined, 0.1]);
  expect([...grid.x_axis[0], ...grid.normal[0]].map((part) => part + 0)).toEqual([1, 0, 0, 0, 0, 1]);
});

test("so do its tables", () => {
  const table = (kind) => readCsv(written(solved(strip()), kind)[0]);
  expect(table("nodes")).toHaveLength(15);
  for (const row of table("nodes")) expect(row).toMatchObject(near({ ...KNOWN, ry: row.x / 2 }));
  for (const row of table("elements")) expect(row).toMatchObject(near({ ...KNOWN, thickness: 0.1, normal_z: 1 }));
  expect(table("probes")).toMatchObject([{ layer: "bottom", ...near({ value: -270 }) }]);
});

const crossPly = () =>
  strip(
    { plies: [0, 90, 90, 0].map((angle) => ({ angle })) },
    { materials: { m: { E1: 9000, E2: 1000, nu12: 0, G12: 500 } } },
  );

test("the table of plies has each face of each, in the fibres' axes", () => {
  // EA = 500, and EI = (7 E1 + E2) t³ / 96.
  const strain = (height) => 3 / 500 + (height * 0.5) / (64 / 96);
  const rows = readCsv(written(solved(crossPly()), "plies")[0]);
  expect(rows).toHaveLength(15 * 8);
  for (const row of rows) {
    const height = 0.025 * (row.ply - (row.face === "top" ? 2 : 3));
    const [s11, s22] = row.angle === 0 ? [9000 * strain(height), 0] : [0, 1000 * strain(height)];
    expect(row).toMatchObject(near({ height, s11, s22, s12: 0 }));
  }
  expect(refusal(() => written(solved(sample("three-bars")), "plies")).message).toMatch(/no plate or shell/);
});

test("the report lists plies and edge conditions, and says which layer it shows", () => {
  const [page] = written(solved(crossPly()), "html", { field: "sxx", layer: "bottom", findings: [] });
  for (const text of [
    "0.025 each, at 0° 90° 90° 0°",
    "clamped on left",
    "σxx, bottom",
    "min sxx, bottom</td><td>-283.5",
    "min m2",
  ])
    expect(page.replaceAll("−", "-")).toContain(text);
});

test("the nodes of BFS report their twist", () => {
  // Pure torsion: w = F x y / 2 D (1 - ν).
  const supports = [{ on: ["A", "B", "D"], uz: 0 }];
  const loads = [{ type: "force", on: ["C"], value: [0, 0, 1.4] }];
  const { twists, rotations, coordinates } = solve(square({ element: "BFS", cells: 2, supports, loads }), {
    nodes: true,
  });
  for (const [node, [x, y]] of Object.entries(coordinates))
    expect([twists[node], ...rotations[node]]).toEqual([1, x, -y, 0].map((each) => expect.closeTo(each, 6)));
});

test("a laminated roof reads back from its deck", () => {
  const given = { ...roof("Mindlin8-reduced", 3), materials: { m: CARBON } };
  given.shells.roof.plies = [{ angle: 30 }, { angle: -60 }];
  const sag = (each) => Math.min(...Object.values(solve(each, { nodes: true }).displacements).map(([, uy]) => uy));
  expect(relativeError(sag(parse(deckOf(given).text)), sag(given))).toBeLessThan(1e-3);
});

test.each([
  [/cannot tie the turn of a plate/, strip({}, { constraints: [{ on: ["right"], same: "ry" }] })],
  [/do not balance/, strip({}, { supports: [{ on: ["left"], edge: "sliding" }] })],
  [
    /moment about a shell's normal/,
    { ...roof("MITC4", 4), loads: [{ type: "moment", on: ["B"], value: [0.6, 0.8, 0] }] },
  ],
])("a deck is refused: %s", (message, given) => {
  expect(refusal(() => deckOf(given)).message).toMatch(message);
});
