import { expect, test } from "vitest";
import type { Interpolation } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { quadrilateral4 } from "../../../src/engine/elements/interpolations/quadrilateral4.ts";
import { quadrilateral8 } from "../../../src/engine/elements/interpolations/quadrilateral8.ts";
import { quadrilateral9 } from "../../../src/engine/elements/interpolations/quadrilateral9.ts";
import { triangle3 } from "../../../src/engine/elements/interpolations/triangle3.ts";
import { triangle6 } from "../../../src/engine/elements/interpolations/triangle6.ts";
import { cellCount, type Mesh, nodeCount } from "../../../src/engine/mesh/mesh.ts";
import { smallestAngles } from "../../../src/engine/mesh/quality.ts";
import { arc, lengthOf, nearestParameter, partOf } from "../../../src/model/geometry/curve.ts";
import { distance, lerp, norm, type Vec } from "../../../src/model/geometry/vector.ts";
import { backwards, gridRegion, outline, rectangle, region, request, step } from "./drawings.ts";
import { cubicTriangle } from "./lagrange.ts";
import { facetsOn, nodesOf, pointOf, soundMesh } from "./soundness.ts";

const pointsOf = (mesh: Mesh): Vec[] => Array.from({ length: nodeCount(mesh) }, (_, node) => pointOf(mesh, node));
const offWhole = (value: number): number => Math.abs(value - Math.round(value));
const sector = outline("side", [1, 0, 2, 0, 0, 2, 0, 1], [0, 90, 0, -90]);

test.each<[string, Interpolation, cells: number, nodes: number]>([
  ["Q4", quadrilateral4, 15, 4 * 6],
  ["Q8", quadrilateral8, 15, 7 * 11 - 15],
  ["Q9", quadrilateral9, 15, 7 * 11],
  ["T3", triangle3, 30, 4 * 6],
  ["T6", triangle6, 30, 7 * 11],
  ["cubic triangles", cubicTriangle, 30, 10 * 16],
])("every node of an annular sector of %s is on its arc and its ray", (_, interpolation, cells, nodes) => {
  const mesh = soundMesh(request([gridRegion("sector", sector, interpolation, 3, 5)], 0.01, { coarsening: 2 }));
  expect([cellCount(mesh.blocks[0]), nodeCount(mesh)]).toEqual([cells, nodes]);
  expect([0, 1, 2, 3].map((k) => facetsOn(mesh, `side${k}`).length)).toEqual([3, 5, 3, 5]);
  for (const point of pointsOf(mesh)) {
    const steps = [(norm(point) - 1) * 3, (Math.atan2(point[1], point[0]) / (Math.PI / 2)) * 5].map(
      (cells) => cells * interpolation.order,
    );
    // Inside a square of the grid, triangles' nodes leave the map so as to keep their diagonal straight.
    if (interpolation.cell.name === "triangle" && steps.every((count) => Math.round(count) % interpolation.order !== 0))
      continue;
    expect(Math.max(...steps.map(offWhole))).toBeLessThan(1e-12);
  }
});

test("a straight-sided region gets the bilinear map, whichever way its curves run", () => {
  const drawn = outline("side", [0, 0, 48, 44, 48, 60, 0, 44]);
  const loop = drawn.with(2, backwards(outline("top", [0, 44, 48, 60])[0]));
  const points = pointsOf(soundMesh(request([gridRegion("panel", loop, quadrilateral9, 4, 2)], 1)));
  for (let i = 0; i <= 8; i++) {
    for (let j = 0; j <= 4; j++) {
      const expected = lerp(lerp([0, 0], [48, 44], i / 8), lerp([0, 44], [48, 60], i / 8), j / 4);
      expect(Math.min(...points.map((point) => distance(point, expected)))).toBeLessThan(1e-13);
    }
  }
});

test("triangles halve each cell along the diagonal from the first corner", () => {
  const mesh = soundMesh(request([gridRegion("square", rectangle("side", 1, 1), triangle3, 1, 1)], 1));
  const corners = [...mesh.blocks[0].connectivity].map((node) => pointOf(mesh, node).join());
  expect(corners).toEqual(["0,0", "1,0", "1,1", "0,0", "1,1", "0,1"]);
});

test("an elliptic side is divided into equal lengths", () => {
  const rim = arc([6, 0], [0, 2], Math.PI / 2, 3);
  const mesh = soundMesh(
    request(
      [gridRegion("ring", outline("side", [1, 0, 6, 0, 0, 2, 0, 1]).with(1, step("rim", rim)), quadrilateral8, 2, 6)],
      1,
    ),
  );
  for (const facet of facetsOn(mesh, "rim")) {
    const [from, , middle] = nodesOf(mesh, facet).map((node) => nearestParameter(rim, pointOf(mesh, node)));
    expect((12 * lengthOf(partOf(rim, from, middle))) / lengthOf(rim)).toBeCloseTo(1, 5);
  }
});

test("two grids share the nodes of their common curve", () => {
  const left = rectangle("a", 1, 1);
  const right = [backwards(left[1]), ...outline("b", [1, 0, 2, 0, 2, 1, 1, 1]).slice(0, 3)];
  const regions = [gridRegion("a", left, quadrilateral9, 2, 3), gridRegion("b", right, triangle6, 3, 4)];
  expect(nodeCount(soundMesh(request(regions, 1)))).toBe(13 * 7);
});

test.each([
  ["finer", 30, 2],
  ["coarser", 3, 0.1],
])("a free neighbour conforms to a %s grid and grades away", (_, cells, size) => {
  const core = rectangle("core", 2, 2, [3, 3]);
  const regions = [
    region("plate", [rectangle("side", 8, 8), core]),
    gridRegion("core", core, quadrilateral8, cells, cells),
  ];
  const mesh = soundMesh(request(regions, size));
  expect(facetsOn(mesh, "core0")).toHaveLength(2 * cells);
  expect(smallestAngles(mesh.coordinates, mesh.blocks[0]).reduce((a, b) => Math.min(a, b))).toBeGreaterThan(28);
});

test.each([0.1, 1])("cells of size %f fit against a grid's sides of 90° each", (size) => {
  const ring = outline("ring", [2, 0, -2, 0, -1, 0, 1, 0], [180, 0, -180, 0]);
  const outside = [backwards(ring[0]), ...outline("side", [2, 0, 4, 0, 4, 4, -4, 4, -4, 0, -2, 0]).slice(0, 5)];
  soundMesh(request([gridRegion("ring", ring, quadrilateral9, 2, 2), region("outside", [outside])], size));
});
