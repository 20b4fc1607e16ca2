import { formatNumber } from "../../../model/numbers.ts";
import { type UnitSystem, unitLabel } from "../../../model/units.ts";

/** The unit that a person is told a wind's speed in, and its size in the model's own. Nobody says 22,410 mm/s. */
export const speedUnit = (units: UnitSystem): { unit: string; size: number } =>
  units === "mm-N" ? { unit: "m/s", size: 1000 } : { unit: unitLabel(units, "speed"), size: 1 };

export function speedText(speed: number, units: UnitSystem): string {
  const { unit, size } = speedUnit(units);
  return `${formatNumber(speed / size)} ${unit}`.trim();
}
