import { expect, test } from "vitest";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { newton } from "../../../src/content/lessons/newton.ts";
import { parse, solve } from "../../../src/index.ts";
import { refusal, relativeError } from "../../support/models.ts";
import { stepsOf } from "./pitfall-scenes.ts";

const { model, answer } = stepsOf(newton);
const LIMIT = (2 / Math.sqrt(3)) * 240 * Math.LN2;
const stopOf = (step, change?) => refusal(() => solve(model(step, change))).evidence;

test("the figures in the text are Lamé's and Hill's", () => {
  // For each unit of pressure the bore has the stresses -1, 5/3 and 0.2.
  const mises = Math.hypot(1 + 5 / 3, 5 / 3 - 0.2, 1.2) / Math.SQRT2;
  expect([(240 / mises).toFixed(0), LIMIT.toFixed(1)]).toEqual(["104", "192.1"]);
});

test("the last residuals square", () => {
  const [, [before, after]] = solve(model(2)).residuals.map((step) => step.slice(-3));
  expect(Math.log(after) / Math.log(before)).toBeGreaterThan(1.7);
  expect(answer(2)).toBe("About squares it");
});

test("the bore is left in compression, unless it never yielded", () => {
  // It flowed with a hoop stress of 2Y/√3 - p, and Lamé's 5p/3 comes off.
  expect(relativeError(solve(model(3)).probes.hoop, 480 / Math.sqrt(3) - 180 - 300)).toBeLessThan(0.03);
  expect(solve(model(3, { set: { p: 100 } })).probes.hoop).toBeCloseTo(0, 6);
  expect(answer(3)).toBe("Compression");
});

test("it stops at the limit, but for Q4", () => {
  expect(relativeError(200 * stopOf(4), LIMIT)).toBeLessThan(1e-3);
  expect(relativeError(210 * stopOf(5, { element: "Q4-bbar" }), LIMIT)).toBeLessThan(5e-3);
  expect(solve(model(5))).toMatchObject({
    converged: true,
    findings: [{ code: "volumetric-locking", cure: "Use Q4-bbar" }],
  });
  expect(answer(5)).toBe("It carries the load");
});

test("the notes of the nonlinear examples are right", () => {
  const [arch, strip] = ["snap-through", "elastica"].map((id) => solve(parse(EXAMPLES.get(id).model)));
  const limit = (2 * 2800 * 150 * 150 ** 3) / (3 * Math.sqrt(3) * Math.hypot(1000, 150) ** 3);
  expect(relativeError(1000 * arch.criticalPoints[0].loadFactor, limit)).toBeLessThan(1e-4);
  expect(-strip.probes.tip / 500).toBeCloseTo(0.71379, 4);
});
