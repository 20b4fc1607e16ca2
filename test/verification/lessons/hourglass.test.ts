import { expect, test } from "vitest";
import { hourglass } from "../../../src/content/lessons/hourglass.ts";
import { CATALOGUE } from "../../../src/model/catalogue/catalogue.ts";
import { zeroModes } from "../../support/cells.ts";
import { refusal, solved } from "../../support/models.ts";
import { stepsOf } from "./pitfall-scenes.ts";

const { model, solve, revealed, answer } = stepsOf(hourglass);

/** How often the slope of uy changes sign along the row of nodes under the top. */
function zigzags(solution): number {
  const uy = Array.from({ length: 9 }, (_, i) => solution.valueAt([10 * i, 50], "uy"));
  return uy.slice(2).filter((next, i) => (next - uy[i + 1]) * (uy[i + 1] - uy[i]) < 0).length;
}

test("one point zigzags, and more than doubles the dent on every grid", () => {
  expect(zigzags(solve(1))).toBe(1);
  expect(zigzags(revealed(1))).toBeGreaterThanOrEqual(5);
  expect(answer(1)).toMatch(/zigzags/);
  for (const n of [2, 4, 8])
    expect(solve(4, { set: { n } }).probes.dent / solve(4, { element: "Q4", set: { n } }).probes.dent).toBeGreaterThan(
      2,
    );
});

test.each([
  [1, 5],
  [4, 3],
])("a Q4 with %d points has %d zero eigenvalues", (points, count) => {
  expect(zeroModes(solve(2, { element: "Q4", points }).discretization.elementAt(0, 0))).toBe(count);
  expect(answer(2)).toBe("Two");
});

test.each([
  ["Q8", 16],
  ["Q9", 18],
])("the same count holds for %s with four points", (element, ways) => {
  expect(zeroModes(solve(2, { element, points: 4 }).discretization.elementAt(0, 0)) - 3).toBe(ways - 3 - 4 * 3);
});

test("without its fixed base the block is singular", () => {
  const supports = [
    { on: ["A"], ux: 0, uy: 0 },
    { on: ["B"], uy: 0 },
  ];
  expect(refusal(() => solved({ ...model(4), supports })).code).toBe("hourglass");
});

test.each([2, 4, 8])("the zigzags fade as the control grows, with %d elements in 20 mm", (n) => {
  const controlled = [0.01, 0.1, 1].map((control) => solve(5, { element: "Q4-stabilized", control, set: { n } }));
  const dents = [solve(5, { set: { n } }), ...controlled].map(({ probes }) => probes.dent);
  expect(dents).toEqual(dents.toSorted((a, b) => a - b));
  expect(zigzags(controlled[2])).toBe(1);
});

test("in two rows, the springs carry a quarter of the bending at a control of 1, so 5 halves the drop", () => {
  for (const control of [0.1, 1, 10])
    expect(solve(6, { set: { control } }).probes.tip).toBeCloseTo(-0.25 / (0.75 + control / 4), 8);
  expect(revealed(6).probes.tip / solve(6).probes.tip).toBeCloseTo(0.5, 8);
  expect(solve(6, { element: "QM6" }).probes.tip).toBeCloseTo(-0.25, 8);
  expect(answer(6)).toBe("It halves");
});

test("a one-point brick has twelve hourglass modes, which a fixed base does not stop", () => {
  expect(CATALOGUE["Hex8-reduced"].spurious).toBe(12);
  expect(answer(7)).toBe("Twelve");
  expect(refusal(() => solved(model(8))).code).toBe("hourglass");
  expect(solve(8, { element: "Hex8-stabilized" }).probes.dent).toBeLessThan(0);
});
