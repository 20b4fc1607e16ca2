import { expect, test } from "vitest";
import { frameOf } from "../../../src/app/lab/drawing.ts";
import { isFacing } from "../../../src/app/widgets/turn.ts";
import { examine } from "../../../src/engine/lab/examine.ts";
import { findElement } from "../../../src/engine/lab/find.ts";
import { CATALOGUE, SOLID_ELEMENT_NAMES } from "../../../src/model/catalogue/catalogue.ts";
import { line, model, rectangle } from "../../support/models.ts";

const close = (values: number[]) => values.map((value) => expect.closeTo(value, 6));
const modes = (setting) => examine(setting).mechanics.modes;
const ofKind = (setting, kind) => modes(setting).filter((mode) => mode.kind === kind);
const [lambda, G] = [0.3 / (1.3 * 0.4), 1 / 2.6];

test("the modes of a cube are classed, and have the energies of their polynomials", () => {
  const found = modes({ element: "Hex8" });
  const values = (kind) => found.filter((mode) => mode.kind === kind).map((mode) => mode.eigenvalue);
  expect(values("rigid")).toEqual(Array(6).fill(0));
  expect(values("constant")).toEqual(close([...Array(5).fill(2 * G), 3 * lambda + 2 * G]));
  // u = xy, with w = -yz or yz.
  expect(values("bending")).toEqual(close([G, G + (2 * lambda) / 3].flatMap((value) => [value, value, value])));
  // u = yz, with v = -zx, or with v = zx and w = xy.
  expect(values("twisting")).toEqual(close([G / 3, G / 3, (4 * G) / 3]));
  expect(values("higher")).toEqual(close(Array(3).fill((lambda + 4 * G) / 9)));
});

test("a bent cube puts a third of its energy into shear, however it lies, and none with incompatible modes", () => {
  const turned = "0 0 0 2 2 -1 1 4 1 -1 2 2 2 -1 2 4 1 1 3 3 3 1 1 4";
  for (const nodes of [undefined, turned]) {
    expect(ofKind({ element: "Hex8", nodes }, "bending")[0].falseShear).toBeCloseTo(1 / 3, 9);
    expect(ofKind({ element: "Hex8", nodes }, "twisting").map(({ purity }) => purity)).toEqual(close([1, 1, 1]));
    expect(ofKind({ element: "Hex8-incompatible", nodes }, "bending")[0].falseShear).toBeCloseTo(0, 9);
  }
});

test.each(SOLID_ELEMENT_NAMES)("%s has the rigid and spurious modes that the catalogue says", (element) => {
  const free = modes({ element }).flatMap((mode) => (mode.eigenvalue === 0 ? mode.kind : []));
  expect(free).toEqual([...Array(6).fill("rigid"), ...Array(CATALOGUE[element].spurious ?? 0).fill("spurious")]);
});

test("one point frees a brick's twelve hourglass modes, and control holds them", () => {
  const free = ofKind({ element: "Hex8", points: "1" }, "spurious");
  expect(free).toHaveLength(12);
  expect(free.flatMap((mode) => mode.strains.flat())).toEqual(Array(72).fill(0));
  // u = xy, so εxx = y and γxy = x. The first facet's centre is at x = y = -7/8.
  expect(free[0].fields.map((field) => field[0])).toEqual(close([-7 / 8, 0, 0, -7 / 8, 0, 0]));
  const held = ofKind({ element: "Hex8", points: "1", control: "0.3" }, "spurious");
  expect(held.map((mode) => mode.eigenvalue)).toEqual(close(Array(12).fill(0.3 / 3)));
});

test("consistent loads are the textbook's", () => {
  const shares = (element, key) => {
    const down = examine({ element })
      .mechanics.loads.find((each) => each.key === key)
      .forces.map(([, fy]) => fy);
    const total = down.reduce((sum, part) => sum + part);
    return [total, ...new Set(down.map((part) => Math.round((part / total) * 120) + 0).sort((a, b) => a - b))];
  };
  // The total, and then the nodes' shares in 120ths.
  expect(shares("Hex20", "body")).toEqual(close([-8, -15, 20]));
  expect(shares("Hex20", "pressure")).toEqual(close([-4, -10, 0, 40]));
  expect(shares("Tet10", "body")).toEqual(close([-4 / 3, -6, 24]));
  expect(shares("Tet10", "pressure")).toEqual(close([-2, 0, 40]));
  expect(shares("Hex8", "ramp")).toEqual(close([-2, 0, 20, 40]));
});

test("a skewed brick has its J, its internal modes condense, and a folded one has no stiffness", () => {
  const nodes = "0 0 0 2 0 0 3 2 0 1 2 0 0 0 6 2 0 6 3 2 6 1 2 6";
  const { mechanics, geometry } = examine({ element: "Hex8-incompatible", nodes });
  expect(mechanics.atPoints[0][1].values.flat()).toEqual(close([1, 0, 0, 0.5, 1, 0, 0, 0, 3]));
  expect(geometry.detJRange).toEqual(close([3, 3]));
  expect([mechanics.condensation.before.rows.length, mechanics.condensation.after.rows.length]).toEqual([33, 24]);
  expect(examine({ element: "Tet4", nodes: "0 0 0 1 0 0 0 1 0 0 0 -1" }).fault).toMatch(/folded/);
  expect(examine({ element: "Tet4", nodes: "0 0 1 0 1 1 0 1" })).toEqual(examine({ element: "Tet4" }));
});

test("a brick of a swept model comes with its nodes, and lends them to another brick", () => {
  const solid = { type: "extrude", depth: 6, layers: 2 };
  const given = model({ ...rectangle(4, 1, { element: "Hex20", grid: [2, 1] }), physics: "solid", solid });
  const found = findElement(given, [3, 0.5, 6]);
  for (const setting of [{}, { element: "Hex8" }]) {
    const { nodes } = examine(setting, found).geometry;
    expect([0, 1, 2].map((k) => Math.min(...nodes.map((node) => node[k])))).toEqual(close([2, 0, 3]));
  }
  expect(examine({ element: "Q4" }, found).choices.physics).toBe("plane-stress");
  expect(examine({ element: "Tet4" }, found).fault).toBeUndefined();
});

test("the first view shows a cube's faces towards x, y and z, and a drag keeps a node under the pointer", () => {
  const { places, faces, nodes } = examine({ element: "Hex8" }).geometry;
  const frame = frameOf(places, 0.6);
  const screen = places.map(frame.toScreen);
  expect(faces.map(({ outline }) => isFacing(screen, outline))).toEqual([false, true, false, true, true, false]);
  expect(frame.toScreen(frame.toPlace([50, 70], nodes[6]))).toEqual(close([50, 70]));
});

test("a space beam opens in its own axes, with its whole K beside them", () => {
  const given = model({
    physics: "solid",
    points: { A: [1, 0, 0], B: [1, 0, 2] },
    curves: { AB: line("A", "B") },
    members: { frame: { curves: ["AB"], material: "m", element: "beam", area: 3, I: 5, Iy: 7, J: 2.6, divisions: 1 } },
  });
  const { geometry, mechanics, choices } = examine({}, findElement(given, [1, 0, 0.5]));
  expect(geometry.nodes.flat()).toEqual([0, 0, 2, 0]);
  expect(choices.origin).toContain("own axes");
  // 12 E Iy / L³, 12 E I / L³, E A / L, 4 E I / L, 4 E Iy / L and G J / L.
  const diagonal = mechanics.matrices[2].values.map((row, i) => row[i]);
  expect(diagonal.slice(0, 6)).toEqual(close([10500, 7500, 1500, 10000, 14000, 500]));
});
