// Edits of models with members, springs and constraints. The expected values are from statics and beam theory.
import { describe, expect, test } from "vitest";
import { parse, solve } from "../../../src/index.ts";
import { fragmentOf, paste } from "../../../src/model/edits/clipboard.ts";
import { combine } from "../../../src/model/edits/combine.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { withExtent, withSweep } from "../../../src/model/edits/dimensions.ts";
import { fillet } from "../../../src/model/edits/fillet.ts";
import { moveNodes } from "../../../src/model/edits/nodes.ts";
import { removeGeometry } from "../../../src/model/edits/remove.ts";
import { renameGeometry, renameMaterial } from "../../../src/model/edits/rename.ts";
import { withElement } from "../../../src/model/edits/sections.ts";
import { splitEdge } from "../../../src/model/edits/split.ts";
import { mirrored, rotated, translate } from "../../../src/model/edits/transform.ts";
import { ellipse, line as segment } from "../../../src/model/geometry/curve.ts";
import { rectangle as box } from "../../../src/model/geometry/shapes.ts";
import { arc, line, model, rectangle, refusal, relativeError } from "../../support/models.ts";

const E = 1000;
const clamped = (...on) => ({ on, ux: 0, uy: 0, rz: 0 });
const near = (value, expected, tolerance = 1e-7) => expect(relativeError(value, expected)).toBeLessThan(tolerance);

/** A beam of length 10 along x, clamped at A. */
const cantilever = (section = {}, parts = {}) =>
  model({
    points: { A: [0, 0], B: [10, 0], ...parts.more },
    curves: { span: line("A", "B") },
    members: { beam: { curves: ["span"], material: "m", element: "beam", area: 1, I: 2, ...section } },
    supports: parts.supports ?? [clamped("A")],
    loads: parts.loads ?? [],
    probes: parts.probes ?? { tip: { at: "B", field: "u" } },
    ...parts.rest,
  });

/** The hinge leaves a cantilever of length 6, whose tip takes half of the load on the other 4. */
const gerber = cantilever(
  { hinges: ["H"] },
  {
    more: { H: [6, 0] },
    supports: [clamped("A"), { on: ["B"], uy: 0 }],
    loads: [{ type: "distributed", on: ["beam"], value: [0, -3] }],
    probes: { sag: { at: "H", field: "u" }, middle: { at: [8, 0], field: "moment", on: "span" } },
  },
);
const GERBER_SAG = (3 * 6 ** 4) / (8 * E * 2) + (6 * 6 ** 3) / (3 * E * 2);
function expectGerber(given) {
  const { sag, middle } = solve(given).probes;
  near(sag, GERBER_SAG);
  near(Math.abs(middle), (3 * 4 ** 2) / 8);
}

/** A bar pulled by 5 through a spring of 20 to a held point, with the sleeve D made to move twice as far as B. */
const linked = model({
  points: { A: [0, 0], B: [10, 0], G: [13, 0], D: [5, 3] },
  curves: { span: line("A", "B") },
  members: { beam: { curves: ["span"], material: "m", element: "beam", area: 1, I: 2 } },
  supports: [clamped("A"), { on: ["G"], ux: 0, uy: 0 }],
  springs: [
    { from: "B", to: "G", k: 20 },
    { from: "B", to: "D", kx: 7, ky: 7 },
  ],
  constraints: [
    {
      terms: [
        { at: "D", dof: "ux" },
        { at: "B", dof: "ux", factor: -2 },
      ],
    },
  ],
  loads: [{ type: "force", on: ["B"], value: [5, 0] }],
  probes: { tip: { at: "B", field: "u" } },
});
const LINKED_TIP = 5 / (E / 10 + 20 + 7);

/** A sheet 10 by 6 with a bar along both long edges, all stretched by 0.1. */
const stiffened = model({
  ...rectangle(10, 6, { element: "T3" }),
  materials: { m: { E, nu: 0 } },
  members: { ribs: { curves: ["bottom", "top"], material: "m", element: "truss", area: 2 } },
  supports: [
    { on: ["left"], ux: 0, uy: 0 },
    { on: ["right"], ux: 0.1 },
  ],
  mesh: { size: 3 },
  probes: { rib: { at: [8, 6], field: "axial", on: "top" } },
});

