import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../src/content/examples.ts";
import { deckOf } from "../../src/exchange/deck.ts";
import { parse, solve } from "../../src/index.ts";
import { CATALOGUE, SOLID_ELEMENT_NAMES } from "../../src/model/catalogue/catalogue.ts";
import { LINE_ELEMENT_NAMES } from "../../src/model/catalogue/lines.ts";
import { convertUnits } from "../../src/model/edits/convert-units.ts";
import { benchmarksOf } from "../support/benchmark.ts";
import { REGION_ELEMENTS } from "../support/cells.ts";
import { line, model, quadrangle, rectangle, refusal, relativeError, sector } from "../support/models.ts";

const benchmark = benchmarksOf("eigen");

const materials = { m: { E: 1000, nu: 0, density: 2 } };
const clamp = { on: ["A"], ux: 0, uy: 0, rz: 0 };
const modes = (count, mass?) => ({ analysis: { type: "modes", count, mass } });
const omegas = (given) => solve(given).frequencies.map((frequency) => 2 * Math.PI * frequency);
const near = (found, expected, tolerance) => {
  expect(found).toHaveLength(expected.length);
  for (const [k, value] of expected.entries())
    expect(value === 0 ? found[k] : relativeError(found[k], value), `${found[k]} for ${value}`).toBeLessThan(tolerance);
};

/** Of length 1, with EI = ρA = 1. */
const strut = (member, rest) =>
  model({
    points: { A: [0, 0], B: [1, 0] },
    curves: { span: line("A", "B") },
    members: { strut: { curves: ["span"], material: "m", element: "beam", area: 1e4, I: 1, divisions: 60, ...member } },
    materials: { m: { E: 1, nu: 0, density: 1e-4 } },
    supports: [clamp],
    ...rest,
  });

