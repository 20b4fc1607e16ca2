import { describe, expect, test } from "vitest";
import type { Interpolation } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { quadrilateral4 } from "../../../src/engine/elements/interpolations/quadrilateral4.ts";
import { quadrilateral8 } from "../../../src/engine/elements/interpolations/quadrilateral8.ts";
import { quadrilateral9 } from "../../../src/engine/elements/interpolations/quadrilateral9.ts";
import { triangle6 } from "../../../src/engine/elements/interpolations/triangle6.ts";
import { cellCount, type Mesh } from "../../../src/engine/mesh/mesh.ts";
import { scaledJacobians } from "../../../src/engine/mesh/quality.ts";
import { distance, lerp, rotate, toRadians, type Vec } from "../../../src/model/geometry/vector.ts";
import {
  anchored,
  backwards,
  circle,
  gridRegion,
  outline,
  plate,
  polygon,
  rectangle,
  region,
  request,
} from "./drawings.ts";
import { cubicQuadrilateral } from "./lagrange.ts";
import { allSides, areaOf, facetsOn, lengthOfFacet, nodesOf, pointOf, soundMesh } from "./soundness.ts";

const jacobiansOf = (mesh: Mesh, block = 0): number[] => [...scaledJacobians(mesh.coordinates, mesh.blocks[block])];
const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b));
const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

/** The mean, over all sides, of their length over the size wanted at their middle. */
function meanShare(mesh: Mesh, sizeAt: (point: Vec) => number): number {
  return mean(
    [...allSides(mesh)].map((facet) => {
      const [from, to] = nodesOf(mesh, facet).map((node) => pointOf(mesh, node));
      return distance(from, to) / sizeAt(lerp(from, to, 0.5));
    }),
  );
}

describe("shape", () => {
  test.each<[string, Interpolation, number]>([
    ["Q4 makes a hole a regular polygon", quadrilateral4, 50 - 32 * Math.sin(toRadians(360 / 64))],
    ["Q8 follows the circle", quadrilateral8, 50 - Math.PI],
    ["Q9 follows the circle", quadrilateral9, 50 - Math.PI],
    ["cubic sides follow the circle", cubicQuadrilateral, 50 - Math.PI],
  ])("%s", (_, interpolation, area) => {
    const mesh = soundMesh(request([plate(interpolation)], 0.5));
    expect(areaOf(mesh, mesh.blocks[0])).toBeCloseTo(area, 5);
    expect(least(jacobiansOf(mesh))).toBeGreaterThan(0.65);
  });

  test.each([
    [10, 4, 1],
    [1, 1, 0.23],
    [7.3, 1, 0.17],
    [3, 1, 0.45],
    [20, 1, 5],
    [1, 2.9, 0.031],
  ])("a rectangle of %f by %f at size %f is a grid", (width, height, size) => {
    const mesh = soundMesh(request([region("block", [rectangle("side", width, height)], quadrilateral4)], size));
    expect(cellCount(mesh.blocks[0])).toBe(facetsOn(mesh, "side0").length * facetsOn(mesh, "side1").length);
    expect(least(jacobiansOf(mesh))).toBeGreaterThan(0.99);
  });

  test("a uniform mesh is nearly square, with four cells at most nodes and sides of the size asked for", () => {
    const mesh = soundMesh(request([plate(quadrilateral4)], 0.08));
    const valences = new Int32Array(mesh.coordinates.length / 2);
    for (const node of mesh.blocks[0].connectivity) valences[node]++;
    for (const facet of [...mesh.facetSets.values()].flat()) valences[nodesOf(mesh, facet)[0]] = 4;
    expect(valences.filter((valence) => valence !== 4).length / valences.length).toBeLessThan(0.03);
    expect(meanShare(mesh, () => 0.08)).toBeCloseTo(1, 1);
    expect(least(jacobiansOf(mesh))).toBeGreaterThan(0.7);
    expect(mean(jacobiansOf(mesh))).toBeGreaterThan(0.98);
  });

  test.each([2, 10, 25])("in a corner of %i°, no cell is much sharper than the corner", (degrees) => {
    const wedge = polygon("side", [[0, 0], [1, 0], rotate([1, 0], toRadians(degrees))]);
    const mesh = soundMesh(request([region("wedge", [wedge], quadrilateral4)], 0.2));
    expect(cellCount(mesh.blocks[0])).toBeLessThan(1000);
    expect(least(jacobiansOf(mesh))).toBeGreaterThan(0.8 * Math.sin(toRadians(degrees)));
  });

  test.each([0.5, 0.8, 0.95])("the cusps between half circles on 0, %f and 1 mesh, filled or empty", (x) => {
    const arbelos = outline("arc", [0, 0, x, 0, 1, 0], [-180, -180, 180]);
    const surround = region("surround", [rectangle("side", 3, 3, [-1, -1]), arbelos], quadrilateral8);
    soundMesh(request([surround], 0.5));
    soundMesh(request([surround, region("arbelos", [arbelos], quadrilateral9)], 0.5, { coarsening: 3 }));
  });

  test("Q8 fills a cusp between unlike arcs, and says where one is too thin for it", () => {
    const filled = (x: number): Mesh =>
      soundMesh(request([region("a", [outline("arc", [0, 0, x, 0, 1, 0], [-180, -180, 180])], quadrilateral8)], 0.5));
    filled(0.8);
    expect(() => filled(0.95)).toThrow(/beside curve "arc0" near .* try triangles/);
  });
});

