// Springs and linear constraints against closed forms.
import { describe, test } from "vitest";
import { StaticAnalysis } from "../../../src/engine/analysis/static.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { model, rectangle } from "../../support/models.ts";
import { agree, clamp, distributed, EA, EI, force, frame, moment, pin, results, roller, span } from "./frames.ts";

const L = 6;

describe("springs", () => {
  const points = { A: [0, 0], B: [1, 0], C: [2, 0] };

  test("in series, in parallel and to the ground", () => {
    const { at, bySpring, bySupport, total } = results(
      model({
        points,
        springs: [
          { from: "A", to: "B", k: 2 },
          { from: "B", to: "A", kx: 4 },
          { from: "B", to: "C", k: 3 },
          { from: "C", kx: 8 },
        ],
        supports: [pin("A")],
        loads: [force("C", 30, 0)],
      }),
    );
    agree(
      [at("B", "ux"), at("C", "ux"), bySpring.map(([x]) => x), bySupport, total],
      [1, 3, 2, -4, 6, -24, -6, 0, -30, 0],
    );
  });

  test("inclined ones are a truss", () => {
    const springs = ["A", "B"].map((from) => ({ from, to: "C", k: 10 }));
    const { at } = results(
      model({
        points: { A: [0, 0], B: [8, 0], C: [4, 3] },
        springs,
        supports: [pin("A", "B")],
        loads: [force("C", 1, 1)],
      }),
    );
    agree([at("C", "ux"), at("C", "uy")], [1 / 12.8, 1 / 7.2]);
  });

  test("rounding does not tilt one", () => {
    const given = model({
      points: { A: [0, 0], B: ["cos(pi)", "sin(pi)"] },
      springs: [{ from: "A", to: "B", k: 2 }],
      supports: [pin("A")],
      loads: [force("B", 1, 0)],
    });
    agree(results(given).at("B", "ux"), 0.5);
  });

  test.each([
    [90, 0],
    [135, 0.5],
  ])("a roller at %i° lets a spring's end slide", (angle, uy) => {
    const { at } = results(
      model({
        points,
        springs: [{ from: "B", kx: 2 }],
        supports: [{ on: ["B"], un: 0, angle }],
        loads: [force("B", 1, 0)],
      }),
    );
    agree([at("B", "ux"), at("B", "uy")], [0.5, uy]);
  });

  test("torsion springs alone", () => {
    const { at } = results(
      model({
        points,
        springs: [
          { from: "A", kr: 2 },
          { from: "A", to: "B", kr: 4 },
        ],
        loads: [moment("B", 8)],
      }),
    );
    agree([at("A", "rz"), at("B", "rz")], [4, 6]);
  });

  test("under a beam's middle, with a base that settles", () => {
    const beam = (48 * EI) / L ** 3;
    const { at, bySpring } = results(
      frame(
        { A: [0, 0], B: [L, 0], M: [3, 0], G: [3, -1] },
        "AB",
        {},
        {
          springs: [{ from: "M", to: "G", k: 50 }],
          supports: [pin("A"), roller("B"), { on: ["G"], uy: -0.1 }],
          loads: [force("M", 0, -2)],
        },
      ),
    );
    agree([at("M", "uy"), bySpring[0][1]], [-7 / (beam + 50), 50 * (7 / (beam + 50) - 0.1)]);
  });

  test("a beam on springs alone", () => {
    const { at, total } = results(
      span(L, {}, { springs: [{ from: "A", kx: 1, ky: 20, kr: 300 }], loads: [force("B", 0, 1)] }),
    );
    agree([at("B", "uy"), total], [1 / 20 + 36 / 300 + 72 / EI, 0, -1]);
  });

  test("a joint that gives, between two points in one place", () => {
    const { at } = results(
      frame(
        { A: [0, 0], P: [2, 0], Q: [2, 0], B: [L, 0] },
        "AP QB",
        {},
        {
          springs: [{ from: "P", to: "Q", kr: 100 }],
          constraints: ["ux", "uy"].map((same) => ({ on: ["P", "Q"], same })),
          supports: [clamp("A")],
          loads: [moment("B", 1)],
        },
      ),
    );
    agree([at("P", "rz"), at("Q", "rz"), at("B", "uy")], [2 / EI, 2 / EI + 0.01, 18 / EI + 0.04]);
  });

  test("on a region's corners", () => {
    const springs = ["B", "C"].map((from) => ({ from, kx: 125 }));
    const { at } = results(
      model({
        ...rectangle(4, 1, { element: "Q4", grid: [2, 1] }),
        springs,
        supports: [{ on: ["left"], ux: 0 }, roller("A")],
        loads: [force("right", 5, 0)],
      }),
    );
    agree(at("C", "ux"), 0.01);
  });

  test("on an explicit mesh, to a node that no cell has", () => {
    const { at } = results(
      model({
        nodes: { 1: [0, 0], 2: [1, 0], 3: [0, 1], 7: [3, 0] },
        elements: { block: { element: "T3", material: "m", cells: { 1: [1, 2, 3] } } },
        springs: [{ from: 2, to: 7, k: 500 }],
        supports: [pin(1), { on: [3], ux: 0 }],
        loads: [force(7, 1, 0)],
      }),
    );
    agree([at("2", "ux"), at("7", "ux")], [0.002, 0.004]);
  });
});

