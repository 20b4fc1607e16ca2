// The same pitfalls in three dimensions.
import { BENT_BAR, PRESSED_BLOCK, RUBBER_TUBE } from "./pitfall-models.ts";

/** Half of the bar's width, beside its plane of symmetry. The drop of its tip is the same as in the plane. */
export const SOLID_BAR = {
  ...BENT_BAR,
  title: "A solid bar in pure bending",
  physics: "solid",
  regions: { bar: { ...BENT_BAR.regions.bar, element: "Hex8" } },
  solid: { type: "extrude", depth: 10, layers: 1 },
  supports: [
    { on: ["left"], ux: 0 },
    { on: ["A"], level: 0, uy: 0 },
    { on: ["bar"], level: 0, symmetry: true },
  ],
};

/** An eighth of Lamé's sphere, with radii of 30 and 90 mm and 1 MPa inside. */
export const RUBBER_BALL = {
  ...RUBBER_TUBE,
  title: "A rubber ball under pressure",
  physics: "solid",
  regions: { wall: { ...RUBBER_TUBE.regions.wall, element: "Hex8", bias: [4, 1] } },
  solid: { type: "revolve", angle: 90, layers: "n" },
  supports: [{ on: ["bottom"], symmetry: true }, ...[0, 1].map((level) => ({ on: ["wall"], level, symmetry: true }))],
  probes: { bore: { at: "A", field: "ux", exact: "((1 - 2*nu)*30 + (1 + nu)*90^3/(2*30^2))/(26*50)" } },
};

export const PRESSED_BRICKS = {
  ...PRESSED_BLOCK,
  title: "A block of bricks under a point load",
  physics: "solid",
  regions: { block: { ...PRESSED_BLOCK.regions.block, element: "Hex8-reduced", grid: [6, 4] } },
  solid: { type: "extrude", depth: 80, layers: 6 },
  parameters: {},
  supports: [{ on: ["bottom"], ux: 0, uy: 0, uz: 0 }],
  loads: [{ type: "force", on: ["P"], level: 0.5, value: [0, -10000] }],
  probes: { dent: { at: "P", level: 0.5, field: "uy" } },
};
