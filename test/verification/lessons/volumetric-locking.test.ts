import { expect, test } from "vitest";
import { volumetricLocking } from "../../../src/content/lessons/volumetric-locking.ts";
import { range, stepsOf } from "./pitfall-scenes.ts";

const { solve, revealed, answer } = stepsOf(volumetricLocking);
/** Lamé's displacement of the bore. */
const lame = (nu: number) => (((1 + nu) * 30 ** 2) / (50 * (90 ** 2 - 30 ** 2))) * ((1 - 2 * nu) * 30 + 90 ** 2 / 30);
const share = ({ probes }, nu = 0.4999) => probes.bore / lame(nu);

test("Q4 is close at 0.3 and finds almost nothing at 0.4999, where the real tube swells as much", () => {
  expect(share(solve(1), 0.3)).toBeGreaterThan(0.97);
  expect(share(revealed(1))).toBeLessThan(0.05);
  expect(lame(0.4999)).toBeGreaterThan(lame(0.3));
  expect(share(solve(2, { element: "Q9-bbar" }))).toBeCloseTo(1, 3);
  expect(answer(1)).toBe("Almost nothing");
});

test("sixteen times the elements do not find half", () => {
  expect(share(solve(2, { set: { n: 24 } }))).toBeLessThan(0.5);
});

test("the pressure is -K times the dilatation, and should be a uniform -2(1 + ν)/24", () => {
  const locked = solve(3);
  const [p, exx, eyy] = (["p", "exx", "eyy"] as const).map((field) => locked.valueAt([33, 2], field, false));
  expect(p / (exx + eyy)).toBeCloseTo(-50 / (3 * (1 - 2 * 0.4999)), 1);
  for (const end of range(locked, "p")) expect(Math.abs(end)).toBeGreaterThan(20);
  for (const end of range(solve(3, { element: "Q8-reduced" }), "p")) expect(end).toBeCloseTo(-1.4999 / 12, 3);
});

test("B-bar and reduced integration are free, and Q8 loses a fifth", () => {
  expect(share(solve(4, { element: "Q4-bbar" }))).toBeGreaterThan(0.98);
  expect(share(solve(4, { element: "Q8" }))).toBeCloseTo(0.8, 2);
  expect(share(solve(4, { element: "Q8-reduced" }))).toBeCloseTo(1, 3);
});

const centres = Array.from({ length: 100 }, (_, k) => [k % 10, Math.floor(k / 10)]);
const pressureIn = (solution, [i, j]: number[]) => solution.valueAt([9 * i + 4.5, 9 * j + 4.5], "p", false);

test("the pressure of Q4-bbar changes sign from every cell to the next", () => {
  const board = solve(5);
  for (const [i, j] of centres) expect(pressureIn(board, [i, j]) * (-1) ** (i + j)).toBeGreaterThan(50);
  const softer = solve(5, { set: { nu: 0.499 } });
  for (const [i, j] of centres) expect(pressureIn(softer, [i, j]) * (-1) ** (i + j)).toBeGreaterThan(0);
  expect(answer(5)).toMatch(/^No/);
});

test("Q9-bbar is squeezed on the right and stretched on the left, for over four times the unknowns", () => {
  const smooth = solve(6);
  for (const [i, j] of centres) expect(Math.sign(pressureIn(smooth, [i, j]))).toBe(i < 5 ? -1 : 1);
  expect(smooth.unknownCount / solve(5).unknownCount).toBeGreaterThan(4);
});

test("in the ball, Hex8 and Tet4 lock, and the other two come within 2 % of Lamé", () => {
  const exact = (30 ** 3 / (50 * (90 ** 3 - 30 ** 3))) * (0.0002 * 30 + (1.4999 * 90 ** 3) / (2 * 30 ** 2));
  const found = (element) => solve(7, { element }).probes.bore / exact;
  expect(solve(7).problem.probes[0].exact).toBeCloseTo(exact, 10);
  for (const element of ["Hex8", "Tet4"]) expect(found(element)).toBeLessThan(0.1);
  for (const element of ["Hex8-bbar", "Hex20-reduced"]) expect(Math.abs(found(element) - 1)).toBeLessThan(0.02);
});
