// Textbook matrices and worked examples of bars and beams, to their printed digits.
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { Discretization } from "../../../src/engine/analysis/discretization.ts";
import { Loading } from "../../../src/engine/analysis/loads/loading.ts";
import { meshPlan } from "../../../src/engine/analysis/meshing/meshing.ts";
import { solve } from "../../../src/index.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { benchmarksOf } from "../../support/benchmark.ts";
import { arc, sample } from "../../support/models.ts";
import {
  agree,
  clamp,
  distributed,
  force,
  frame,
  moment,
  pin,
  printed,
  results,
  roller,
  SECTION,
  span,
} from "./frames.ts";

const benchmark = benchmarksOf("members/tables");

const materials = { m: { E: 1, nu: 0.3, alpha: 1 } };

/** The assembled matrix and loads, over the named DOFs of each node in turn. */
function assembled(given, names, order?) {
  const problem = resolve(given);
  const mesh = meshPlan(problem, {}).build();
  const discretization = new Discretization(mesh, problem);
  const K = Matrix.zeros(discretization.dofCount, discretization.dofCount);
  discretization.forEachStiffness((dofs, stiffness) => {
    for (const [i, row] of dofs.entries())
      for (const [j, column] of dofs.entries())
        K.set(row, column, K.get(row, column) + stiffness()[i * dofs.length + j]);
  });
  const nodes = order?.map((point) => mesh.nodeSets.get(point)[0]) ?? mesh.lines[0].nodes;
  const dofs = nodes.flatMap((node) => names.map((name) => discretization.dof(node, name)));
  const { forces } = new Loading(problem, discretization);
  return { K: K.selection(dofs, dofs).to2DArray(), f: dofs.map((dof) => forces[dof]) };
}
const one = (length, section, rest = {}) =>
  span(length, { area: 1, I: 1, divisions: 1, ...section }, { materials, ...rest });

