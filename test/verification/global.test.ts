// Quadrilaterals in global coordinates. The torsion cases are those of Ahamad and Karim (2016).
import { describe, expect, test } from "vitest";
import { elementOptions, rivalsOf } from "../../src/app/compare/variant.ts";
import { EXAMPLES } from "../../src/content/examples.ts";
import { findElement } from "../../src/engine/lab/find.ts";
import { run } from "../../src/engine/runs/runs.ts";
import { polygonMoments, STRIDE } from "../../src/engine/runs/scalar/global/moments.ts";
import { parse, solve } from "../../src/index.ts";
import { CATALOGUE, GLOBAL_ELEMENT_NAMES, planeCounterpart } from "../../src/model/catalogue/catalogue.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { Engine } from "../../workers/engine.ts";
import { benchmarksOf } from "../support/benchmark.ts";
import { model, quadrangle, rectangle, refusal, relativeError, sector } from "../support/models.ts";

const benchmark = benchmarksOf("global");

const pairs = (...parts) => parts.flatMap((x, i) => (i % 2 ? [] : [[x, parts[i + 1]]]));
const between = (a, b, t = 0.5) => a.map((start, k) => start + t * (b[k] - start));
const turned = (degrees) => {
  const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return ([x, y]) => [c * x - s * y, s * x + c * y];
};

/** An explicit mesh of cells that are given by their corners. The nodes that `isHeld` picks are the set "held". */
function meshOf(element, quads, isHeld, move = (at) => at) {
  const { order } = CATALOGUE[element];
  const places = [];
  const nodeAt = (at) => places.findIndex(([x, y]) => Math.hypot(x - at[0], y - at[1]) < 1e-9) + 1 || places.push(at);
  const cells = quads.map((corners) => {
    const sides = corners.flatMap((from, k) =>
      Array.from({ length: order - 1 }, (_, m) => between(from, corners[(k + 1) % 4], (m + 1) / order)),
    );
    return [...corners, ...sides].map(nodeAt);
  });
  const numbered = (list) => Object.fromEntries(list.map((entry, i) => [i + 1, entry]));
  return {
    nodes: numbered(places.map(move)),
    elements: { part: { material: "m", element, cells: numbered(cells) } },
    sets: { held: { nodes: places.flatMap((at, i) => (isHeld(at) ? [i + 1] : [])) } },
  };
}

/** Cells that join the middles of a polygon's sides to a point within. */
const fan = (corners, centre) =>
  corners.map((corner, k) => [
    corner,
    between(corner, corners[(k + 1) % corners.length]),
    centre,
    between(corner, corners.at(k - 1)),
  ]);
const isOn = (corners, sides) => (at) =>
  sides.some((k) => {
    const [a, b] = [corners[k], corners[(k + 1) % corners.length]];
    return Math.abs((b[0] - a[0]) * (at[1] - a[1]) - (b[1] - a[1]) * (at[0] - a[0])) < 1e-9;
  });

const prandtl = (mesh) =>
  model({
    ...mesh,
    conditions: [
      { type: "dirichlet", on: ["held"], value: 0 },
      { type: "source", value: 2 },
    ],
    analysis: { type: "poisson", exact: 0 },
  });

/** The torsion constant 2 ∫ u dA is also ∫ |grad u|² dA, which is the square of the distance from u = 0. */
function twisted(mesh) {
  const solution = run(resolve(prandtl(mesh))).solutionAt(0);
  return { k: solution.scalar.trueErrors.energy ** 2, u: (at) => solution.valueAt(at, "phi") };
}

const codesOf = (given) => solve(given).findings.map(({ code }) => code);

test("the moments of a triangle are a! b! / (a + b + 2)!", () => {
  const factorial = (n) => (n > 1 ? n * factorial(n - 1) : 1);
  const I = polygonMoments([0, 0, 1, 0, 0, 1], 3, 9, new Float64Array(STRIDE ** 2));
  for (let a = 0; a <= 9; a++)
    for (let b = 0; a + b <= 9; b++)
      expect(I[a * STRIDE + b]).toBeCloseTo((factorial(a) * factorial(b)) / factorial(a + b + 2), 13);
});

const TRAPEZOID = pairs(0, 0, 1.2, 0, 1, 1, 0, 1);
const trapezoid = (element, move?) => meshOf(element, fan(TRAPEZOID, [0.55, 0.5]), isOn(TRAPEZOID, [0, 1, 2, 3]), move);

