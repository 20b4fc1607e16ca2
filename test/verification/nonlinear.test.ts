import { describe, expect, test } from "vitest";
import { run } from "../../src/engine/runs/runs.ts";
import { solve } from "../../src/index.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { Engine } from "../../workers/engine.ts";
import { benchmarksOf } from "../support/benchmark.ts";
import { model, rectangle, refusal, relativeError, sector } from "../support/models.ts";
import { agree, clamp, distributed, force, frame, moment, pin, span } from "./members/frames.ts";

const benchmark = benchmarksOf("nonlinear");

const nonlinear = (settings = {}) => ({ type: "nonlinear", ...settings });
const probes = (at, ...fields) => Object.fromEntries(fields.map((field) => [field, { at, field }]));
const codes = ({ findings }) => findings.map(({ code }) => code);
/** Every step's solution, with its load factor. */
function stepsOf(given) {
  const { figures, solutionAt } = run(resolve(given));
  return figures.loadFactors.map((factor, k) => ({ factor, at: () => solutionAt(k) }));
}

describe("two bars that snap through", () => {
  const cube = 1.01 ** 1.5;
  const load = (w) => (1e4 * w * (0.1 - w) * (0.2 - w)) / cube;
  const truss = (P, settings, rest = {}) =>
    frame(
      { A: [-1, 0], B: [0, 0.1], C: [1, 0] },
      "AB BC",
      { element: "truss", area: 10, I: undefined },
      {
        supports: [pin("A", "C")],
        loads: [force("B", 0, -P)],
        analysis: nonlinear(settings),
        probes: probes("B", "uy"),
        ...rest,
      },
    );

  test.each([4, 8, 100, 2000])("arc length follows the closed form through both limit points, up to P = %d", (P) => {
    const given = truss(P, { control: "arc-length" });
    for (const { factor, at } of stepsOf(given)) expect(P * factor).toBeCloseTo(load(-at().probes.uy), 5);
    const { criticalPoints, loadFactors } = solve(given);
    expect(criticalPoints.map(({ kind }) => kind)).toEqual(["limit", "limit"]);
    benchmark("snap", P * criticalPoints[0].loadFactor, 3.79198, 1e-3, P);
    agree(P * criticalPoints[1].loadFactor, -3.79198, 1e-3);
    expect(loadFactors.at(-1)).toBe(1);
    expect(codes(solve(given, { frame: criticalPoints[0].frame + 1 }))).toEqual(["unstable"]);
  });

  test.each([
    [4, 10],
    [8, 1],
    [8, 10],
    [37.9, 10],
    [100, 3],
  ])("load control never jumps the limit: P = %d in %d steps", (P, steps) => {
    const finding = refusal(() => solve(truss(P, { steps })));
    expect(finding).toMatchObject({ code: "not-converged", severity: "error", cure: "Use arc length" });
    expect(relativeError(P * finding.evidence, 3.79198)).toBeLessThan(3e-3);
  });

  test("the converged steps are kept, and each says that the run failed", () => {
    const report = solve(truss(8), { frame: 3 });
    expect(report).toMatchObject({
      converged: false,
      frame: 3,
      findings: [{ code: "not-converged", severity: "error" }],
    });
    expect(load(-report.probes.uy)).toBeCloseTo(1.6, 7);
    const shown = new Engine().solve({ model: truss(8), field: "u", averaged: true, preview: false });
    expect(shown.findings[0]).toMatchObject({ code: "not-converged", severity: "error" });
    expect(shown.run.frames[shown.run.frame].flag).toBe("last converged");
  });

  test("a prescribed displacement passes both, with the same forces", () => {
    const given = truss(0, {}, { loads: [], supports: [pin("A", "C"), { on: ["B"], uy: -0.25 }] });
    for (const { factor, at } of stepsOf(given))
      expect(-at().reactions.bySupport[1][1]).toBeCloseTo(load(0.25 * factor), 7);
  });

  test("three bars in space have one and a half times the limit load", () => {
    const [c, s] = [-0.5, Math.sqrt(0.75)];
    const points = { A: [1, 0, 0], B: [c, 0, s], C: [c, 0, -s], D: [0, 0.1, 0] };
    const tripod = frame(
      points,
      "AD BD CD",
      { element: "truss", area: 10, I: undefined },
      {
        physics: "solid",
        supports: [{ ...pin("A", "B", "C"), uz: 0 }],
        loads: [{ type: "force", on: ["D"], value: [0, -10, 0] }],
        analysis: nonlinear({ control: "arc-length" }),
      },
    );
    expect(relativeError(10 * solve(tripod).criticalPoints[0].loadFactor, 1.5 * 3.79198)).toBeLessThan(1e-3);
  });
});

