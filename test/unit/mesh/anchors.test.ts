import { expect, test } from "vitest";
import { quadrilateral9 } from "../../../src/engine/elements/interpolations/quadrilateral9.ts";
import { generateMesh } from "../../../src/engine/mesh/generate.ts";
import type { Mesh } from "../../../src/engine/mesh/mesh.ts";
import { smallestAngles } from "../../../src/engine/mesh/quality.ts";
import type { Vec } from "../../../src/model/geometry/vector.ts";
import { anchored, gridRegion, plate, rectangle, request } from "./drawings.ts";
import { pointOf, soundMesh } from "./soundness.ts";

const placeOf = (mesh: Mesh, name: string): Vec[] => (mesh.nodeSets.get(name) ?? []).map((n) => pointOf(mesh, n));

test("anchors get nodes exactly at their points, in a well-shaped mesh", () => {
  const points: Record<string, Vec> = {
    corner: [10, 5],
    onLine: [Math.PI, 0],
    besideCorner: [0, 0.001],
    onCircle: [5 + Math.cos(1), 2.5 + Math.sin(1)],
    inside: [1.234, 2.345],
    besideInside: [1.235, 2.345],
    underHole: [5, 1.4999],
  };
  const mesh = soundMesh(request([plate()], 1, anchored(points)));
  for (const [name, point] of Object.entries(points)) expect(placeOf(mesh, name)).toEqual([point]);
  expect(Math.min(...smallestAngles(mesh.coordinates, mesh.blocks[0]))).toBeGreaterThan(28);
});

test("anchors within the tolerance of a line, a corner or each other join it", () => {
  const points: Record<string, Vec> = { axis: [1e-9, 2], corner: [1e-9, 1e-9], first: [1, 1], second: [1 + 1e-9, 1] };
  const mesh = generateMesh(request([plate()], 1, anchored(points)));
  expect(Object.keys(points).map((name) => placeOf(mesh, name).join())).toEqual(["0,2", "0,0", "1,1", "1,1"]);
});

test("of the points that are not anchors, only the ends of curves become node sets", () => {
  const { points } = anchored({ corner: [0, 0], center: [5, 2.5], onLine: [5, 0] });
  const mesh = soundMesh(request([plate()], 1, { points }));
  expect([...mesh.nodeSets.keys()]).toEqual(["corner"]);
  expect(placeOf(mesh, "corner")).toEqual([[0, 0]]);
});

test("in a grid, an anchor may be a node of any kind", () => {
  const points: Record<string, Vec> = { vertex: [2, 1], side: [1, 0], middle: [3, 1.5] };
  const mesh = soundMesh(
    request([gridRegion("grid", rectangle("side", 4, 2), quadrilateral9, 2, 2)], 1, anchored(points)),
  );
  for (const [name, point] of Object.entries(points)) expect(placeOf(mesh, name)).toEqual([point]);
});