describe("bars", () => {
  test("a stepped bar", () => {
    const bar = (curve, area) => ({ ...SECTION, element: "truss", curves: [curve], area });
    const { at, total } = results(
      frame(
        { A: [0, 0], B: [-10, 0], C: [-20, 0] },
        "AB BC",
        {},
        {
          materials: { m: { E: 7, nu: 0 } },
          members: { thin: bar("AB", 1), thick: bar("BC", 2) },
          supports: [pin("C"), roller("A", "B")],
          loads: [force("A", 1000, 0)],
        },
      ),
    );
    agree([at("A", "ux"), at("B", "ux"), total[0]], [15000 / 7, 5000 / 7, -1000], 1e-12);
    agree([at("B", "saxial", "AB"), at("B", "saxial", "BC")], [1000, 500], 1e-12);
  });

  test("three bars at a joint", () => {
    const report = solve(sample("three-bars"));
    benchmark("bars", report.probes.sag, (-(2 - Math.SQRT2) * 1e7) / 21e6, 1e-12);
    expect(report.findings).toEqual([]);
    const { at } = results(sample("three-bars"));
    agree([at("J", "ux"), at("J", "uy")], [0, (-(2 - Math.SQRT2) * 1e7) / 21e6], 1e-12);
    for (const [curve, share] of [
      ["left", "0.292893"],
      ["middle", "0.585786"],
      ["right", "0.292893"],
    ])
      printed(at("J", "axial", curve) / 1e4, share);
  });

  test("a triangular truss's matrix", () => {
    const [k1, k2, k3, a] = [2, 6, 5, 3];
    const bar = (curve, area) => ({ ...SECTION, element: "truss", curves: [curve], area });
    const members = { one: bar("BC", k1), two: bar("CA", k2 * Math.SQRT2), three: bar("AB", k3) };
    const given = frame({ A: [1, 0], B: [0, 0], C: [0, 1] }, "BC CA AB", {}, { materials, members });
    agree(
      assembled(given, ["ux", "uy"], ["A", "B", "C"]).K,
      [
        [a + k3, -a, -k3, 0, -a, a],
        [-a, a, 0, 0, a, -a],
        [-k3, 0, k3, 0, 0, 0],
        [0, 0, 0, k1, 0, -k1],
        [-a, a, 0, 0, a, -a],
        [a, -a, 0, -k1, -a, k1 + a],
      ],
      1e-12,
    );
  });

  test.each([
    [{ element: "truss" }, [1, -1, -1, 1], [0, 2]],
    [{ element: "truss3" }, [7, 1, -8, 1, 7, -8, -8, -8, 16].map((entry) => entry / 3), [0, 2, 8]],
    [{ element: "truss3", quadrature: 1 }, [1, -1, 0, -1, 1, 0, 0, 0, 0], [0, 0, 2]],
  ])("the matrix and eigenvalues of %j", (section, matrix, values) => {
    const { K } = assembled(one(1, section), ["ux"]);
    agree(K, matrix, 1e-12);
    agree(new EigenvalueDecomposition(K, { assumeSymmetric: true }).realEigenvalues, values, 1e-12);
  });

  test.each([
    ["1", [1 / 2, 1 / 2]],
    ["5 + 2*x/3", [5 / 3 + 7 / 6, 5 / 6 + 7 / 3]],
    ["x/3", [1 / 6, 1 / 3]],
    ["(x/3)^2", [1 / 12, 1 / 4]],
    ["4*x/3*(1 - x/3)", [1 / 3, 1 / 3]],
  ])("the consistent loads of %s", (load, shares) => {
    const { f } = assembled(one(3, { element: "truss" }, { loads: [distributed("AB", load, 0)] }), ["ux"]);
    agree(
      f,
      shares.map((share) => 3 * share),
      1e-12,
    );
  });

  test("a tapered bar is too stiff as one element, and converges", () => {
    const section = { element: "truss", area: [2, 1] };
    const { K, f } = assembled(one(1, section, { loads: [{ type: "temperature", value: 1 }] }), ["ux"]);
    agree([K, f], [1.5, -1.5, -1.5, 1.5, -1.5, 1.5], 1e-12);
    const fine = one(
      1,
      { ...section, element: "truss3", divisions: 32 },
      { supports: [pin("A"), roller("B")], loads: [force("B", 1, 0)] },
    );
    printed(1 / results(fine).at("B", "ux"), "1.442695");
  });

  test("a three-node bar, heated unevenly, against a spring", () => {
    const { at, range } = results(
      one(
        2,
        { element: "truss3" },
        {
          supports: [pin("A"), roller("B")],
          springs: [{ from: "B", kx: 1 / 6 }],
          loads: [{ type: "temperature", value: "x/2" }],
        },
      ),
    );
    agree([at("B", "ux"), at(1, "ux"), range("saxial")], [6 / 8, 2 / 16, -1 / 8, -1 / 8], 1e-12);
  });
});

describe("thin beams", () => {
  const L = 3;
  test.each(["beam", "beam-kirchhoff"])("%s has the Hermite matrix, and its loads for a uniform load", (element) => {
    const { K, f } = assembled(one(L, { element, I: L ** 3 }, { loads: [distributed("AB", 0, 12 / L)] }), ["uy", "rz"]);
    agree(
      K,
      [
        [12, 6 * L, -12, 6 * L],
        [6 * L, 4 * L * L, -6 * L, 2 * L * L],
        [-12, -6 * L, 12, -6 * L],
        [6 * L, 2 * L * L, -6 * L, 4 * L * L],
      ],
      1e-12,
    );
    agree(f, [6, L, 6, -L], 1e-12);
  });

  test("a force two thirds along", () => {
    agree(
      assembled(one(L, {}, { points: { P: 2 }, loads: [force("P", 0, 27)] }), ["uy", "rz"]).f,
      [7, 2 * L, 20, -4 * L],
      1e-12,
    );
  });

  test("a tapered beam, as one element and in the limit", () => {
    const section = { I: [1, 2] };
    const { K, f } = assembled(one(1, section, { loads: [distributed("AB", 0, 12)] }), ["uy", "rz"]);
    agree([K, f], [18, 8, -18, 10, 8, 5, -8, 3, -18, -8, 18, -10, 10, 3, -10, 7, 6, 1, 6, -1], 1e-12);
    const tip = (divisions) =>
      results(one(1, { ...section, divisions }, { supports: [clamp("B")], loads: [force("A", 0, 1)] })).at("A", "uy");
    agree(tip(1), 5 / 26, 1e-12);
    benchmark("tapered", tip(32), Math.LN2 - 0.5, 1e-6);
    const moved = (a, b = {}) =>
      results(
        one(
          1,
          { ...section, divisions: 64 },
          {
            supports: [
              { ...clamp("A"), ...a },
              { ...clamp("B"), ...b },
            ],
          },
        ),
      );
    const [lifted, turned, far] = [moved({ uy: 1 }), moved({ rz: 1 }), moved({}, { rz: 1 })];
    printed(lifted.bySupport[0][1], "17.4505");
    printed(lifted.moments[0], "7.72525");
    printed(lifted.moments[1], "9.72525");
    printed(turned.moments[0], "4.86262");
    printed(turned.moments[1], "2.86262");
    printed(far.moments[1], "6.86262");
  });
});