describe("the elastica", () => {
  // EI = 1, and it hardly stretches or shears.
  const rod = (loads, section = {}, rest = {}) =>
    span(
      1,
      { area: 1e4, I: 1e-3, divisions: 16, ...section },
      {
        supports: [clamp("A")],
        loads,
        analysis: nonlinear(),
        probes: { ...probes("B", "ux", "uy", "rz", "axial"), ...probes("A", "moment") },
        ...rest,
      },
    );
  /** PL²/EI, shortening, deflection and turn (Mattiasson 1981). */
  const TABLE = [
    [1, 0.05643, 0.30172, 0.46135],
    [2, 0.16064, 0.49346, 0.78175],
    [5, 0.38763, 0.71379, 1.21537],
    [10, 0.555, 0.81061, 1.43029],
  ];

  test.each(["beam", "timoshenko3-selective"])(
    "%s under a tip force gives the table, and balances as it lies",
    (element) => {
      const steps = stepsOf(rod([force("B", 0, 10)], { element }));
      for (const [P, shortening, deflection, turn] of TABLE) {
        const { probes: tip, reactions } = steps.find(({ factor }) => Math.abs(10 * factor - P) < 1e-9).at();
        agree([-tip.ux, tip.rz], [shortening, turn], 5e-5);
        benchmark("elastica", tip.uy, deflection, (5e-5 * turn) / deflection, `${element} ${P}`);
        agree([tip.moment, tip.axial], [P * (1 - shortening), P * Math.sin(turn)], 2e-3);
        expect(reactions.imbalance).toBeLessThan(1e-7);
      }
    },
  );

  test.each([Math.PI, 2 * Math.PI])("an end moment of %d rolls it into an arc", (turn) => {
    const { probes: tip, findings } = solve(rod([moment("B", turn)]));
    agree(
      [1 + tip.ux, tip.uy, tip.rz, tip.moment],
      [Math.sin(turn) / turn, (1 - Math.cos(turn)) / turn, turn, turn],
      1e-5,
    );
    expect(findings).toEqual([]);
  });

  test("a difference of temperature rolls it up with no force", () => {
    const { probes: tip } = solve(rod([{ type: "temperature", value: "-1000*pi*y" }], { depth: 0.01 }));
    agree([1 + tip.ux, tip.uy, tip.rz, tip.moment], [0, 2 / Math.PI, Math.PI, 0], 1e-5);
  });

  test("a strip of QM6 gives the table too", () => {
    const strip = model({
      ...rectangle(1, 0.01, { element: "QM6", grid: [24, 1] }),
      materials: { m: { E: 12e6, nu: 0 } },
      supports: [pin("left")],
      loads: [force("right", 0, 2)],
      analysis: nonlinear({ steps: 5 }),
      probes: probes([1, 0.005], "ux", "uy"),
    });
    const { ux, uy } = solve(strip).probes;
    agree([-ux, uy], TABLE[1].slice(1, 3), 5e-3);
  });

  test("a straight column is said to pass Euler's load, and a bent one buckles", () => {
    const straight = solve(rod([force("B", -4, 0)]));
    expect(codes(straight)).toEqual(["unstable"]);
    expect(relativeError(4 * straight.criticalPoints[0].loadFactor, Math.PI ** 2 / 4)).toBeLessThan(3e-3);
    // The tip turns by 60° under K(sin 30°)² EI / L².
    const bent = solve(rod([force("B", -(1.68575 ** 2), 1e-3)]));
    expect(codes(bent)).toEqual([]);
    expect(relativeError(bent.probes.rz, Math.PI / 3)).toBeLessThan(3e-3);
  });

  test("a hinged beam-column has Timoshenko's moment", () => {
    const given = rod(
      [force("B", -4, 0), distributed("AB", 0, -1e-3)],
      { hinges: ["A", "B"] },
      {
        supports: [pin("A"), { on: ["B"], uy: 0 }],
        probes: probes([0.5, 0], "moment"),
      },
    );
    expect(relativeError(solve(given).probes.moment, (1e-3 / 4) * (1 / Math.cos(1) - 1))).toBeLessThan(1e-4);
  });
});

