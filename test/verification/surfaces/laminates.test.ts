import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { rotated } from "../../../src/model/edits/transform.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { benchmarksOf } from "../../support/benchmark.ts";
import { rectangle, refusal } from "../../support/models.ts";
import { alternating, EDGES, square, within } from "../../support/plates.ts";

const benchmark = benchmarksOf("surfaces/laminates");

const stack = (...angles) => angles.map((angle) => ({ angle }));

describe("the two-ply square of Mahran, ELsabbagh and Negm, as recomputed", () => {
  const simple = [
    { on: ["bottom", "top"], edge: "hard", ux: 0 },
    { on: ["left", "right"], edge: "hard", uy: 0 },
  ];
  const clamped = [{ on: EDGES, edge: "clamped" }];
  const deflections = (element, cells) =>
    [simple, clamped].flatMap((supports) =>
      [stack(0, 90), stack(-45, 45)].map((plies) => {
        const section = { element, thickness: 0.01, plies };
        const given = square({
          ...(element === "LINTRI"
            ? alternating(0.25, cells, section)
            : rectangle(0.25, 0.25, { ...section, grid: [cells, cells] })),
          materials: { m: { E1: 52.5e6, E2: 2.1e6, G12: 1.05e6, nu12: 0.25 } },
          supports,
          probes: { w: { at: [0.125, 0.125], field: "uz" } },
        });
        return (-100 * solve(given).probes.w * 2.1e6 * 0.01 ** 3) / 0.25 ** 4;
      }),
    );

  test.for([
    ["LINQUAD", 40, [1.6965, 0.692, 0.3951, 0.407]],
    ["LINTRI", 10, [1.7165, 0.6866, 0.3901, 0.3952]],
    ["LINQUAD", 12, [1.7065, 0.6888, 0.394, 0.4043]],
    ["MKQ12", 12, [1.6808, 0.6813, 0.3839, 0.3915]],
    ["QUAD8NOD", 6, [1.6918, 0.69, 0.3938, 0.4052]],
    ["QUAD9NOD", 5, [1.6961, 0.6909, 0.395, 0.4056]],
  ])("%s, %i cells a side", ([element, cells, expected]) => within(deflections(element, cells), expected, 0.0015));

  test("the 24-DOF rectangle reaches Navier's series", () =>
    benchmark("Navier", deflections("BFS", 16)[0], 1.69547, 0.005));
});

const carbon = {
  E1: 181e9,
  E2: 10.3e9,
  G12: 7.17e9,
  nu12: 0.28,
  alpha1: 0.02e-6,
  alpha2: 22.5e-6,
  swelling1: 0,
  swelling2: 0.6,
};
const panel = (plies, rest = {}) =>
  square({
    ...rectangle(1, 1, { element: "MITC4", thickness: 0.002, plies, grid: [2, 2] }),
    materials: { m: carbon },
    ...rest,
  });
const laminate = (given) => resolve(given).sections[0].surface.laminate;
const [Q11, Q22, Q12] = [181e9, 10.3e9, 0.28 * 10.3e9].map((modulus) => modulus / (1 - (0.28 ** 2 * 10.3) / 181));

test("A, B and D of a cross-ply and of an angle-ply", () => {
  const t = 0.002;
  const { ABD } = laminate(panel(stack(0, 90)));
  within(
    [ABD[0][0], ABD[0][1], ABD[0][3], ABD[1][4], ABD[3][3], ABD[5][5]],
    [
      ((Q11 + Q22) * t) / 2,
      Q12 * t,
      ((Q22 - Q11) * t * t) / 8,
      ((Q11 - Q22) * t * t) / 8,
      ((Q11 + Q22) * t ** 3) / 24,
      (7.17e9 * t ** 3) / 12,
    ],
    1e-10,
  );
  within(laminate(panel(stack(-45, 45))).ABD[0][5], ((Q11 - Q22) * t * t) / 16, 1e-10);
  expect([stack(0, 90), stack(0, 45, 45, 0)].map((plies) => laminate(panel(plies)).coupled)).toEqual([true, false]);
});

test.for([
  ["temperature", -100, 0.02e-6, 22.5e-6],
  ["moisture", 0.01, 0, 0.6],
])("the plies of a free symmetric cross-ply strain each other under %s", ([type, value, along, across]) => {
  const probes = Object.fromEntries(
    [
      ["s11", 1],
      ["s22", 1],
      ["s22", 2],
      ["sxx", 2],
    ].map(([field, layer], k) => [k, { at: [0.3, 0.6], field, layer }]),
  );
  const strain = (value * ((Q11 + Q12) * along + (Q22 + Q12) * across)) / (Q11 + Q22 + 2 * Q12);
  const s22 = Q12 * (strain - along * value) + Q22 * (strain - across * value);
  within(
    Object.values(solve(panel(stack(0, 90, 90, 0), { loads: [{ type, value }], probes })).probes),
    [-s22, s22, s22, s22],
    1e-7,
  );
});

test("two metals curl as Timoshenko's strip does", () => {
  const { w } = solve(
    square({
      ...rectangle(50, 5, {
        element: "MITC4",
        grid: [10, 1],
        plies: [{ material: "lower", thickness: 0.5 }, { thickness: 0.5 }],
      }),
      materials: { m: { E: 200e3, nu: 0, alpha: 1e-5 }, lower: { E: 100e3, nu: 0, alpha: 2e-5 } },
      supports: [{ on: ["A"], edge: "sliding" }],
      loads: [{ type: "temperature", value: 100 }],
      probes: { w: { at: "B", field: "uz" } },
    }),
  ).probes;
  benchmark("strip", w, 1.81818, 1e-4);
});

test("a sandwich shears by its core (Allen 1969)", () => {
  const [face, core, G] = [0.001, 0.05, 20e6];
  const d = face + core;
  const { w } = solve(
    square({
      ...rectangle(1, 0.1, {
        element: "MITC4",
        grid: [40, 1],
        plies: [{ thickness: face }, { material: "foam", thickness: core }, { thickness: face }],
      }),
      materials: { m: { E: 70e9, nu: 0 }, foam: { E: 2 * G, nu: 0 } },
      supports: [{ on: ["left", "right"], edge: "hard" }],
      probes: { w: { at: [0.5, 0], field: "uz" } },
    }),
  ).probes;
  benchmark("sandwich", w, -(5 / 384 / ((70e9 * face * d * d) / 2) + 1 / 8 / ((G * d * d) / core)), 0.01);
});

test("plies with and without a thickness are refused", () => {
  expect(refusal(() => solve(panel([{ thickness: 1 }, {}]))).message).toMatch(
    /ply 1 has a thickness and ply 2 has none/,
  );
});

test.for([[[0, 90, 90, 0]], [[20, -45, 70]]])(
  "a thick laminate of %j sags the same however it is turned",
  ([angles]) => {
    const given = square({
      ...rectangle(1, 1, { element: "MITC4", thickness: 0.1, plies: stack(...angles), grid: [6, 6] }),
      materials: { m: { E1: 140e3, E2: 10e3, G12: 5e3, G23: 3e3, nu12: 0.3 } },
      supports: [{ on: EDGES, edge: "clamped" }],
      probes: { w: { at: [0.5, 0.5], field: "uz" } },
    });
    const turned = rotated(resolve(given).model, ["part"], 30);
    expect(solve(turned).probes.w / solve(given).probes.w).toBeCloseTo(1, 6);
  },
);
