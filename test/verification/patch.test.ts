// The membrane patch test of MacNeal and Harder (1985), on every element in the catalogue.
import { describe, expect, test } from "vitest";
import { shapeValues } from "../../src/engine/elements/interpolations/interpolation.ts";
import { quadrilateral4 } from "../../src/engine/elements/interpolations/quadrilateral4.ts";
import { triangle3 } from "../../src/engine/elements/interpolations/triangle3.ts";
import { interpolationOf } from "../../src/engine/elements/parts.ts";
import { extremesOf } from "../../src/engine/results/extremes.ts";
import { solve } from "../../src/index.ts";
import { CATALOGUE, ELEMENT_NAMES } from "../../src/model/catalogue.ts";
import { model, relativeError, solved } from "../support/models.ts";

const CORNERS = [
  [0, 0],
  [0.24, 0],
  [0.24, 0.12],
  [0, 0.12],
  [0.04, 0.02],
  [0.18, 0.03],
  [0.16, 0.08],
  [0.08, 0.08],
];
const QUADRILATERALS = [
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 4, 8, 7],
  [4, 1, 5, 8],
  [5, 6, 7, 8],
];

function patch(element, parts) {
  const places = [...CORNERS];
  const isTriangle = CATALOGUE[element].shape === "triangle";
  const cells = QUADRILATERALS.flatMap(([a, b, c, d]) =>
    isTriangle
      ? [
          [a, b, c],
          [a, c, d],
        ]
      : [[a, b, c, d]],
  ).map((corners) =>
    interpolationOf(element).nodes.map((xi) => {
      const N = shapeValues(isTriangle ? triangle3 : quadrilateral4, xi);
      const at = [0, 1].map((k) => corners.reduce((sum, node, a) => sum + N[a] * CORNERS[node - 1][k], 0));
      return places.findIndex(([x, y]) => Math.hypot(x - at[0], y - at[1]) < 1e-12) + 1 || places.push(at);
    }),
  );
  const numbered = (list) => Object.fromEntries(list.map((entry, i) => [i + 1, entry]));
  const isOuter = ([x, y]) => Math.min(x, y, 0.24 - x, 0.12 - y) < 1e-12;
  return model({
    nodes: numbered(places),
    elements: { patch: { element, material: "m", thickness: 0.001, cells: numbered(cells) } },
    sets: { outer: { nodes: places.flatMap((at, i) => (isOuter(at) ? [i + 1] : [])) } },
    materials: { m: { E: 1e6, nu: 0.25 } },
    supports: [{ on: ["outer"], ux: "1e-3*(x + y/2)", uy: "1e-3*(y + x/2)" }],
    ...parts,
  });
}

function expectUniform(given, stresses) {
  const { recovery } = solved(given);
  for (const [field, value] of Object.entries(stresses)) {
    const { min, max } = extremesOf(recovery, field, false);
    expect(Math.max(Math.abs(min.value - value), Math.abs(max.value - value)), field).toBeLessThan(
      1e-10 * (Math.abs(value) || 1),
    );
  }
}

describe.each(ELEMENT_NAMES)("%s", (element) => {
  test("gives the linear field at the inner nodes", () => {
    const { displacements, coordinates } = solve(patch(element, {}), { nodes: true });
    for (const [node, [x, y]] of Object.entries(coordinates)) {
      expect(displacements[node][0]).toBeCloseTo(1e-3 * (x + y / 2), 16);
      expect(displacements[node][1]).toBeCloseTo(1e-3 * (y + x / 2), 16);
    }
  });

  test("gives constant fields in plane stress", () => {
    // The published strain energy, 4.416e-5, over the patch's volume.
    const energy = 4.416e-5 / (0.24 * 0.12 * 0.001);
    const strains = { exx: 1e-3, eyy: 1e-3, gxy: 1e-3, ezz: -2e-3 / 3, e1: 1.5e-3, e2: 0.5e-3 };
    const mises = Math.sqrt((4000 / 3) ** 2 + 3 * 400 ** 2);
    expectUniform(patch(element, {}), {
      sxx: 4000 / 3,
      syy: 4000 / 3,
      sxy: 400,
      szz: 0,
      s1: 5200 / 3,
      s2: 2800 / 3,
      mises,
      energy,
      ...strains,
    });
  });

  test("gives constant stress in plane strain", () => {
    expectUniform(patch(element, { physics: "plane-strain" }), { sxx: 1600, syy: 1600, szz: 800, sxy: 400, ezz: 0 });
  });

  test("gives constant stress in a ring that reaches the axis", () => {
    const supports = [{ on: ["outer"], ux: "1e-3*x", uy: "2e-3*y" }];
    expectUniform(patch(element, { physics: "axisymmetric", supports }), {
      sxx: 2400,
      szz: 2400,
      syy: 3200,
      sxy: 0,
      ezz: 1e-3,
    });
  });

  test("gives constant stress under a pressure on its sides", () => {
    const held = {
      supports: [
        { on: [1], ux: 0, uy: 0 },
        { on: [2], uy: 0 },
      ],
      loads: [{ type: "pressure", on: ["outer"], value: 7 }],
    };
    expectUniform(patch(element, held), { sxx: -7, syy: -7, sxy: 0 });
  });
});

test("Q4 has the tabulated reactions", () => {
  const supports = [1, 2, 3, 4].map((node) => ({ on: [node], ux: "1e-3*(x + y/2)", uy: "1e-3*(y + x/2)" }));
  const expected = [-0.128, -0.184, 0.032, -0.136, 0.128, 0.184, -0.032, 0.136];
  for (const [k, force] of solved(patch("Q4", { supports })).reactions.bySupport.flat().entries()) {
    expect(relativeError(force, expected[k])).toBeLessThan(1e-10);
  }
});
