import { describe, expect, test } from "vitest";
import { run } from "../../src/engine/runs/runs.ts";
import { solve } from "../../src/index.ts";
import { convertUnits } from "../../src/model/edits/convert-units.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { benchmarksOf } from "../support/benchmark.ts";
import { bar, beam, codes, gap, oscillator } from "../support/dynamics.ts";
import { model, rectangle, refusal, relativeError } from "../support/models.ts";

const benchmark = benchmarksOf("dynamics");

const { PI, sin, cos, exp, sqrt, abs, max } = Math;
const METHODS = ["newmark", "central", "modal"];
const odd = (term) => Array.from({ length: 60 }, (_, k) => term(2 * k + 1, (-1) ** k)).reduce((a, b) => a + b);
/** The solution at every frame. */
const framesOf = (given, every = 1) => {
  const { figures, solutionAt } = run(resolve(given));
  return figures.frameTimes.flatMap((t, k) => (k % every === 0 ? [{ t, figures, solution: solutionAt(k) }] : []));
};

describe.each(METHODS)("%s", (method) => {
  test("a damped mass overshoots and settles as it should, however the damping is given", () => {
    const [zeta, damped] = [0.1, sqrt(0.99)];
    const exact = (t) => 1 - exp(-zeta * t) * (cos(damped * t) + (zeta / damped) * sin(damped * t));
    for (const damping of [{ damping: "10 %" }, { massDamping: 0.2 }, { stiffnessDamping: 0.2 }])
      expect(gap(solve(oscillator(1, { method, duration: 20, step: 0.02, ...damping })), "tip", exact)).toBeLessThan(
        3e-4,
      );
  });

  test("it is of second order, at resonance", () => {
    const [coarse, fine] = [0.1, 0.05].map((step) =>
      gap(solve(oscillator("sin(t)", { method, duration: 12, step })), "tip", (t) => (sin(t) - t * cos(t)) / 2),
    );
    expect(coarse / fine).toBeCloseTo(4, 1);
  });

  test("a pulse that is shorter than a step gives its impulse", () => {
    const report = solve(oscillator("1000 * pulse(t, 0.0995, 0.1005)", { method, duration: 6, step: 0.02 }));
    const { times, probes } = report.history;
    for (const [n, t] of times.entries()) if (t > 0.11) expect(probes.tip[n]).toBeCloseTo(sin(t - 0.1), 3);
  });

  test("let go from a deflected start, it swings about zero", () => {
    const report = solve(oscillator("1 - step(t)", { method, start: "deflected", duration: 7, step: 0.01 }));
    expect(gap(report, "tip", cos)).toBeLessThan(1e-4);
  });

  test("a suddenly loaded bar stretches twice as far, and its wall feels twice the load once the wave is there", () => {
    const given = bar(100, 1, { method, duration: 4, step: 0.005, mass: "lumped", count: 40 });
    expect(gap(solve(given), "tip", (t) => 2 - abs(t - 2))).toBeLessThan(0.04);
    const frames = framesOf(given, 4);
    const forces = (from, to) =>
      frames.filter(({ t }) => t > from && t < to).map(({ solution }) => solution.reactions.total[0]);
    expect(max(...forces(0, 0.8).map(abs))).toBeLessThan(0.05);
    expect(forces(1.2, 2.8).reduce((sum, each, _, all) => sum + each / all.length, 0)).toBeCloseTo(-2, 1);
  });

  test("a shaken support drags a bar, and feels its inertia", () => {
    // u = sin³ t = (3 sin t - sin 3t) / 4 at the wall; a wave doubles at the free end, and is turned over at the wall.
    const wall = (t) => (t > 0 ? sin(t) ** 3 : 0);
    const speed = (t) => (t > 0 ? 3 * sin(t) ** 2 * cos(t) : 0);
    const supports = [
      { on: ["A"], ux: "sin(t)^3", uy: 0 },
      { on: ["B"], uy: 0 },
    ];
    const given = bar(40, 0, { method, duration: 4, step: 0.01 }, { supports });
    expect(gap(solve(given), "tip", (t) => 2 * (wall(t - 1) - wall(t - 3)))).toBeLessThan(5e-3);
    for (const { t, solution } of framesOf(given, 10))
      expect(abs(solution.reactions.total[0] - speed(t) + 2 * speed(t - 2))).toBeLessThan(0.03);
  });

  test("a free body accelerates by F / m", () => {
    const given = bar(4, 1, { method, duration: 30, step: 0.05 }, { supports: [{ on: ["A", "B"], uy: 0 }] });
    expect(gap(solve(given), "tip", (t) => (t * t) / 2 + 1 / 3)).toBeLessThan(0.35);
  });
});

