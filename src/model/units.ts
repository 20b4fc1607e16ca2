import { formatNumber } from "./numbers.ts";

/** Exponents of length, force, time, temperature and angle. Mass is force × time² / length. */
export type Dimension = readonly [length: number, force: number, time: number, temperature: number, angle: number];

export const DIMENSIONS = {
  number: [0, 0, 0, 0, 0],
  length: [1, 0, 0, 0, 0],
  area: [2, 0, 0, 0, 0],
  force: [0, 1, 0, 0, 0],
  moment: [1, 1, 0, 0, 0],
  stress: [-2, 1, 0, 0, 0],
  mass: [-1, 1, 2, 0, 0],
  density: [-4, 1, 2, 0, 0],
  time: [0, 0, 1, 0, 0],
  speed: [1, 0, -1, 0, 0],
  acceleration: [1, 0, -2, 0, 0],
  temperature: [0, 0, 0, 1, 0],
  expansion: [0, 0, 0, -1, 0],
  angle: [0, 0, 0, 0, 1],
  spin: [0, 0, -1, 0, 1],
  inertia: [4, 0, 0, 0, 0],
  stiffness: [-1, 1, 0, 0, 0],
  lineMoment: [0, 1, 0, 0, 0],
  bodyForce: [-3, 1, 0, 0, 0],
  rate: [0, 0, -1, 0, 0],
  power: [1, 1, -1, 0, 0],
  conductivity: [0, 1, -1, -1, 0],
  specificHeat: [2, 0, -2, -1, 0],
  /** A temperature itself, and not a difference of two. */
  celsius: [0, 0, 0, 1, 0],
  heatFlux: [-1, 1, -1, 0, 0],
  heatSource: [-2, 1, -1, 0, 0],
  film: [-1, 1, -1, -1, 0],
  perLength: [-1, 0, 0, 0, 0],
  perArea: [-2, 0, 0, 0, 0],
  /** An angle whose bare unit is the radian. */
  rotation: [0, 0, 0, 0, 1],
  /** A rate of turning whose bare unit is the hertz. */
  frequency: [0, 0, -1, 0, 1],
} as const satisfies Record<string, Dimension>;

export type Quantity = keyof typeof DIMENSIONS;

export const QUANTITY_NAMES: Record<Quantity, string> = {
  number: "a plain number",
  length: "a length",
  area: "an area",
  force: "a force",
  moment: "a moment",
  stress: "a stress",
  mass: "a mass",
  density: "a density",
  time: "a time",
  speed: "a speed",
  acceleration: "an acceleration",
  temperature: "a temperature",
  expansion: "an expansion per degree",
  angle: "an angle",
  spin: "a rate of turning",
  inertia: "a second moment of area",
  stiffness: "a force per length",
  lineMoment: "a moment per length",
  bodyForce: "a force per volume",
  rate: "a rate",
  power: "a power",
  conductivity: "a conductivity",
  specificHeat: "a specific heat",
  celsius: "a temperature",
  heatFlux: "a power per area",
  heatSource: "a power per volume",
  film: "a film coefficient",
  perLength: "a number per length",
  perArea: "a number per area",
  rotation: "an angle",
  frequency: "a frequency",
};

const INCH = 0.0254;
const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;
const PSI = POUND_FORCE / INCH ** 2;

/** The size of each unit in metres, newtons, seconds, kelvins and radians. */
const SIZES: Partial<Record<Quantity, Record<string, number>>> = {
  length: { m: 1, km: 1e3, cm: 1e-2, mm: 1e-3, um: 1e-6, µm: 1e-6, μm: 1e-6, nm: 1e-9, in: INCH, ft: 12 * INCH },
  force: { N: 1, mN: 1e-3, kN: 1e3, MN: 1e6, kgf: 9.80665, lbf: POUND_FORCE, kip: 1e3 * POUND_FORCE },
  stress: { Pa: 1, kPa: 1e3, MPa: 1e6, GPa: 1e9, bar: 1e5, psi: PSI, ksi: 1e3 * PSI, Msi: 1e6 * PSI, psf: PSI / 144 },
  mass: { kg: 1, g: 1e-3, t: 1e3, tonne: 1e3, lb: POUND, lbm: POUND },
  time: { s: 1, ms: 1e-3, min: 60 },
  temperature: { K: 1, "°C": 1, degC: 1, "°F": 5 / 9, degF: 5 / 9 },
  angle: { rad: 1, deg: Math.PI / 180, "°": Math.PI / 180 },
  spin: { rpm: Math.PI / 30, Hz: 2 * Math.PI, kHz: 2e3 * Math.PI },
  moment: { J: 1, mJ: 1e-3, kJ: 1e3 },
  power: { W: 1, mW: 1e-3, kW: 1e3 },
  number: { "%": 0.01 },
};

