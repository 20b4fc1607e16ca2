import { describe, expect, test } from "vitest";
import { quadrilateral4 } from "../../../src/engine/elements/interpolations/quadrilateral4.ts";
import { quadrilateral8 } from "../../../src/engine/elements/interpolations/quadrilateral8.ts";
import { quadrilateral9 } from "../../../src/engine/elements/interpolations/quadrilateral9.ts";
import { triangle6 } from "../../../src/engine/elements/interpolations/triangle6.ts";
import { generateMesh } from "../../../src/engine/mesh/generate.ts";
import type { MeshRequest, RegionRequest } from "../../../src/engine/mesh/request.ts";
import { type Finding, findingOf } from "../../../src/model/finding.ts";
import { line } from "../../../src/model/geometry/curve.ts";
import { distance } from "../../../src/model/geometry/vector.ts";
import { anchored, backwards, circle, gridRegion, outline, plate, rectangle, region, request } from "./drawings.ts";

function refusalOf(refused: MeshRequest): Finding {
  try {
    generateMesh(refused);
  } catch (error) {
    return findingOf(error);
  }
  throw new Error("The request was meshed.");
}

const square = rectangle("side", 1, 1);
const hole = plate().loops[1][0].curve;

describe("too large", () => {
  test.each<[string, MeshRequest, RegExp]>([
    ["a tiny size", request([plate()], 1e-9), /about 2\.2e20 nodes.*Raise the element size in region "plate"/],
    ["a tiny size, for Q4", request([plate(quadrilateral4)], 1e-9), /about 4\.7e19 nodes/],
    ["a tiny size, for Q8", request([plate(quadrilateral8)], 1e-9), /about 1\.4e20 nodes/],
    ["a tiny size, for Q9", request([plate(quadrilateral9)], 1e-9), /about 1\.9e20 nodes/],
    ["a size whose square is zero", request([plate()], 1e-300), /Raise the element size/],
    ["a refined curve", request([plate()], 1, { refine: [{ curve: hole, size: 1e-12 }] }), /refinement size/],
    ["the layers round a refined curve", request([plate()], 1, { refine: [{ curve: hole, size: 3e-5 }] }), /"hole"/],
    [
      "a refined inner curve",
      request([plate()], 1, { refine: [{ curve: line([1, 1], [3, 1]), size: 1e-5 }] }),
      /refin/,
    ],
    ["a refined region", request([plate()], 1, { refine: [{ region: "plate", size: 1e-3 }] }), /"plate"/],
    ["a refined point", request([plate()], 1, { refine: [{ point: [0, 0], size: 1e-12 }] }), /Raise it to/],
    ["a grid", request([gridRegion("a", square, quadrilateral4, 1e6, 1e6)], 1), /1\.0e12 nodes.*"a" fewer cells/],
    ["a hair-thin strip", request([region("a", [rectangle("side", 1, 1e-6)])], 1), /Widen/],
    ["a hair-thin ring", request([region("a", [circle("a", [0, 0], 1), circle("b", [0, 0], 1 - 1e-5)])], 1), /Widen/],
  ])("%s", (_, refused, message) => {
    expect(refusalOf(refused)).toMatchObject({ code: "too-large", message: expect.stringMatching(message) });
  });
});

describe("invalid", () => {
  const beside = [...outline("b", [1, 0, 2, 0, 2, 1, 1, 1]).slice(0, 3), backwards(square[1])];
  const dart = outline("side", [0, 0, 1, 0, 0.2, 0.2, 0, 1]);
  const grid = gridRegion("a", square, quadrilateral4, 2, 2);

  test.each<[string, MeshRequest, RegExp, string[]]>([
    ["a grid on three curves", request([{ ...grid, loops: [outline("s", [0, 0, 1, 0, 0, 1])] }], 1), /four/, ["a"]],
    ["a grid of half cells", request([{ ...grid, grid: [1.5, 2] }], 1), /whole numbers/, ["a"]],
    ["a folded grid", request([{ ...grid, loops: [dart] }], 1), /folds/, ["a", expect.stringMatching(/side[12]/)]],
    [
      "grids that disagree",
      request([grid, gridRegion("b", beside, quadrilateral4, 2, 3)], 1),
      /"a" and "b".*"side1" into 2 and 3/,
      ["a", "b", "side1"],
    ],
    ["an anchor in a hole", request([plate()], 1, anchored({ P: [5, 2.5] })), /outside every region/, ["P"]],
    [
      "an anchor between a grid's nodes",
      request([grid], 1, anchored({ P: [0.4, 0] })),
      /node, \(0\.5, 0\)/,
      ["P", "a"],
    ],
  ])("%s", (_, refused, message, on) => {
    expect(refusalOf(refused)).toMatchObject({ code: "invalid-model", message: expect.stringMatching(message), on });
  });

  test.each([0, -1, Number.NaN])("a size of %f", (size) => {
    expect(refusalOf(request([plate()], size)).message).toMatch(/greater than zero/);
  });

  test("quadrilaterals that grids enclose with an odd number of sides", () => {
    const gridOn = (name: string, side: number, beyond: number[], cells: number): RegionRequest => {
      const { start, end } = square[side].curve;
      const others = outline(name, [...start, ...beyond, ...end]).slice(0, 3);
      return gridRegion(name, [backwards(square[side]), ...others], quadrilateral4, cells, 1);
    };
    const grids = [
      gridOn("below", 0, [0, -1, 1, -1], 4),
      gridOn("right", 1, [2, 0, 2, 1], 5),
      gridOn("above", 2, [1, 2, 0, 2], 4),
      gridOn("left", 3, [-1, 1, -1, 0], 4),
    ];
    expect(refusalOf(request([region("core", [square], quadrilateral4), ...grids], 0.25))).toMatchObject({
      code: "invalid-model",
      message: expect.stringMatching(/grid of region "right" one more cell along curve "side1"/),
      on: ["core", "right", "side1"],
      at: [1, 0.5],
    });
  });

  test.each([triangle6, quadrilateral8])("a hole that touches an edge is shown where it touches", (cells) => {
    const { on, at = [0, 0] } = refusalOf(
      request([region("a", [square, circle("hole", [0.4, 0.25], 0.25)], cells)], 0.1),
    );
    expect(on?.toSorted()).toEqual(["hole", "side0"]);
    expect(distance(at, [0.4, 0])).toBeLessThan(0.01);
  });

  test.each([triangle6, quadrilateral8])("a hole that crosses an edge is shown where it crosses", (cells) => {
    const { code, at = [0, 0] } = refusalOf(
      request([region("a", [square, circle("hole", [0.5, 0], 0.25)], cells)], 0.1),
    );
    expect(code).toBe("invalid-model");
    expect(Math.min(distance(at, [0.25, 0]), distance(at, [0.75, 0]))).toBeLessThan(0.02);
  });
});
