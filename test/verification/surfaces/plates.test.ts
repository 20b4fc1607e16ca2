// References: Timoshenko and Woinowsky-Krieger (1959), Mindlin (1951), Morley (1963), Leissa (1969), Timoshenko and Gere (1961).
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse, solve } from "../../../src/index.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { benchmarksOf } from "../../support/benchmark.ts";
import { line, quadrangle, rectangle, refusal } from "../../support/models.ts";
import { alternating, EDGES, square, within } from "../../support/plates.ts";

const benchmark = benchmarksOf("surfaces/plates");

const modes = (count, mass?) => ({ analysis: { type: "modes", count, mass } });
const omegas = (given) => solve(given).frequencies.map((frequency) => 2 * Math.PI * frequency);

describe.each(["MITC4", "DKT"])("%s on a free mesh", (element) => {
  test("a simply supported square", () => {
    const { probes, reaction } = solve(square({ element, cells: 0 }));
    benchmark("simple", [probes.w, probes.m], [-0.00406235, 0.047886], 0.005, element);
    within(reaction[2], 1, 1e-8);
  });

  test("a clamped square, with the moment at its edge", () => {
    const { w, m, edge } = solve(square({ element, cells: 0, edge: "clamped" })).probes;
    benchmark("clamped", [w, m, edge], [-0.00126532, 0.022905, -0.051334], 0.02, element);
  });

  test.for([
    ["hard", 0.0116008],
    ["clamped", 0.005612],
  ])("a force at the middle of a %s square", ([edge, w]) => {
    const given = square({ element, cells: 0, edge });
    const loaded = {
      ...given,
      points: { ...given.points, P: [0.5, 0.5] },
      loads: [{ type: "force", on: ["P"], value: [0, 0, -1] }],
    };
    within(solve(loaded).probes.w, -w, 0.01);
  });

  // A polygon of hard supports would hold a circle as if it were clamped.
  test.for(["hard", "soft"])("a disc on a %s support", (edge) => {
    const { w, m } = solve(
      square({
        points: { O: [0.5, 0.5] },
        curves: { rim: { type: "circle", center: "O", radius: 1 } },
        regions: { part: { boundary: ["rim"], material: "m", element, thickness: 0.001 } },
        supports: [{ on: ["rim"], edge }],
      }),
    ).probes;
    within([w, m], [-5.3 / 1.3 / 64, 3.3 / 16], 0.01);
  });
});

test("the shear at the middle of a simple edge", () => {
  within(solve(square()).probes.shear, 0.338, 0.01);
  within(solve(square({ element: "BFS", cells: 24 })).probes.shear, 0.338, 0.03);
});

test.for([
  [0.001, [0.40624, 19.739], [0.4066, 19.73], [0.12653, 35.985]],
  [0.01, [0.40645, 19.732], [0.4099, 19.65], [0.12679, 35.942]],
  [0.1, [0.42728, 19.065], [0.4617, 18.32], [0.15046, 32.524]],
  [0.2, [0.49043, 17.449], [0.5545, 16.37], [0.21722, 26.524]],
])("a quarter of a square of thickness %f sags and rings as Mindlin's does", ([thickness, ...rows]) => {
  for (const [k, edge] of ["hard", "soft", "clamped"].entries()) {
    const quarter = square({
      thickness,
      ...rectangle(0.5, 0.5, { element: "MITC4", thickness, grid: [16, 16], bias: [4, 4] }),
      supports: [
        { on: ["left", "bottom"], edge },
        { on: ["right", "top"], symmetry: true },
      ],
    });
    const found = [-100 * solve(quarter).probes.w, ...omegas({ ...quarter, ...modes(1) })];
    benchmark("thick", found, rows[k], 0.01, `${thickness} ${edge}`);
  }
});

describe("Morley's rhombus", () => {
  const [c, s] = [Math.cos(Math.PI / 6), 0.5];
  const at = [(1 + c) / 2, s / 2];
  const rhombus = (element, thickness, edge) =>
    solve(
      square({
        thickness,
        ...quadrangle(
          [
            [0, 0],
            [1, 0],
            [1 + c, s],
            [c, s],
          ],
          { element, thickness },
        ),
        supports: [{ on: EDGES, edge }],
        mesh: { size: 0.025, refine: [{ on: ["B", "D"], size: 0.0005 }] },
        probes: { w: { at, field: "uz" }, m1: { at, field: "m1" }, m2: { at, field: "m2" } },
      }),
    ).probes;

  test("as a thin plate", () =>
    benchmark("Morley", Object.values(rhombus("DKT", 0.001, "soft")), [-0.407845e-3, 0.01906, 0.01086], 0.02));
  test("as Mindlin's, on soft supports", () => within(rhombus("MITC4", 0.01, "soft").w, -0.425e-3, 0.01));
});

