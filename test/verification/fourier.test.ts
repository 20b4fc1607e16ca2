import { describe, expect, test } from "vitest";
import { CHIMNEY } from "../../src/content/examples/harmonics.ts";
import { harmonics as lesson } from "../../src/content/lessons/harmonics.ts";
import { modelOf } from "../../src/content/lessons/scene.ts";
import { run } from "../../src/engine/runs/runs.ts";
import { link, parse, solve } from "../../src/index.ts";
import { chooseAnalysis } from "../../src/model/edits/analysis.ts";
import { convertUnits } from "../../src/model/edits/convert-units.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { benchmarksOf } from "../support/benchmark.ts";
import { model, rectangle, refusal, relativeError, solved } from "../support/models.ts";
import { expectNear, motionAt, stressAt, tube } from "../support/solids.ts";

const benchmark = benchmarksOf("fourier");

const { PI, cos, sin } = Math;
const [E, nu, G] = [1000, 0.3, 1000 / 2.6];
const materials = { m: { E, nu, density: 2, alpha: 1e-3 } };
const CLAMP = { on: ["bottom"], ux: 0, uy: 0, uz: 0 };
const ROLLER = { on: ["bottom"], uy: 0 };
const PIN = { on: ["A"], ux: 0, uz: 0 };

const body = (size, parts, element = "Hex20", grid = [2, 4]) =>
  tube(size, element, { materials, analysis: { type: "fourier" }, ...parts }, [grid[0], grid[1], 8, 360]);
const summed = (given) => run(resolve(given)).solutionAt(0);
const place = (r, y, angle) => [r * cos(angle), y, r * sin(angle)] as const;
const waves = (given) => solve(given).fourier.terms.map(({ n, symmetric }) => `${n}${symmetric ? "s" : "a"}`);

describe("a tube that is bent and twisted", () => {
  const [a, b, L, Fx, Fz, T] = [0.8, 1, 20, 0.003, -0.004, 0.05];
  const [I, A] = [(PI * (b ** 4 - a ** 4)) / 4, PI * (b * b - a * a)];
  const loads = [
    { type: "force", on: ["top"], value: [Fx, 0, Fz] },
    { type: "traction", on: ["top"], axes: "cylindrical", value: [0, 0, `${T / (2 * I)}*x`] },
  ];
  // As in beam theory, the root is free to change its radius.
  const supports = [{ ...ROLLER, axes: "cylindrical", uz: 0 }];
  const given = body([a, b, L], { supports, loads }, "Hex20", [1, 20]);
  const solution = summed(given);

  test("agrees with beam theory", () => {
    // Cowper's shear coefficient for a hollow circle.
    const m2 = (a / b) ** 2;
    const k = (6 * (1 + nu) * (1 + m2) ** 2) / ((7 + 6 * nu) * (1 + m2) ** 2 + (20 + 12 * nu) * m2);
    const flexibility = L ** 3 / (3 * E * I) + L / (k * G * A);
    const [near, far] = [b, -b].map((x) => motionAt(solution, [x, L, 0]));
    benchmark("tube", near[0], Fx * flexibility, 5e-3);
    expect(relativeError((near[2] + far[2]) / 2, Fz * flexibility)).toBeLessThan(5e-3);
    expect(relativeError((near[2] - far[2]) / (2 * b), (T * L) / (2 * G * I))).toBeLessThan(1e-8);
    const at = place(b, L / 2, 0.4);
    expect(relativeError(solution.valueAt(at, "syy"), (-(Fx * at[0] + Fz * at[2]) * L) / 2 / I)).toBeLessThan(2e-3);
    expect(waves(given)).toEqual(["0a", "1s", "1a"]);
  });

  test("has the reactions of statics", () => {
    expectNear(solution.reactions.bySupport[0], [-Fx, 0, -Fz], 1e-7);
    expectNear(solution.reactions.spatial.moments[0], [-Fz * L, T, Fx * L], 1e-7);
    expect(solution.reactions.imbalance).toBeLessThan(1e-8);
  });

  test("agrees with the revolved solid", () => {
    const solid = solved({ ...given, solid: { type: "revolve", layers: 16 } });
    const at = place(b, 0.6 * L, PI / 4);
    expectNear(motionAt(solution, at), motionAt(solid, at), 1e-3);
    expectNear(stressAt(solution, at), stressAt(solid, at), 1.5e-2);
  });
});

