// Features that are each tested elsewhere, used together.
import { describe, expect, test } from "vitest";
import { deckOf } from "../../src/exchange/deck.ts";
import { solve } from "../../src/index.ts";
import { rotate } from "../../src/model/geometry/vector.ts";
import { line, model, quadrangle, rectangle, refusal, relativeError, sector } from "../support/models.ts";

const pin = { on: ["A"], ux: 0, uy: 0 };
const clamp = { ...pin, rz: 0 };
const roller = { on: ["B"], uy: 0 };
const thrust = (point) => ({
  loads: [{ type: "force", on: [point], value: [-1, 0] }],
  analysis: { type: "buckling", count: 1 },
});
const codes = ({ findings }) => findings.map(({ code }) => code);

/** Of length 1, with EI = ρA = 1. */
const strut = (member, rest) =>
  model({
    points: { A: [0, 0], B: [1, 0], C: [2, 0], M: [0.5, 0] },
    curves: { span: line("A", "B") },
    members: { strut: { curves: ["span"], material: "m", element: "beam", area: 1e4, I: 1, ...member } },
    materials: { m: { E: 1, nu: 0, density: 1e-4, alpha: 1e-3 } },
    supports: [clamp],
    ...rest,
  });

describe("B-bar under a temperature that varies within a cell", () => {
  // A linear temperature leaves a free body unstressed. A cell's own error is then of the size of E α ΔT across it.
  const heated = (rest, element = "Q4-bbar") =>
    model({
      ...rectangle(2, 1, { element, grid: [8, 4] }, [5, 0]),
      materials: { m: { E: 1000, nu: 0.499, alpha: 1e-3 } },
      supports: [{ on: ["A"], uy: 0 }],
      loads: [{ type: "temperature", value: "4*y" }],
      ...rest,
    });
  const probes = { p: { at: [6, 1], field: "p" } };

  test.each([
    ["statics", { physics: "axisymmetric", probes }],
    [
      "nonlinear statics",
      { physics: "axisymmetric", probes, analysis: { type: "nonlinear", displacement: "small", steps: 1 } },
    ],
  ])("has no false pressure in %s", (_, rest) => {
    expect(Math.abs(solve(heated(rest)).probes.p)).toBeLessThan(1);
  });

  test("has none in a Fourier series", () => {
    const revolved = {
      physics: "solid",
      solid: { type: "revolve" },
      analysis: { type: "fourier" },
      supports: [{ on: ["A"], axes: "cylindrical", uy: 0, uz: 0 }],
      probes: { p: { at: [6, 1, 0], field: "p" } },
    };
    expect(Math.abs(solve(heated(revolved, "Hex8-bbar")).probes.p)).toBeLessThan(1);
  });
});

describe("the modes of members", () => {
  test("a column under a force within an element buckles as a shorter one", () => {
    const [factor] = solve(strut({ divisions: 3 }, thrust("M"))).bucklingFactors;
    expect(relativeError(factor, Math.PI ** 2)).toBeLessThan(0.015);
  });

  test("a hinged beam of one element, which cannot show its own bending, says so", () => {
    const supports = [pin, roller];
    for (const analysis of [
      { type: "modes", count: 1 },
      { type: "harmonic", at: 2, to: 3 },
    ]) {
      const given = (divisions) => strut({ divisions, hinges: ["A", "B"] }, { ...thrust("B"), supports, analysis });
      expect(codes(solve(given(1)))).toContain("not-converged");
      expect(codes(solve(given(4)))).not.toContain("not-converged");
    }
  });

  test("a column of one element, at 12 EI/L² for Euler's π², says so", () => {
    const column = (divisions) => solve(strut({ divisions }, { ...thrust("B"), supports: [pin, roller] }));
    expect(column(1).bucklingFactors[0]).toBeCloseTo(12, 6);
    expect([codes(column(1)), codes(column(2))]).toEqual([["not-converged"], []]);
  });

  test("a spring that is a strut is said not to lean", () => {
    const pushed = (spring) =>
      solve(
        strut(
          {},
          { ...thrust("C"), supports: [clamp, { on: ["C"], uy: 0 }], springs: [{ from: "B", to: "C", ...spring }] },
        ),
      );
    expect([codes(pushed({ k: 1e4 })), codes(pushed({ kx: 1e4 }))]).toEqual([["not-modelled"], []]);
  });

  test("the frame of the greatest displacement does not depend on the axes", () => {
    const frameAt = (cos, sin) =>
      solve(
        strut(
          { area: 5, divisions: 2 },
          {
            points: { A: [0, 0], B: [cos, sin] },
            materials: { m: { E: 1, nu: 0, density: 1 } },
            loads: [{ type: "force", on: ["B"], value: [1e-3 * (2 * cos - sin), 1e-3 * (2 * sin + cos)] }],
            analysis: { type: "dynamics", duration: 3, step: 0.05 },
          },
        ),
      ).frame;
    expect(frameAt(0.6, 0.8)).toBe(frameAt(1, 0));
  });
});

