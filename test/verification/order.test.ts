import { describe, expect, test } from "vitest";
import { allChecks } from "../../src/engine/checks/checks.ts";
import { solve } from "../../src/index.ts";
import { benchmarksOf } from "../support/benchmark.ts";
import { line, model, quadrangle, rectangle, sector, solved } from "../support/models.ts";
import { EDGES, square, within } from "../support/plates.ts";

const benchmark = benchmarksOf("order");

const { PI, abs, sin, sqrt } = Math;
const missOf = (found, exact) => abs(found / exact - 1);

/** Each error is at most this share of the one before, which no power of the order can keep up. */
function expectExponential(errors, share, last) {
  for (const [k, error] of errors.slice(1).entries()) expect(error, errors.join()).toBeLessThan(share * errors[k]);
  expect(errors.at(-1)).toBeLessThan(last);
}

/** The error in the energy norm. */
const normOf = ({ energy }, exact) => sqrt(abs(1 - energy / exact));

const rod = (member, rest) =>
  model({
    points: { A: [0, 0], B: [1, 0] },
    curves: { span: line("A", "B") },
    materials: { m: { E: 1, nu: 0.3, density: 1 } },
    members: { rod: { curves: ["span"], material: "m", area: 1, divisions: 1, ...member } },
    ...rest,
  });
const PINNED = [{ on: ["A", "B"], ux: 0, uy: 0 }];

const ring = (order, region = { grid: [2, 2] }, rest = {}) =>
  model({
    ...sector(1, 2, 90, { element: "Qp", order, ...region }),
    supports: [{ on: ["bottom", "top"], symmetry: true }],
    loads: [{ type: "pressure", on: ["left"], value: 1 }],
    probes: { hoop: { at: [1.3, 0], field: "syy" } },
    ...rest,
  });
/** Lamé: half the pressure times the growth of the bore times its length. */
const RING_ENERGY = (PI / 4) * ((5 / 3 + 0.3) / 1000);

function plate(order, cells, rest) {
  const given = square({ element: "BFSp", cells, ...rest });
  return { ...given, regions: { part: { ...given.regions.part, order } } };
}

describe("the error falls exponentially with the order", () => {
  test("of a bar under an exponential load", () => {
    // -u″ = eˣ, held at 0, so that N = e - eˣ.
    const energy = (-(Math.E ** 2) / 2 + 2 * Math.E - 0.5) / 2;
    const all = [1, 2, 3, 4, 5].map((order) =>
      solved(
        rod(
          { element: "truss-p", order },
          {
            supports: [
              { on: ["A"], ux: 0, uy: 0 },
              { on: ["B"], uy: 0 },
            ],
            loads: [{ type: "distributed", on: ["span"], value: ["exp(x)", 0] }],
            probes: { N: { at: [0.3, 0], field: "axial" } },
          },
        ),
      ),
    );
    expectExponential(
      all.map((each) => normOf(each, energy)),
      0.2,
      1e-4,
    );
    for (const each of all) {
      within(each.probes.N, Math.E - Math.exp(0.3), 1e-9);
      within(each.errorEstimate, normOf(each, energy), 0.01);
    }
  });

  test("of a beam under a sine", () => {
    const all = [1, 2, 3, 4, 5].map((order) =>
      solved(
        rod(
          { element: "beam-p", order, I: 1 },
          {
            supports: PINNED,
            loads: [{ type: "distributed", on: ["span"], value: [0, "-sin(pi*x)"] }],
            probes: { w: { at: [0.3, 0], field: "uy" }, M: { at: [0.3, 0], field: "moment" } },
          },
        ),
      ),
    );
    expectExponential(
      all.map(({ probes }) => missOf(probes.w, -sin(0.3 * PI) / PI ** 4)),
      0.2,
      1e-7,
    );
    for (const { probes } of all) within(probes.M, sin(0.3 * PI) / PI ** 2, 1e-8);
  });

  test("of quadrilaterals in Lamé's ring", () => {
    const all = [2, 3, 4, 5, 6, 7].map((order) => solved(ring(order)));
    expectExponential(
      all.slice(2).map((each) => normOf(each, RING_ENERGY)),
      0.3,
      1e-5,
    );
    benchmark("ring", all.at(-1).probes.hoop, (1 + 4 / 1.3 ** 2) / 3, 1e-5);
    // The estimate may be well above the error, but must follow it down.
    for (const each of all.slice(2)) {
      expect(each.errorEstimate / normOf(each, RING_ENERGY)).toBeGreaterThan(0.5);
      expect(each.errorEstimate / normOf(each, RING_ENERGY)).toBeLessThan(10);
    }
  });

  test("of one plate rectangle under Navier's first term, between its nodes too", () => {
    const [x, y] = [0.3, 0.4];
    const probes = Object.fromEntries(["uz", "mxx", "vx"].map((field) => [field, { at: [x, y], field }]));
    const loads = [{ type: "pressure", on: ["part"], value: "sin(pi*x)*sin(pi*y)" }];
    const all = [1, 2, 3, 4].map((order) => solved(plate(order, 1, { loads, probes })));
    const shape = sin(PI * x) * sin(PI * y);
    expectExponential(
      all.map((each) => normOf(each, 1 / (32 * PI ** 4))),
      0.1,
      1e-4,
    );
    const { uz, mxx, vx } = all[3].probes;
    within(uz, -shape / (4 * PI ** 4), 1e-5);
    within(mxx, (1.3 * shape) / (4 * PI ** 2), 1e-3);
    within(vx, (Math.cos(PI * x) * sin(PI * y)) / (2 * PI), 1e-2);
  });
});

