// Trusses and frames in space against closed forms.
import { describe, expect, test } from "vitest";
import tower from "../../../src/content/examples/space-frame.json";
import { parse } from "../../../src/index.ts";
import { isBar, LINE_CATALOGUE, LINE_ELEMENT_NAMES } from "../../../src/model/catalogue/lines.ts";
import { add, crossInSpace, dot, scale, unit, type Vec } from "../../../src/model/geometry/vector.ts";
import { arc, refusal, solved } from "../../support/models.ts";
import { agree, BARS, BEAMS, EA, EI, frame, GAs, printed, results } from "./frames.ts";

const [EIy, GJ] = [200, 120];
const space = (points, names, section = {}, rest = {}) =>
  frame(points, names, { Iy: 0.2, J: 0.3, ...section }, { physics: "solid", ...rest });
const pin = (...on) => ({ on, ux: 0, uy: 0, uz: 0 });
const clamp = (...on) => ({ ...pin(...on), rx: 0, ry: 0, rz: 0 });
const load = (type, on, value) => ({ type, on: [on], value });
const L = 4;
const cantilever = (section, loads, rest = {}) =>
  space({ A: [0, 0], B: [L, 0], P: [1.5, 0] }, "AB", section, { supports: [clamp("A")], loads, ...rest });

/** Solves once, and reads several fields at several places. */
function reader(given) {
  const { solution, ...reactions } = results(given);
  const read = (point, fields: string, on?) =>
    fields
      .split(" ")
      .map((field) => solution.valueAt(solution.problem.drawing.points.get(point) ?? point, field, true, on));
  return { read, solution, ...reactions };
}

test.each(BARS)("a tripod of %s", (element) => {
  const foot = (k) => [3 * Math.cos((2 * Math.PI * k) / 3), 0, 3 * Math.sin((2 * Math.PI * k) / 3)];
  const { read, total } = reader(
    space(
      { A: foot(0), B: foot(1), C: foot(2), T: [0, 4] },
      "AT BT TC",
      { element, divisions: 2 },
      {
        supports: [pin("A", "B", "C")],
        loads: [load("force", "T", [0, -12, 9])],
      },
    ),
  );
  // Each leg is 5 long, and rises 4 in 5.
  const side = 5 * Math.sqrt(3);
  agree([read("A", "axial"), read("B", "axial"), read("C", "axial"), total], [-5, -5 - side, -5 + side, 0, 12, -9]);
  agree(read("T", "ux uy uz"), [0, (-12 * 5) / (3 * EA * 0.64), (9 * 5) / (1.5 * EA * 0.36)]);
});

describe.each(BEAMS)("%s", (element) => {
  test("a shaft twists by T L / G J, under a torque within an element too", () => {
    const loads = [load("moment", "B", [3, 0, 0]), load("moment", "P", [2, 0, 0])];
    const { read, spatial } = reader(cantilever({ element, divisions: 1 }, loads));
    agree([read([1, 0], "torque"), read([3, 0], "torque"), spatial.moments], [5, 3, -5, 0, 0]);
    agree(read("B", "rx ry rz u"), [(3 * L + 2 * 1.5) / GJ, 0, 0, 0]);
  });

  test("each of its planes gives a plane model's results", () => {
    const points = { A: [0, 0], B: [1, 3], C: [5, 4], D: [6, 0], P: [3, 3.5] };
    const section = { element, divisions: 2, hinges: ["C"], area: [3, 2], I: 0.5, depth: 1 };
    const loads = (place, turn, y) => [
      load("force", "P", place([2, -5])),
      load("moment", "P", turn),
      load("distributed", "AB", place([y, -1])),
      { type: "gravity", value: place([0, -1]) },
      { type: "temperature", value: `3 + 2*${y}` },
      load("lack-of-fit", "CD", 0.01),
    ];
    const same = (at) => at;
    const supports = [{ on: ["A", "D"], ux: 0, uy: 0, rz: 0 }];
    const flat = reader(frame(points, "AB BC CD", section, { supports, loads: loads(same, 4, "y") }));
    const wanted = [flat.read("P", "axial shear moment mises"), flat.read("B", "ux uy rz").map((u) => 100 * u)];
    const held = [clamp("A", "D")];
    const first = reader(space(points, "AB BC CD", section, { supports: held, loads: loads(same, 4, "y") }));
    agree([first.read("P", "axial shear moment mises"), first.read("B", "ux uy rz").map((u) => 100 * u)], wanted);
    // Laid flat, with y for z, it bends about its depth.
    const laid = ([x, y]) => [x, 0, y];
    const second = reader(
      space(
        Object.fromEntries(Object.entries(points).map(([name, at]) => [name, laid(at as [number, number])])),
        "AB BC CD",
        { ...section, I: 7, Iy: 0.5, depth: 9, width: 1 },
        { supports: held, loads: loads(laid, [0, -4, 0], "z") },
      ),
    );
    const [ux, uz, ry] = second.read("B", "ux uz ry");
    agree([second.read("P", "axial shearz momenty mises"), [ux, uz, -ry].map((u) => 100 * u)], wanted);
    for (const { solution } of [first, second]) agree(solution.errorEstimate, flat.solution.errorEstimate, 1e-7);
  });
});