describe("Timoshenko beams", () => {
  const NAMES = { LF: "timoshenko2", LS: "timoshenko2-selective", QF: "timoshenko3", QS: "timoshenko3-selective" };
  const beam = (length, kind, divisions, rest) =>
    results(
      span(
        length,
        { element: NAMES[kind], area: 100, I: 1e6 / 12, divisions },
        { materials: { m: { E: 210000, nu: 0.3 } }, ...rest },
      ),
    );
  const LOADS = { force: force("B", 0, 100), moment: moment("B", 1e5), uniform: distributed("AB", 0, 0.1) };

  test.each([
    ["force", "QS", "1.919619", "0.002857143"],
    ["force", "LF", "0.05808002", "8.644575e-5"],
    ["force", "LS", "1.443429", "0.002857143"],
    ["force", "QF", "1.507690", "0.002857143"],
    ["moment", "LS", "2.857143", "0.005714286"],
    ["moment", "QF", "2.857143", "0.005714286"],
    ["moment", "QS", "2.857143", "0.005714286"],
    ["moment", "LF", "0.08644575", "1.728915e-4"],
    ["uniform", "QS", "0.7217143", "9.52381e-4"],
    ["uniform", "LF", "0.02904001", "4.322287e-5"],
    ["uniform", "LS", "0.7217143", "0.001428571"],
    ["uniform", "QF", "0.5157495", "9.52381e-4"],
  ])("a cantilever of one element: %s, %s", (load, kind, deflection, turn) => {
    const { at } = beam(1000, kind, 1, { supports: [clamp("A")], loads: [LOADS[load]] });
    printed(at("B", "uy"), deflection);
    printed(at("B", "rz"), turn);
  });

  test.each([
    [2, "LF", "0.007428571"],
    [2, "LS", "0.007428571"],
    [1, "QF", "0.005571429"],
    [1, "QS", "0.005571429"],
    [4, "LF", "0.02724162"],
    [4, "LS", "0.186"],
    [2, "QF", "0.03955907"],
    [2, "QS", "0.2455238"],
  ])("clamped at both ends, with a central force: %i %s", (divisions, kind, deflection) => {
    const { at } = beam(2000, kind, divisions, {
      points: { P: 1000 },
      supports: [clamp("A", "B")],
      loads: [force("P", 0, 100)],
    });
    printed(at("P", "uy"), deflection);
  });
});

describe("MacNeal and Harder (1985)", () => {
  const section = { area: 0.02, I: (0.1 * 0.2 ** 3) / 12 };
  test("the straight cantilever", () => {
    const tip = (I, load, field) =>
      results(
        span(
          6,
          { ...section, I, element: "timoshenko3-selective", divisions: 6 },
          { materials: { m: { E: 1e7, nu: 0.3 } }, supports: [clamp("A")], loads: [load] },
        ),
      ).at("B", field);
    printed(tip(section.I, force("B", 0, 1), "uy"), "0.1081");
    printed(tip(section.I, force("B", 1, 0), "ux"), "3.0e-5");
    printed(tip(section.I / 4, force("B", 0, 1), "uy"), "0.4321");
  });

  // They print 0.08734, which is 1.4 % below both elasticity and π R³ / (4 E I) + π R / (4 E A).
  test("the curved beam", () => {
    const given = frame(
      { A: [4.22, 0], B: [0, 4.22] },
      "AB",
      { ...section, divisions: 128 },
      {
        curves: { AB: arc("A", "B", 90) },
        materials: { m: { E: 1e7, nu: 0.25 } },
        supports: [clamp("A")],
        loads: [force("B", 0, 1)],
      },
    );
    benchmark("curved", results(given).at("B", "uy"), 0.08855, 5e-6 / 0.08855);
  });
});
