import { expect, test } from "vitest";
import { patchTest } from "../../../src/content/lessons/patch-test.ts";
import { range, shareOfDrop, stepsOf } from "./pitfall-scenes.ts";

const { solve, answer } = stepsOf(patchTest);

test.each([130, 160, 210])(
  "Q4 and QM6 have MacNeal and Harder's 1333, and Q6 has not, with the node at %d",
  (across) => {
    for (const element of ["Q4", "QM6"]) {
      const patch = solve(2, { element, set: { across } });
      for (const end of range(patch, "sxx")) expect(end).toBeCloseTo(4000 / 3, 6);
      expect(patch.probes.shift).toBeCloseTo((across + 40) / 1000, 10);
    }
    const [least, most] = range(solve(3, { set: { across } }), "sxx");
    expect(most - least).toBeGreaterThan(1000);
    expect(answer(2)).toMatch(/^Exact/);
  },
);

test("of three that pass, only QM6 bends well", () => {
  for (const element of ["Q4", "T3"]) expect(shareOfDrop(solve(5, { element }))).toBeLessThan(0.3);
  expect(shareOfDrop(solve(5, { element: "QM6" }))).toBeCloseTo(1, 8);
  expect(answer(5)).toBe("No");
});

test.each(["Q4", "T3"])("%s converges as the bar is refined both ways", (element) => {
  const shares = [1, 2, 4, 8, 16].map((rows) => shareOfDrop(solve(5, { element, set: { rows } })));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares[4]).toBeCloseTo(1, 1);
});
