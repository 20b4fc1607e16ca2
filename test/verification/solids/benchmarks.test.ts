// Published benchmarks for solids: MacNeal and Harder (1985), and NAFEMS (1990).
import { expect, test } from "vitest";
import { benchmarksOf } from "../../support/benchmark.ts";
import { brickCells, meshOf, nodesWhere, sidesWhere } from "../../support/cells.ts";
import { arc, line, model, refusal, relativeError, solved } from "../../support/models.ts";
import { block } from "../../support/solids.ts";

const benchmark = benchmarksOf("solids/benchmarks");

const fixed = (on) => ({ on: [on], ux: 0, uy: 0, uz: 0 });

function straightBeam(element, load, nu = 0.3, grid = [6, 1, 1]) {
  const parts = { materials: { m: { E: 1e7, nu } }, supports: [fixed("left")], loads: [{ on: ["right"], ...load }] };
  return solved(block([6, 0.2, 0.1], element, parts, grid));
}

// With one cell across, a beam comes this close only if it does not lock.
test.each(["Hex20", "Hex8-incompatible"])("the straight cantilever of six %s is within 4 %% every way", (element) => {
  for (const [k, expected] of [3e-5, 0.1081, 0.4321].entries()) {
    const beam = straightBeam(element, { type: "force", value: [0, 0, 0].with(k, 1) });
    expect(relativeError(beam.valueAt([6, 0.1, 0.05], `u${"xyz"[k]}`), expected)).toBeLessThan(0.04);
  }
});

test("six Hex8 lock as Q4 does, to a tenth of the deflection", () => {
  const tip = straightBeam("Hex8", { type: "force", value: [0, 1, 0] }).valueAt([6, 0.1, 0.05], "uy");
  expect(tip / 0.1081).toBeCloseTo(0.093, 3);
});

test.each(["Hex8-reduced", "Hex20-reduced"])("a single row of %s can hourglass", (element) => {
  expect(refusal(() => straightBeam(element, { type: "force", value: [0, 1, 0] })).code).toBe("hourglass");
});

test("the straight cantilever twists by 0.0340 under a unit torque", () => {
  const polar = (0.2 * 0.1 * (0.2 ** 2 + 0.1 ** 2)) / 12;
  const value = [0, `-(z - 0.05)/${polar}`, `(y - 0.1)/${polar}`];
  const beam = straightBeam("Hex20", { type: "traction", value }, 0.3, [12, 4, 2]);
  const twist = (beam.valueAt([6, 0.2, 0.05], "uz") - beam.valueAt([6, 0, 0.05], "uz")) / 0.2;
  benchmark("torque", twist, 0.034, 0.01);
});

test.each(["Hex20", "Hex20-reduced", "Hex8-incompatible", "Wedge15", "Tet10"])(
  "the twisted beam in 12 x 2 %s is within 2 %%",
  (element) => {
    const mesh = meshOf(brickCells(element, [12, 2, 1], (r, s, t) => [12 * r, 1.1 * (s - 0.5), 0.32 * (t - 0.5)]));
    const twisted = ([x, y, z]) => {
      const [cos, sin] = [Math.cos((Math.PI * x) / 24), Math.sin((Math.PI * x) / 24)];
      return [x, y * cos - z * sin, y * sin + z * cos];
    };
    for (const [field, value, expected] of [
      ["uz", [0, 0, 1], 0.005424],
      ["uy", [0, 1, 0], 0.001754],
    ]) {
      const given = model({
        ...mesh,
        nodes: Object.fromEntries(Object.entries(mesh.nodes).map(([node, at]) => [node, twisted(at)])),
        physics: "solid",
        sets: { root: nodesWhere(mesh, ([x]) => x < 1e-9), tip: sidesWhere(mesh, ([x]) => x > 12 - 1e-9) },
        materials: { m: { E: 29e6, nu: 0.22 } },
        supports: [fixed("root")],
        loads: [{ type: "force", on: ["tip"], value }],
      });
      benchmark("twisted", solved(given).valueAt([12, 0, 0], field), expected, 0.02, `${element} ${field}`);
    }
  },
);

