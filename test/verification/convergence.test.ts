// Against exact fields, the energy error falls as h^p and the displacement error as h^(p + 1).
import { describe, expect, test } from "vitest";
import { CATALOGUE, ELEMENT_NAMES } from "../../src/model/catalogue.ts";
import { cantilever, kirsch, trueErrors } from "../support/exact.ts";
import { relativeError, solved } from "../support/models.ts";

const PROBLEMS = {
  cantilever: (element, n) => cantilever({ element, grid: [4 * n, n] }),
  kirsch: (element, n) => kirsch({ element, grid: [3 * n, 2 * n] }),
};

describe.each(ELEMENT_NAMES)("%s", (element) => {
  const { order } = CATALOGUE[element];
  test.each(Object.keys(PROBLEMS))("converges at its rate on the %s problem", (name) => {
    const [coarse, fine] = [12, 24]
      .map((n) => PROBLEMS[name](element, n))
      .map((exact) => trueErrors(solved(exact.model), exact));
    expect(Math.abs(Math.log2(coarse.energy / fine.energy) - order)).toBeLessThan(0.1);
    expect(Math.log2(coarse.displacement / fine.displacement)).toBeGreaterThan(order + 0.85);
  });
});

test.each(["T3", "T6"])("%s converges at its rate on free meshes", (element) => {
  const [coarse, fine] = [1, 0.25].map((size) => {
    const exact = cantilever({ element }, { size });
    const solution = solved(exact.model);
    return { error: trueErrors(solution, exact).energy, h: solution.unknownCount ** -0.5 };
  });
  expect(
    Math.abs(Math.log(coarse.error / fine.error) / Math.log(coarse.h / fine.h) - CATALOGUE[element].order),
  ).toBeLessThan(0.15);
});

test.each([
  ["T6", undefined],
  ["Q8", [48, 24]],
  ["Q9", [48, 24]],
])("%s finds Kirsch's 3 and -1 on the hole", (element, grid) => {
  const { probes } = solved(kirsch({ element, grid }, { size: 0.4, refine: [{ on: ["left"], size: 0.025 }] }).model);
  expect(relativeError(probes.peak, 3)).toBeLessThan(0.01);
  expect(relativeError(probes.trough, -1)).toBeLessThan(0.02);
});

test("the cantilever's tip deflects by 0.0089", () => {
  expect(relativeError(solved(cantilever({ element: "T6" }, { size: 2 }).model).probes.tip, 0.0089)).toBeLessThan(1e-4);
});