test.each(LINE_ELEMENT_NAMES)("turning a whole frame of %s turns its answer", (element) => {
  const answer = (axis: Vec, angle: number) => {
    const turn = (v: Vec, by = angle): Vec =>
      add(
        add(scale(v, Math.cos(by)), scale(crossInSpace(axis, v), Math.sin(by))),
        scale(axis, dot(axis, v) * (1 - Math.cos(by))),
      );
    const points = { A: [0, 0, 0], B: [5, 0, 1], C: [1, 0, 4], T: [2, 3, 2], P: [1, 1.5, 1] };
    const { read, spatial, bySupport } = reader(
      space(
        Object.fromEntries(Object.entries(points).map(([name, at]) => [name, turn(at as never)])),
        "AT TB CT",
        { element, divisions: 3, up: turn([0, 1, 0.3]), J: [0.3, 0.1], hinges: ["B"] },
        {
          supports: [clamp("A"), clamp("B"), pin("C")],
          loads: [
            load("force", "P", turn([2, -5, 3])),
            load("distributed", "TB", turn([1, -2, 1])),
            { type: "spin", value: 0.2, axis: turn([1, 1, 0]) },
            ...(isBar(element) ? [] : [load("moment", "T", turn([1, 2, 3]))]),
          ],
        },
      ),
    );
    const back = (v) => turn(v, -angle);
    const motion = ["ux uy uz", "rx ry rz"].map((fields) => scale(back(read("P", fields)), 100));
    return [
      motion,
      bySupport.map(back),
      spatial.moments.map(back),
      read("P", "axial shear shearz moment momenty torque mises"),
    ];
  };
  agree(answer(unit([0.31, -0.77, 0.52]), 2.17), answer([0, 0, 1], 0), 1e-8);
});

test.each(["beam", "beam-kirchhoff", "timoshenko3-selective"])("an L-shaped grillage of %s", (element) => {
  const [a, b, P] = [4, 3, 2];
  const { read, solution } = reader(
    space(
      { A: [0, 0], B: [a, 0], C: [a, 0, b] },
      "AB BC",
      { element },
      { supports: [clamp("A")], loads: [load("force", "C", [0, -P])] },
    ),
  );
  const shear = LINE_CATALOGUE[element].theory === "timoshenko" ? (a + b) / GAs : 0;
  agree(read("C", "uy"), -P * ((a ** 3 + b ** 3) / (3 * EI) + (a * b * b) / GJ + shear));
  agree([read("A", "moment torque shear"), read("B", "moment torque", "BC")], [-P * a, P * b, P, -P * b, 0]);
  const [{ stations }] = solution.members.diagrams("momenty").slice(1);
  agree([stations[0].across, stations.at(-1).at], [-1, 0, 0, a, 0, b]);
  expect(solution.errorEstimate).toBeLessThan(1e-6);
});

