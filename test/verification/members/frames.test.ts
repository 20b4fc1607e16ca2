// Beams, frames and arcs against closed forms.
import { describe, expect, test } from "vitest";
import { arc, line } from "../../support/models.ts";
import {
  agree,
  BEAMS,
  clamp,
  distributed,
  EA,
  EI,
  force,
  frame,
  GAs,
  moment,
  pin,
  results,
  roller,
  SECTION,
  span,
} from "./frames.ts";

const L = 6;
const simple = [pin("A"), roller("B")];

// In a determinate beam these follow from statics, so even one locked element must give them.
describe.each(BEAMS.flatMap((element) => [1, 2, 3, undefined].map((divisions) => [element, divisions])))(
  "the diagrams of %s, in %s divisions",
  (element, divisions) => {
    const beam = (loads, supports = simple, points = { P: 2 }) =>
      results(span(L, { element, divisions }, { points, supports, loads }));

    test("sagging is positive, and V is dM/ds", () => {
      const { at, range } = beam([distributed("AB", 0, -2)]);
      agree(
        [at("A", "shear"), at(1, "shear"), at(1, "moment"), range("shear"), range("moment")],
        [6, 4, 5, -6, 6, 0, 9],
      );
    });

    test("a triangular load's greatest moment is found where it is", () => {
      const { solution, bySupport } = beam([distributed("AB", 0, "-x")]);
      const { value, at } = solution.extremes("moment").max;
      agree([value, at, bySupport], [L ** 3 / (9 * Math.sqrt(3)), L / Math.sqrt(3), 0, 0, 6, 0, 12]);
    });

    test("N and V peak where their loads change sign", () => {
      const { range } = beam([distributed("AB", "x - 4.1", "x - 4.1")], [clamp("A")]);
      agree([range("axial")[1], range("shear")[0]], [1.9 ** 2 / 2, -(1.9 ** 2) / 2]);
    });

    test("under a force V jumps, and a probe reads the greater side", () => {
      const { at, range } = beam([force("P", 3, -9)]);
      agree(
        [range("shear"), range("moment"), range("axial"), at("P", "shear"), at("P", "axial"), at(2.1, "shear")],
        [-3, 6, 0, 12, 0, 3, 6, 3, -3],
      );
    });

    test("under a moment M jumps", () => {
      const { at, range } = beam([moment("P", 12)], simple, { P: 4 });
      agree([range("moment"), range("shear"), at("P", "moment")], [-4, 8, 2, 2, 8], 1e-8);
    });

    test("a load on another name for the tip", () => {
      const { range, moments } = beam([force("P", 0, -1)], [clamp("A")], { P: L });
      agree([range("shear"), range("moment"), moments], [1, 1, -L, 0, L]);
    });

    test("a load may stop anywhere", () => {
      for (const end of [0.01, 1.9, 3]) {
        const { bySupport, range } = beam([distributed("AB", 0, `(sign(x - ${end}) - 1)/2`)]);
        const far = end ** 2 / (2 * L);
        agree([bySupport, range("moment")], [0, end - far, 0, far, 0, (end - far) ** 2 / 2], 1e-7);
      }
    });

    test("a hinged girder", () => {
      const { at, bySupport, moments } = results(
        span(
          L,
          { element, divisions, hinges: ["H"] },
          { points: { H: 2 }, supports: [clamp("A"), roller("B")], loads: [distributed("AB", 0, -1)] },
        ),
      );
      agree([at("H", "moment"), at(4, "moment"), at("A", "moment"), bySupport, moments[0]], [0, 2, -6, 0, 4, 0, 2, 6]);
    });

    test("a three-hinged portal", () => {
      const { at, bySupport } = results(
        frame(
          { A: [0, 0], B: [0, 3], H: [4, 3], C: [8, 3], D: [8, 0] },
          "AB BH HC DC",
          { element, divisions, hinges: ["H"] },
          {
            supports: [pin("A"), pin("D")],
            loads: [{ type: "force", on: ["BH", "HC"], value: [0, -24] }],
          },
        ),
      );
      agree([bySupport, at("H", "axial"), at("B", "axial", "AB")], [8, 12, -8, 12, -8, -12]);
      agree(
        [at("B", "moment", "AB"), at("B", "moment", "BH"), at("C", "moment", "DC"), at("H", "moment")],
        [-24, -24, 24, 0],
      );
    });

    test("a rafter's weight is per length along it", () => {
      const { range } = results(
        frame(
          { A: [0, 0], B: [4, 3] },
          "AB",
          { element, divisions },
          { supports: simple, loads: [{ type: "gravity", value: [0, -1] }] },
        ),
      );
      agree([range("moment"), range("axial"), range("shear")], [0, 15, -9, 9, -12, 12]);
    });
  },
);

