import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readSvg } from "../../../src/formats/svg/read.ts";
import { refusal } from "../../support/models.ts";
import {
  bytesOf,
  cornersOf,
  deviation,
  expectBracket,
  measured,
  near,
  seeded,
  statedTolerance,
  strayFrom,
  svg,
  svgText,
} from "../../support/outlines.ts";

const { PI } = Math;
const path = (data, more = "") => svg(`<path d="${data}" ${more}/>`);
const SQUARE = '<rect width="10" height="10"/>';

test("a bracket with layers, classes, a background and dimensions", () => {
  const { said } = expectBracket(readSvg(readFileSync(new URL("../../fixtures/svg/bracket.svg", import.meta.url))));
  expect(said).toContain("Left out: 1 dashed or centre line, 1 hidden element, 1 text and 1 page-sized background.");
});

test.each([
  ['<rect x="10" y="20" width="40" height="30"/>', 1200, [10, 50, 50, 80], 4],
  ['<rect width="40" height="30" rx="5"/>', 1200 - 25 * (4 - PI), [0, 70, 40, 100], 8],
  ['<rect width="40" height="30" rx="8" ry="3"/>', 1200 - 24 * (4 - PI), [0, 70, 40, 100], 8],
  ['<rect width="40" height="30" rx="99"/>', 300 * PI, [0, 70, 40, 100], 1],
  ['<rect x="10%" width="1in" height="50%"/>', 4800, [20, 50, 116, 100], 4],
  ['<circle cx="30" cy="40" r="10"/>', 100 * PI, [20, 50, 40, 70], 1],
  ['<ellipse cx="30" cy="40" rx="10" ry="20"/>', 200 * PI, [20, 40, 40, 80], 1],
  ['<polygon points="0,0 30,0 0-40"/>', 600, [0, 100, 30, 140], 3],
  ['<polyline points="0,0 30,0 0,40"/>', 600, [0, 60, 30, 100], 3],
  ['<g stroke="red" fill="none"><polyline points="0,0 30,0 0,40"/><line y2="40"/></g>', 600, [0, 60, 30, 100], 3],
  ['<path d="m10 10h20v20H10zm5 5 5 0V20l-5 0z"/>', 375, [10, 70, 30, 90], 8],
  ['<path d="M10 50a10 10 0 0120 0z"/>', 50 * PI, [10, 50, 30, 60], 2],
  ['<path d="M10 50A1 2 0 0 0 30 50z"/>', 100 * PI, [10, 30, 30, 50], 2],
  ['<path d="M20 50h10A10 10 0 1 1 20 40z"/>', 75 * PI, [10, 40, 30, 60], 3],
  ['<path d="M10 50A20 10 90 0 0 30 50A20 10 90 0 0 10 50"/>', 200 * PI, [10, 30, 30, 70], 1],
  [
    '<circle r="10" transform="translate(50,50) skewX(45)"/>',
    100 * PI,
    [50 - Math.sqrt(200), 40, 50 + Math.sqrt(200), 60],
    1,
  ],
  [
    '<g transform="translate(50) scale(-2 1)"><rect width="10" height="5" transform="rotate(90 10 0)"/></g>',
    100,
    [30, 100, 40, 110],
    4,
  ],
  ['<rect width="10" height="5" transform="matrix(0 1 -2 0 30 40)"/>', 100, [20, 50, 30, 60], 4],
  [
    '<rect width="10" height="5" style="transform: rotate(180deg); transform-origin: center"/>',
    50,
    [190, 0, 200, 5],
    4,
  ],
  [`<svg x="20" y="10" width="40" height="20" viewBox="0 0 10 10">${SQUARE}</svg>`, 400, [30, 70, 50, 90], 4],
  [
    `<svg width="40" height="20" viewBox="0 0 10 10" preserveAspectRatio="xMaxYMin">${SQUARE}</svg>`,
    400,
    [20, 80, 40, 100],
    4,
  ],
  [
    `<svg width="40" height="20" viewBox="5 0 10 10" preserveAspectRatio="none">${SQUARE}</svg>`,
    800,
    [-20, 80, 20, 100],
    4,
  ],
  [`<use href="#a" x="5" transform="scale(2)"/><defs><g id="a">${SQUARE}</g></defs>`, 400, [10, 80, 30, 100], 4],
  [
    `<symbol id="a" viewBox="0 0 10 10">${SQUARE}</symbol><use xlink:href="#a" y="10" width="30" height="30"/>`,
    900,
    [0, 60, 30, 90],
    4,
  ],
])("%s", (body, area, box, curves) => {
  expect(measured(svg(body))).toMatchObject({ area: near(area), box: near(box), curves });
});