describe("the plastic cylinder", () => {
  const LIMIT = (2 / Math.sqrt(3)) * 240 * Math.LN2;
  const cylinder = (element, rest, settings = {}) =>
    model({
      ...sector(100, 200, 15, { element, grid: [12, 2] }),
      materials: { m: { E: 210e3, nu: 0.3, law: "plastic", yield: 240 } },
      supports: [{ on: ["bottom", "top"], un: 0 }],
      analysis: nonlinear({ displacement: "small", ...settings }),
      probes: probes("A", "ux", "plastic"),
      ...rest,
    });
  const pressed = (value) => ({ loads: [{ type: "pressure", on: ["left"], value }] });

  test("a ring follows the published path to Hill's limit", () => {
    const ring = cylinder(
      "Q8-reduced",
      {
        ...rectangle(100, 10, { element: "Q8-reduced", grid: [16, 1] }, [100, 0]),
        physics: "axisymmetric",
        supports: [
          { on: ["bottom", "top"], uy: 0 },
          { on: ["left"], ux: 2 },
        ],
      },
      { steps: 40 },
    );
    const steps = stepsOf(ring);
    const pressure = (u) =>
      steps.find(({ factor }) => Math.abs(2 * factor - u) < 1e-9).at().reactions.bySupport[1][0] / (2000 * Math.PI);
    for (const [u, p] of [
      [0.05, 55.07],
      [0.15, 145.55],
      [0.2, 165.52],
      [0.3, 185.1],
      [0.5, 191.64],
    ])
      expect(relativeError(pressure(u), p)).toBeLessThan(0.01);
    benchmark("Hill", pressure(2), LIMIT, 1e-4);
  });

  test.each(["Q4-bbar", "Q9-bbar", "Q8-reduced", "QM6"])("%s collapses at that limit", (element) => {
    const { code, evidence } = refusal(() => solve(cylinder(element, { physics: "plane-strain", ...pressed(220) })));
    expect(code).toBe("not-converged");
    expect(relativeError(220 * evidence, LIMIT)).toBeLessThan(5e-3);
  });

  test.each(["Q4", "Q8"])("%s locks, carries more than the limit, and is said to", (element) => {
    expect(
      codes(
        solve(
          cylinder(element, {
            ...sector(100, 200, 90, { element, grid: [4, 4] }),
            physics: "plane-strain",
            ...pressed(200),
          }),
        ),
      ),
    ).toContain("volumetric-locking");
  });

  test("it unloads elastically, by Lamé's solution", () => {
    const steps = stepsOf(
      cylinder("Q8-reduced", { physics: "plane-strain", ...pressed(170) }, { control: "load-unload" }),
    );
    const [loaded, left] = [steps.find(({ factor }) => factor === 1), steps.at(-1)].map(({ at }) => at().probes);
    expect(relativeError(loaded.ux - left.ux, (170 * 100 * 1.3 * 4.4) / (3 * 210e3))).toBeLessThan(1e-4);
    expect(left.plastic).toBe(loaded.plastic);
    expect(left.plastic).toBeGreaterThan(0);
  });

  test("Newton's method converges quadratically", () => {
    const { residuals } = solve(
      cylinder("Q8-reduced", { physics: "plane-strain", ...pressed(180) }, { displacement: "large", steps: 4 }),
    );
    const pairs = residuals
      .flatMap((step) => step.slice(1).map((after, k) => [step[k], after]))
      .filter(([before]) => before < 1e-3);
    expect(pairs.length).toBeGreaterThan(2);
    for (const [before, after] of pairs) expect(after).toBeLessThan(Math.max(50 * before ** 2, 1e-12));
  });
});

