import { Scope } from "./expression/scope.ts";
import type { Property } from "./material-schema.ts";
import { mapValues } from "./overrides.ts";
import type { MaterialEntry, Value } from "./schema.ts";
import type { Quantity, UnitSystem } from "./units.ts";

export const MATERIAL_QUANTITIES: Record<Property, Quantity> = {
  E: "stress",
  nu: "number",
  density: "density",
  alpha: "expansion",
  yield: "stress",
  E1: "stress",
  E2: "stress",
  nu12: "number",
  G12: "stress",
  angle: "angle",
  E3: "stress",
  nu13: "number",
  nu23: "number",
  G13: "stress",
  G23: "stress",
  alpha1: "expansion",
  alpha2: "expansion",
  alpha3: "expansion",
  swelling: "number",
  swelling1: "number",
  swelling2: "number",
  conductivity: "conductivity",
  specificHeat: "specificHeat",
  hardening: "stress",
  exponent: "number",
  flowRate: "rate",
};

const material = (gigapascals: number, nu: number, density: number, microstrain: number): MaterialEntry => ({
  E: `${gigapascals} GPa`,
  nu,
  density: `${density} kg/m^3`,
  alpha: `${microstrain}e-6 /K`,
});

const heat = (conductivity: number, specificHeat: number): MaterialEntry => ({
  conductivity: `${conductivity} W/m/K`,
  specificHeat: `${specificHeat} J/kg/K`,
});

/** Typical values at room temperature, for learning and first estimates. A real grade's data sheet will differ. */
export const COMMON_MATERIALS: Record<string, MaterialEntry> = {
  steel: { ...material(210, 0.3, 7850, 12), yield: "355 MPa", ...heat(50, 470) },
  "stainless steel": { ...material(193, 0.29, 8000, 17), ...heat(16, 500) },
  "cast iron": { ...material(110, 0.26, 7200, 11), ...heat(52, 460) },
  aluminium: { ...material(70, 0.33, 2700, 23), yield: "240 MPa", ...heat(167, 900) },
  titanium: { ...material(114, 0.34, 4430, 8.6), yield: "880 MPa", ...heat(6.7, 530) },
  copper: { ...material(117, 0.34, 8940, 17), ...heat(390, 385) },
  brass: { ...material(100, 0.34, 8500, 20), ...heat(115, 380) },
  concrete: { ...material(30, 0.2, 2400, 10), ...heat(1.7, 880) },
  glass: { ...material(70, 0.22, 2500, 9), ...heat(1, 800) },
  acrylic: { ...material(3.2, 0.37, 1190, 70), ...heat(0.19, 1470) },
  nylon: { ...material(2.8, 0.39, 1140, 90), ...heat(0.25, 1700) },
  rubber: { ...material(0.005, 0.499, 1100, 200), ...heat(0.15, 1900), law: "neo-hookean" },
  // One ply of carbon fibres in epoxy.
  "carbon fibre": {
    E1: "135 GPa",
    E2: "10 GPa",
    nu12: 0.3,
    G12: "5 GPa",
    angle: 0,
    E3: "10 GPa",
    nu13: 0.3,
    nu23: 0.45,
    G13: "5 GPa",
    G23: "3.4 GPa",
    density: "1600 kg/m^3",
    alpha1: "-0.3e-6 /K",
    alpha2: "28e-6 /K",
    swelling1: 0,
    swelling2: 0.6,
  },
  spruce: {
    E1: "11 GPa",
    E2: "0.8 GPa",
    nu12: 0.4,
    G12: "0.7 GPa",
    angle: 0,
    E3: "0.45 GPa",
    nu13: 0.45,
    nu23: 0.45,
    G13: "0.65 GPa",
    G23: "0.035 GPa",
    density: "420 kg/m^3",
    alpha1: "4e-6 /K",
    alpha2: "30e-6 /K",
  },
};

/** A common material for a model. One with no units gets the numbers of mm-N. */
export function commonMaterial(name: string, units: UnitSystem): MaterialEntry {
  const entry = COMMON_MATERIALS[name];
  if (units !== "none") return { ...entry };
  const scope = new Scope({ units: "mm-N", parameters: {} });
  const { law: _, ...numbers } = entry;
  return { ...entry, ...mapValues<Value, Value>(numbers, (value) => scope.number(value, undefined, { label: name })) };
}
