// The estimate against the true error in solids, and what adaptive refinement and a study make of it.
import { expect, test } from "vitest";
import { solveToTarget } from "../../src/engine/analysis/adaptive.ts";
import { StaticAnalysis } from "../../src/engine/analysis/static.ts";
import { convergenceStudy } from "../../src/engine/studies/study.ts";
import { CATALOGUE, SOLID_ELEMENT_NAMES } from "../../src/model/catalogue/catalogue.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { plate, sphere, trueError, wave } from "../support/exact-solids.ts";
import { solved } from "../support/models.ts";

function expectSharp(exact) {
  const solution = solved(exact.model);
  const ratio = solution.errorEstimate / trueError(solution, exact);
  expect(ratio).toBeGreaterThan(0.8);
  expect(ratio).toBeLessThan(1.25);
}

test.each(SOLID_ELEMENT_NAMES)("%s is estimated within 0.8 to 1.25 on a smooth field", (element) =>
  expectSharp(wave(element, CATALOGUE[element].order === 1 ? 4 : 3)),
);

test.each(["Tet4", "Wedge6", "Hex8", "Hex8-incompatible"])("so is %s in Lamé's sphere", (element) =>
  expectSharp(sphere({ element, grid: [2, 12] }, 12, 1.2)),
);

test.each(["Wedge6", "Hex8", "Hex8-incompatible", "Tet10", "Wedge15", "Hex20"])(
  "so are one and two layers of %s in a bent plate",
  (element) => {
    for (const layers of [1, 2]) expectSharp(plate(element, CATALOGUE[element].order === 1 ? 16 : 8, layers));
  },
);

function adapted(exact, error) {
  const solution = solveToTarget(
    new StaticAnalysis(),
    resolve({ ...exact.model, mesh: { ...exact.model.mesh, adapt: { error } } }),
  );
  expect(solution.findings).toEqual([]);
  expect(solution.passes?.length).toBeGreaterThan(1);
  expect(trueError(solution, exact)).toBeLessThan(1.1 * error);
  const { drawn, swept } = solution.mesh;
  return { layers: (swept?.stations.length ?? 0) - 1, cells: (drawn?.blocks[0].connectivity.length ?? 0) / 8 };
}

test("a field that varies only along the sweep gets more layers and the same drawing", () => {
  const { layers, cells } = adapted(wave("Hex20", 2, 2, [0, 0, 4]), 0.02);
  expect(layers).toBeGreaterThan(3);
  expect(cells).toBe(4);
});

test("one that varies only across it keeps its layers", () => {
  const { layers, cells } = adapted(wave("Hex20", 2, 2, [3, 2, 0]), 0.03);
  expect(layers).toBe(2);
  expect(cells).toBeGreaterThan(4);
});

test("a freely meshed sphere is refined to its target", () => {
  adapted(sphere({ element: "Wedge15" }, 2), 0.012);
});

test("a study of the sphere halves the layers too, and finds Lamé's displacement within its error bar", () => {
  const { model, displacement } = sphere({ element: "Hex8", grid: [4, 4] }, 4);
  const { levels, verdict } = convergenceStudy(resolve(model), { probe: "answer" }, undefined, 1000);
  expect(levels.length).toBeGreaterThanOrEqual(3);
  if (verdict.kind !== "converges") throw new Error(verdict.kind);
  expect(Math.abs(verdict.limit - displacement)).toBeLessThan(verdict.uncertainty);
  expect(Math.abs(verdict.limit - displacement)).toBeLessThan(Math.abs((levels.at(-1)?.value ?? 0) - displacement));
});
