// Supports, loads, springs and constraints in words.
import { type SupportKind, supportKind } from "../model/edits/conditions.ts";
import type { Physics } from "../model/physics.ts";
import { LOAD_TYPES } from "../model/resolve/loads.ts";
import type { ConstraintEntry, LoadEntry, Model, SpringEntry, SupportEntry, Value } from "../model/schema.ts";
import { formatQuantity, type Quantity } from "../model/units.ts";
import { sketchFor } from "./state/document.ts";

export const SUPPORT_TITLES: Record<SupportKind, string> = {
  fixed: "Fixed",
  pinned: "Pinned",
  roller: "Roller",
  symmetry: "Symmetry",
  displacement: "Displacement",
};

export const LOAD_TITLES: Record<LoadEntry["type"], string> = {
  force: "Total force",
  traction: "Traction",
  pressure: "Pressure",
  distributed: "Distributed",
  moment: "Moment",
  "nodal-temperature": "Nodal temperatures",
  gravity: "Gravity",
  spin: "Spin",
  temperature: "Temperature",
  body: "Body force",
  "initial-stress": "Initial stress",
  "initial-strain": "Initial strain",
  "lack-of-fit": "Lack of fit",
};

export const PHYSICS_TITLES: Record<Physics, string> = {
  solid: "Solid (3D)",
  "plane-stress": "Plane stress (thin)",
  "plane-strain": "Plane strain (long)",
  axisymmetric: "Axisymmetric (about y)",
};

/** A value's number and unit; or, where it varies or is at fault, its text. */
function valueText(model: Model, value: Value, quantity: Quantity): string {
  const number = sketchFor(model).scope.peek(value, quantity);
  return number === undefined ? String(value) : formatQuantity(number, model.units, quantity);
}

export function describeSupport(model: Model, support: SupportEntry): { title: string; value: string } {
  const kind = supportKind(model, support);
  const parts = (["ux", "uy", "un", "rz"] as const).flatMap((key) => {
    const value = support[key];
    return value === undefined || kind !== "displacement"
      ? []
      : `${key} = ${valueText(model, value, key === "rz" ? "rotation" : "length")}`;
  });
  return { title: SUPPORT_TITLES[kind], value: parts.join(", ") };
}

export function describeLoad(model: Model, load: LoadEntry): { title: string; value: string } {
  const { quantity } = LOAD_TYPES[load.type];
  const title = LOAD_TITLES[load.type];
  if (load.type === "nodal-temperature") return { title, value: `at ${Object.keys(load.value).length} nodes` };
  if (!Array.isArray(load.value)) return { title, value: valueText(model, load.value, quantity) };
  const given = load.value.flatMap((part) => part ?? []);
  const parts = given.map((part) => sketchFor(model).scope.peek(part, quantity));
  // A stress or a strain has no one size.
  const isConstant = parts.length === 2 && parts.every((part) => part !== undefined);
  return {
    title,
    value: isConstant ? formatQuantity(Math.hypot(...parts), model.units, quantity) : `[${given.join(", ")}]`,
  };
}

export const COILS = { k: "stiffness", kx: "stiffness", ky: "stiffness", kr: "moment" } as const;

export function describeSpring(model: Model, spring: SpringEntry): { title: string; value: string } {
  const parts = (Object.keys(COILS) as (keyof typeof COILS)[]).flatMap((key) => {
    const value = spring[key];
    return value === undefined ? [] : valueText(model, value, COILS[key]) + (key === "kr" ? "/rad" : "");
  });
  return { title: "Spring", value: parts.join(", ") };
}

export const describeConstraint = ({ same }: ConstraintEntry): { title: string; value: string } =>
  same ? { title: "Tie", value: `same ${same}` } : { title: "Equation", value: "" };
