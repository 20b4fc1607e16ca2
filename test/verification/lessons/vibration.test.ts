import { expect, test } from "vitest";
import { vibration } from "../../../src/content/lessons/vibration.ts";
import { solve } from "../../../src/index.ts";
import { stepsOf } from "./pitfall-scenes.ts";

const { model, answer } = stepsOf(vibration);
const hertz = (step, change?) => solve(model(step, change)).frequencies;
/** (βL)² √(EI / ρA) / 2πL² */
const exact = (root) => (root ** 2 * Math.sqrt((210e9 * 1e-4) / 12 / 7850)) / (2 * Math.PI);
const [first, third] = [1.875104, 7.854757].map(exact);

test("the figures in the text are beam theory's", () => {
  expect([first.toPrecision(4), third.toPrecision(4)]).toEqual(["8.355", "146.6"]);
  expect(hertz(1)[0]).toBeCloseTo(first, 4);
});

test("consistent mass comes from above, and lumped mass more slowly from below", () => {
  for (const n of [2, 4, 8]) {
    const [consistent, lumped] = [2, 3].map((step) => hertz(step, { set: { n } }));
    expect(consistent[2]).toBeGreaterThan(third);
    expect(first - lumped[0]).toBeGreaterThan(Math.abs(consistent[0] - first));
  }
  expect([answer(2), answer(3)]).toEqual(["Too high", "Too low"]);
});

test("the free rule has three modes at zero, and then one over six times the clamped one's", () => {
  expect(hertz(4).findIndex(Boolean)).toBe(3);
  expect(answer(4)).toBe("Three");
  expect(hertz(4)[3]).toBeGreaterThan(6 * first);
});

test("the block's fourth mode is a zigzag, until the control is raised", () => {
  const named = (control) =>
    solve(model(5, { set: { control } })).findings.find(({ code }) => code === "hourglass")?.message;
  expect(named(0.002)).toMatch(/^Modes? (\d, )*4\b/);
  expect(named(0.1)).toBeUndefined();
});
