// Every kind of load on a solid, against closed forms.
import { describe, expect, test } from "vitest";
import { SOLID_ELEMENT_NAMES } from "../../../src/model/catalogue/catalogue.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { brickCells, fails, meshOf, nodesWhere } from "../../support/cells.ts";
import { model, solved } from "../../support/models.ts";
import { block, expectNear, motionAt, stressAt, tube } from "../../support/solids.ts";

const SIZE = [4, 1, 2];
const HELD = { ux: 0, uy: 0, uz: 0 };
const CLAMPED = [{ on: ["left"], ...HELD }];
const ON_THREE_PLANES = [
  { on: ["left", "bottom"], symmetry: true },
  { on: ["part"], level: 0, symmetry: true },
];
const materials = { m: { E: 1000, nu: 0.25, density: 2, alpha: 1e-3 } };

// Each with its resultant and its moment about the origin, by integration over the block.
const RESULTANTS = [
  [{ type: "pressure", on: ["top"], value: "x*z" }, [0, -16, 0], [64 / 3, 0, -128 / 3]],
  [{ type: "pressure", on: ["part"], level: 1, value: 3 }, [0, 0, -12], [-6, 24, 0]],
  [{ type: "traction", on: ["right"], value: [1, "z", 3] }, [2, 2, 6], [1 / 3, -22, 7]],
  [{ type: "force", on: ["right"], value: [1, 2, 3] }, [1, 2, 3], [-0.5, -11, 7.5]],
  [{ type: "force", on: ["C"], value: [1, 2, 3] }, [1, 2, 3], [1, -11, 7]],
  [{ type: "force", on: ["top"], level: 1, value: [1, 2, 3] }, [1, 2, 3], [-1, -4, 3]],
  [{ type: "force", on: ["C"], level: 1, value: [1, 2, 3] }, [1, 2, 3], [-1, -10, 7]],
  [{ type: "distributed", on: ["C"], value: [0, "3*z", 0] }, [0, 6, 0], [-8, 0, 24]],
  [{ type: "gravity", value: [1, 2, 3] }, [16, 32, 48], [-8, -80, 56]],
  [{ type: "body", value: [0, 0, "x"] }, [0, 0, 16], [8, -128 / 3, 0]],
  // About the line y = z through (0, 0, 0): the force per volume is 2 (x, (y - z)/2, (z - y)/2).
  [{ type: "spin", value: 1, axis: [0, 3, 3] }, [32, -4, 4], [8, 24, -24]],
  [{ type: "spin", value: 2, center: [2, -1, 7] }, [0, 96, 0], [-96, 0, 192]],
];

describe.each(SOLID_ELEMENT_NAMES.filter((element) => !fails(element, "traction patch")))("%s", (element) => {
  test("passes every load's force and moment to its support", () => {
    const loads = RESULTANTS.map(([load]) => load);
    const each = element === "Tet10" ? RESULTANTS.map(([load, ...sums]) => [[load], ...sums]) : [];
    const all = [1, 2].map((i) => [0, 1, 2].map((k) => RESULTANTS.reduce((sum, entry) => sum + entry[i][k], 0)));
    for (const [own, force, [mx, my, mz]] of [...each, [loads, ...all]]) {
      const { reactions } = solved(block(SIZE, element, { materials, supports: CLAMPED, loads: own }, [2, 2, 2]));
      const [fx, fy, fz] = force;
      expectNear([...reactions.applied, ...reactions.spatial.applied], [fx, fy, fz, mx, my, mz]);
      // The support's moment is about its middle, (0, 1/2, 1).
      const held = [-fx, -fy, -fz, fz / 2 - fy - mx, fx - my, -fx / 2 - mz];
      expectNear([...reactions.bySupport[0], ...reactions.spatial.moments[0]], held);
    }
  });
});