describe("constraints", () => {
  const term = (at, dof, factor?) => ({ at, dof, factor });
  const twins = (constraints, loads = [force("B", 0, 2)]) =>
    results(
      frame(
        { A: [0, 0], B: [L, 0], C: [0, 1], D: [L, 1] },
        "AB CD",
        {},
        { supports: [clamp("A"), clamp("C")], constraints, loads },
      ),
    );
  const tie = { terms: [term("B", "uy"), term("D", "uy", -1)] };
  const flexibility = 72 / EI;

  test.each([
    ["terms", [tie]],
    ["same", [{ on: ["B", "D"], same: "uy" }]],
    ["redundant ones", [tie, { on: ["D", "B"], same: "uy" }, { terms: [term("D", "uy", 1e9), term("B", "uy", -1e9)] }]],
  ])("two cantilevers share a load: %s", (_, constraints) => {
    const { at, bySupport } = twins(constraints);
    agree([at("B", "uy"), at("D", "uy"), bySupport], [flexibility, flexibility, 0, -1, 0, -1]);
  });

  test("a value forces a gap", () => {
    const { at } = twins([{ ...tie, value: 0.2 }], []);
    agree([at("B", "uy"), at("D", "uy")], [0.1, -0.1]);
  });

  test("a lever", () => {
    const { at } = twins([{ terms: [term("B", "uy", 2), term("D", "uy", -1)] }]);
    agree([at("B", "uy"), at("D", "uy")], [0.4 * flexibility, 0.8 * flexibility]);
  });

  test("a rigid arm, from a turn to a spring's end", () => {
    const { at } = results(
      span(
        L,
        {},
        {
          points: { E: 8 },
          supports: [clamp("A")],
          springs: [{ from: "E", ky: 3 }],
          constraints: [{ terms: [term("E", "uy"), term("B", "uy", -1), term("B", "rz", -2)] }],
          loads: [force("E", 0, 1)],
        },
      ),
    );
    agree(at("E", "uy"), 1 / (3 + (3 * EI) / (8 ** 3 - 2 ** 3)));
  });

  test("a tie to a support passes its force to that support", () => {
    const { bySupport, at } = results(
      frame(
        { A: [0, 0], B: [L, 0], C: [0, 1], D: [L, 1] },
        "AB CD",
        {},
        {
          supports: [pin("A"), clamp("C"), roller("D")],
          constraints: [tie],
          loads: [distributed("AB", 0, -1)],
        },
      ),
    );
    agree([bySupport, at(3, "moment")], [0, 3, 0, 0, 0, 3, 4.5]);
  });

  test("an equation is an inclined roller", () => {
    const { range } = results(
      span(
        L,
        {},
        {
          supports: [pin("A")],
          constraints: [{ terms: [term("B", "ux", -1), term("B", "uy")] }],
          loads: [distributed("AB", 0, -1)],
        },
      ),
    );
    agree(range("axial"), [-3, -3]);
  });

  test("a member that cannot stretch", () => {
    const { at } = results(
      frame(
        { A: [0, 0], B: [0, 3], C: [L, 3], D: [L, 0] },
        "AB BC DC",
        { hinges: ["B", "C"] },
        {
          supports: [clamp("A", "D")],
          constraints: [{ on: ["BC"], same: "ux" }],
          loads: [force("B", 2, 0)],
        },
      ),
    );
    agree([at("B", "ux"), at("C", "ux")], [9 / EI, 9 / EI]);
  });

  test.each(["T3", "T6", "Q9"])("a rigid platen spreads a point force over %s", (element) => {
    const { range } = results(
      model({
        ...rectangle(4, 2, { element }),
        mesh: { size: 0.7 },
        supports: [{ on: ["left"], ux: 0 }, roller("A")],
        constraints: [{ on: ["right"], same: "ux" }],
        loads: [force("C", 6, 0)],
      }),
    );
    agree(range("sxx"), [3, 3]);
  });
});

test("one analysis follows edits to sections, springs, hinges and constraints", () => {
  const analysis = new StaticAnalysis();
  const tip = (section, rest = {}) =>
    analysis.solve(
      resolve(
        span(L, section, {
          supports: [clamp("A")],
          loads: [force("B", 1, 1)],
          probes: { y: { at: "B", field: "uy" } },
          ...rest,
        }),
      ),
    ).probes.y;
  agree(tip({}), 72 / EI);
  agree(tip({ I: 1 }), 36 / EI);
  for (const ky of [1, 5]) agree(tip({}, { springs: [{ from: "B", ky }] }), 1 / (EI / 72 + ky));
  agree(tip({ hinges: ["A"] }, { springs: [{ from: "B", ky: 5 }] }), 1 / 5);
  for (const n of [1, 2]) {
    const constraints = [
      {
        terms: [
          { at: "B", dof: "ux" },
          { at: "B", dof: "uy", factor: -n },
        ],
      },
    ];
    agree(tip({}, { constraints }), (1 + n) / (EI / 72 + (n * n * EA) / L));
  }
});
