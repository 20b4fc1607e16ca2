import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readDxf } from "../../../src/formats/dxf/read.ts";
import { readSvg } from "../../../src/formats/svg/read.ts";
import { ModelError, parse } from "../../../src/index.ts";
import { combine } from "../../../src/model/edits/combine.ts";
import { ellipse } from "../../../src/model/geometry/curve.ts";
import { refusal } from "../../support/models.ts";
import { ARC, BOX, bytesOf, CIRCLE, dxf, LINE, measured, near, POLY, seeded } from "../../support/outlines.ts";

const { PI } = Math;
const RUNS = Number(process.env.OUTLINE_RUNS ?? 1);
const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));
const PLATE = BOX(0, 0, 100, 50);
const THREE_SIDES = [LINE(100, 0, 100, 50), LINE(0, 50, 100, 50), LINE(0, 50, 0, 0)];

describe("mending", () => {
  test.each([
    [
      "a side that falls short",
      [THREE_SIDES, LINE(0.03, 0, 100, 0)],
      /Closed 1 gap of up to 0.03 mm. The limit is 0.05 mm/,
    ],
    ["a side that overshoots", [THREE_SIDES, LINE(-0.03, 0, 100.02, 0)], /Closed 2 gaps/],
    ["a side drawn twice, once backwards", [PLATE, LINE(100, 0, 0, 0)], /Merged 1 duplicate curve/],
    [
      "an outline drawn twice, with a gap",
      [THREE_SIDES, THREE_SIDES, LINE(0.03, 0, 100, 0)],
      /Closed 1 gap.*\nMerged 3/,
    ],
    ["sides that overlap", [THREE_SIDES, LINE(0, 0, 70, 0), LINE(40, 0, 100, 0)], /Merged 1/],
    ["noise in the last digits", [THREE_SIDES, LINE(1e-11, -1e-12, 99.99999999997, 0), LINE(5, 5, 5, 5)], /^[^\n]*$/],
  ])("%s leaves the plain rectangle", (_, entities, remark) => {
    const imported = dxf(entities);
    expect(measured(imported)).toMatchObject({ curves: 4, said: expect.stringMatching(remark) });
    expect(Object.values(imported.model.points).map(String).sort()).toEqual(["0,0", "0,50", "100,0", "100,50"]);
  });

  test("an arc that all but closes keeps its size", () => {
    expect(measured(dxf([PLATE, ARC(50, 25, 10, 0, 359.9)]))).toMatchObject({
      area: near(5000 - 100 * PI, 0),
      holes: 1,
      loose: 0,
    });
  });

  test("arcs that overlap make one circle", () => {
    expect(measured(dxf([ARC(0, 0, 10, 0, 200), ARC(0, 0, 10, 170, 30), CIRCLE(0, 0, 10)]))).toMatchObject({
      area: near(100 * PI),
      curves: 1,
    });
  });

  test("a slit narrower than a gap stays, and so does a point along a side", () => {
    const corners = [
      [0, 0],
      [30, 0],
      [100, 0],
      [100, 50],
      [50.01, 50],
      [50.01, 20],
      [50, 20],
      [50, 50],
      [0, 50],
    ];
    expect(measured(dxf(POLY(corners)))).toMatchObject({ area: near(4999.7), curves: 9 });
  });

  test("a drawing far from the origin", () => {
    expect(measured(dxf([BOX(4e6, 5e6, 4e6 + 100, 5e6 + 50), CIRCLE(4e6 + 20, 5e6 + 20, 5)])).area).toBeCloseTo(
      5000 - 25 * PI,
      4,
    );
  });
});