describe.each([
  ["beam", 0],
  ["beam-kirchhoff", 0],
  ["timoshenko3-selective", 1 / GAs],
])("%s is exact at its nodes", (element, shear) => {
  const beam = (rest, section = {}) => results(span(L, { element, ...section }, rest));

  test("a cantilever", () => {
    const { at, moments } = beam({
      points: { P: 2 },
      supports: [clamp("A")],
      loads: [force("P", 0, 3), moment("B", 5), distributed("AB", 0, 2)],
    });
    agree(at("B", "uy"), ((3 * 4 * (3 * L - 2)) / 6 + (5 * L * L) / 2 + (2 * L ** 4) / 8) / EI + (6 + L * L) * shear);
    agree([at("B", "rz") * EI, moments], [6 + 5 * L + L ** 3 / 3, -47]);
  });

  test("a propped cantilever, by a pin or by a hinge at a clamp", () => {
    const prop = (L ** 4 / (8 * EI) + (L * L * shear) / 2) / (L ** 3 / (3 * EI) + L * shear);
    const loads = [distributed("AB", 0, -1)];
    for (const { bySupport, range } of [
      beam({ supports: [clamp("A"), pin("B")], loads }),
      beam({ supports: [clamp("A"), clamp("B")], loads }, { hinges: ["B"], divisions: 1 }),
      beam({ points: { H: L }, supports: [clamp("A"), clamp("B")], loads }, { hinges: ["H"] }),
    ])
      agree([bySupport[1][1], range("moment")], [prop, prop * L - 18, prop ** 2 / 2]);
  });

  test("a support that settles, or turns", () => {
    const V = 0.1 / (L ** 3 / (12 * EI) + L * shear);
    const { range, bySupport } = beam({ supports: [clamp("A"), { ...clamp("B"), uy: -0.1 }] });
    agree([range("moment"), bySupport], [-3 * V, 3 * V, 0, V, 0, -V]);
    const { moments } = beam({ supports: [{ ...clamp("A"), rz: "2 deg" }, pin("B")] });
    agree(moments[0], Math.PI / 90 / (L / (3 * EI) + shear / L));
  });

  test("heat presses a clamped beam, and does not bend it", () => {
    const { range } = beam({ supports: [clamp("A", "B")], loads: [{ type: "temperature", value: 2 }] });
    agree([range("axial"), range("moment"), range("mises")], [-6, -6, 0, 0, 2, 2]);
  });

  test("a warmer top curls a free beam down, and puts a sagging moment in a clamped one", () => {
    const loads = [{ type: "temperature", value: "10*y" }];
    const free = beam({ supports: [clamp("A")], loads });
    agree([free.at("B", "uy"), free.range("moment")], [(-0.01 * L * L) / 2, 0, 0]);
    expect(free.solution.errorEstimate).toBe(0);
    agree(beam({ supports: [clamp("A", "B")], loads }).range("moment"), [0.01 * EI, 0.01 * EI]);
  });

  test("a temperature that is linear in x and y does not stress a closed frame", () => {
    const rest = { supports: simple, loads: [{ type: "temperature", value: "1 + 2*x + 3*y" }] };
    const { range } = results(frame({ A: [0, 0], B: [8, 0], C: [4, 3] }, "AB AC CB", { element }, rest));
    agree([range("moment"), range("axial")], [0, 0, 0, 0], 1e-8);
  });

  test("a part of it is heated", () => {
    const { at } = beam({ supports: [clamp("A")], loads: [{ type: "temperature", value: "1 + sign(1.9 - x)" }] });
    agree(at("B", "ux"), 3.8e-3, 1e-8);
  });

  test("a knee", () => {
    const { at } = results(
      frame(
        { A: [0, 0], B: [0, 3], C: [4, 3] },
        "AB BC",
        { element },
        { supports: [clamp("A")], loads: [force("C", 0, -1)] },
      ),
    );
    agree([at("C", "ux"), at("C", "uy")], [18 / EI, -(64 / 3 + 48) / EI - 3 / EA - 4 * shear]);
  });

  test("a given shear area and depth", () => {
    const { at } = beam({ supports: [clamp("A")], loads: [force("B", -6, 1)] }, { shearArea: 0.25, depth: 4 });
    agree([at("B", "uy"), at("A", "mises")], [72 / EI + 10 * L * shear, 2 + 24]);
  });
});

