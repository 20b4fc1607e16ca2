// New conditions on a scalar field, with values that suit the model.
import { familyOf } from "../analyses/scalar.ts";
import { CONDITION_NAMES, CONDITIONS, type ConditionType, fillsVolume, type Role } from "../conditions.ts";
import { diagonal } from "../geometry/box.ts";
import { tidy } from "../numbers.ts";
import type { ConditionEntry, Model, Target, Value } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import { DIMENSIONS, type Quantity, systemUnitSize } from "../units.ts";
import { isLoose } from "./conditions.ts";
import { curvesAt } from "./draft.ts";
import { kindAt } from "./places.ts";

function rolesOn(model: Model, name: Target, level?: Value): Role[] {
  const kind = kindAt(model, name, level);
  const isFree = kind === "member" || isLoose(model, sketchOf(model), String(name));
  const within: Role[] = ["source", "reaction", "diffusion"];
  if (kind === "edge") return ["value"];
  if (kind === "point")
    return model.nodes || (isFree && curvesAt(model, String(name)).length === 1)
      ? ["value", "flux", "film", "power"]
      : ["value", "power"];
  if (kind !== "region") return isFree ? within : ["value", "flux", "film", "power"];
  const hasFaces = model.physics === "plane-stress" && familyOf(model) === "heat";
  return [...within, "value", "power", ...(hasFaces ? (["film"] as const) : [])];
}

/** The kinds that can go on all of some places; with none, those that can fill the whole model. */
export const conditionTypesOn = (model: Model, on?: Target[], level?: Value): ConditionType[] =>
  CONDITION_NAMES.filter((type) => {
    const { family, role } = CONDITIONS[type];
    return (
      family === familyOf(model) &&
      (on?.every((name) => rolesOn(model, name, level).includes(role)) ?? fillsVolume(role))
    );
  });

export function withCondition(model: Model, type: ConditionType, on?: Target[], level?: Value): Model {
  const size = diagonal(sketchOf(model).box) || 1;
  const fromSI = (value: number, quantity: Quantity): number =>
    tidy(value / systemUnitSize(model.units, DIMENSIONS[quantity]), 1);
  const isFirst = !model.conditions?.some((other) => other.type === type);
  const values: Record<ConditionType, Pick<ConditionEntry, "value" | "h">> = {
    temperature: { value: isFirst ? 100 : 20 },
    "heat-flux": { value: fromSI(1e4, "heatFlux") },
    convection: { value: 20, h: fromSI(50, "film") },
    power: { value: fromSI(10, "power") },
    "heat-source": { value: fromSI(1e5, "heatSource") },
    dirichlet: { value: 0 },
    neumann: { value: tidy(1 / size, 1) },
    robin: { value: 0, h: tidy(1 / size, 1) },
    source: { value: 1 },
    reaction: { value: tidy(1 / size ** 2, 1) },
    diffusion: { value: 1 },
  };
  const entry = { type, ...(on && { on }), ...(level !== undefined && { level }), ...values[type] };
  return { ...model, conditions: [...(model.conditions ?? []), entry] };
}
