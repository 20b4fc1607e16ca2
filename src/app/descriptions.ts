// Supports and loads in words.
import { type SupportKind, supportKind } from "../model/edits/conditions.ts";
import type { Physics } from "../model/physics.ts";
import { LOAD_TYPES } from "../model/resolve/conditions.ts";
import type { LoadEntry, Model, SupportEntry, Value } from "../model/schema.ts";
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
  gravity: "Gravity",
  spin: "Spin",
  temperature: "Temperature",
};

export const PHYSICS_TITLES: Record<Physics, string> = {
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
  const parts = (["ux", "uy", "un"] as const).flatMap((key) => {
    const value = support[key];
    return value === undefined || kind !== "displacement" ? [] : `${key} = ${valueText(model, value, "length")}`;
  });
  return { title: SUPPORT_TITLES[kind], value: parts.join(", ") };
}

export function describeLoad(model: Model, load: LoadEntry): { title: string; value: string } {
  const { quantity } = LOAD_TYPES[load.type];
  const title = LOAD_TITLES[load.type];
  if (!Array.isArray(load.value)) return { title, value: valueText(model, load.value, quantity) };
  const parts = load.value.map((part) => sketchFor(model).scope.peek(part, quantity));
  const isConstant = parts.every((part) => part !== undefined);
  return {
    title,
    value: isConstant ? formatQuantity(Math.hypot(...parts), model.units, quantity) : `[${load.value.join(", ")}]`,
  };
}