describe.each(["Hex20", "Wedge15", "Tet10"])("%s is exact", (element) => {
  const solution = (parts) => solved(block(SIZE, element, { materials, ...parts }));

  test("for a bar that hangs by its own weight", () => {
    const [ux, uy, uz] = ["-0.00075*(y^2 + z^2)", "-0.0015*(4 - x)*y", "-0.0015*(4 - x)*z"];
    // σxx = ρ g (L - x). The root is given the exact field, which a plain clamp would spoil.
    const hung = solution({
      supports: [{ on: ["left"], ux, uy, uz }],
      loads: [{ type: "gravity", value: [3, 0, 0] }],
    });
    expectNear(stressAt(hung, [1, 0.3, 1.2]), [18, 0, 0, 0, 0, 0]);
    expectNear(motionAt(hung, [4, 0, 0]), [0.048, 0, 0]);
  });

  test("for a free block whose temperature is linear, which bends without stress", () => {
    const supports = [
      { on: ["part"], level: 0, uz: "-1e-3*(x^2 + y^2)/2" },
      { on: ["left"], ux: 0 },
      { on: ["bottom"], uy: 0 },
    ];
    const heated = solution({ supports, loads: [{ type: "temperature", value: "z" }] });
    expectNear(stressAt(heated, [1, 0.3, 1.2]), [0, 0, 0, 0, 0, 0]);
    expectNear(motionAt(heated, [4, 1, 2]), [8e-3, 2e-3, -6.5e-3]);
  });

  test("for the same temperature given at its nodes", () => {
    const mesh = meshOf(brickCells(element, [1, 1, 2], (r, s, t) => [4 * r, s, 2 * t]));
    const [left, bottom, base] = [0, 1, 2].map((k) => nodesWhere(mesh, (at) => Math.abs(at[k]) < 1e-12));
    const value = Object.fromEntries(Object.entries(mesh.nodes).map(([node, at]) => [node, at[2]]));
    const supports = [
      { on: ["base"], uz: "-1e-3*(x^2 + y^2)/2" },
      { on: ["left"], ux: 0 },
      { on: ["bottom"], uy: 0 },
    ];
    const loads = [{ type: "nodal-temperature", value }];
    const given = model({ ...mesh, physics: "solid", sets: { left, bottom, base }, materials, supports, loads });
    expectNear(motionAt(solved(given), [4, 1, 2]), [8e-3, 2e-3, -6.5e-3]);
  });
});

test.each(["Hex8", "Hex8-incompatible", "Tet10"])(
  "held %s keeps an initial stress, and resists an initial strain",
  (element) => {
    const supports = [{ on: ["part"], ...HELD }];
    const stressed = (type) =>
      stressAt(
        solved(block(SIZE, element, { materials, supports, loads: [{ type, value: [1, 2, 4, 3, 5, 6] }] })),
        [1, 0.3, 1],
      );
    expectNear(stressed("initial-stress"), [1, 2, 3, 4, 5, 6]);
    // λ = G = 400.
    expectNear(stressed("initial-strain"), [-3200, -4000, -4800, -1600, -2000, -2400]);
  },
);

test("a free block sheds an initial stress, and takes on an initial strain", () => {
  const loads = [
    { type: "initial-stress", value: [0, 0, 0, 10] },
    { type: "initial-strain", value: [0.01, 0.02, 0] },
  ];
  const freed = solved(block(SIZE, "Hex8-incompatible", { materials, supports: ON_THREE_PLANES, loads }));
  expectNear(stressAt(freed, [1, 0.3, 1]), [0, 0, 0, 0, 0, 0]);
  expectNear(motionAt(freed, SIZE), [0.05, 0.0225, -0.02]);
});

test("a long spinning shaft has the stresses of plane strain", () => {
  const supports = [{ on: ["bottom", "top"], uy: 0 }, ...[0, 1].map((level) => ({ on: ["part"], level, un: 0 }))];
  const shaft = solved(
    tube([0, 1, 0.2], "Hex20", { materials, supports, loads: [{ type: "spin", value: 3 }] }, [12, 1, 3, 45]),
  );
  // At r: σr = c (3 - 2ν) (1 - r²) and σθ = c (3 - 2ν - (1 + 2ν) r²), with c = ρ ω² / (8 (1 - ν)) = 3.
  expectNear(stressAt(shaft, [0.5, 0.1, 0]), [5.625, 3, 6.375, 0, 0, 0], 0.005);
});

