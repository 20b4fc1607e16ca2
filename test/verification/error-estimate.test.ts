// The estimate against the true error in energy, and what adaptive refinement makes of it.
import { describe, expect, test } from "vitest";
import { solveToTarget } from "../../src/engine/analysis/adaptive.ts";
import { StaticAnalysis } from "../../src/engine/analysis/static.ts";
import { extremesOf } from "../../src/engine/results/extremes.ts";
import { link, parse, solve } from "../../src/index.ts";
import { CATALOGUE, PLANE_ELEMENT_NAMES } from "../../src/model/catalogue/catalogue.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { fails, physicsOf, REGION_ELEMENTS } from "../support/cells.ts";
import { cantilever, kirsch, lShape, manufactured, trueErrors } from "../support/exact.ts";
import { model, rectangle, relativeError, sample, solved } from "../support/models.ts";

/** Linear cells need finer meshes than quadratic ones to come under 10 %. */
const byOrder = (element, ...lists) => lists[CATALOGUE[element].order - 1];
const MESHES = {
  "Timoshenko's cantilever, mapped": (element) =>
    byOrder(element, [4, 8, 24, 28], [1, 2, 4, 8]).map((n) => cantilever({ element, grid: [4 * n, n] })),
  "Timoshenko's cantilever, free": (element) =>
    byOrder(element, [2, 1, 0.7], [12, 4, 2]).map((size) => cantilever({ element }, { size })),
  "Kirsch's hole, mapped": (element) =>
    byOrder(element, [6, 8, 16, 32], [6, 8, 12, 16]).map((n) => kirsch({ element, grid: [n, n] })),
  "Kirsch's hole, free": (element) => [2, 0.5, 0.25].map((size) => kirsch({ element }, { size })),
};

test.each(PLANE_ELEMENT_NAMES)("%s is estimated within 0.8 to 1.25 on a smooth field", (element) => {
  const exact = manufactured(element, physicsOf(element)[0], 10);
  const solution = solved(exact.model);
  const ratio = solution.errorEstimate / trueErrors(solution, exact).energy;
  expect(ratio).toBeGreaterThan(0.8);
  expect(ratio).toBeLessThan(1.25);
});

test.each(["T10", "Q12", "Q16", "QM6", "Q4-stabilized"])(
  "%s is estimated within 0.8 to 1.25 round Kirsch's hole",
  (element) => {
    for (const exact of [kirsch({ element, grid: [16, 16] }), kirsch({ element }, { size: 0.5 })]) {
      const solution = solved(exact.model);
      const ratio = solution.errorEstimate / trueErrors(solution, exact).energy;
      expect(ratio).toBeGreaterThan(0.8);
      expect(ratio).toBeLessThan(1.25);
    }
  },
);

test.each(REGION_ELEMENTS.filter((element) => !fails(element, "traction patch")))(
  "%s has no error where it is exact",
  (element) => {
    const bar = {
      ...rectangle(4, 2, { element, grid: [4, 3] }),
      physics: physicsOf(element)[0],
      materials: { m: { E: 1000, nu: 0.3, alpha: 1e-3 } },
      supports: [
        { on: ["left"], ux: 0 },
        { on: ["A"], uy: 0 },
      ],
    };
    for (const loads of [[], [{ type: "temperature", value: 9 }], [{ type: "traction", on: ["right"], value: [3, 0] }]])
      expect(solved(model({ ...bar, loads })).errorEstimate).toBe(0);
  },
);

test("a QLC3 beam has the same estimate at any scale", () => {
  const [tiny, plain] = [1e-9, 1].map((size) => {
    const parts = rectangle(8 * size, size, { element: "QLC3", grid: [8, 2], thickness: size });
    const loads = [{ type: "traction", on: ["right"], value: [0, 1] }];
    return solved(model({ ...parts, supports: [{ on: ["left"], ux: 0, uy: 0 }], loads })).errorEstimate;
  });
  expect(tiny / plain).toBeCloseTo(1, 6);
});

