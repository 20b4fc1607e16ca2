import { describe, expect, test } from "vitest";
import type { Interpolation } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { triangle3 } from "../../../src/engine/elements/interpolations/triangle3.ts";
import { triangle6 } from "../../../src/engine/elements/interpolations/triangle6.ts";
import { cellCount, type Mesh, nodeCount } from "../../../src/engine/mesh/mesh.ts";
import { smallestAngles } from "../../../src/engine/mesh/quality.ts";
import { line } from "../../../src/model/geometry/curve.ts";
import { distance, lerp, rotate, toRadians, type Vec } from "../../../src/model/geometry/vector.ts";
import { backwards, circle, outline, plate, polygon, rectangle, region, request } from "./drawings.ts";
import { cubicTriangle } from "./lagrange.ts";
import { allSides, areaOf, facetsOn, lengthOfFacet, nodesOf, pointOf, soundMesh } from "./soundness.ts";

const anglesOf = (mesh: Mesh): number[] => mesh.blocks.flatMap((block) => [...smallestAngles(mesh.coordinates, block)]);
const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b));
const greatest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));
const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
const lengthsOn = (mesh: Mesh, curve: string): number[] => facetsOn(mesh, curve).map((f) => lengthOfFacet(mesh, f));

function sidesOf(mesh: Mesh): { middle: Vec; length: number; block: number }[] {
  return [...allSides(mesh)].map((facet) => {
    const [from, to] = nodesOf(mesh, facet).map((node) => pointOf(mesh, node));
    return { middle: lerp(from, to, 0.5), length: distance(from, to), block: facet.block };
  });
}

const lengthsNear = (mesh: Mesh, point: Vec, radius: number): number[] =>
  sidesOf(mesh).flatMap(({ middle, length }) => (distance(middle, point) < radius ? [length] : []));

describe("shape", () => {
  test.each<[string, Interpolation, number]>([
    ["straight sides make a hole a regular polygon", triangle3, 50 - 32 * Math.sin(toRadians(360 / 64))],
    ["quadratic sides follow the circle", triangle6, 50 - Math.PI],
    ["cubic sides follow the circle", cubicTriangle, 50 - Math.PI],
  ])("%s", (_, interpolation, area) => {
    const mesh = soundMesh(request([plate(interpolation)], 0.5));
    expect(areaOf(mesh, mesh.blocks[0])).toBeCloseTo(area, 5);
  });

  test("a turned ellipse has the area πab", () => {
    const mesh = soundMesh(request([region("disc", [circle("rim", [3, 4], 1, 5, 0.7)])], 1));
    expect(areaOf(mesh, mesh.blocks[0]) / (5 * Math.PI)).toBeCloseTo(1, 4);
  });

  test("the inner node of a straight cubic triangle is its centroid", () => {
    const mesh = soundMesh(request([region("block", [rectangle("side", 2, 1)], cubicTriangle)], 0.5));
    const points = [...mesh.blocks[0].connectivity.subarray(0, 10)].map((node) => pointOf(mesh, node));
    expect(distance(points[9], lerp(lerp(points[0], points[1], 0.5), points[2], 1 / 3))).toBeLessThan(1e-14);
  });

  test("regions within regions share the nodes of their curves", () => {
    const [outer, inner] = [circle("outer", [5, 2.5], 2), circle("inner", [5.5, 2.5], 1)];
    const regions = [region("a", [rectangle("side", 10, 5), outer]), region("b", [outer, inner]), region("c", [inner])];
    const mesh = soundMesh(request(regions, 0.6));
    for (const [block, area] of [50 - 4 * Math.PI, 3 * Math.PI, Math.PI].entries()) {
      expect(areaOf(mesh, mesh.blocks[block])).toBeCloseTo(area, 4);
    }
    const nodesFrom = (block: number): Set<number> =>
      new Set(facetsOn(mesh, "inner").flatMap((facet) => (facet.block === block ? nodesOf(mesh, facet) : [])));
    expect(nodesFrom(1)).toEqual(nodesFrom(2));
  });

  test("nodes on the axis have x = 0 exactly", () => {
    const mesh = soundMesh(request([region("half", [outline("side", [0, -0.7, 0, 0.3], [180])])], 0.07));
    const onAxis = facetsOn(mesh, "side1").flatMap((facet) => nodesOf(mesh, facet));
    expect(new Set(onAxis.map((node) => pointOf(mesh, node)[0]))).toEqual(new Set([0]));
  });
});