const corner = model({
  points: { A: [0, 0], B: [0, 8], C: [6, 8] },
  curves: { post: line("A", "B"), arm: line("C", "B") },
  members: { frame: { curves: ["post", "arm"], material: "m", element: "beam", area: 1, I: 2 } },
  supports: [clamped("A")],
  loads: [{ type: "moment", on: ["C"], value: 3 }],
  probes: { turn: { at: "C", field: "rz" } },
});

describe("renaming and removing", () => {
  test("every reference follows a new name", () => {
    const renamed = (given, names) => names.reduce((result, name) => renameGeometry(result, name, `${name}'`), given);
    expectGerber(renameMaterial(renamed(gerber, ["H", "span", "beam", "A"]), "m", "oak"));
    near(solve(renamed(linked, ["B", "G", "D"])).probes.tip, LINKED_TIP);
    expect(refusal(() => renameGeometry(gerber, "A", "beam")).message).toContain("already in use");
  });

  test("a region leaves its members behind, and a member its region", () => {
    const left = removeGeometry(stiffened, ["part"]);
    expect(Object.keys(left.curves)).toEqual(["bottom", "top"]);
    expect(left.members).toEqual(stiffened.members);
    const bare = removeGeometry(stiffened, ["ribs"]);
    expect([bare.members, bare.probes, bare.curves]).toEqual([undefined, {}, stiffened.curves]);
  });

  test("a point takes its hinge, springs and constraints, and a spring keeps its point", () => {
    expect(removeGeometry(gerber, ["H"]).members.beam.hinges).toBeUndefined();
    const loose = removeGeometry(linked, ["D"]);
    expect(loose.constraints).toBeUndefined();
    near(solve(loose).probes.tip, 5 / (E / 10 + 20));
    expect(Object.keys(removeGeometry(linked, ["span"]).points)).toEqual(["B", "G", "D"]);
  });

  test("a curve takes only its own part of a member", () => {
    const hinged = { ...corner, members: { frame: { ...corner.members.frame, hinges: ["B", "C"] } } };
    expect(removeGeometry(hinged, ["arm"]).members.frame).toMatchObject({ curves: ["post"], hinges: ["B"] });
    expect(removeGeometry(corner, ["B"])).toMatchObject({ curves: {}, probes: {} });
  });

  test("an edge goes without the members that end on it", () => {
    const hung = model({
      ...stiffened,
      points: { ...stiffened.points, P: [14, 0], Q: [14, 6] },
      curves: { ...stiffened.curves, lower: line("B", "P"), upper: line("C", "Q") },
      members: { ties: { curves: ["lower", "upper"], material: "m", element: "truss", area: 1 } },
      probes: {},
    });
    expect(removeGeometry(hung, ["right"]).members).toEqual(hung.members);
  });
});

