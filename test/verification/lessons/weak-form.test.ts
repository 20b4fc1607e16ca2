import { inverse, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { weakForm } from "../../../src/content/lessons/weak-form.ts";
import { parse, solve } from "../../../src/index.ts";

const solved = (name, n, order = "linear") => {
  const model = parse(weakForm.models[name]);
  return solve({ ...model, analysis: { ...model.analysis, order } }, { set: { n } });
};

test("one hat is exact at its node", () => {
  const { probes, dofs } = solved("string", 2);
  expect([dofs, probes.middle]).toEqual([1, expect.closeTo(1, 9)]);
});

test.each([4, 32])("the slope at the free end of %d elements is that of the last chord", (n) => {
  expect(solved("free", n).probes.slope).toBeCloseTo(n * (1 - Math.cos(Math.PI / 2 / n)), 8);
});

test.each([
  ["linear", 2],
  ["quadratic", 4],
  ["cubic", 8],
])("halving %s elements divides the error by %d", (order, factor) => {
  const [coarse, fine] = [8, 16].map((n) => solved("string", n, order).trueErrors.energy);
  expect(coarse / fine).toBeCloseTo(factor, 1);
});

test.each([
  [3, 413, 24],
  [6, 8.8e6, 84],
  [10, 8.6e12, 220],
])("the condition numbers for %d unknowns", (n, ofMonomials, ofHats) => {
  const largestRow = (matrix) => Math.max(...Matrix.abs(matrix).sum("row"));
  const condition = (entry) => {
    const K = new Matrix(
      Array.from({ length: n }, (_, j) => Array.from({ length: n }, (__, k) => entry(j + 1, k + 1))),
    );
    return largestRow(K) * largestRow(inverse(K));
  };
  expect(condition((j, k) => (j * k) / (j + k - 1)) / ofMonomials).toBeCloseTo(1, 1.9);
  expect(condition((j, k) => (j === k ? 2 - Number(j === n) : -Number(Math.abs(j - k) === 1)))).toBeCloseTo(ofHats, 8);
});
