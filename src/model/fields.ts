import type { Physics } from "./physics.ts";
import type { Quantity } from "./units.ts";

export interface FieldEntry {
  label: string;
  /** The label in an axisymmetric model, where it differs. */
  ringLabel?: string;
  group: "Stress" | "Displacement" | "Strain" | "Mesh";
  quantity: Quantity;
  /** Whether it takes either sign, and so is coloured about zero. */
  signed: boolean;
}

const stress = { group: "Stress", quantity: "stress", signed: true } as const;
const displacement = { group: "Displacement", quantity: "length", signed: true } as const;
const strain = { group: "Strain", quantity: "number", signed: true } as const;

const ENTRIES = {
  mises: { ...stress, label: "Von Mises stress", signed: false },
  sxx: { ...stress, label: "Stress σxx", ringLabel: "Radial stress σxx" },
  syy: { ...stress, label: "Stress σyy", ringLabel: "Axial stress σyy" },
  szz: { ...stress, label: "Stress σzz", ringLabel: "Hoop stress σzz" },
  sxy: { ...stress, label: "Shear stress σxy" },
  s1: { ...stress, label: "Major principal stress σ1" },
  s2: { ...stress, label: "Minor principal stress σ2" },
  u: { ...displacement, label: "Displacement |u|", signed: false },
  ux: { ...displacement, label: "Displacement ux", ringLabel: "Radial displacement ux" },
  uy: { ...displacement, label: "Displacement uy", ringLabel: "Axial displacement uy" },
  exx: { ...strain, label: "Strain εxx", ringLabel: "Radial strain εxx" },
  eyy: { ...strain, label: "Strain εyy", ringLabel: "Axial strain εyy" },
  ezz: { ...strain, label: "Strain εzz", ringLabel: "Hoop strain εzz" },
  gxy: { ...strain, label: "Shear strain γxy" },
  e1: { ...strain, label: "Major principal strain ε1" },
  e2: { ...strain, label: "Minor principal strain ε2" },
  energy: { ...strain, label: "Strain energy density", quantity: "stress", signed: false },
  error: { label: "Estimated stress error", group: "Mesh", quantity: "stress", signed: false },
  quality: { label: "Element quality", group: "Mesh", quantity: "number", signed: false },
} satisfies Record<string, FieldEntry>;

/** A result that can be plotted or probed. */
export type FieldName = keyof typeof ENTRIES;
export const FIELDS: Record<FieldName, FieldEntry> = ENTRIES;
export const FIELD_NAMES = Object.keys(ENTRIES) as FieldName[];

export function fieldLabel(field: FieldName, physics: Physics): string {
  return (physics === "axisymmetric" ? FIELDS[field].ringLabel : undefined) ?? FIELDS[field].label;
}

/** The fields that have a value at each point. Those of the mesh have one for each cell. */
export type PointField = Exclude<FieldName, "error" | "quality">;
export const POINT_FIELDS = FIELD_NAMES.filter((name): name is PointField => FIELDS[name].group !== "Mesh");
