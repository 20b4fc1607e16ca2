// The shells of MacNeal and Harder (1985) and of Belytschko and others (1985), each as the part that symmetry leaves.
import { arc, model } from "./models.ts";

const swept = (element, cells, thickness, points, sweep, solid, rest) =>
  model({
    physics: "shell",
    points,
    curves: { c: arc("A", "B", sweep) },
    shells: { wall: { curves: ["c"], material: "m", thickness, element, divisions: cells } },
    solid: { ...solid, layers: cells },
    ...rest,
  });

const mirrored = (on, level?) => ({ on, level, symmetry: true });
const diaphragm = { on: ["c"], level: 1, ux: 0, uy: 0 };

export const roof = (element, cells) =>
  swept(
    element,
    cells,
    0.25,
    { A: [0, 25], B: ["25*sin(40 deg)", "25*cos(40 deg)"] },
    -40,
    { type: "extrude", depth: 25 },
    {
      materials: { m: { E: 4.32e8, nu: 0, density: 360 } },
      supports: [mirrored(["A"]), mirrored(["c"], 0), diaphragm],
      loads: [{ type: "gravity", value: [0, -1, 0] }],
      probes: { w: { at: "B", level: 0, field: "uy" } },
    },
  );

export const pinchedCylinder = (element, cells) =>
  swept(
    element,
    cells,
    3,
    { A: [300, 0], B: [0, 300] },
    90,
    { type: "extrude", depth: 300 },
    {
      materials: { m: { E: 3e6, nu: 0.3 } },
      supports: [mirrored(["A", "B"]), mirrored(["c"], 0), diaphragm],
      loads: [{ type: "force", on: ["B"], level: 0, value: [0, -0.25, 0] }],
      probes: { w: { at: "B", level: 0, field: "uy" } },
    },
  );

export const hemisphere = (element, cells, hole = 18) =>
  swept(
    element,
    cells,
    0.04,
    { A: [10, 0], B: [`10*sin(${hole} deg)`, `10*cos(${hole} deg)`] },
    90 - hole,
    { type: "revolve", angle: 90 },
    {
      materials: { m: { E: 6.825e7, nu: 0.3 } },
      supports: [mirrored(["c"], 0), mirrored(["c"], 1), { on: ["B"], level: 0, uy: 0 }],
      loads: [
        { type: "force", on: ["A"], level: 0, value: [1, 0, 0] },
        { type: "force", on: ["A"], level: 1, value: [0, 0, -1] },
      ],
      probes: { w: { at: "A", level: 0, field: "ux" } },
    },
  );
