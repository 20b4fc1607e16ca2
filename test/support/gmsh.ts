// Meshes for Gmsh to make, and what they must give once they are read.
import { expect } from "vitest";
import { readMsh } from "../../src/formats/msh/read.ts";
import { solve } from "../../src/index.ts";

/** A 2 x 1 rectangle with a node that no cell uses, and its own loop clockwise. */
const PLATE = `
Point(1) = {0, 0, 0, 0.7}; Point(2) = {2, 0, 0, 0.9}; Point(3) = {2, 1, 0, 0.6}; Point(4) = {0, 1, 0, 1}; Point(99) = {5, 5, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {-4, -3, -2, -1}; Plane Surface(1) = {1};
Physical Point("far corner") = {3}; Physical Point("stray") = {99};`;
const PLANE_GROUPS = `
Physical Curve("root") = {4}; Physical Curve("tip") = {2}; Physical Curve("base") = {1};
Physical Surface("body") = {1}; Physical Surface("all") = {1};`;
const solid = (layers) => `
made[] = Extrude {0, 0, 0.5} { Surface{1}; ${layers} };
Physical Surface("root") = Surface In BoundingBox{-1, -1, -1, 0.01, 2, 2};
Physical Surface("tip") = Surface In BoundingBox{1.99, -1, -1, 3, 2, 2};
Physical Surface("back") = {1}; Physical Curve("base") = {1};
Physical Volume("body") = {made[1]}; Physical Volume("all") = {made[1]};`;
const QUADS = "Recombine Surface{1}; Mesh.RecombinationAlgorithm = 3;";
const LAYERS = "Layers{1}; Recombine;";

export const SHAPES = {
  triangles: { dimension: 2, script: PLATE + PLANE_GROUPS, elements: ["T3", "T6", "T6"] },
  quadrilaterals: { dimension: 2, script: PLATE + QUADS + PLANE_GROUPS, elements: ["Q4", "Q8", "Q9"] },
  tetrahedra: { dimension: 3, script: PLATE + solid(""), elements: ["Tet4", "Tet10", "Tet10"] },
  wedges: { dimension: 3, script: PLATE + solid(LAYERS), elements: ["Wedge6", "Wedge15", "Wedge15"] },
  bricks: { dimension: 3, script: PLATE + QUADS + solid(LAYERS), elements: ["Hex8", "Hex20", "Hex20"] },
};

export const ORDERS = {
  linear: [],
  serendipity: ["-order", "2", "-setnumber", "Mesh.SecondOrderIncomplete", "1"],
  complete: ["-order", "2"],
};
export const FORMS = {
  "2.2-text": ["-format", "msh22"],
  "2.2-binary": ["-format", "msh22", "-bin"],
  "4.1-text": ["-format", "msh41"],
  "4.1-binary": ["-format", "msh41", "-bin"],
};

/** These are kept in test/fixtures/msh: each form, and each order of nodes that differs from ours. */
export const KEPT = [
  ["triangles", "serendipity", "2.2-text"],
  ["quadrilaterals", "complete", "4.1-text"],
  ["tetrahedra", "complete", "4.1-binary"],
  ["wedges", "serendipity", "2.2-binary"],
  ["bricks", "complete", "4.1-binary"],
];

/** Pulled evenly by its tip, the block strains evenly, which it does only if every node and face is in its place. */
export function expectEvenTension(bytes, shape, order) {
  const { model, remarks } = readMsh(bytes);
  const { dimension, elements } = SHAPES[shape];
  expect(Object.values(model.elements).map(({ element }) => element)).toEqual([
    elements[Object.keys(ORDERS).indexOf(order)],
  ]);
  expect(Object.keys({ ...model.elements, ...model.sets })).toEqual(
    expect.arrayContaining(["body", "all", "root", "tip", "far corner"]),
  );
  expect(remarks.join(" ")).toMatch(/"stray" is not on the mesh/);
  const report = solve(
    {
      ...model,
      materials: { steel: { E: 100, nu: 0.25 } },
      supports: [
        { on: ["root"], ux: 0 },
        { on: ["base"], uy: 0 },
        ...(dimension === 3 ? [{ on: ["back"], uz: 0 }] : []),
      ],
      loads: [{ type: "pressure", on: ["tip"], value: -3 }],
    },
    { nodes: true },
  );
  for (const [node, at] of Object.entries(report.coordinates))
    for (const [k, part] of at.entries())
      expect(report.displacements[node][k]).toBeCloseTo(0.03 * (k ? -0.25 : 1) * part, 10);
  expect(report.reaction[0]).toBeCloseTo(dimension === 3 ? -1.5 : -3, 9);
}
