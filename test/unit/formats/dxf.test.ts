import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readDxf } from "../../../src/formats/dxf/read.ts";
import { solve } from "../../../src/index.ts";
import { refusal } from "../../support/models.ts";
import {
  ARC,
  BOX,
  bytesOf,
  CIRCLE,
  cornersOf,
  deviation,
  dxf,
  dxfText,
  expectBracket,
  LINE,
  measured,
  near,
  POLY,
  statedTolerance,
} from "../../support/outlines.ts";

const { PI } = Math;
const fixture = (name) => readFileSync(new URL(`../../fixtures/dxf/${name}`, import.meta.url));
const block = (name, entities, base = "10 0 20 0") => `0 BLOCK 2 ${name} ${base} ${entities} 0 ENDBLK`;

describe("files that ezdxf wrote", () => {
  const points = JSON.parse(String(fixture("points.json")));

  test.each(["R12", "R2018"])("a bracket in %s", (version) => {
    const imported = readDxf(fixture(`bracket-${version}.dxf`));
    expect(expectBracket(imported).said).toMatch(/120 × 90 mm: 1 region with 3 holes/);
    expect(Object.values(imported.model.points).flat().every(Number.isInteger)).toBe(true);
  });

  test("however the lines end, and in UTF-16", () => {
    const text = String(fixture("bracket-R2018.dxf"));
    const forms = [text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r"), `\ufeff\n${text.trimEnd()}\x1a`].map(
      bytesOf,
    );
    for (const bytes of [...forms, Buffer.from(`\ufeff${text}`, "utf16le")])
      expect(readDxf(bytes)).toEqual(readDxf(bytesOf(text)));
  });

  test("splines of every kind stay within the stated tolerance", () => {
    const imported = readDxf(fixture("splines.dxf"));
    expect(measured(imported)).toMatchObject({ regions: 7, loose: 0 });
    expect(deviation(imported, points.splines)).toBeLessThan(statedTolerance(imported));
  });

  test("an array of nested blocks, mirrored and stretched", () => {
    const imported = readDxf(fixture("blocks-0.dxf"));
    expect(measured(imported)).toMatchObject({ regions: 6, holes: 6 });
    expect(deviation(imported, points["blocks-0"])).toBeLessThan(1e-4);
  });
});

describe("entities", () => {
  const halfDisc = (sign) => ({
    area: near(50 * PI),
    length: near(20 + 10 * PI),
    center: near([sign * (20 + 40 / (3 * PI)), 5], 2),
  });

  test.each([
    ["an arc through 0°", [ARC(20, 5, 10, 270, 90), LINE(20, -5, 20, 15)], 1],
    [
      "a bulge",
      POLY([
        [20, -5, 1],
        [20, 15],
      ]),
      1,
    ],
    [
      "a bulge on the closing side, clockwise",
      POLY([
        [20, -5],
        [20, 15, -1],
      ]),
      1,
    ],
    [
      "an old polyline",
      "0 POLYLINE 70 1 0 VERTEX 10 20 20 -5 42 1 0 VERTEX 10 99 20 99 70 16 0 VERTEX 10 20 20 15 0 SEQEND",
      1,
    ],
    ["an arc seen from below", [`${ARC(20, 5, 10, 270, 90)} 230 -1`, LINE(-20, -5, -20, 15)], -1],
    [
      "a bulge seen from below",
      `${POLY([
        [20, -5, 1],
        [20, 15],
      ])} 210 0 220 0 230 -1`,
      -1,
    ],
    [
      "an ellipse seen from below, whose centre is not mirrored",
      [`0 ELLIPSE 10 20 20 5 11 0 21 10 40 1 41 0 42 ${PI} 230 -1`, LINE(20, -5, 20, 15)],
      1,
    ],
  ])("half a disc from %s", (_, entities, sign) => {
    expect(measured(dxf(entities))).toMatchObject(halfDisc(sign));
  });

  test("a turned ellipse is one curve", () => {
    const imported = dxf("0 ELLIPSE 10 1 20 2 11 40 21 30 40 0.5 41 0 42 6.283185");
    const [x, y] = [Math.hypot(40, 15), Math.hypot(30, 20)];
    expect(measured(imported)).toMatchObject({
      area: near(1250 * PI, 3),
      box: near([1 - x, 2 - y, 1 + x, 2 + y]),
      curves: 1,
    });
  });

  test("a rational quadratic is an exact arc", () => {
    const spline = `0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 ${Math.SQRT1_2} 41 1 10 30 20 0 10 30 20 10 10 0 20 10`;
    const figures = measured(dxf([spline, LINE(0, 10, 0, 0), LINE(0, 0, 30, 0)]));
    expect(figures).toMatchObject({ area: near(75 * PI), curves: 3 });
    expect(figures.said).not.toMatch(/spline/);
  });

  test("a closed spline through points on a circle is smooth, and all but that circle", () => {
    const points = Array.from({ length: 24 }, (_, i) => (i + 0.3 * (i % 2)) * (PI / 12)).map(
      (t) => `11 ${50 * Math.cos(t)} 21 ${50 * Math.sin(t)}`,
    );
    const imported = dxf(["0 SPLINE 70 1 71 3", points]);
    expect(measured(imported).area / (2500 * PI)).toBeCloseTo(1, 3);
    expect(cornersOf(imported)).toBe(0);
  });
});

