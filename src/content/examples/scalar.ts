import type { Example } from "../example.ts";

const FILE = { format: "hourglass", version: 1, units: "mm-N", physics: "plane-stress" };
const line = (from: string, to: string) => ({ type: "line", from, to });
const arc = (from: string, to: string, sweep: number) => ({ type: "arc", from, to, sweep });

/** Four fins on a base, with round valleys between them. */
function heatSink(): Example["model"] {
  const points: Record<string, (number | string)[]> = { A: [0, 0], B: [16, 0], C: [30, 0], D: [46, 0] };
  const curves: Record<string, object> = { under1: line("A", "B"), chip: line("B", "C"), under2: line("C", "D") };
  let last = "D";
  for (const fin of [4, 3, 2, 1]) {
    const x = 14 * (fin - 1);
    const [right, left, foot, next] = ["R", "L", "F", "G"].map((letter) => letter + fin);
    Object.assign(points, { [right]: [x + 4, "height"], [left]: [x, "height"] });
    Object.assign(curves, { [`right${fin}`]: line(last, right), [`tip${fin}`]: line(right, left) });
    curves[`left${fin}`] = line(left, fin === 1 ? "A" : foot);
    if (fin === 1) break;
    Object.assign(points, { [foot]: [x, 10], [next]: [x - 10, 10] });
    curves[`valley${fin - 1}`] = arc(foot, next, -180);
    last = next;
  }
  const boundary = Object.keys(curves);
  const model = {
    ...FILE,
    title: "Heat sink",
    parameters: {
      height: { value: 32, min: 15, max: 60 },
      air: { value: "60 W/m^2/K", min: "10 W/m^2/K", max: "200 W/m^2/K" },
    },
    points,
    curves,
    regions: { sink: { boundary, material: "aluminium", thickness: 50, element: "T6" } },
    materials: {
      aluminium: {
        E: "70 GPa",
        nu: 0.33,
        density: "2700 kg/m^3",
        alpha: "23e-6 /K",
        conductivity: "167 W/m/K",
        specificHeat: "900 J/kg/K",
      },
    },
    conditions: [
      { type: "power", on: ["chip"], value: "30 W" },
      { type: "convection", on: boundary.slice(3).reverse(), value: 25, h: "air" },
    ],
    mesh: { size: 1.8 },
    analysis: { type: "heat" },
    probes: { chip: { at: [23, 0], field: "T" }, tip: { at: "L1", field: "T" } },
    notes:
      "A chip puts 30 W into the base, and the air takes it from the fins. `air` is the film coefficient. Choose **Transient heat** to watch it warm up.",
  };
  return model;
}

const WALL = {
  ...FILE,
  units: "m-N",
  title: "A wall that warms and cools",
  points: { A: [0, 0], B: [0.1, 0], C: [0.1, 0.04], D: [0, 0.04] },
  curves: { bottom: line("A", "B"), hot: line("B", "C"), top: line("C", "D"), cold: line("D", "A") },
  regions: { wall: { boundary: ["bottom", "hot", "top", "cold"], material: "steel", element: "Q8", grid: [20, 4] } },
  materials: { steel: { E: "210 GPa", nu: 0.3, conductivity: 35, density: 7200, specificHeat: 440.5 } },
  conditions: [
    { type: "temperature", on: ["cold"], value: 0 },
    { type: "temperature", on: ["hot"], value: "100 * sin(pi * t / 40 s)" },
  ],
  analysis: { type: "transient-heat", duration: 32, steps: 64 },
  probes: { inside: { at: [0.08, 0.02], field: "T" }, face: { at: [0.1, 0.03], field: "T" } },
  notes: "The NAFEMS benchmark T3. The inside lags the face, and is at 36.6 °C after 32 s.",
};

const TUBE = {
  ...FILE,
  physics: "axisymmetric",
  title: "A tube that is hot inside",
  points: { A: [50, 0], B: [100, 0], C: [100, 30], D: [50, 30] },
  curves: { bottom: line("A", "B"), outside: line("B", "C"), top: line("C", "D"), bore: line("D", "A") },
  regions: {
    wall: { boundary: ["bottom", "outside", "top", "bore"], material: "steel", element: "Q8", grid: [20, 6] },
  },
  materials: { steel: { E: "210 GPa", nu: 0.3, alpha: "12e-6 /K", conductivity: "50 W/m/K" } },
  supports: [{ on: ["bottom"], uy: 0 }],
  constraints: [{ on: ["top"], same: "uy" }],
  conditions: [
    { type: "temperature", on: ["bore"], value: 120 },
    { type: "temperature", on: ["outside"], value: 20 },
  ],
  analysis: { type: "thermal-stress", reference: 20 },
  probes: { hoop: { at: "A", field: "szz" }, middle: { at: [75, 15], field: "T" } },
  notes:
    "A slice of a long tube with free ends. The cool outside holds the hot bore back, and Timoshenko's formula gives a hoop stress there of −220.3 MPa.",
};

