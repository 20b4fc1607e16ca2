import { expect, test } from "vitest";
import { judgeConvergence } from "../../src/engine/studies/convergence.ts";
import { convergenceStudy } from "../../src/engine/studies/study.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { cantilever, kirsch, lShape } from "../support/exact.ts";
import { model, rectangle, refusal, sample } from "../support/models.ts";

const judged = (f) =>
  judgeConvergence(
    [1, 0.5, 0.25, 0.125, 0.0625].map((h) => ({ dofs: h ** -2, value: f(h), errorEstimate: h })),
    1e-12,
  );

test("a power law gives its rate and its limit", () => {
  expect(judged((h) => 7 - 3 * h ** 1.5)).toMatchObject({
    kind: "converges",
    rate: expect.closeTo(1.5, 9),
    limit: expect.closeTo(7, 9),
  });
});

test.each([
  ["a negative power", (h) => -(h ** -0.3), "diverges"],
  ["a faint logarithm", (h) => 100 - 0.01 * Math.log(h), "diverges"],
  ["a logarithm behind an ordinary error", (h) => 100 - 30 * h * h - 0.4 * Math.log(h), "diverges"],
  ["a slow power behind an ordinary error", (h) => 100 - 30 * h * h - 3 * h, "converges"],
  ["a constant", () => 4, "exact"],
  ["small noise", (h) => 5 + 1e-3 * Math.cos(Math.PI * Math.log2(h)), "settled"],
  ["large noise", (h) => 5 + Math.cos(Math.PI * Math.log2(h)), "unsettled"],
])("%s", (_, f, kind) => {
  expect(judged(f).kind).toBe(kind);
});

const studied = (given, subject) => convergenceStudy(resolve(given), subject, undefined, 20_000).verdict;

test.each([
  ["Cook's membrane", sample("cook-membrane"), "deflection", 23.9677],
  ["Timoshenko's tip", cantilever({ element: "T3" }, { size: 3 }).model, "tip", 0.0089],
  ["Kirsch's peak", kirsch({ element: "T6" }, { size: 1 }).model, "peak", 3],
  ["Lamé's hoop stress", sample("thick-tube"), "hoop", 100],
])("%s: the error bar holds the true value, and is tight", (_, given, probe, exact) => {
  const { limit, uncertainty } = studied(given, { probe });
  expect(Math.abs(limit - exact)).toBeLessThanOrEqual(uncertainty);
  expect(uncertainty).toBeLessThan(5e-3 * exact);
});

test("bilinear elements' deflection converges as h²", () => {
  expect(studied(cantilever({ element: "Q4", grid: [8, 2] }).model, { probe: "tip" }).rate).toBeCloseTo(2, 1);
});

test("the stress at a re-entrant corner diverges at Williams's rate", () => {
  const { kind, rate } = studied(lShape({ element: "T6" }, { size: 0.5 }).model, { probe: "corner" });
  expect(kind).toBe("diverges");
  expect(Math.abs(rate - (0.5445 - 1))).toBeLessThan(0.15);
});

const clamped = { supports: [{ on: ["left"], ux: 0, uy: 0 }], probes: { under: { at: "C", field: "uy" } } };
test.each([
  [
    "the peak at a clamped corner",
    { ...rectangle(4, 1), loads: [{ type: "force", on: ["right"], value: [0, -1] }] },
    { peak: "mises" },
  ],
  [
    "the deflection under a point load",
    { ...rectangle(4, 1, { element: "Q4", grid: [8, 2] }), loads: [{ type: "force", on: ["C"], value: [0, -1] }] },
    { probe: "under" },
  ],
])("%s diverges", (_, parts, subject) => {
  expect(studied(model({ ...clamped, ...parts }), subject).kind).toBe("diverges");
});

test("an unknown probe is refused by name", () => {
  expect(refusal(() => studied(sample("cook-membrane"), { probe: "deflexion" })).message).toContain(
    'Did you mean "deflection"?',
  );
});

test("a deflection that nears its limit slowly, as Cook's does with Q8, is not said to diverge", () => {
  const given = sample("cook-membrane");
  for (const region of Object.values(given.regions)) Object.assign(region, { element: "Q8", grid: [4, 4] });
  const { verdict, levels } = convergenceStudy(resolve(given), { probe: "deflection" }, undefined, 5000);
  expect(levels.at(-1).dofs).toBe(6272);
  expect(Math.abs(verdict.limit - 23.9677)).toBeLessThanOrEqual(verdict.uncertainty);
});
