// Models to write as decks: every kind of support and load, on curved and distorted meshes.
import { line, model, rectangle, sector } from "./models.ts";

const materials = { m: { E: 1000, nu: 0.3, density: 0.2, alpha: 1e-4 } };

/** Two bonded parts of a ring, in the plane or swept. */
export function curvedModel(element, physics, loads, solid?) {
  const { points, curves, regions } = sector(2, 3, 60, { element, thickness: 0.05 });
  return model({
    physics,
    solid,
    points: { ...points, E: [3, -1], F: [2.2, -0.8] },
    curves: { ...curves, outer: line("B", "E"), foot: line("E", "F"), inner: line("F", "A") },
    regions: {
      ...regions,
      base: { ...regions.part, boundary: ["bottom", "outer", "foot", "inner"], material: "hard" },
    },
    materials: { ...materials, hard: { E: 2500, nu: 0.2, density: 0.5, alpha: 3e-5 } },
    mesh: { size: 0.8 },
    supports: [
      { on: ["foot"], ux: 0, uy: "0.001*x", uz: 0 },
      { on: ["top"], un: 0.002 },
    ],
    loads,
  });
}

/** Those that a deck has keywords for, and those that it has not. */
export const loadLists = (physics) => {
  const [z, x] = [physics === "solid" ? [0.5] : [], physics === "axisymmetric" ? 0 : 3];
  const level = physics === "solid" ? { level: 1 } : {};
  return {
    native: [
      { type: "pressure", on: ["left", "inner"], value: 2 },
      { type: "gravity", value: [x, -4, ...z] },
      { type: "spin", on: ["part"], value: 1.5 },
      { type: "spin", value: 0.7 },
      { type: "force", on: ["C"], ...level, value: [0.01, 0.02, ...z] },
      { type: "temperature", on: ["part"], value: 30 },
    ],
    nodal: [
      { type: "pressure", on: ["left"], value: "1 + x*y" },
      { type: "traction", on: ["right"], value: [1, "y", ...z] },
      { type: "force", on: ["outer"], value: [0.1, 0.2, ...z] },
      { type: "body", value: ["x", 2, ...z] },
      { type: "temperature", on: ["part"], value: "20*x*y" },
      { type: "temperature", on: ["base"], value: -40 },
      { type: "initial-strain", value: [1e-3, "1e-3*x", 2e-3] },
      { type: "initial-stress", on: ["base"], value: [1, 2, 0.5] },
    ],
  };
};

export const SWEEPS = [
  { type: "extrude", depth: 1, layers: 2 },
  { type: "revolve", angle: 40, layers: 2 },
];

const plate = { physics: "plane-strain", ...rectangle(4, 1, { element: "Q8", grid: [4, 2] }), materials };
const clamp = [{ on: ["left"], ux: 0, uy: 0 }];
const push = [{ type: "force", on: ["C"], value: [1, -2] }];
const bars = { material: "m", element: "truss", area: 0.5 };
const orthotropic = { E1: 900, E2: 300, E3: 200, nu12: 0.3, nu13: 0.2, nu23: 0.25, G12: 100, G13: 80, G23: 60 };
const wood = (more) => ({
  ...plate,
  materials: { m: { ...orthotropic, alpha1: 1e-4, alpha2: 3e-4, alpha3: 2e-4, ...more } },
  supports: clamp,
  loads: [...push, { type: "temperature", value: 500 }],
});
const truss = {
  materials,
  points: { A: [0, 0], B: [8, 0], C: [4, 3], D: [3, 7] },
  curves: { a: line("A", "C"), b: line("B", "C"), c: line("A", "B"), d: line("C", "D"), e: line("A", "D") },
  members: { low: { ...bars, curves: ["a", "b", "c"] }, high: { ...bars, curves: ["d", "e"], area: [1, 0.2] } },
  supports: [
    { on: ["A"], ux: 0, uy: 0 },
    { on: ["B"], un: 0.01, angle: 60 },
  ],
};

/** These stay within the keywords that Hourglass reads. */
export const READABLE = {
  orthotropic: wood({}),
  constraints: {
    ...plate,
    supports: clamp,
    constraints: [
      { on: ["right"], same: "ux" },
      {
        terms: [
          { at: "B", dof: "uy", factor: 2 },
          { at: "C", dof: "ux" },
        ],
        value: 0.01,
      },
    ],
    loads: push,
  },
  truss: {
    ...truss,
    loads: [
      ...push,
      { type: "gravity", value: [1, -2] },
      { type: "temperature", on: ["low"], value: 40 },
      { type: "lack-of-fit", on: ["d"], value: 0.01 },
    ],
  },
  "heated truss": { ...truss, loads: [{ type: "temperature", value: 40 }] },
  tripod: {
    physics: "solid",
    materials,
    points: { A: [0, 0, 0], B: [3, 0, 0], D: [1, 0, 2], C: [1, 4, 1] },
    curves: { a: line("A", "C"), b: line("B", "C"), d: line("D", "C") },
    members: { legs: { ...bars, curves: ["a", "b", "d"] } },
    supports: [{ on: ["A", "B", "D"], ux: 0, uy: 0, uz: 0 }],
    loads: [{ type: "force", on: ["C"], value: [1, -2, 3] }],
  },
  "stayed plate": {
    ...plate,
    points: { ...plate.points, E: [0, 4] },
    curves: { ...plate.curves, stay: line("C", "E") },
    members: { cable: { ...bars, curves: ["stay"] } },
    supports: [{ on: ["left", "E"], ux: 0, uy: 0 }],
    loads: push,
  },
  adapted: {
    ...plate,
    ...rectangle(4, 1),
    mesh: { size: 1, adapt: { error: 0.03 } },
    supports: clamp,
    loads: [{ type: "pressure", on: ["top"], value: 1 }],
  },
};

export const BEYOND = {
  "turned orthotropic": wood({ angle: 25 }),
  springs: {
    ...plate,
    points: { ...plate.points, E: [6, 3], F: [6, 0] },
    supports: [...clamp, { on: ["E"], ux: 0, uy: 0 }],
    springs: [
      { from: "C", to: "E", k: 5 },
      { from: "B", ky: 3 },
      { from: "B", to: "F", kx: 7 },
    ],
    loads: [...push, { type: "force", on: ["F"], value: [4, 0] }],
  },
};

export const portal = (more) =>
  model({
    materials,
    points: { A: [0, 0], B: [0, 100], C: [150, 100], D: [150, 0] },
    curves: { a: line("A", "B"), b: line("B", "C"), c: line("C", "D") },
    members: { frame: { curves: ["a", "b", "c"], material: "m", element: "beam", area: 2, I: 0.7, ...more } },
    supports: [
      { on: ["A"], ux: 0, uy: 0, rz: 0 },
      { on: ["D"], ux: 0, uy: 0 },
    ],
    loads: [
      { type: "force", on: ["B"], value: [0.01, 0] },
      { type: "distributed", on: ["b"], value: [0, -1e-4] },
      { type: "moment", on: ["B"], value: 0.2 },
    ],
  });
