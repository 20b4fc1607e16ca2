import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { examine } from "../../../src/engine/lab/examine.ts";
import { findElement } from "../../../src/engine/lab/find.ts";
import { parse } from "../../../src/index.ts";
import { CATALOGUE, PLANE_ELEMENT_NAMES, quadratureChoices } from "../../../src/model/catalogue/catalogue.ts";
import { LINE_ELEMENT_NAMES } from "../../../src/model/catalogue/lines.ts";

const close = (values: number[], digits = 6) => values.map((value) => expect.closeTo(value, digits));
const modes = (setting) => examine(setting).mechanics.modes;
const ofKind = (setting, kind) => modes(setting).filter((mode) => mode.kind === kind);
const example = (name) =>
  parse(readFileSync(new URL(`../../../src/content/examples/${name}.json`, import.meta.url), "utf8"));

// A square in plane strain, with E = 1 and ν = 0.3.
const [lambda, G] = [0.3 / (1.3 * 0.4), 1 / 2.6];
test.each([
  ["Q4", (lambda + 3 * G) / 3, "bending"],
  ["Q4-center-shear", (lambda + 2 * G) / 3, "bending"],
  ["Q6", 1 / (3 * 0.91), "bending"],
  ["Q4-reduced", 0, "spurious"],
  ["Q4-stabilized", 0.1 / 3, "spurious"],
])("the eigenvalues of a square %s are the closed forms", (element, bending, kind) => {
  const found = modes({ element, physics: "plane-strain" });
  expect(found.map((mode) => mode.eigenvalue)).toEqual(
    close([0, 0, 0, bending, bending, 2 * G, 2 * G, 2 * (lambda + G)]),
  );
  expect(found.map((mode) => mode.kind).join(" ")).toBe(`rigid rigid rigid ${kind} ${kind} constant constant constant`);
});

test.each(PLANE_ELEMENT_NAMES)("%s has the rigid and spurious modes that the catalogue says", (element) => {
  const { spurious = 0, ringSpurious = 0, refuses } = CATALOGUE[element];
  const free = (physics) => modes({ element, physics }).flatMap((mode) => (mode.eigenvalue === 0 ? mode.kind : []));
  const kinds = (rigid, others) => [...Array(rigid).fill("rigid"), ...Array(others).fill("spurious")];
  expect(free("plane-strain")).toEqual(kinds(3, spurious));
  if (!refuses?.axisymmetric) expect(free("axisymmetric")).toEqual(kinds(1, ringSpurious));
  const { mechanics, fault } = examine({ element, points: String(quadratureChoices(element)[0]) });
  expect(fault).toBeUndefined();
  expect(mechanics.modes.flatMap((mode) => mode.fields.flat()).every(Number.isFinite)).toBe(true);
});

test.each(LINE_ELEMENT_NAMES)("%s has only rigid motions for free", (element) => {
  const free = modes({ element, nodes: "0 0 3 4" }).filter((mode) => mode.eigenvalue === 0);
  expect(free.map((mode) => mode.kind)).toEqual(Array(element.startsWith("truss") ? 1 : 3).fill("rigid"));
});

test("an hourglass mode strains the element, but not its Gauss point", () => {
  const [mode] = ofKind({ points: "1" }, "spurious");
  expect(mode.vector).toEqual(close([1, 0, -1, 0, 1, 0, -1, 0]));
  expect(mode.strains).toEqual([[0], [0], [0]]);
  // u = xy, so εxx = y and γxy = x. The first facet's centre is at -17/18.
  expect(mode.fields.map((field) => field[0])).toEqual(close([-17 / 18, 0, -17 / 18]));
});

test("a bent Q4 puts G a² / (G a² + E' b²) of its energy into shear, however it lies, and QM6 none", () => {
  for (const nodes of ["0 0 4 0 4 1 0 1", "0 0 3.2 2.4 2.6 3.2 -0.6 0.8"]) {
    expect(ofKind({ nodes }, "bending")[0].falseShear).toBeCloseTo((16 * G) / (16 * G + 1 / 0.91), 9);
    expect(ofKind({ nodes, element: "QM6" }, "bending")[0].falseShear).toBeCloseTo(0, 9);
  }
});

