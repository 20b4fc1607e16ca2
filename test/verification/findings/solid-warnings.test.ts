import { describe, expect, test } from "vitest";
import { qualityHistogram } from "../../../src/engine/results/histogram.ts";
import { line, model, solved } from "../../support/models.ts";
import { afterCure, examine, found } from "./examine.ts";
import { box, bricks, FIXED, stack } from "./solids.ts";

const SYMMETRIC = [
  { on: ["left", "bottom"], symmetry: true },
  { on: ["part"], level: 0, uz: 0 },
];
const block = (rest, region = {}) =>
  box([1, 1, 1], [3, 3, 3], { element: "Hex20", ...region }, { supports: SYMMETRIC, ...rest });

describe("singularities", () => {
  const names = ["a", "b", "c", "d", "e", "f"];
  const corners = [
    [0, 0],
    [2, 0],
    [2, 1],
    [1, 1],
    [1, 2],
    [0, 2],
  ];
  const sides = names.map((name, i) => name + names[(i + 1) % 6]);
  const ell = model({
    physics: "solid",
    solid: { type: "extrude", depth: 0.5, layers: 1 },
    points: Object.fromEntries(names.map((name, i) => [name, corners[i]])),
    curves: Object.fromEntries(sides.map((name) => [name, line(name[0], name[1])])),
    regions: { part: { boundary: sides, material: "m", element: "Wedge15" } },
    mesh: { size: 0.4 },
    supports: [
      { on: ["ab", "fa"], symmetry: true },
      { on: ["part"], level: 0, uz: 0 },
    ],
    loads: [{ type: "pressure", on: ["bc", "ef"], value: -1 }],
  });
  const listed = (loaded) =>
    bricks(stack(4, 4, 4), (where) => ({
      supports: ["ux", "uy", "uz"].flatMap((dof, k) =>
        where((...at) => at[k] === 0).map((node) => ({ on: [node], [dof]: 0 })),
      ),
      loads: where(loaded).map((node) => ({ type: "force", on: [node], value: [0, -1, 0] })),
    }));
  // Williams's exponents are 0.5445 at a square inner corner and, with ν = 0.3, 0.7112 at the rim of a clamp.
  const SINGULAR = {
    "a sharp inner edge": [ell, 0.5445, "Round the corner"],
    "the rim of a fixed face": [
      box(
        [3, 1, 1],
        [6, 3, 3],
        { element: "Hex20" },
        { supports: [{ on: ["left"], ...FIXED }], loads: [{ type: "force", on: ["right"], value: [0, 1, 0] }] },
      ),
      0.7112,
      "a little way off",
    ],
    "a force on a single line": [block({ loads: [{ type: "force", on: ["D"], value: [0, -1, 0] }] }), 0, "Spread it"],
    "a force on a single point": [
      block({ loads: [{ type: "force", on: ["D"], level: 0, value: [0, -1, 0] }] }),
      -1,
      "a little way off",
    ],
    "a support on a single line": [
      block({
        supports: [{ on: ["left"], ux: 0 }, SYMMETRIC[1], { on: ["B"], uy: 0 }],
        loads: [{ type: "pressure", on: ["top"], value: 1 }],
      }),
      0,
      "a little way off",
    ],
  };

  test.each(Object.keys(SINGULAR))("the peak at %s is named, with its rate of growth", (what) => {
    const [given, exponent, cure] = SINGULAR[what];
    const finding = found(examine(given), "singularity");
    expect(finding.message).toContain(what);
    expect(finding.evidence).toBeCloseTo(2 ** (1 - exponent) - 1, 3);
    expect(finding.cure).toContain(cure);
    // A probe that is put clear of it is not named, though the peak still is.
    afterCure(finding, cure === "a little way off" ? "u" : "mises");
  });

  test("forces on listed nodes are a point, a line or a face, as the nodes are", () => {
    const words = (loaded) => examine(listed(loaded)).findings.find(({ code }) => code === "singularity")?.message;
    expect(words((x, y, z) => y === 4 && x === 2 && z === 2)).toContain("a force on a single point");
    expect(words((x, y) => y === 4 && x === 2)).toContain("a force on a single line");
    expect(words((_, y) => y === 4)).toBeUndefined();
  });
});