describe("size", () => {
  test("a uniform mesh is nearly equilateral, with sides of the size asked for", () => {
    const mesh = soundMesh(request([plate(triangle3)], 0.08));
    const lengths = sidesOf(mesh).map(({ length }) => length / 0.08);
    expect(mean(lengths)).toBeCloseTo(1, 1);
    expect(greatest(lengths)).toBeLessThan(1.5);
    expect(least(anglesOf(mesh))).toBeGreaterThan(30);
    expect(mean(anglesOf(mesh))).toBeGreaterThan(55);
  });

  test("a length that is a whole number of sizes gets just that many sides", () => {
    expect(facetsOn(soundMesh(request([plate()], 0.1)), "side0")).toHaveLength(100);
  });

  test("a hole gets 64 sides, and coarsening scales that too", () => {
    const [fine, coarse] = [1, 2].map((coarsening) => soundMesh(request([plate()], 0.25, { coarsening })));
    expect([fine, coarse].map((mesh) => facetsOn(mesh, "hole").length)).toEqual([64, 32]);
    expect([fine, coarse].map((mesh) => facetsOn(mesh, "side1").length)).toEqual([20, 10]);
  });

  test("the tips of an ellipse are refined to their radius, b²/a", () => {
    const mesh = soundMesh(
      request([region("plate", [rectangle("side", 10, 5), circle("hole", [5, 2.5], 0.1, 10)])], 1),
    );
    expect(least(lengthsOn(mesh, "hole"))).toBeLessThan(1.2 * 0.01 * toRadians(360 / 64));
    expect(least(anglesOf(mesh))).toBeGreaterThan(28);
  });

  test.each<[string, Vec]>([
    ["a corner", [0, 0]],
    ["an inner point", [2, 2]],
  ])("the size grows steadily from a refinement at %s", (_, point) => {
    const mesh = soundMesh(request([plate(triangle3)], 1, { refine: [{ point, size: 1e-4 }] }));
    const near = sidesOf(mesh).filter(({ middle }) => distance(middle, point) < 1);
    const shares = near.map(({ middle, length }) => length / (1e-4 + 0.25 * distance(middle, point)));
    expect(least(near.map(({ length }) => length))).toBeLessThan(1.3e-4);
    expect(greatest(shares)).toBeLessThan(1.6);
    expect(mean(shares)).toBeGreaterThan(0.8);
    expect(least(anglesOf(mesh))).toBeGreaterThan(28);
  });

  test("a refinement bounds the sides along its curve, and works on a curve inside a region", () => {
    const curves = [plate().loops[1][0].curve, line([1, 1], [1, 4])];
    const mesh = soundMesh(request([plate()], 1, { refine: curves.map((curve) => ({ curve, size: 0.04 })) }));
    expect(greatest(lengthsOn(mesh, "hole"))).toBeLessThanOrEqual(0.04);
    expect(mean(lengthsNear(mesh, [1, 2.5], 0.1))).toBeLessThan(0.06);
    expect(greatest(lengthsOn(mesh, "side1"))).toBeGreaterThan(0.8);
  });

  test("a refined region is fine throughout, and its neighbour grades away", () => {
    const core = rectangle("core", 2, 2, [1, 1]);
    const regions = [region("plate", [rectangle("side", 10, 5), core]), region("core", [core])];
    const mesh = soundMesh(request(regions, 1, { refine: [{ region: "core", size: 0.1 }] }));
    expect(greatest(sidesOf(mesh).flatMap(({ block, length }) => (block === 1 ? [length] : [])))).toBeLessThan(0.15);
    expect(greatest(lengthsOn(mesh, "side1"))).toBeGreaterThan(0.8);
    expect(least(anglesOf(mesh))).toBeGreaterThan(28);
  });

  test("a short curve has small cells round it", () => {
    const mesh = soundMesh(request([region("block", [outline("side", [0, 0, 1, 0, 1, 0.999, 0.999, 1, 0, 1])])], 1));
    expect(least(anglesOf(mesh))).toBeGreaterThan(28);
  });
});

