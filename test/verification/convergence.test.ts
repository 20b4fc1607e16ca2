// Against exact fields, the energy error falls as h^p and the displacement error as h^(p + 1).
import { describe, expect, test } from "vitest";
import { CATALOGUE, PLANE_ELEMENT_NAMES, SOLID_ELEMENT_NAMES } from "../../src/model/catalogue/catalogue.ts";
import { physicsOf } from "../support/cells.ts";
import { cantilever, kirsch, manufactured, trueErrors } from "../support/exact.ts";
import { relativeError, solved } from "../support/models.ts";
import { manufacturedSolid, solidErrors } from "../support/solids.ts";

const PROBLEMS = {
  cantilever: (element, n) => cantilever({ element, grid: [2 * n, n / 2] }),
  kirsch: (element, n) => kirsch({ element, grid: [2 * n, n] }),
};

describe.each(PLANE_ELEMENT_NAMES)("%s", (element) => {
  const { order } = CATALOGUE[element];
  test.each(physicsOf(element))("converges at its rate on a smooth field in %s", (physics) => {
    // On a trapezoid Q12 comes down to its rate slowly, from above.
    const [coarse, fine] = (element === "Q12" ? [10, 20] : order === 1 ? [8, 16] : [4, 8])
      .map((n) => manufactured(element, physics, n))
      .map((exact) => trueErrors(solved(exact.model), exact));
    expect(Math.abs(Math.log2(coarse.energy / fine.energy) - order)).toBeLessThan(0.1);
    expect(Math.log2(coarse.displacement / fine.displacement)).toBeGreaterThan(order + 0.85);
  });
});

test.each(SOLID_ELEMENT_NAMES)("%s converges at its rate on a smooth field", (element) => {
  const { order } = CATALOGUE[element];
  // On a taper Hex20 comes down to its rate slowly, from above, as Q12 does.
  const counts = order === 1 ? [4, 6] : element === "Hex20" ? [4, 6] : [3, 4];
  const [coarse, fine] = counts.map((n) => solidErrors(solved(manufacturedSolid(element, n))));
  const rate = (norm) => Math.log(coarse[norm] / fine[norm]) / Math.log(counts[1] / counts[0]);
  expect(Math.abs(rate("energy") - order)).toBeLessThan(0.1);
  expect(rate("displacement")).toBeGreaterThan(order + 0.85);
});

test.each(["T10", "Q12", "Q16"])("%s is exact for the cantilever, whose displacements are cubic", (element) => {
  const exact = cantilever({ element, grid: [3, 2] });
  expect(trueErrors(solved(exact.model), exact).energy).toBeLessThan(1e-10);
});

describe.each(["T3", "T6", "Q4", "Q8", "Q9", "QM6"])("%s", (element) => {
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
  const [coarse, fine] = [2, 0.5].map((size) => {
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

test("Q6 is known to converge only as the root of h under a traction", () => {
  // Its internal modes take a share of the load, which leaves an error that does not shrink in the row of cells there.
  const [coarse, fine] = [12, 24]
    .map((n) => kirsch({ element: "Q6", grid: [n, n] }))
    .map((exact) => trueErrors(solved(exact.model), exact).energy);
  expect(Math.abs(Math.log2(coarse / fine) - 0.5)).toBeLessThan(0.1);
});