describe("size", () => {
  test.each([0.1, 0.5, 2, 8])("a coarsening of %f scales the sides", (coarsening) => {
    const mesh = soundMesh(request([plate(quadrilateral4)], 1, { coarsening }));
    expect(facetsOn(mesh, "hole")).toHaveLength(Math.max(16, 64 / coarsening));
    expect(least(jacobiansOf(mesh))).toBeGreaterThan(0.5);
  });

  test.each<[string, Vec]>([
    ["a corner", [0, 0]],
    ["an inner point", [2, 2]],
  ])("the size grows steadily from a refinement at %s", (_, point) => {
    const block = region("block", [rectangle("side", 5, 4)], quadrilateral4);
    const mesh = soundMesh(request([block], 1, { refine: [{ point, size: 1e-4 }] }));
    const share = meanShare(mesh, (middle) => Math.min(1, 1e-4 + 0.25 * distance(middle, point)));
    expect(least([...allSides(mesh)].map((facet) => lengthOfFacet(mesh, facet)))).toBeLessThan(1.5e-4);
    expect(Math.abs(share - 1)).toBeLessThan(0.2);
    expect(least(jacobiansOf(mesh))).toBeGreaterThan(0.6);
  });

  test("the sides follow the sizes of spots", () => {
    const sizeAt = ([x, y]: Vec): number => 0.04 + 0.02 * Math.sin(3 * x) * Math.sin(2 * y);
    const places = Array.from({ length: 10_000 }, (_, i): Vec => [0.03 * (i % 100), 0.03 * Math.floor(i / 100)]);
    const spots = Float64Array.from(places.flatMap((place) => [...place, 0.02, sizeAt(place)]));
    const mesh = soundMesh(request([region("block", [rectangle("side", 3, 3)], quadrilateral4)], 1, { spots }));
    expect(Math.abs(meanShare(mesh, sizeAt) - 1)).toBeLessThan(0.1);
    expect(least(jacobiansOf(mesh))).toBeGreaterThan(0.6);
  });

  test("anchors get nodes exactly at their points", () => {
    const points: Record<string, Vec> = {
      onLine: [Math.PI, 0],
      besideCorner: [0, 0.001],
      onCircle: [5 + Math.cos(1), 2.5 + Math.sin(1)],
      inside: [1.234, 2.345],
      besideInside: [1.235, 2.345],
      underHole: [5, 1.4999],
    };
    expect(least(jacobiansOf(soundMesh(request([plate(quadrilateral8)], 1, anchored(points)))))).toBeGreaterThan(0.5);
  });
});

describe("neighbours", () => {
  const square = rectangle("side", 1, 1);
  const beside = [...outline("b", [1, 0, 3, 0, 3, 1, 1, 1]).slice(0, 3), backwards(square[1])];

  test("quadrilaterals and triangles share the nodes of their curves", () => {
    const [outer, inner] = [circle("outer", [5, 2.5], 2), circle("inner", [5.5, 2.5], 1)];
    const regions = [
      region("a", [rectangle("side", 10, 5), outer], quadrilateral8),
      region("b", [outer, inner], triangle6),
      region("c", [inner], quadrilateral9),
    ];
    const mesh = soundMesh(request(regions, 0.6));
    for (const curve of ["outer", "inner"]) {
      const sides = facetsOn(mesh, curve);
      expect(new Set(sides.flatMap((facet) => nodesOf(mesh, facet))).size).toBe(sides.length);
    }
  });

  test.each([1, 2, 3, 5, 8, 13])("a grid of %i cells keeps them, and the far side makes up the parity", (cells) => {
    const regions = [region("b", [beside], quadrilateral8), gridRegion("a", square, quadrilateral8, 2, cells)];
    const mesh = soundMesh(request(regions, 0.2));
    expect(facetsOn(mesh, "side1")).toHaveLength(2 * cells);
    expect(facetsOn(mesh, "b1").length % 2).toBe(cells % 2);
    expect(least(jacobiansOf(mesh))).toBeGreaterThan(0.4);
  });

  test("an odd row passes through another region of quadrilaterals", () => {
    const half = outline("half", [1, 1, 1, 0], [-180]).slice(0, 1);
    const regions = [
      region("half", [[backwards(half[0]), backwards(square[1])]], quadrilateral4),
      region("rest", [[...outline("b", [1, 0, 1.2, -1, 3, 0.5, 1.2, 2, 1, 1]).slice(0, 4), ...half]], quadrilateral4),
      gridRegion("a", square, quadrilateral4, 2, 7),
    ];
    expect(facetsOn(soundMesh(request(regions, 0.2)), "half0").length % 4).toBe(2);
  });
});