describe("through the thickness", () => {
  const materials = {
    m: { E: 1000, nu: 0.3, alpha: 1e-3, density: 3 },
    light: { E: 1000, nu: 0.3, density: 1 },
  };
  const plate = (region, rest) =>
    model({
      ...rectangle(2, 1, { element: "MITC4", grid: [2, 2], thickness: 0.1, ...region }),
      physics: "plate",
      materials,
      ...rest,
    });

  test("a temperature in z curls a free plate by α ∂T/∂z, with no stress", () => {
    const { probes } = solve(
      plate(
        {},
        {
          supports: [{ on: ["A", "B", "D"], uz: 0 }],
          loads: [{ type: "temperature", value: "20 + 10*z" }],
          probes: { w: { at: [1, 0.5], field: "uz" }, s: { at: [1, 0.5], field: "mises" } },
        },
      ),
    );
    expect(probes.w).toBeCloseTo((1e-2 * (1 + 0.25)) / 2, 10);
    expect(probes.s).toBeCloseTo(0, 8);
  });

  test("a long tube that is warmer outside has Timoshenko's stress, E α ΔT / 2 (1 - ν)", () => {
    const { probes } = solve(
      model({
        physics: "shell",
        points: { A: [10, 0], B: [10, 1] },
        curves: { wall: line("A", "B") },
        solid: { type: "revolve", layers: 48 },
        shells: { tube: { curves: ["wall"], material: "m", element: "MITC4", thickness: 0.1, divisions: 2 } },
        materials,
        supports: [
          { on: ["A"], symmetry: true, direction: [0, 1, 0] },
          { on: ["B"], axes: "cylindrical", uz: 0, rx: 0, rz: 0 },
        ],
        loads: [{ type: "temperature", axes: "cylindrical", value: "100*(x - 10)" }],
        probes: { outside: { at: "A", level: 0, field: "sxx", layer: "top" } },
      }),
    );
    expect(relativeError(probes.outside, -10 / (2 * 0.7))).toBeLessThan(0.005);
  });

  test("the weight of a laminate acts at its centre of mass", () => {
    const { supports } = solve(
      plate(
        { plies: [{}, { material: "light" }] },
        { supports: [{ on: ["left"], edge: "clamped" }], loads: [{ type: "gravity", value: [10, 0, 0] }] },
      ),
    );
    // Weights of 3 and 1 along x, at z = -0.025 and 0.025.
    expect(supports[0].moments[1]).toBeCloseTo(0.05, 10);
  });
});

describe("the resultants of a strip that is few cells wide", () => {
  // A cantilever with ν = 0 is a beam: under a unit pressure, m = -s² / 2 and v = s, at s from its tip.
  const cantilever = (corners, region, probes) =>
    solve(
      model({
        ...quadrangle(corners, { thickness: 0.1, ...region }),
        physics: "plate",
        materials: { m: { E: 1e10, nu: 0 } },
        supports: [{ on: ["left"], edge: "clamped" }],
        loads: [{ type: "pressure", on: ["part"], value: 1 }],
        probes,
      }),
    ).probes;
  const turned = (corners, angle) => corners.map((corner) => rotate(corner, angle));
  const oblong = [
    [0, 0],
    [10, 0],
    [10, 3],
    [0, 3],
  ];

  test.each([
    ["BFS", 0],
    ["ACM", 0],
    ["MKQ12", 0.5],
  ])("one row of %s has a shear force", (element, angle) => {
    const { v } = cantilever(
      turned(oblong, angle),
      { element, grid: [8, 1] },
      { v: { at: rotate([2.5, 1], angle), field: "v" } },
    );
    // ACM does not conform, and also bends a little across the strip.
    expect(relativeError(v, 7.5)).toBeLessThan(element === "ACM" ? 0.02 : 1e-5);
  });

  test("they do not depend on how an uneven grid of 2 x 2 is turned", () => {
    const uneven = [
      [0, 0],
      [10, 1],
      [9, 8],
      [0.4, 7],
    ];
    const [first, ...others] = [0, 0.6, Math.PI / 2].map(
      (angle) =>
        cantilever(turned(uneven, angle), { element: "MITC4", grid: [2, 2] }, { m: { at: "A", field: "m2" } }).m,
    );
    for (const other of others) expect(relativeError(other, first)).toBeLessThan(1e-3);
  });

  test("the free end of one bent row has almost no moment", () => {
    const { root, tip } = solve(
      model({
        ...sector(5, 7, 90, { element: "MITC4", thickness: 0.1, grid: [1, 8] }),
        physics: "plate",
        materials: { m: { E: 1e10, nu: 0 } },
        supports: [{ on: ["bottom"], edge: "clamped" }],
        loads: [{ type: "pressure", on: ["part"], value: 1 }],
        probes: { root: { at: [6, 0], field: "mises" }, tip: { at: [0, 5], field: "mises" } },
      }),
    ).probes;
    expect(tip / root).toBeLessThan(0.05);
  });
});

describe("a deck that CalculiX would solve to other numbers", () => {
  const bar = (rest) => strut({ element: "truss" }, { supports: [pin, roller], ...rest });

  test.each([
    { type: "temperature", value: 1 },
    { type: "lack-of-fit", on: ["span"], value: 1e-3 },
  ])("is refused for buckling under a $type", (load) => {
    const given = strut({}, { supports: [pin, { ...pin, on: ["B"] }], loads: [load], analysis: { type: "buckling" } });
    expect(refusal(() => deckOf(given)).message).toMatch(/Load 1.*buckling/);
  });

  test("is refused where a spring passes on a prescribed displacement, unless it acts along a slope", () => {
    const pulled = (spring, C = [2, 0]) =>
      bar({
        points: { A: [0, 0], B: [1, 0], C },
        supports: [pin, roller, { on: ["C"], ux: 1, uy: 0 }],
        springs: [spring],
      });
    expect(refusal(() => deckOf(pulled({ from: "B", to: "C", kx: 1 }))).message).toMatch(/Spring 1.*prescribed/);
    expect(deckOf(pulled({ from: "B", to: "C", k: 1 }, [2, 1])).text).toContain("SPRINGA");
    expect(deckOf(pulled({ from: "C", kx: 1 })).text).toContain("SPRING1");
  });

  test("has a remark on the modes of bars", () => {
    expect(deckOf(bar({ analysis: { type: "modes" } })).remarks.join()).toContain("each bar");
  });
});