test("every other kind of load agrees with the revolved solid, and so do the reactions", () => {
  const loads = [
    { type: "pressure", on: ["left"], value: "1 + sin(2*theta)*y" },
    { type: "distributed", on: ["C"], axes: "cylindrical", value: ["cos(theta)", "sin(theta)", "0.2*x*cos(2*theta)"] },
    { type: "body", value: ["z", 0.5, "y"] },
    { type: "spin", value: 0.5, axis: [1, 0, 1] },
    { type: "temperature", value: "3*sin(2*theta)" },
    { type: "initial-strain", value: [1e-3, 0, 2e-3, 0, -1e-3, 3e-3] },
    { type: "initial-stress", axes: "cylindrical", value: [0, "cos(theta)", 0, 1, "sin(theta)", 1] },
  ];
  const supports = [{ ...CLAMP, ux: "0.002*z", uy: "0.003*x*z" }];
  const given = body([1, 1.5, 2], { supports, loads }, "Hex20", [2, 3]);
  const [series, solid] = [summed(given), solved({ ...given, solid: { type: "revolve", layers: 36 } })];
  for (const at of [place(1.5, 2, PI / 6), place(1, 4 / 3, (4 * PI) / 3)])
    expectNear(motionAt(series, at), motionAt(solid, at), 2e-3);
  expectNear(series.reactions.total, solid.reactions.total, 1e-3);
  expectNear(series.reactions.spatial.moments[0], solid.reactions.spatial.moments[0], 1e-3);
});

describe("a solid rod", () => {
  test.each(["Hex20", "Wedge15", "Tet10"])("of %s is exact in pure bending, on the axis too", (element) => {
    const loads = [{ type: "traction", on: ["top"], value: [0, "3*x - 4*z", 0] }];
    const solution = summed(body([0, 1, 4], { supports: [ROLLER, PIN], loads }, element));
    for (const [x, y, z] of [place(0, 3, 0), place(0.6, 2.5, 1)]) {
      const ux = (-3 * (y * y + nu * (x * x - z * z))) / 2 + 4 * nu * x * z;
      const uz = 2 * (y * y + nu * (z * z - x * x)) - 3 * nu * x * z;
      expectNear(motionAt(solution, [x, y, z]), [ux / E, ((3 * x - 4 * z) * y) / E, uz / E], 1e-8);
    }
    // The peak lies between the layers of the picture.
    const { max } = solution.extremes("syy");
    expectNear([max.value, max.at[0], max.at[2]], [5, 0.6, -0.8], 1e-5);
    expect(solution.errorEstimate).toBeLessThan(1e-7);
  });

  test.each(["Hex8", "Hex8-incompatible", "Hex8-bbar", "Hex20", "Wedge6", "Wedge15", "Tet4"])(
    "of %s carries any constant stress, which has harmonics 0, 1 and 2",
    (element) => {
      const [xx, yy, zz, xy, yz, zx] = [1, 2, -3, 4, 5, -6];
      const rows = [xx, xy, zx].map((part, k) => `${part}*cos(theta) + ${[zx, yz, zz][k]}*sin(theta)`);
      const [exx, ezz] = [xx - nu * (yy + zz), zz - nu * (xx + yy)].map((part) => part / E);
      const loads = [
        { type: "traction", on: ["right"], value: rows },
        { type: "traction", on: ["top"], value: [xy, yy, yz] },
      ];
      const supports = [{ ...CLAMP, ux: `${exx}*x + ${zx / G / 2}*z`, uz: `${ezz}*z + ${zx / G / 2}*x` }];
      const solution = summed(body([0, 1, 2], { supports, loads }, element));
      for (const at of [place(0, 1, 0), place(0.3, 1.7, 2)])
        expectNear(stressAt(solution, at), [xx, yy, zz, xy, yz, zx], 1e-8);
      expectNear([solution.extremes("szx", false).min.value, solution.extremes("gzx").max.value * G], [zx, zx], 1e-8);
    },
  );

  test("bends under its own weight sideways, and under a force on its axis", () => {
    const [L, I] = [40, PI / 4];
    const sag = (load) => summed(body([0, 1, L], { supports: [CLAMP], loads: [load] }, "Hex20", [2, 60]));
    const heavy = sag({ type: "gravity", value: [0, 0, -1e-5] });
    const w = -2e-5 * PI;
    expect(relativeError(heavy.valueAt([0, L, 0], "uz"), (w * L ** 4) / (8 * E * I))).toBeLessThan(5e-3);
    expectNear(heavy.reactions.total, [0, 0, -w * L], 1e-6);
    const pushed = sag({ type: "force", on: ["D"], value: [1e-3, 0, 0] });
    expect(relativeError(pushed.valueAt([1, L, 0], "ux"), (1e-3 * L ** 3) / (3 * E * I))).toBeLessThan(5e-3);
  });

  test("bows free of stress when one side is warmer, as linear elements do in the limit", () => {
    const parts = { supports: [ROLLER, PIN], loads: [{ type: "temperature", value: "10*z" }] };
    const [exact, coarse, fine] = (
      [
        ["Hex20", 2],
        ["Hex8-incompatible", 4],
        ["Hex8-incompatible", 8],
      ] as const
    ).map(([element, n]) => summed(body([0, 1, 4], parts, element, [n, n])));
    expect(relativeError(exact.valueAt([0, 4, 0], "uz"), -0.08)).toBeLessThan(1e-8);
    expect(exact.extremes("mises").max.value).toBeLessThan(1e-7);
    expect(relativeError(fine.valueAt([0, 4, 0], "uz"), -0.08)).toBeLessThan(5e-3);
    expect(coarse.extremes("mises").max.value / fine.extremes("mises").max.value).toBeCloseTo(2, 1);
  });
});

