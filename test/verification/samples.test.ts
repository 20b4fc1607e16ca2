import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/content/examples.ts";
import { parse, solve } from "../../src/index.ts";
import { benchmarksOf } from "../support/benchmark.ts";
import { relativeError, sample } from "../support/models.ts";

const benchmark = benchmarksOf("samples");

test.each([
  ["plate-with-hole", "peak", 187.8, 1e-2],
  ["plate-with-hole", "stretch", 0.05776, 1e-3],
  ["cook-membrane", "deflection", 18.299, 1e-4],
  ["thick-tube", "growth", 0.054476, 1e-3],
  ["thick-tube", "hoop", 100, 5e-3],
])("%s gives %s = %d", (name, probe, value, tolerance) => {
  expect(relativeError(solve(sample(name)).probes[probe], value)).toBeLessThan(tolerance);
});

test.each([
  ["elliptic-membrane", "hoop", 92.66e6, 1e-2, "LE1"],
  ["bimetal-strip", "tip", 1.8182, 1e-3, "strip"],
])("%s gives %s = %d", (name, probe, value, tolerance, row) => {
  benchmark(row, solve(sample(name)).probes[probe], value, tolerance);
});

/** Each of these is named after the finding that it is there to show. */
const FAULTY = ["hourglass", "shear-locking"];

test.each([...EXAMPLES].filter(([id]) => !FAULTY.includes(id) && !["cook-membrane", "gravity-dam"].includes(id)))(
  "the example %s solves with no finding",
  (_, { model }) => {
    expect(solve(parse(model)).findings).toEqual([]);
  },
);

// It gives 18.3 against 23.97, on a panel only 48 long, and its obtuse corner is singular.
test("Cook's membrane has the three faults that it is known for", () => {
  const { findings } = solve(parse(EXAMPLES.get("cook-membrane").model));
  expect(findings.map(({ code }) => code)).toEqual(["shear-locking", "large-deformation", "singularity"]);
});

test("the dam's heel is singular, as its notes say", () => {
  const { findings } = solve(parse(EXAMPLES.get("gravity-dam").model));
  expect(findings).toMatchObject([{ code: "singularity", at: [0, 0] }]);
});

test.each(FAULTY)("the example %s has that finding, until it is given QM6", (id) => {
  const codes = (options) => solve(parse(EXAMPLES.get(id).model), options).findings.map(({ code }) => code);
  expect(codes({})).toContain(id);
  expect(codes({ element: "QM6" })).not.toContain(id);
});

test.each([
  ["cook-membrane", "deflection", 18.3, 3e-4, {}],
  ["cook-membrane", "deflection", 23.97, 1e-3, { set: { n: 32 }, element: "Q8" }],
  ["thick-tube", "hoop", 100, 5e-3, {}],
  ["bimetal-strip", "tip", 1.818, 3e-4, {}],
  ["elliptic-membrane", "hoop", 92.7e6, 5e-3, {}],
  ["truss-bridge", "top chord", -160, 1e-9, {}],
  ["truss-bridge", "diagonal", 50, 1e-9, {}],
  ["portal-frame", "knee", -80, 1e-7, {}],
  ["portal-frame", "thrust", -20, 1e-7, {}],
  ["shear-locking", "deflection", -1.6, 1e-2, { element: "QM6" }],
  ["shear-locking", "deflection", -1.6 / 7, 5e-2, {}],
])("the notes of %s are right that %s is %d", (id, probe, value, tolerance, options) => {
  expect(relativeError(solve(parse(EXAMPLES.get(id).model), options).probes[probe], value)).toBeLessThan(tolerance);
});