describe("beams", () => {
  const probes = { sag: { at: [0.5, 0], field: "uy" }, moment: { at: [0.3, 0], field: "moment" } };
  const spread = (value) => [{ type: "distributed", on: ["span"], value: [0, value] }];

  test.each(["newmark", "modal"])("a sudden even load doubles the sag, with %s", (method) => {
    const report = solve(beam({ method, duration: 0.5, step: 5e-4 }, { loads: spread(-1), probes }));
    const sag = (t) => odd((n, sign) => (-4 * sign * (1 - cos((n * PI) ** 2 * t))) / (n * PI) ** 5);
    expect(gap(report, "sag", sag)).toBeLessThan(2e-5);
    benchmark("sudden", Math.min(...report.history.probes.sag), (-2 * 5) / 384, 2e-3, method);
  });

  test("forces between the nodes include the inertia there, with hinges too", () => {
    // One mode: w = -(1 - cos π²t) sin πx / π⁴.
    const given = beam(
      { duration: 0.4, step: 1e-3 },
      { loads: spread("-sin(pi*x)"), probes },
      { divisions: 4, hinges: ["A", "B"] },
    );
    const swing = (t) => (1 - cos(PI * PI * t)) / PI ** 2;
    expect(gap(solve(given), "moment", (t) => swing(t) * sin(0.3 * PI))).toBeLessThan(5e-4);
    for (const { t, solution } of framesOf(given, 20))
      expect(abs(solution.reactions.bySupport[0][1] - 2 * PI * swing(t))).toBeLessThan(0.01);
  });

  test.each(["newmark", "modal"])("a travelling load gives Krylov's series, with %s", (method) => {
    // A patch 0.1 long, of weight 1, which starts at the end of the span.
    const loads = spread("-10 * pulse(x - 4*t, 0, 0.1)");
    const report = solve(beam({ method, duration: 0.2, step: 1e-3 }, { loads, probes }));
    const sag = (t) =>
      odd((n, sign) => {
        const [k, w, W] = [n * PI, (n * PI) ** 2, 4 * n * PI];
        const response = sin(W * t + 0.05 * k) - sin(0.05 * k) * cos(w * t) - (W / w) * cos(0.05 * k) * sin(w * t);
        return (((-2 * sign * sin(0.05 * k)) / (0.05 * k)) * response) / (w * w - W * W);
      });
    expect(gap(report, "sag", sag)).toBeLessThan(3e-5);
  });
});

