import { expect, test } from "vitest";
import type { Diagnosis } from "../../../src/engine/checks/diagnosis.ts";
import { wedgeExponent } from "../../../src/engine/checks/singularities/wedge.ts";
import { parse } from "../../../src/index.ts";
import { model, rectangle } from "../../support/models.ts";
import { afterCure, examine, found } from "./examine.ts";
import { clamped, cook, force, material, pinned, polygon } from "./problems.ts";

// Williams (1952). For a rigid flat punch, bonded or smooth, and for a crack the stress goes as 1 / √r.
test.each([
  ["free", "free", 270, 0.5444837],
  ["free", "free", 360, 0.5],
  ["free", "free", 170, 1],
  ["free", "fixed", 180, 0.5],
  ["free", "roller", 180, 0.5],
  ["free", "roller", 135, 0.5444837],
  ["free", "roller", 90, 1],
] as const)("a wedge with %s and %s faces, of %d°, has λ = %d", (first, second, degrees, exponent) => {
  expect(wedgeExponent([first, second], (degrees * Math.PI) / 180, 1.8)).toBeCloseTo(exponent, 5);
});

/** No edit takes a support's singularity away and leaves the problem the same. The cure is a probe that is clear of it. */
function expectSafeProbe({ cured }: Diagnosis): void {
  const after = parse(JSON.stringify(cured));
  const [name] = Object.keys(after.probes).filter((each) => after.probes[each].field === "mises");
  const { codes, answer } = examine({ ...after, probes: { answer: after.probes[name] } }, "u");
  expect(answer).toBeGreaterThan(0);
  expect(codes).not.toContain("singularity");
}

const stiff = material(1e6, 0.3);
// biome-ignore format: a table
const ELL = [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]];
// biome-ignore format: a table
const SLAB = [[0, 0], [2, 0], [4, 0], [4, 2], [2, 2], [0, 2]];
const ell = (element = "T6") => ({
  ...polygon(ELL, { element }),
  ...stiff,
  mesh: { size: 0.3 },
  supports: [
    { on: ["EF"], uy: 0 },
    { on: ["F"], ux: 0 },
  ],
  loads: [force("BC", 0, -1)],
});
const slab = { ...polygon(SLAB), ...stiff, mesh: { size: 0.4 } };
const floor = [
  { on: ["AB", "BC"], uy: 0 },
  { on: ["A"], ux: 0 },
];
const pulled = { loads: [{ type: "pressure", on: ["DE", "EF"], value: -1 }] };
const cornerGrowth = 2 ** (1 - 0.5444837) - 1;

// biome-ignore format: a table
test.each([
  ["an inner corner", ell(), "sharp inner corner", [1, 1], cornerGrowth, "Round"],
  ["an inner corner in quadrilaterals", ell("Q8"), "sharp inner corner", [1, 1], cornerGrowth, "Round"],
  ["a point force", { ...slab, supports: floor, loads: [force("E", 0, -1)] }, "force on a single point", [2, 2], 1, "Spread"],
  ["a point support", { ...slab, ...pulled, supports: [pinned("B"), { on: ["E"], ux: 0 }] }, "support on a single point", [2, 0], 1, "Read"],
  ["the tip of a crack", { ...slab, ...pulled, supports: [{ on: ["BC"], uy: 0 }, { on: ["CD"], ux: 0 }] }, "end of a supported edge", [2, 0], Math.SQRT2 - 1, "Read"],
  ["a clamp that ends half way", { ...slab, ...pulled, supports: [clamped("BC")] }, "end of a fixed edge", [2, 0], Math.SQRT2 - 1, "Read"],
])("the peak at %s is named, with its rate of growth", (_, parts, words, at, growth, cure) => {
  const finding = found(examine(model(parts)), "singularity");
  expect(finding).toMatchObject({ at, message: expect.stringContaining(words), cure: expect.stringContaining(cure) });
  expect(finding.message).toContain("grows without limit");
  expect(finding.evidence).toBeCloseTo(growth, 4);
  if (cure === "Read") expectSafeProbe(finding);
  else afterCure(finding);
});

test("the obtuse corner of Cook's membrane is named", () => {
  const finding = found(examine(cook({ element: "Q8", grid: [8, 8] }).model), "singularity");
  expect(finding.at).toEqual([0, 44]);
  expectSafeProbe(finding);
});

test("the root of a cantilever is named, and not with ν = 0, for which a clamp is no constraint on the section", () => {
  const bar = {
    ...rectangle(4, 1, { element: "Q9", grid: [24, 6] }),
    supports: [clamped("left")],
    loads: [force("right", 1, -1)],
  };
  const finding = found(examine(model({ ...bar, ...stiff })), "singularity");
  expect(finding.at).toEqual([0, 1]);
  expectSafeProbe(finding);
  expect(examine(model({ ...bar, ...material(1e6, 0) })).codes).toEqual([]);
});

test("a displacement is finite at a corner, so it is not named when one is shown", () => {
  expect(examine(model(ell()), "uy").codes).toEqual([]);
});

test("a probe on a corner is named whatever is shown", () => {
  const finding = found(examine(model({ ...ell(), probes: { knee: { at: "D", field: "sxx" } } }), "uy"), "singularity");
  expect(finding.message).toContain('The probe "knee"');
  afterCure(finding, "uy");
});

test("a small point force far from the peak is not named", () => {
  const parts = { ...rectangle(20, 1, { element: "Q9", grid: [20, 2] }), ...material(1e6, 0) };
  expect(examine(model({ ...parts, supports: [clamped("left")], loads: [force("C", 0, -1)] })).codes).toEqual([]);
});

test("an inner corner under an even pressure all round has an even stress, and is not named", () => {
  const { regions } = ell();
  const loads = [{ type: "pressure", on: regions.part.boundary, value: 1 }];
  expect(examine(model({ ...ell(), loads, supports: [pinned("A"), { on: ["B"], uy: 0 }] })).codes).toEqual([]);
});

test("a probe on the end of a clamp is moved off it", () => {
  const parts = { ...slab, ...pulled, supports: [clamped("BC")], probes: { root: { at: "B", field: "syy" } } };
  const finding = found(examine(model(parts), "u"), "singularity");
  expect(Object.keys(finding.cured.probes)).toEqual(["root"]);
  afterCure(finding, "u");
});
