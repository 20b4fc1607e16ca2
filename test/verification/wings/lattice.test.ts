import { expect, test } from "vitest";
import { fromReal, solverOf } from "../../../src/engine/runs/wing/complex.ts";
import { influenceOf } from "../../../src/engine/runs/wing/influence.ts";
import { areaOf, latticeOf } from "../../../src/engine/runs/wing/lattice.ts";
import { benchmarksOf } from "../../support/benchmark.ts";
import { relativeError } from "../../support/models.ts";

const benchmark = benchmarksOf("wings/lattice");

const rectangle = (span) => ({ span, rootChord: 1, tipChord: 1, setback: 0 });

/** The lift coefficient of some boxes, for an incidence of 1 everywhere. */
function liftOf(lattice, wavenumber = 0, count = lattice.boxes.length) {
  const cp = solverOf(influenceOf(lattice, wavenumber))(fromReal(new Float64Array(lattice.boxes.length).fill(1)));
  const sum = (of) => lattice.boxes.slice(0, count).reduce((total, { area }, i) => total + area * of(i), 0);
  return [cp.re, cp.im].map((part) => sum((i) => part[i]) / sum(() => 1));
}

/** The error of equal strips goes as their width, so two lattices give the limit. */
function slopeOf(shape, wall = true) {
  const [coarse, fine] = [16, 32].map((strips) => liftOf(latticeOf(shape, 6, strips, wall))[0]);
  return 2 * fine - coarse;
}

// The converged values of lifting-surface theory. These, and Theodorsen's below, are recalled from the literature.
test.each([
  [1, 1.46],
  [2, 2.474],
])("a rectangle of aspect ratio %d has the lift slope %d, with a wall or as a whole wing", (aspect, slope) => {
  benchmark("rectangle", slopeOf(rectangle(aspect / 2)), slope, 0.003, aspect);
  expect(relativeError(slopeOf(rectangle(aspect), false), slope)).toBeLessThan(0.003);
});

test("the swept and tapered Warren 12 planform has 2.743", () => {
  const span = Math.SQRT2;
  const shape = { span, rootChord: 1.5, tipChord: 0.5, setback: span + 0.5 };
  expect(areaOf(shape)).toBeCloseTo(Math.SQRT2, 12);
  benchmark("Warren", slopeOf(shape), 2.743, 0.005);
});

test("a slender wing has πA / 2, and a long swept one 2π cos Λ", () => {
  expect(relativeError(slopeOf(rectangle(0.025)), (Math.PI * 0.05) / 2)).toBeLessThan(0.005);
  expect(relativeError(slopeOf({ ...rectangle(2000), setback: 2000 }), 2 * Math.PI * Math.SQRT1_2)).toBeLessThan(0.005);
});

// A uniform, swinging incidence is a plunge: CL = 2π C(k) + iπk, with C = F + iG from Theodorsen's table.
test.each([
  [0.1, 0.8319, -0.1723],
  [0.3, 0.665, -0.1793],
  [0.5, 0.5979, -0.1507],
])("the root of a long wing has Theodorsen's lift at k = %d", (k, F, G) => {
  const [re, im] = liftOf(latticeOf(rectangle(20), 8, 40, true), 2 * k, 8);
  const exact = [2 * Math.PI * F, 2 * Math.PI * G + Math.PI * k];
  expect(Math.hypot(re - exact[0], im - exact[1]) / Math.hypot(...exact)).toBeLessThan(0.025);
  benchmark("Theodorsen", Math.hypot(re, im), Math.hypot(...exact), 0.025, k);
});

test("a swept wing in plunge has the same lift in reversed flow", () => {
  const shape = { span: 2, rootChord: 1, tipChord: 0.5, setback: 1.2 };
  const [ahead, astern] = [shape, { ...shape, setback: 0.5 - 1.2 }].map((each) =>
    liftOf(latticeOf(each, 8, 16, true), 1),
  );
  expect(Math.hypot(ahead[0] - astern[0], ahead[1] - astern[1]) / Math.hypot(...ahead)).toBeLessThan(0.01);
});