describe("regions", () => {
  const materials = { m: { E: 1, nu: 0, density: 1, alpha: 1 } };
  const column = (physics, element, analysis, rest = {}) =>
    model({
      ...rectangle(0.2, 1, { element, grid: [1, 10] }),
      physics,
      ...(physics === "solid" && { solid: { type: "extrude", depth: 0.2, layers: 1 } }),
      materials,
      supports: [{ on: ["bottom"], ux: 0, uy: 0, ...(physics === "solid" && { uz: 0 }) }],
      loads: [{ type: "pressure", on: ["top"], value: "-sin(t)^2" }],
      probes: { stress: { at: [0.07, 0.43, ...(physics === "solid" ? [0.1] : [])], field: "syy" } },
      analysis: { type: "dynamics", duration: 2.5, ...analysis },
      ...rest,
    });
  const pull = (t) => (t > 0 ? sin(t) ** 2 : 0);

  test.each([
    ["plane-stress", "Q8", "newmark"],
    ["plane-strain", "T6", "modal"],
    ["axisymmetric", "Q8", "central"],
    ["solid", "Hex20", "newmark"],
  ])("a stress wave runs down a column and doubles at its foot: %s, %s, %s", (physics, element, method) => {
    const report = solve(column(physics, element, { method }));
    expect(gap(report, "stress", (t) => pull(t - 0.57) + pull(t - 1.43))).toBeLessThan(0.015);
  });

  test("a probe's history is what each frame's own solution gives", () => {
    const loads = [
      { type: "temperature", value: "y * sin(t)" },
      { type: "body", value: ["cos(3*t)", "sin(t - 4*x)"] },
    ];
    const probes = Object.fromEntries(["mises", "sxy", "u", "ux"].map((field) => [field, { at: [0.1, 0.4], field }]));
    for (const { t, figures, solution } of framesOf(column("plane-stress", "QM6", { step: 0.1 }, { loads, probes }), 5))
      for (const name of Object.keys(probes))
        expect(figures.history.probes[name][Math.round(t / 0.1)]).toBeCloseTo(solution.probes[name], 10);
  });

  test("a slowly heated column grows freely, with no stress", () => {
    const loads = [{ type: "temperature", value: "ramp(t, 0, 400)" }];
    const probes = { stress: { at: [0.1, 0.5], field: "syy" }, top: { at: "D", field: "uy" } };
    const supports = [
      { on: ["bottom"], uy: 0 },
      { on: ["left"], ux: 0 },
    ];
    const report = solve(column("plane-stress", "Q4", { duration: 400, step: 2 }, { loads, probes, supports }));
    expect(gap(report, "top", (t) => t / 400)).toBeLessThan(2e-3);
    expect(gap(report, "stress", () => 0)).toBeLessThan(3e-3);
  });
});

describe("the step", () => {
  test("undamped Newmark conserves energy at any step, and γ above 1/2 drains it", () => {
    const energies = (weights) => {
      const given = bar(20, "1 - step(t)", { start: "deflected", duration: 300, step: 0.3, ...weights });
      return run(resolve(given)).overview.plots[1].series.find(({ label }) => label === "Both").values;
    };
    for (const energy of energies({})) expect(energy).toBeCloseTo(0.5, 10);
    expect(energies({ gamma: 0.6, beta: 0.3025 }).at(-1)).toBeLessThan(1e-3);
  });

  test.each([5, 400])("a chain of %d has the stable steps of theory", (n) => {
    const limit = (analysis) => solve(bar(n, 1, { duration: 0.1, ...analysis })).stableStep;
    const c = cos(((2 * n - 1) * PI) / (2 * n));
    const [lumped, consistent] = [n * sqrt(2 * (1 - c)), n * sqrt((6 * (1 - c)) / (2 + c))];
    expect(relativeError(limit({ method: "central", mass: "lumped" }), 2 / lumped)).toBeLessThan(1e-4);
    benchmark("step", limit({ method: "central" }), 2 / consistent, 1e-4, n);
    expect(relativeError(limit({ beta: "1/6" }), sqrt(12) / consistent)).toBeLessThan(1e-4);
  });

  test("beyond the stable step it grows, is stopped, and is an error", () => {
    const at = (step) => solve(bar(10, 1e-3, { method: "central", mass: "lumped", duration: 40, step }));
    expect(codes(at(0.1))).toEqual([]);
    const { findings, history } = at(0.101);
    expect(findings).toMatchObject([
      { severity: "error", message: expect.stringMatching(/0\.1010.*stable step of 0\.1003/) },
    ]);
    expect(history.times.at(-1)).toBeLessThan(10);
    expect(max(...history.probes.tip.map(abs))).toBeGreaterThan(8e-3);
  });

  test.each(METHODS)("with %s a coarse step is warned of, and an automatic one is within 2 %", (method) => {
    expect(codes(solve(oscillator(1, { method, duration: 30, step: 1.2 })))).toEqual(["coarse-step"]);
    expect(codes(solve(oscillator("sin(63*t)", { method, duration: 30, step: 0.1 })))).toEqual(["coarse-step"]);
    const report = solve(oscillator(1, { method }));
    expect(report.history.times.at(-1)).toBeCloseTo(8 * PI, 0);
    expect(gap(report, "tip", (t) => 1 - cos(t))).toBeLessThan(0.04);
    expect(codes(report)).toEqual([]);
  });

  test("the estimate of its error is the true error", () => {
    const report = solve(oscillator(1, { duration: 20, step: 0.1 }));
    expect(relativeError(report.stepError, gap(report, "tip", (t) => 1 - cos(t)) / 2)).toBeLessThan(0.05);
  });

  test("the automatic duration sees out a late pulse, and a long history keeps few frames", () => {
    const { history, frameTimes } = solve(oscillator("pulse(t, 100, 101)", { step: 0.02 }));
    expect(history.times.at(-1)).toBeGreaterThan(101 + 6 * PI);
    expect(frameTimes.length).toBeLessThan(260);
    expect(max(...history.probes.tip)).toBeCloseTo(2 * sin(0.5), 3);
  });

  test("too few modes for a sharp blow are warned of", () => {
    const at = (count) => codes(solve(bar(40, "pulse(t, 0, 0.3)", { method: "modal", count, duration: 2 })));
    expect([at(1), at(30)]).toEqual([["few-modes"], []]);
  });
});

