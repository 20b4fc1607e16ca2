// Problems whose answers are known, for any element and mesh. Each reads its answer with the probe "answer".
import { frozenModel } from "../../../src/engine/analysis/meshing/freeze.ts";
import type { Model } from "../../../src/index.ts";
import { line, model, quadrangle, rectangle, sector, solved } from "../../support/models.ts";

export interface Known {
  model: Model;
  exact: number;
}

export const known = (parts: object, at: unknown, field: string, exact: number): Known => ({
  model: model({ ...parts, probes: { answer: { at, field } } }),
  exact,
});

/** The same problem as an explicit mesh. */
export function listed({ model: drawn, exact }: Known): Known {
  const { problem, mesh } = solved(drawn);
  return { model: frozenModel(problem, mesh), exact };
}

export const on = (element: string, n: number, m: number, more = {}) => ({ element, grid: [n, m], ...more });
export const clamped = (...names: string[]) => ({ on: names, ux: 0, uy: 0 });
export const pinned = clamped;
export const force = (name: string, x: number, y: number) => ({ type: "force", on: [name], value: [x, y] });
export const material = (E: number, nu: number, more = {}) => ({ materials: { m: { E, nu, ...more } } });

/** Members along lines, each named by its two ends: "AB" runs from A to B. */
export const frame = (points: object, spans: string[], member = {}) => ({
  points,
  curves: Object.fromEntries(spans.map((name) => [name, line(name[0], name[1])])),
  members: { bars: { curves: spans, material: "m", element: "truss", area: 1, ...member } },
});

/** A region with the corners A, B, C and so on, whose edges are named by their ends. */
export function polygon(corners: number[][], region = {}) {
  const letter = (i: number): string => String.fromCharCode(65 + (i % corners.length));
  const edges = corners.map((_, i) => letter(i) + letter(i + 1));
  return {
    points: Object.fromEntries(corners.map((corner, i) => [letter(i), corner])),
    curves: Object.fromEntries(edges.map((name) => [name, line(name[0], name[1])])),
    regions: { part: { boundary: edges, material: "m", element: "T6", ...region } },
  };
}

/** The straight cantilever of MacNeal and Harder (1985), under a thousandth of their load. */
export const slender = (region: object): Known =>
  known(
    {
      ...rectangle(6, 0.2, { thickness: 0.1, ...region }),
      ...material(1e7, 0.3),
      supports: [clamped("left")],
      loads: [force("right", 0, 1e-3)],
    },
    [6, 0.1],
    "uy",
    0.1081e-3,
  );

/** Their curved beam, against π P R³ / (4 E I). */
export const curved = (region: object): Known =>
  known(
    {
      ...sector(4.12, 4.32, 90, { thickness: 0.1, ...region }),
      ...material(1e7, 0.25),
      supports: [clamped("bottom")],
      loads: [force("top", 0, 1)],
    },
    [0, 4.22],
    "uy",
    (Math.PI * 4.22 ** 3) / (4e7 * ((0.1 * 0.2 ** 3) / 12)),
  );

/** A strip of unit depth under an end couple: v = κ L² / 2. */
export const bent = (region: object, length = 10, nu = 0.3, physics = "plane-stress"): Known =>
  known(
    {
      ...rectangle(length, 1, region, [0, -0.5]),
      ...material(1e6, nu),
      physics,
      supports: [
        { on: ["left"], ux: 0 },
        { on: ["A"], uy: 0 },
      ],
      loads: [{ type: "traction", on: ["right"], value: ["-100*y", 0] }],
    },
    "B",
    "uy",
    (1e-4 * (physics === "plane-strain" ? 1 - nu ** 2 : 1) * length ** 2) / 2,
  );

/** The same strip, made to bend by a temperature that varies through its depth: κ = α dT/dy, with no stress. */
export const heated = (region: object): Known =>
  known(
    {
      ...rectangle(10, 1, region, [0, -0.5]),
      ...material(1e6, 0.3, { alpha: 1e-5 }),
      supports: [
        { on: ["left"], ux: 0 },
        { on: ["A"], uy: 0 },
      ],
      loads: [{ type: "temperature", value: "-10*y" }],
    },
    "B",
    "uy",
    5e-3,
  );

const COOK = [
  [0, 0],
  [48, 44],
  [48, 60],
  [0, 44],
];

/** The membrane of Cook (1974), whose converged deflection is 23.97 for E = 1. */
export const cook = (region: object): Known =>
  known(
    {
      ...quadrangle(COOK, region),
      ...material(1e3, 1 / 3),
      supports: [clamped("left")],
      loads: [force("right", 0, 1)],
    },
    [48, 52],
    "uy",
    23.97e-3,
  );

/** Its nearly incompressible form (Simo and Rifai 1990), whose corner rises by 7.77 under a force of 100. */
export const rubberCook = (region: object): Known =>
  known(
    {
      ...quadrangle(COOK, region),
      ...material(250, 0.4999),
      physics: "plane-strain",
      supports: [clamped("left")],
      loads: [force("right", 0, 1)],
    },
    "C",
    "uy",
    7.77e-2,
  );

const lame = (nu: number): number => ((1 + nu) / 8e3) * (3 * (1 - 2 * nu) + 27);
const pressed = (nu: number, physics: string) => ({
  ...material(1e3, nu),
  physics,
  supports: [{ on: ["bottom", "top"], symmetry: true }],
  loads: [{ type: "pressure", on: ["left"], value: 1 }],
});

