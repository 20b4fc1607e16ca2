import { expect, test } from "vitest";
import { Stopwatch } from "../../../src/engine/analysis/progress.ts";
import { StaticAnalysis } from "../../../src/engine/analysis/static.ts";
import { run } from "../../../src/engine/runs/runs.ts";
import { divergenceOf } from "../../../src/engine/runs/wing/divergence.ts";
import { SteadyFlow } from "../../../src/engine/runs/wing/steady.ts";
import { wingOf } from "../../../src/engine/runs/wing/wing.ts";
import { solve } from "../../../src/index.ts";
import { chooseAnalysis } from "../../../src/model/edits/analysis.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { withPhysics } from "../../../src/model/edits/physics.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { line, relativeError } from "../../support/models.ts";
import { CHORD, SPAN, stack, wing } from "../../support/wings.ts";

const COARSE = { chordwise: 4, spanwise: 8, count: 6 };
const small = (region = {}, analysis = {}, parts = {}, corners?) =>
  wing({ element: "MITC4", grid: [12, 4], ...region }, { ...COARSE, ...analysis }, parts, corners);
const codes = ({ findings }) => findings.map(({ code }) => code);
const figures = ({ divergenceSpeed, flutterSpeed, wing: { lift } }) => [divergenceSpeed, flutterSpeed, lift];
const expectAlike = (found, expected, tolerance = 1e-5) => {
  for (const [k, value] of expected.entries()) expect(relativeError(found[k], value)).toBeLessThan(tolerance);
};
const TIP = { probes: { tip: { at: "C", field: "uz" } } };
const SWEPT = [
  [0, 0],
  [0.3, 0.08],
  [0.3, 0.13],
  [0, 0.1],
];

test("a long strip diverges as strip theory has it: q = π GJ / (2 c² L²)", () => {
  const [L, c, t] = [4, 0.04, 0.001];
  const report = solve(
    small({ grid: [40, 4] }, { spanwise: 40, speed: 0 }, {}, [
      [0, 0],
      [L, 0],
      [L, c],
      [0, c],
    ]),
  );
  const q = (Math.PI * (98e9 / 2.56) * c * t ** 3) / 3 / (2 * c * c * L * L);
  expect(relativeError(report.divergenceSpeed, Math.sqrt((2 * q) / 1.225))).toBeLessThan(0.03);
});

test("the root of a long, stiff wing has the pressure of thin-aerofoil theory: 4 q α √((c - x) / x)", () => {
  const places = [0.05, 0.25, 0.55, 0.95];
  const probes = Object.fromEntries(places.map((x, k) => [`p${k}`, { at: [1, 1 - x], field: "pressure" }]));
  const corners = [
    [0, 0],
    [100, 0],
    [100, 1],
    [0, 1],
  ];
  const report = solve(small({ grid: [10, 10], thickness: 0.1 }, { speed: 1, chordwise: 8 }, { probes }, corners));
  const exact = places.map((x) => 4 * (1.225 / 2) * (Math.PI / 180) * Math.sqrt((1 - x) / x));
  expectAlike(Object.values(report.probes), exact, 0.02);
});

test("the root carries the lift, and a load adds to it", () => {
  const loaded = solve(small({}, {}, { loads: [{ type: "force", on: ["B"], value: [0, 0, -0.1] }] }));
  expect(loaded.reaction[2]).toBeCloseTo(0.1 - loaded.wing.lift, 8);
});

test("turning the root is the same as an incidence", () => {
  const supports = [{ on: ["left"], uz: `(y - 0.03)*${Math.PI / 180}`, rx: Math.PI / 180, ry: 0 }];
  expectAlike(figures(solve(small({}, { incidence: 0 }, { supports }))), figures(solve(small())));
});