test("an orthotropic block at 30° strains as its turned compliance says, in all six components", () => {
  const m = { E1: 100, E2: 20, E3: 10, nu12: 0.3, nu13: 0.2, nu23: 0.4, G12: 8, G13: 5, G23: 2, angle: 30 };
  const [c, s] = [Math.sqrt(3) / 2, 0.5];
  // A stress of 1 along the fibres, and shears of 2 and 3 between z and the material's first and second axes.
  const [zx, yz] = [2 * c - 3 * s, 2 * s + 3 * c];
  const [alongX, alongY, alongZ] = [
    [c * c, c * s, zx],
    [c * s, s * s, yz],
    [zx, yz, 0],
  ];
  const pair = (value, from, to) => [
    { type: "traction", ...to, value },
    { type: "traction", ...from, value: value.map((part) => -part) },
  ];
  const loads = [
    ...pair(alongX, { on: ["left"] }, { on: ["right"] }),
    ...pair(alongY, { on: ["bottom"] }, { on: ["top"] }),
    ...pair(alongZ, { on: ["part"], level: 0 }, { on: ["part"], level: 1 }),
  ];
  const supports = [
    { on: ["A"], level: 0, ...HELD },
    { on: ["B"], level: 0, uy: 0, uz: 0 },
    { on: ["D"], level: 0, uz: 0 },
  ];
  const solution = solved(block(SIZE, "Wedge6", { materials: { m }, supports, loads }));
  const [e1, e2, g13, g23] = [1 / 100, -0.3 / 100, 2 / 5, 3 / 2];
  expectNear(
    ["exx", "eyy", "ezz", "gxy", "gyz", "gzx"].map((field) => solution.valueAt([1, 0.3, 1], field)),
    [
      e1 * c * c + e2 * s * s,
      e1 * s * s + e2 * c * c,
      -0.2 / 100,
      2 * c * s * (e1 - e2),
      g13 * s + g23 * c,
      g13 * c - g23 * s,
    ],
  );
});

test.each([
  // 27, 18 and -9 along (1, 2, 2), (2, 1, -2) and (2, -2, 1).
  [
    [7, 10, 14, 19, 10, -4],
    [27, 18, -9],
  ],
  [
    [2, 2, 1, 2, 1, 1],
    [4, 1, 1],
  ],
  [
    [-5, -5, 0, -5, 0, 0],
    [-5, -5, -5],
  ],
])("the stress %j has the principal values %j", (value, [s1, s2, s3]) => {
  const parts = { supports: [{ on: ["part"], ...HELD }], loads: [{ type: "initial-stress", value }] };
  const solution = solved(block(SIZE, "Hex8", parts));
  const mises = Math.sqrt(((s1 - s2) ** 2 + (s2 - s3) ** 2 + (s3 - s1) ** 2) / 2);
  expectNear(
    ["s1", "s2", "s3", "mises"].map((field) => solution.valueAt([1, 0.3, 1], field)),
    [s1, s2, s3, mises],
    1e-7,
  );
});

test("a change of units converts every length, force and modulus of a solid", () => {
  const given = block(SIZE, "Hex8", {
    units: "m-kN",
    solid: { type: "extrude", from: -1, depth: 2, layers: 2 },
    materials: {
      m: { E1: 9e6, E2: 8e6, E3: 7e6, nu12: 0.2, nu13: 0.2, nu23: 0.2, G12: 3e6, G13: 2e6, G23: 1e6, density: 2 },
    },
    supports: [{ on: ["left"], ux: 0, uy: 0, uz: 0.002 }],
    loads: [
      { type: "distributed", on: ["C"], value: [0, 0, "5*(z + 1)"] },
      { type: "force", on: ["B"], level: 0.5, value: [0, 7, 0] },
      { type: "spin", value: 1, center: [-1, 0.5, 0], axis: [0, 0, 1] },
      { type: "initial-stress", value: [0, 0, 0, 1, 2, 3] },
    ],
    probes: { u: { at: [4, 1, 0.5], field: "uz" }, s: { at: [1, 0.5, 0.5], field: "szx" } },
  });
  const converted = convertUnits(given, "mm-N");
  const [before, after] = [given, converted].map(solved);
  expect([converted.solid.from, converted.solid.depth, converted.supports[0].uz]).toEqual([-1000, 2000, 2]);
  expect([converted.materials.m.G13, converted.materials.m.G23]).toEqual([2000, 1000]);
  expectNear(after.reactions.total, [-48000, -7000, -10000]);
  expectNear([after.probes.u / before.probes.u, (1e6 * after.probes.s) / before.probes.s], [1000, 1000]);
});