describe("beams", () => {
  test("a force and a moment within one element give the fixed-end moments", () => {
    const held = (load) =>
      results(span(L, { divisions: 1 }, { points: { P: 2 }, supports: [clamp("A"), clamp("B")], loads: [load] }));
    agree(held(force("P", 0, -9)).moments, [(9 * 2 * 16) / 36, -(9 * 4 * 4) / 36]);
    agree(held(moment("P", 9)).moments, [(9 * 4 * (4 - 4)) / 36, (9 * 2 * (8 - 2)) / 36]);
  });

  test("a force a hair from the tip", () => {
    const a = 5.9999;
    const { at } = results(span(L, {}, { points: { P: a }, supports: [clamp("A")], loads: [force("P", 0, 1)] }));
    agree(at("B", "uy"), (a * a * (3 * L - a)) / (6 * EI));
  });

  test("two spans, over a support that is only a point on the curve", () => {
    const { at, bySupport } = results(
      span(8, {}, { points: { M: 4 }, supports: [...simple, roller("M")], loads: [distributed("frame", 0, -2)] }),
    );
    agree([bySupport.map(([, y]) => y), at("M", "moment")], [3, 3, 10, -4]);
  });

  test("half a beam, on a line of symmetry", () => {
    const { at } = results(
      span(
        3,
        {},
        { supports: [roller("A"), { on: ["B"], symmetry: true, angle: 0 }], loads: [distributed("AB", 0, -1)] },
      ),
    );
    agree(at("B", "uy"), (-5 * L ** 4) / (384 * EI));
  });

  test("an inclined roller adds a thrust", () => {
    const { range, at } = results(
      span(L, {}, { supports: [pin("A"), { on: ["B"], un: 0, angle: 120 }], loads: [distributed("AB", 0, -1)] }),
    );
    agree(range("axial"), [-Math.sqrt(3), -Math.sqrt(3)]);
    agree(at("B", "uy"), -L / EA);
  });

  test("hinged at every joint, a frame is a truss", () => {
    const { at, range } = results(
      frame(
        { A: [0, 0], B: [8, 0], C: [4, 3] },
        "AB AC CB",
        { hinges: ["A", "B", "C"], divisions: 1 },
        { supports: simple, loads: [force("C", 0, -6)] },
      ),
    );
    agree([at("C", "uy") * EA, range("axial"), range("moment")], [-63, -5, 4, 0, 0]);
  });

  test("a hinge frees only its own member, and a bar hangs from a beam's middle", () => {
    const members = {
      girder: { ...SECTION, curves: ["AB"] },
      post: { ...SECTION, curves: ["MC"], hinges: ["M", "C"] },
    };
    for (const element of ["beam", "truss"]) {
      const { at } = results(
        frame(
          { A: [0, 0], B: [L, 0], M: [3, 0], C: [3, 5] },
          "AB MC",
          {},
          {
            members: { ...members, post: { ...members.post, element } },
            supports: [...simple, pin("C")],
            loads: [force("M", 0, -1)],
          },
        ),
      );
      agree(at("M", "uy"), -1 / ((48 * EI) / L ** 3 + EA / 5));
    }
  });

  test.each([undefined, 3])("members that cross are joined by a load there, in %s divisions", (divisions) => {
    const { at } = results(
      frame(
        { A: [-3, 0], B: [3, 0], C: [0, -3], D: [0, 3], X: [0, 0] },
        "AB CD",
        { divisions },
        { supports: [pin("A", "B", "C", "D")], loads: [force("X", 0, -1)] },
      ),
    );
    agree(at("X", "uy"), -1 / ((48 * EI) / L ** 3 + (2 * EA) / 3));
  });

  test("two members on one curve share its load", () => {
    const members = { one: { ...SECTION, curves: ["AB"] }, two: { ...SECTION, curves: ["AB"] } };
    agree(
      results(
        span(
          L,
          {},
          { members, supports: simple, loads: [distributed("AB", 0, -1), { type: "gravity", value: [0, -1] }] },
        ),
      ).total,
      [0, 13 * L],
    );
  });

  test("a force is shared by its points, and a moment acts on each", () => {
    const on = ["P", "B"];
    const loads = [
      { type: "force", on, value: [0, 2] },
      { type: "moment", on, value: 5 },
    ];
    const { total, moments } = results(span(L, { divisions: 1 }, { points: { P: 2 }, supports: [clamp("A")], loads }));
    agree([total, moments], [0, -2, -18]);
  });

  test("units", () => {
    const given = span(
      "2 m",
      { area: "20 cm^2", I: "800 cm^4" },
      {
        units: "mm-N",
        materials: { m: { E: "200 GPa", nu: 0.3 } },
        supports: [pin("A")],
        springs: [{ from: "A", kr: "1000 kN*m" }],
        loads: [distributed("AB", 0, "3 kN/m"), moment("B", "1 kN*m")],
      },
    );
    agree(results(given).at("B", "uy"), 3.75 + 1.25 + 14);
  });
});

