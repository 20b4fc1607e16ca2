import type { Example } from "../example.ts";

const line = (from: string, to: string) => ({ type: "line", from, to });

export const CHIMNEY = {
  format: "hourglass",
  version: 1,
  title: "Chimney in the wind",
  units: "m-kN",
  physics: "solid",
  notes:
    "The wind blows from +x: it presses on the front and sucks at the sides. Only the wall's section is meshed, and solved once for each harmonic of that pressure. Harmonic 1 bends the chimney as a beam, and the higher ones make it oval. Click a row of the table to see one alone.",
  parameters: {
    H: { value: 24, min: 12, max: 60 },
    wall: { value: 0.15, min: 0.1, max: 0.5 },
    q: { value: "1.5 kPa", min: 0, max: 3 },
  },
  points: { A: ["3 - wall", 0], B: [3, 0], C: [3, "H"], D: ["3 - wall", "H"] },
  curves: { base: line("A", "B"), outside: line("B", "C"), rim: line("C", "D"), flue: line("D", "A") },
  regions: {
    shaft: { boundary: ["base", "outside", "rim", "flue"], material: "concrete", element: "Hex20", grid: [2, 24] },
  },
  solid: { type: "revolve" },
  materials: { concrete: { E: "30 GPa", nu: 0.2, density: "2400 kg/m^3" } },
  supports: [{ on: ["base"], axes: "cylindrical", uy: 0, uz: 0 }],
  loads: [
    {
      type: "pressure",
      on: ["outside"],
      value: "q*(-0.4 + 0.35*cos(theta) + 0.55*cos(2*theta) + 0.4*cos(3*theta) + 0.1*cos(4*theta))",
    },
  ],
  analysis: { type: "fourier" },
  probes: { sway: { at: "C", field: "ux" }, windward: { at: "B", field: "syy" } },
};

export const HARMONICS_EXAMPLES: [string, Example][] = [
  ["chimney", { model: CHIMNEY, summary: "A Fourier series round the axis", view: "field=syy&eye=55,25&extremes=0" }],
];
