import { expect, test } from "vitest";
import type { Interpolation } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { quadrilateral4 } from "../../../src/engine/elements/interpolations/quadrilateral4.ts";
import { triangle3 } from "../../../src/engine/elements/interpolations/triangle3.ts";
import { triangle6 } from "../../../src/engine/elements/interpolations/triangle6.ts";
import { scaledJacobians, smallestAngles } from "../../../src/engine/mesh/quality.ts";

test.each<[string, Interpolation, number[], angle: number, jacobian: number]>([
  ["an equilateral triangle", triangle3, [0, 0, 2, 0, 1, Math.sqrt(3)], 60, 1],
  ["half a square", triangle3, [0, 0, 1, 0, 0, 1], 45, Math.sqrt(2 / 3)],
  ["a clockwise triangle", triangle3, [0, 0, 1, Math.sqrt(3), 2, 0], 60, -1],
  ["a quarter-point triangle", triangle6, [0, 0, 1, 0, 0, 1, 0.25, 0, 0.5, 0.5, 0, 0.25], 45, 0],
  ["a rectangle", quadrilateral4, [0, 0, 5, 0, 5, 1, 0, 1], 90, 1],
  ["a parallelogram", quadrilateral4, [0, 0, 2, 0, 3, 1, 1, 1], 45, Math.SQRT1_2],
])("the quality of %s", (_, interpolation, flat, angle, jacobian) => {
  const block = { name: "cell", interpolation, connectivity: Int32Array.from(interpolation.nodes.keys()) };
  expect(smallestAngles(Float64Array.from(flat), block)[0]).toBeCloseTo(angle, 10);
  expect(scaledJacobians(Float64Array.from(flat), block)[0]).toBeCloseTo(jacobian, 10);
});
