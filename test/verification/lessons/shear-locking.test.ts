import { expect, test } from "vitest";
import { shearLocking } from "../../../src/content/lessons/shear-locking.ts";
import { range, shareOfDrop, stepsOf } from "./pitfall-scenes.ts";

const { solve, revealed, answer } = stepsOf(shearLocking);

test("four Q4 find less than a third, and the true shape is so", () => {
  expect(shareOfDrop(revealed(1))).toBeLessThan(1 / 3);
  expect(answer(1)).toBe("Less than a third");
  expect(shareOfDrop(solve(1, { element: "Q9" }))).toBeCloseTo(1, 8);
});

test("the shear is Gκx in each element, zero at its centre, and cancels between elements", () => {
  const bent = solve(2);
  const peak = (200000 / 2.6) * 1e-4 * shareOfDrop(bent) * 12.5;
  for (const start of [0, 25, 50, 75])
    for (const x of [-10, 0, 10])
      expect(bent.valueAt([start + 12.5 + x, 2], "sxy", false)).toBeCloseTo((peak * x) / 12.5, 6);
  for (const x of [25, 50, 75]) expect(bent.valueAt([x, 0], "sxy")).toBeCloseTo(0, 6);
  expect(answer(3)).toBe("At the centre");
});

test("the formula holds, and stops at 91 %", () => {
  for (const n of [1, 4, 10, 40])
    expect(shareOfDrop(solve(4, { set: { n } }))).toBeCloseTo(1 / (1 / 0.91 + (10 / n) ** 2 / 2.6), 7);
  expect(shareOfDrop(solve(4, { set: { n: 400 } }))).toBeCloseTo(0.91, 3);
  expect(answer(4)).toBe("No, it stops short");
});

test.each([0, 0.5])("the formula holds at ν = %d", (nu) => {
  for (const n of [1, 4, 40])
    expect(shareOfDrop(solve(4, { set: { n, nu } }))).toBeCloseTo(
      1 / (1 / (1 - nu * nu) + (10 / n) ** 2 / (2 + 2 * nu)),
      7,
    );
});

test.each([
  ["Q4-center-shear", 0.91],
  ["QM6", 1],
  ["Q8", 1],
])("%s has no false shear, and finds %d", (element, share) => {
  for (const n of [1, 4, 40]) {
    const cured = solve(5, { element, set: { n } });
    expect(shareOfDrop(cured)).toBeCloseTo(share, 7);
    for (const end of range(cured, "sxy")) expect(end).toBeCloseTo(0, 5);
  }
});

test("QM6 has Q4's unknowns, and Q8 over twice as many", () => {
  const [q4, qm6, q8] = ["Q4", "QM6", "Q8"].map((element) => solve(5, { element }).unknownCount);
  expect(qm6).toBe(q4);
  expect(q8).toBeGreaterThan(2 * q4);
});

test("QM6 locks on trapezoids, and Q9 does not", () => {
  expect(shareOfDrop(solve(6, { set: { lean: 0 } }))).toBeCloseTo(1, 8);
  expect(shareOfDrop(solve(6))).toBeLessThan(0.4);
  expect(shareOfDrop(solve(6, { element: "Q9", set: { lean: 0.4 } }))).toBeCloseTo(1, 8);
  expect(answer(6)).toBe("It locks again");
});

test.each([1, 4, 40])("with %i along the solid bar, Tet4 is worse than Hex8, and the cures are exact", (n) => {
  const share = (element) => shareOfDrop(solve(7, { element, set: { n } }));
  expect(share("Tet4")).toBeLessThan(share("Hex8") / 2);
  expect(share("Hex8")).toBeLessThan(0.9);
  expect(answer(7)).toBe("Worse");
  for (const cure of ["Hex8-incompatible", "Tet10"]) expect(share(cure)).toBeCloseTo(1, 7);
});