describe("nesting", () => {
  test.each([
    [
      "an island in a hole, with a hole of its own",
      [PLATE, [20, 10, 5].map((r) => CIRCLE(50, 25, r))],
      5000 - 325 * PI,
      2,
      0,
    ],
    ["a line from side to side", [PLATE, LINE(40, 0, 40, 50)], 5000, 2, 0],
    ["a line that stops just short of both sides", [PLATE, LINE(40, 0.02, 40, 49.97)], 5000, 2, 0],
    ["a grid of lines", [0, 10, 20, 30].map((k) => [LINE(k, 0, k, 30), LINE(0, k, 30, k)]), 900, 9, 0],
    ["lines that run past the corners", [0, 10].map((k) => [LINE(k, -5, k, 15), LINE(-5, k, 15, k)]), 100, 1, 8],
    ["two bars that cross", [BOX(0, 10, 30, 20), BOX(10, 0, 20, 30)], 500, 5, 0],
    ["two holes that overlap", [PLATE, BOX(10, 10, 30, 30), BOX(20, 20, 40, 40)], 4300, 1, 4],
    ["a hole on a line across the part", [PLATE, CIRCLE(50, 25, 10), LINE(50, 0, 50, 50)], 5000 - 100 * PI, 2, 1],
    [
      "a hole with a cross on it",
      [PLATE, CIRCLE(50, 25, 10), LINE(50, 10, 50, 40), LINE(35, 25, 65, 25)],
      5000 - 100 * PI,
      1,
      8,
    ],
    ["a line from a side to a hole", [PLATE, CIRCLE(50, 25, 10), LINE(50, 0, 50, 15)], 5000 - 100 * PI, 1, 1],
    ["two parts that share some of a side", [PLATE, BOX(100, 10, 120, 30)], 5400, 2, 0],
    ["two parts that touch at a corner", [PLATE, BOX(100, 50, 120, 70)], 5400, 2, 0],
    ["two holes that touch at a corner", [PLATE, BOX(10, 10, 20, 20), BOX(20, 20, 30, 30)], 4800, 1, 0],
    ["a hole that touches a side", [PLATE, CIRCLE(50, 10, 10)], 5000 - 100 * PI, 1, 0],
  ])("%s", (_, entities, area, regions, loose) => {
    expect(measured(dxf(entities))).toMatchObject({ area: near(area), regions, loose });
  });

  test("it is said where the file leaves in doubt what is material", () => {
    const said = (entities) => dxf(entities).remarks.slice(1).join();
    expect(said([PLATE, CIRCLE(100, 25, 10)])).toMatch(/bonded regions/);
    expect(said([BOX(-20, -20, 200, 100), PLATE, CIRCLE(50, 25, 10)])).toMatch(/frame/);
    expect(said([PLATE, CIRCLE(50, 25, 10), CIRCLE(150, 25, 10)])).toBe("");
  });

  test("the drawing can be edited", () => {
    const { model } = dxf([PLATE, CIRCLE(20, 25, 10), LINE(60, 20, 70, 30)]);
    expect(measured({ model: combine(model, [ellipse([100, 25], 10)], "cut"), remarks: [] }).area).toBeCloseTo(
      5000 - 150 * PI,
      4,
    );
  });
});

describe("what stays open", () => {
  test("an outline with a wide gap opens, and says where its ends are", () => {
    const { model, remarks } = dxf([THREE_SIDES, LINE(0.2, 0, 100, 0)]);
    expect([Object.keys(parse(model).curves).length, model.regions]).toEqual([4, {}]);
    expect(remarks[0]).toMatch(/^The outline does not close.*free ends at \(0, 0\) and \(0.2, 0\)/);
  });

  test("the holes of an open outline are not taken for parts, but a part beside it is", () => {
    const { model, remarks } = readDxf(fixture("dxf/open.dxf"));
    expect([Object.keys(model.curves).length, model.regions]).toEqual([13, {}]);
    expect(remarks[0]).toContain("free ends at (93, 0) and (105, 0)");
    const both = dxf([THREE_SIDES, LINE(5, 0, 100, 0), CIRCLE(50, 25, 5), CIRCLE(150, 25, 10)]);
    expect(measured(both)).toMatchObject({ area: near(100 * PI), loose: 5 });
  });

  test("an open hole is not cut, and that is said first", () => {
    const figures = measured(dxf([PLATE, ARC(50, 25, 10, 0, 270)]));
    expect(figures).toMatchObject({
      area: near(5000),
      loose: 1,
      said: expect.stringMatching(/^.*\(60, 25\) and \(50, 15\)/),
    });
  });
});