test.each([
  ['width="10cm" height="5cm" viewBox="0 0 50 25"', "mm-N", [0, 30, 20, 50]],
  ['width="4in" height="2in" viewBox="0 0 40 20"', "in-lbf", [0, 1, 1, 2]],
  ['width="72pt" viewBox="0 0 20 20"', "mm-N", [0, 12.7, 12.7, 25.4]],
  ['width="100mm" height="25.4mm"', "mm-N", [0, 25.4 - 254 / 96, 254 / 96, 25.4]],
  ['width="100%" viewBox="0 0 96 96"', "mm-N", [0, 25.4 - 254 / 96, 254 / 96, 25.4]],
])("a square of 10 on the page %s", (page, units, box) => {
  const imported = svg(SQUARE, page);
  expect([imported.model.units, measured(imported).box]).toEqual([units, near(box)]);
  expect(/96 pixels/.test(imported.remarks.join())).toBe(page.includes("%"));
});

describe("Béziers", () => {
  const bernstein = (p, t) =>
    [0, 1].map(
      (k) => (1 - t) ** 3 * p[0][k] + 3 * t * (1 - t) ** 2 * p[1][k] + 3 * t * t * (1 - t) * p[2][k] + t ** 3 * p[3][k],
    );

  test("a parabola has Archimedes' area, and no corners but its own", () => {
    const imported = path("M0 80Q50 -40 100 80z");
    expect(measured(imported).area / 4000).toBeCloseTo(1, 3);
    expect(cornersOf(imported)).toBe(2);
    // Chords would take ∫ √(κ / 8ε) ds = 41 pieces for the same tolerance ε.
    expect(measured(imported).curves).toBeLessThan(41 / 2);
  });

  test("S and T go on smoothly", () => {
    for (const data of ["M0 50q20 -30 40 0t40 0V90H0z", "M0 50c10 -30 30 -30 40 0s30 30 40 0V90H0z"]) {
      expect(measured(path(data)).area / 3200).toBeCloseTo(1, 3);
      expect(cornersOf(path(data))).toBe(4);
    }
  });

  test("random cubics, with loops and cusps, stay within the stated tolerance both ways", () => {
    const random = seeded(1);
    const cusp = [
      [0, 0],
      [100, 100],
      [0, 100],
      [100, 0],
    ];
    for (const points of [
      cusp,
      ...Array.from({ length: 25 }, () => cusp.map(() => [200 * random(), 100 * random()])),
    ]) {
      const imported = path(`M${points[0]}C${points.slice(1).join(" ")}`, 'fill="none" stroke="black"');
      const exact = Array.from({ length: 801 }, (_, i) => bernstein(points, i / 800)).map(([x, y]) => [x, 100 - y]);
      expect(Math.max(deviation(imported, exact), strayFrom(imported, exact))).toBeLessThan(statedTolerance(imported));
    }
  });

  test("four that stand for a circle are that circle, and one a fillet", () => {
    const { model } = path("M60 50c0 5.523-4.477 10-10 10s-10-4.477-10-10 4.477-10 10-10 10 4.477 10 10z");
    expect([model.points, model.curves]).toEqual([
      { P1: [50, 50] },
      { circle1: { type: "circle", center: "P1", radius: 10 } },
    ]);
    const filleted = path("M0 0H40c5.52 0 10 4.48 10 10V30C50 30 0 30 0 30z");
    expect(measured(filleted)).toMatchObject({ area: near(1400 + 25 * PI), curves: 5 });
  });

  test("a small hole whose numbers were rounded to two places is still a circle", () => {
    const hole =
      "M52.37 50.11c0 1.17-.95 2.12-2.12 2.12-1.18 0-2.13-.95-2.13-2.12 0-1.18.95-2.13 2.13-2.13 1.17 0 2.12.95 2.12 2.13z";
    const { model } = path(`M1 1H150V90H1z${hole}`);
    expect(model.curves.circle1.radius).toBeCloseTo(2.125, 2);
  });
});

