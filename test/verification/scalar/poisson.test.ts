import { describe, expect, test } from "vitest";
import { convergenceStudy } from "../../../src/engine/studies/study.ts";
import { solve } from "../../../src/index.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { benchmarksOf } from "../../support/benchmark.ts";
import { model, rectangle } from "../../support/models.ts";

import { EDGES, L_SHAPE, near, rod } from "./parts.ts";

const benchmark = benchmarksOf("scalar/poisson");

describe("Poisson's equation", () => {
  const poisson = (shape, edges, conditions, analysis = {}, more = {}) =>
    model({
      ...shape,
      analysis: { type: "poisson", ...analysis },
      conditions: [{ type: "dirichlet", on: edges, value: 0 }, ...conditions],
      ...more,
    });
  const unit = { type: "source", value: 1 };

  // Leydecker and Prato's lecture notes.
  test("reaction and diffusion on ten linear elements", () => {
    const conditions = [
      { type: "reaction", value: "pi^2" },
      { type: "source", value: "2 * pi^2 * sin(pi * x)" },
    ];
    const probes = { a: { at: [0.1, 0], field: "phi" }, b: { at: [0.5, 0], field: "phi" } };
    const { a, b } = solve(poisson(rod(1, 10), ["A", "B"], conditions, {}, { probes })).probes;
    near(a, 0.3102866742, 1e-8);
    near(b, 1.004108771, 1e-8);
  });

  test.each([
    [2, 0.1344],
    [8, 0.03339],
    [64, 0.004173],
  ])("-u″ + u = 1 on %d elements has an energy error of %d", (n, error) => {
    const exact = "1 - cosh(x - 0.5) / cosh(0.5)";
    near(
      solve(poisson(rod(1, n), ["A", "B"], [unit, { type: "reaction", value: 1 }], { exact })).trueErrors.energy,
      error,
      2e-3,
    );
  });

  test.each([
    ["T3", 2, 0.0625],
    ["T3", 4, 0.0703125],
    ["T6", 2, 0.075],
    ["T6", 4, 0.07374768],
  ])("a square of %s, %d by %d", (element, n, centre) => {
    const probes = { c: { at: [0.5, 0.5], field: "phi" } };
    near(
      solve(poisson(rectangle(1, 1, { element, grid: [n, n] }), EDGES, [unit], {}, { probes })).probes.c,
      centre,
      1e-7,
    );
  });

  test("the L-shape's energy", () => {
    const mesh = { size: 0.08, refine: [{ on: ["P0"], size: 0.001 }] };
    // The error from a solution of 0 is the solution itself.
    const { energy } = solve(poisson(L_SHAPE, Object.keys(L_SHAPE.curves), [unit], { exact: 0 }, { mesh })).trueErrors;
    benchmark("L", energy ** 2, 0.214076, 1e-4);
  });

  const WAVE = "sin(pi * x) * sin(pi * y)";
  const square = (element, n) => [
    rectangle(1, 1, { element, grid: [n, n] }),
    EDGES,
    [{ type: "source", value: `2 * pi^2 * ${WAVE}` }],
    { exact: WAVE },
  ];
  const cube = (element, n) => [
    {
      ...rectangle(1, 1, { element, grid: [n, n] }),
      physics: "solid",
      solid: { type: "extrude", depth: 1, layers: n },
    },
    EDGES,
    [{ type: "source", value: `3 * pi^2 * ${WAVE} * cos(pi * z)` }],
    { exact: `${WAVE} * cos(pi * z)` },
  ];
  const graded = (order, n) => [
    rod(1, n),
    ["A"],
    [
      { type: "diffusion", value: "1 + x" },
      { type: "source", value: "9 * (1 + x) * sin(3 * x) - 3 * cos(3 * x)" },
      { type: "robin", on: ["B"], h: 2, value: "sin(3) + 3 * cos(3)" },
    ],
    { exact: "sin(3 * x)", order },
  ];

  test.each([
    ["T3", 1, square, 8],
    ["Q4", 1, square, 8],
    ["T6", 2, square, 8],
    ["Q8", 2, square, 8],
    ["T10", 3, square, 4],
    ["Q16", 3, square, 4],
    ["Hex8", 1, cube, 4],
    ["Wedge6", 1, cube, 4],
    ["Tet10", 2, cube, 4],
    ["linear", 1, graded, 8],
    ["quadratic", 2, graded, 8],
    ["cubic", 3, graded, 8],
  ])("%s has true errors of the order %d, and an estimate that is near them", (element, order, problem, n) => {
    const [coarse, fine] = [n, 2 * n].map((cells) => solve(poisson(...problem(element, cells))));
    const rate = (norm) => Math.log2(coarse.trueErrors[norm] / fine.trueErrors[norm]);
    expect(Math.abs(rate("l2") - order - 1)).toBeLessThan(0.2);
    expect(Math.abs(rate("energy") - order)).toBeLessThan(0.2);
    near(fine.errorEstimate, fine.trueErrors.energy / fine.trueErrors.energyNorm, 0.3);
  });

  test("a study follows the true errors", () => {
    const { levels } = convergenceStudy(resolve(poisson(...square("Q4", 4))), { peak: "phi" }, undefined, 1500);
    const [before, last] = levels.slice(-2).map(({ trueErrors }) => trueErrors);
    near(before.l2 / last.l2, 4, 0.02);
    near(before.energy / last.energy, 2, 0.02);
  });
});