describe("gaps and corners", () => {
  test.each([
    ["a hole and an edge", [rectangle("side", 4, 4), circle("hole", [2.1, 1.002], 1)], [2.1, 0.001]],
    ["two holes", [rectangle("side", 6, 4), circle("a", [2, 2], 1), circle("b", [3.502, 2], 0.5)], [3.001, 2]],
    ["a notch and an edge", [outline("side", [0, 0, 4, 0, 4, 2, 2.1, 0.002, 0, 2])], [2.1, 0.001]],
    ["the sides of a strip", [rectangle("side", 1, 0.002)], [0.4, 0.001]],
  ])("about two cells span the ligament between %s", (_, loops, [x, y]) => {
    const mesh = soundMesh(request([region("plate", loops, triangle3)], 1));
    const across = 0.002 / mean(lengthsNear(mesh, [x, y], 0.002));
    expect(across).toBeGreaterThan(1.4);
    expect(across).toBeLessThan(2.6);
    expect(least(anglesOf(mesh))).toBeGreaterThan(28);
  });

  test("a narrow slot of empty space is not refined", () => {
    const blocks = [rectangle("a", 1, 1), rectangle("b", 1, 1, [1.00001, 0.1])];
    const mesh = soundMesh(request([region("a", [blocks[0]]), region("b", [blocks[1]])], 0.25));
    expect(facetsOn(mesh, "a1")).toHaveLength(4);
  });

  test("the chords of a curved slot do not cross", () => {
    const ring = region("ring", [circle("rim", [0, 0], 2), circle("bore", [0, 0], 1)], triangle3);
    const mesh = soundMesh(request([ring, region("pin", [circle("pin", [0, 0], 0.999, 1, 0.3)], triangle3)], 1));
    expect(greatest(lengthsOn(mesh, "bore")) ** 2 / 8).toBeLessThan(0.001);
  });

  test.each([2, 10, 25])("a corner of %i° is refined only so far, and no angle is much below its own", (degrees) => {
    const wedge = polygon("side", [[0, 0], [1, 0], rotate([1, 0], toRadians(degrees))]);
    const mesh = soundMesh(request([region("wedge", [wedge])], 0.2));
    expect(cellCount(mesh.blocks[0])).toBeLessThan(1000);
    expect(least(anglesOf(mesh))).toBeGreaterThan(0.8 * degrees);
  });

  test.each([0.5, 0.8, 0.95])("the cusps between half circles on 0, %f and 1 mesh, filled or empty", (x) => {
    const arbelos = outline("arc", [0, 0, x, 0, 1, 0], [-180, -180, 180]);
    const surround = region("surround", [rectangle("side", 3, 3, [-1, -1]), arbelos]);
    const mesh = soundMesh(request([region("arbelos", [arbelos])], 0.2));
    expect(areaOf(mesh, mesh.blocks[0]) / ((Math.PI * x * (1 - x)) / 4)).toBeCloseTo(1, 4);
    soundMesh(request([surround], 0.5));
    soundMesh(request([surround, region("arbelos", [arbelos])], 0.5, { coarsening: 3 }));
  });

  test("regions may touch at a point, or along one of several curves", () => {
    const first = rectangle("a", 1, 1);
    const second = [...outline("b", [1, 0, 2, 0, 2, 1, 1, 1]).slice(0, 3), backwards(first[1])];
    const third = region("c", [rectangle("c", 1, 1, [2, 1])], triangle3);
    expect(nodeCount(soundMesh(request([region("a", [first]), region("b", [second]), third], 0.3)))).toBeGreaterThan(0);
  });
});
