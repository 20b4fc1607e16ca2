import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { benchmarksOf } from "../../support/benchmark.ts";
import { arc, line, model, refusal } from "../../support/models.ts";
import { within } from "../../support/plates.ts";
import { hemisphere, pinchedCylinder, roof } from "../../support/shells.ts";

const benchmark = benchmarksOf("surfaces/shells");

const w = (given) => solve(given).probes.w;

// The references are those of thin-shell theory, recomputed. Shear makes the roof 0.3015.
describe.each(["MITC4", "DKT", "LINTRI", "LINQUAD", "MKQ12", "Mindlin8-reduced"])("%s", (element) => {
  const cells = element.startsWith("Mindlin8") ? 12 : 28;
  test("the roof of Scordelis and Lo", () => benchmark("roof", w(roof(element, cells)), -0.3015, 0.02, element));
  test("the pinched cylinder", () =>
    benchmark("cylinder", w(pinchedCylinder(element, cells)), -1.8277e-5, 0.02, element));
  test("the pinched hemisphere", () => benchmark("hemisphere", w(hemisphere(element, cells)), 0.09352, 0.02, element));
});

test.for(["MITC4", "DKT"])("%s on the hemisphere with no hole", (element) =>
  within(w(hemisphere(element, 16, 0)), 0.09241, 0.02),
);

test.for(["QUAD8NOD", "QUAD9NOD"])("%s on the two cylinders, whose cells are rectangles", (element) => {
  within([w(roof(element, 8)), w(pinchedCylinder(element, 12))], [-0.3015, -1.8277e-5], 0.03);
});

test.for([12, 48])("the twisted beam, %i warped cells long, does not loosen as it is refined", (long) => {
  const wide = long / 6;
  const number = (i, j) => 1 + i * (wide + 1) + j;
  const range = (count) => Array.from({ length: count }, (_, k) => k);
  const place = (i, j) => [
    (12 * i) / long,
    ...[Math.cos, Math.sin].map((part) => 1.1 * (j / wide - 0.5) * part((Math.PI * i) / 2 / long)),
  ];
  const tip = (value, field) =>
    w(
      model({
        physics: "shell",
        nodes: Object.fromEntries(
          range(long + 1).flatMap((i) => range(wide + 1).map((j) => [number(i, j), place(i, j)])),
        ),
        elements: {
          beam: {
            material: "m",
            element: "MITC4",
            thickness: 0.32,
            cells: Object.fromEntries(
              range(long).flatMap((i) =>
                range(wide).map((j) => [
                  number(i, j),
                  [number(i, j), number(i + 1, j), number(i + 1, j + 1), number(i, j + 1)],
                ]),
              ),
            ),
          },
        },
        sets: {
          root: { nodes: range(wide + 1).map((j) => number(0, j)) },
          tip: { edges: range(wide).map((j) => [number(long, j), number(long, j + 1)]) },
        },
        materials: { m: { E: 29e6, nu: 0.22 } },
        supports: [{ on: ["root"], edge: "clamped" }],
        loads: [{ type: "force", on: ["tip"], value }],
        probes: { w: { at: [12, 0, 0], field } },
      }),
    );
  within([tip([0, 0, 1], "uz"), tip([0, 1, 0], "uy")], [0.005424, 0.001753], 0.02);
});

const steel = { m: { E: 1000, nu: 0.3, density: 2 } };
const shell = (curves, thickness, rest = {}) => ({
  wall: { curves, material: "m", element: "MITC4", thickness, ...rest },
});

test.for([
  ["A", "B"],
  ["B", "A"],
])("a pressure inside a clamped pipe from %s to %s bends it at the clamp alone", ([from, to]) => {
  const beta = (3 * 0.91) ** 0.25 / Math.sqrt(1 * 0.01);
  const { probes } = solve(
    model({
      physics: "shell",
      points: { A: [1, 0], B: [1, 1] },
      curves: { side: line(from, to) },
      shells: shell(["side"], 0.01),
      solid: { type: "revolve", angle: 10, layers: 4 },
      materials: steel,
      mesh: { refine: [{ on: ["A"], size: 0.003 }] },
      supports: [{ on: ["A"], edge: "clamped" }, ...[0, 1].map((level) => ({ on: ["side"], level, symmetry: true }))],
      loads: [{ type: "pressure", on: ["side"], value: -1e-3 }],
      probes: {
        grows: { at: "B", field: "ux" },
        hoop: { at: "B", field: "nyy" },
        clamp: { at: "A", level: 0.5, field: "mxx" },
      },
    }),
  );
  benchmark("pipe", Object.values(probes), [1e-3 / (1000 * 0.01), 1e-3, 1e-3 / (2 * beta ** 2)], 0.02, from);
});

