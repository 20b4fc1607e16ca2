import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { nodeTable } from "../../../src/engine/results/node-table.ts";
import { run } from "../../../src/engine/runs/runs.ts";
import { outputsOf } from "../../../src/exchange/outputs.ts";
import { parse, solve } from "../../../src/index.ts";
import { withAnalysis } from "../../../src/model/edits/analysis.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { renameGeometry } from "../../../src/model/edits/rename.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { benchmarksOf } from "../../support/benchmark.ts";
import { line, model, rectangle } from "../../support/models.ts";

import { near, rod } from "./parts.ts";

const benchmark = benchmarksOf("scalar/heat");

const conducting = (conductivity, more = {}) => ({
  materials: { m: { conductivity, ...more } },
  analysis: { type: "heat" },
});
const T4 = {
  ...rectangle(0.6, 1, { element: "Q8", grid: [12, 20], thickness: 0.01 }),
  ...conducting(52),
  units: "m-N",
  conditions: [
    { type: "temperature", on: ["bottom"], value: 100 },
    { type: "convection", on: ["right", "top"], value: 0, h: 750 },
  ],
  probes: { E: { at: [0.6, 0.2], field: "T" } },
};

describe("steady heat", () => {
  test("NAFEMS T4, and the heat that enters leaves", () => {
    const { probes, flows, findings } = solve(model(T4));
    benchmark("T4", probes.E, 18.2538, 2e-3);
    near(flows[0], -flows[1], 1e-9);
    expect(findings).toEqual([]);
  });

  test.each(["Hex20", "Tet10"])("T4 as a solid of %s", (element) => {
    const solid = { ...T4, ...rectangle(0.6, 1, { element, grid: [12, 20] }), physics: "solid" };
    const more = {
      solid: { type: "extrude", depth: 0.05, layers: 1 },
      probes: { E: { at: [0.6, 0.2, 0.02], field: "T" } },
    };
    near(solve(model({ ...solid, ...more })).probes.E, 18.2538, 1e-2);
  });

  test("a change of units keeps the temperatures, and turns watts to milliwatts", () => {
    const conditions = [
      ...T4.conditions,
      { type: "heat-flux", on: ["left"], value: 2000 },
      { type: "heat-source", value: "3e4 * x" },
      { type: "power", on: ["C"], value: 7 },
    ];
    const given = model({ ...T4, conditions });
    const [before, after] = [solve(given), solve(convertUnits(given, "mm-N"))];
    near(after.probes.E, before.probes.E, 1e-9);
    // 2000 W/m² on 0.01 m², and 3e4 x over 0.6 by 1 by 0.01.
    for (const [i, milliwatts] of [
      [2, 20e3],
      [3, 54e3],
      [4, 7e3],
    ])
      near(after.flows[i], milliwatts, 1e-9);
  });

  test("a wall of two layers has resistances in series, and one flux", () => {
    const { probes, errorEstimate } = solve(
      model({
        points: { A: [0, 0], B: [1, 0], C: [3, 0], D: [3, 1], E: [1, 1], F: [0, 1] },
        curves: Object.fromEntries(["AB", "BC", "CD", "DE", "EF", "FA", "BE"].map((name) => [name, line(...name)])),
        regions: {
          one: { boundary: ["AB", "BE", "EF", "FA"], material: "a", element: "Q4-stabilized", grid: [2, 2] },
          two: { boundary: ["BC", "CD", "DE", "BE"], material: "b", element: "QM6", grid: [3, 2] },
        },
        materials: { a: { conductivity: 2 }, b: { conductivity: 0.5 } },
        analysis: { type: "heat" },
        conditions: [
          { type: "temperature", on: ["FA"], value: 100 },
          { type: "convection", on: ["CD"], value: 0, h: 2 },
        ],
        probes: { joint: { at: "B", field: "T" }, flux: { at: [2, 0.4], field: "qx" } },
      }),
    );
    near(probes.flux, 100 / (0.5 + 4 + 0.5), 1e-10);
    near(probes.joint, 90, 1e-10);
    expect(errorEstimate).toBe(0);
  });

  test("a sheet that loses heat from its faces is a fin", () => {
    const conditions = [
      { type: "temperature", on: ["left"], value: 1 },
      { type: "convection", on: ["part"], value: 0, h: 1 },
    ];
    const sheet = rectangle(1, 0.2, { element: "Q9", grid: [10, 1], thickness: 0.1 });
    const { probes } = solve(
      model({ ...sheet, ...conducting(5), conditions, probes: { tip: { at: "B", field: "T" } } }),
    );
    near(probes.tip, 1 / Math.cosh(2), 1e-5);
  });

  test("a tapered rod takes a flux on the area of its end", () => {
    const conditions = [
      { type: "temperature", on: ["A"], value: 0 },
      { type: "heat-flux", on: ["B"], value: 3 },
    ];
    const { probes, flows } = solve(
      model({ ...rod(1, 200, [1, 2]), ...conducting(4), conditions, probes: { end: { at: "B", field: "T" } } }),
    );
    near(flows[0], -6, 1e-9);
    near(probes.end, 1.5 * Math.LN2, 1e-5);
  });

  const TUBE = {
    ...rectangle(1, 0.2, { element: "Q8", grid: [24, 1] }, [1, 0]),
    ...conducting(3, { E: 1000, nu: 0.3, alpha: 1e-5 }),
    physics: "axisymmetric",
    supports: [{ on: ["bottom"], uy: 0 }],
    constraints: [{ on: ["top"], same: "uy" }],
    conditions: [
      { type: "temperature", on: ["left"], value: 120 },
      { type: "temperature", on: ["right"], value: 20 },
    ],
    probes: { mid: { at: [1.5, 0.1], field: "T" }, bore: { at: "A", field: "szz" }, skin: { at: "B", field: "szz" } },
  };

  test("a tube's temperature is a logarithm, and its stresses are Timoshenko's", () => {
    const heat = solve(model(TUBE));
    near(heat.flows[0], (2 * Math.PI * 3 * 0.2 * 100) / Math.LN2, 1e-6);
    expect(Object.keys(heat.probes)).toEqual(["mid"]);
    const { probes, findings } = solve(model({ ...TUBE, analysis: { type: "thermal-stress", reference: 20 } }));
    const size = (1000 * 1e-5 * 100) / (2 * 0.7 * Math.LN2);
    near(probes.mid, 20 + (100 * Math.log(2 / 1.5)) / Math.LN2, 1e-6);
    benchmark("tube", probes.bore, size * (1 - (8 / 3) * Math.LN2), 2e-3);
    near(probes.skin, size * (1 - (2 / 3) * Math.LN2), 2e-3);
    expect(findings).toEqual([]);
  });

  test("a held bar that makes heat is squeezed by E A α times its mean rise", () => {
    const bar = {
      ...rod(2, undefined, 3),
      ...conducting(4, { E: 1000, nu: 0.3, alpha: 1e-5 }),
      analysis: { type: "thermal-stress", reference: 20 },
      supports: [{ on: ["A", "B"], ux: 0, uy: 0 }],
      conditions: [
        { type: "temperature", on: ["A"], value: 20 },
        { type: "temperature", on: ["B"], value: 60 },
        { type: "heat-source", value: 120 },
      ],
      probes: { N: { at: [1, 0], field: "axial" }, T: { at: [1, 0], field: "T" } },
    };
    const { probes } = solve(model(bar));
    // The source adds f L² / 8k in the middle, and two thirds of that on the whole.
    near(probes.T, 40 + 15, 1e-9);
    near(probes.N, -1000 * 3 * 1e-5 * (20 + 10), 1e-9);
  });

  test("each analysis ignores the other's conditions, which follow the geometry", () => {
    const both = model({ ...TUBE, loads: [{ type: "pressure", on: [], value: 1 }] });
    near(solve(renameGeometry(both, "left", "inside")).probes.mid, 61.504, 1e-4);
    const cold = withAnalysis(model({ ...TUBE, conditions: [{ type: "temperature", on: [], value: 1 }] }), "static");
    expect(solve(cold).probes).toEqual({ bore: 0, skin: 0 });
  });

  test.each([
    [{ conditions: [{ type: "heat-flux", on: ["left"], value: 1 }] }, /Nothing sets the temperature/],
    [{ materials: { m: { E: 1, nu: 0 } } }, /Material "m" needs "conductivity"/],
    [{ analysis: { type: "transient-heat" } }, /Material "m" needs "density"/],
    [{ conditions: [{ type: "convection", on: ["left"], value: 1 }] }, /Condition 1: it needs "h"/],
    [{ conditions: [{ type: "convection", on: ["left"], value: 1, h: -1 }] }, /h must be 0 or more/],
    [{ conditions: [{ type: "convection", on: ["A"], value: 1, h: 1 }] }, /needs an edge, but "A" is a point/],
    [{ conditions: [{ type: "convection", on: ["left"], value: 1, h: 1e-14 }] }, /Rounding would spoil/],
    [{ conditions: [{ type: "temperature", on: ["left"], value: "300 K" }] }, /Write it in °C/],
    [{ conditions: [{ type: "heat-source", on: ["left"], value: 1 }, T4.conditions[0]] }, /only a boundary/],
    [{ analysis: { type: "torsion" }, physics: "axisymmetric", materials: { m: { E: 1, nu: 0 } } }, /plane physics/],
  ])("%j is refused", (change, message) => {
    expect(() => solve(model({ ...T4, ...change }))).toThrow(message);
  });

  test("a power at a point of a part is singular", () => {
    const conditions = [...T4.conditions, { type: "power", on: ["D"], value: 50 }];
    expect(solve(model({ ...T4, conditions })).findings).toMatchObject([{ code: "singularity", on: ["D"] }]);
  });

  test("a slab that is heated suddenly follows Fourier's series", () => {
    const slab = {
      ...rod(1, 20),
      ...conducting(1, { density: 1, specificHeat: 1 }),
      analysis: { type: "transient-heat", duration: 0.5, initial: 20, order: "quadratic" },
      conditions: [{ type: "temperature", on: ["A"], value: 120 }],
      probes: { back: { at: "B", field: "T" } },
    };
    const term = (n) => (4 / Math.PI / n) * Math.exp(-0.5 * ((n * Math.PI) / 2) ** 2);
    near(solve(model(slab)).probes.back, 120 - 100 * (term(1) - term(3)), 1e-4);
  });

  test("two temperatures that meet are named", () => {
    const conditions = [T4.conditions[0], { type: "temperature", on: ["left"], value: 0 }];
    expect(solve(model({ ...T4, conditions })).findings).toMatchObject([{ code: "singularity", at: [0, 0] }]);
  });
});