describe("natural modes", () => {
  test("NAFEMS FV32, on its own mesh of Q8", () => {
    const given = model({
      ...quadrangle(
        [
          [0, -2.5],
          [10, -0.5],
          [10, 0.5],
          [0, 2.5],
        ],
        { element: "Q8", grid: [16, 8], thickness: 0.05 },
      ),
      units: "m-N",
      materials: { m: { E: 200e9, nu: 0.3, density: 8000 } },
      supports: [{ on: ["left"], ux: 0, uy: 0 }],
      ...modes(6),
    });
    for (const each of [given, convertUnits(given, "in-lbf")])
      benchmark("FV32", solve(each).frequencies, [44.623, 130.03, 162.7, 246.05, 379.9, 391.44], 5e-5, each.units);
    expect(solve(given)).toMatchObject({ mass: expect.closeTo(12_000, 6), findings: [] });
  });

  test("a cantilever has Rayleigh's frequencies, and one element the textbook's", () => {
    benchmark("cantilever", omegas(strut({}, modes(4))), [3.51602, 22.0345, 61.6972, 120.902], 1e-5);
    near(omegas(strut({ divisions: 1 }, modes(2))), [3.5327, 34.807], 2e-5);
  });

  test("its modes move 61.3, 18.8 and 6.5 % of its mass", () => {
    // 4σ² / (βL)², with σ = (cosh βL + cos βL) / (sinh βL + sin βL).
    const shares = [1.875104, 4.694091, 7.854757].map(
      (b) => ((2 * (Math.cosh(b) + Math.cos(b))) / (Math.sinh(b) + Math.sin(b)) / b) ** 2,
    );
    near(
      solve(strut({}, modes(3))).effectiveMasses.map(([, y]) => y),
      shares,
      1e-5,
    );
  });

  test.each(["consistent", "lumped"])("a free beam has three modes at zero, with %s mass", (mass) => {
    near(
      omegas(strut({}, { supports: [], ...modes(5, mass) })),
      [0, 0, 0, 4.730041 ** 2, 7.853205 ** 2],
      mass === "lumped" ? 3e-3 : 1e-6,
    );
  });

  test.each([
    ["consistent", (c) => (6 * (1 - c)) / (2 + c)],
    ["lumped", (c) => 2 * (1 - c)],
  ])("five bars with %s mass have the chain's frequencies, and no more", (mass, of) => {
    const given = strut(
      { element: "truss", divisions: 5 },
      {
        supports: [
          { on: ["A"], ux: 0 },
          { on: ["strut"], uy: 0 },
        ],
        ...modes(9, mass),
      },
    );
    near(
      omegas(given),
      [1, 3, 5, 7, 9].map((k) => 500 * Math.sqrt(of(Math.cos((k * Math.PI) / 10)))),
      1e-9,
    );
  });

  test.each(LINE_ELEMENT_NAMES.filter((name) => /beam|selective/.test(name)))(
    "%s, hinged at both ends, has π²",
    (element) => {
      const given = strut(
        { element, area: 1e6, hinges: ["A", "B"] },
        { materials: { m: { E: 1, nu: 0, density: 1e-6 } }, supports: [{ on: ["A", "B"], ux: 0, uy: 0 }], ...modes(1) },
      );
      near(omegas(given), [Math.PI ** 2], 1e-3);
    },
  );

  test("in space a round shaft bends alike both ways, and twists", () => {
    const supports = [{ ...clamp, uz: 0, rx: 0, ry: 0 }];
    const given = strut(
      { Iy: 1, J: 0.04 },
      { physics: "solid", points: { A: [0, 0, 0], B: [2 / 3, 1 / 3, 2 / 3] }, supports, ...modes(5) },
    );
    // (π / 2L) √(GJ / ρ Ip)
    near(omegas(given), [3.51602, 3.51602, 5 * Math.PI, 22.0345, 22.0345], 5e-5);
  });

  const rod = (element, mass, rest = {}) =>
    model({
      ...rectangle(4, 0.25, { element, grid: [24, 2] }),
      materials,
      supports: [
        { on: ["left"], ux: 0 },
        { on: ["part"], uy: 0, uz: 0 },
      ],
      ...modes(1, mass),
      ...rest,
    });
  const sound = [...REGION_ELEMENTS, ...SOLID_ELEMENT_NAMES].filter(
    (name) => !CATALOGUE[name].spurious || name === "Wedge6",
  );
  test.each(sound)("a rod of %s has its quarter wave, with either mass", (element) => {
    const solid = SOLID_ELEMENT_NAMES.includes(element) && {
      physics: "solid",
      solid: { type: "extrude", depth: 0.125, layers: 1 },
    };
    for (const mass of ["consistent", "lumped"]) {
      const { frequencies, mass: whole } = solve(rod(element, mass, solid || { physics: "plane-strain" }));
      near(frequencies, [Math.sqrt(500) / 16], 2e-3);
      expect(whole).toBeCloseTo(solid ? 0.25 : 2, 9);
    }
  });

  test("a thin ring breathes at √(E/ρ) / R", () => {
    const given = model({
      ...rectangle(0.1, 0.1, { element: "Q8", grid: [1, 1] }, [9.95, 0]),
      physics: "axisymmetric",
      materials,
      supports: [{ on: ["part"], uy: 0 }],
      ...modes(1),
    });
    near(omegas(given), [Math.sqrt(500) / 10], 1e-4);
  });

  test("a free cube has six modes at zero, and finds each of its repeated ones", () => {
    const given = model({
      ...rectangle(1, 1, { element: "Hex20", grid: [3, 3] }),
      physics: "solid",
      solid: { type: "extrude", depth: 1, layers: 3 },
      materials: { m: { E: 2.6, nu: 0.3, density: 1 } },
      ...modes(14),
    });
    const found = omegas(given);
    // Its symmetry gives a pair, and then two triples. Lamé's modes, at √2 π √(G/ρ) / a, are exact.
    near(
      found,
      [0, 0, 0, 0, 0, 0, found[6], found[6], found[8], found[8], found[8], found[11], found[11], found[11]],
      1e-8,
    );
    expect(
      omegas({ ...given, ...modes(24) }).filter((omega) => relativeError(omega, Math.SQRT2 * Math.PI) < 5e-3).length,
    ).toBeGreaterThanOrEqual(2);
    expect(
      solve(given)
        .findings.map(({ message }) => message)
        .join(),
    ).not.toMatch(/count/);
  });

  test("hourglass modes are named, and rigid ones are not", () => {
    const block = (element) => solve(model({ ...rectangle(2, 1, { element, grid: [8, 4] }), materials, ...modes(5) }));
    expect(block("Q4-reduced").frequencies).toEqual([0, 0, 0, 0, 0]);
    expect(block("Q4-reduced").findings).toMatchObject([{ code: "hourglass" }]);
    expect(block("Q8-reduced").findings).toEqual([]);
  });

  test("a locked mesh is warned of", () => {
    const given = model({
      ...rectangle(20, 1, { element: "Q4", grid: [5, 1] }),
      materials,
      supports: [{ on: ["left"], ux: 0, uy: 0 }],
      ...modes(1),
    });
    expect(solve(given).findings).toMatchObject([{ code: "not-converged", message: expect.stringContaining("lock") }]);
  });

  test("bad settings are refused by name", () => {
    expect(refusal(() => solve(strut({}, modes(2.5)))).message).toMatch(/Natural modes, count: .* whole number/);
    expect(refusal(() => solve(strut({}, { materials: { m: { E: 1, nu: 0 } }, ...modes(1) }))).message).toMatch(
      /"m".*density/,
    );
    expect(refusal(() => solve(strut({}, modes(2)), { frame: 3 })).message).toMatch(/no frame 3/);
  });
});

