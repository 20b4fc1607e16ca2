import { expect, test } from "vitest";
import { verdictOf } from "../../../src/app/panels/verdict.ts";
import { judgeConvergence } from "../../../src/engine/studies/convergence.ts";

/** The verdict on peaks that are given as [value, x], in a model of size 100. */
function verdictOn(peaks) {
  const levels = peaks.map(([value, x], i) => ({ dofs: 1000 * 4 ** i, value, at: [x, 0], errorEstimate: 0.01 }));
  return verdictOf({ field: "mises", levels, own: 0, verdict: judgeConvergence(levels, 0, false) }, "mm-N", 100);
}

test("a steady peak that a singular one overtakes keeps its value, and both places are named", () => {
  const { title, text, warns } = verdictOn([
    [61.6, 10],
    [61.76, 11],
    [61.8, 10.5],
    [65.5, 60],
  ]);
  expect([title, warns]).toEqual(["The peak moves on finer meshes", true]);
  expect(text).toMatch(/near \(10, 0\)\. It is 61\.80.MPa.*a peak at \(60, 0\)/);
});

test("a peak that hops between two singular corners still grows without limit", () => {
  expect(
    verdictOn([
      [50, 10],
      [60, 60],
      [72, 10],
      [86.4, 60],
    ]).title,
  ).toBe("It grows without limit");
});