/** A unit of material that is pulled along y, with its sides free. */
const SPECIMENS = {
  sheet: (element = "Q4") => ({
    ...rectangle(1, 1, { element, grid: [1, 1] }),
    held: [{ on: ["left"], ux: 0 }],
    area: 1,
  }),
  rod: () => ({
    ...rectangle(1, 1, { element: "Q4-bbar", grid: [1, 1] }),
    physics: "axisymmetric",
    held: [],
    area: Math.PI,
  }),
  cube: (element = "Hex8-bbar") => ({
    ...rectangle(1, 1, { element, grid: [1, 1] }),
    physics: "solid",
    solid: { type: "extrude", depth: 1, layers: 1 },
    held: [
      { on: ["left"], ux: 0 },
      { on: ["part"], level: 0, uz: 0 },
    ],
    area: 1,
  }),
};

function pulled(kind, material, stretch, settings = {}) {
  const rest = { materials: { m: material }, analysis: nonlinear(settings) };
  if (kind === "bar") {
    const supports = [{ on: ["B"], ux: stretch - 1, uy: 0 }, pin("A")];
    const report = solve(
      span(1, { element: "truss", area: 1, I: undefined }, { ...rest, supports, probes: probes("B", "saxial") }),
    );
    return { nominal: report.supports[0].force[0], cauchy: report.probes.saxial };
  }
  const { held, area, ...parts } = SPECIMENS[kind]();
  const supports = [{ on: ["top"], uy: stretch - 1 }, { on: ["bottom"], uy: 0 }, ...held];
  const report = solve(model({ ...parts, ...rest, supports, probes: probes("C", "ux", "syy", "eyy", "plastic") }));
  return { nominal: report.supports[0].force[1] / area, cauchy: report.probes.syy, ...report.probes };
}

describe.each(["bar", "sheet", "rod", "cube"])("a %s in tension", (kind) => {
  const STEEL = { E: 200e3, nu: 0.3, yield: 200 };

  test.each([
    [0.5, 1.370953, -3.396859],
    [1.5, 0.835799, 1.002568],
    [2, 0.741072, 1.620781],
  ])("gives the neo-Hookean table at a stretch of %d", (stretch, lateral, nominal) => {
    const found = pulled(kind, { E: 90 / 31, nu: 14 / 31, law: "neo-hookean" }, stretch);
    agree([found.nominal, found.cauchy], [nominal, nominal / lateral ** 2], 2e-6);
    if (kind !== "bar") agree([1 + found.ux, found.eyy], [lateral, Math.log(stretch)], 1e-6);
  });

  test("has St Venant and Kirchhoff's stress, with no law", () => {
    const { nominal, cauchy } = pulled(kind, { E: 1000, nu: 0.3 }, 1.2);
    agree([nominal, cauchy], [1.2 * 220, (1.2 * 220) / (1 - 0.6 * 0.22)], 1e-8);
  });

  test("hardens along its line of true stress and true strain", () => {
    const material = { ...STEEL, law: "plastic", hardening: 2000 };
    const stress = (strain) => (200 + 2000 * strain) / 1.01;
    agree(pulled(kind, material, 1.01, { displacement: "small" }).nominal, stress(0.01), 1e-8);
    const large = pulled(kind, material, 1.5);
    agree(large.nominal, stress(Math.log(1.5)) / 1.5, 1e-8);
    if (kind !== "bar") agree(large.plastic, Math.log(1.5) - stress(Math.log(1.5)) / 200e3, 1e-8);
  });

  test("follows Ramberg and Osgood's curve, and comes back along it", () => {
    const [material, stretch] = [{ ...STEEL, law: "power-law", exponent: 5 }, 1 + 300 / 200e3 + 0.002 * 1.5 ** 5];
    agree(pulled(kind, material, stretch, { displacement: "small" }).nominal, 300, 1e-8);
    agree(pulled(kind, material, stretch, { displacement: "small", control: "load-unload" }).nominal, 0, 1e-5);
  });

  test("flows at the stress of its rate, and relaxes", () => {
    const material = { ...STEEL, law: "viscoplastic", flowRate: 0.01 };
    for (const duration of [1, 100])
      agree(
        pulled(kind, { ...material, exponent: 4 }, 1.05, { displacement: "small", duration }).nominal,
        200 * (1 + (5 / duration) ** 0.25),
        1e-6,
      );
    // The overstress of 1000 dies away as exp(-E × flowRate × t / Y). Backward Euler is out by about 1 / (2 × steps).
    const { nominal } = pulled(kind, { ...material, exponent: 1 }, 1.1, {
      displacement: "small",
      duration: 2,
      hold: 0.1,
      steps: 100,
    });
    expect(relativeError(nominal - 200, 1000 / Math.E)).toBeLessThan(6e-3);
  });
});