test("a quarter circle bends and twists out of its plane", () => {
  const R = 5;
  const given = space(
    { A: [R, 0, 2], B: [0, R, 2] },
    "AB",
    {},
    { supports: [clamp("A")], loads: [load("force", "B", [0, 0, 1])] },
  );
  const { read, solution } = reader({ ...given, curves: { AB: arc("A", "B", 90) } });
  const exact = R ** 3 * (Math.PI / (4 * EIy) + (0.75 * Math.PI - 2) / GJ);
  // The chords' error goes as their length squared, so twice as many show the limit.
  const finer = reader({
    ...given,
    curves: { AB: arc("A", "B", 90) },
    members: { frame: { ...given.members.frame, divisions: 64 } },
  });
  agree((4 * finer.read("B", "uz")[0] - read("B", "uz")[0]) / 3, exact, 1e-6);
  agree(read([R * Math.SQRT1_2, R * Math.SQRT1_2, 2], "momenty torque shearz"), [
    R * Math.SQRT1_2,
    R * (1 - Math.SQRT1_2),
    -1,
  ]);
  // The square of the estimate is the share of the energy that is wrong.
  const ratio = solution.errorEstimate ** 2 / Math.abs(read("B", "uz")[0] / exact - 1);
  expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.log(3));
});

test.each([
  ["uz", [0, 0, 1], 0.005424],
  ["uy", [0, 1, 0], 0.001754],
])("MacNeal and Harder's twisted beam, in %s", (field, value, published) => {
  const section = { area: 1.1 * 0.32, I: (0.32 * 1.1 ** 3) / 12, Iy: undefined, J: undefined, divisions: 12 };
  const up = [0, "cos(pi*x/24)", "sin(pi*x/24)"];
  const { read } = reader(
    space(
      { A: [0, 0], B: [12, 0] },
      "AB",
      { ...section, up, element: "timoshenko3-selective" },
      {
        materials: { m: { E: 29e6, nu: 0.22 } },
        supports: [clamp("A")],
        loads: [load("force", "B", value)],
      },
    ),
  );
  agree(read("B", field), published, 0.005);
});

describe("what is left out", () => {
  // A rectangle 2 deep and 1 wide. Timoshenko and Goodier give J = 0.229 a b³, and τ = T / (0.246 a b²).
  const rectangle = { area: 2, I: 2 / 3, Iy: undefined, J: undefined };

  test("is a rectangle's", () => {
    const twisted = reader(cantilever(rectangle, [load("moment", "B", [1, 0, 0])]));
    agree(twisted.read("B", "rx"), L / (400 * 0.229 * 2), 2e-3);
    agree(twisted.read("A", "mises"), Math.sqrt(3) / (0.246 * 2), 2e-3);
    const bent = reader(cantilever(rectangle, [load("force", "B", [2, 1, 1])]));
    agree([bent.read("B", "uz"), bent.read("A", "mises")], [L ** 3 / (3000 / 6), 1 + L / (4 / 6) + L / (2 / 6)]);
  });

  test("but a round shaft has its own diameter, and no corners", () => {
    const round = { area: Math.PI, I: Math.PI / 4, Iy: Math.PI / 4, J: Math.PI / 2 };
    const { read } = reader(cantilever(round, [load("moment", "B", [2, 3, 4])]));
    agree(read("A", "mises"), (32 / (Math.PI * 2 ** 3)) * Math.sqrt(25 + 0.75 * 4));
  });

  test.each([0, 1e-6, -1e-6])("a column that leans by %s has its depth along x", (lean) => {
    const given = space(
      { A: [0, 0], B: [0, L, lean] },
      "AB",
      {},
      { supports: [clamp("A")], loads: [load("force", "B", [1, 0, 1])] },
    );
    agree(reader(given).read("B", "ux uz"), [L ** 3 / (3 * EI), L ** 3 / (3 * EIy)], 1e-6);
  });
});