// Held between two planes, a brick is its plane counterpart, and has that one's tabulated share of Lamé's answer.
test.each([
  ["Hex8", [0.9858, 0.8447, 0.3588, 0.0531]],
  ["Hex8-bbar", [0.993, 0.9928, 0.9927, 0.9927]],
  ["Hex8-incompatible", [0.9903, 0.9862, 0.986, 0.9859]],
  ["Hex20", [0.9999, 0.9986, 0.9864, 0.8793]],
  ["Hex20-reduced", [1, 1, 1, 1]],
])("the nearly incompressible thick cylinder in %s", (element, shares) => {
  const radii = [3, 3.5, 4.2, 5.2, 6.75, 9];
  const flat = meshOf(brickCells(element, [5, 1, 1], (r, s, t) => [radii[Math.round(5 * r)], (s * Math.PI) / 18, t]));
  const bent = Object.entries(flat.nodes).map(([node, [r, t, z]]) => [node, [r * Math.cos(t), r * Math.sin(t), z]]);
  const exact = [4.5825e-3, 5.03993e-3, 5.06025e-3, 5.06227e-3];
  for (const [k, nu] of [0.3, 0.49, 0.499, 0.4999].entries()) {
    const given = model({
      ...flat,
      nodes: Object.fromEntries(bent),
      physics: "solid",
      sets: {
        bore: sidesWhere(flat, ([r]) => r < 3 + 1e-9),
        first: sidesWhere(flat, ([, t]) => t < 1e-9),
        last: sidesWhere(flat, ([, t]) => t > 0.17),
        all: nodesWhere(flat, () => true),
      },
      materials: { m: { E: 1000, nu } },
      supports: [
        { on: ["first", "last"], un: 0 },
        { on: ["all"], uz: 0 },
      ],
      loads: [{ type: "pressure", on: ["bore"], value: 1 }],
    });
    expect(Math.abs(solved(given).valueAt([3, 0, 0], "ux") / exact[k] - shares[k])).toBeLessThan(1e-4);
  }
});

test("LE10: the thick plate under pressure has σyy = -5.38 MPa at its inner corner", () => {
  const given = model({
    units: "m-N",
    physics: "solid",
    points: { D: [2, 0], C: [3.25, 0], B: [0, 2.75], A: [0, 1] },
    curves: {
      DC: line("D", "C"),
      outer: { ...arc("C", "B", 90), aspect: "3.25/2.75" },
      BA: line("B", "A"),
      inner: { ...arc("A", "D", -90), aspect: 2 },
    },
    regions: {
      plate: { boundary: ["DC", "outer", "BA", "inner"], material: "m", element: "Hex20", grid: [6, 6], bias: [6, 6] },
    },
    solid: { type: "extrude", from: -0.3, depth: 0.6, layers: 10 },
    materials: { m: { E: "210 GPa", nu: 0.3 } },
    supports: [
      { on: ["DC"], uy: 0 },
      { on: ["BA"], ux: 0 },
      { on: ["outer"], ux: 0, uy: 0 },
      { on: ["outer"], level: 0.5, uz: 0 },
    ],
    loads: [{ type: "pressure", on: ["plate"], level: 1, value: "1 MPa" }],
    probes: { corner: { at: "D", level: 1, field: "syy" } },
  });
  benchmark("LE10", solved(given).probes.corner, -5.38e6, 0.01);
});

test("LE11: the heated cylinder, taper and sphere has an axial stress of -105.67 MPa at its inner foot", () => {
  const [half, edge] = [Math.SQRT1_2, 0.7 * Math.sqrt(3)];
  const points = {
    A: [1, 0],
    B: [1.4, 0],
    C: [edge, 0.7],
    D: [1, 1.39],
    E: [1, 1.79],
    F: [half, 1.79],
    G: [half, half],
  };
  const curves = {
    foot: line("A", "B"),
    sphere: arc("B", "C", 30),
    taper: line("C", "D"),
    cylinder: line("D", "E"),
    head: line("E", "F"),
    bore: line("F", "G"),
    hollow: arc("G", "A", -45),
  };
  const given = model({
    units: "m-N",
    physics: "solid",
    points,
    curves,
    regions: { wall: { boundary: Object.keys(curves), material: "m", element: "Hex20" } },
    solid: { type: "revolve", angle: 20, layers: 2 },
    mesh: { size: 0.16, refine: [{ on: ["A"], size: 0.02 }] },
    materials: { m: { E: "210 GPa", nu: 0.3, alpha: 2.3e-4 } },
    supports: [{ on: ["foot", "head"], uy: 0 }, ...[0, 1].map((level) => ({ on: ["wall"], level, symmetry: true }))],
    loads: [{ type: "temperature", value: "hypot(x, z) + y" }],
    probes: { foot: { at: "A", field: "syy" } },
  });
  benchmark("LE11", solved(given).probes.foot, -105.67e6, 0.01);
});
