import { describe, expect, test } from "vitest";
import { checkLocking } from "../../../src/engine/checks/locking/locking.ts";
import type { Model } from "../../../src/index.ts";
import { model, rectangle, relativeError, solved } from "../../support/models.ts";
import { afterCure, examine, found } from "./examine.ts";
import {
  beam,
  bent,
  builtIn,
  clamped,
  cook,
  curved,
  cylinder,
  disc,
  force,
  frame,
  heated,
  type Known,
  known,
  listed,
  material,
  on,
  portal,
  rubberCook,
  sandwich,
  slender,
  spanning,
  sphere,
  tipped,
  tube,
} from "./problems.ts";

const tapered = { distortion: { type: "taper", amount: 0.1 } };
const freely = ({ model: given, exact }: Known, size: number): Known => ({
  model: { ...given, mesh: { size } },
  exact,
});

const LOCKED: [string, "shear" | "volumetric", Known][] = [
  ["a slender cantilever of Q4", "shear", slender(on("Q4", 6, 1))],
  ["the same, of T3", "shear", slender(on("T3", 6, 1))],
  ["the same, of tapered QM6", "shear", slender(on("QM6", 6, 1, tapered))],
  ["the same, of one T6 pair", "shear", slender(on("T6", 1, 1))],
  ["the same, with too much hourglass control", "shear", slender(on("Q4-stabilized", 6, 1, { hourglass: 1 }))],
  ["the same, of Q4 with a rule of its own", "shear", slender(on("Q4", 6, 1, { quadrature: 4 }))],
  ["the same, as a list of Q4", "shear", listed(slender(on("Q4", 6, 1)))],
  ["the same, as a list of tapered Q4", "shear", listed(slender(on("Q4", 12, 1, tapered)))],
  ["the same, as a list of T3", "shear", listed(slender(on("T3", 6, 1)))],
  ["a curved beam of Q4", "shear", curved(on("Q4", 1, 6))],
  ["a curved beam of three Q9", "shear", curved(on("Q9", 1, 3))],
  ["a strip of square Q4", "shear", bent(on("Q4", 10, 1))],
  ["a strip of free triangles", "shear", freely(bent({ element: "T3" }), 0.5)],
  ["a strip in plane strain", "shear", bent(on("Q4", 8, 2), 10, 0.3, "plane-strain")],
  ["a strip bent by heat", "shear", heated(on("Q4", 5, 1))],
  ["a strip of two materials", "shear", sandwich("Q4", 5)],
  ["a cantilever with a point force", "shear", tipped(on("Q4", 5, 1))],
  ["a span on point supports", "shear", spanning(on("T3", 20, 2))],
  ["Cook's membrane of Q4", "shear", cook(on("Q4", 4, 4))],
  ["Cook's membrane of T3", "shear", cook(on("T3", 4, 4))],
  ["a circular plate", "shear", disc(on("Q4", 8, 1))],
  ["a Timoshenko cantilever", "shear", beam("timoshenko2", 4, 100)],
  ["a stubby Timoshenko cantilever", "shear", beam("timoshenko2", 8, 10)],
  ["a selective beam given two points", "shear", beam("timoshenko2-selective", 4, 100, { quadrature: 2 })],
  ["a built-in beam of two linear elements", "shear", builtIn("timoshenko2", 2, 100)],
  ["the same, selective", "shear", builtIn("timoshenko2-selective", 2, 100)],
  ["a built-in beam of one quadratic element", "shear", builtIn("timoshenko3", 1, 100)],
  ["a portal of Timoshenko beams", "shear", portal("timoshenko2")],
  ["a rubber Cook's membrane of Q4", "volumetric", rubberCook(on("Q4", 6, 6))],
  ["a rubber Cook's membrane of T3", "volumetric", rubberCook(on("T3", 4, 4))],
  ["the same, as a list of Q4", "volumetric", listed(rubberCook(on("Q4", 8, 8)))],
  ["a rubber cylinder of Q4", "volumetric", cylinder(on("Q4", 5, 6), 0.499)],
  ["a rubber cylinder of free triangles", "volumetric", freely(cylinder({ element: "T3" }, 0.4999), 0.5)],
  ["a rubber cylinder as a list of T3", "volumetric", listed(cylinder(on("T3", 4, 6), 0.4999))],
  ["a rubber cylinder of Q8", "volumetric", cylinder(on("Q8", 2, 2), 0.4999)],
  ["a rubber tube of Q4", "volumetric", tube(on("Q4", 6, 1), 0.499)],
  ["a rubber tube of T3", "volumetric", tube(on("T3", 6, 2), 0.4999)],
  ["a rubber sphere of Q4", "volumetric", sphere(on("Q4", 4, 8), 0.4999)],
  ["a rubber sphere of QM6", "volumetric", sphere(on("QM6", 2, 3), 0.4999)],
  ["a rubber strip of Q4", "volumetric", bent(on("Q4", 20, 2), 10, 0.499, "plane-strain")],
];