describe("the quality of a cell", () => {
  const worst = (element, places) =>
    qualityHistogram(
      solved(
        model({
          physics: "solid",
          nodes: Object.fromEntries(places.entries()),
          elements: { all: { element, material: "m", cells: { 1: [...places.keys()] } } },
          supports: [{ on: ["all"], ...FIXED }],
        }),
      ).mesh,
    );
  const prism = (base, lean = 0) => [0, 1].flatMap((z) => base.map(([x, y]) => [x + lean * z, y, z]));
  const [square, triangle] = [
    [
      [0, 0],
      [3, 0],
      [3, 1],
      [0, 1],
    ],
    [
      [0, 0],
      [2, 0],
      [1, Math.sqrt(3)],
    ],
  ];

  test.each([
    ["Hex8", prism(square), 1, 90],
    ["Hex8", prism(square, 1), Math.SQRT1_2, 45],
    ["Wedge6", prism(triangle), 1, 60],
    ["Wedge6", prism(triangle, 1), Math.SQRT1_2, 45],
    [
      "Tet4",
      [
        [1, 1, 1],
        [1, -1, -1],
        [-1, -1, 1],
        [-1, 1, -1],
      ],
      1,
      60,
    ],
    [
      "Tet4",
      [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      Math.SQRT1_2,
      45,
    ],
  ])("of %s is as its shape says", (element, places, quality, angle) => {
    const histogram = worst(element, places);
    expect(histogram.worst.value).toBeCloseTo(quality, 12);
    expect(histogram.smallestAngle).toBeCloseTo(angle, 9);
  });
});

test("MacNeal and Harder's solid patch solves, with a warning of the corner that is folded", () => {
  const inner = [
    [0.249, 0.342, 0.192],
    [0.826, 0.288, 0.288],
    [0.85, 0.649, 0.263],
    [0.273, 0.75, 0.23],
    [0.32, 0.186, 0.643],
    [0.677, 0.305, 0.683],
    // biome-ignore lint/suspicious/noApproximativeNumericConstant: it is a published coordinate
    [0.788, 0.693, 0.644],
    [0.165, 0.745, 0.702],
  ];
  const outer = [0, 1].flatMap((z) => [
    [0, 0, z],
    [1, 0, z],
    [1, 1, z],
    [0, 1, z],
  ]);
  const cells = [
    "1 2 3 4 5 6 7 8",
    "9 10 11 12 1 2 3 4",
    "5 6 7 8 13 14 15 16",
    "9 10 2 1 13 14 6 5",
    "10 11 3 2 14 15 7 6",
    "11 12 4 3 15 16 8 7",
    "12 9 1 4 16 13 5 8",
  ];
  const patch = model({
    physics: "solid",
    materials: { m: { E: 1e6, nu: 0.25 } },
    nodes: Object.fromEntries([...inner, ...outer].map((at, i) => [i + 1, at])),
    elements: {
      all: {
        element: "Hex8",
        material: "m",
        cells: Object.fromEntries(cells.map((cell, i) => [i, cell.split(" ").map(Number)])),
      },
    },
    supports: [{ on: outer.map((_, i) => i + 9), ux: "(2*x+y+z)/2000", uy: "(x+2*y+z)/2000", uz: "(x+y+2*z)/2000" }],
    probes: { answer: { at: [0.5, 0.5, 0.5], field: "sxx" } },
  });
  const examined = examine(patch);
  expect(examined.answer).toBeCloseTo(2000, 6);
  expect(examined.codes).toEqual(["distorted-element"]);
  expect(afterCure(found(examined, "distorted-element")).answer).toBeCloseTo(2000, 6);
});

describe("other warnings", () => {
  const pulled = (value) => ({ loads: [{ type: "pressure", on: ["part"], level: 1, value: -value }] });
  const heated = (rise) =>
    bricks(stack(2, 1, 1), (where) => ({
      materials: { m: { E: 1e6, nu: 0.3, alpha: 1e-5, yield: 100 } },
      supports: [
        { on: where((x) => x !== 1), ux: 0 },
        { on: where((_, y) => y === 0), uy: 0 },
        { on: where((_, __, z) => z === 0), uz: 0 },
      ],
      loads: [{ type: "nodal-temperature", value: Object.fromEntries(where(() => true).map((node) => [node, rise])) }],
    }));
  const leaning = block(pulled(1));
  Object.assign(leaning.points, { C: [11, 1], D: [10, 1] });
  const WARNED = {
    "a stretch along z": ["large-deformation", block(pulled(3e5)), 0.3],
    "a stress along z": ["yield", block({ ...pulled(300), materials: { m: { E: 1e6, nu: 0.3, yield: 100 } } }), 3],
    "a bar heated at its nodes between walls": ["yield", heated(20), 2],
    "a swept block with no load": ["no-load", block({}), 0],
    "listed bricks whose nodes are not warmed": ["no-load", heated(0), 0],
    "a swept grid that leans": ["distorted-element", leaning, 1 / Math.sqrt(101)],
  };

  test.each(Object.keys(WARNED))("%s", (name) => {
    const [code, given, evidence] = WARNED[name];
    const finding = found(examine(given, "u"), code);
    expect(finding.evidence).toBeCloseTo(evidence, 6);
    expect(finding.at).toHaveLength(3);
    if (code !== "distorted-element") afterCure(finding, "u");
  });

  test("a stiff brick on a soft one is lost in rounding", () => {
    const pair = bricks(stack(2, 1, 1), (where) => ({
      supports: [{ on: where((x) => x === 0), ...FIXED }],
      loads: [{ type: "force", on: where((x) => x === 2), value: [1, 0, 0] }],
    }));
    const [soft, stiff] = Object.values(pair.elements?.all.cells ?? {});
    const unlike = model({
      ...pair,
      materials: { m: { E: 1e3, nu: 0.3 }, hard: { E: 1e19, nu: 0.3 } },
      elements: {
        soft: { element: "Hex8", material: "m", cells: { 1: soft } },
        stiff: { element: "Hex8", material: "hard", cells: { 2: stiff } },
      },
    });
    afterCure(found(examine(unlike), "ill-conditioned"));
  });
});