test("a swept, tapered wing is the same mirrored, turned, and in other units", () => {
  const own = figures(solve(small({}, {}, {}, SWEPT)));
  expectAlike(
    figures(
      solve(
        small(
          {},
          { side: "left" },
          {},
          SWEPT.map(([x, y]) => [-x, y]),
        ),
      ),
    ),
    own,
  );
  expectAlike(
    figures(
      solve(
        small(
          {},
          {},
          {},
          SWEPT.map(([x, y]) => [5 + 0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y]),
        ),
      ),
    ),
    own,
  );
  expectAlike(figures(solve(convertUnits(small({}, {}, {}, SWEPT), "mm-N"))), [1e3 * own[0], 1e3 * own[1], own[2]]);
  // Swept forward it diverges before it flutters, and swept back not at all.
  expect(own[0]).toBeLessThan(own[1]);
  expect(solve(small({}, { side: "left" }, {}, SWEPT)).divergenceSpeed).toBeNull();
});

test("a flat shell is the plate, and its modes in its own plane do not flutter", () => {
  const shell = (to) =>
    small(
      {},
      { count: 10 },
      {
        physics: "shell",
        points: { A: [0, 0], B: [0.6 * CHORD, 0.8 * CHORD], C: to },
        curves: { chord: line("A", "B"), flap: line("B", "C") },
        regions: {},
        shells: {
          skin: {
            curves: to[0] ? ["chord", "flap"] : ["chord"],
            material: "m",
            element: "MITC4",
            thickness: 0.001,
            divisions: 4,
          },
        },
        solid: { type: "extrude", depth: SPAN, layers: 12 },
        supports: [{ on: ["chord"], level: 0, edge: "clamped" }],
      },
    );
  expectAlike(figures(solve(shell([0, 1]))), figures(solve(small({}, { count: 10 }))), 0.003);
  expect(() => solve(shell([0.1, 0.1]))).toThrow(/must be flat/);
});

test("the deflection grows without bound towards divergence, and from there on there is no steady answer", () => {
  const at = (speed) => solve(small(stack(-30, -30, 0), { speed }, TIP));
  const { divergenceSpeed } = at(0);
  const [near, nearer] = [0.98, 0.998].map((share) => at(share * divergenceSpeed));
  expect(nearer.probes.tip / near.probes.tip).toBeCloseTo((1 / 0.98 ** 2 - 1) / (1 / 0.998 ** 2 - 1), 0);
  expect(codes(nearer)).toEqual(expect.arrayContaining(["not-modelled", "large-deformation"]));
  for (const report of [1, 1.5].map((share) => at(share * divergenceSpeed))) {
    expect(codes(report)[0]).toBe("divergence");
    expect([report.probes, report.wing.lift, report.wing.cases[0]]).toEqual([{}, null, "divergence"]);
    expect(Math.hypot(...report.reaction)).toBe(0);
    expect(report.divergenceSpeed).toBe(divergenceSpeed);
  }
});

test("the roots of a wing that sheds its lift move with the mesh, and are not reported", () => {
  for (const grid of [
    [12, 4],
    [24, 8],
  ])
    expect(solve(small({ ...stack(45, 45, 0), grid })).divergenceSpeed).toBeNull();
  // This one has a root at 325 m/s, which finer lattices have not.
  expect(solve(wing({ ...stack(6, 6, 0), element: "MITC4", grid: [20, 8] })).divergenceSpeed).toBeNull();
  expect(() => solve(small(stack(45, 45, 0), { speed: 1e5 }))).toThrow(/that of its mesh and its lattice/);
});

test("a root behind a nearer, negative one counts if it stays on another lattice", () => {
  const counts = (remoteness) => {
    const given = wingOf({
      problem: resolve(small()),
      statics: new StaticAnalysis(),
      watch: new Stopwatch(),
      density: {},
    });
    const root = new SteadyFlow(given).lowestRoot();
    return (drift) => divergenceOf(given, { lowestRoot: () => ({ ...root, q: drift * root.q, remoteness }) }).isReal;
  };
  expect([counts(2)(1), counts(2)(1.5), counts(20)(1)]).toEqual([true, false, false]);
});

