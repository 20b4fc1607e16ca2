import { activeConditions } from "../conditions.ts";
import { fault, fieldOf, type Item, type Scope } from "../expression/scope.ts";
import { ModelError } from "../finding.ts";
import type { Sweep } from "../geometry/sweep.ts";
import { toRadians } from "../geometry/vector.ts";
import { tidy } from "../numbers.ts";
import type { Model, Value } from "../schema.ts";

/** A sweep, and how it is to be divided. */
export type Solid = Sweep & {
  layers?: number;
  /** From 0 to 1, in order: where cells must have a face, since something acts there. */
  levels: number[];
};

const ITEM: Item = { label: "The solid" };

export const isSwept = (model: Model): boolean =>
  Object.keys((model.physics === "solid" && model.regions) || (model.physics === "shell" && model.shells) || {})
    .length > 0;

export function resolveLevel(level: Value, scope: Scope, item: Item): number {
  const share = tidy(scope.number(level, "number", fieldOf(item, "level")), 10);
  if (share >= 0 && share <= 1) return share;
  throw fault(
    fieldOf(item, "level"),
    `it is a share of the sweep, from 0 at its start to 1 at its end, but is ${share}.`,
  );
}

/** Undefined unless the model is a swept drawing. Another physics keeps `solid`, and does not use it. */
export function resolveSweep(model: Model, scope: Scope): Sweep | undefined {
  const { solid } = model;
  if (!isSwept(model)) return undefined;
  if (!solid)
    throw new ModelError(
      `A drawing becomes a ${model.physics} by being extruded or revolved. Add "solid": {"type": "extrude", "depth": ...}.`,
    );
  if (solid.type === "extrude") {
    const from = scope.number(solid.from ?? 0, "length", fieldOf(ITEM, "from"));
    return { type: "extrude", from, depth: scope.positive(solid.depth, "length", fieldOf(ITEM, "depth")) };
  }
  const angle = scope.positive(solid.angle ?? 360, "angle", fieldOf(ITEM, "angle"));
  if (angle > 360 + 1e-9) throw fault(fieldOf(ITEM, "angle"), `it is at most 360°, but is ${angle}°.`);
  return { type: "revolve", angle: toRadians(angle) };
}

export function resolveSolid(model: Model, scope: Scope): Solid | undefined {
  const sweep = resolveSweep(model, scope);
  if (!sweep) return undefined;
  const given = model.solid?.layers;
  const layers = given === undefined ? undefined : scope.number(given, "number", fieldOf(ITEM, "layers"));
  if (layers !== undefined && (layers < 0.5 || Math.abs(layers - Math.round(layers)) > 1e-9))
    throw fault(fieldOf(ITEM, "layers"), `it needs a whole number from 1 up, but is ${layers}.`);
  const { supports, loads, constraints = [] } = model;
  // A level that is at fault is reported later, with the item that it belongs to.
  const used = [
    ...supports,
    ...loads,
    ...activeConditions(model).map(({ entry }) => entry),
    ...constraints,
    ...constraints.flatMap(({ terms = [] }) => terms),
  ]
    .flatMap((entry) => ("level" in entry && entry.level !== undefined ? [scope.peek(entry.level, "number") ?? 0] : []))
    .map((level) => tidy(level, 10));
  return {
    ...sweep,
    layers: layers && Math.round(layers),
    levels: [...new Set([0, 1, ...used])].sort((a, b) => a - b),
  };
}
