import { expect, test } from "vitest";
import { jobsOf, sweptOf } from "../../../src/app/compare/curves.ts";
import { planOf } from "../../../src/app/compare/plan.ts";
import { aeroelasticTailoring } from "../../../src/content/lessons/aeroelastic-tailoring.ts";
import { solve } from "../../../src/index.ts";
import { Engine } from "../../../workers/engine.ts";
import { relativeError } from "../../support/models.ts";
import { stepsOf } from "./pitfall-scenes.ts";

const { model, answer } = stepsOf(aeroelasticTailoring);

function swept(step, setting) {
  const [plan, engine] = [planOf(model(step), setting, "uz"), new Engine()];
  const answers = jobsOf(plan, true).map(({ id, request }) => [
    id,
    { ...engine.solve(request), request, stale: false },
  ]);
  return sweptOf(plan, new Map(answers), false);
}

test("the nose rises with the fibres along the span or leaning back, and falls with them leaning forward", () => {
  const reports = [0, -30, 30].map((angle) => solve(model(2, { set: { angle } })));
  expect(reports.map(({ probes }) => probes.nose > probes.tail)).toEqual([true, true, false]);
  const rigid = ((reports[0].wing.liftSlope * Math.PI) / 180) * (1.225 / 2) * 10 ** 2 * 0.305 * 0.076;
  expect(reports.map(({ wing }) => wing.lift > rigid)).toEqual([true, true, false]);
  expect(reports.flatMap(({ findings }) => findings)).toEqual([]);
  expect(answer(2)).toBe("Nose up");
});

test("the last speed of the third step is beyond divergence, and a sweep of a probe has a gap there", () => {
  const { curves, gaps } = swept(3, { probe: "nose", over: "speed", values: "13000 14000" });
  expect(curves[0].values).toEqual([expect.any(Number), null]);
  expect(gaps[0].reason).toMatch(/^The wing diverges at 13\./);
});

// The measured speeds are Hollowell and Dugundji's, and the planform is an assumption.
test("divergence gives way to flutter, near to the measured speeds, and the best limit is about twice the worst", () => {
  const { curves, gaps } = swept(6, { over: "angle", values: "-45 -30 0 30 45" });
  const [divergence, flutter] = curves.map(({ values }) => values);
  expect(gaps).toEqual([]);
  expect(divergence.map((speed, i) => speed && speed < flutter[i])).toEqual([true, true, false, null, null]);
  expect(relativeError(divergence[1], 11.7)).toBeLessThan(0.15);
  expect(relativeError(flutter[3], 27)).toBeLessThan(0.15);
  const limits = flutter.map((speed, i) => Math.min(speed, divergence[i] ?? Infinity));
  expect(Math.max(...limits) / Math.min(...limits)).toBeCloseTo(2, 0);
  expect(answer(4)).toMatch(/^No/);
});
