// What is given of a scalar field, in -div(k grad u) + q u = f: the counterpart of supports and loads.
import * as z from "zod";
import { type Analysed, type Family, familyOf } from "./analyses/scalar.ts";
import type { Quantity } from "./units.ts";
import { value } from "./value.ts";

/** A `film` lets in h (value - u). `power` is a total, and `flux` is per area. The last three are f, q and k. */
export type Role = "value" | "flux" | "film" | "power" | "source" | "reaction" | "diffusion";

interface ConditionKind {
  family: Family;
  role: Role;
  title: string;
  /** What its `value` is called, and is. */
  label: string;
  quantity: Quantity;
  /** That of its `h`, if it has one. */
  film?: Quantity;
}

const kind = (family: Family, role: Role, title: string, label: string, quantity: Quantity): ConditionKind => ({
  family,
  role,
  title,
  label,
  quantity,
});

export const CONDITION_TYPES = {
  temperature: kind("heat", "value", "Temperature", "Temperature", "celsius"),
  "heat-flux": kind("heat", "flux", "Heat flux", "Flux inwards", "heatFlux"),
  convection: { ...kind("heat", "film", "Convection", "Ambient", "celsius"), film: "film" },
  power: kind("heat", "power", "Power", "Total inwards", "power"),
  "heat-source": kind("heat", "source", "Heat source", "Per volume", "heatSource"),
  dirichlet: kind("poisson", "value", "Value", "u", "number"),
  neumann: kind("poisson", "flux", "Flux", "k ∂u/∂n", "perLength"),
  robin: { ...kind("poisson", "film", "Robin", "u outside", "number"), film: "perLength" },
  source: kind("poisson", "source", "Source f", "f", "perArea"),
  reaction: kind("poisson", "reaction", "Reaction q", "q", "perArea"),
  diffusion: kind("poisson", "diffusion", "Diffusion k", "k", "number"),
} satisfies Record<string, ConditionKind>;

export type ConditionType = keyof typeof CONDITION_TYPES;
export const CONDITIONS: Record<ConditionType, ConditionKind> = CONDITION_TYPES;
export const CONDITION_NAMES = Object.keys(CONDITIONS) as ConditionType[];

/** It acts all through parts and members, and with no `on` through all of them. */
export const fillsVolume = (role: Role): boolean => ["source", "reaction", "diffusion"].includes(role);

export const conditionSchema = <On extends z.ZodType>(on: On) =>
  z.strictObject({
    type: z.enum(CONDITION_NAMES),
    on: on.optional(),
    level: value.optional(),
    value,
    h: value.optional().describe("The film coefficient of convection, or of a Robin condition."),
  });

/** Those that the model's analysis heeds, with their places in the list. */
export function activeConditions<T extends { type: ConditionType }>(
  model: Analysed & { conditions?: T[] },
): { entry: T; index: number }[] {
  const family = familyOf(model);
  return (model.conditions ?? []).flatMap((entry, index) =>
    CONDITIONS[entry.type].family === family ? [{ entry, index }] : [],
  );
}