describe("size", () => {
  const holes = (n) => Array.from({ length: n * n }, (_, i) => CIRCLE(5 + 10 * (i % n), 5 + 10 * Math.floor(i / n), 3));

  test("a sheet with 1,600 holes", () => {
    expect(dxf([BOX(0, 0, 500, 500), holes(40)]).model.regions.part.holes).toHaveLength(1600);
  });

  test("too many curves, regions or crossings, are refused", () => {
    expect(refusal(() => dxf(holes(101)))).toMatchObject({
      code: "too-large",
      message: expect.stringMatching(/10,000 curves/),
    });
    expect(refusal(() => dxf(holes(23))).message).toMatch(/500 separate regions/);
    const grid = Array.from({ length: 150 }, (_, k) => [LINE(k, 0, k, 150), LINE(0, k, 150, k)]);
    expect(refusal(() => dxf(grid)).code).toBe("too-large");
  });
});

describe("at random", () => {
  test("shapes thrown on a coarse grid, where much coincides and touches, make a drawing that meshes", () => {
    for (let seed = 1; seed <= 30 * RUNS; seed++) {
      const random = seeded(seed);
      const noise = [0, 0, 1e-9, 1e-5, 3e-3][seed % 5];
      const n = (most = 8) => 1 + Math.floor(most * random()) + noise * random();
      const shapes = [
        () => BOX(n(), n(), n(), n()),
        () => LINE(n(), n(), n(), n()),
        () => CIRCLE(n(), n(), n(3)),
        () => ARC(n(), n(), n(3), 45 * n(), 45 * n()),
        () => `0 ELLIPSE 10 ${n()} 20 ${n()} 11 ${n(3)} 21 ${n(2) - 1} 40 0.5`,
      ];
      const entities = [BOX(0, 0, 9, 9), ...Array.from({ length: 6 }, () => shapes[Math.floor(5 * random())]())];
      expect(() => measured(dxf(entities)), `seed ${seed}`).not.toThrow();
    }
  });

  const WORDS = [
    "0",
    "-1",
    "1e308",
    "1e-300",
    "1e9",
    "NaN",
    "",
    "2",
    "360",
    "0.5",
    "99999",
    "INSERT",
    "__proto__",
    "<",
    '"',
  ];
  test.each([
    ["dxf/bracket-R12.dxf", readDxf],
    ["dxf/splines.dxf", readDxf],
    ["dxf/blocks-0.dxf", readDxf],
    ["svg/bracket.svg", readSvg],
  ])("%s with its words changed gives a valid model or a clear error", (name, read) => {
    const text = fixture(name).toString("latin1");
    const words = [...text.matchAll(/-?[\w.]+/g)];
    const coordinates = words.filter(
      ({ index }) => read === readSvg || /\n *[1-5]\d\n$/.test(text.slice(index - 6, index)),
    );
    const outcomes = new Set();
    for (let seed = 1; seed <= 40 * RUNS; seed++) {
      const random = seeded(seed);
      const pick = (list) => list[Math.floor(list.length * random())];
      const places = Array.from({ length: 1 + (seed % 8) }, () => pick(seed % 3 ? coordinates : words)).sort(
        (a, b) => b.index - a.index,
      );
      const changed = places.reduce(
        (whole, { 0: word, index }) =>
          whole.slice(0, index) + (seed % 2 ? pick(WORDS) : 100 * random()) + whole.slice(index + word.length),
        text,
      );
      try {
        const { model } = read(bytesOf(changed));
        expect(parse(JSON.stringify(model))).toEqual(model);
        outcomes.add("read");
      } catch (error) {
        if (!(error instanceof ModelError)) throw new Error(`Seed ${seed}`, { cause: error });
        outcomes.add("refused");
      }
    }
    expect(outcomes.size).toBe(2);
  });
});
