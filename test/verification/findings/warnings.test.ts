// The findings about a model's range: how far it moves, how hard it is stressed, and how well it is conditioned.
import { describe, expect, test } from "vitest";
import { line, model, rectangle, relativeError } from "../../support/models.ts";
import { afterCure, examine, found } from "./examine.ts";
import { beam, bent, clamped, force, frame, known, material, pinned, polygon } from "./problems.ts";

const rollers = [
  { on: ["left"], ux: 0 },
  { on: ["A"], uy: 0 },
];
const block = { ...rectangle(4, 2, { element: "Q4", grid: [4, 2] }), supports: rollers };
const pull = (stress: number) => [{ type: "traction", on: ["right"], value: [stress, 0] }];
const rod = { ...frame({ A: [0, 0], B: [2, 0] }, ["AB"], { area: 2 }), supports: [pinned("A"), { on: ["B"], uy: 0 }] };
const cantilever = {
  ...frame({ A: [0, 0], B: [10, 0] }, ["AB"], { element: "beam", I: 1 / 12 }),
  supports: [{ ...clamped("A"), rz: 0 }],
};
const couple = (value: number) => [{ type: "moment", on: ["B"], value }];

describe("large deformation", () => {
  // E = 1000. The beam's end turns by M L / (E I) = 0.6, and its last element by 15/16 of that.
  test.each([
    ["a block pulled by 0.3 E", { ...block, loads: pull(300) }, 0.3],
    ["a block stretched by a half", { ...block, supports: [...rollers, { on: ["right"], ux: 2 }] }, 0.5],
    ["a rod in the wrong units", { ...rod, loads: [force("B", 2e6, 0)] }, 1000],
    ["a beam under a large couple", { ...cantilever, loads: couple(5) }, (0.6 * 15) / 16],
  ])("%s", (_, parts, gradient) => {
    const finding = found(examine(model(parts)), "large-deformation");
    expect(relativeError(finding.evidence, gradient)).toBeLessThan(1e-6);
    afterCure(finding);
  });

  test("a strain of 5 % is small, and so is a long slide", () => {
    expect(examine(model({ ...block, loads: pull(50) })).codes).toEqual([]);
    expect(examine(model({ ...block, supports: [{ on: ["left"], ux: 100, uy: 0 }] })).codes).toEqual([]);
  });
});

describe("yield", () => {
  const steel = material(2e5, 0.3, { yield: 250, alpha: 1e-5, density: 1 });
  test.each([
    ["a block in tension", { ...block, loads: pull(400) }, 400],
    [
      "a block in plane strain",
      { ...block, physics: "plane-strain", loads: pull(400) },
      400 * Math.sqrt(1 - 0.3 + 0.09),
    ],
    [
      "a block heated between walls",
      { ...block, supports: [...rollers, { on: ["right"], ux: 0 }], loads: [{ type: "temperature", value: 200 }] },
      400,
    ],
    ["a rod in compression", { ...rod, loads: [force("B", -1000, 0)] }, 500],
    ["a rod just over it", { ...rod, loads: [force("B", 502, 0)] }, 251],
    ["a beam in bending", { ...cantilever, loads: couple(50) }, 300],
  ])("%s", (_, parts, stress) => {
    const finding = found(examine(model({ ...parts, ...steel })), "yield");
    expect(finding.evidence).toBeCloseTo(stress / 250, 6);
    afterCure(finding);
  });

  test("a stress just under it is not named", () => {
    expect(examine(model({ ...block, ...steel, loads: pull(249) })).codes).toEqual([]);
  });
});

describe("no load", () => {
  const explicit = {
    nodes: { 1: [0, 0], 2: [1, 0], 3: [1, 1], 4: [0, 1] },
    elements: { part: { element: "Q4", material: "m", cells: { 1: [1, 2, 3, 4] } } },
    supports: [{ on: [1, 4], ux: 0, uy: 0 }],
  };
  test.each([
    ["a block", block, "Nothing loads"],
    ["a rod", rod, "Nothing loads"],
    ["a beam", cantilever, "Nothing loads"],
    ["an explicit mesh", explicit, "Nothing loads"],
    ["a load of zero", { ...block, loads: pull(0) }, "come to nothing"],
    ["a load on a support", { ...block, loads: [force("A", 1, 1)] }, "stands on a support"],
  ])("%s", (_, parts, words) => {
    const result = examine(model(parts));
    expect(result.codes).toEqual(["no-load"]);
    expect(result.findings[0].message).toContain(words);
    afterCure(found(result, "no-load"));
  });

  test("one element between two walls has moments, though no node moves", () => {
    const parts = {
      ...frame({ A: [0, 0], B: [6, 0] }, ["AB"], { element: "beam", I: 1, divisions: 1 }),
      supports: [{ ...clamped("A", "B"), rz: 0 }],
    };
    const { codes, answer } = examine(
      known({ ...parts, loads: [{ type: "distributed", on: ["AB"], value: [0, -1] }] }, "A", "moment", 0).model,
    );
    expect(Math.abs(answer)).toBeCloseTo(6 ** 2 / 12, 9);
    expect(codes).toEqual([]);
  });
});

