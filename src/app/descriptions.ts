// Supports, loads, springs and constraints in words.

import { CONDITIONS } from "../model/conditions.ts";
import { isRotation } from "../model/dofs.ts";
import { type SupportKind, supportKind } from "../model/edits/conditions.ts";
import { isBrace } from "../model/edits/holds.ts";
import { kindAt } from "../model/edits/places.ts";
import { partOf } from "../model/edits/sets.ts";
import { formatCount } from "../model/numbers.ts";
import { isSurface, type Physics } from "../model/physics.ts";
import { LOAD_TYPES } from "../model/resolve/loads.ts";
import { isSwept } from "../model/resolve/solid.ts";
import type {
  ConditionEntry,
  ConstraintEntry,
  LoadEntry,
  Model,
  SetEntry,
  SpringEntry,
  SupportEntry,
  Target,
  Value,
} from "../model/schema.ts";
import { formatQuantity, type Quantity } from "../model/units.ts";
import { sketchFor } from "./state/document.ts";

const SUPPORT_TITLES: Record<SupportKind, string> = {
  fixed: "Fixed",
  pinned: "Pinned",
  roller: "Roller",
  symmetry: "Symmetry",
  displacement: "Displacement",
  hard: "Simple, hard",
  soft: "Simple, soft",
  sliding: "Clamped, sliding",
  column: "Column",
};

const ON_SURFACES: Partial<Record<SupportKind, string>> = { fixed: "Clamped", roller: "Partly held" };

export const supportTitle = ({ physics }: Model, kind: SupportKind): string =>
  (isSurface(physics) && ON_SURFACES[kind]) || SUPPORT_TITLES[kind];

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
  "temperature-difference": "Warmer on top",
  moisture: "Moisture",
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
  plate: "Plate (bends)",
  shell: "Shell (3D)",
};

/** A value's number and unit; or, where it varies or is at fault, its text. */
function valueText(model: Model, value: Value, quantity: Quantity): string {
  const number = sketchFor(model).scope.peek(value, quantity);
  return number === undefined ? String(value) : formatQuantity(number, model.units, quantity);
}

/** What a point, a curve or a region of the drawing is in a swept solid. */
export function placeTitle(model: Model, name: Target, level?: Value): string {
  const kind = kindAt(model, name, level);
  if (kind === "region" && model.physics === "shell") return "Shell";
  if (kind !== "curve") return { point: "Vertex", edge: "Edge", region: "Part", member: "Member" }[kind];
  return level === undefined ? "Face" : level === 0 ? "Start face" : level === 1 ? "End face" : "Cross-section";
}

const MOST_NAMES = 8;

export function describePlace(model: Model, on: Target[], level?: Value): string {
  const rest = on.length > MOST_NAMES ? ` and ${formatCount(on.length - MOST_NAMES)} more` : "";
  const names = on.slice(0, MOST_NAMES).join(", ") + rest;
  if (!isSwept(model)) return names;
  const title = placeTitle(model, on[0], level).toLowerCase();
  if (level === undefined)
    return on.length === 1 && title !== "part" && title !== "shell" ? `${title} ${names}` : names;
  if (kindAt(model, on[0], level) === "curve")
    return `${level === 0.5 ? "middle plane" : title === "cross-section" ? `level ${level}` : title} of ${names}`;
  return `${on.length === 1 ? `${title} ` : ""}${names} at ${level === 0 ? "the start" : level === 1 ? "the end" : `level ${level}`}`;
}

export function describeSet(model: Model, set: SetEntry): string {
  const part = partOf(set);
  const count = set[part]?.length ?? 0;
  const noun = part === "sides" && model.physics === "solid" ? "faces" : part;
  return `${formatCount(count)} ${count === 1 ? noun.slice(0, -1) : noun}`;
}

export function describeSupport(model: Model, support: SupportEntry): { title: string; value: string } {
  const kind = supportKind(model, support);
  const parts = (["ux", "uy", "uz", "un", "rx", "ry", "rz"] as const).flatMap((key) => {
    const value = support[key];
    return value === undefined || (kind !== "displacement" && !(kind === "roller" && isSurface(model.physics)))
      ? []
      : `${key} = ${valueText(model, value, isRotation(key) ? "rotation" : "length")}`;
  });
  if (model.physics === "solid" && isBrace(support) && support.uz === 0)
    return { title: support.axes === "cylindrical" ? "No twist" : "Held along z", value: "" };
  return { title: supportTitle(model, kind), value: parts.join(", ") };
}

export function describeLoad(model: Model, load: LoadEntry): { title: string; value: string } {
  const { quantity } = LOAD_TYPES[load.type];
  const title = LOAD_TITLES[load.type];
  if (load.type === "nodal-temperature") return { title, value: `at ${Object.keys(load.value).length} nodes` };
  if (!Array.isArray(load.value)) return { title, value: valueText(model, load.value, quantity) };
  const given = load.value.flatMap((part) => part ?? []);
  const parts = given.map((part) => sketchFor(model).scope.peek(part, quantity));
  // A stress or a strain has no one size.
  const isConstant = !load.type.startsWith("initial") && parts.every((part) => part !== undefined);
  return {
    title,
    value: isConstant ? formatQuantity(Math.hypot(...parts), model.units, quantity) : `[${given.join(", ")}]`,
  };
}

export const COILS = {
  k: "stiffness",
  kx: "stiffness",
  ky: "stiffness",
  kz: "stiffness",
  krx: "moment",
  kry: "moment",
  kr: "moment",
} as const;

export function describeSpring(model: Model, spring: SpringEntry): { title: string; value: string } {
  const parts = (Object.keys(COILS) as (keyof typeof COILS)[]).flatMap((key) => {
    const value = spring[key];
    return value === undefined ? [] : valueText(model, value, COILS[key]) + (key.startsWith("kr") ? "/rad" : "");
  });
  return { title: "Spring", value: parts.join(", ") };
}

export const describeConstraint = ({ same }: ConstraintEntry): { title: string; value: string } =>
  same ? { title: "Tie", value: `same ${same}` } : { title: "Equation", value: "" };

/** The `tag` stands by itself, in the drawing. */
export function describeCondition(model: Model, entry: ConditionEntry): { title: string; value: string; tag: string } {
  const { title, label, quantity, film, family, role } = CONDITIONS[entry.type];
  const value = valueText(model, entry.value, quantity);
  if (film) return { title, value, tag: `${value}, h = ${valueText(model, entry.h ?? 0, film)}` };
  return {
    title,
    value,
    tag: family === "poisson" ? `${label} = ${value}` : role === "source" ? `${title} ${value}` : value,
  };
}