describe("patch tests", () => {
  const corners = [
    [0, 0],
    [3, 0.4],
    [2.5, 2],
    [0.3, 1.6],
  ];
  test.each([
    [4, {}],
    [5, { grid: [2, 3], bias: [2, 1], distortion: { type: "random", amount: 0.3 } }],
    [8, { grid: [2, 1] }],
  ])("Qp of order %i holds an even pressure", (order, region) => {
    const solution = solved(
      model({
        ...quadrangle(corners, { element: "Qp", order, ...region }),
        mesh: { size: 1.5 },
        supports: [
          { on: ["A"], ux: 0, uy: 0 },
          { on: ["B"], un: 0, angle: 90 },
        ],
        loads: [{ type: "pressure", on: EDGES, value: 2 }],
      }),
    );
    for (const field of ["s1", "s2"])
      for (const { value } of Object.values(solution.extremes(field, false))) expect(value).toBeCloseTo(-2, 8);
    expect(solution.errorEstimate).toBeLessThan(1e-8);
  });

  test("Qp holds a whole polynomial of its order", () => {
    // With ν = 0, u = x⁵ takes a body force of -20 E x³.
    const { probes } = solved(
      model({
        ...quadrangle(corners, { element: "Qp", order: 5, grid: [2, 1] }),
        materials: { m: { E: 1, nu: 0 } },
        supports: [{ on: EDGES, ux: "x^5", uy: 0 }],
        loads: [{ type: "body", on: ["part"], value: ["-20*x^3", 0] }],
        probes: { u: { at: [1.1, 0.9], field: "ux" }, s: { at: [1.1, 0.9], field: "sxx" } },
      }),
    );
    within([probes.u, probes.s], [1.1 ** 5, 5 * 1.1 ** 4], 1e-9);
  });

  test.each([1, 2, 3, 5])("BFSp of order %i holds an even moment from its edges", (order) => {
    const given = plate(order, 1, {
      supports: [{ on: ["A", "B", "D"], uz: 0 }],
      loads: [
        { type: "moment", on: ["left"], value: [0, 1, 0] },
        { type: "moment", on: ["right"], value: [0, -1, 0] },
      ],
    });
    Object.assign(given.regions.part, { grid: [1, 2], bias: [1, 2] });
    const solution = solved(given);
    for (const [field, moment] of Object.entries({ mxx: 1, myy: 0, mxy: 0 }))
      for (const { value } of Object.values(solution.extremes(field, false))) expect(value).toBeCloseTo(moment, 6);
  });

  test.each([2, 4, 6])("beam-p of order %i holds an even pull and moment", (order) => {
    const { probes } = solved(
      rod(
        { element: "beam-p", order, I: 1, divisions: 2 },
        {
          supports: [{ on: ["A"], ux: 0, uy: 0, rz: 0 }],
          loads: [
            { type: "force", on: ["B"], value: [1, 0] },
            { type: "moment", on: ["B"], value: 1 },
          ],
          probes: { u: { at: [0.7, 0], field: "ux" }, w: { at: [0.7, 0], field: "uy" } },
        },
      ),
    );
    within([probes.u, probes.w], [0.7, 0.245], 1e-8);
  });

  test("truss-p shares the nodes of a side of its own order, and takes its share of a pull", () => {
    const solution = solved(
      model({
        ...rectangle(2, 1, { element: "Qp", order: 5, grid: [1, 1] }),
        members: { rib: { curves: ["top", "bottom"], material: "m", element: "truss-p", order: 5, area: 0.5 } },
        supports: [
          { on: ["left"], ux: 0 },
          { on: ["A"], uy: 0 },
          { on: ["right"], ux: 0.002 },
        ],
        probes: { N: { at: [0.7, 1], field: "axial" } },
      }),
    );
    expect(solution.mesh.coordinates).toHaveLength(2 * 36);
    within([solution.probes.N, solution.energy], [0.5, 0.002], 1e-9);
  });
});