test("in flutter the twist is out of step with the bending, and damping delays it", () => {
  const done = run(resolve(small(stack(0, 0, 90))));
  const { discretization, displacements, outOfPhase, mesh } = done.solutionAt(1);
  const [nose, tail] = ["C", "B"].map((name) =>
    [displacements, outOfPhase].map((u) => discretization.entry(u, mesh.nodeSets.get(name)[0], "uz")),
  );
  expect(Math.max(nose[0], tail[0])).toBeCloseTo(1, 9);
  // The air does work on a wing whose nose leads its tail: it is pitched up as it rises.
  expect(nose[1] * tail[0] - nose[0] * tail[1]).toBeGreaterThan(0.1);
  expect(solve(small(stack(0, 0, 90), { damping: 0.02 })).flutterSpeed).toBeGreaterThan(done.figures.flutterSpeed);
});

test.each([
  ["flutter", small(stack(30, 30, 0), { speed: 30 }), /flutters from/],
  ["not-modelled", small({ thickness: 0.004 }), /flutter speed is Mach/],
  ["not-modelled", small({ thickness: 0.02 }, { speed: 110 }), /air's speed is Mach 0.32/],
  ["not-modelled", small({}, { incidence: 15 }), /never stalls/],
  ["few-modes", small({}, { count: 2 }), /fewer than 4 modes/],
  ["not-converged", small({}, { chordwise: 2 }), /2 × 8 boxes is too coarse/],
  ["not-converged", small({ grid: [1, 1] }), /6 unknowns is too coarse/],
  ["shear-locking", small({ element: "Mindlin4" }), /./],
])("it warns: %s", (code, model, message) => {
  expect(solve(model).findings).toContainEqual(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test("a plate is put in a wind in one step, and leaves it when it is made a solid", () => {
  const { model } = chooseAnalysis(small({}, {}, { analysis: undefined }), "wing");
  expect(solve(model).wing.lift).toBeGreaterThan(0);
  const solid = withPhysics(model, "solid");
  expect([solid.model.analysis, solid.remarks.at(-1)]).toEqual([
    { type: "static" },
    expect.stringMatching(/only for a plate/),
  ]);
});

const FREE = { grid: undefined };
const PLAIN = small(FREE);
test.each([
  [/no edge of this one is clamped/, small({}, {}, { supports: [] })],
  [/no edge of this one is clamped/, small({}, {}, { supports: [{ on: ["left"], edge: "hard" }] })],
  [/has 2 clamped edges/, small({}, {}, { supports: [{ on: ["left", "right"], edge: "clamped" }] })],
  [
    /not parallel to the clamped root/,
    small({}, {}, {}, [
      [0, 0],
      [0.3, 0],
      [0.28, 0.07],
      [0, 0.07],
    ]),
  ],
  [
    /is a triangle/,
    small(FREE, {}, {}, [
      [0, 0],
      [0.3, 0],
      [0.15, 0.05],
      [0, 0.1],
    ]),
  ],
  [/is curved/, { ...PLAIN, curves: { ...PLAIN.curves, right: { type: "arc", from: "B", to: "C", sweep: 90 } } }],
  [/a notch/, { ...PLAIN, curves: { ...PLAIN.curves, right: { type: "arc", from: "B", to: "C", sweep: -90 } } }],
  [/only for a plate or a flat shell/, small({ element: "Q4" }, {}, { physics: "plane-stress", supports: [] })],
  [/speed: it needs a value/, small({}, { speed: undefined })],
  [/speed: it must be 0 or more/, small({}, { speed: -1 })],
  [/speed.*a speed/, small({}, { speed: "3 kg" })],
  [/density: it must be above 0/, small({}, { density: 0 })],
  [/above the limit of 600/, small({}, { chordwise: 30, spanwise: 30 })],
  [/needs a "density"/, small({}, {}, { materials: { m: { E: 1e9, nu: 0.3 } } })],
])("it refuses: %s", (message, model) => expect(() => solve(model)).toThrow(message));