export interface Unit {
  size: number;
  dimension: Dimension;
}

export const UNITS: ReadonlyMap<string, Unit> = new Map(
  Object.entries(SIZES).flatMap(([quantity, sizes]) =>
    Object.entries(sizes).map(([name, size]) => [name, { size, dimension: DIMENSIONS[quantity as Quantity] }] as const),
  ),
);

export const UNIT_SYSTEMS = ["mm-N", "m-N", "m-kN", "in-lbf", "none"] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

const SYSTEMS = {
  "mm-N": { metres: 1e-3, newtons: 1, length: "mm", force: "N", stress: "MPa", mass: "t" },
  "m-N": { metres: 1, newtons: 1, length: "m", force: "N", stress: "Pa", mass: "kg" },
  "m-kN": { metres: 1, newtons: 1e3, length: "m", force: "kN", stress: "kPa", mass: "t" },
  "in-lbf": { metres: INCH, newtons: POUND_FORCE, length: "in", force: "lbf", stress: "psi", mass: "lbf·s²/in" },
} as const;

/** The size, in metres and newtons, of a bare 1 of this dimension. Every system counts in seconds and kelvins. */
export function systemUnitSize(system: UnitSystem, [length, force]: Dimension): number {
  return system === "none" ? 1 : SYSTEMS[system].metres ** length * SYSTEMS[system].newtons ** force;
}

/** The unit of a bare number, as it is shown. */
export function unitLabel(system: UnitSystem, quantity: Quantity): string {
  if (quantity === "angle") return "°";
  if (quantity === "rotation") return "rad";
  if (system === "none") return "";
  const { length, force, stress, mass } = SYSTEMS[system];
  const work = { "mm-N": "m", "m-N": "", "m-kN": "k", "in-lbf": undefined }[system];
  const labels = {
    number: "",
    length,
    area: `${length}²`,
    force,
    moment: `${force}·${length}`,
    stress,
    mass,
    density: system === "in-lbf" ? "lbf·s²/in⁴" : `${mass}/${length}³`,
    time: "s",
    speed: `${length}/s`,
    acceleration: `${length}/s²`,
    temperature: "K",
    expansion: "/K",
    spin: "rad/s",
    frequency: "Hz",
    inertia: `${length}⁴`,
    stiffness: `${force}/${length}`,
    lineMoment: `${force}·${length}/${length}`,
    bodyForce: `${force}/${length}³`,
    celsius: "°C",
    heatFlux: work === undefined ? "lbf/(in·s)" : `${work}W/${length}²`,
    heatSource: work === undefined ? "psi/s" : `${work}W/${length}³`,
    film: work === undefined ? "lbf/(in·s·K)" : `${work}W/(${length}²·K)`,
    perLength: `/${length}`,
    perArea: `/${length}²`,
    rate: "/s",
    power: work === undefined ? "lbf·in/s" : `${work}W`,
    conductivity: work === undefined ? "lbf/(s·K)" : `${work}W/(${length}·K)`,
    specificHeat: work === undefined ? "in²/(s²·K)" : `${work}J/(${mass}·K)`,
  };
  return labels[quantity];
}

/** A heading with its unit: `sxx (MPa)`. */
export function withUnit(heading: string, system: UnitSystem, quantity: Quantity): string {
  const unit = unitLabel(system, quantity);
  return unit ? `${heading} (${unit})` : heading;
}

/** A value to four digits, with its unit: `187.8 MPa`. */
export function formatQuantity(value: number, system: UnitSystem, quantity: Quantity): string {
  const unit = unitLabel(system, quantity);
  return formatNumber(value) + (unit === "" || unit === "°" ? unit : ` ${unit}`);
}
