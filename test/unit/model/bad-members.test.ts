// Every fault in a member, a spring or a constraint gets a message that names the item and the cause.
import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { arc, line, model, rectangle, refusal } from "../../support/models.ts";
import {
  clamp,
  distributed,
  force,
  frame,
  moment,
  pin,
  roller,
  SECTION,
  span,
} from "../../verification/members/frames.ts";

const beam = (section, rest = {}) =>
  span(6, section, {
    points: { P: 2, Q: 2, F: 9 },
    supports: [clamp("A"), roller("B")],
    loads: [force("B", 1, 0)],
    ...rest,
  });
const plate = (rest) => model({ ...rectangle(4, 2), supports: [pin("left")], ...rest });
const explicit = (rest) =>
  model({
    nodes: { 1: [0, 0], 2: [1, 0], 3: [0, 1] },
    elements: { block: { element: "T3", material: "m", cells: { 1: [1, 2, 3] } } },
    sets: { pair: { nodes: [2, 3] }, tip: { nodes: [2] } },
    supports: [pin(1, 3)],
    ...rest,
  });
const truss = { element: "truss" };
const equation = (at, dof, value?) => ({ terms: [{ at, dof }], value });

test.each<[string, () => unknown]>([
  ['Member "frame": a beam needs "I"', () => beam({ I: undefined })],
  ['Member "frame", area: it must be above 0, but is 0', () => beam({ area: 0 })],
  ['Member "frame", I: it must be above 0, but is -0.001000 at (6, 0)', () => beam({ I: [1, -0.001] })],
  ['Member "frame", I:', () => beam({ I: "3 mm^2" }, { units: "mm-N" })],
  ['Member "frame": it has no curves', () => beam({ curves: [] })],
  ['Member "frame": it lists "AB" twice', () => beam({ curves: ["AB", "AB"] })],
  ['Member "frame": there is no curve "BA"', () => beam({ curves: ["BA"] })],
  ['Member "frame": there is no material "oak"', () => beam({ material: "oak" })],
  ['its material "m" is orthotropic', () => beam({}, { materials: { m: { E1: 2, E2: 1, nu12: 0.1, G12: 1 } } })],
  ['Member "frame": a bar or a beam is not a body of revolution', () => beam({}, { physics: "axisymmetric" })],
  ['"AB" is curved, and a bar cannot bend', () => beam(truss, { curves: { AB: arc("A", "B", 40) } })],
  ['its hinge "F" is not on any of its curves', () => beam({ hinges: ["F"] })],
  ["divisions: it needs a whole number from 1 to 2000, but is 2.5", () => beam({ divisions: 2.5 })],
  ["quadrature: it needs a whole number from 1 to 8, but is 0", () => beam({ quadrature: 0 })],
  ["with one Gauss point its hinges", () => beam({ quadrature: 1, hinges: ["B"] })],
  [
    "with one Gauss point its hinges",
    () => beam({ element: "timoshenko3", divisions: 1, quadrature: 1, hinges: ["A", "B"] }),
  ],
  [
    "over 50,000 elements",
    () =>
      beam(
        {},
        {
          members: Object.fromEntries(
            Array.from({ length: 26 }, (_, i) => [`m${i}`, { ...SECTION, curves: ["AB"], divisions: 2000 }]),
          ),
        },
      ),
  ],
  ['"P" and "Q" both lie on "AB" at (2, 0)', () => beam({}, { supports: [clamp("A"), roller("P", "Q")] })],
  [
    '"again" lies along the edge "top"',
    () =>
      plate({
        curves: { ...rectangle(4, 2).curves, again: line("D", "C") },
        members: { rib: { ...SECTION, curves: ["again"] } },
      }),
  ],

  ['Support 2: "F" is not part of any region or member', () => beam({}, { supports: [clamp("A"), roller("F")] })],
  ["Support 1: nothing at (0, 0) can be turned", () => beam(truss, { supports: [{ ...pin("A"), rz: 0.1 }] })],
  [
    'Support 2: it holds only "rz", and nothing there turns',
    () => plate({ supports: [pin("left"), { on: ["right"], rz: 0 }] }),
  ],
  ['Give "un" an "angle"', () => beam({}, { supports: [clamp("A"), { on: ["B"], un: 0 }] })],

  ['Load 1 (force): "F" is not part of any region or member', () => beam({}, { loads: [force("F", 1, 0)] })],
  ["Load 1 (moment): nothing at (6, 0) can take a moment", () => beam({ hinges: ["B"] }, { loads: [moment("B", 1)] })],
  ["Load 1 (moment): nothing at (4, 2) can take a moment", () => plate({ loads: [moment("C", 1)] })],
  ["Load 1 (moment): a bar cannot take a moment", () => beam(truss, { loads: [moment("P", 1)] })],
  [
    'Load 1 (pressure): "AB" is a member, and no edge of a region',
    () => beam({}, { loads: [{ type: "pressure", on: ["AB"], value: 1 }] }),
  ],
  [
    'Load 1 (distributed): it acts on members, and none runs along "top"',
    () => plate({ loads: [distributed("top", 0, 1)] }),
  ],
  [
    "Load 1 (initial-strain): it acts on regions, and the model has none",
    () => beam({}, { loads: [{ type: "initial-strain", value: [1, 0, 0] }] }),
  ],
  [
    'the material "m" needs "density"',
    () => beam({}, { materials: { m: { E: 1, nu: 0 } }, loads: [{ type: "gravity", value: [0, 1] }] }),
  ],
  [
    'the material "m" needs "alpha"',
    () => beam({}, { materials: { m: { E: 1, nu: 0 } }, loads: [{ type: "temperature", value: 1 }] }),
  ],
  ['Probe "p": no member runs along "top"', () => plate({ probes: { p: { at: "C", field: "axial", on: "top" } } })],

  ["Spring 1: it has no stiffness", () => beam({}, { springs: [{ from: "B" }] })],
  ["Spring 1, ky:", () => beam({}, { springs: [{ from: "B", ky: -1 }] })],
  ["Spring 1: both its ends are one point", () => beam({}, { springs: [{ from: "B", to: "B", kx: 1 }] })],
  ["Spring 1: both its ends are one point", () => explicit({ springs: [{ from: 2, to: "tip", kx: 1 }] })],
  ['Spring 1: "k" acts along the line between two points', () => beam({}, { springs: [{ from: "B", k: 1 }] })],
  ['Spring 1: it goes on points, but "AB" is a curve', () => beam({}, { springs: [{ from: "AB", ky: 1 }] })],
  ['Spring 1: "F" is on no region or member', () => beam({}, { springs: [{ from: "F", ky: 1 }] })],
  ['Spring 1: "F" is on no region or member', () => beam({}, { springs: [{ from: "B", to: "F", k: 1 }] })],
  ['Spring 1: "kr" has nothing to hold at "B"', () => beam({ hinges: ["B"] }, { springs: [{ from: "B", kr: 1 }] })],
  [
    'Spring 1: "kr" has nothing to hold at "C"',
    () => plate({ springs: [{ from: "C", kr: 1 }], loads: [moment("C", 1)] }),
  ],
  ['Spring 1: it needs one node, but the set "pair" has 2', () => explicit({ springs: [{ from: "pair", kx: 1 }] })],
  [
    "nothing at (9, 0) resists a force along y",
    () => beam({}, { springs: [{ from: "B", to: "F", k: 1 }], loads: [force("F", 1, 1)] }),
  ],

  ['Constraint 1: it needs either "terms"', () => beam({}, { constraints: [{ on: ["A", "B"] }] })],
  ['Constraint 1: it needs either "terms"', () => beam({}, { constraints: [{ terms: [] }] })],
  [
    "Constraint 1: all its factors are 0",
    () => beam({}, { constraints: [{ terms: [{ at: "B", dof: "ux", factor: 0 }] }] }),
  ],
  ['Constraint 1: "same" needs two nodes or more', () => beam({}, { constraints: [{ on: ["B"], same: "ux" }] })],
  ["Constraint 1: the node at (6, 0) has no rz", () => beam(truss, { constraints: [equation("B", "rz")] })],
  [
    'Constraint 1: it needs one node, but the set "pair" has 2',
    () => explicit({ constraints: [equation("pair", "ux")] }),
  ],
  [
    "Support 2 and Constraint 1 give the place (6, 0) two different",
    () => beam({}, { constraints: [equation("B", "uy", 1)] }),
  ],
  [
    "Constraint 1 and Constraint 2 give the place (6, 0) two different",
    () => beam({}, { constraints: [equation("B", "ux", 1), equation("B", "ux", 2)] }),
  ],
])("%s", (words, build) => {
  expect(refusal(() => solve(build())).message).toContain(words);
});

