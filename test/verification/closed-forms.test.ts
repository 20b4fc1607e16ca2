// Each load and support against a closed form.
import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { benchmarksOf } from "../support/benchmark.ts";
import { arc, line, model, rectangle, relativeError, sample, sector, solved } from "../support/models.ts";

const benchmark = benchmarksOf("closed-forms");

const [E, nu] = [1000, 0.3];
const probesAt = (at, ...fields) => Object.fromEntries(fields.map((field) => [field, { at, field }]));
function expectProbes(parts, expected, tolerance) {
  const { probes } = solve(model(parts));
  for (const [name, value] of Object.entries(expected))
    expect(relativeError(probes[name], value), `${name} = ${probes[name]}`).toBeLessThan(tolerance);
  return probes;
}

describe.each([
  ["T6", undefined],
  ["Q8", [32, 12]],
  ["Q9", [32, 12]],
])("Lamé with %s", (element, grid) => {
  const [a, b, p] = [1, 2, 10];
  const A = (p * a * a) / (b * b - a * a);
  const mesh = { size: 0.1, refine: [{ on: ["left"], size: 0.03 }] };
  const loads = [{ type: "pressure", on: ["left"], value: p }];
  const rollers = [{ on: ["bottom", "top"], un: 0 }];
  const probes = probesAt("A", "ux", "syy", "szz");
  const growth = ((A * (1 + nu)) / E) * ((1 - 2 * nu) * a + (b * b) / a);

  test("a slice of a cylinder on sloping rollers, in plane strain", () => {
    const parts = {
      ...sector(a, b, 37, { element, grid }),
      physics: "plane-strain",
      supports: rollers,
      loads,
      mesh,
      probes,
    };
    const { ux } = expectProbes(parts, { syy: A * (1 + 4), szz: 2 * nu * A }, 5e-3);
    benchmark("cylinder", ux, growth, 1e-5, element);
  });

  test("the same in plane stress", () => {
    const parts = { ...sector(a, b, 37, { element, grid, thickness: 3 }), supports: rollers, loads, mesh, probes };
    expectProbes(parts, { ux: (A / E) * ((1 - nu) * a + ((1 + nu) * b * b) / a) }, 1e-5);
  });

  test("the cylinder as a ring", () => {
    const parts = {
      ...rectangle(1, 0.3, { element, grid }, [a, 0]),
      physics: "axisymmetric",
      supports: rollers,
      loads,
      mesh,
      probes,
    };
    const { ux } = expectProbes(parts, { szz: A * (1 + 4), syy: 2 * nu * A }, 5e-3);
    benchmark("ring", ux, growth, 1e-5, element);
  });

  test("a sphere, with its hoop stress on the axis", () => {
    const B = p / 7;
    const parts = {
      ...sector(a, b, 90, { element, grid: grid && [32, 32] }),
      physics: "axisymmetric",
      supports: [{ on: ["bottom"], uy: 0 }],
      loads,
      mesh,
      probes: probesAt("D", "uy", "sxx", "szz"),
    };
    const { uy } = expectProbes(parts, { sxx: 5 * B, szz: 5 * B }, 1e-2);
    benchmark("sphere", uy, (B / E) * (1 - 2 * nu + (1 + nu) * 4), 1e-4, element);
    expect(relativeError(solve(model(parts)).reaction[1], -p * Math.PI * a * a)).toBeLessThan(1e-9);
  });

  test("a bore that is opened by a given amount takes the pressure that would open it so", () => {
    const supports = [...rollers, { on: ["left"], un: -growth }];
    expectProbes(
      {
        ...sector(a, b, 37, { element, grid }),
        physics: "plane-strain",
        supports,
        mesh,
        probes: probesAt("A", "sxx", "syy"),
      },
      { sxx: -p, syy: 5 * A },
      5e-3,
    );
  });
});

