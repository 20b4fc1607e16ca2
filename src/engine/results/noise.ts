import type { FieldName } from "../../model/fields.ts";
import { FIELDS } from "../../model/fields.ts";

/** The largest values in a solution. */
export interface Magnitudes {
  /** Counting E ε too, since free expansion is stress-free only to the rounding of that. */
  stress: number;
  strain: number;
  displacement: number;
  /** The least E, and the size of the drawing. */
  modulus: number;
  length: number;
}

/** The size below which a field's values are rounding, and are shown as zero. */
export function noiseFloor(field: FieldName, { stress, strain, displacement, modulus, length }: Magnitudes): number {
  // A rigid motion is strain-free only to the rounding of its displacements.
  const rigid = (1e-11 * displacement) / length;
  const floors = {
    Stress: 1e-9 * stress + modulus * rigid,
    Strain: 1e-9 * strain + rigid,
    Displacement: 1e-9 * displacement,
    Resultant: 0,
    Member: 0,
    Air: 0,
    Mesh: 1e-9,
  };
  if (field === "energy") return (floors.Stress + 1e-9 * stress) * floors.Strain;
  const { group, family, isSlope } = FIELDS[field];
  if (group === "Field") return !isSlope ? floors.Displacement : family === "poisson" ? floors.Strain : floors.Stress;
  return field === "error" || family ? floors.Stress : floors[group];
}

export const denoise = (value: number, floor: number): number => (Math.abs(value) <= floor ? 0 : value);
