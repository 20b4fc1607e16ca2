import { describe, expect, test } from "vitest";
import { line, model, rectangle } from "../../support/models.ts";
import { afterCure, examine, found, motionAt } from "./examine.ts";
import { box, bricks, FIXED, stack } from "./solids.ts";

const loads = [{ type: "force", on: ["right"], value: [1, 2, 3] }];
const block = (supports) => box([2, 1, 1], [2, 1, 1], { element: "Hex8" }, { supports, loads });
const revolved = (supports) =>
  model({
    ...rectangle(1, 1, { element: "Hex8", grid: [1, 1] }),
    physics: "solid",
    solid: { type: "revolve", layers: 6 },
    supports,
    loads: [{ type: "pressure", on: ["top"], value: 1 }],
  });
const hinged = (second) =>
  bricks([[0, 0, 0], second], (where) => ({ supports: [{ on: where((x) => x === 0), ...FIXED }] }));
const frame = (element, points, spans, supports, rest = {}) =>
  model({
    physics: "solid",
    points,
    curves: Object.fromEntries(spans.map((name) => [name, line(name[0], name[1])])),
    members: {
      all: { curves: spans, material: "m", element, area: 1, ...(element !== "truss" && { I: 0.1, Iy: 0.1, J: 0.2 }) },
    },
    supports,
    ...rest,
  });
const BASE = { a: [0, 0, 0], b: [2, 0, 0], c: [0, 0, 2], d: [1, 2, 1] };

// Each with its words, and the number of its free motions by counting.
const LOOSE = {
  "a block with no support": [block([]), "floats away", 6],
  "a block on rollers in x and y": [block([{ on: ["left"], ux: 0, uy: 0 }]), "can slide in z", 1],
  "a block on a slippery floor": [block([{ on: ["bottom"], uy: 0 }]), "can slide in x", 3],
  "a block in a sloping groove": [
    block([{ on: ["bottom"], uy: 0, un: 0, direction: [0.8, 0, -0.6] }]),
    "can slide along (0.6, 0, 0.8)",
    1,
  ],
  "a block held along an edge": [
    block([{ on: ["D"], ...FIXED }]),
    "can turn about the line through (0, 1, 0) along z",
    1,
  ],
  "a block held at a corner": [block([{ on: ["D"], level: 1, ...FIXED }]), "the line through (0, 1, 1) along x", 3],
  "a block held at opposite corners": [
    block([
      { on: ["A"], level: 0, ...FIXED },
      { on: ["C"], level: 1, ...FIXED },
    ]),
    "the line through (0, 0, 0) along (0.816, 0.408, 0.408)",
    1,
  ],
  "a cylinder in a sleeve": [revolved([{ on: ["bottom", "right"], un: 0 }]), "along y", 1],
  "a cylinder in a thread": [
    revolved([
      { on: ["right"], un: 0 },
      { on: ["right"], axes: "cylindrical", un: 0, direction: [0, 1, 1] },
    ]),
    "like a screw",
    1,
  ],
  "a cylinder with no support": [revolved([]), "floats away", 6],
  "listed bricks with no support": [bricks(stack(2, 2, 2), () => ({})), "floats away", 6],
  "a brick apart from the rest": [hinged([3, 0, 0]), "not joined to the rest", 6],
  "bricks that share an edge": [hinged([1, 1, 0]), "along z. Parts that meet only along an edge", 1],
  "bricks that share a corner": [hinged([1, 1, 1]), "can turn about (1, 1, 1). Parts that meet at only one point", 3],
  "two legs of a tripod": [frame("truss", BASE, ["ad", "bd"], [{ on: ["a", "b"], ...FIXED }]), "along x", 1],
  "a tripod with no support": [frame("truss", BASE, ["ad", "bd", "cd", "ab", "bc", "ca"], []), "floats away", 6],
  "three bars in one plane": [
    frame("truss", { ...BASE, d: [1, 0, 3] }, ["ad", "bd", "cd"], [{ on: ["a", "b", "c"], ...FIXED }]),
    "The joint d can move in y",
    1,
  ],
  "a beam between two pins": [
    frame("beam", BASE, ["ac"], [{ on: ["a", "c"], ...FIXED }]),
    "through (0, 0, 0) along z",
    1,
  ],
};

test.each(Object.keys(LOOSE))("%s is named, counted and cured", (name) => {
  const [given, words, ways] = LOOSE[name];
  const finding = found(examine(given), "mechanism");
  expect(finding.message).toContain(words);
  expect(finding.evidence).toBe(ways);
  afterCure(finding);
});

test("the motion to animate is the turn that is named", () => {
  const examined = examine(LOOSE["a block held along an edge"][0]);
  expect(Math.hypot(...motionAt(examined, [0, 1, 1]))).toBe(0);
  const [x, y, z] = motionAt(examined, [2, 0, 1]);
  expect([y / x, z]).toEqual([2, 0]);
});

test("a floating block is fixed on the face farthest from its load", () => {
  expect(examine(block([])).findings[0].cure).toBe("Fix the face left");
});

test("a row of bars is not said to spin about itself", () => {
  const loaded = { loads: [{ type: "force", on: ["b"], value: [1, 0, 0] }] };
  expect(
    examine(
      frame(
        "truss",
        BASE,
        ["ab"],
        [
          { on: ["a"], ...FIXED },
          { on: ["b"], uy: 0, uz: 0 },
        ],
        loaded,
      ),
    ).codes,
  ).toEqual([]);
});

describe("members in space", () => {
  const points = { a: [0, 0, 0], b: [0, 0, 4], c: [0, 0, 1], d: [3, 0, 0], e: [3, 0, 4] };
  const held = [{ on: ["a", "b"], ...FIXED, rx: 0, ry: 0, rz: 0 }];

  test("that only look alike along z do not overlap", () => {
    expect(examine(frame("beam", points, ["ad", "be", "de"], held)).codes).not.toContain("overlapping-members");
  });

  test("that run along z together do", () => {
    const finding = found(examine(frame("beam", points, ["ab", "ac"], held)), "overlapping-members");
    expect([finding.evidence, finding.at]).toEqual([1, [0, 0, 0.5]]);
    afterCure(finding);
  });

  test("that are listed twice do", () => {
    const twice = model({
      physics: "solid",
      nodes: { 1: [0, 0, 0], 2: [1, 2, 2] },
      members: { all: { cells: { 1: [1, 2], 2: [2, 1] }, material: "m", element: "truss", area: 1 } },
      supports: [
        { on: [1], ...FIXED },
        { on: [2], ux: 0, uy: 0 },
      ],
    });
    const finding = found(examine(twice), "overlapping-members");
    expect(finding.evidence).toBeCloseTo(3, 12);
    afterCure(finding);
  });

  test("are warned of a large twist, which moves no node", () => {
    // T L / G J = 10 × 4 / (1000 / 2.6 × 0.2).
    const twisted = frame("beam", points, ["ab"], [{ ...held[0], on: ["a"] }], {
      loads: [{ type: "moment", on: ["b"], value: [0, 0, 10] }],
    });
    const finding = found(examine(twisted), "large-deformation");
    expect(finding.evidence).toBeCloseTo(0.52, 1);
    afterCure(finding);
  });

  test("lock as Timoshenko beams do in the plane", () => {
    const slender = frame("timoshenko2", { a: [0, 0, 0], b: [20, 20, 20] }, ["ab"], [{ ...held[0], on: ["a"] }], {
      loads: [{ type: "force", on: ["b"], value: [1e-4, 0, -1e-4] }],
    });
    afterCure(found(examine(slender), "shear-locking"));
  });
});
