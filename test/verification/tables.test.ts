// Element by element against tables from other programs, to their printed digits.
import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { model, rectangle, sample, sector } from "../support/models.ts";

const cook = (element, n) => {
  const { regions, ...rest } = sample("cook-membrane");
  return { ...rest, regions: { panel: { ...regions.panel, element, grid: [n, n] } } };
};

test.each([
  ["Q4", [11.845, 18.299, 22.079, 23.43]],
  ["Q8", [22.718, 23.708, 23.884, 23.935]],
  ["Q9", [23.289, 23.84, 23.925, 23.949]],
])("%s on Cook's membrane", (element, deflections) => {
  for (const [i, expected] of deflections.entries())
    expect(solve(cook(element, 2 << i)).probes.deflection).toBeCloseTo(expected, 3);
});

test("Q4 locks on the nearly incompressible Cook's membrane (Simo and Rifai 1990)", () => {
  const changes = {
    physics: "plane-strain",
    materials: { unit: { E: 250, nu: 0.4999 } },
    loads: [{ type: "force", on: ["tip"], value: [0, 100] }],
    probes: { v: { at: "C", field: "uy" } },
  };
  expect(solve({ ...cook("Q4", 16), ...changes }).probes.v).toBeCloseTo(2.311, 3);
});

test.each([
  ["Q4", 0.0933],
  ["Q8", 0.9824],
  ["Q9", 0.9901],
  ["T3", 0.0316],
  ["T6", 0.9831],
])("%s on the straight cantilever of MacNeal and Harder", (element, ratio) => {
  const { probes } = solve(
    model({
      ...rectangle(6, 0.2, { element, thickness: 0.1, grid: [6, 1] }),
      materials: { m: { E: 1e7, nu: 0.3 } },
      supports: [{ on: ["left"], ux: 0, uy: 0 }],
      loads: [{ type: "force", on: ["right"], value: [0, 1] }],
      probes: { low: { at: "B", field: "uy" }, high: { at: "C", field: "uy" } },
    }),
  );
  expect((probes.low + probes.high) / 2 / 0.1081).toBeCloseTo(ratio, 4);
});

test.each([
  ["Q4", 0.0734],
  ["Q8", 0.8814],
  ["Q9", 0.8844],
])("%s on the curved beam of MacNeal and Harder", (element, ratio) => {
  const { probes } = solve(
    model({
      ...sector(4.12, 4.32, 90, { element, thickness: 0.1, grid: [1, 6] }),
      materials: { m: { E: 1e7, nu: 0.25 } },
      supports: [{ on: ["bottom"], ux: 0, uy: 0 }],
      loads: [{ type: "force", on: ["top"], value: [0, 1] }],
      probes: { inner: { at: "D", field: "uy" }, outer: { at: "C", field: "uy" } },
    }),
  );
  expect((probes.inner + probes.outer) / 2 / 0.08734).toBeCloseTo(ratio, 4);
});
