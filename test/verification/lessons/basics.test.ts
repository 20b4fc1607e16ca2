// What the introductory lessons say, against closed forms and hand calculations.
import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { BASICS } from "../../../src/content/lessons/basics.ts";
import type { Change } from "../../../src/content/lessons/lesson.ts";
import { modelOf } from "../../../src/content/lessons/scene.ts";
import { assembleStiffness, systemPattern } from "../../../src/engine/analysis/assembly.ts";
import { shapeValues } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { interpolationOf } from "../../../src/engine/elements/parts.ts";
import { gaussLine } from "../../../src/engine/elements/quadrature/gauss.ts";
import { solve } from "../../../src/index.ts";
import { Teacher } from "../../../workers/system/teacher.ts";
import { benchmarksOf } from "../../support/benchmark.ts";
import { elementAt, placesOf, stiffnessOf, zeroModes } from "../../support/cells.ts";
import { kirsch, trueErrors } from "../../support/exact.ts";
import { refusal, relativeError, solved } from "../../support/models.ts";

const benchmark = benchmarksOf("lessons/basics");

/** A lesson's step, from 1, and its solution after a further change. */
function lesson(id: string) {
  const step = (number: number) => BASICS[id].steps[number - 1];
  const model = (number: number, more: Change = {}) => {
    const { model, change } = step(number);
    return modelOf(BASICS[id], { model, change: { ...change, ...more, set: { ...change?.set, ...more.set } } });
  };
  return {
    model,
    at: (number: number, more?: Change) => solved(model(number, more)),
    answer: (number: number) => step(number).question.choices[step(number).question.answer],
  };
}

const near = (value, expected, tolerance = 1e-9) =>
  expect(relativeError(value, expected), `${value} for ${expected}`).toBeLessThan(tolerance);
const sum = (values) => [...values].reduce((a, b) => a + b, 0);
const corners = (x = 2, y = 2) => [
  [0, 0],
  [2, 0],
  [x, y],
  [0, 2],
];
const cell = (element, quadrature?, places = corners()) =>
  elementAt(element, "plane-stress", placesOf(element, places), { quadrature });

describe("first-model", () => {
  const { at, answer } = lesson("first-model");

  test("the strap obeys FL/EA and F/A, in steel and in aluminium", () => {
    for (const E of [200, 70]) {
      const { probes } = at(1, { set: { E } });
      near(probes.stretch, (10000 * 160) / (1000 * E * 200));
      near(probes.stress, 50);
    }
    expect(answer(2)).toBe("stays the same");
  });

  test("the reactions balance the load", () => near(at(3).reactions.total[0], -10000));

  test("the hole more than doubles the mean stress beside it", () => {
    const solution = at(4);
    const across = Array.from({ length: 20 }, (_, k) => solution.valueAt([80, 30.25 + k / 2], "sxx"));
    near(sum(across) / 20, 100, 0.005);
    // Peterson's fit to Howland's (1930) strip with a hole, at 1 − d/w = 1/2, times the mean stress.
    const factor = 2 + 0.284 * 0.5 - 0.6 * 0.5 ** 2 + 1.32 * 0.5 ** 3;
    expect(Math.round(100 * factor)).toBe(216);
    benchmark("hole", solution.probes.peak, 216, 0.01);
    expect(answer(4)).toBe("Over 200 MPa");
  });

  test("the quarter settles at the whole strap's peak, sooner with six nodes", () => {
    const error = (element, n) => relativeError(at(5, { element, set: { n } }).probes.peak, 216);
    expect(error("T3", 2)).toBeGreaterThan(0.1);
    expect(error("T3", 4)).toBeGreaterThan(0.1);
    expect(error("T3", 16)).toBeLessThan(0.01);
    for (const n of [2, 4]) expect(error("T6", n)).toBeLessThan(0.03);
  });
});

