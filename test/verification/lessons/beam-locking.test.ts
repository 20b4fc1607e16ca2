import { expect, test } from "vitest";
import { beamLocking } from "../../../src/content/lessons/beam-locking.ts";
import { stepsOf } from "./pitfall-scenes.ts";

const { solve, revealed, answer } = stepsOf(beamLocking);

/** The sag of the cantilever, with its bending part scaled and its EI stiffened by elements of length a. */
function sag(slenderness: number, scale = 1, a = 0): number {
  const h = 1000 / slenderness;
  const [P, EI, GAs] = [0.006 * h ** 3, 200000 * h ** 3, (200000 / 2.6) * 10 * h];
  return -((scale * P * 1000 ** 3) / (3 * (EI + (GAs * a * a) / 12)) + (P * 1000) / GAs);
}

test("a deep beam is close, and a slender one finds a fiftieth", () => {
  expect(solve(1).probes.tip / sag(2)).toBeGreaterThan(0.9);
  expect(sag(50) / revealed(1).probes.tip).toBeCloseTo(51, 0);
  expect(answer(1)).toBe("About a fiftieth");
});

test.each([2, 17.3, 50, 100])("the formulas hold at a slenderness of %d", (slenderness) => {
  for (const n of [4, 64]) {
    const tip = (element: string) => solve(3, { element, set: { slenderness, n } }).probes.tip;
    const scale = 1 - 1 / (4 * n * n);
    expect(tip("timoshenko2")).toBeCloseTo(sag(slenderness, scale, 1000 / n), 5);
    expect(tip("timoshenko2-selective")).toBeCloseTo(sag(slenderness, scale), 5);
    expect(tip("timoshenko3-selective")).toBeCloseTo(sag(slenderness), 5);
    expect(tip("beam")).toBeCloseTo(-10, 5);
  }
});

test("four selective elements find over 98 %", () => {
  expect(solve(4, { element: "timoshenko2-selective" }).probes.tip / sag(50)).toBeGreaterThan(0.98);
  expect(answer(4)).toBe("Over 98 %");
});