/** Lamé's thick cylinder of radii 3 and 9, as a quarter of its section. */
export const cylinder = (region: object, nu: number): Known =>
  known({ ...sector(3, 9, 90, region), ...pressed(nu, "plane-strain") }, "A", "ux", lame(nu));

/** The same, as a slice of a body of revolution. */
export const tube = (region: object, nu: number): Known =>
  known({ ...rectangle(6, 2, region, [3, 0]), ...pressed(nu, "axisymmetric") }, "A", "ux", lame(nu));

/** Lamé's thick sphere of radii 1 and 2. */
export const sphere = (region: object, nu: number): Known =>
  known({ ...sector(1, 2, 90, region), ...pressed(nu, "axisymmetric") }, "A", "ux", (1 - 2 * nu + 4 * (1 + nu)) / 7e3);

/** A simply supported circular plate, 40 times as wide as thick: w = (5 + ν) p a⁴ / (64 (1 + ν) D). */
export const disc = (region: object): Known =>
  known(
    {
      ...rectangle(20, 1, region),
      ...material(1e7, 0.3),
      physics: "axisymmetric",
      supports: [{ on: ["right"], uy: 0 }],
      loads: [{ type: "pressure", on: ["top"], value: 1 }],
    },
    "A",
    "uy",
    -(5.3 * 20 ** 4) / (64 * 1.3 * (1e7 / (12 * 0.91))),
  );

/** A cantilever of unit depth with a force on its corner: P L³ / (3 E I) + P L / (k G A). */
export const tipped = (region: object): Known =>
  known(
    { ...rectangle(10, 1, region), ...material(1e6, 0), supports: [clamped("left")], loads: [force("C", 0, -1)] },
    "B",
    "uy",
    -(4e3 + 24) / 1e6,
  );

/** A beam on a pin and a roller under an even load: 5 w L⁴ / (384 E I) + w L² / (8 k G A). */
export const spanning = (region: object): Known =>
  known(
    {
      ...rectangle(20, 1, region),
      ...material(1e6, 0),
      supports: [pinned("A"), { on: ["B"], uy: 0 }],
      loads: [{ type: "pressure", on: ["top"], value: 1 }],
    },
    [10, 0.5],
    "uy",
    -((5 * 20 ** 4 * 12) / 384 + 120) / 1e6,
  );

/** The cantilever of `tipped` as a member, of any length. */
export const beam = (element: string, divisions: number, length: number, more = {}): Known =>
  known(
    {
      ...frame({ A: [0, 0], B: [length, 0] }, ["AB"], { element, divisions, I: 1 / 12, ...more }),
      ...material(1e8, 0),
      supports: [{ ...clamped("A"), rz: 0 }],
      loads: [force("B", 0, 1)],
    },
    "B",
    "uy",
    (4 * length ** 3 + 2.4 * length) / 1e8,
  );

/** A member built in at both ends under an even load: w L⁴ / (384 E I) + w L² / (8 k G A). */
export const builtIn = (element: string, divisions: number, length: number): Known =>
  known(
    {
      ...frame({ A: [0, 0], B: [length, 0] }, ["AB"], { element, divisions, I: 1 / 12 }),
      ...material(1e8, 0),
      supports: [{ ...clamped("A", "B"), rz: 0 }],
      loads: [{ type: "distributed", on: ["AB"], value: [0, 1] }],
    },
    [length / 2, 0],
    "uy",
    (length ** 4 / 32 + 0.3 * length ** 2) / 1e8,
  );

/** A portal, 10 each way, on two pins and pushed sideways: P h² (2 h + L) / (12 E I), with stretch and shear left out. */
export const portal = (element: string): Known =>
  known(
    {
      ...frame({ A: [0, 0], B: [0, 10], C: [10, 10], D: [10, 0] }, ["AB", "BC", "CD"], { element, I: 1e-3 }),
      ...material(1e8, 0.3),
      supports: [pinned("A", "D")],
      loads: [force("B", 1, 0)],
    },
    "B",
    "ux",
    3e3 / 12e5,
  );

/** A heated strip of two equal layers, one twice as stiff: Timoshenko's (1925) curvature is 16/11 Δα ΔT / h. */
export function sandwich(element: string, n: number): Known {
  const layer = (boundary: string[], made: string) => ({ boundary, material: made, element, grid: [n, 1] });
  const points = { A: [0, 0], B: [20, 0], C: [20, 0.5], D: [0, 0.5], E: [20, 1], F: [0, 1] };
  return known(
    {
      points,
      curves: frame(points, ["AB", "BC", "CD", "DA", "CE", "EF", "FD"]).curves,
      regions: { lower: layer(["AB", "BC", "CD", "DA"], "soft"), upper: layer(["CD", "CE", "EF", "FD"], "hard") },
      materials: { soft: { E: 1e5, nu: 0.3, alpha: 2e-5 }, hard: { E: 2e5, nu: 0.3, alpha: 1e-5 } },
      supports: [
        { on: ["DA", "FD"], ux: 0 },
        { on: ["D"], uy: 0 },
      ],
      loads: [{ type: "temperature", value: 100 }],
    },
    "C",
    "uy",
    ((16 / 11) * 1e-3 * 20 ** 2) / 2,
  );
}
