import { expect, test } from "vitest";
import { parse, solve } from "../../../src/index.ts";

// A strip that hangs under its own weight: u = f (L x − x² / 2) / E, which one element follows by a chord.
const strip = parse({
  format: "hourglass",
  version: 1,
  units: "none",
  physics: "plane-stress",
  points: { A: [0, 0], B: [10, 0], C: [10, 1], D: [0, 1] },
  curves: {
    bottom: { type: "line", from: "A", to: "B" },
    right: { type: "line", from: "B", to: "C" },
    top: { type: "line", from: "C", to: "D" },
    left: { type: "line", from: "D", to: "A" },
  },
  regions: { strip: { boundary: ["bottom", "right", "top", "left"], material: "m", element: "Q4", grid: [1, 1] } },
  materials: { m: { E: 1e5, nu: 0 } },
  supports: [{ on: ["left"], ux: 0, uy: 0 }],
  loads: [{ type: "body", value: [1, 0] }],
  probes: { middle: { at: [5, 0.5], field: "ux" } },
});

test("a mesh that is only too coarse, with nothing bending, is not said to lock", () => {
  const { findings } = solve(strip);
  expect(findings.map(({ code }) => code)).toEqual(["not-converged"]);
  // The parabola's middle is at 3/4 of its end, and the chord's at 1/2.
  expect(findings[0].evidence).toBeCloseTo(1.5, 6);
});