describe("blocks", () => {
  const blocks = `${block("Tab", BOX(1, 1, 5, 3), "10 1 20 1")} ${block("Pin", CIRCLE(0, 0, 2))}`;

  test("the base point, then the scales, then the turn", () => {
    expect(measured(dxf("0 INSERT 2 TAB 10 10 20 20 41 -2 42 3 50 90", { blocks })).box).toEqual(near([4, 12, 10, 20]));
  });

  test("an array turns with its insert, and its spacing is not scaled", () => {
    const figures = measured(dxf("0 INSERT 2 Pin 10 0 20 0 41 2 42 1 50 90 70 3 71 2 44 10 45 20", { blocks }));
    expect(figures).toMatchObject({ regions: 6, curves: 6, area: near(48 * PI), box: near([-22, -4, 2, 24]) });
  });

  test("a block that holds itself, or multiplies without end, is refused", () => {
    const cycle = `${block("A", "0 INSERT 2 B")} ${block("B", "0 INSERT 2 A")}`;
    expect(() => dxf("0 INSERT 2 A", { blocks: cycle })).toThrow(
      /^Line \d+: the INSERT puts the block "A" inside itself/,
    );
    const doubling = Array.from({ length: 60 }, (_, i) => block(`B${i + 1}`, `0 INSERT 2 B${i} 0 INSERT 2 B${i}`));
    expect(refusal(() => dxf("0 INSERT 2 B60", { blocks: [block("B0", ""), ...doubling].join(" ") })).code).toBe(
      "too-large",
    );
    expect(refusal(() => dxf("0 INSERT 2 Pin 70 32000 71 32000", { blocks })).code).toBe("too-large");
  });

  test("layer 0 takes the insert's layer; freezing hides all of an insert, and switching off only that", () => {
    const parts = {
      tables: "0 LAYER 2 Off 70 0 62 -7 0 LAYER 2 Ice 70 1 62 7",
      blocks: block("Two", `${CIRCLE(0, 0, 1)} 8 0 ${CIRCLE(0, 0, 2)} 8 Seen`),
    };
    const figures = measured(dxf(["0 INSERT 2 Two 8 off", "0 INSERT 2 Two 8 Ice 10 9 20 0"], parts));
    expect(figures).toMatchObject({ area: near(4 * PI), said: expect.stringMatching(/2 entities on frozen/) });
  });
});

test.each([
  [0, "mm-N", 10, /millimetres are assumed/],
  [1, "in-lbf", 10, /10 × 5 in/],
  [2, "in-lbf", 120, /from feet/],
  [5, "mm-N", 100, /from centimetres/],
  [6, "m-N", 10, /10 × 5 m:/],
  [13, "mm-N", 0.01, /from micrometres/],
])("$INSUNITS %i", (units, system, width, remark) => {
  const imported = dxf(BOX(0, 0, 10, 5), { units });
  expect(imported.model.units).toBe(system);
  expect(measured(imported)).toMatchObject({ box: [0, 0, width, width / 2], said: expect.stringMatching(remark) });
});