test.each(["T3", "T6", "Q4", "Q8", "QM6", "Q4-bbar"])("harmonic 0 of %s is the axisymmetric model", (element) => {
  const flat = model({
    ...rectangle(1, 2, { element, grid: [3, 4] }),
    physics: "axisymmetric",
    materials,
    supports: [ROLLER, { on: ["left"], ux: 0 }],
    loads: [
      { type: "pressure", on: ["right"], value: "y^2" },
      { type: "force", on: ["C"], value: [1, -2] },
      { type: "spin", value: 2 },
      { type: "temperature", value: "5*x*y" },
    ],
  });
  const revolved = chooseAnalysis(flat, "fourier").model;
  // Nothing is left to hold the axis straight.
  expect(revolved.supports).toEqual([{ ...ROLLER, axes: "cylindrical" }]);
  const [plane, series] = [solved(flat), summed(revolved)];
  const read = (solution) =>
    ["ux", "uy", "sxx", "syy", "szz", "sxy"].map((field) => solution.valueAt([0.7, 1.3], field));
  expectNear(read(series).slice(0, 2), read(plane).slice(0, 2));
  expectNear(read(series), read(plane));
  expect(relativeError(series.errorEstimate, plane.errorEstimate)).toBeLessThan(1e-8);
});

describe("a thin ring", () => {
  const ring = (loads, harmonics?) =>
    body([99.5, 100.5, 1], {
      materials: { m: { E, nu: 0 } },
      supports: [ROLLER],
      loads,
      analysis: { type: "fourier", harmonics },
      probes: { u: { at: [100, 0.5, 0], field: "ux" } },
    });
  const pinch = [0, 0.5].map((level) => ({
    type: "force",
    on: ["right"],
    level,
    axes: "cylindrical",
    value: [-1e-4, 0],
  }));

  test.each([2, 3, 5])("ovals in harmonic %d by q R⁴ / E I (n² - 1)²", (n) => {
    const { probes, fourier } = solve(ring([{ type: "pressure", on: ["right"], value: `1e-6*cos(${n}*theta)` }]));
    benchmark("oval", probes.u, (-1.005e-6 * 100 ** 4 * 12) / E / (n * n - 1) ** 2, 1e-3, n);
    expect(fourier).toMatchObject({ highest: n, truncation: { energy: 0, displacement: 0 }, loadErrors: [0] });
  });

  test("is pinched by (π/4 - 2/π) P R³ / E I, with harmonics of its own choice", () => {
    const { probes, fourier } = solve(ring(pinch));
    benchmark("pinched", -2 * probes.u, ((PI / 4 - 2 / PI) * 1e-4 * 100 ** 3 * 12) / E, 1e-3);
    expect(fourier.terms.every(({ n, symmetric }) => n % 2 === 0 && symmetric)).toBe(true);
    expect(fourier.loadErrors).toEqual([null, null]);
  });

  test.each([2, 4, 10])("knows what stopping at %d leaves out", (harmonics) => {
    // The energy of harmonic n goes as 1 / (n² - 1)², and their sum is π²/16 - 1/2.
    let kept = 0;
    for (let n = 2; n <= harmonics; n += 2) kept += 1 / (n * n - 1) ** 2;
    const lost = Math.sqrt(1 - kept / (PI ** 2 / 16 - 0.5));
    const { fourier, findings } = solve(ring(pinch, harmonics));
    expect(fourier.truncation.energy / lost).toSatisfy((ratio: number) => ratio > 1 && ratio < 2.5);
    expect(findings.some(({ code }) => code === "few-harmonics")).toBe(harmonics < 10);
  });
});

