import { expect, test } from "vitest";
import { jobsOf, sweptOf } from "../../../src/app/compare/curves.ts";
import { planOf } from "../../../src/app/compare/plan.ts";
import { hVersusP } from "../../../src/content/lessons/h-versus-p.ts";
import { solve } from "../../../src/index.ts";
import { Engine } from "../../../workers/engine.ts";
import { stepsOf } from "./pitfall-scenes.ts";

const { model, answer } = stepsOf(hVersusP);
const EXACT = { growth: (100 * (100 + 0.3 * 60)) / 200000, slip: Math.sqrt((Math.SQRT2 + 1) / 2) };

function run(step, set) {
  const { probes, nodes, dofs } = solve(model(step, { set }));
  const [[name, value]] = Object.entries(probes);
  return { miss: Math.abs(value / EXACT[name] - 1), nodes, dofs };
}

test("on the same 49 nodes, one element of order 6 is over 1,000 times closer", () => {
  const [h, p] = [run(2, { n: 6 }), run(2, { n: 1, p: 6 })];
  expect([h.nodes, p.nodes]).toEqual([49, 49]);
  expect(h.miss / p.miss).toBeGreaterThan(1000);
  expect(answer(2)).toBe("The one large element");
});

test("in the ring each order takes off a factor, and linear elements converge as h²", () => {
  const misses = [2, 4, 6, 8].map((p) => run(3, { p }).miss);
  for (const [k, miss] of misses.slice(1).entries()) expect(misses[k] / miss).toBeGreaterThan(32);
  expect(Math.log2(run(3, { n: 4 }).miss / run(3, { n: 8 }).miss)).toBeCloseTo(2, 0);
});

test("the sweep plots that error against the order", () => {
  const plan = planOf(model(3), { probe: "growth", over: "p", values: "2 4", elements: "Qp" }, "mises");
  const engine = new Engine();
  const answers = new Map(jobsOf(plan, true).map(({ id, request }) => [id, { ...engine.solve(request), request }]));
  expect(sweptOf(plan, answers, "error").curves).toEqual([
    { label: "Qp", values: [2, 4].map((p) => expect.closeTo(run(3, { p }).miss, 9)) },
  ]);
});

test("at the crack, twice the order cuts the error about 3 times, on the way to 1/p²", () => {
  const ratio = run(4, { p: 4 }).miss / run(4, { p: 8 }).miss;
  expect(ratio).toBeCloseTo(3, 0);
  // The nodes nearest the tip close in as 1 / (p (p + 1)).
  expect(ratio / ((8 * 9) / (4 * 5))).toBeCloseTo(1, 0);
  expect(answer(4)).toBe("about 3 times");
});

test("on the same unknowns, graded quadratics beat order 8, and even ones do not", () => {
  const [high, even, graded] = [run(4, { p: 8 }), run(5, {}), run(5, { grading: 20 })];
  expect(even.dofs).toBe(high.dofs);
  expect(even.miss).toBeGreaterThan(high.miss);
  expect(graded.miss).toBeLessThan(high.miss);
  expect(run(5, { grading: 20, p: 4 }).miss).toBeLessThan(graded.miss);
});
