import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { benchmarksOf } from "../support/benchmark.ts";
import { bar, beam, codes, oscillator } from "../support/dynamics.ts";
import { model, rectangle, refusal, relativeError } from "../support/models.ts";

const benchmark = benchmarksOf("harmonic");

const { PI, sin, cos, tan, sinh, cosh, sqrt, abs, hypot, atan2, max } = Math;
const type = "harmonic";
/** The greatest relative error in a probe's amplitude, at the frequencies that pass a test. */
const worst = ({ response }, probe, exact, where = (_) => true) =>
  max(
    ...response.frequencies.map((f, k) =>
      where(2 * PI * f) ? relativeError(response.amplitudes[probe][k], abs(exact(2 * PI * f))) : 0,
    ),
  );
const shaken = [
  { on: ["A"], ux: 1, uy: 0 },
  { on: ["B"], uy: 0 },
];

test.each([{ damping: 0.005 }, { massDamping: 0.01 }, { stiffnessDamping: 0.01 }])(
  "a mass on a spring has the textbook's curve, with %o",
  (damping) => {
    const report = solve(oscillator(1, { type, ...damping }));
    const { frequencies, amplitudes, phases } = report.response;
    expect(worst(report, "tip", (r) => 1 / hypot(1 - r * r, 0.01 * r))).toBeLessThan(1e-9);
    for (const [k, f] of frequencies.entries())
      expect(phases.tip[k]).toBeCloseTo((atan2(0.02 * PI * f, 1 - (2 * PI * f) ** 2) * 180) / PI, 6);
    expect(amplitudes.tip.filter((each) => each > 70).length).toBeGreaterThanOrEqual(9);
    expect(abs(report.probes.tip)).toBeCloseTo(100, 5);
  },
);

test("a shaken base has the textbook's transmissibility, and its reaction moves both masses", () => {
  const report = solve(oscillator(0, { type, damping: 0.1, from: 0, to: 1 }, { supports: shaken }));
  expect(worst(report, "tip", (r) => hypot(1, 0.2 * r) / hypot(1 - r * r, 0.2 * r))).toBeLessThan(1e-9);
  const { reaction, probes } = solve(
    oscillator(
      0,
      { type, damping: 0.1, at: 0.1 },
      { supports: shaken, probes: { a: { at: "A", field: "ux" }, b: { at: "B", field: "ux" } } },
    ),
  );
  expect(reaction[0]).toBeCloseTo(-((0.2 * PI) ** 2) * (probes.a + probes.b), 9);
});

test("a bar has tan Ω / Ω at its end and 1 / cos Ω at its wall, which modes alone would miss", () => {
  const probes = { tip: { at: "B", field: "ux" }, wall: { at: "A", field: "axial" }, end: { at: "B", field: "axial" } };
  const report = solve(bar(200, 1, { type, damping: 0, from: 0.01, to: 1 }, { probes }));
  const isClear = (w) => abs(sin(2 * w)) > 0.3;
  expect(worst(report, "tip", (w) => tan(w) / w, isClear)).toBeLessThan(2e-3);
  expect(worst(report, "wall", (w) => 1 / cos(w), isClear)).toBeLessThan(2e-3);
  expect(worst(report, "end", () => 1, isClear)).toBeLessThan(1e-3);
  expect(codes(report)).toEqual(["not-modelled"]);
});

test("a free bar has -cot Ω / Ω", () => {
  const report = solve(
    bar(100, 1, { type, damping: 0, from: 0.01, to: 0.6 }, { supports: [{ on: ["A", "B"], uy: 0 }] }),
  );
  expect(
    worst(
      report,
      "tip",
      (w) => 1 / tan(w) / w,
      (w) => abs(sin(2 * w)) > 0.3,
    ),
  ).toBeLessThan(2e-3);
});

test("a cantilever has Bishop and Johnson's tip receptance", () => {
  const rest = {
    supports: [{ on: ["A"], ux: 0, uy: 0, rz: 0 }],
    loads: [{ type: "force", on: ["B"], value: [0, 1] }],
    probes: { tip: { at: "B", field: "uy" } },
  };
  const report = solve(beam({ type, damping: 0, from: 0.1, to: 5 }, rest, { divisions: 40 }));
  const exact = (b) => (sin(b) * cosh(b) - cos(b) * sinh(b)) / (b ** 3 * (1 + cos(b) * cosh(b)));
  const { frequencies, amplitudes } = report.response;
  const expected = frequencies.map((f) => abs(exact(sqrt(2 * PI * f))));
  benchmark("receptance", amplitudes.tip, expected, 1e-3);
});

test.each([
  ["plane-stress", "Q8"],
  ["axisymmetric", "T6"],
  ["solid", "Hex20"],
])("a column's stress is cos Ωy / cos Ω, as is its von Mises stress: %s", (physics, element) => {
  const at = [0.07, 0.25, ...(physics === "solid" ? [0.1] : [])];
  const report = solve(
    model({
      ...rectangle(0.2, 1, { element, grid: [1, 10] }),
      physics,
      ...(physics === "solid" && { solid: { type: "extrude", depth: 0.2, layers: 1 } }),
      materials: { m: { E: 1, nu: 0, density: 1 } },
      supports: [{ on: ["bottom"], ux: 0, uy: 0, ...(physics === "solid" && { uz: 0 }) }],
      loads: [{ type: "pressure", on: ["top"], value: 1 }],
      probes: { syy: { at, field: "syy" }, mises: { at, field: "mises" } },
      analysis: { type, damping: 1e-3, from: 0.05, to: 0.4 },
    }),
  );
  expect(
    worst(
      report,
      "syy",
      (w) => cos(w / 4) / cos(w),
      (w) => abs(cos(w)) > 0.1,
    ),
  ).toBeLessThan(5e-3);
  for (const [k, value] of report.response.amplitudes.syy.entries())
    expect(relativeError(report.response.amplitudes.mises[k], value)).toBeLessThan(5e-3);
});

test("dynamics settles to the harmonic response", () => {
  const damping = { massDamping: 0.5, stiffnessDamping: 0.02 };
  const { response } = solve(bar(10, 1, { type, at: 0.5, ...damping }));
  const k = response.frequencies.indexOf(0.5);
  const { history } = solve(bar(10, "cos(pi*t)", { duration: 50, step: 0.01, ...damping }));
  for (const n of [4900, 4930, 4970])
    expect(history.probes.tip[n]).toBeCloseTo(
      response.amplitudes.tip[k] * cos(PI * (n / 100 - response.phases.tip[k] / 180)),
      3,
    );
});

test.each([
  [oscillator(1, { type, from: 3, to: 2 }), /from: it must be from 0 up to/],
  [oscillator(1, { type, to: 2, at: 3 }), /at: it must be in the range/],
  [oscillator(1, { type, from: 0 }, { supports: [] }), /no steady state at 0/],
  [oscillator("sin(t)", { type }), /time only in an analysis in time/],
  [oscillator(1, { type }, { loads: [{ type: "spin", value: 1 }] }), /a spin is a steady load/],
  [bar(120, 1, { type, to: 1e4 }), /more modes than the limit of 100/],
])("bad input %# is refused", (given, message) => {
  expect(refusal(() => solve(given)).message).toMatch(message);
});