describe("what is not seen is left out", () => {
  const DISC = 'cx="5" cy="5" r="2"';
  test.each([
    [`<circle ${DISC} display="none"/>`, "1 hidden element"],
    [`<g style="visibility: hidden"><circle ${DISC}/></g>`, "1 hidden element"],
    [
      `<style>/* } */ .a, .b { display: none } circle { display: inline }</style><circle class="x b" ${DISC}/>`,
      "1 hidden element",
    ],
    [`<circle ${DISC} opacity="0"/>`, "1 hidden element"],
    [`<circle ${DISC} fill="none"/>`, "1 shape with no fill or stroke"],
    [`<clipPath id="c"><circle ${DISC}/></clipPath><g clip-path="url(#c)"/>`, "1 clip path or mask"],
    ['<text>a<tspan>b</tspan></text><image href="a.png"/>', "1 text and 1 image"],
    ['<rect width="100%" height="100%" fill="#eee"/>', "1 page-sized background"],
    ['<path d="M-1 -1H201V101H-1z" fill="white"/>', "1 page-sized background"],
    ['<use href="other.svg#a"/>', "1 reference to another file"],
  ])("%s", (body, remark) => {
    expect(measured(svg(body + SQUARE))).toMatchObject({
      area: near(100),
      said: expect.stringContaining(`Left out: ${remark}`),
    });
  });

  test("a plate on a page that is cropped to it is no background", () => {
    for (const body of [
      `<rect width="200" height="100"/><circle ${DISC} fill="#fff"/>`,
      `<g fill="none" stroke="red"><rect width="200" height="100"/><circle ${DISC}/></g>`,
      '<path d="M0 0H200V100H0zM3 5a2 2 0 0 0 4 0a2 2 0 0 0-4 0"/>',
    ])
      expect(measured(svg(body)).area).toBeCloseTo(20000 - 4 * PI, 4);
  });
});

test("Illustrator's entities and switch", () => {
  const head = '<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY ns "http://example.org/"><!ENTITY st0 "display:none;">]>';
  const body = `<switch><foreignObject requiredExtensions="&ns;"/><g>${SQUARE}<circle r="3" style="&st0;"/></g></switch>`;
  expect(measured(readSvg(bytesOf(head + svgText(body)))).area).toBeCloseTo(100, 6);
});

describe("faults name their line", () => {
  test.each([
    ['\n<path d="M0 0L10 x5"/>', /^Line 3: the <path> has data that cannot be read from "x5" on/],
    ['<path d="M0 0L10"/>', /^Line 2: .*ends in the middle of a command/],
    ['<circle r="1,5"/>', /^Line 2: the <circle> has r="1,5", which is not a length/],
    ['<rect width="-1" height="1"/>', /^Line 2: .*negative width/],
    ['<polygon points="0 0 1 1 2"/>', /^Line 2: .*an x with no y/],
    ['<g transform="rotate(1 2)"/>', /^Line 2: the <g> has a transform that cannot be read/],
    ['<use href="#ghost"/>', /^Line 2: .*"#ghost", which the file does not define/],
    ['<g id="a">\n<use href="#a"/></g>', /^Line 3: the <use> refers to an element that it is part of/],
    ["<g>\n\n</a>", /^Line 4: this is not well-formed XML/],
    ["<text>😀😀😀😀😀😀😀😀</text>\n\n\n<circle r='x'/>", /^Line 5: /],
    ["<text>😀😀😀😀😀😀😀😀</text>\n\n\n<circle r=x/>", /^Line 5: /],
  ])("%s", (body, message) => {
    expect(refusal(() => svg(body)).message).toMatch(message);
  });

  test("a file that is cut anywhere is refused", () => {
    const text = svgText(SQUARE);
    for (let length = 1; length < text.length; length++)
      expect(refusal(() => readSvg(bytesOf(text.slice(0, length)))).message).toMatch(/^Line \d: .*cut short/);
  });

  test("copies that multiply, and nesting without end", () => {
    const doubling = Array.from(
      { length: 40 },
      (_, i) => `<g id="g${i + 1}"><use href="#g${i}"/><use href="#g${i}"/></g>`,
    );
    expect(refusal(() => svg(`<g id="g0"/>${doubling.join("")}`)).code).toBe("too-large");
    for (const depth of [200, 50_000])
      expect(refusal(() => svg("<g>".repeat(depth) + "</g>".repeat(depth))).message).toMatch(/nested/);
  });
});