test.each(["newmark", "modal"])("with %s, a spring's end with no mass follows its load at once", (method) => {
  const rest = {
    points: { A: [0, 0], B: [1, 0], C: [2, 0] },
    springs: [{ from: "B", to: "C", kx: 1 }],
    loads: [{ type: "force", on: ["C"], value: [1, 0] }],
    probes: { end: { at: "C", field: "ux" } },
  };
  const { history } = solve(oscillator(0, { method, duration: 7, step: 0.02 }, rest));
  for (const [n, t] of history.times.entries()) if (n > 0) expect(history.probes.end[n]).toBeCloseTo(2 - cos(t), 3);
  expect(refusal(() => solve(oscillator(0, { method: "central" }, rest))).message).toMatch(/no time step is stable/);
});

test("a change of units changes no motion", () => {
  const given = bar(
    1,
    "F * sin(2*pi*500*t) + 2 kN * ramp(t, 0, 1 ms)",
    { mass: "lumped", duration: "4 ms", step: 1e-5, massDamping: 30 },
    { units: "m-N", parameters: { F: { value: 900 } }, materials: { m: { E: 1e7, nu: 0, density: 2 } } },
  );
  const [metres, inches] = [given, convertUnits(given, "in-lbf")].map((each) => solve(each).history.probes.tip);
  expect(max(...metres)).toBeGreaterThan(2e-4);
  for (const [n, value] of metres.entries()) expect(inches[n] * 0.0254).toBeCloseTo(value, 12);
});

test.each([
  [oscillator(1, { step: 0 }), /Dynamics, step: it must be above 0/],
  [oscillator(1, { duration: 1, step: 1e-9 }), /1,000,000,000 steps, and the limit/],
  [oscillator(1, { gamma: 0.4 }), /gamma.*every motion grows/],
  [oscillator(1, { damping: 5 }), /damping: it is a share of critical/],
  [oscillator("1/t", {}), /Load 1.*not a finite number at t = 0/],
  [oscillator("sin(x - t)", {}), /duration: give one/],
  [oscillator("sin(2*pi*50 Hz*t)", {}, { units: "m-N" }), /Hz and rpm already count 2π/],
  [oscillator(1, { start: "deflected" }, { supports: [] }), /free to move/],
  [oscillator(1, {}, { materials: { m: { E: 1, nu: 0 } } }), /"density"/],
  [
    oscillator(
      1,
      {},
      {
        supports: [
          { on: ["A", "B"], uy: 0 },
          { on: ["A"], ux: 0 },
          { on: ["A"], ux: "t" },
        ],
      },
    ),
    /two different displacements/,
  ],
])("bad input %# is refused", (given, message) => {
  expect(refusal(() => solve(given)).message).toMatch(message);
});
