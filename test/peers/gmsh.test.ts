// KEEP_FIXTURES=1 also rewrites test/fixtures/msh.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readMsh } from "../../src/formats/msh/read.ts";
import { solve } from "../../src/index.ts";
import { expectEvenTension, FORMS, KEPT, ORDERS, SHAPES } from "../support/gmsh.ts";

const folder = mkdtempSync(join(tmpdir(), "hourglass-gmsh-"));
afterAll(() => rmSync(folder, { recursive: true }));

function gmsh(script, ...flags) {
  writeFileSync(join(folder, "in.geo"), `${script}\n`);
  const { error, status, stderr } = spawnSync("gmsh", ["in.geo", "-o", "out.msh", ...flags], {
    cwd: folder,
    encoding: "utf8",
  });
  if (error) throw new Error("This test needs Gmsh: Debian's package gmsh.");
  expect(status, stderr).toBe(0);
  return readFileSync(join(folder, "out.msh"));
}

const cases = Object.keys(SHAPES).flatMap((shape) =>
  Object.keys(ORDERS).flatMap((order) => Object.keys(FORMS).map((form) => [shape, order, form])),
);

test.each(cases)("%s, %s, %s", (shape, order, form) => {
  const bytes = gmsh(SHAPES[shape].script, `-${SHAPES[shape].dimension}`, ...ORDERS[order], ...FORMS[form]);
  expectEvenTension(bytes, shape, order);
  if (process.env.KEEP_FIXTURES && KEPT.some((kept) => kept.join() === [shape, order, form].join()))
    writeFileSync(join(import.meta.dirname, `../fixtures/msh/${shape}-${order}-${form}.msh`), bytes);
});

test.each(Object.keys(FORMS))("parametric coordinates, %s", (form) => {
  expectEvenTension(gmsh(SHAPES.tetrahedra.script, "-3", "-save_parametric", ...FORMS[form]), "tetrahedra", "linear");
});

test("a curved mesh of an eighth of a hollow sphere gives Lamé's answer", () => {
  const script = `SetFactory("OpenCASCADE");
    Sphere(1) = {0, 0, 0, 2, 0, Pi/2, Pi/2}; Sphere(2) = {0, 0, 0, 1}; BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
    Physical Volume("wall") = {3}; Physical Surface("bore") = Surface In BoundingBox{-1.1, -1.1, -1.1, 1.1, 1.1, 1.1};
    Physical Surface("cuts") = {Surface In BoundingBox{-0.1, -3, -3, 0.1, 3, 3}, Surface In BoundingBox{-3, -0.1, -3, 3, 0.1, 3}, Surface In BoundingBox{-3, -3, -0.1, 3, 3, 0.1}};
    Mesh.MeshSizeMax = 0.22;`;
  const { probes } = solve({
    ...readMsh(gmsh(script, "-3", "-order", "2", "-bin")).model,
    materials: { steel: { E: 1000, nu: 0.3 } },
    supports: [{ on: ["cuts"], symmetry: true }],
    loads: [{ type: "pressure", on: ["bore"], value: 7 }],
    probes: { swell: { at: [0.9, 0.9, 0.9], field: "u" } },
  });
  // u = p a³ ((1 - 2ν) r + (1 + ν) b³ / 2r²) / (E (b³ - a³))
  const r = 0.9 * Math.sqrt(3);
  expect(probes.swell / ((0.4 * r + 5.2 / r ** 2) / 1000)).toBeCloseTo(1, 2);
});

const QUADRILATERALS = ["-setnumber", "Mesh.RecombineAll", "1"];
const SHELLS = [
  [["DKT"], []],
  [["DKT"], ["-order", "2"]],
  [["MITC4"], QUADRILATERALS],
  [["MITC4"], [...QUADRILATERALS, "-order", "2"]],
  [["Mindlin8-reduced"], [...QUADRILATERALS, "-order", "2", "-setnumber", "Mesh.SecondOrderIncomplete", "1"]],
];