describe("other analyses", () => {
  test("one beam has the frequencies and the buckling load of a pinned one", () => {
    const member = { element: "beam-p", order: 6, I: 1e-4 };
    const { frequencies } = solve(rod(member, { supports: PINNED, analysis: { type: "modes", count: 2 } }));
    within(frequencies, [PI / 200, PI / 50], 1e-7);
    const { bucklingFactors } = solve(
      rod(member, {
        supports: [
          { on: ["A"], ux: 0, uy: 0 },
          { on: ["B"], uy: 0 },
        ],
        loads: [{ type: "force", on: ["B"], value: [-1e-4, 0] }],
        analysis: { type: "buckling", count: 1 },
      }),
    );
    benchmark("column", bucklingFactors, PI ** 2, 1e-8);
  });

  test("one plate rectangle has Navier's frequencies", () => {
    const { frequencies } = solve(
      plate(4, 1, { thickness: 1e-4, loads: [], probes: {}, analysis: { type: "modes", count: 3 } }),
    );
    within(frequencies, [PI, 2.5 * PI, 2.5 * PI], 1e-5);
  });

  test("a thin plate that is held only against deflecting is simply supported", () => {
    // Timoshenko and Woinowsky-Krieger (1959), table 8, to the digits of Navier's series.
    benchmark("plate", solved(plate(3, 2, { edge: "soft" })).probes.w, -0.00406235, 1e-5);
  });

  test("a clamped plate has the moment of the tables at its edge", () => {
    within(solved(plate(4, 2, { edge: "clamped" })).probes.edge, -0.0513, 2e-3);
  });

  test("heat flows along a bar and across a ring", () => {
    const conducting = {
      materials: { m: { E: 1, nu: 0.3, conductivity: 1 } },
      supports: [],
      loads: [],
      analysis: { type: "heat" },
    };
    const inRing = solve(
      ring(6, undefined, {
        ...conducting,
        conditions: [
          { type: "temperature", on: ["left"], value: 0 },
          { type: "temperature", on: ["right"], value: 1 },
        ],
        probes: { T: { at: [1.3, 0], field: "T" } },
      }),
    );
    within(inRing.probes.T, Math.log2(1.3), 1e-5);
    const inBar = solve(
      rod(
        { element: "truss-p", order: 8 },
        {
          ...conducting,
          conditions: [
            { type: "temperature", on: ["A", "B"], value: 0 },
            { type: "heat-source", on: ["rod"], value: "sin(pi*x)" },
          ],
          probes: { T: { at: [0.3, 0], field: "T" } },
        },
      ),
    );
    within(inBar.probes.T, sin(0.3 * PI) / PI ** 2, 1e-6);
    expect(inBar.errorEstimate).toBeGreaterThan(0);
    expect(inBar.errorEstimate).toBeLessThan(1e-4);
  });

  test("a free mesh follows its arcs, and nothing is found wrong with it", () => {
    const solution = solved(ring(5, {}));
    within(solution.energy, RING_ENERGY, 1e-7);
    expect(allChecks(solution).findings).toEqual([]);
  });
});
