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

test("what Hourglass has no element for is refused", () => {
  expect(() => readMsh(gmsh(SHAPES.triangles.script, "-2", "-order", "3"))).toThrow(
    /^Line \d+, in \$Elements: .* first or second order/,
  );
  expect(() => readMsh(gmsh(SHAPES.tetrahedra.script, "-2"))).toThrow(/surface in space.*Physical Volume/);
  expect(() => readMsh(gmsh(SHAPES.triangles.script, "-2", "-format", "msh40"))).toThrow(/version "4".*msh41/);
});
