import { afterEach, describe, expect, test, vi } from "vitest";
import { entrantOptions, entrantsOf } from "../../src/app/panels/race/entrants.ts";
import { errorsOf } from "../../src/app/panels/race/errors.ts";
import { arrivalsAt, outcomeOf, usualTarget, wasDisturbed } from "../../src/app/panels/race/ranking.ts";
import { EXAMPLES } from "../../src/content/examples.ts";
import { StaticAnalysis } from "../../src/engine/analysis/static.ts";
import { judgeConvergence } from "../../src/engine/studies/convergence.ts";
import { raceElements } from "../../src/engine/studies/race.ts";
import { bestTime } from "../../src/engine/studies/timing.ts";
import { parse } from "../../src/index.ts";
import { withOverrides } from "../../src/model/overrides.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { refusal } from "../support/models.ts";

const example = (id, set = {}) => withOverrides(parse(EXAMPLES.get(id).model), { set });

describe("timing", () => {
  const timed = (costs, tick = 1e-9) => {
    let [time, calls] = [0, 0];
    const job = () => (time += costs[Math.min(calls++, costs.length - 1)]);
    return [bestTime(job, () => Math.floor(time / tick) * tick).milliseconds, calls];
  };
  test("leaves out a slow start", () => expect(timed([200, 40, 50])).toEqual([expect.closeTo(40, 6), 3]));
  test("sees through a coarse clock", () => expect(timed([0.07], 1)[0]).toBeCloseTo(0.07, 2));
  test("does a long job once", () => expect(timed([900])).toEqual([expect.closeTo(900, 6), 1]));
});

describe("a race", () => {
  afterEach(() => vi.restoreAllMocks());

  /** On a clock that moves only when a mesh is made: by 300 ms, and 1 ms for each node. */
  function raced(given, subject, elements, rules = {}) {
    let time = 0;
    const seen = new WeakSet();
    const { meshOf } = StaticAnalysis.prototype;
    vi.spyOn(StaticAnalysis.prototype, "meshOf").mockImplementation(function (...parts) {
      const mesh = meshOf.apply(this, parts);
      if (!seen.has(mesh)) time += 300 + mesh.coordinates.length / 2;
      seen.add(mesh);
      return mesh;
    });
    const reports = [];
    const race = raceElements(given, subject, elements, (each) => reports.push(each), {
      now: () => time,
      longest: 1e9,
      mostNodes: 1200,
      ...rules,
    });
    return { race, reports };
  }

  test("meshes anew for every time, and finds the rates of theory", () => {
    const { race, reports } = raced(example("poisson-square"), { probe: "centre" }, ["Q4", "Q9"]);
    const [linear, quadratic] = errorsOf(race, "energy").curves.map(({ points }) => points);
    expect(linear.map(({ milliseconds }) => milliseconds)).toEqual([2, 4, 8, 16, 32].map((n) => 300 + (n + 1) ** 2));
    const rate = (points) => Math.log2(points.at(-2).error / points.at(-1).error);
    expect([rate(linear), rate(quadratic)]).toEqual([expect.closeTo(1, 1), expect.closeTo(2, 1)]);
    expect(["energy", "result"].map((of) => errorsOf(race, of).basis)).toEqual(["true energy", "exact"]);
    expect(outcomeOf(errorsOf(race, "energy"), 0.01).title).toMatch(/^Q9 reached 1 % soonest/);
    // Both have warmed up before either is timed.
    expect(reports.slice(0, 3).map(({ entries }) => entries[0].levels.length)).toEqual([0, 0, 3]);
  });

  test("stops before a solve that would take too long, and reads the exact solution at a probe", () => {
    const given = { ...example("poisson-square"), probes: { p: { at: [0.25, 0.5], field: "phi" } } };
    const { race } = raced(given, { probe: "p" }, ["Q4"], { longest: 2000 });
    expect(race.entries[0].levels.map(({ dofs }) => dofs)).toEqual([1, 9, 49, 225]);
    expect(race.exact).toBeCloseTo(Math.SQRT1_2, 12);
  });

  test("goes on without the elements that fail, and says why they did", () => {
    const { race } = raced(example("exact-torsion", { turn: 0 }), { probe: "centre" }, [
      "Q4-global",
      "Q44",
      "Hex8",
      "Q4",
    ]);
    expect(errorsOf(race, "result").curves.map(({ fault }) => fault)).toEqual([
      expect.stringMatching(/cannot solve this model.*singular/),
      expect.stringContaining('no element "Q44"'),
      expect.stringContaining("a solid element"),
      undefined,
    ]);
    expect(race.entries[3].levels.length).toBeGreaterThan(3);
  });

  test("extrapolates Cook's membrane to its published deflection", () => {
    const given = example("cook-membrane");
    delete given.probes.deflection.exact;
    let time = 0;
    const rules = { now: () => (time += 1000), longest: 1e9, mostNodes: 3500 };
    const errors = errorsOf(raceElements(given, { probe: "deflection" }, ["Q4", "Q8"], undefined, rules), "result");
    expect(errors.basis).toBe("extrapolated");
    expect(Math.abs(errors.reference.value / 23.97 - 1)).toBeLessThan(1e-3);
  });

  test("is refused where a study is", () => {
    expect(refusal(() => raceElements(example("tuning-fork"), { peak: "u" }, ["T6"])).message).toContain(
      "linear statics",
    );
  });
});

