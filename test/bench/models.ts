// The models that are timed. This file is bundled for a browser too, so it reads no files.
import plateWithHole from "../../src/content/examples/plate-with-hole.json" with { type: "json" };
import { validateModel } from "../../src/model/validate.ts";

const FILE = { format: "hourglass", version: 1, units: "none", materials: { m: { E: 1000, nu: 0.3 } } };
const line = (from, to) => ({ type: "line", from, to });

function block(physics, element, n, rest = {}) {
  return validateModel({
    ...FILE,
    physics,
    points: { A: [0, 0], B: [1, 0], C: [1, 1], D: [0, 1] },
    curves: { bottom: line("A", "B"), right: line("B", "C"), top: line("C", "D"), left: line("D", "A") },
    regions: { part: { boundary: ["bottom", "right", "top", "left"], material: "m", element, grid: [n, n] } },
    supports: [{ on: ["left"], ux: 0, uy: 0, uz: 0 }],
    loads: [{ type: "force", on: ["right"], value: [0, -0.1] }],
    ...rest,
  });
}

/** A frame of n x n bays and n storeys. */
function building(n) {
  const number = (i, j, k) => 1 + i + (n + 1) * (j + (n + 1) * k);
  const range = [...Array(n + 1).keys()];
  const joints = range.flatMap((k) => range.flatMap((j) => range.map((i) => [i, j, k])));
  const beams = joints.flatMap(([i, j, k]) =>
    [
      [i + 1, j, k],
      [i, j + 1, k],
      [i, j, k + 1],
    ]
      .filter((end) => Math.max(...end) <= n)
      .map((end) => [number(i, j, k), number(...end)]),
  );
  return validateModel({
    ...FILE,
    physics: "solid",
    nodes: Object.fromEntries(joints.map(([i, j, k]) => [number(i, j, k), [6 * i, 3.5 * j, 5 * k]])),
    members: { frame: { element: "beam", material: "m", area: 0.1, I: 0.001, cells: { ...beams } } },
    supports: [{ on: joints.filter(([, j]) => j === 0).map((joint) => number(...joint)), ux: 0, uy: 0, uz: 0 }],
  });
}

export const MODELS = {
  square: (n) => block("plane-stress", "Q4", n),
  cube: (n) => block("solid", "Hex8", n, { solid: { type: "extrude", depth: 1, layers: n } }),
  plate: (size) => validateModel({ ...plateWithHole, mesh: { size } }),
  gradedPlate: (size) =>
    validateModel({ ...plateWithHole, mesh: { size, refine: [{ on: ["hole"], size: size / 40 }] } }),
  building,
};
