import { Scope } from "./expression/scope.ts";
import { mapValues } from "./overrides.ts";
import type { MaterialEntry, Value } from "./schema.ts";
import type { Quantity, UnitSystem } from "./units.ts";

export const MATERIAL_QUANTITIES: Record<keyof MaterialEntry, Quantity> = {
  E: "stress",
  nu: "number",
  density: "density",
  alpha: "expansion",
};

const material = (gigapascals: number, nu: number, density: number, microstrain: number): MaterialEntry => ({
  E: `${gigapascals} GPa`,
  nu,
  density: `${density} kg/m^3`,
  alpha: `${microstrain}e-6 /K`,
});

/** Typical values at room temperature, for learning and first estimates. A real grade's data sheet will differ. */
export const COMMON_MATERIALS: Record<string, MaterialEntry> = {
  steel: material(210, 0.3, 7850, 12),
  "stainless steel": material(193, 0.29, 8000, 17),
  "cast iron": material(110, 0.26, 7200, 11),
  aluminium: material(70, 0.33, 2700, 23),
  titanium: material(114, 0.34, 4430, 8.6),
  copper: material(117, 0.34, 8940, 17),
  brass: material(100, 0.34, 8500, 20),
  concrete: material(30, 0.2, 2400, 10),
  glass: material(70, 0.22, 2500, 9),
  acrylic: material(3.2, 0.37, 1190, 70),
  nylon: material(2.8, 0.39, 1140, 90),
  rubber: material(0.005, 0.499, 1100, 200),
};

/** A common material for a model. One with no units gets the numbers of mm-N. */
export function commonMaterial(name: string, units: UnitSystem): MaterialEntry {
  const entry = COMMON_MATERIALS[name];
  if (units !== "none") return { ...entry };
  const scope = new Scope({ units: "mm-N", parameters: {} });
  return { ...entry, ...mapValues<Value, Value>(entry, (value) => scope.number(value, undefined, { label: name })) };
}