describe("body loads", () => {
  const materials = { m: { E, nu, density: 2, alpha: 1e-5 } };

  test("a spinning disc with a hole", () => {
    const c = ((3 + nu) * 2 * 25) / 8;
    const hoop = c * (1 + 9 + 9 - (1 + 3 * nu) / (3 + nu));
    const parts = {
      ...sector(1, 3, 90),
      materials,
      supports: [{ on: ["bottom", "top"], symmetry: true }],
      loads: [{ type: "spin", value: 5 }],
      mesh: { size: 0.06 },
      probes: probesAt("A", "syy", "ux"),
    };
    benchmark("disc", expectProbes(parts, { ux: hoop / E }, 2e-3).syy, hoop, 2e-3);
  });

  test("a spinning solid cylinder, on its axis", () => {
    const center = (((3 - 2 * nu) / (1 - nu)) * 2 * 25 * 9) / 8;
    const parts = {
      ...rectangle(3, 1),
      physics: "axisymmetric",
      materials,
      supports: [{ on: ["bottom", "top"], uy: 0 }],
      loads: [{ type: "spin", value: 5 }],
      mesh: { size: 0.1 },
      probes: probesAt([0, 0.5], "sxx", "szz"),
    };
    expectProbes(parts, { sxx: center, szz: center }, 2e-3);
  });

  test.each([
    ["plane-stress", 2 * 10 * 0.5],
    ["axisymmetric", Math.PI * 4 * 10],
  ])("a column under its own weight, in %s", (physics, volume) => {
    const parts = {
      ...rectangle(2, 10, { thickness: 0.5 }),
      physics,
      materials: { m: { E, nu: 0, density: 2 } },
      supports: [
        { on: ["bottom"], uy: 0 },
        { on: ["A"], ux: 0 },
      ],
      loads: [{ type: "gravity", value: [0, -9] }],
      probes: { ...probesAt("C", "uy"), ...probesAt([1, 2.5], "syy") },
    };
    expectProbes(parts, { uy: (-18 * 100) / (2 * E), syy: -18 * 7.5 }, 1e-9);
    expect(relativeError(solve(model(parts)).reaction[1], 18 * volume)).toBeLessThan(1e-10);
  });

  test.each([
    ["plane-stress", 1, 0],
    ["plane-strain", 1 + nu, -0.5],
    ["axisymmetric", 1, 0],
  ])("free heating in %s", (physics, factor, szz) => {
    const parts = {
      ...rectangle(2, 1),
      physics,
      materials,
      supports: [
        { on: ["bottom"], uy: 0 },
        { on: ["left"], ux: 0 },
      ],
      loads: [
        { type: "temperature", value: 20 },
        { type: "temperature", on: ["part"], value: 30 },
      ],
      probes: probesAt("C", "ux", "sxx", "szz", "ezz"),
    };
    const { probes } = solve(model(parts));
    expect(probes.ux).toBeCloseTo(2 * 5e-4 * factor, 12);
    expect(probes.sxx).toBeCloseTo(0, 9);
    expect(probes.szz).toBeCloseTo(szz, 9);
    expect(probes.ezz).toBeCloseTo(physics === "plane-strain" ? 0 : 5e-4, 12);
  });

  test("NAFEMS LE11, a ring under a varying temperature", () => {
    const s = Math.SQRT1_2;
    const parts = {
      units: "m-N",
      physics: "axisymmetric",
      points: {
        A: [1, 0],
        B: [1.4, 0],
        C: ["1.4*cos(30 deg)", 0.7],
        D: [1, 1.39],
        E: [1, 1.79],
        F: [s, 1.79],
        G: [s, s],
      },
      curves: {
        a: line("A", "B"),
        b: arc("B", "C", 30),
        c: line("C", "D"),
        d: line("D", "E"),
        e: line("E", "F"),
        f: line("F", "G"),
        g: arc("G", "A", -45),
      },
      regions: { part: { boundary: [..."abcdefg"], material: "m", element: "T6" } },
      materials: { m: { E: "210 GPa", nu: 0.3, alpha: 2.3e-4 } },
      supports: [{ on: ["a", "e"], uy: 0 }],
      loads: [{ type: "temperature", value: "x + y" }],
      mesh: { size: 0.03, refine: [{ on: ["A", "G", "D"], size: 0.004 }] },
      probes: probesAt("A", "syy"),
    };
    benchmark("LE11", solve(model(parts)).probes.syy, -105.67e6, 2e-3);
  });
});