test("four ACM cells under a central force, and many", () => {
  const clamped = (cells) => {
    const given = square({ element: "ACM", cells, edge: "clamped" });
    const { w, edge } = solve({
      ...given,
      points: { ...given.points, P: [0.5, 0.5] },
      loads: [{ type: "force", on: ["P"], value: [0, 0, -1] }],
    }).probes;
    return [-w * 4 * 10.92, edge];
  };
  within(clamped(2), [0.258523, -0.142045], 5e-6);
  within(clamped(32), [0.2459, -0.1256], 0.01);
});

test("the manual's clamped disc, in any units", () => {
  const given = parse(
    /```json\n([^`]+)```/.exec(readFileSync(new URL("../../../docs/plates.md", import.meta.url), "utf8"))[1],
  );
  const { sag, moment } = solve(given).probes;
  within([sag, moment], [-(0.666504 + 50 ** 2 / (4 * (5 / 6) * (2e5 / 2.6) * 2)), 203.125], 0.01);
  within(Object.values(solve(convertUnits(given, "m-kN")).probes), [sag / 1000, moment / 1000], 2e-3);
});

describe("a strip with no Poisson's ratio is a beam", () => {
  const strip = (rest, element = "MITC4") =>
    solve(
      square({
        ...rectangle(1, 0.25, { element, thickness: 0.001, grid: [16, 4] }),
        materials: { m: { E: 12e9, nu: 0, density: 1000, alpha: 1e-5 } },
        supports: [{ on: ["left"], edge: "clamped" }],
        probes: {
          w: { at: [1, 0.125], field: "uz" },
          m: { at: [0, 0.125], field: "mxx" },
          top: { at: [0, 0.125], field: "sxx" },
          bottom: { at: [0, 0.125], field: "sxx", layer: "bottom" },
        },
        ...rest,
      }),
    ).probes;

  test.for([
    [{ type: "distributed", on: ["right"], value: [0, 0, -1] }, -1 / 3, -1],
    [{ type: "force", on: ["right"], value: [0, 0, -0.25] }, -1 / 3, -1],
    [{ type: "traction", on: ["right"], value: [0, 0, -1000] }, -1 / 3, -1],
    [{ type: "moment", on: ["right"], value: [0, 0.25, 0] }, -1 / 2, -1],
    [{ type: "force", on: ["part"], value: [0, 0, -0.25] }, -1 / 8, -1 / 2],
    [{ type: "gravity", value: [0, 0, -1] }, -1 / 8, -1 / 2],
    [{ type: "pressure", on: ["part"], value: "x" }, -11 / 120, -1 / 3],
  ])("under %j", ([load, w, m]) => {
    for (const element of ["MITC4", "BFS"])
      within(Object.values(strip({ loads: [load] }, element)), [w, m, -6e6 * m, 6e6 * m], 0.005);
  });

  test("a warm top curls it down, freely or against its clamps", () => {
    const loads = [{ type: "temperature-difference", value: 10 }];
    const free = strip({ loads, supports: [{ on: ["A"], edge: "clamped" }] });
    within(free.w, (-0.1 * (1 + 0.125 ** 2)) / 2, 1e-6);
    expect(Math.abs(free.top)).toBeLessThan(1);
    const { m, top } = strip({ loads, supports: [{ on: EDGES, edge: "clamped" }] });
    within([m, top], [0.1, -12e9 * 1e-5 * 5], 1e-6);
  });

  test("over a wall, the moment is that of a continuous beam", () => {
    const { m } = strip({
      points: { A: [0, 0], B: [1, 0], C: [2, 0], D: [2, 0.25], E: [1, 0.25], F: [0, 0.25] },
      curves: Object.fromEntries(["AB", "BC", "CD", "DE", "EF", "FA", "BE"].map((name) => [name, line(...name)])),
      regions: Object.fromEntries(
        [
          ["AB", "BE", "EF", "FA"],
          ["BC", "CD", "DE", "BE"],
        ].map((boundary, k) => [
          `span${k}`,
          { boundary, material: "m", element: "MITC4", thickness: 0.001, grid: [16, 4] },
        ]),
      ),
      supports: [{ on: ["FA", "BE", "CD"], edge: "hard" }],
      loads: [{ type: "pressure", on: ["span0", "span1"], value: 1 }],
      probes: { m: { at: [1, 0.125], field: "mxx" } },
    });
    within(m, -1 / 8, 0.01);
  });

  test("a sudden load takes it twice as far, and its root's moment is followed", () => {
    const { history } = solve(
      square({
        cells: 8,
        loads: [{ type: "pressure", on: ["part"], value: "sin(pi*x)*sin(pi*y)" }],
        element: "BFS",
        analysis: { type: "dynamics", duration: 0.3, step: 0.002 },
      }),
    );
    within(
      [Math.min(...history.probes.w), Math.max(...history.probes.m)],
      [-2 / (4 * Math.PI ** 4), (2 * 1.3) / (4 * Math.PI ** 2)],
      0.02,
    );
  });
});

describe("frequencies", () => {
  const SQUARES = [
    ["simply supported", [{ on: EDGES, edge: "hard" }], [19.739, 49.348, 49.348, 78.957, 98.696, 98.696]],
    ["clamped", [{ on: EDGES, edge: "clamped" }], [35.985, 73.394, 73.394, 108.217, 131.581, 132.205]],
    ["a cantilever", [{ on: ["left"], edge: "clamped" }], [3.471, 8.506, 21.284, 27.199, 30.954, 54.184]],
    ["free", [], [13.468, 19.596, 24.27, 34.801, 34.801, 61.093]],
  ];
  describe.each([
    ["MITC4", 40, 0.01],
    ["DKT", 40, 0.01],
    ["BFS", 10, 0.002],
  ])("%s", (element, cells, tolerance) => {
    test.for(SQUARES)("%s", ([held, supports, expected]) => {
      const rigid = supports.length === 0 ? 3 : 0;
      const found = omegas(square({ element, cells, supports, ...modes(6 + rigid) }));
      expect(found.slice(0, rigid)).toEqual(Array(rigid).fill(0));
      benchmark("free", found.slice(rigid), expected, tolerance, `${element} ${held}`);
    });
  });

  test("with a lumped mass", () =>
    within(omegas(square({ cells: 24, ...modes(3, "lumped") })), SQUARES[0][2].slice(0, 3), 0.01));

  test("NAFEMS FV15, the clamped rhombus", () => {
    const s = 10 * Math.SQRT1_2;
    const given = square({
      ...quadrangle(
        [
          [0, 0],
          [10, 0],
          [10 + s, s],
          [s, s],
        ],
        { element: "Mindlin9-selective", thickness: 0.05, grid: [16, 16] },
      ),
      edge: "clamped",
      materials: { m: { E: 200e9, nu: 0.3, density: 8000 } },
      probes: {},
      ...modes(6),
    });
    benchmark("FV15", solve(given).frequencies, [7.904, 12.823, 17.858, 18.932, 23.693, 27.632], 0.01);
  });

  test.for([
    ["LINTRI", 20, [26.196, 53.349, 53.349, 78.345, 95.544]],
    ["LINQUAD", 15, [26.544, 54.061, 54.061, 79.098, 96.922]],
    ["MKQ12", 10, [26.81, 54.783, 54.783, 81.507, 98.304]],
    ["QUAD8NOD", 10, [26.671, 54.397, 54.397, 80.283, 97.497]],
    ["QUAD9NOD", 10, [26.617, 54.258, 54.295, 80.026, 97.275]],
  ])("%s on the clamped plate of Mahran, ELsabbagh and Negm", ([element, cells, expected]) => {
    const given = square({
      element,
      cells,
      edge: "clamped",
      thickness: 0.003,
      materials: { m: { E: 71e9, nu: 0.3, density: 2700 } },
      ...modes(5),
      ...(element === "LINTRI" && alternating(1, cells, { element, thickness: 0.003 })),
    });
    within(solve(given).frequencies, expected, 0.0015);
  });
});

describe.each([
  ["MITC4", 40, 0.01],
  ["DKT", 40, 0.015],
  ["BFS", 10, 0.002],
])("%s buckles", (element, cells, tolerance) => {
  const squeezed = [{ type: "pressure", on: ["left", "right"], value: 1000 }];
  const sheared = [
    [-1, 0],
    [0, 1],
    [1, 0],
    [0, -1],
  ].map((value, k) => ({ type: "distributed", on: [EDGES[k]], value }));
  test.for([
    ["hard", "squeezed", squeezed, 4],
    ["sliding", "squeezed", squeezed, 10.0739],
    ["hard", "sheared", sheared, 9.3245],
    ["sliding", "sheared", sheared, 14.642],
  ])("on %s edges, %s", ([edge, how, loads, k]) => {
    benchmark(
      "shear",
      solve(square({ element, cells, edge, loads, analysis: { type: "buckling", count: 1 } })).bucklingFactors,
      k * Math.PI ** 2,
      tolerance,
      `${element} ${edge} ${how}`,
    );
  });
});

test.for([
  [{ loads: [{ type: "force", on: ["right"], value: [1, 0] }] }, /do not balance/],
  [{ loads: [{ type: "moment", on: ["A"], value: 1 }] }, /moment about z/],
  [{ loads: [{ type: "initial-stress", value: [1, 0, 0] }] }, /no initial stress/],
  [{ loads: [{ type: "moisture", value: 1 }] }, /needs "swelling"/],
  [{ supports: [{ on: ["left"], edge: "hard" }] }, /can turn about the line through .* along y/],
  [{ analysis: { type: "nonlinear" } }, /not available for a plate/],
  [{ element: "Q4" }, /Its counterpart is MITC4/],
  [{ probes: { s: { at: "A", field: "sxx", layer: 2 } } }, /no ply 2/],
  [rectangle(1, 1, { element: "MITC4" }), /needs a "thickness"/],
])("%j is refused", ([change, message]) => {
  expect(refusal(() => solve(square({ cells: 2, ...change }))).message).toMatch(message);
});