describe("assembly", () => {
  const { at, model, answer } = lesson("assembly");

  test("the stiffnesses add up as they do by hand", () => {
    const { discretization, constraints } = at(2);
    const K = assembleStiffness(discretization, constraints, systemPattern(discretization, constraints));
    expect(constraints.unknownCount).toBe(3);
    const entries = new Set([...K.values].map((value) => Math.round(Math.abs(value))));
    expect(entries).toEqual(new Set([375 + 192, 144, 108, 500 + 108]));
    expect(answer(2)).toBe("567, the sum");
  });

  test("it is singular without supports", () => {
    expect(refusal(() => solved({ ...model(3), supports: [] })).code).toBe("mechanism");
    expect(answer(3)).toContain("singular");
  });

  test.each([9, 18])("virtual work and the method of joints, for P = %d", (P) => {
    const { probes } = at(4, { set: { P } });
    near(probes.sag, (-P * ((5 / 3) ** 2 * 5 + (4 / 3) ** 2 * 4 + 3)) / 1500);
    near(probes.tie, (5 * P) / 3);
    near(probes.strut, (-4 * P) / 3);
  });
});

describe("shape-functions", () => {
  const { at, model, answer } = lesson("shape-functions");

  test("no warning distracts from the first step", () => expect(solve(model(1)).findings).toEqual([]));

  test("Q4s are exact only at the nodes, and one Q8 everywhere", () => {
    for (let n = 1; n <= 8; n++) {
      const { probes } = at(1, { set: { n } });
      near(probes.end, 1);
      expect(probes.between).toBeLessThan(0.91 - 1e-4);
    }
    for (const x of [7, 30, 81]) near(at(6).valueAt([x, 10], "ux"), (100 * x - x ** 2 / 2) / 5000);
  });

  test("the functions add up to 1, and a Q8's corner dips to -1/4", () => {
    near(sum(shapeValues(interpolationOf("Q4"), [0.3, -0.7])), 1);
    near(shapeValues(interpolationOf("Q8"), [0, 0])[0], -1 / 4);
    expect(answer(3)).toBe("sinks");
  });

  test("the nodes' shares of the weight", () => {
    const shares = (element) => cell(element).bodyLoad([() => 0, () => 1 / 4]);
    near(shares("Q4")[1], 1 / 4);
    near(shares("Q8")[1], -1 / 12);
    near(shares("Q8")[9], 1 / 3);
  });

  test("a corner past the diagonal folds the map", () => {
    expect(cell("Q4", 36, corners(1.05, 1.05)).move()).toBeGreaterThan(0);
    expect(cell("Q4", 36, corners(0.7, 0.7)).move()).toBeLessThan(0);
  });
});

describe("quadrature", () => {
  const { at, answer } = lesson("quadrature");

  test("n points are exact to degree 2n - 1, and 2 x 2 for a rectangular Q4", () => {
    for (const n of [1, 2, 3]) {
      const { points, weights } = gaussLine(n);
      const integral = (degree) => sum(points.map(([x], g) => weights[g] * (1 + x) ** degree));
      near(integral(2 * n - 1), 2 ** (2 * n) / (2 * n));
      expect(relativeError(integral(2 * n), 2 ** (2 * n + 1) / (2 * n + 1))).toBeGreaterThan(1e-3);
    }
    near(Math.abs(gaussLine(2).points[0][0]), 1 / Math.sqrt(3));
    expect(Matrix.sub(stiffnessOf(cell("Q4", 4)), stiffnessOf(cell("Q4", 36))).norm()).toBeLessThan(1e-12);
  });

  test.each([2, 4, 8])("more points are no better, and fewer are, on %d cells a side", (n) => {
    const error = (step, points) => Math.abs(23.97 - at(step, { points, set: { n } }).probes.tip);
    expect(error(2, 36)).toBeGreaterThan(error(2, 4));
    near(error(2, 36), error(2, 4), 0.01);
    expect(error(3, 4)).toBeLessThan(error(3, 9));
    expect([answer(2), answer(3)]).toEqual(["no better", "closer to the truth"]);
  });

  test("the counts of spurious modes", () => {
    const spurious = (element, points) => zeroModes(cell(element, points)) - 3;
    expect([spurious("Q4", 1), spurious("Q8", 4), spurious("Q9", 4)]).toEqual([2, 1, 3]);
    expect([spurious("Q4", 4), spurious("Q8", 9), spurious("Q9", 9)]).toEqual([0, 0, 0]);
    expect(answer(4)).toBe("Two");
  });
});