describe("edge and point loads", () => {
  const supports = [
    { on: ["left"], ux: 0 },
    { on: ["A"], uy: 0 },
  ];
  const uneven = { size: 1, refine: [{ on: ["C"], size: 0.01 }] };

  test.each(["T3", "T6"])("a total force on unevenly spaced %s nodes stresses a bar evenly", (element) => {
    const parts = {
      ...rectangle(4, 2, { element, thickness: 5 }),
      supports,
      loads: [{ type: "force", on: ["right"], value: [30, 0] }],
      mesh: uneven,
      probes: probesAt("C", "sxx", "ux"),
    };
    expectProbes(parts, { sxx: 3, ux: 12 / E }, 1e-9);
  });

  test("a traction is per area, and a force is a total", () => {
    const reaction = (type) =>
      solve(model({ ...rectangle(4, 2, { thickness: 5 }), supports, loads: [{ type, on: ["right"], value: [30, 0] }] }))
        .reaction[0];
    expect(reaction("traction")).toBeCloseTo(-300, 8);
    expect(reaction("force")).toBeCloseTo(-30, 8);
  });

  test("a force on a ring is the total round it, spread by area", () => {
    const parts = {
      ...rectangle(2, 1, {}, [1, 0]),
      physics: "axisymmetric",
      supports: [{ on: ["bottom"], uy: 0 }],
      loads: [{ type: "force", on: ["top"], value: [0, 16] }],
      probes: probesAt("C", "syy"),
    };
    expectProbes(parts, { syy: 16 / (8 * Math.PI) }, 1e-9);
  });

  test("a traction that varies bends a beam exactly", () => {
    const parts = {
      ...rectangle(10, 2, {}, [0, -1]),
      supports,
      loads: [{ type: "traction", on: ["right"], value: ["-6*y", 0] }],
      probes: { ...probesAt("B", "uy"), ...probesAt([3.3, 0.4], "sxx") },
    };
    expectProbes(parts, { uy: (6 * 100) / (2 * E), sxx: -2.4 }, 1e-8);
  });

  test("a pressure on every edge, curved ones too, gives the same stress everywhere", () => {
    const plate = sample("plate-with-hole");
    const loads = [{ type: "pressure", on: Object.keys(plate.curves), value: 5 }];
    const { probes } = solve({
      ...plate,
      loads,
      supports: [
        { on: ["A"], ux: 0, uy: 0 },
        { on: ["B"], uy: 0 },
      ],
      mesh: { size: 30 },
    });
    expect(probes.peak).toBeCloseTo(-5, 8);
  });

  test("forces at points inside a part and on its edge reach the supports by the lever rule", () => {
    const beam = rectangle(10, 2);
    const { bySupport } = solved(
      model({
        ...beam,
        points: { ...beam.points, P: [2.5, 1.3], Q: [7, 2] },
        supports: [
          { on: ["A"], ux: 0, uy: 0 },
          { on: ["B"], uy: 0 },
        ],
        loads: [
          { type: "force", on: ["P"], value: [0, -8] },
          { type: "force", on: ["Q", "B"], value: [0, -20] },
        ],
      }),
    ).reactions;
    expect(bySupport[0][1]).toBeCloseTo(6 + 3, 8);
    expect(bySupport[1][1]).toBeCloseTo(2 + 7 + 10, 8);
  });

  test("a clamp carries the moment of its load", () => {
    const { moments, turning } = solved(
      model({
        ...rectangle(10, 2, {}, [3, 0]),
        supports: [{ on: ["left"], ux: 0, uy: 0 }],
        loads: [{ type: "force", on: ["right"], value: [0, -7] }],
      }),
    ).reactions;
    expect([moments[0], turning.applied, turning.total]).toEqual(
      [70, -91, 91].map((value) => expect.closeTo(value, 7)),
    );
  });

  test("a roller on a slope pushes along its own direction", () => {
    const { bySupport, imbalance } = solved(
      model({
        ...rectangle(10, 2),
        supports: [
          { on: ["A"], ux: 0, uy: 0 },
          { on: ["B"], un: 0, angle: 120 },
        ],
        loads: [{ type: "force", on: ["top"], value: [0, -12] }],
      }),
    ).reactions;
    expect(bySupport[1][0]).toBeCloseTo(-6 / Math.sqrt(3), 8);
    expect(bySupport[1][1]).toBeCloseTo(6, 8);
    expect(imbalance).toBeLessThan(1e-10);
  });
});

test("stresses are not averaged across two materials", () => {
  const strip = sample("bimetal-strip");
  const { sampler } = solved({
    ...strip,
    loads: [],
    supports: [...strip.supports, { on: ["tipLow", "tipHigh"], ux: 0.05 }],
  });
  expect(sampler.valueAt([25, 0.4999], "sxx")).toBeCloseTo(100, 5);
  expect(sampler.valueAt([25, 0.5001], "sxx")).toBeCloseTo(200, 5);
  expect(sampler.valueAt([25, 0.5], "sxx")).toBeCloseTo(200, 5);
});

test.each([
  [1e-6, 0],
  [1e6, 0],
  [1, 1e6],
])("a bar of size %d, %d from the origin, stretches as it should", (size, away) => {
  const parts = {
    ...rectangle(4 * size, size, {}, [away, -away]),
    supports: [
      { on: ["left"], ux: 0 },
      { on: ["A"], uy: 0 },
    ],
    loads: [{ type: "traction", on: ["right"], value: [3, 0] }],
    probes: probesAt("C", "ux", "sxx"),
  };
  expectProbes(parts, { ux: (12 * size) / E, sxx: 3 }, 1e-8);
});