describe("the series of a load", () => {
  const pressed = (value, harmonics?) =>
    body([1, 2, 1], {
      supports: [CLAMP],
      loads: [{ type: "pressure", on: ["right"], value }],
      analysis: { type: "fourier", harmonics },
    });

  test.each([
    [0, 1.253314],
    [1, 0.5454877],
    [3, 0.3950769],
    [5, 0.3242779],
    [7, 0.2813746],
  ])("on half the circle, up to harmonic %d, is out by %d in the L2 norm", (harmonics, error) => {
    for (const value of ["step(pi - theta)", "pulse(theta, 0.3, 0.3 + pi)"])
      expect(Math.abs(solve(pressed(value, harmonics)).fourier.loadErrors[0] * Math.sqrt(PI) - error)).toBeLessThan(
        1e-6,
      );
  });

  test("on a narrow strip keeps its resultant", () => {
    const { reaction } = solve(pressed("pulse(theta, 0.3, 0.32)", 1));
    expectNear(reaction, [2 * (sin(0.32) - sin(0.3)), 0, 2 * (cos(0.3) - cos(0.32))], 1e-8);
  });

  test("warns of a lone harmonic far past the last, and has a parameter hide the angle", () => {
    expect(solve(pressed("cos(40*theta)", 4)).findings).toMatchObject([{ code: "few-harmonics", evidence: 1 }]);
    expect(waves({ ...pressed("cos(theta)"), parameters: { theta: { value: 1 } } })).toEqual(["0s"]);
    expect(solve(pressed(0)).findings).toMatchObject([{ code: "no-load" }]);
  });
});

test.each([
  ["C", "force", [1, 2, 3], [2, 3]],
  ["right", "force", [1, 2, 3], [2, 1.5]],
  ["right", "distributed", [1 / 3, 2 / 3, 1], [2, 1.5]],
  ["part", "force", [1, 2, 3], [1.5, 1.5]],
  ["part", "traction", [1 / 3, 2 / 3, 1], [1.5, 1.5]],
])("at one level of %s, a %s has its resultant there", (on, type, value, [r, y]) => {
  const loads = [{ type, on: [on], level: 0.1, value }];
  const { reaction, supports } = solve(
    body([1, 2, 3], { supports: [CLAMP], loads, analysis: { type: "fourier", harmonics: 1 } }),
  );
  const [x, , z] = place(r, y, PI / 5);
  expectNear(reaction, [-1, -2, -3], 1e-8);
  expectNear(supports[0].moments, [2 * z - 3 * y, 3 * x - z, y - 2 * x], 1e-8);
});