describe("stress-recovery", () => {
  const { at, answer } = lesson("stress-recovery");

  test.each([2, 4, 16])("%d steps are right at their centres, and averaging misses the edge", (n) => {
    const solution = at(1, { set: { n } });
    const h = 100 / n;
    for (const x of [0.1 * h, 0.5 * h]) near(solution.valueAt([x, 10], "sxx", false), 100 - h / 2);
    near(solution.valueAt([h, 10], "sxx"), 100 - h);
    near(solution.probes.root, 100 - h / 2);
    expect([answer(1), answer(2)]).toEqual(["At its centre", "No, it stays too low"]);
  });

  test("the error is greatest beside the hole", () => {
    expect(at(3).probes.peak).toBeLessThan(280);
    expect(Math.hypot(...at(4).extremes("error").max.at)).toBeLessThan(15);
  });

  test("six nodes give under a quarter of the true error for the same unknowns, and no better a peak", () => {
    const [linear, quadratic] = [at(5, { element: "T3", set: { n: 16 } }), at(5)];
    expect(linear.unknownCount).toBe(quadratic.unknownCount);
    // Kirsch's stresses, scaled to a radius of 10 mm and a tension of 100 MPa.
    const unit = kirsch({});
    const stress = (x, y) => unit.stress(x / 10, y / 10).map((value) => 100 * value);
    const error = (solution) => trueErrors(solution, { stress, displacement: undefined }).energy;
    expect(error(quadratic) / error(linear)).toBeLessThan(1 / 4);
    for (const { probes } of [linear, quadratic]) expect(Math.round(100 * relativeError(probes.peak, 300))).toBe(1);
  });
});

describe("convergence", () => {
  const { at, answer } = lesson("convergence");
  const A = (60 * 100 ** 2) / (200 ** 2 - 100 ** 2);
  const lame = (A / 200000) * (0.7 * 100 + (1.3 * 200 ** 2) / 100);

  test("the growth climbs as h², the stress settles as h, and Richardson finds the limit", () => {
    const runs = [2, 4, 8, 16, 32].map((n) => at(1, { set: { n } }).probes);
    const u = runs.map(({ growth }) => growth);
    for (const k of [1, 2, 3, 4]) near((lame - u[k]) / (lame - u[k - 1]), 1 / 4, 0.05);
    expect(u[4]).toBeLessThan(lame);
    near((runs[4].hoop - 100) / (runs[3].hoop - 100), 1 / 2, 0.15);
    for (const k of [3, 4]) near(u[k] + (u[k] - u[k - 1]) / 3, lame, 1e-4);
    expect(answer(2)).toBe("a quarter");
  });

  test("Q8's stress settles as h²", () => {
    const [coarse, fine] = [8, 16].map((n) => at(3, { element: "Q8", set: { n } }).probes.hoop - 100);
    near(fine / coarse, 1 / 4, 0.2);
  });

  test("grading improves the peak with no more unknowns", () => {
    const runs = [1, 2, 4, 10].map((bias) => at(5, { set: { bias } }));
    const errors = runs.map(({ probes }) => relativeError(probes.peak, 92.7));
    expect(errors[0]).toBeGreaterThan(0.05);
    expect(errors[3]).toBeLessThan(0.01);
    expect(new Set(runs.map(({ unknownCount }) => unknownCount)).size).toBe(1);
  });
});

