// The models of the lessons on what goes wrong. Each `exact` is a closed form or a published figure.

const FILE = { format: "hourglass", version: 1, units: "mm-N", physics: "plane-stress" };
const STEEL = { steel: { E: "200 GPa", nu: 0.3 } };
const line = (from: string, to: string) => ({ type: "line", from, to });
const SIDES = { bottom: line("A", "B"), right: line("B", "C"), top: line("C", "D"), left: line("D", "A") };
const boundary = Object.keys(SIDES);

/** Pure bending, with 100 MPa in the outer fibres. A corner of the tip drops by κL²/2, and there is no shear. */
function bentBar(title: string, length: number, depth: number, region: object, parameters: object) {
  const half = depth / 2;
  return {
    ...FILE,
    title,
    parameters,
    points: { A: [0, -half], B: [length, -half], C: [length, half], D: [0, half] },
    curves: SIDES,
    regions: { bar: { boundary, material: "steel", thickness: 10, element: "Q4", ...region } },
    materials: STEEL,
    supports: [
      { on: ["left"], ux: 0 },
      { on: ["A"], uy: 0 },
    ],
    loads: [{ type: "traction", on: ["right"], value: [`100*y/${half}`, 0] }],
    probes: { tip: { at: "B", field: "uy", exact: `-100*${length}^2/(200000*${depth})` } },
  };
}

export const BENT_BAR = bentBar(
  "A bar in pure bending",
  100,
  10,
  { grid: ["n", 1] },
  { n: { value: 4, min: 1, max: 40 } },
);

export const BAR_OF_ANY_NU = {
  ...BENT_BAR,
  parameters: { ...BENT_BAR.parameters, nu: { value: 0.3, min: 0, max: 0.5 } },
  materials: { steel: { ...STEEL.steel, nu: "nu" } },
};

/** Refined both ways, which one row of ever shorter elements is not. */
export const BAR_IN_ROWS = bentBar(
  "A bar in pure bending",
  100,
  10,
  { grid: ["4*rows", "rows"] },
  { rows: { value: 1, min: 1, max: 16 } },
);

const leaning = (title: string, type: string) =>
  bentBar(
    title,
    100,
    10,
    { element: "QM6", grid: ["n", 1], distortion: { type, amount: "lean" } },
    { lean: { value: 0.2, min: 0, max: 0.4 }, n: { value: 4, min: 2, max: 16 } },
  );
export const TRAPEZOIDS = leaning("A bent bar of trapezoids", "taper");
export const PARALLELOGRAMS = leaning("A bent bar of parallelograms", "skew");

export const CONTROLLED_BAR = bentBar(
  "A bent bar with hourglass control",
  100,
  20,
  { element: "Q4-stabilized", grid: [10, 2], hourglass: "control" },
  { control: { value: 1, min: 0.1, max: 10 } },
);

export const PRESSED_BLOCK = {
  ...FILE,
  title: "A block under a point load",
  points: { A: [0, 0], B: [80, 0], C: [80, 60], D: [0, 60], P: [40, 60] },
  parameters: { n: { value: 2, min: 1, max: 8 } },
  curves: SIDES,
  regions: {
    block: { boundary, material: "steel", thickness: 10, element: "Q4-reduced", grid: ["4*round(n)", "3*round(n)"] },
  },
  materials: STEEL,
  supports: [{ on: ["bottom"], ux: 0, uy: 0 }],
  loads: [{ type: "force", on: ["P"], value: [0, -10000] }],
  probes: { dent: { at: "P", field: "uy" } },
};

/** Lamé's tube, with radii of 30 and 90 mm and 1 MPa inside. */
export const RUBBER_TUBE = {
  ...FILE,
  title: "A rubber tube under pressure",
  physics: "plane-strain",
  parameters: { nu: { value: 0.4999, min: 0.3, max: 0.4999 }, n: { value: 6, min: 2, max: 24 } },
  points: { A: [30, 0], B: [90, 0], C: [0, 90], D: [0, 30] },
  curves: {
    bottom: line("A", "B"),
    outside: { type: "arc", from: "B", to: "C", sweep: 90 },
    left: line("C", "D"),
    bore: { type: "arc", from: "D", to: "A", sweep: -90 },
  },
  regions: {
    wall: { boundary: ["bottom", "outside", "left", "bore"], material: "rubber", element: "Q4", grid: ["n", "n"] },
  },
  materials: { rubber: { E: 50, nu: "nu" } },
  supports: [{ on: ["bottom", "left"], symmetry: true }],
  loads: [{ type: "pressure", on: ["bore"], value: 1 }],
  probes: { bore: { at: "A", field: "ux", exact: "(1 + nu)/(8*50)*((1 - 2*nu)*30 + 90^2/30)" } },
};

