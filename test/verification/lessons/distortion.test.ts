import { expect, test } from "vitest";
import { distortion } from "../../../src/content/lessons/distortion.ts";
import { shareOfDrop, stepsOf } from "./pitfall-scenes.ts";

const { solve, answer } = stepsOf(distortion);

test("QM6 is exact on rectangles, finds a third on trapezoids, and much more on parallelograms", () => {
  expect(shareOfDrop(solve(1, { set: { lean: 0 } }))).toBeCloseTo(1, 8);
  expect(shareOfDrop(solve(1))).toBeCloseTo(1 / 3, 1);
  expect(shareOfDrop(solve(3))).toBeGreaterThan(0.85);
  expect(answer(3)).toBe("Much better");
});

test("Q8 forgives a little taper, and loses over half at the most", () => {
  expect(shareOfDrop(solve(4, { element: "Q8", set: { lean: 0.1 } }))).toBeGreaterThan(0.99);
  expect(shareOfDrop(solve(4, { element: "Q8", set: { lean: 0.4 } }))).toBeLessThan(0.5);
  expect(answer(4)).toBe("Q9");
});

test.each(["Q9", "T6"])("%s stays exact, for about three times the unknowns", (element) => {
  for (const lean of [0.1, 0.4]) expect(shareOfDrop(solve(5, { element, set: { lean } }))).toBeCloseTo(1, 8);
  expect(solve(5, { element }).unknownCount / solve(5).unknownCount).toBeCloseTo(3, 0);
});

test("shorter Q8 lose less, and Q9 is exact at any length", () => {
  const shares = (element: string) => [4, 8, 16].map((n) => shareOfDrop(solve(4, { element, set: { lean: 0.4, n } })));
  const losses = shares("Q8").map((share) => Math.abs(1 - share));
  expect(losses).toEqual(losses.toSorted((a, b) => b - a));
  for (const share of shares("Q9")) expect(share).toBeCloseTo(1, 8);
});