test("a trapezoid of four-node cells has the published torsion constant", () => {
  const { k, u } = twisted(trapezoid("Q4-global"));
  benchmark("trapezoid", k, 0.112106069137319, 4e-12);
  expect(u([0.55, 0.5])).toBeCloseTo(0.20411036, 8);
});

// The paper's nodes for these are not known. The values are from a separate program, on these nodes.
test.each([
  ["Q8-global", 0.1643539, 0.1465358],
  ["Q12-global", 0.1649731, 0.1481479],
])("the trapezoid in %s", (element, constant, centre) => {
  const { k, u } = twisted(trapezoid(element));
  benchmark("cubic", k, constant, 5e-8 / constant, element);
  expect(u([0.55, 0.5])).toBeCloseTo(centre, 7);
});

describe("an eighth of a square", () => {
  const corners = pairs(0, 0, 0.5, 0, 0.5, 0.5);
  const octant = (element) => twisted(meshOf(element, fan(corners, [1 / 3, 1 / 6]), isOn(corners, [1])));
  test.each([
    ["Q4-global", 0.1303802725, [0.1576829, 0.1187293, 0.0900712, 0.0747528]],
    ["Q8-global", 0.14043709218, [0.1471286, 0.1141564, 0.0904859, 0.0797191]],
  ])("has the published values in %s", (element, constant, values) => {
    const { k, u } = octant(element);
    benchmark("square", 8 * k, constant, 5e-10 / constant, element);
    expect(pairs(0, 0, 0.25, 0, 0.25, 0.25, 1 / 3, 1 / 6).map(u)).toEqual(values.map((v) => expect.closeTo(v, 6)));
  });
  test("in Q12-global", () => expect(8 * octant("Q12-global").k).toBeCloseTo(0.1405684, 7));
});

const KITE = pairs(0, 0, 0.5, 0, 0.5, Math.sqrt(3) / 6, 0.25, Math.sqrt(3) / 4);
const kite = (element, degrees = 0) => meshOf(element, [KITE], isOn(KITE, [0, 3]), turned(degrees));

describe("a third of an equilateral triangle", () => {
  test.each([
    ["Q4-global", 0.0234375, 0.0025372],
    ["Q8-global", 0.0558717, 0.0222068],
    ["Q12-global", 0.0566576, 0.0217697],
  ])("in one %s", (element, centre, constant) => {
    const { k, u } = twisted(kite(element));
    expect([u(KITE[2]), 3 * k]).toEqual([expect.closeTo(centre, 7), expect.closeTo(constant, 7)]);
  });
  test.each([
    [15, 0.0277778],
    [45, 0.0104167],
  ])("gives another answer when turned by %d°", (degrees, centre) => {
    expect(twisted(kite("Q4-global", degrees)).u(turned(degrees)(KITE[2]))).toBeCloseTo(centre, 7);
  });
});

describe("singular cells", () => {
  const one = (element, corners) => prandtl(meshOf(element, [corners], isOn(corners, [0])));
  const DIAMOND = pairs(1, 0, 0, 1, -1, 0, 0, -1);
  test.each([
    ["a diamond", one("Q4-global", DIAMOND), /One diagonal runs along x/],
    ["the kite at 60°", prandtl(kite("Q4-global", 60)), /One diagonal runs along x/],
    ["corners on xy = 1", one("Q4-global", pairs(2, 0.5, 0.5, 2, -2, -0.5, -0.5, -2)), /on one curve/],
    // Its G has rank 7, in rational arithmetic.
    ["a trapezoid of 8 nodes", one("Q8-global", pairs(0, 0, 1, -1, 2, -1, 0, 1)), /zero at every node/],
    ["a diamond of 12 nodes", one("Q12-global", DIAMOND), /zero at every node/],
    ["a diamond but for a hair", one("Q4-global", pairs(1, 1e-8, 0, 1, -1, 0, 0, -1)), /One diagonal/],
  ])("%s is named, shown and cured", (_, given, cause) => {
    const { findings, picture } = new Engine().solve({ model: given, field: "phi", averaged: true, preview: false });
    const [{ code, severity, message, outline, cured }] = findings;
    expect([code, severity]).toEqual(["singular-element", "error"]);
    expect(message).toMatch(/^Element 1 of "part", at /);
    expect(message).toMatch(cause);
    expect(outline).toEqual(Object.values(given.nodes).slice(0, 4));
    expect(picture).toBeDefined();
    expect(codesOf(cured)).toEqual([]);
  });
  test("the diamond of 8 nodes is regular", () =>
    expect(codesOf(one("Q8-global", DIAMOND))).toEqual(["nonconforming"]));
  test("one that is nearly singular is solved, with a warning", () => {
    const [finding] = solve(prandtl(kite("Q4-global", 59.8))).findings;
    expect(finding).toMatchObject({ code: "singular-element", severity: "warning", cure: "Use Q4" });
  });
});

