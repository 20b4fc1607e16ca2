import { describe, expect, test } from "vitest";
import { model, rectangle, relativeError } from "../../support/models.ts";
import { afterCure, examine, found, motionAt } from "./examine.ts";
import { beam, bent, clamped, disc, force, material, on, pinned, slender, tipped } from "./problems.ts";

describe("a matrix that is singular through too few Gauss points", () => {
  const onPoints = (region: object) =>
    model({ ...rectangle(4, 2, region), supports: [pinned("A"), { on: ["B"], uy: 0 }], loads: [force("top", 0, -1)] });

  test.each([
    ["one-point Q4", onPoints(on("Q4-reduced", 4, 2))],
    ["Q4 given one point", onPoints(on("Q4", 4, 2, { quadrature: 1 }))],
    ["one reduced Q8", onPoints(on("Q8-reduced", 1, 1))],
    ["reduced Q9", onPoints(on("Q9-reduced", 2, 2))],
    ["T6 given one point", onPoints(on("T6", 2, 1, { quadrature: 1 }))],
    ["a control of zero", onPoints(on("Q4-stabilized", 4, 2, { hourglass: 0 }))],
    ["a clamped row of one-point Q4", slender(on("Q4-reduced", 6, 1)).model],
    ["a beam given one point", beam("beam", 2, 10, { quadrature: 1 }).model],
  ])("%s is told from a missing support", (_, given) => {
    const result = examine(given);
    const finding = found(result, "hourglass");
    expect(finding).toMatchObject({ severity: "error", message: expect.stringContaining("supports are enough") });
    expect(result.mode.motion.some(Boolean)).toBe(true);
    afterCure(finding);
  });

  test("the mode strains the centre of no cell, and is not rigid", () => {
    const result = examine(onPoints(on("Q4-reduced", 4, 2)));
    let zigzag = 0;
    for (const x of [0, 1, 2, 3]) {
      for (const y of [0, 1]) {
        const [a, b, c, d] = [
          [x, y],
          [x + 1, y],
          [x + 1, y + 1],
          [x, y + 1],
        ].map(([p, q]) => motionAt(result, [p, q]));
        const [dx, dy] = [(k: number) => b[k] + c[k] - a[k] - d[k], (k: number) => c[k] + d[k] - a[k] - b[k]];
        for (const strain of [dx(0), dy(1), dx(1) + dy(0)]) expect(strain).toBeCloseTo(0, 9);
        zigzag = Math.max(zigzag, ...[0, 1].map((k) => Math.abs(a[k] - b[k] + c[k] - d[k])));
      }
    }
    expect(zigzag).toBeGreaterThan(0.1);
  });

  test("a missing support is named first, and is not made up for by holding the zigzag", () => {
    const loose = model({ ...rectangle(4, 2, on("Q4-reduced", 4, 2)), supports: [{ on: ["A", "B"], uy: 0 }] });
    const { cured, message, evidence } = found(examine(loose), "mechanism");
    expect([message, evidence]).toEqual([expect.stringContaining("can slide in x"), 1]);
    expect(examine(cured).codes).toEqual(["hourglass"]);
  });
});

describe("a model that solves", () => {
  // The centres of m layers feel 1 - 1/m² of the energy of pure bending.
  test.each([2, 3, 4, 8])("%d layers in bending have 1/m² of their energy in hourglass shapes", (layers) => {
    const supports = [{ on: ["part"], ux: "-x*y/1000", uy: "x^2/2000" }];
    const strip = { ...rectangle(4, 1, on("Q4-reduced", 4, layers), [0, -0.5]), ...material(1, 0), supports };
    const { hourglassEnergy, codes } = examine(model(strip));
    expect(hourglassEnergy).toBeCloseTo(1 / layers ** 2, 9);
    expect(codes).toEqual(layers < 4 ? ["hourglass"] : []);
  });

  test.each([
    ["one layer with the usual control", bent(on("Q4-stabilized", 10, 1))],
    ["two layers with no control", slender(on("Q4-reduced", 30, 2))],
    ["a circular plate in two layers", disc(on("Q4-stabilized", 30, 2))],
  ])("%s is far too soft, and is warned of", (_, { model: given, exact }) => {
    const result = examine(given);
    expect(result.answer / exact).toBeGreaterThan(1.2);
    const finding = found(result, "hourglass");
    expect(finding).toMatchObject({ severity: "warning", evidence: result.hourglassEnergy });
    expect(relativeError(afterCure(finding).answer, exact)).toBeLessThan(0.03);
  });

  test("a control that makes squares exact is not warned of, though all the energy is in it", () => {
    const { model: given, exact } = bent(on("Q4-stabilized", 10, 1, { hourglass: 1 }));
    const { answer, codes, hourglassEnergy } = examine(given);
    expect(relativeError(answer, exact)).toBeLessThan(0.03);
    expect(hourglassEnergy).toBeGreaterThan(0.45);
    expect(codes).toEqual([]);
  });

  test.each([
    [
      "a block of one-point Q4",
      model({
        ...rectangle(4, 4, on("Q4-reduced", 8, 8)),
        supports: [clamped("bottom")],
        loads: [force("C", 0, -0.01)],
      }),
    ],
    ["a cantilever of reduced Q9", tipped(on("Q9-reduced", 10, 1)).model],
  ])("a point force sets off the zigzag in %s", (_, given) => {
    const finding = found(examine(given), "hourglass");
    expect(finding.severity).toBe("warning");
    afterCure(finding);
  });

  test("fully integrated elements report no share", () => {
    expect(examine(bent(on("Q4", 4, 1)).model)).toMatchObject({ hourglassEnergy: undefined, codes: ["shear-locking"] });
  });
});