describe("pressure follows the surface", () => {
  test.each(["Q4-bbar", "Q9-bbar"])("a rubber tube of %s inflates as Rivlin found", (element) => {
    // The bore grows from 1 to 2, and so the outside from 2 to √7.
    const [inner, outer] = [4, 7 / 4];
    const value = (Math.log(inner / outer) + 1 / outer - 1 / inner) / 2;
    const tube = model({
      ...rectangle(1, 0.2, { element, grid: [element === "Q4-bbar" ? 24 : 6, 1] }, [1, 0]),
      physics: "axisymmetric",
      materials: { m: { E: 2.99998, nu: 0.49999, law: "neo-hookean" } },
      supports: [{ on: ["bottom", "top"], uy: 0 }],
      loads: [{ type: "pressure", on: ["left"], value }],
      analysis: nonlinear(),
      probes: probes("A", "ux"),
    });
    benchmark("Rivlin", solve(tube).probes.ux, 1, 2e-3, element);
  });

  test("a thin ring buckles at 3 EI / R³, where a dead load would need 4", () => {
    const ring = model({
      ...sector(0.995, 1.005, 90, { element: "Q8-reduced", grid: [1, 12] }),
      materials: { m: { E: 12e6, nu: 0 } },
      supports: [{ on: ["bottom", "top"], un: 0 }],
      loads: [{ type: "pressure", on: ["right"], value: 3.5 }],
      analysis: nonlinear(),
    });
    expect(relativeError(3.5 * solve(ring).criticalPoints[0].loadFactor, 3)).toBeLessThan(0.01);
  });
});

test.each(["QM6", "Q4-stabilized", "T6"])("%s turns by 45° and expands with no stress", (element) => {
  const grown = Math.sqrt(1.02);
  const { probes: corner } = solve(
    model({
      ...rectangle(1, 1, { element, grid: [2, 2] }),
      materials: { m: { E: 1000, nu: 0.3, alpha: 1e-3 } },
      supports: [pin("A"), { on: ["B"], ux: -1 }],
      loads: [{ type: "temperature", value: 10 }],
      // The supports pull it round from a slant, since from the x axis it could go either way.
      points: { A: [0, 0], B: [1, 1], C: [0, 2], D: [-1, 1] },
      analysis: nonlinear(),
      probes: probes("B", "uy", "mises"),
    }),
  );
  agree([corner.uy, corner.mises], [Math.SQRT2 * grown - 1, 0], 1e-6);
});

test.each([
  [{ law: "plastic" }, {}, {}, /needs "yield" for the law plastic/],
  [{ hardening: 5 }, {}, {}, /"hardening" means nothing/],
  [{ law: "plastic", yield: 1, hardening: -1 }, {}, {}, /cannot be negative/],
  [{ law: "power-law", yield: 1, exponent: 0.2 }, {}, {}, /from 1 to 100/],
  [{ law: "neo-hookean", nu: 0.5 }, {}, {}, /below 0.5/],
  [{ law: "neo-hookean" }, { displacement: "small" }, {}, /needs the displacement to be large/],
  [{ law: "viscoplastic", yield: 1, exponent: 1, flowRate: 1 }, { control: "arc-length" }, {}, /no time/],
  [{}, { steps: 0 }, {}, /whole number/],
  [{}, { duration: 0 }, {}, /above 0/],
  [{}, {}, { element: "Q6" }, /linear analyses only/],
  [{}, {}, { element: "Q4-center-shear" }, /cannot follow a large/],
  [{ law: "neo-hookean" }, {}, { element: "Q4-stabilized" }, /hourglass control/],
])("%j with %j and %j is refused", (material, settings, region, message) => {
  const given = {
    ...rectangle(1, 1, region),
    materials: { m: { E: 1, nu: 0.3, ...material } },
    analysis: nonlinear(settings),
  };
  expect(refusal(() => solve(model(given))).message).toMatch(message);
});