const SQUARE = pairs(0, 0, 2, 0, 2, 2, 0, 2);
function patchError(element) {
  const given = model({
    ...meshOf(element, fan(SQUARE, [1.3, 0.8]), isOn(SQUARE, [0, 1, 2, 3])),
    conditions: [{ type: "dirichlet", on: ["held"], value: "x + 2*y" }],
    analysis: { type: "poisson" },
  });
  const { values, coordinates } = solve(given, { nodes: true });
  return Math.max(...Object.entries(coordinates).map(([node, [x, y]]) => Math.abs(values[node] - x - 2 * y)));
}

/** By rational arithmetic in SymPy, in uncentred coordinates, integrating over two triangles for each cell. */
const PATCH_ERRORS = { "Q4-global": 0.0183422935602, "Q8-global": 0, "Q12-global": 0.00605277111792 };

const SKEW = pairs(1, 0, 3, 0.3, 2.6, 1.5, 1.2, 1.1);
const CONDUCTOR = { m: { E: 1, nu: 0, conductivity: 3, density: 2, specificHeat: 5 } };

describe.each(GLOBAL_ELEMENT_NAMES)("%s", (element) => {
  const [{ fails, order }, mapped] = [CATALOGUE[element], planeCounterpart(element)];

  test("fails the patch test if the catalogue says so", () => {
    expect(patchError(element)).toBeCloseTo(PATCH_ERRORS[element], 11);
    expect(patchError(element) > 1e-9).toBe(fails.includes("patch"));
    expect(patchError(mapped)).toBeLessThan(1e-12);
    const [{ code, message }] = solve(prandtl(trapezoid(element))).findings;
    expect([code, message.includes("fails the patch test")]).toEqual(["nonconforming", fails.includes("patch")]);
  });

  test("depends on the axes, as the catalogue says, but not on the origin or the scale", () => {
    const k = (name, move?) => twisted(trapezoid(name, move)).k;
    expect(fails).toContain("rotation");
    expect(relativeError(k(element, turned(20)), k(element))).toBeGreaterThan(1e-4);
    expect(relativeError(k(mapped, turned(20)), k(mapped))).toBeLessThan(1e-12);
    expect(k(element, ([x, y]) => [x + 1e4, y - 1e4])).toBeCloseTo(k(element), 9);
    expect(1e16 * k(element, ([x, y]) => [x / 1e4, y / 1e4])).toBeCloseTo(k(element), 11);
  });

  const heated = (drawing, physics, type) =>
    model({
      ...drawing,
      physics,
      materials: CONDUCTOR,
      conditions: [
        { type: "temperature", on: ["left"], value: "10 * y" },
        { type: "convection", on: ["right"], value: 4, h: 2 },
        { type: "heat-flux", on: ["top"], value: 7 },
        { type: "heat-source", value: "x" },
      ],
      analysis: { type, ...(type === "transient-heat" && { duration: 1, steps: 3 }) },
      probes: { T: { at: [2.1, 0.4], field: "T" }, q: { at: [2.1, 0.4], field: "q" } },
    });

  test.each([
    ["plane-stress", "heat"],
    ["axisymmetric", "transient-heat"],
  ])("is the isoparametric element on rectangles, in %s %s", (physics, type) => {
    const given = heated(rectangle(2, 1, { element, grid: [3, 2], thickness: 0.3 }, [1, 0]), physics, type);
    const [own, other] = [solve(given), solve(given, { element: mapped })];
    expect(own.probes).toEqual({ T: expect.closeTo(other.probes.T, 9), q: expect.closeTo(other.probes.q, 9) });
    expect(own.findings).toEqual(other.findings);
  });

  test("balances its heat on slanted cells, and its history ends at its probe", () => {
    const drawing = quadrangle(SKEW, { element, grid: [3, 2] });
    const { flows } = solve(heated(drawing, "axisymmetric", "heat"));
    expect(flows.reduce((sum, flow) => sum + flow)).toBeCloseTo(0, 9);
    const { history, probes } = solve(heated(drawing, "plane-stress", "transient-heat"));
    expect(history.probes.T.at(-1)).toBeCloseTo(probes.T, 12);
  });

  test.each(["plane-stress", "axisymmetric"])("has closed forms that Gauss's rule agrees with, in %s", (physics) => {
    const value = (slope) =>
      solve(
        model({
          ...quadrangle(SKEW, { element, grid: [2, 2] }),
          physics,
          conditions: [
            { type: "reaction", value: `5 + ${slope} * x` },
            { type: "source", value: "x * y" },
          ],
          analysis: { type: "poisson" },
          probes: { u: { at: "C", field: "phi" } },
        }),
      ).probes.u;
    expect(value(1e-12)).toBeCloseTo(value(0), 10);
  });

  test("is read by its own polynomials", () => {
    const given = model({
      ...meshOf(element, [SKEW], () => true),
      conditions: [{ type: "dirichlet", on: ["held"], value: `x^${order} * y` }],
      analysis: { type: "poisson" },
      probes: { u: { at: [2, 0.7], field: "phi" }, slope: { at: SKEW[1], field: "grady" } },
    });
    expect(solve(given).probes).toEqual({
      u: expect.closeTo(2 ** order * 0.7, 10),
      slope: expect.closeTo(3 ** order, 10),
    });
  });

  test("gives a square's torsion constant by warping", () => {
    const given = model({ ...rectangle(1, 1, { element, grid: [12, 12] }), analysis: { type: "torsion" } });
    expect(relativeError(solve(given).torsionConstant, 0.140577)).toBeLessThan(order === 1 ? 1e-2 : 1e-4);
  });

  test.each(["static", "modes", "thermal-stress"])("is refused in %s, with a cure, and is not offered", (type) => {
    const given = model({ ...rectangle(2, 1, { element }), analysis: { type } });
    expect(refusal(() => solve(given))).toMatchObject({ cure: `Use ${mapped}`, on: ["part"] });
    const [{ message, cured }] = new Engine().solve({
      model: given,
      field: "u",
      averaged: true,
      preview: false,
    }).findings;
    expect(message).toContain("solves only heat, Poisson's equation and torsion");
    expect(cured.regions.part.element).toBe(mapped);
    expect(elementOptions(cured).map(([name]) => name)).not.toContain(element);
  });

  test("is offered for a field in the plane, but never picked", () => {
    const given = prandtl(trapezoid(element));
    expect(elementOptions(given).map(([name]) => name)).toContain(element);
    expect(rivalsOf(given)[0]).toBe(mapped);
    expect(rivalsOf(prandtl(trapezoid(mapped)))).not.toContain(element);
    expect(findElement(given, [0.2, 0.2]).origin).toContain(`The lab has no ${element}`);
  });
});

test.each(["Q8-global", "Q12-global"])("%s solves an arc's chords, and says so", (element) => {
  const given = model({
    ...sector(1, 2, 90, { element, grid: [2, 4] }),
    conditions: [
      { type: "dirichlet", on: ["left"], value: 0 },
      { type: "source", value: 1 },
    ],
    analysis: { type: "poisson" },
  });
  const { findings, flows } = solve(given);
  expect(flows[1]).toBeCloseTo((4 * (4 - 1) * Math.sin(Math.PI / 8)) / 2, 10);
  expect(findings.map(({ code }) => code)).toContain("straightened");
});

test("the example's exact answers are those that a cubic element finds", () => {
  const given = parse(EXAMPLES.get("exact-torsion").model);
  const { probes, trueErrors } = solve(given, { element: "Q16" });
  expect(probes).toEqual({ centre: expect.closeTo(1 / 18, 10), shear: expect.closeTo(Math.sqrt(3) / 4, 8) });
  expect(trueErrors.l2).toBeLessThan(1e-10);
  expect(trueErrors.energyNorm ** 2).toBeCloseTo(Math.sqrt(3) / 80, 9);
  expect(refusal(() => solve(given, { element: "Q4-global", set: { turn: 0 } })).code).toBe("singular-element");
});