test("a bore that is moved along its normal pushes a disc as it does the revolved solid", () => {
  const supports = [
    ROLLER,
    { on: ["left"], un: "0.01*sin(2*theta)" },
    { on: ["right"], axes: "cylindrical", uz: "0.002*cos(theta)" },
  ];
  const given = body([1, 2, 0.3], { supports }, "Hex20", [3, 1]);
  const at = place(2, 0.3, PI / 6);
  expectNear(
    motionAt(summed(given), at),
    motionAt(solved({ ...given, solid: { type: "revolve", layers: 24 } }), at),
    2e-3,
  );
});

describe("what is refused", () => {
  const traction = (...value) => [{ type: "traction", on: ["top"], axes: "cylindrical", value }];
  const ringed = (held) => [{ on: ["bottom"], axes: "cylindrical", ...held }];
  test.each([
    [{ supports: ringed({ ux: 0 }), loads: traction(0, 1, 0) }, "free to slide along the axis"],
    [{ supports: [ROLLER], loads: traction(0, 0, 1) }, "free to spin about the axis"],
    [{ supports: [ROLLER], loads: traction("sin(theta)", 0, 0) }, "free to slide across the axis"],
    [{ supports: ringed({ ux: 0, uz: 0 }), loads: traction("cos(theta)", 0, 0) }, "free to tilt"],
    [{ supports: [{ ...CLAMP, level: 0 }] }, 'Support 1: it is at one "level"'],
    [{ supports: [{ ...ROLLER, ux: 0 }] }, "only one way across the axis"],
    [{ supports: ringed({ un: 0, direction: [1, 0, 1] }) }, "winds round the axis"],
    [{ constraints: [{ on: ["top"], same: "uy" }] }, "takes no constraints"],
    [{ analysis: { type: "fourier", harmonics: 2.5 } }, "whole number from 0 to 100"],
    [{ solid: { type: "revolve", angle: 90 } }, "only a sector"],
    [{ solid: { type: "extrude", depth: 1 } }, "is extruded"],
  ])("%j: %s", (parts, words) => {
    expect(refusal(() => solve(body([1, 2, 3], parts))).message).toContain(words);
  });

  test.each(["Hex8-reduced", "Hex8-stabilized", "Hex20-reduced"])("%s, by name", (element) => {
    expect(refusal(() => solve(body([1, 2, 3], {}, element))).message).toContain(`${element} makes no sense`);
  });
});

describe("the chimney", () => {
  const chimney = parse(CHIMNEY);
  const { probes } = solve(chimney);

  test("is the sum of its frames, with over twice the stress of a beam", () => {
    const { solutionAt } = run(resolve(chimney));
    const alone = [1, 2, 3, 4, 5].map((frame) => solutionAt(frame).probes.windward);
    expect(
      relativeError(
        alone.reduce((sum, part) => sum + part),
        probes.windward,
      ),
    ).toBeLessThan(1e-10);
    const beam = (((PI * 3 * 0.35 * 1.5 * 24 ** 2) / 2) * 3) / ((PI * (3 ** 4 - 2.85 ** 4)) / 4);
    expect(lesson.steps[2].text).toContain(`${Math.round(beam)} kPa`);
    expect(probes.windward).toBeGreaterThan(2 * beam);
  });

  test("survives a link and a change of units", () => {
    expect(solve(parse(link(chimney))).probes).toEqual(probes);
    const converted = solve(convertUnits(chimney, "mm-N")).probes;
    expectNear([converted.sway / probes.sway, (1e6 * converted.windward) / probes.windward], [1000, 1000], 1e-6);
  });

  test("under half a load, has stresses that settle sooner than the load does", () => {
    const { fourier } = solve(modelOf(lesson, lesson.steps[1]));
    expect(fourier.truncation.energy).toBeLessThan(fourier.loadErrors[0]);
  });
});