test("a three-node bar has the eigenvalues 0, 2 and 8, loses one to one Gauss point, and condenses to EA / L", () => {
  expect(modes({ element: "truss3" }).map((mode) => mode.eigenvalue)).toEqual(close([0, 2, 8]));
  expect(modes({ element: "truss3", points: "1" }).map((mode) => mode.kind)).toEqual(["rigid", "spurious", "constant"]);
  expect(examine({ element: "truss3" }).mechanics.condensation.after.values.flat()).toEqual(close([1, -1, -1, 1]));
});

test("consistent loads are the textbook's", () => {
  const load = (element, key) => examine({ element }).mechanics.loads.find((each) => each.key === key).table.values;
  const down = (element, key) => load(element, key).map(([, fy]) => -fy);
  expect(down("Q8", "body")).toEqual(close([-1, -1, -1, -1, 4, 4, 4, 4].map((share) => (4 * share) / 12)));
  expect(down("Q8", "pressure")).toEqual(close([0, 0, 1, 1, 0, 0, 4, 0].map((share) => (2 * share) / 6)));
  expect(down("Q4", "ramp")).toEqual(close([0, 0, 1 / 3, 2 / 3]));
  expect(load("beam", "body").flat()).toEqual(close([0, -1 / 2, -1 / 12, 0, -1 / 2, 1 / 12]));
});

test("det J of a trapezoid is 2 - ξ / 2, and a folded element keeps its mapping but has no stiffness", () => {
  const { geometry, mechanics } = examine({ nodes: "0 0 2 0 2 3 0 5", points: "1" });
  expect(geometry.detJRange).toEqual(close([1.5, 2.5]));
  expect(mechanics.atPoints[0][1].values.flat()).toEqual(close([1, -0.5, 0, 2]));
  const folded = examine({ nodes: "0 0 2 0 0.2 0.2 0 2" });
  expect(folded.geometry.detJRange[0]).toBeCloseTo(-0.8, 9);
  expect(folded.fault).toMatch(/folded/);
});

test("bad settings fall back to their defaults", () => {
  const bad = {
    element: "constructor",
    points: "5",
    nu: "0.7",
    physics: "x",
    nodes: "0 0 1 NaN 1 1 0 1",
    control: "-1",
  };
  expect(examine(bad)).toEqual(examine({}));
});

test("an element of a model comes with its nodes and its material", () => {
  const model = example("cook-membrane");
  const { geometry, choices } = examine({}, findElement(model, [2, 5]));
  expect(geometry.nodes.toSorted((a, b) => a[0] + a[1] - b[0] - b[1]).flat()).toEqual(
    close([0, 0, 0, 11, 12, 11, 12, 20.25]),
  );
  expect(choices.nu).toBeCloseTo(1 / 3, 12);
  expect(findElement(model, [500, 0])).toBeUndefined();
  expect(findElement(example("truss-bridge"), [0.1, 0])).toHaveProperty("member");
});

test("shear is not called parasitic in a parallelogram, where pure bending has some", () => {
  expect(ofKind({ element: "QM6", nodes: "0 0 2 0 3 2 1 2" }, "bending")[0].falseShear).toBeUndefined();
});

test.each(["Q4", "QM6", "Q8", "Q4-bbar"])(
  "a slender, distant, nearly incompressible %s has only rigid motions for free",
  (element) => {
    const setting = { element, nodes: "5000 0 5100 0.2 5099 1.2 5000 1", nu: "0.4999", physics: "plane-strain" };
    expect(modes(setting).flatMap((mode) => (mode.eigenvalue === 0 ? mode.kind : []))).toEqual([
      "rigid",
      "rigid",
      "rigid",
    ]);
  },
);