test.each<[string, () => unknown]>([
  ["three hinges in line", () => beam({ hinges: ["P"] }, { supports: [pin("A", "B")] })],
  ["bars in line", () => frame({ A: [0, 0], B: [3, 1], C: [9, 3] }, "AB BC", truss, { supports: [pin("A", "C")] })],
  [
    "a square of bars",
    () => frame({ A: [0, 0], B: [0, 1], C: [1, 1], D: [1, 0] }, "AB BC CD", truss, { supports: [pin("A", "D")] }),
  ],
  [
    "a beam hinged at both ends, and held at one",
    () => beam({ hinges: ["A", "B"], divisions: 1 }, { supports: [clamp("A")] }),
  ],
  ["a beam hinged at its clamp", () => beam({ hinges: ["A"], divisions: 1 }, { supports: [clamp("A")] })],
  [
    "a Timoshenko beam hinged at both ends",
    () => beam({ element: "timoshenko3", hinges: ["A", "B"], divisions: 1 }, { supports: [clamp("A")] }),
  ],
  [
    "springs that nothing holds",
    () =>
      model({
        points: { A: [0, 0], B: [1, 0] },
        springs: [{ from: "A", to: "B", k: 1 }],
        loads: [force("A", -1, 0), force("B", 1, 0)],
      }),
  ],
])("%s: a mechanism", (_, build) => {
  expect(refusal(() => solve(build())).code).toBe("mechanism");
});
