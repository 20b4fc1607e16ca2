import { familyOf, isStructural } from "../analyses/scalar.ts";
import { activeConditions, CONDITIONS, type ConditionType, fillsVolume, type Role } from "../conditions.ts";
import type { Distribution } from "../expression/compile.ts";
import { fault, fieldOf, type Item, Scope } from "../expression/scope.ts";
import { labelOf } from "../labels.ts";
import { mapValues } from "../overrides.ts";
import type { Model, Value } from "../schema.ts";
import { quote } from "../spelling.ts";
import type { Quantity } from "../units.ts";
import { isOrthotropic } from "./materials.ts";
import { type Kind, noTargets, type Places, type Targets } from "./targets.ts";

export interface Condition {
  /** Its place in the model's list. */
  index: number;
  type: ConditionType;
  role: Role;
  item: Item;
  on: Targets;
  value: Distribution;
  /** Its value may change with the time. */
  inTime: boolean;
  h?: Distribution;
}

const ALLOWED: Record<Role, Kind[]> = {
  value: ["point", "edge", "curve", "region", "member"],
  flux: ["point", "curve"],
  film: ["point", "curve", "region"],
  power: ["point", "curve", "region"],
  source: ["region", "member", "curve"],
  reaction: ["region", "member", "curve"],
  diffusion: ["region", "member", "curve"],
};

/** Units are factors, and have no zero of their own: 300 K would be taken for 300 °C. */
export function scalarValue(value: Value, quantity: Quantity, scope: Scope, item: Item): Distribution {
  if (quantity === "celsius" && /^[-+\d.e\s]+(K|°F|degF)\s*$/.test(String(value)))
    throw fault(item, `temperatures are in °C, and ${quote(String(value))} counts from another zero. Write it in °C.`);
  return scope.distribution(value, quantity, item);
}

export function resolveConditions(places: Places): Condition[] {
  const { model, scope } = places;
  const timeless = new Scope({ ...model, analysis: undefined });
  const everywhere = {
    ...noTargets(),
    region: Object.keys({ ...model.regions, ...model.elements }),
    member: Object.keys(model.members ?? {}),
  };
  return activeConditions(model).map(({ entry: { type, on, level, value, h }, index }) => {
    const { role, quantity, film } = CONDITIONS[type];
    const item = { label: labelOf("conditions", index), on: on?.map(String) };
    if (!on && (!fillsVolume(role) || level !== undefined)) throw fault(item, 'it needs "on", to say where it is.');
    if (film && h === undefined) throw fault(item, 'it needs "h", the film coefficient.');
    if (!film && h !== undefined) throw fault(item, 'only "convection" and "robin" take "h".');
    return {
      index,
      type,
      role,
      item,
      on: on ? places.find(on, level, ALLOWED[role], item) : everywhere,
      value: scalarValue(value, quantity, scope, fieldOf(item, "value")),
      inTime: /\b(t|time)\b/.test(String(value)),
      h: film && h !== undefined ? timeless.distribution(h, film, fieldOf(item, "h")) : undefined,
    };
  });
}

/** Elements on each curve of a member, unless it says. One bar is exact in statics, but not with a source. */
const DIVISIONS = 16;

/** The model without what its analysis ignores, so that no fault there stands in the way. */
export function asAnalysed(model: Model): Model {
  if (isStructural(model)) return model;
  const { members, nodes, materials } = model;
  return {
    ...model,
    supports: [],
    loads: [],
    springs: undefined,
    constraints: undefined,
    members: members && !nodes ? mapValues(members, (member) => ({ divisions: DIVISIONS, ...member })) : members,
    materials:
      familyOf(model) === "torsion"
        ? materials
        : mapValues(materials, (entry) => (isOrthotropic(entry) ? entry : { E: 1, nu: 0, ...entry })),
  };
}