describe("arcs", () => {
  const R = 5;
  test("a quarter circle's forces are those on its true sections", () => {
    const given = frame(
      { A: [R, 0], B: [0, R] },
      "AB",
      {},
      { curves: { AB: arc("A", "B", 90) }, supports: [clamp("A")], loads: [force("B", 0, 1)] },
    );
    const { at } = results(given);
    const forces = (place) => ["axial", "shear", "moment"].map((field) => at(place, field));
    agree(
      [forces("A"), forces([R / Math.SQRT2, R / Math.SQRT2]), forces("B")],
      [1, 0, -R, Math.SQRT1_2, Math.SQRT1_2, -R * Math.SQRT1_2, 0, 1, 0],
    );
    agree(at("B", "uy"), (Math.PI / 4) * (R ** 3 / EI + R / EA), 1e-3);
    agree(results({ ...given, loads: [distributed("AB", 0, -1)] }).total, [0, (Math.PI * R) / 2]);
  });

  test.each([1, 4, 16])("the estimate tells the error of %i chords", (divisions) => {
    const rest = { curves: { AB: arc("A", "B", 180) }, supports: [clamp("A")], loads: [force("B", 0, 1)] };
    const { at, solution } = results(span(2 * R, { divisions }, rest));
    const error = Math.sqrt(1 - at("B", "uy") / ((Math.PI / 2) * ((3 * R ** 3) / EI + R / EA)));
    agree(solution.errorEstimate, error, 0.2);
  });

  test("a pinched ring", () => {
    const { at } = results(
      frame(
        { O: [0, 0], T: [0, R], S: [0, -R] },
        "TS",
        { curves: ["ring"] },
        {
          curves: { ring: { type: "circle", center: "O", radius: R }, spare: line("O", "T") },
          supports: [pin("S"), { on: ["T"], ux: 0 }],
          loads: [force("T", 0, -1)],
        },
      ),
    );
    agree(at("T", "uy"), -((Math.PI / 4 - 2 / Math.PI) * R ** 3) / EI - (Math.PI * R) / (4 * EA), 1e-3);
    agree([at("T", "moment"), at([R, 0], "moment")], [-R / Math.PI, R * (0.5 - 1 / Math.PI)], 1e-3);
  });
});