describe("cutting and joining", () => {
  test.each([2, 6, 7])("a hinged beam that is split at %d bends as before, and joins again", (x) => {
    const { model: split, point } = splitEdge(gerber, "span", [x, 0]);
    expect(split.members.beam.curves).toHaveLength(2);
    expectGerber(split);
    if (point !== "H") expect(removeGeometry(split, [point])).toEqual(gerber);
  });

  test.each([[[3, 1]], [["1 + 2", "2/2"]]])("a taper of %j runs on through a split", (area) => {
    const loads = [
      { type: "force", on: ["B"], value: [5, 0] },
      { type: "distributed", on: ["beam"], value: [0, -1] },
    ];
    const bar = cantilever({ area, divisions: 60 }, { loads, probes: { tip: { at: "B", field: "ux" } } });
    const { model: split, point } = splitEdge(bar, "span", [3, 0]);
    for (const given of [split, removeGeometry(split, [point])]) {
      const { probes, reaction } = solve(given);
      near(probes.tip, (5 * 10 * Math.log(3)) / (E * 2), 1e-4);
      near(reaction[1], 10);
    }
    expect(removeGeometry(split, [point]).members).toEqual(bar.members);
  });

  test.each(["Iy", "J", "width"])("so does a taper of %s", (key) => {
    const { members } = splitEdge(cantilever({ [key]: [3, 1] }), "span", [5, 0]).model;
    expect(Object.values(members).map((member) => member[key])).toEqual([
      [3, 2],
      [2, 1],
    ]);
  });

  test.each(["span", "beam"])("a lack of fit on %s is shared between the pieces", (on) => {
    const loads = [{ type: "lack-of-fit", on: [on], value: 0.2 }];
    const { model: split, point } = splitEdge(cantilever({}, { loads }), "span", [3, 0]);
    const { probes } = solve({ ...split, probes: { ...split.probes, cut: { at: point, field: "ux" } } });
    near(probes.tip, 0.2);
    near(probes.cut, 0.06);
    near(solve(removeGeometry(split, [point])).probes.tip, 0.2);
  });

  test("an arch joins into the arc that it was", () => {
    const arch = { ...cantilever(), curves: { span: arc("A", "B", -120) } };
    const { model: split, point } = splitEdge(arch, "span", [2, 3]);
    expect(removeGeometry(split, [point]).curves.span.sweep).toBeCloseTo(-120, 9);
  });

  test("a tapered ring keeps its weight", () => {
    const ring = model({
      points: { O: [0, 0], P: [-2, 0] },
      curves: { rim: { type: "circle", center: "O", radius: 2 } },
      members: { ring: { curves: ["rim"], material: "m", element: "beam", area: [1, 3], I: 1 } },
      supports: [clamped("P")],
      loads: [{ type: "body", value: [0, -1] }],
    });
    near(solve(splitEdge(ring, "rim", [0, 2]).model).reaction[1], 4 * Math.PI * 2);
  });

  test("a frame goes round a fillet, and turns by M L / EI", () => {
    near(solve(fillet(corner, "B", 2).model).probes.turn, (3 * (10 + Math.PI)) / (E * 2), 1e-4);
    const hinged = { ...corner, members: { frame: { ...corner.members.frame, hinges: ["B"] } } };
    expect(refusal(() => fillet(hinged, "B", 2)).message).toContain("hinge");
  });

  test("a fillet takes the ends off tapers", () => {
    const tapered = { ...corner, members: { frame: { ...corner.members.frame, I: [4, 1], divisions: 64 } } };
    // The post keeps 6 of 8, and the arm 4 of 6. Over a linear taper, 1/I averages ln(a/b) / (a - b).
    const flexibility = (length, a, b) => (length * Math.log(a / b)) / (a - b);
    const total = flexibility(6, 4, 1.75) + flexibility(Math.PI, 1.75, 2) + flexibility(4, 4, 2);
    near(solve(fillet(tapered, "B", 2).model).probes.turn, (3 * total) / E, 1e-4);
  });

  test("ribs follow a partition", () => {
    near(solve(combine(stiffened, [segment([3, -2], [3, 9])], "partition")).probes.rib, E * 2 * 0.01);
  });

  test("a rib stays bonded when material is added over it", () => {
    const added = combine(stiffened, box([0, 5], [10, 8]), "add");
    const users = Object.values(added.regions).filter(({ boundary }) => boundary.includes("top"));
    expect(users).toHaveLength(2);
    expect(added.members).toEqual(stiffened.members);
  });

  test("a panel that is drawn in a frame takes the frame's curves as its edges", () => {
    const filled = combine(corner, box([0, 4], [6, 8]), "add");
    const [{ boundary }] = Object.values(filled.regions);
    expect(filled.members.frame.curves.filter((name) => boundary.includes(name))).toEqual(["post2", "arm"]);
    expect(Object.keys(filled.curves)).toHaveLength(5);
  });
});