describe("buckling", () => {
  const buckling = { analysis: { type: "buckling", count: 1 } };
  const pushed = { loads: [{ type: "force", on: ["B"], value: [-1, 0] }], ...buckling };
  const pin = { on: ["A"], ux: 0, uy: 0 };
  test.each([
    ["fixed-free", [clamp], Math.PI ** 2 / 4, 2.48596],
    ["pinned", [pin, { on: ["B"], uy: 0 }], Math.PI ** 2, 12],
    ["fixed-pinned", [clamp, { on: ["B"], uy: 0 }], 20.19073, 30],
    ["fixed", [clamp, { on: ["B"], uy: 0, rz: 0 }], 4 * Math.PI ** 2, undefined],
  ])("a %s column has Euler's load", (held, supports, exact, ofOne) => {
    benchmark("Euler", solve(strut({}, { supports, ...pushed })).bucklingFactors, exact, 1e-6, held);
    if (ofOne) near(solve(strut({ divisions: 1 }, { supports, ...pushed })).bucklingFactors, [ofOne], 1e-5);
  });

  test("a column buckles under its own weight at 7.837 EI / L³", () => {
    near(
      solve(strut({}, { loads: [{ type: "distributed", on: ["span"], value: [-1, 0] }], ...buckling })).bucklingFactors,
      [7.8373],
      1e-4,
    );
  });

  test("shear lowers the load as Engesser found", () => {
    const euler = Math.PI ** 2 / 4;
    near(
      solve(strut({ element: "timoshenko3-selective", shearArea: 20 }, pushed)).bucklingFactors,
      [euler / (1 + euler / 10)],
      1e-6,
    );
  });

  test("a bar on a spring tips at kL, and its own buckling is said to be left out", () => {
    const { bucklingFactors, findings } = solve(
      strut({ element: "truss", divisions: 1 }, { supports: [pin], springs: [{ from: "B", ky: 7 }], ...pushed }),
    );
    near(bucklingFactors, [7], 1e-9);
    expect(findings).toMatchObject([{ code: "not-modelled" }]);
  });

  test.each(["Q8", "T6", "QM6", "Hex20"])("a slender strip of %s has Euler's load", (element) => {
    const solid = element === "Hex20" && { physics: "solid", solid: { type: "extrude", depth: 1, layers: 1 } };
    const given = model({
      ...rectangle(100, 1, { element, grid: [50, 2] }),
      materials,
      supports: [{ on: ["left"], ux: 0, uy: 0, uz: 0 }],
      loads: [{ type: "force", on: ["right"], value: [-1, 0] }],
      analysis: { type: "buckling", count: solid ? 2 : 1 },
      ...solid,
    });
    const euler = Array(solid ? 2 : 1).fill((Math.PI ** 2 * 1000) / 12 / 4e4);
    benchmark("strip", solve(given).bucklingFactors, euler, 1e-3, element);
  });

  test("a clamped disc buckles at 14.68 D / a²", () => {
    const given = model({
      ...rectangle(100, 1, { element: "Q8", grid: [40, 1] }),
      physics: "axisymmetric",
      materials,
      supports: [{ on: ["right"], ux: -0.1, uy: 0 }],
      ...buckling,
    });
    // The rim's motion gives N = E t / 1000. The factor is the square of the first root of J1.
    benchmark("disc", solve(given).bucklingFactors, [(3.831706 ** 2 * 1000) / 12 / 1e4], 1e-3);
  });

  test("a thin ring under a load that keeps its direction buckles at 4 EI / R³", () => {
    const given = model({
      ...sector(99.9, 100.1, 90, { element: "Q9", grid: [1, 200] }),
      materials,
      supports: [{ on: ["bottom", "top"], symmetry: true }],
      loads: [{ type: "pressure", on: ["right"], value: 100 / 100.1 }],
      ...buckling,
    });
    near(solve(given).bucklingFactors, [(4000 * 0.2 ** 3) / 12 / 1e6], 2e-3);
  });

  test("what is only pulled does not buckle, and what yields first says so", () => {
    expect(
      refusal(() => solve(strut({}, { ...pushed, loads: [{ type: "force", on: ["B"], value: [1, 0] }] }))).code,
    ).toBe("no-load");
    const { findings } = solve(strut({}, { ...pushed, materials: { m: { E: 1, nu: 0, yield: 1e-4 } } }));
    expect(findings).toMatchObject([{ code: "yield", evidence: expect.closeTo(1, 6) }]);
  });

  test("the example's frame sways at the root of x tan x = 6 (Ig / L) / (Ic / h)", () => {
    const [factor] = solve(parse(EXAMPLES.get("sway-frame").model)).bucklingFactors;
    // x tan x = 10 at x = 1.42887. The columns' shortening takes off a little.
    near([factor * 200], [(1.42887 ** 2 * 210e6 * 3.7e-5) / 25], 2e-3);
  });
});

test.for([
  ["modes", "frequencies"],
  ["buckling", "bucklingFactors"],
])("a deck for %s keeps its supports", ([type, key]) => {
  const given = model({
    ...rectangle(8, 1, { element: "Q8", grid: [4, 1] }),
    materials,
    supports: [{ on: ["left"], ux: 0, uy: 0 }],
    loads: [{ type: "pressure", on: ["right"], value: 1 }],
    analysis: { type, count: 2 },
  });
  near(solve(parse(deckOf(given).text))[key], solve(given)[key], 1e-7);
});
