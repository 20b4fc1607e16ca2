// Problems with closed-form answers, which the introductory lessons share.

export const HEADER = { format: "hourglass", version: 1, units: "mm-N", physics: "plane-stress" };
export const STEEL = { steel: { E: "200 GPa", nu: 0.3 } };

export const line = (from: string, to: string) => ({ type: "line", from, to });
const quarter = (from: string, to: string) => ({ type: "arc", from, to, sweep: 90 });
const boundary = ["bottom", "right", "top", "left"];

/** Corners A to D, anticlockwise from the lower left. */
export const rectangle = (width: number, height: number, region: object, left = 0) => ({
  ...HEADER,
  points: { A: [left, 0], B: [left + width, 0], C: [left + width, height], D: [left, height] },
  curves: { bottom: line("A", "B"), right: line("B", "C"), top: line("C", "D"), left: line("D", "A") },
  regions: { part: { boundary, material: "steel", ...region } },
  materials: STEEL,
});

/** Between two radii, on its lines of symmetry. A and D are on the bore. */
const quarterRing = (inner: number, outer: number, region: object) => ({
  ...HEADER,
  points: { A: [inner, 0], B: [outer, 0], C: [0, outer], D: [0, inner] },
  curves: { base: line("A", "B"), outside: quarter("B", "C"), side: line("D", "C"), bore: quarter("A", "D") },
  regions: { part: { boundary: ["base", "outside", "side", "bore"], material: "steel", ...region } },
  materials: STEEL,
  supports: [{ on: ["base", "side"], symmetry: true }],
});

/** With no Poisson effect it is one-dimensional: the stress is 100 - x, and the displacement a parabola. */
export const STRIP = {
  ...rectangle(100, 20, { element: "Q4", grid: ["n", 1], material: "plastic" }),
  title: "A strip pulled all along its length",
  parameters: { n: { value: 2, min: 1, max: 8 } },
  materials: { plastic: { E: 5000, nu: 0 } },
  supports: [{ on: ["left"], ux: 0, uy: 0 }],
  loads: [{ type: "body", value: [1, 0] }],
};

/** Lamé's cylinder (1852). The growth is that of plane stress. */
export const RING = {
  ...quarterRing(100, 200, { element: "Q4", grid: ["n", "n"] }),
  title: "A quarter of a ring under pressure",
  parameters: { n: { value: 2, min: 1, max: 32 } },
  loads: [{ type: "pressure", on: ["bore"], value: 60 }],
  probes: {
    growth: { at: "A", field: "ux", exact: "100 * (100 + 0.3*60) / 200000" },
    hoop: { at: "A", field: "syy", exact: 100 },
  },
};

// Kirsch's stresses (1898) at four radii from the centre, for a remote tension of 100.
const ANGLE = "atan2(y, x)";
const RADIAL = `50*(15/16 + 195/256*cos(2*${ANGLE}))`;
const SHEAR = `(-50*285/256*sin(2*${ANGLE}))`;

export const KIRSCH = {
  ...quarterRing(10, 40, { element: "Q4", grid: ["n", "n"], bias: [3, 1] }),
  title: "Round a hole in a wide plate",
  parameters: { n: { value: 6, min: 2, max: 32 } },
  loads: [
    {
      type: "traction",
      on: ["outside"],
      value: [`${RADIAL}*cos(${ANGLE}) - ${SHEAR}*sin(${ANGLE})`, `${RADIAL}*sin(${ANGLE}) + ${SHEAR}*cos(${ANGLE})`],
    },
  ],
  probes: { peak: { at: "D", field: "sxx", exact: 300 } },
};