describe("sparse-solvers", () => {
  const { model, answer } = lesson("sparse-solvers");
  const ask = (tab, set, omega = 1.5) =>
    new Teacher().answer({ model: model(1, { set }), tab, omega, ordering: "numbered" });

  test.each([4, 13])("the fullest row has 18 entries, on %d cells a side", (n) => {
    const { discretization, constraints } = solved(model(1, { set: { n } }));
    const { start } = systemPattern(discretization, constraints).graph;
    const neighbours = Math.max(...start.subarray(1).map((end, node) => end - start[node]));
    expect(`${2 * (neighbours + 1)}`).toBe(answer(1));
  });

  test("the multiply-adds of a full matrix and of a band", () => {
    const [dense, band] = ask("direct", { n: 8 }).direct.solvers;
    const N = 2 * 8 * 9;
    near(dense.operations, N ** 3 / 6, 0.01);
    near(band.operations, (N * (band.stored / N) ** 2) / 2, 0.1);
  });

  test("dissection's lead over the band grows, and a grid's own numbers already make a band", () => {
    const leads = [8, 20, 40].map((n) => {
      const [numbered, band, dissection] = ask("pattern", { n }).pattern;
      expect(numbered.halfBand).toBeLessThanOrEqual(band.halfBand);
      expect(band.sparse.stored).toBe(band.skyline.stored);
      return Math.min(numbered.sparse.stored, band.sparse.stored) / dissection.sparse.stored;
    });
    expect(leads[0]).toBeGreaterThan(1);
    expect(leads).toEqual(leads.toSorted((a, b) => a - b));
    expect(answer(3)).toBe("Nested dissection");
  });

  test("SOR needs tuning, conjugate gradients beat it, and rubber slows only iteration", () => {
    const counts = (nu, omega) =>
      Object.fromEntries(
        ask("iterative", { nu }, omega).iterative.methods.map(({ name, residuals }) => [name, residuals.length]),
      );
    const [steel, overdone, rubber] = [counts(0.3, 1.8), counts(0.3, 1.98), counts(0.499, 1.8)];
    expect(steel.CG).toBeLessThan(steel.SOR);
    expect(steel.SOR).toBeLessThan(Math.min(steel["Gauss-Seidel"], overdone.SOR));
    expect(rubber.CG).toBeGreaterThan(2 * steel.CG);
    const work = (nu) => ask("direct", { nu }).direct.solvers.map(({ operations }) => operations);
    expect(work(0.499)).toEqual(work(0.3));
    expect(answer(5)).toBe("The iterative one");
  });
});

describe("plane-or-axisymmetric", () => {
  const { at, answer } = lesson("plane-or-axisymmetric");

  test.each([0.05, 0.3, 0.49])("a plate and a wall, with ν = %d", (nu) => {
    const [plate, wall] = [1, 2].map((step) => at(step, { set: { nu } }).probes);
    near(plate.top, -0.05);
    near(plate.strain_z, (nu * 100) / 200000);
    near(wall.top, (1 - nu ** 2) * plate.top);
    near(wall.stress_z, -100 * nu);
    expect(answer(2)).toBe("less than the plate");
  });

  test("a washer, a pipe and its slice have one hoop stress", () => {
    const [washer, pipe, slice] = [at(3), at(3, { physics: "plane-strain" }), at(4)];
    for (const { probes } of [washer, pipe, slice]) near(probes.hoop, (60 * (4 + 1)) / (4 - 1), 0.002);
    near(pipe.probes.growth / washer.probes.growth, (1.3 * 4.4) / 5.9, 1e-4);
    near(slice.valueAt([100, 0], "ux"), pipe.probes.growth, 1e-4);
    expect(answer(3)).toBe("Neither");
  });

  test("the turned ring is Lamé's sphere", () => {
    near(at(5).probes.hoop, 300 / 7, 0.01);
    expect(answer(5)).toBe("A hollow sphere");
  });
});