describe("moving and copying", () => {
  const changes = [
    ["moved", (given, names) => translate(given, names, [33, -7])],
    ["turned a quarter", (given, names) => rotated(given, names, 90)],
    ["turned by 37°", (given, names) => rotated(given, names, 37)],
    ["mirrored in x", (given, names) => mirrored(given, names, "x")],
    ["mirrored in y", (given, names) => mirrored(given, names, "y")],
  ];

  describe.each(changes)("%s", (_, change) => {
    test("a beam takes its hinge, loads and probes", () => expectGerber(change(gerber, ["beam"])));

    test("springs and constraints go along", () => {
      near(solve(change(linked, ["span", "G", "D"])).probes.tip, LINKED_TIP);
    });

    test("a load that varies, a moment and a settlement bend a beam as before", () => {
      const loads = [
        { type: "distributed", on: ["span"], value: [0, "0.3*x"] },
        { type: "moment", on: ["B"], value: 4 },
      ];
      const beam = cantilever({ I: "2 + y" }, { loads, supports: [{ ...clamped("A"), rz: 0.01 }] });
      const tip = (11 * 3 * 10 ** 4) / (120 * E * 2) + (4 * 100) / (2 * E * 2) + 0.1;
      near(solve(change(change(beam, ["span"]), ["span"])).probes.tip, tip);
    });

    test.each(["initial-strain", "initial-stress"])("fibres and an %s turn with their region", (type) => {
      const sheet = model({
        ...rectangle(10, 6, { element: "Q4", grid: [1, 1] }),
        materials: { m: { E1: 1000, E2: 100, nu12: 0, G12: 50, angle: 90 } },
        supports: [
          { on: ["A"], ux: 0, uy: 0 },
          { on: ["B"], uy: 0 },
        ],
        loads: [{ type, value: type === "initial-strain" ? [0.01, 0.002, 0.02] : [1, 2, 1] }],
        probes: { corner: { at: "C", field: "u" } },
      });
      near(solve(change(sheet, ["part"])).probes.corner, Math.hypot(0.1 + 0.12, 0.012));
    });
  });

  test("fibres at 30° turn to 50°, but not in a part that stays", () => {
    const sheet = model({ ...rectangle(10, 6), materials: { m: { E1: 9, E2: 1, nu12: 0, G12: 1, angle: 30 } } });
    const { regions, materials } = rotated(combine(sheet, box([20, 0], [24, 4]), "add"), ["part"], 20);
    expect(Object.values(regions).map(({ material }) => materials[material].angle)).toEqual([50, 30]);
  });

  test("a quarter turn swaps the axes of a spring and of a tie", () => {
    const rest = { springs: [{ from: "B", ky: 4 }], constraints: [{ on: ["A", "B"], same: "ux" }] };
    const beam = cantilever({}, { loads: [{ type: "force", on: ["B"], value: [9, 5] }], rest });
    near(solve(rotated(beam, ["beam"], 90)).probes.tip, 5 / (4 + (3 * E * 2) / 1000));
  });

  test("a drag does not pile up terms", () => {
    const beam = cantilever({ area: "2 - x/10" });
    const moved = [1, 2, 3].reduce((result, dx) => translate(result, ["beam"], [dx, 0]), beam);
    expect(moved.members.beam.area).toBe("2 - (x - 6)/10");
    expect(translate(moved, ["beam"], [-6, 0])).toEqual(beam);
  });

  test("a hinge stays on a beam that is tilted, stretched or bent", () => {
    expect(translate(gerber, ["B"], [0, 5]).points.H).toEqual([6, 3]);
    near(solve(withExtent(gerber, ["beam"], 0, 20)).probes.sag, 16 * GERBER_SAG);
    const [x, y] = withSweep(gerber, "span", 180).points.H;
    near(Math.hypot(x - 5, y), 5);
  });

  test("a copy has its own hinge, supports and loads", () => {
    const { model: both, names } = paste(gerber, parse(fragmentOf(gerber, ["span"])));
    const [hinge] = both.members.beam2.hinges;
    expect([names, hinge]).toEqual([["span2"], "H2"]);
    const { probes, reaction } = solve({ ...both, probes: { sag: { at: hinge, field: "u" } } });
    near(probes.sag, GERBER_SAG);
    near(reaction[1], 60);
    expect(both.points.A2).not.toEqual(both.points.B);
  });

  test("a copy brings its material, springs and constraints into another model", () => {
    const { model: pasted } = paste(
      model({ materials: { m: { E: 1, nu: 0 } } }),
      fragmentOf(linked, ["beam"]),
      [40, 40],
    );
    near(solve({ ...pasted, probes: linked.probes }).probes.tip, LINKED_TIP);
  });

  test("a copied part keeps its ribs, and a copied hole its rim", () => {
    expect(paste(stiffened, fragmentOf(stiffened, ["part"])).model.members.ribs2.curves).toEqual(["bottom2", "top2"]);
    const holed = combine(stiffened, [ellipse([3, 3], 1)], "cut");
    holed.members.ribs.curves.push("circle1");
    const { model: pasted } = paste(holed, fragmentOf(holed, ["circle1"]));
    expect(pasted.regions.part.holes).toEqual([["circle1"], ["circle2"]]);
    expect(pasted.members.ribs2.curves).toEqual(["circle2"]);
  });
});

