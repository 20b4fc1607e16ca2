import type { Distribution } from "../expression/compile.ts";
import { fault, fieldOf, type Item, type Scope } from "../expression/scope.ts";
import { rotate, toRadians, type Vec } from "../geometry/vector.ts";
import { labelOf } from "../labels.ts";
import type { LoadEntry, SupportEntry, Value } from "../schema.ts";
import type { Quantity } from "../units.ts";
import { type Kind, resolveTargets, type Targets } from "./targets.ts";

/** The displacement along one direction is given. */
export interface Restraint {
  direction: Vec | "normal";
  value: Distribution;
}

export interface Support {
  item: Item;
  on: Targets;
  restraints: Restraint[];
}

export type Load = { item: Item; on: Targets } & (
  | { type: "pressure" | "temperature"; value: Distribution }
  | { type: "spin"; value: number }
  | { type: "traction" | "force" | "gravity"; value: [Distribution, Distribution] }
);

/** What each type of load measures, and what it can be on. */
export const LOAD_TYPES: Record<LoadEntry["type"], { quantity: Quantity; on: Kind[] }> = {
  force: { quantity: "force", on: ["point", "curve"] },
  traction: { quantity: "stress", on: ["curve"] },
  pressure: { quantity: "stress", on: ["curve"] },
  gravity: { quantity: "acceleration", on: ["region"] },
  spin: { quantity: "spin", on: ["region"] },
  temperature: { quantity: "temperature", on: ["region"] },
};

export function resolveSupport(entry: SupportEntry, index: number, kinds: Map<string, Kind>, scope: Scope): Support {
  const item = { label: labelOf("supports", index), on: entry.on.map(String) };
  const un = entry.un ?? (entry.symmetry ? 0 : undefined);
  const restraints: Restraint[] = [];
  const restrain = (key: string, value: Value | undefined, direction: Restraint["direction"]): void => {
    if (value !== undefined)
      restraints.push({ direction, value: scope.distribution(value, "length", fieldOf(item, key)) });
  };
  const angle = entry.angle === undefined ? undefined : scope.number(entry.angle, "angle", fieldOf(item, "angle"));
  restrain("ux", entry.ux, [1, 0]);
  restrain("uy", entry.uy, [0, 1]);
  restrain("un", un, angle === undefined ? "normal" : rotate([1, 0], toRadians(angle)));
  if (restraints.length === 0) throw fault(item, "it holds nothing. Give it ux, uy or un.");
  if (angle !== undefined && un === undefined)
    throw fault(item, '"angle" is the direction of "un", which is not given.');
  return { item, on: resolveTargets(entry.on, ["point", "curve", "region"], kinds, item), restraints };
}

/** `everywhere` lists the regions that a body load without `on` acts on. */
export function resolveLoad(
  entry: LoadEntry,
  index: number,
  kinds: Map<string, Kind>,
  scope: Scope,
  everywhere: string[],
): Load {
  const item = { label: `${labelOf("loads", index)} (${entry.type})`, on: entry.on?.map(String) };
  const { quantity, on: allowed } = LOAD_TYPES[entry.type];
  // A set of nodes may stand for the edge through them, which only the mesh can tell.
  const on = resolveTargets(
    entry.on ?? everywhere,
    allowed.includes("curve") ? ["point", "curve"] : allowed,
    kinds,
    item,
  );
  if (entry.type === "force" && on.point.length > 0 && on.curve.length > 0) {
    throw fault(item, "a total force cannot be shared between points and curves. Use one load for each.");
  }
  switch (entry.type) {
    case "spin":
      return { type: entry.type, item, on, value: scope.number(entry.value, quantity, item) };
    case "pressure":
    case "temperature":
      return { type: entry.type, item, on, value: scope.distribution(entry.value, quantity, item) };
    default: {
      const [x, y] = entry.value.map((value, k) => scope.distribution(value, quantity, fieldOf(item, "xy"[k])));
      return { type: entry.type, item, on, value: [x, y] };
    }
  }
}
