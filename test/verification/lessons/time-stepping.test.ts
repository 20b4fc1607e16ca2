import { expect, test } from "vitest";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { timeStepping } from "../../../src/content/lessons/time-stepping.ts";
import { parse, solve } from "../../../src/index.ts";
import { gap } from "../../support/dynamics.ts";
import { relativeError } from "../../support/models.ts";
import { stepsOf } from "./pitfall-scenes.ts";

const { model, answer } = stepsOf(timeStepping);
const at = (step, change?) => solve(model(step, change));
const severities = ({ findings }) => findings.map(({ severity }) => severity);
const triangle = (t) => 1e-3 * (2 - Math.abs((t % 4) - 2));

test("a step of 0.1 follows the wave exactly, and one of 0.101 blows up", () => {
  expect(Math.max(...at(1).history.probes.end)).toBeCloseTo(0.002, 3);
  expect(gap(at(2), "end", triangle)).toBeLessThan(1e-12);
  expect([at(1), at(2), at(2, { set: { dt: 0.101 } })].map(severities)).toEqual([[], [], ["error"]]);
  expect(answer(2)).toBe("It blows up");
});

test("the stable step halves with the elements, and is shorter with a consistent mass", () => {
  expect(at(3).stableStep).toBeCloseTo(0.05, 3);
  expect(answer(3)).toBe("Half as long");
  const { change } = timeStepping.steps[2].controls[1].choices[1];
  expect(at(3, change).stableStep).toBeLessThan(0.03);
});

test("Newmark's long step lags, and is warned of", () => {
  const report = at(4);
  const { times, probes } = report.history;
  // The true motion is back at 0 at a time of 8. This is still on its way down.
  expect([times.at(-1), severities(report)]).toEqual([8, ["warning"]]);
  expect(probes.end.at(-1)).toBeGreaterThan(5e-4);
  expect(probes.end.at(-1)).toBeLessThan(probes.end.at(-2));
});

const example = (id, set?) => solve(parse(EXAMPLES.get(id).model), { set });

test("the suddenly loaded beam's notes are right", () => {
  const [sag, period] = [
    (5 * 5 * 8 ** 4) / (384 * 210e6 * 8360e-8),
    (128 / Math.PI) * Math.sqrt((7850 * 53.8e-4) / (210e9 * 8360e-8)),
  ];
  const peak = (set?) => -Math.min(...example("sudden-load", set).history.probes.sag) / sag;
  expect((1000 * sag).toFixed(2)).toBe("15.19");
  expect(peak()).toBeCloseTo(1 + Math.exp(-0.02 * Math.PI), 2);
  expect(peak({ rise: period })).toBeLessThan(1.03);
});

test("the struck bar's pulse doubles at the wall, and comes back from the end as a tension", () => {
  const { times, probes } = example("struck-bar").history;
  const least = Math.min(...probes.wall);
  expect(relativeError(least, -100)).toBeLessThan(0.02);
  expect(relativeError(times[probes.wall.indexOf(least)], 6e-5 + Math.sqrt(7850 / 210e9))).toBeLessThan(0.02);
  expect(relativeError(Math.max(...probes.middle), 50)).toBeLessThan(0.05);
});