describe("overlapping members", () => {
  const points = { A: [0, 0], B: [2, 0], C: [1, 0], D: [1.5, 0] };
  const one = frame(points, ["AB"], { area: 2 });
  const twice = { ...one, members: { ...one.members, copy: one.members.bars } };
  test.each([
    ["a rod drawn there and back", frame(points, ["AB", "BA"], { area: 2 }), 2],
    ["two members on one curve", twice, 2],
    ["a short beam on a long one", frame(points, ["AB", "CD"], { area: 2, element: "beam", I: 1 }), 0.5],
    ["a rod drawn three times", { ...twice, members: { ...twice.members, third: one.members.bars } }, 2],
  ])("%s", (_, parts, length) => {
    const { model: given, exact } = known({ ...rod, ...parts, loads: [force("B", 1, 0)] }, "B", "ux", 2 / (1000 * 2));
    const finding = found(examine(given), "overlapping-members");
    expect(finding.evidence).toBeCloseTo(length, 9);
    expect(relativeError(afterCure(finding).answer, exact)).toBeLessThan(1e-9);
  });
});

describe("distorted elements", () => {
  // The corner at node 5 is all but flat, and the sine of its angle is the cell's scaled Jacobian.
  const kite = (at: number) => ({
    nodes: { 1: [0, 0], 2: [1, 0], 3: [2, 0], 4: [0, 1], 5: [at, at], 6: [2, 1], 7: [0, 2], 8: [1, 2], 9: [2, 2] },
    elements: {
      part: {
        element: "Q4",
        material: "m",
        cells: { 1: [1, 2, 5, 4], 2: [2, 3, 6, 5], 3: [4, 5, 8, 7], 4: [5, 6, 9, 8] },
      },
    },
    sets: { end: { nodes: [3, 6, 9] } },
    supports: [
      { on: [1, 4, 7], ux: 0 },
      { on: [1], uy: 0 },
    ],
    loads: [{ type: "traction", on: ["end"], value: [1, 0] }],
  });

  test("a cell that is folded over is refused, with the same cure", () => {
    const finding = found(examine(model(kite(0.1))), "distorted-element");
    expect(finding.severity).toBe("error");
    expect(finding.evidence).toBeCloseTo((0.1 ** 2 - 0.9 ** 2) / (0.1 ** 2 + 0.9 ** 2), 6);
    expect(finding.cured.nodes[5]).toEqual([1, 1]);
    afterCure(finding);
  });

  test("a corner that is nearly flat", () => {
    const finding = found(examine(model(kite(0.52))), "distorted-element");
    expect(finding.evidence).toBeCloseTo((0.52 ** 2 - 0.48 ** 2) / (0.52 ** 2 + 0.48 ** 2), 6);
    afterCure(finding);
    expect(examine(model(kite(0.8))).codes).toEqual([]);
  });

  test.each([
    ["a grid that leans", bent({ element: "Q9", grid: [2, 2], distortion: { type: "skew", amount: 0.45 } }, 20).model],
    [
      "a grid on a flat parallelogram",
      model({
        ...polygon(
          [
            [0, 0],
            [4, 0],
            [10, 1],
            [6, 1],
          ],
          { element: "Q9", grid: [2, 2] },
        ),
        mesh: { size: 0.5 },
        supports: [clamped("AB")],
        loads: [force("CD", 0.01, 0)],
      }),
    ],
    ["a grid of slivers", bent({ element: "T6", grid: [1, 8] }).model],
  ])("%s", (_, given) => {
    afterCure(found(examine(given), "distorted-element"));
  });
});

describe("ill-conditioning", () => {
  /** A soft block and a stiff one in a row, pulled: u = σ Σ L / E. */
  const inRow = (E: number) => {
    const region = { ...block.regions.part, boundary: ["e", "f", "g", "right"], material: "hard" };
    const parts = {
      ...block,
      points: { ...block.points, E: [8, 0], F: [8, 2] },
      curves: { ...block.curves, e: line("B", "E"), f: line("E", "F"), g: line("F", "C") },
      regions: { ...block.regions, end: region },
      materials: { m: { E: 1, nu: 0 }, hard: { E, nu: 0 } },
      loads: [{ type: "traction", on: ["f"], value: [1e-3, 0] }],
    };
    return known(parts, "F", "ux", 4e-3 * (1 + 1 / E));
  };

  test.each([3e12, 1e14, 1e18])("a block %d times as stiff as its neighbour", (E) => {
    const { model: given, exact } = inRow(E);
    const finding = found(examine(given), "ill-conditioned");
    expect(finding.on).toEqual(["end"]);
    expect(relativeError(afterCure(finding).answer, exact)).toBeLessThan(1e-3);
  });

  test("a ratio of a million is harmless", () => {
    const { model: given, exact } = inRow(1e6);
    const { codes, answer } = examine(given);
    expect(codes).toEqual([]);
    expect(relativeError(answer, exact)).toBeLessThan(1e-6);
  });

  test("a region 20,000 times as long as deep is not taken for a mechanism, and no edit would cure it", () => {
    const parts = { ...rectangle(2e4, 1, { element: "Q9", grid: [100, 1] }), supports: [clamped("left")] };
    const { findings } = examine(model({ ...parts, loads: [force("right", 0, 1)] }));
    expect(findings).toMatchObject([
      { code: "ill-conditioned", cured: undefined, message: expect.stringContaining("as a beam") },
    ]);
  });

  test("a beam of 2,000 elements", () => {
    const { model: given } = beam("beam", 2000, 10);
    const { answer } = afterCure(found(examine(given), "ill-conditioned"));
    expect(relativeError(answer, 4e3 / 1e8)).toBeLessThan(1e-3);
  });
});