describe("joints", () => {
  const points = { A: [0, 0, 0], B: [1, 2, 2], C: [2, 4, 4] };

  test.each([1, 4])("a beam of %s elements that can spin is a mechanism", (divisions) => {
    for (const [section, support] of [
      [{}, pin],
      [{ hinges: ["A", "B"] }, clamp],
    ] as const) {
      const given = space(
        points,
        "AB",
        { ...section, divisions },
        { supports: [support("A", "B")], loads: [load("distributed", "AB", [0, -1])] },
      );
      expect(refusal(() => solved(given)).code).toBe("mechanism");
    }
  });

  test.each(BEAMS)("one ball joint lets a pinned %s spin", (element) => {
    for (const B of [
      [2.3, 0, 0],
      [1.1858567136553315, 0, 0],
      [0, 0, -0.7074399804418567],
      [0.3, 0.7, 1.1],
    ]) {
      const given = space(
        { A: [0, 0], B },
        "AB",
        { element, divisions: 1, hinges: ["B"], J: [0.3, 0.17] },
        {
          supports: [pin("A"), clamp("B")],
          loads: [load("moment", "A", B)],
        },
      );
      expect(refusal(() => solved(given)).code).toBe("mechanism");
    }
  });

  test("a flat truss is not held across by the rounding of its points", () => {
    const given = space(
      { A: [0, 0], B: [4, 0], C: [2, 2, 1e-16], D: [1, 5, -2e-16] },
      "AC BC DC",
      { element: "truss" },
      {
        supports: [pin("A", "B", "D")],
        loads: [load("force", "C", [0, -1, 1])],
      },
    );
    expect(refusal(() => solved(given)).code).toBe("mechanism");
  });

  test.each([1, 3])("a hinge to a rigid beam passes the torque, and no moment, in %s elements", (divisions) => {
    const given = space(
      { A: [0, 0], B: [2, 0], C: [5, 0], D: [6, 0] },
      "AB BC CD",
      {},
      {
        supports: [clamp("A"), clamp("D")],
        loads: [load("moment", "B", [6, 0, 0]), load("distributed", "BC", [0, 2, 4])],
      },
    );
    const { frame: all } = given.members;
    const members = {
      stubs: { ...all, curves: ["AB", "CD"] },
      joist: { ...all, curves: ["BC"], hinges: ["B", "C"], divisions },
    };
    const { read } = reader({ ...given, members });
    agree([read("B", "torque moment momenty", "BC"), read("A", "torque moment momenty")], [-2, 0, 0, 4, 6, 12]);
  });

  test("members that cross only in plan are not joined, even at a load", () => {
    const given = space(
      { A: [0, 0], B: [L, 0], C: [2, -2, 1], D: [2, 2, 1], P: [2, 0] },
      "AB CD",
      {},
      {
        supports: [clamp("A"), clamp("C")],
        loads: [load("force", "P", [0, 0, 1])],
      },
    );
    const { read } = reader(given);
    agree([read("P", "uz"), read("D", "u")], [8 / (3 * EIy), 0]);
  });

  test("symmetry leaves a joint only its turn about the normal", () => {
    const half = space(
      points,
      "AB",
      { up: [2, -1, 0] },
      {
        supports: [clamp("A"), { on: ["B"], symmetry: true, direction: [1, 2, 2] }],
        loads: [load("force", "B", [2, -1, 0]), load("moment", "B", [1, 2, 2])],
      },
    );
    const { read } = reader(half);
    agree(
      [read("B", "ux uy uz"), read("B", "rx ry rz")],
      [scale([2, -1, 0], 27 / (12 * EI)), scale([1, 2, 2], 3 / GJ)],
    );
  });

  test("springs and constraints act on all six DOFs", () => {
    const given = space(
      { A: [0, 0], B: [L, 0], C: [0, 1], D: [L, 1] },
      "AB CD",
      {},
      {
        supports: [clamp("A", "C")],
        springs: [{ from: "B", krx: 10, kz: 5 }],
        constraints: [
          { on: ["B", "D"], same: "rx" },
          { on: ["B", "D"], same: "uz" },
        ],
        loads: [load("moment", "D", [7, 0, 0]), load("force", "D", [0, 0, 1])],
      },
    );
    agree(reader(given).read("B", "rx uz"), [7 / (10 + (2 * GJ) / L), 1 / (5 + (6 * EIy) / L ** 3)]);
  });
});

test("bad input is refused by name", () => {
  const message = (given) => refusal(() => solved(given)).message;
  expect(message(cantilever({ up: [2, 0, 0] }, []))).toContain('its "up" must point across it, but does not on "AB"');
  expect(message(cantilever({}, [], { supports: [{ on: ["AB"], un: 0 }] }))).toContain("no one normal");
  const rising = space({ A: [0, 0], B: [1, 1, 1] }, "AB");
  expect(message({ ...rising, curves: { AB: arc("A", "B", 90) } })).toContain("differ in z");
});

test("the tower's notes hold", () => {
  const { solution, spatial } = results(parse(tower));
  agree(spatial.total, [-20 * 10.5, 20 * 4, 0]);
  // By a separate direct stiffness program.
  printed(solution.probes.swing, "0.0120371");
});
