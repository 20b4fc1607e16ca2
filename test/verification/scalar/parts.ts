import { expect } from "vitest";
import { line, relativeError } from "../../support/models.ts";

export const near = (value, expected, tolerance) => expect(relativeError(value, expected)).toBeLessThan(tolerance);
export const EDGES = ["bottom", "right", "top", "left"];
export const rod = (length, divisions, area = 1) => ({
  points: { A: [0, 0], B: [length, 0] },
  curves: { span: line("A", "B") },
  members: { rod: { curves: ["span"], material: "m", element: "truss", area, divisions } },
});
export function polygon(corners, element = "T6") {
  const names = corners.map((_, i) => `P${i}`);
  const curves = Object.fromEntries(names.map((name, i) => [`e${i}`, line(name, names[(i + 1) % names.length])]));
  const points = Object.fromEntries(names.map((name, i) => [name, corners[i]]));
  return { points, curves, regions: { part: { boundary: Object.keys(curves), material: "m", element } } };
}
export const L_SHAPE = polygon([
  [0, 0],
  [1, 0],
  [1, 1],
  [-1, 1],
  [-1, -1],
  [0, -1],
]);