test.each(LOCKED)(
  "%s has %s locking, by the measured factor, and the cure frees it",
  (_, kind, { model: given, exact }) => {
    const result = examine(given);
    expect(result.answer / exact).toBeLessThan(0.8);
    const finding = found(result, `${kind}-locking`);
    expect(finding.message).toContain("too stiff");
    // The evidence is for the whole model, and the known answer for one place in it.
    expect(Math.abs(Math.log(finding.evidence / (exact / result.answer)))).toBeLessThan(Math.log(1.5));
    const after = afterCure(finding);
    expect(after.codes.join()).not.toMatch(/locking|hourglass/);
    expect(relativeError(after.answer, exact)).toBeLessThan(0.15);
  },
);

test("the cantilever of MacNeal and Harder, at 0.093 of its answer, is about 11 times too stiff", () => {
  expect(examine(slender(on("Q4", 6, 1)).model).findings[0].message).toContain("about 11 times too stiff");
});

test("under a given turn it is the moment that is too large, by 1 + (a / h)² / 2", () => {
  const supports = [
    { on: ["left"], ux: 0 },
    { on: ["A"], uy: 0 },
    { on: ["right"], ux: "y/1000" },
  ];
  const strip = model({ ...rectangle(10, 1, on("Q4", 5, 1), [0, -0.5]), ...material(1e6, 0), supports });
  const finding = found(examine(strip), "shear-locking");
  expect(finding.evidence).toBeCloseTo(3, 6);
  afterCure(finding);
});

test("the dimple under a point force on an axis, which deepens on any richer mesh, is not locking", () => {
  const pad = { ...rectangle(4, 2, on("Q8", 8, 4)), physics: "axisymmetric", supports: [{ on: ["bottom"], uy: 0 }] };
  expect(examine(model({ ...pad, loads: [{ type: "force", on: ["D"], value: [0, -1] }] })).codes).toEqual([
    "singularity",
  ]);
});

test("a thin arm that locks is named, though a block beside it has nearly all the energy", () => {
  const points = { A: [0, 0], B: [4, 0], C: [4, 4], D: [0, 4], E: [5, 0], F: [11, 0], G: [11, 0.2], H: [5, 0.2] };
  const [block, arm] = [
    ["AB", "BC", "CD", "DA"],
    ["EF", "FG", "GH", "HE"],
  ];
  const { model: given, exact } = known(
    {
      points,
      curves: frame(points, [...block, ...arm]).curves,
      regions: {
        block: { boundary: block, material: "m", ...on("Q4", 4, 4) },
        arm: { boundary: arm, material: "m", ...on("Q4", 6, 1) },
      },
      ...material(1e6, 0),
      supports: [clamped("AB", "HE")],
      loads: [{ type: "pressure", on: ["CD"], value: 100 }, force("FG", 0, 0.01)],
    },
    "G",
    "uy",
    (4 * 0.01 * 30 ** 3) / 1e6,
  );
  const result = examine(given);
  expect(result.answer / exact).toBeLessThan(0.8);
  const finding = found(result, "shear-locking");
  expect(finding.on).toEqual(["arm"]);
  expect(relativeError(afterCure(finding).answer, exact)).toBeLessThan(0.03);
});

describe("over a range of meshes, a loss of 20 % is always named, and one of 3 % never", () => {
  const isNamed = (given: Model): [number, boolean] => {
    const solution = solved(given);
    return [solution.probes.answer, checkLocking(solution).some(({ code }) => code !== "false-pressure")];
  };
  test.each([
    ["Q4 in bending", [4, 12, 14, 20, 45].map((n) => bent(on("Q4", n, 4)))],
    ["Q4 near ν = 0.5", [0.3, 0.45, 0.49, 0.495, 0.499].map((nu) => tube(on("Q4", 6, 1), nu))],
    ["Q8 near ν = 0.5", [0.49, 0.499, 0.4999, 0.49999].map((nu) => cylinder(on("Q8", 5, 3), nu))],
    ["Timoshenko beams", [2, 10, 12, 20, 40, 64].map((n) => beam("timoshenko2", n, 10))],
  ])("%s", (_, series) => {
    const rows = series.map(({ model: given, exact }) => {
      const [answer, named] = isNamed(given);
      return { loss: 1 - answer / exact, named };
    });
    expect(new Set(rows.filter(({ loss }) => loss > 0.2).map(({ named }) => named))).toEqual(new Set([true]));
    expect(new Set(rows.filter(({ loss }) => loss < 0.03).map(({ named }) => named))).toEqual(new Set([false]));
  });
});

test.each([
  [0.45, []],
  [0.49, ["false-pressure"]],
])("a cylinder of Q8 with ν = %f moves as Lamé's does, and its pressure is judged by itself", (nu, codes) => {
  const { model: given, exact } = cylinder(on("Q8", 5, 3), nu);
  const solution = solved(given);
  expect(relativeError(solution.probes.answer, exact)).toBeLessThan(0.03);
  // Under a unit pressure, Lamé's mean stress is even, and von Mises' is about 9√3 / 8 at the bore.
  const { min, max } = solution.extremes("p");
  const wrong = Math.max(...[min, max].map(({ value }) => Math.abs(value + (1 + nu) / 12))) / ((9 * Math.sqrt(3)) / 8);
  const findings = checkLocking(solution);
  expect([findings.map(({ code }) => code), wrong > 0.2]).toEqual([codes, codes.length > 0]);
  for (const { evidence, cured } of findings) {
    expect(relativeError(evidence, wrong)).toBeLessThan(0.1);
    expect(checkLocking(solved(cured))).toEqual([]);
  }
});