describe.each(["T3", "T6", "Q4", "Q8", "Q9"])("%s", (element) => {
  test.each(Object.keys(MESHES))("is estimated within 0.8 to 1.25 on %s", (name) => {
    const runs = MESHES[name](element).map((exact) => {
      const solution = solved(exact.model);
      return { error: trueErrors(solution, exact).energy, estimate: solution.recovery.estimate.relative };
    });
    const fine = runs.filter(({ error }) => error < 0.1);
    expect(fine.length).toBeGreaterThanOrEqual(2);
    for (const { error, estimate } of fine) {
      expect(estimate / error).toBeGreaterThan(0.8);
      expect(estimate / error).toBeLessThan(1.25);
    }
  });

  test("is overestimated, if anything, on a grid too coarse for patches", () => {
    for (const exact of [2, 4].map((n) => kirsch({ element, grid: [n, n] }))) {
      const solution = solved(exact.model);
      const error = trueErrors(solution, exact).energy;
      expect(solution.recovery.estimate.relative).toBeGreaterThan(0.8 * Math.min(error, 0.1));
    }
  });

  test("has no error on a free mesh where the elements are exact", () => {
    const bar = {
      ...rectangle(4, 2, { element }),
      materials: { m: { E: 1000, nu: 0.3, alpha: 1e-3 } },
      supports: [
        { on: ["left"], ux: 0 },
        { on: ["A"], uy: 0 },
      ],
    };
    for (const loads of [
      [],
      [{ type: "temperature", value: 9 }],
      [{ type: "traction", on: ["right"], value: [3, 0] }],
    ]) {
      expect(solve(model({ ...bar, loads })).errorEstimate).toBe(0);
    }
  });

  test("recovers the optimal rate on the L-shape, where even refinement cannot", () => {
    const { order } = CATALOGUE[element];
    const measured = (exact) => (solution) => ({
      dofs: solution.unknownCount,
      error: trueErrors(solution, exact).energy,
    });
    const slope = ([first, last]) => Math.log(first.error / last.error) / Math.log(last.dofs / first.dofs);
    const target = order === 1 ? 0.015 : 0.001;
    const exact = lShape({ element }, { size: 0.5, adapt: { error: target } });
    const passes = [];
    const last = solveToTarget(new StaticAnalysis(), resolve(exact.model), undefined, (pass) =>
      passes.push(measured(exact)(pass)),
    );
    expect(last.findings).toEqual([]);
    expect(measured(exact)(last).error).toBeLessThan(1.25 * target);
    // In two dimensions the error can fall as N^(-p/2); the corner holds even meshes to N^(-0.5445/2).
    expect(slope([passes.at(-2), measured(exact)(last)])).toBeGreaterThan(0.9 * (order / 2));
    const even = [0.4, 0.1]
      .map((size) => lShape({ element }, { size }))
      .map((each) => measured(each)(solved(each.model)));
    expect(Math.abs(slope(even) - 0.5445 / 2)).toBeLessThan(0.04);
  });
});

test("a jump in stress between two materials is no error", () => {
  const strip = sample("bimetal-strip");
  expect(
    solve({ ...strip, loads: [], supports: [...strip.supports, { on: ["tipLow", "tipHigh"], ux: 0.05 }] })
      .errorEstimate,
  ).toBe(0);
});

test("the error field is greatest at the singular corner", () => {
  const { max } = extremesOf(solved(lShape({ element: "T6" }, { size: 0.25 }).model).recovery, "error");
  expect(Math.hypot(...max.at)).toBeLessThan(0.3);
});

test("the estimate of a ring matches its true error, from its energy", () => {
  // Under given loads the error's energy is the exact strain energy less the solution's; here ½ p u over the bore.
  const tube = sample("thick-tube");
  const { recovery, probes } = solved({
    ...tube,
    regions: { wall: { ...tube.regions.wall, element: "Q4", grid: [8, 4] } },
  });
  const exact = ((20 * 1.3) / 210000) * (0.4 * 100 + 400);
  expect(relativeError(recovery.estimate.relative, Math.sqrt(1 - probes.growth / exact))).toBeLessThan(0.2);
});

describe("refining to a target", () => {
  const plate = { ...sample("plate-with-hole"), mesh: { size: 25, adapt: { error: "0.1 %" } } };

  test("reaches it, finds the peak, and does the same again from its link", () => {
    const { errorEstimate, probes, passes, dofs } = solve(plate);
    expect(errorEstimate).toBeLessThanOrEqual(1e-3);
    expect(relativeError(probes.peak, 187.8)).toBeLessThan(5e-3);
    expect(passes.length).toBeGreaterThan(1);
    expect(solve(parse(link(plate)))).toMatchObject({ dofs, probes, passes });
  });

  test("refines a grid evenly", () => {
    const { errorEstimate, probes, elements } = solve({ ...sample("cook-membrane"), mesh: { adapt: { error: 0.05 } } });
    expect(errorEstimate).toBeLessThanOrEqual(0.05);
    expect(Number.isInteger(Math.sqrt(elements / 16))).toBe(true);
    expect(relativeError(probes.deflection, 23.968)).toBeLessThan(0.01);
  });

  test("gives up on a point load, and says why", () => {
    const { findings } = solve({
      ...plate,
      loads: [{ type: "force", on: ["C"], value: [1000, 0] }],
      mesh: { size: 25, adapt: { error: 0.01 } },
    });
    expect(findings.filter(({ code }) => code !== "singularity")).toMatchObject([
      { code: "not-converged", severity: "warning", message: expect.stringContaining("single point") },
    ]);
  });
});
