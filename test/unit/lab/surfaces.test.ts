import { expect, test } from "vitest";
import { examine } from "../../../src/engine/lab/examine.ts";
import { findElement } from "../../../src/engine/lab/find.ts";
import { CATALOGUE } from "../../../src/model/catalogue/catalogue.ts";
import { SURFACE_ELEMENT_NAMES } from "../../../src/model/catalogue/surfaces.ts";
import { line, model } from "../../support/models.ts";

const count = ({ mechanics }, kind) => mechanics.modes.filter((mode) => mode.kind === kind).length;

test.each(SURFACE_ELEMENT_NAMES)("%s has the modes that the catalogue says, and carries its whole load", (element) => {
  const report = examine({ element });
  expect(["rigid", "spurious"].map((kind) => count(report, kind))).toEqual([3, CATALOGUE[element].spurious ?? 0]);
  const area = CATALOGUE[element].shape === "triangle" ? 2 : 4;
  expect(report.mechanics.loads[0].forces.reduce((sum, force) => sum + force[2], 0)).toBeCloseTo(-area, 9);
  expect(report.geometry.shapes[0].values[0]).toBeCloseTo(1, 9);
});

test("a shell has six rigid motions, and MITC4 three constant curvatures", () => {
  for (const element of ["MITC4", "DKT"]) expect(count(examine({ element, physics: "shell" }), "rigid")).toBe(6);
  expect(count(examine({ element: "MITC4" }), "curvature")).toBe(3);
});

test("ACM has the corner moments p a³ / 24", () => {
  const [[force, moment]] = examine({ element: "ACM" }).mechanics.loads[0].table.values;
  expect([force, Math.abs(moment)]).toEqual([expect.closeTo(-1, 9), expect.closeTo(8 / 24, 9)]);
});

test("the false shear of Mindlin4 is Gs h² / 12 beside D (1 ± ν)", () => {
  const [D, shear] = [0.2 ** 3 / 10.92, ((5 / 6) * 0.2) / 2.6 / 3];
  const shares = examine({ element: "Mindlin4" }).mechanics.modes.map(({ falseShear = 0 }) => falseShear);
  for (const side of [0.7, 1.3]) expect(shares).toContainEqual(expect.closeTo(shear / (shear + side * D), 6));
});

test("a shell's cell opens in its own axes, with its plies", () => {
  const wall = model({
    physics: "shell",
    points: { A: [0, 0], B: [3, 4] },
    curves: { c: line("A", "B") },
    shells: {
      s: {
        curves: ["c"],
        material: "m",
        thickness: 0.2,
        plies: [{}, { material: "stiff" }],
        element: "MITC4",
        divisions: 1,
      },
    },
    materials: { m: { E: 1000, nu: 0 }, stiff: { E: 3000, nu: 0 } },
    solid: { type: "extrude", depth: 2, layers: 1 },
  });
  const { geometry, mechanics } = examine({}, findElement(wall, [1.5, 2, 1]));
  expect(geometry.nodes[0].map(Math.abs)).toEqual([expect.closeTo(2.5, 9), expect.closeTo(1, 9)]);
  expect(mechanics.matrices[1].values[0][0]).toBeCloseTo((2000 * 0.1 ** 2) / 2, 9);
});

test("what has no stiffness says why", () => {
  expect(examine({ element: "BFS", nodes: "0 0 2 0 3 2 1 2" }).fault).toContain("rectangles");
  expect(examine({ element: "ACM", nodes: "0 0 0 2 2 2 2 0" }).fault).toContain("folded");
  expect(examine({ element: "ACM", nodes: "0 0 1 0 2 0 3 0" }).fault).toContain("folded");
});