describe("changing units", () => {
  // In millimetres and newtons. The turn at A is tied to its sinking by a lever of 1 mm, and then by springs.
  const beam = cantilever(
    { element: "timoshenko3-selective", area: [3, "3 mm^2"], I: 2, shearArea: 2.5, depth: 2, divisions: 20 },
    {
      supports: [{ on: ["A"], ux: 0 }],
      loads: [
        { type: "distributed", on: ["beam"], value: [0, 3] },
        { type: "body", value: [0, 0.5] },
        { type: "moment", on: ["B"], value: 4 },
        { type: "lack-of-fit", on: ["beam"], value: 0.2 },
      ],
      probes: { along: { at: "B", field: "ux" }, across: { at: "B", field: "uy" } },
      rest: {
        units: "mm-N",
        springs: [{ from: "A", ky: 400, kr: 9000 }],
        constraints: [
          {
            terms: [
              { at: "A", dof: "uy" },
              { at: "A", dof: "rz" },
            ],
            value: 0.05,
          },
        ],
      },
    },
  );
  const q = 4.5;
  const turn = (q * 50 + 4 - q * 10 + 400 * 0.05) / (9000 + 400);
  const across = 0.05 + 9 * turn + (q * 1e4) / (8 * E * 2) + 400 / (2 * E * 2) + (q * 50) / ((E / 2.6) * 2.5);

  test.each([
    ["m-N", 1e-3],
    ["m-kN", 1e-3],
    ["in-lbf", 1 / 25.4],
    ["none", 1],
  ])("to %s keeps the answer", (units, length) => {
    const { probes } = solve(convertUnits(beam, units));
    near(probes.along, 0.2 * length);
    near(probes.across, across * length, 1e-6);
  });
});

describe("sections", () => {
  const sheet = model(rectangle(10, 6, { element: "Q4-stabilized", quadrature: 4, hourglass: 0.3 }));

  test("pieces and new parts keep every key", () => {
    const parts = combine(combine(sheet, box([4, -1], [5, 7]), "cut"), box([20, 0], [22, 2]), "add");
    expect(Object.values(parts.regions).map(({ quadrature, hourglass }) => [quadrature, hourglass])).toEqual(
      Array(3).fill([4, 0.3]),
    );
  });

  test("another element starts from its own quadrature", () => {
    expect(withElement(sheet, ["part"], "T6")).toEqual(model(rectangle(10, 6)));
    expect(withElement(sheet, ["part"], "Q4-stabilized")).toEqual(sheet);
  });

  test("the side node of a transition element follows its own side", () => {
    const mesh = model({
      nodes: { 1: [0, 0], 2: [2, 0], 3: [2, 2], 4: [0, 2], 5: [1, 0], 6: [1, 2] },
      elements: { cells: { material: "m", element: "Q6-opposite", cells: { 1: [1, 2, 3, 4, 5, 6] } } },
    });
    expect(moveNodes(mesh, ["3"], [0, 1]).nodes).toMatchObject({ 5: [1, 0], 6: [1, 2.5] });
  });
});
