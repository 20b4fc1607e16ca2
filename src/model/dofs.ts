import type { Dimension } from "./physics.ts";

export const TRANSLATIONS = ["ux", "uy", "uz"] as const;
/** Turns about the axes, by the right-hand rule: rz is anticlockwise in the drawing. */
export const ROTATIONS = ["rx", "ry", "rz"] as const;

/** The degrees of freedom that a node can carry, in the order in which it numbers them. A twist is ∂²uz/∂x∂y. */
export const DOF_NAMES = [...TRANSLATIONS, ...ROTATIONS, "twist"] as const;
export type DofName = (typeof DOF_NAMES)[number];

export const isRotation = (name: string): name is (typeof ROTATIONS)[number] => ROTATIONS.some((each) => each === name);

export const dofsIn = (dimension: Dimension): readonly DofName[] =>
  dimension === 3 ? [...TRANSLATIONS, ...ROTATIONS] : ["ux", "uy", "rz"];

/** As a textbook writes them. */
export const DOF_LETTERS: Record<DofName, string> = {
  ux: "u",
  uy: "v",
  uz: "w",
  rx: "φ",
  ry: "ψ",
  rz: "θ",
  twist: "χ",
};