describe("NAFEMS T3", () => {
  const bar = (shape, [cold, hot], analysis) =>
    solve(
      model({
        ...shape,
        ...conducting(35, { density: 7200, specificHeat: 440.5 }),
        units: "m-N",
        analysis: { type: "transient-heat", duration: 32, ...analysis },
        conditions: [
          { type: "temperature", on: [cold], value: 0 },
          { type: "temperature", on: [hot], value: "100 * sin(pi * t / 40 s)" },
        ],
        probes: { B: { at: [0.08, 0], field: "T" } },
      }),
    );

  test("in the plane", () => {
    const { probes, history } = bar(rectangle(0.1, 0.01, { element: "Q8", grid: [20, 1] }), ["left", "right"], {});
    benchmark("T3", probes.B, 36.6031, 3e-4);
    expect([history.times.at(-1), history.probes.B[0]]).toEqual([32, 0]);
    near(history.probes.B.at(-1), 36.6031, 3e-4);
  });

  test.each([
    ["second-order", 2],
    ["backward-euler", 1],
  ])("on a line, %s converges at the rate %d", (scheme, rate) => {
    const [coarse, fine] = [16, 32].map(
      (steps) => bar(rod(0.1, 20), ["A", "B"], { scheme, steps, order: "cubic" }).probes.B - 36.6031,
    );
    expect(Math.abs(Math.log2(coarse / fine) - rate)).toBeLessThan(0.15);
  });
});