test.each(SHELLS)("a free mesh of Scordelis and Lo's roof in %s, by %s, sags by 0.3024", (elements, flags) => {
  const script = `a = 40 * Pi / 180; Point(1) = {0, 0, 0}; Point(2) = {0, 25, 0}; Point(3) = {25 * Sin(a), 25 * Cos(a), 0};
    Circle(1) = {2, 1, 3}; made[] = Extrude {0, 0, 25} { Curve{1}; };
    Physical Surface("roof") = {made[1]}; Physical Curve("middle") = {1}; Physical Curve("end") = {made[0]};
    Physical Curve("crown") = {Abs(made[3])}; Mesh.MeshSizeMax = ${flags.includes("2") ? 1.6 : 0.8};`;
  const { model } = readMsh(gmsh(script, "-2", ...flags));
  expect(Object.values(model.elements).map(({ element }) => element)).toEqual(elements);
  const { probes, findings } = solve({
    ...model,
    elements: { roof: { ...model.elements.roof, thickness: 0.25 } },
    materials: { steel: { E: 4.32e8, nu: 0 } },
    supports: [
      { on: ["middle", "crown"], symmetry: true },
      { on: ["end"], ux: 0, uy: 0 },
    ],
    loads: [{ type: "traction", on: ["roof"], value: [0, -90, 0] }],
    probes: { sag: { at: 2, field: "uy" } },
  });
  expect(Math.abs(probes.sag / -0.3024 - 1)).toBeLessThan(0.02);
  expect(findings.map(({ code }) => code)).not.toContain("hourglass");
});

test.each(SHELLS)("a sphere with one half inside out, in %s by %s, shrinks evenly under pressure", (_, flags) => {
  const script = `SetFactory("OpenCASCADE"); Sphere(1) = {0, 0, 0, 1, 0, Pi/2}; Sphere(2) = {0, 0, 0, 1, -Pi/2, 0};
    BooleanUnion(3) = {Volume{1}; Delete;}{Volume{2}; Delete;}; all[] = Surface{:};
    Physical Surface("ball") = {all[]}; ReverseMesh Surface{all[0]}; Mesh.MeshSizeMax = ${flags.includes("2") ? 0.25 : 0.14};`;
  const { model, remarks } = readMsh(gmsh(`Geometry.OCCUnionUnify = 0; ${script}`, "-2", ...flags));
  expect(remarks.join()).toMatch(/cells were turned over.*thickness of 0.02 is assumed.*closed.*Physical Volume/);
  const nearest = (k, sign) =>
    Number(Object.entries(model.nodes).reduce((a, b) => (sign * b[1][k] > sign * a[1][k] ? b : a))[0]);
  const { displacements, coordinates } = solve(
    {
      ...model,
      materials: { steel: { E: 1000, nu: 0.3 } },
      supports: [
        { on: [nearest(2, 1)], ux: 0, uy: 0, uz: 0 },
        { on: [nearest(2, -1)], ux: 0, uy: 0 },
        { on: [nearest(0, 1)], uy: 0 },
      ],
      loads: [{ type: "pressure", on: ["ball"], value: 0.01 }],
    },
    { nodes: true },
  );
  const radial = Object.entries(displacements).map(([node, u]) =>
    u.reduce((sum, part, k) => sum + part * coordinates[node][k], 0),
  );
  // u = -p R² (1 - ν) / 2 E t. The shift that the supports add has no mean.
  expect(Math.abs(radial.reduce((a, b) => a + b) / radial.length / (-0.007 / 40) - 1)).toBeLessThan(0.03);
});

test("what Hourglass has no element for is refused", () => {
  expect(() => readMsh(gmsh(SHAPES.triangles.script, "-2", "-order", "3"))).toThrow(
    /^Line \d+, in \$Elements: .* first or second order/,
  );
  expect(() => readMsh(gmsh(SHAPES.triangles.script, "-2", "-format", "msh40"))).toThrow(/version "4".*msh41/);
});