describe("judging", () => {
  /** Its result is f(h), and it takes cost / h² milliseconds. */
  function entry(element, f, cost = 1, estimate = (h) => h / 10) {
    const levels = [1, 0.5, 0.25, 0.125, 0.0625].map((h) => ({
      dofs: h ** -2,
      value: f(h),
      errorEstimate: estimate(h),
      milliseconds: cost / h ** 2,
    }));
    return { element, levels, verdict: judgeConvergence(levels, 1e-12) };
  }
  const judged = (entries, exact?) => errorsOf({ field: "uy", exact, entries }, "result");
  const [slow, fast] = [entry("Q4", (h) => 1 - h * h), entry("Q8", (h) => 1 - h ** 4, 4)];

  test("the time to an error is read between the meshes", () => {
    const errors = judged([slow, fast], 1);
    expect(arrivalsAt(errors, 0.01)).toMatchObject([
      { element: "Q8", milliseconds: expect.closeTo(40, 9) },
      { element: "Q4", milliseconds: expect.closeTo(100, 9) },
    ]);
    expect(usualTarget(errors)).toBe(0.01);
    expect(outcomeOf(errors, 0.01)).toMatchObject({
      title: "Q8 reached 1 % soonest, in 40 ms",
      text: "Q4 took 2.5 times as long.",
    });
    expect(outcomeOf(errors, 0.001).text).toBe("Q4 did not get there.");
    expect(outcomeOf(errors, 1e-6).title).toMatch(/^No element reached/);
    expect(outcomeOf(errors, 1 / 16).title).toMatch(/^(Q4 and Q8|Q8 and Q4) reached/);
  });

  test("a coarse mesh that is right by luck does not win", () => {
    const lucky = entry("T3", (h) => 1 - h * h * (1 - h));
    expect(arrivalsAt(judged([lucky, fast], 1), 0.01).map(({ element }) => element)).toEqual(["Q8", "T3"]);
  });

  test("a mesh that seemed slower than a finer one is noticed, and not held against its element", () => {
    const levels = fast.levels.with(1, { ...fast.levels[1], milliseconds: 900 });
    expect(arrivalsAt(judged([{ ...fast, levels }], 1), 0.01)[0].milliseconds).toBeCloseTo(64, 9);
    expect([fast, { ...fast, levels }].map((each) => wasDisturbed({ field: "uy", entries: [each] }))).toEqual([
      false,
      true,
    ]);
  });

  test("a limit is not trusted beyond its error bar", () => {
    const errors = judged([slow]);
    expect(errors.floor).toBeCloseTo(1.25 / 256, 9);
    expect(outcomeOf(errors, 0.001).title).toContain("too small to measure");
  });

  test("an element that is sure of a wrong limit is outvoted, and told", () => {
    const errors = judged([entry("T3", () => 0.5), slow, fast]);
    expect(errors.reference).toMatchObject({ element: "Q8", value: expect.closeTo(1, 9) });
    expect(errors.curves.map(({ fault }) => fault)).toEqual([
      expect.stringContaining("another value"),
      undefined,
      undefined,
    ]);
  });

  test("a locked element does not converge, and does not make the result singular", () => {
    const errors = judged([
      entry(
        "T3",
        (h) => 1e-4 / h ** 2,
        1,
        () => 0.9,
      ),
      fast,
    ]);
    expect([errors.basis, errors.curves[0].fault]).toEqual(["extrapolated", expect.stringContaining("not converging")]);
  });

  test("an exact value that the elements agree is not their limit is set aside", () => {
    expect(judged([slow, fast], 1.05)).toMatchObject({ basis: "extrapolated", remark: expect.stringContaining("5 %") });
    expect(judged([fast], 1.05).basis).toBe("exact");
  });

  test.each([
    [(h) => h ** -0.3, "grows without limit"],
    [(h) => h * h, "about 0"],
  ])("a result with no use as a scale is measured in energy", (f, remark) => {
    expect(judged([entry("Q4", f)])).toMatchObject({
      basis: "estimated energy",
      remark: expect.stringContaining(remark),
    });
  });
});

test.each(["plate-with-hole", "thick-tube", "i-beam", "slab", "roof", "heat-sink", "portal-frame", "truss-bridge"])(
  "the usual elements suit %s",
  (id) => {
    const given = example(id);
    const [elements, offered] = [entrantsOf(given), entrantOptions(given).map(([name]) => name)];
    expect(elements.length).toBeGreaterThan(1);
    expect(offered).toEqual(expect.arrayContaining(elements));
    for (const element of elements) expect(() => resolve(withOverrides(given, { element }))).not.toThrow();
  },
);