test("a sphere of two arcs, drawn either way, has p R / 2 everywhere", () => {
  const { probes } = solve(
    model({
      physics: "shell",
      points: { S: [0, -1], Q: [1, 0], N: [0, 1] },
      curves: { south: arc("S", "Q", 90), north: arc("N", "Q", -90) },
      shells: shell(["north", "south"], 0.02),
      solid: { type: "revolve" },
      materials: steel,
      supports: [{ on: ["Q"], axes: "cylindrical", uy: 0, uz: 0 }],
      loads: [{ type: "pressure", on: ["wall"], value: -1e-3 }],
      probes: Object.fromEntries(
        [
          [0.6, 0.8, 0],
          [0, -0.6, 0.8],
        ].flatMap((at, k) => ["nxx", "nyy"].map((field) => [field + k, { at, field }])),
      ),
    }),
  );
  within(Object.values(probes), Array(4).fill(5e-4), 0.01);
});

test("a T of two lines, one ending on the other, bends as a beam", () => {
  const [t, L] = [0.02, 20];
  const I = t / 12 + 2 * t * 0.25 ** 2;
  const given = model({
    physics: "shell",
    points: { L: [-0.5, 0], R: [0.5, 0], T: [0, 0], B: [0, -1] },
    curves: { flange: line("L", "R"), web: line("T", "B") },
    shells: shell(["flange", "web"], t, { divisions: 4 }),
    solid: { type: "extrude", depth: L, layers: 40 },
    materials: steel,
    supports: [{ on: ["flange", "web"], level: 0, edge: "clamped" }],
    loads: [{ type: "force", on: ["web"], level: 1, value: [0, -1e-5, 0] }],
    probes: { w: { at: "T", level: 1, field: "uy" }, stress: { at: "B", level: 0.5, field: "syy", layer: "middle" } },
  });
  within(Object.values(solve(given).probes), [(-1e-5 * L ** 3) / (3 * 1000 * I), (-1e-5 * (L / 2) * 0.75) / I], 0.02);
});

const tube = (rest) =>
  model({
    physics: "shell",
    points: { O: [0, 0] },
    curves: { ring: { type: "circle", center: "O", radius: 1 } },
    shells: shell(["ring"], 0.01, { divisions: 64 }),
    materials: { m: { E: 1000, nu: 0, density: 2 } },
    ...rest,
  });

test("a free ring has six rigid motions, and then ovals (Hoppe 1871)", () => {
  const { frequencies } = solve(
    tube({ solid: { type: "extrude", depth: 0.2, layers: 2 }, analysis: { type: "modes", count: 8 } }),
  );
  expect(frequencies.slice(0, 6)).toEqual(Array(6).fill(0));
  benchmark(
    "ring",
    frequencies.slice(6),
    Array(2).fill(Math.sqrt((36 / 5) * ((1000 * 0.01 ** 2) / 12 / 2)) / (2 * Math.PI)),
    0.01,
  );
});

test("a long tube buckles as Euler's column", () => {
  const { bucklingFactors } = solve(
    tube({
      shells: shell(["ring"], 0.05, { divisions: 48 }),
      solid: { type: "extrude", depth: 60, layers: 30 },
      supports: [{ on: ["ring"], level: 0, edge: "clamped" }],
      loads: [{ type: "force", on: ["ring"], level: 1, value: [0, 0, -1] }],
      analysis: { type: "buckling", count: 1 },
    }),
  );
  within(bucklingFactors, (Math.PI ** 2 * 1000 * Math.PI * 0.05) / (4 * 60 ** 2), 0.02);
});

test.for([
  [{ shells: {} }, /needs curves to sweep/],
  [{ shells: shell(["rim"], 1) }, /there is no curve "rim"/],
  [{ solid: { type: "revolve" } }, /radius/],
  [{ shells: shell(["ring"], 1, { element: "BFS" }) }, /BFS makes no sense in shell/],
  [{ shells: { ...shell(["ring"], 1), again: shell(["ring"], 1).wall } }, /already part of "wall"/],
  [{ loads: [{ type: "distributed", on: ["ring"], value: [0, 1, 0] }] }, /"ring" is a face/],
])("%j is refused", ([change, message]) => {
  expect(refusal(() => solve(tube({ solid: { type: "extrude", depth: 1 }, ...change }))).message).toMatch(message);
});
