// Every fault gets a message that names the item and the cause.
import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { edited } from "../../../src/model/edits/draft.ts";
import { line, refusal, sample } from "../../support/models.ts";

const plate = { ...sample("plate-with-hole"), mesh: { size: 20 } };
const inner = (draft, at, extra = {}) => {
  draft.points.P = at;
  draft.curves.rim = { type: "circle", center: "P", radius: 8 };
  draft.regions.disc = { boundary: ["rim"], material: "steel", element: "T6", ...extra };
};

test.each<[string, (draft) => unknown, string]>([
  [
    "an open loop",
    (m) => m.regions.plate.boundary.pop(),
    'Region "plate": its boundary is not closed: "top" ends at "D"',
  ],
  [
    "a crossing loop",
    (m) => Object.assign(m.points, { C: [0, 100], D: [200, 100], O: [100, 10] }) && (m.parameters.r.value = 2),
    'Region "plate": its boundary crosses itself',
  ],
  ["a hole outside", (m) => (m.points.O = [400, 50]), 'Region "plate": the hole "hole" lies outside its boundary'],
  [
    "a hole across the edge",
    (m) => (m.points.O = [100, 90]),
    'a hole lies across its edge: "top" and "hole" cross or touch',
  ],
  ["a hole tangent to the edge", (m) => (m.points.O = [100, 80]), "cross or touch at (100, 100)"],
  [
    "a hole in a hole",
    (m) => {
      inner(m, [100, 50]);
      delete m.regions.disc;
      m.regions.plate.holes.push(["rim"]);
    },
    'the hole "rim" lies inside the hole "hole"',
  ],
  ["a region in a region", (m) => inner(m, [30, 50]), 'Regions "plate" and "disc" overlap'],
  ["crossing regions", (m) => inner(m, [0, 50]), 'Regions "disc" and "plate" overlap or touch: "rim" and "left"'],
  ["a region given twice", (m) => (m.regions.again = m.regions.plate), 'Regions "plate" and "again" overlap'],
  [
    "bonded regions of two orders",
    (m) => (m.regions.plug = { boundary: ["hole"], material: "steel", element: "T3" }),
    "need elements of one order",
  ],
  ["an unknown point", (m) => (m.curves.top.to = "Dd"), 'Curve "top": there is no point "Dd". Did you mean "D"?'],
  ["an unknown curve", (m) => (m.regions.plate.holes = [["hoel"]]), 'there is no curve "hoel". Did you mean "hole"?'],
  ["an inherited name", (m) => (m.regions.plate.material = "constructor"), 'there is no material "constructor"'],
  [
    "an unknown target",
    (m) => (m.supports[0].on = ["lefft"]),
    'Support 1: there is no point, curve or region "lefft". Did you mean "left"?',
  ],
  ["a name used twice", (m) => (m.points.top = [1, 1]), '"top" is used for both a point and a curve'],
  ["an unknown key", (m) => (m.suports = []), 'The model has an unknown key "suports". Did you mean "supports"?'],
  [
    "a misspelt key deep down",
    (m) => (m.curves.hole = { type: "circle", centre: "O", radius: 2 }),
    'Curve "hole" has an unknown key "centre". Did you mean "center"?',
  ],
  ["a missing key", (m) => delete m.materials.steel.E, 'Material "steel" needs "E"'],
  [
    "an unknown element",
    (m) => (m.regions.plate.element = "t6"),
    'Region "plate", element: "t6" is not one of the choices. Did you mean "T6"?',
  ],
  [
    "an unknown load",
    (m) => (m.loads[0].type = "presure"),
    'Load 1, type: "presure" is not one of the choices. Did you mean "pressure"?',
  ],
  [
    "a number for a pair",
    (m) => (m.loads[0].value = 5),
    "Load 1, value: expected a pair [x, y], or [x, y, z] in a solid, but found 5",
  ],
  ["a newer version", (m) => Object.assign(m, { version: 2, novelty: 1 }), "format version 2"],
  [
    "cyclic parameters",
    (m) => Object.assign(m.parameters, { r: { value: "s" }, s: { value: "r + 1" } }),
    'Parameter "r": it depends on itself, in the cycle r → s → r',
  ],
  ["a parameter named x", (m) => (m.parameters.x = { value: 1 }), 'Parameter "x": the name x is taken'],
  [
    "a wrong dimension",
    (m) => (m.materials.steel.E = "210 kN"),
    'Material "steel", E: in "210 kN", this is a force, but a stress is needed',
  ],
  ["a force given as a traction", (m) => (m.loads[0].value = ["5 kN", 0]), "Load 1 (traction), x"],
  [
    "ν too large",
    (m) => (m.materials.steel.nu = 0.6),
    'Material "steel", nu: Poisson\'s ratio must lie above -1 and below 0.5',
  ],
  [
    "ν of one half in plane strain",
    (m) => {
      m.physics = "plane-strain";
      m.materials.steel.nu = 0.5;
    },
    "use 0.4999",
  ],
  ["a negative E", (m) => (m.materials.steel.E = -1), 'Material "steel", E: it must be above 0'],
  ["no thickness", (m) => (m.regions.plate.thickness = 0), 'Region "plate", thickness: it must be above 0'],
  [
    "a negative radius of a ring",
    (m) => {
      m.physics = "axisymmetric";
      m.points.A = [-5, 0];
    },
    "x is the radius, and cannot be negative",
  ],
  ["a curve of no length", (m) => (m.points.B = [0, 0]), 'Curve "bottom": it has no length'],
  [
    "a grid with a hole",
    (m) => (m.regions.plate.grid = [4, 4]),
    "a grid needs a boundary of four curves, and no holes",
  ],
  [
    "a load that has lost its edge",
    (m) => (m.loads[0].on = []),
    "Load 1 (traction): the edge, point or part that it was on is gone",
  ],
  ["a traction on a point", (m) => (m.loads[0].on = ["C"]), 'it needs an edge, but "C" is a point'],
  [
    "a load on a loose curve",
    (m) => {
      m.curves.brace = line("A", "C");
      m.loads[0].on = ["brace"];
    },
    '"brace" is not part of any region',
  ],
  ["a force in thin air", (m) => m.loads.push({ type: "force", on: ["O"], value: [1, 0] }), '"O"'],
  [
    "weight with no density",
    (m) => m.loads.push({ type: "gravity", value: [0, -9810] }),
    'Load 2 (gravity): the material "steel" needs "density"',
  ],
  [
    "supports that disagree",
    (m) => m.supports.push({ on: ["top"], ux: 1 }),
    "Support 1 and Support 3 give the place (0, 100) two different displacements",
  ],
  ["a normal at a point", (m) => m.supports.push({ on: ["C"], un: 0 }), 'Give "un" an "angle"'],
  [
    "a load that is not a number somewhere",
    (m) => (m.loads[0].value = ["sqrt(50 - y)", 0]),
    "is not a finite number at (200,",
  ],
])("%s", (_, change, words) => {
  expect(refusal(() => solve(edited(plate, change)))).toMatchObject({
    code: "invalid-model",
    message: expect.stringContaining(words),
  });
});

test("a fault in the drawing says where it is", () => {
  const { at, on } = refusal(() => solve({ ...plate, points: { ...plate.points, O: [100, 88] } }));
  expect(on.toSorted()).toEqual(["hole", "top"]);
  expect([Math.abs(at[0] - 100), at[1]].map((value) => Math.round(value * 1e6) / 1e6)).toEqual([16, 100]);
});

test("a mesh past the limit is refused from its estimate", () => {
  expect(refusal(() => solve({ ...plate, mesh: { size: 1e-4 } })).code).toBe("too-large");
});

test("a probe in the hole has no value, and says so", () => {
  const { probes, findings } = solve({ ...plate, probes: { lost: { at: [100, 69.5], field: "sxx" } } });
  expect(probes.lost).toBeNull();
  expect(findings).toMatchObject([{ code: "probe-outside", severity: "warning" }]);
});