test("a flux is exported under its own name, and never as a stress", () => {
  const solution = run(resolve(model(T4))).solutionAt(0);
  const [headings] = nodeTable(solution);
  expect(headings.slice(4)).toEqual(["T (°C)", "q (W/m²)", "qx (W/m²)", "qy (W/m²)"]);
  expect(() => outputsOf(solution, "elements")).toThrow(/or the nodes' table/);
});

test("the examples' notes are right", () => {
  const example = (id, options) => solve(parse(EXAMPLES.get(id).model), options);
  near(example("heat-sink").flows[1], -30e3, 1e-9);
  near(example("warming-wall").probes.inside, 36.6031, 1e-3);
  near(example("heated-tube").probes.hoop, -220.3, 2e-3);
  near(example("twisted-shaft", { set: { offset: 0 } }).torsionConstant, 553_200, 2e-4);
});

test.each(["warming-wall", "poisson-square"])(
  "%s keeps its answers when its units change under another analysis",
  (id) => {
    const given = { ...parse(EXAMPLES.get(id).model), units: "m-N" };
    const converted = convertUnits(withAnalysis(given, "static"), "in-lbf");
    const [before, after] = [given, { ...converted, analysis: convertUnits(given, "in-lbf").analysis }].map(
      (each) => Object.values(solve(each).probes)[0],
    );
    near(after, before, 1e-7);
  },
);