/** Held on three sides, with its top dragged along: the solid twin of the lid-driven cavity. */
export const RUBBER_PLUG = {
  ...FILE,
  title: "Rubber in a channel",
  physics: "plane-strain",
  parameters: { nu: { value: 0.4999, min: 0.3, max: 0.4999 } },
  points: { A: [0, 0], B: [90, 0], C: [90, 90], D: [0, 90] },
  curves: SIDES,
  regions: { plug: { boundary, material: "rubber", element: "Q4-bbar", grid: [10, 10] } },
  materials: { rubber: { E: 50, nu: "nu" } },
  supports: [
    { on: ["bottom", "left", "right"], ux: 0, uy: 0 },
    { on: ["top"], ux: "min(1, x/9, (90 - x)/9)", uy: 0 },
  ],
};

/** The load follows the depth, so that bending alone always sags the tip by 10 mm. Shear adds PL/GAs. */
export const SLENDER_BEAM = {
  ...FILE,
  title: "A cantilever of Timoshenko beams",
  parameters: {
    slenderness: { value: 50, min: 2, max: 100 },
    n: { value: 4, min: 1, max: 64 },
    h: { value: "1000/slenderness" },
  },
  points: { A: [0, 0], B: [1000, 0] },
  curves: { span: line("A", "B") },
  members: {
    beam: { curves: ["span"], material: "steel", element: "timoshenko2", area: "12*h", I: "h^3", divisions: "n" },
  },
  materials: STEEL,
  supports: [{ on: ["A"], ux: 0, uy: 0, rz: 0 }],
  loads: [{ type: "force", on: ["B"], value: [0, "-0.006*h^3"] }],
  probes: { tip: { at: "B", field: "uy", exact: "-10*(1 + 0.78/slenderness^2)" } },
};

/** The membrane patch of MacNeal and Harder (1985), a thousand times as large, with one inner node free to move. */
export const PATCH = {
  ...FILE,
  title: "MacNeal and Harder's patch",
  parameters: { across: { value: 160, min: 130, max: 210 }, up: { value: 80, min: 65, max: 100 } },
  nodes: {
    1: [0, 0],
    2: [240, 0],
    3: [240, 120],
    4: [0, 120],
    5: [40, 20],
    6: [180, 30],
    7: ["across", "up"],
    8: [80, 80],
  },
  elements: {
    patch: {
      element: "Q4",
      material: "test",
      cells: { 1: [1, 2, 6, 5], 2: [2, 3, 7, 6], 3: [3, 4, 8, 7], 4: [4, 1, 5, 8], 5: [5, 6, 7, 8] },
    },
  },
  materials: { test: { E: 1e6, nu: 0.25 } },
  supports: [{ on: [1, 2, 3, 4], ux: "(x + y/2)/1000", uy: "(y + x/2)/1000" }],
  probes: {
    stress: { at: 7, field: "sxx", exact: "4000/3" },
    shift: { at: 7, field: "ux", exact: "(across + up/2)/1000" },
  },
};

const BRACKET = {
  ...FILE,
  parameters: { halvings: { value: 0, min: 0, max: 6 } },
  materials: STEEL,
  supports: [{ on: ["top"], ux: 0, uy: 0 }],
  loads: [{ type: "force", on: ["end"], value: [0, -2000] }],
};
const OUTLINE = { A: [0, 0], B: [100, 0], C: [100, 40], E: [40, 100], F: [0, 100] };
const OUTER = { top: line("E", "F"), back: line("F", "A"), bottom: line("A", "B"), end: line("B", "C") };
const plate = (...inner: string[]) => ({
  plate: { boundary: [...Object.keys(OUTER), ...inner], material: "steel", thickness: 10, element: "T6" },
});
const TIP = { at: "B", field: "uy" };

export const SHARP_BRACKET = {
  ...BRACKET,
  title: "A bracket with a sharp corner",
  points: { ...OUTLINE, D: [40, 40] },
  curves: { ...OUTER, shelf: line("C", "D"), front: line("D", "E") },
  regions: plate("shelf", "front"),
  mesh: { size: 10, refine: [{ on: ["D"], size: "4/2^halvings" }] },
  probes: { corner: { at: "D", field: "s1" }, tip: TIP },
};

export const ROUNDED_BRACKET = {
  ...BRACKET,
  title: "A bracket with a fillet",
  parameters: { halvings: { value: 0, min: 0, max: 3 }, r: { value: 8, min: 2, max: 20 } },
  points: { ...OUTLINE, G: ["40 + r", 40], H: [40, "40 + r"] },
  curves: {
    ...OUTER,
    shelf: line("C", "G"),
    fillet: { type: "arc", from: "G", to: "H", sweep: -90 },
    front: line("H", "E"),
  },
  regions: plate("shelf", "fillet", "front"),
  mesh: { size: 10, refine: [{ on: ["fillet"], size: "r/8/2^halvings" }] },
  probes: { corner: { at: ["40 + r - r/sqrt(2)", "40 + r - r/sqrt(2)"], field: "s1" }, tip: TIP },
};