test("a strip drawn in inches stretches by F L / (E A), in inches", () => {
  const { model } = dxf(BOX(0, 0, 10, 2), { units: 1 });
  const sideAt = (x) =>
    Object.keys(model.curves).filter((name) =>
      ["from", "to"].every((end) => model.points[model.curves[name][end]][0] === x),
    );
  const { probes } = solve({
    ...model,
    supports: [
      { on: sideAt(0), ux: 0 },
      { on: ["P1"], uy: 0 },
    ],
    loads: [{ type: "force", on: sideAt(10), value: [1000, 0] }],
    probes: { tip: { at: [10, 1], field: "ux" } },
  });
  expect(probes.tip / ((1000 * 10) / ((210e9 / 6894.757293) * 2 * model.regions.part.thickness))).toBeCloseTo(1, 7);
});

test("all that is left out is counted", () => {
  const others = [
    "0 TEXT 0 MTEXT 0 DIMENSION 0 HATCH 0 IMAGE 0 3DSOLID 0 POLYLINE 70 64",
    `${CIRCLE(2, 2, 1)} 67 1`,
    `${CIRCLE(2, 2, 1)} 60 1`,
  ];
  const tilted = [`${CIRCLE(2, 2, 1)} 210 0 220 1 230 1`, `${LINE(0, 0, 3, 3)} 31 4`];
  const { area, said } = measured(
    dxf([BOX(0, 0, 10, 5), others, tilted, `${LINE(-1, 2, 11, 2)} 6 CENTER`, `${CIRCLE(7, 2, 1)} 30 8`]),
  );
  expect(area).toBeCloseTo(50 - PI, 6);
  expect(said).toContain(
    "Left out: 1 dashed or centre line, 2 texts, 1 dimension, 1 hatch, 1 image, 1 3DSOLID entity, 1 mesh, 1 entity in paper space, 1 invisible entity and 2 curves that are not parallel to the xy plane.",
  );
  expect(said).toMatch(/different heights/);
});

describe("faults name their line", () => {
  // The first entity's type is on line 28.
  test.each([
    ["0 CIRCLE 10 1 20 2 40 1,5", /^Line 34: group 40 should be a number, but is "1,5". DXF takes a decimal point/],
    ["0 CIRCLE 10 1 20 2", /^Line 28: the CIRCLE lacks group 40/],
    ["0 CIRCLE 10 1 20 2 40 -3", /^Line 28: the CIRCLE has a negative radius/],
    ["0 CIRCLE 10 1 20 2 40 1e200", /^Line 28: .*too large/],
    ["0 LINE 10 1 oops 2", /^Line 31: expected a group code.*"oops"/],
    ["0 LWPOLYLINE 90 3 10 0 20 0 10 1 20 1", /^Line 28: .*should have 3 vertices, but has 2/],
    ["0 LWPOLYLINE 10 0 20 0 10 1", /^Line 34: the point of the LWPOLYLINE lacks group 20/],
    ["0 INSERT 2 Ghost", /^Line 28: .*"Ghost", which the file does not define/],
    ["0 SPLINE 71 1 40 0 10 0 20 0 10 1 20 1", /^Line 28: the SPLINE has 1 knots, and its 2 control points need 4/],
    ["0 TEXT", /no lines or curves.*Left out: 1 text/],
  ])("%s", (entities, message) => {
    expect(refusal(() => dxf(entities)).message).toMatch(message);
  });

  test("a file that is cut anywhere before its entities end is refused", () => {
    const text = dxfText([BOX(0, 0, 10, 5), CIRCLE(2, 2, 1)]);
    for (let length = 3; length < text.lastIndexOf("ENDSEC") + 6; length++)
      expect(refusal(() => readDxf(bytesOf(text.slice(0, length)))).message).toMatch(/^Line \d+: .*cut short/);
  });

  test.each([
    ["", /empty/],
    ["AutoCAD Binary DXF\r\n\x1a\0", /binary DXF/],
    ["AC1032\0\0\0", /DWG/],
    ["<html>", /^Line 1: .*not a DXF file/],
  ])("another kind of file: %j", (text, message) => {
    expect(refusal(() => readDxf(bytesOf(text))).message).toMatch(message);
  });
});
