import { expect, test } from "vitest";
import { singularity } from "../../../src/content/lessons/singularity.ts";
import { stepsOf } from "./pitfall-scenes.ts";

const { solve, revealed, answer } = stepsOf(singularity);
/** Williams (1952): the least root of sin(3πλ/2) = λ. */
const LAMBDA = 0.5444837368;

test("the exponent is 0.456, and a halving gives 1.37", () => {
  expect(Math.sin(1.5 * Math.PI * LAMBDA)).toBeCloseTo(LAMBDA, 8);
  expect(1 - LAMBDA).toBeCloseTo(0.456, 3);
  expect(2 ** (1 - LAMBDA)).toBeCloseTo(1.37, 2);
});

test("six halvings raise the corner's stress about sevenfold, and leave the rest alone", () => {
  const [coarse, fine] = [solve(1), revealed(1)];
  const growth = fine.probes.corner / coarse.probes.corner;
  expect(growth).toBeCloseTo(7, 0);
  expect(growth ** (1 / 6)).toBeCloseTo(2 ** (1 - LAMBDA), 1);
  expect(coarse.extremes("s1").max.at).toEqual([40, 40]);
  expect(fine.probes.tip / coarse.probes.tip).toBeCloseTo(1, 1);
  expect(fine.valueAt([40, 70], "s1") / coarse.valueAt([40, 70], "s1")).toBeCloseTo(1, 1);
  expect(answer(1)).toBe("It keeps on rising");
});

test("a fillet's stress settles, and depends on its radius", () => {
  const corner = (set) => solve(4, { set }).probes.corner;
  expect(Math.abs(corner({ halvings: 2 }) / corner({}) - 1)).toBeLessThan(0.005);
  expect(corner({ r: 2 })).toBeGreaterThan(2 * corner({ r: 20 }));
});

test.each(["T3", "T6", "T10"])("%s climbs at Williams's rate", (element) => {
  const [coarse, fine] = [0, 6].map((halvings) => solve(2, { element, set: { halvings } }).probes.corner);
  expect((fine / coarse) ** (1 / 6)).toBeCloseTo(2 ** (1 - LAMBDA), 1);
});