const SHAFT = {
  ...FILE,
  title: "A hollow shaft in torsion",
  parameters: { offset: { value: 6, min: 0, max: 9 } },
  points: { O: [0, 0], P: ["offset", 0] },
  curves: { rim: { type: "circle", center: "O", radius: 25 }, bore: { type: "circle", center: "P", radius: 14 } },
  regions: { section: { boundary: ["rim"], holes: [["bore"]], material: "steel", element: "T6" } },
  materials: { steel: { E: "210 GPa", nu: 0.3 } },
  mesh: { size: 2 },
  analysis: { type: "torsion", torque: "1 kN*m" },
  probes: { thin: { at: [25, 0], field: "tau" }, thick: { at: [-25, 0], field: "tau" } },
  notes:
    "The bore is off centre, and the shear crowds through the thin side. With no offset, $J = \\pi(R^4 - r^4)/2$ is 553,200 mm⁴.",
};

const SQUARE = {
  ...FILE,
  units: "none",
  title: "Poisson's equation on a square",
  points: { A: [0, 0], B: [1, 0], C: [1, 1], D: [0, 1] },
  curves: { bottom: line("A", "B"), right: line("B", "C"), top: line("C", "D"), left: line("D", "A") },
  regions: { square: { boundary: ["bottom", "right", "top", "left"], material: "any", element: "T3", grid: [8, 8] } },
  materials: { any: { E: 1, nu: 0 } },
  conditions: [
    { type: "dirichlet", on: ["bottom", "right", "top", "left"], value: 0 },
    { type: "source", value: "2*pi^2 * sin(pi*x) * sin(pi*y)" },
  ],
  analysis: { type: "poisson", exact: "sin(pi*x) * sin(pi*y)" },
  probes: { centre: { at: [0.5, 0.5], field: "phi", exact: 1 } },
  notes:
    "The solution is known, so **Study convergence** plots the true errors. Elements of order $p$ give $h^{p+1}$ in $L^2$, and $h^p$ in energy.",
};

/** A point at a distance from the centroid, and so many degrees on from the first corner. */
const polar = (radius: string, degrees: number): string[] =>
  ["cos", "sin"].map((part) => `${radius} * ${part}((turn + ${degrees}) * pi/180)`);
/** The distance from the side that faces the corner at so many degrees. */
const height = (degrees: number): string =>
  `(1/sqrt(12) + x*cos((turn + ${degrees}) * pi/180) + y*sin((turn + ${degrees}) * pi/180))`;
const third = (...boundary: string[]) => ({ boundary, material: "any", element: "Q8", grid: ["n", "n"] });

const TRIANGLE = {
  ...FILE,
  units: "none",
  title: "Torsion, integrated exactly",
  parameters: { n: { value: 2, min: 1, max: 12 }, turn: { value: 15, min: 0, max: 90 } },
  points: {
    O: [0, 0],
    ...Object.fromEntries([..."ADBECF"].map((name, k) => [name, polar(`1/sqrt(${k % 2 ? 12 : 3})`, 60 * k)])),
  },
  curves: Object.fromEntries(
    ["AD", "DB", "BE", "EC", "CF", "FA", "OD", "OE", "OF"].map((name) => [name, line(name[0], name[1])]),
  ),
  regions: { a: third("AD", "OD", "OF", "FA"), b: third("BE", "OE", "OD", "DB"), c: third("CF", "OF", "OE", "EC") },
  materials: { any: { E: 1, nu: 0 } },
  conditions: [
    { type: "dirichlet", on: ["AD", "DB", "BE", "EC", "CF", "FA"], value: 0 },
    { type: "source", value: 2 },
  ],
  analysis: { type: "poisson", exact: `4/sqrt(3) * ${[0, 120, 240].map(height).join(" * ")}` },
  probes: { centre: { at: "O", field: "phi", exact: "1/18" }, shear: { at: "E", field: "grad", exact: "sqrt(3)/4" } },
  notes:
    "Prandtl's stress function on an equilateral bar of side 1: $-\\nabla^2 u = 2$, and the slope of $u$ is the shear stress over $G\\theta$. The `global` elements have polynomials in $x$ and $y$, integrated exactly. Drag `turn`: their answers change, and those of Q4 and Q8 do not. Q4-global also fails the patch test, and is singular at 0, where a diagonal runs along each axis.",
};

export const SCALAR_EXAMPLES: [string, Example][] = [
  ["heat-sink", { model: heatSink(), summary: "Conduction and convection", view: "field=T&mesh=0&extremes=0" }],
  ["warming-wall", { model: WALL, summary: "Transient heat, against a benchmark", view: "field=T&extremes=0" }],
  ["heated-tube", { model: TUBE, summary: "Temperatures, and then their stress", view: "field=szz" }],
  ["twisted-shaft", { model: SHAFT, summary: "Torsion of a hollow section", view: "field=tau&extremes=0" }],
  ["poisson-square", { model: SQUARE, summary: "True errors, from a known solution", view: "field=phi&extremes=0" }],
  [
    "exact-torsion",
    {
      model: TRIANGLE,
      summary: "Elements in global coordinates, compared",
      view: "field=phi&extremes=0&compare=element:Q4;element:Q4-global;element:Q8;element:Q8-global",
    },
  ],
];
