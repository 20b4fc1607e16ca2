import type { Distribution } from "../expression/compile.ts";
import { fault, fieldOf, type Item, type Scope } from "../expression/scope.ts";
import { rotate, toRadians, type Vec } from "../geometry/vector.ts";
import { labelOf } from "../labels.ts";
import type { LoadEntry, Model, SupportEntry, Value } from "../schema.ts";
import type { Quantity } from "../units.ts";
import { type Kind, resolveTargets, type Targets } from "./targets.ts";

/** The displacement along one direction is given. */
export interface Restraint {
  direction: Vec | "normal" | "turn";
  value: Distribution;
}

export interface Support {
  item: Item;
  on: Targets;
  restraints: Restraint[];
}

export type Load = { item: Item; on: Targets } & (
  | { type: "pressure" | "temperature" | "moment" | "lack-of-fit"; value: Distribution }
  | { type: "spin"; value: number }
  | { type: "traction" | "force" | "gravity" | "body" | "distributed"; value: [Distribution, Distribution] }
  /** xx, yy, zz and xy. */
  | { type: "initial-stress" | "initial-strain"; value: Distribution[] }
);

/** What each type of load measures, and what it can be on. `beam` is a member, or a curve of one. */
export const LOAD_TYPES: Record<
  LoadEntry["type"],
  { quantity: Quantity; on: ("point" | "edge" | "region" | "beam")[] }
> = {
  force: { quantity: "force", on: ["point", "edge", "beam"] },
  traction: { quantity: "stress", on: ["edge"] },
  pressure: { quantity: "stress", on: ["edge"] },
  distributed: { quantity: "stiffness", on: ["beam"] },
  moment: { quantity: "moment", on: ["point"] },
  gravity: { quantity: "acceleration", on: ["region", "beam"] },
  spin: { quantity: "spin", on: ["region", "beam"] },
  temperature: { quantity: "temperature", on: ["region", "beam"] },
  body: { quantity: "bodyForce", on: ["region", "beam"] },
  "initial-stress": { quantity: "stress", on: ["region"] },
  "initial-strain": { quantity: "number", on: ["region"] },
  "lack-of-fit": { quantity: "length", on: ["beam"] },
};

/** A set of nodes may stand for the edge through them, which only the mesh can tell. */
const KINDS: Record<string, Kind[]> = {
  point: ["point"],
  edge: ["curve", "point"],
  region: ["region"],
  beam: ["member", "curve"],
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
  if (entry.rz !== undefined)
    restraints.push({ direction: "turn", value: scope.distribution(entry.rz, "rotation", fieldOf(item, "rz")) });
  else if (entry.symmetry) restraints.push({ direction: "turn", value: () => 0 });
  if (restraints.length === 0) throw fault(item, "it holds nothing. Give it ux, uy, un or rz.");
  if (angle !== undefined && un === undefined)
    throw fault(item, '"angle" is the direction of "un", which is not given.');
  return { item, on: resolveTargets(entry.on, ["point", "curve", "region", "member"], kinds, item), restraints };
}

/** A body load without `on` acts on every region, and on every member if it can. */
export function resolveLoad(
  entry: LoadEntry,
  index: number,
  kinds: Map<string, Kind>,
  scope: Scope,
  model: Model,
): Load {
  const item = { label: `${labelOf("loads", index)} (${entry.type})`, on: entry.on?.map(String) };
  const { quantity, on: places } = LOAD_TYPES[entry.type];
  const everywhere = Object.keys({
    ...model.regions,
    ...model.elements,
    ...(places.includes("beam") && model.members),
  });
  if (!entry.on && everywhere.length === 0)
    throw fault(item, `it acts on regions${places.includes("beam") ? " and members" : ""}, and the model has none.`);
  const on = resolveTargets(entry.on ?? everywhere, [...new Set(places.flatMap((place) => KINDS[place]))], kinds, item);
  if (entry.type === "force" && on.point.length > 0 && on.curve.length + on.member.length > 0) {
    throw fault(item, "a total force cannot be shared between points and curves. Use one load for each.");
  }
  const part = (value: Value, name: string): Distribution => scope.distribution(value, quantity, fieldOf(item, name));
  switch (entry.type) {
    case "spin":
      return { type: entry.type, item, on, value: scope.number(entry.value, quantity, item) };
    case "pressure":
    case "temperature":
    case "moment":
    case "lack-of-fit":
      return { type: entry.type, item, on, value: scope.distribution(entry.value, quantity, item) };
    case "initial-stress":
    case "initial-strain": {
      const [xx, yy, xy, zz = 0] = entry.value;
      if (entry.type === "initial-stress" && model.physics === "plane-stress" && zz !== 0)
        throw fault(item, "in plane stress there is no stress zz.");
      return {
        type: entry.type,
        item,
        on,
        value: Object.entries({ xx, yy, zz, xy }).map(([name, value]) => part(value, name)),
      };
    }
    default:
      return { type: entry.type, item, on, value: [part(entry.value[0], "x"), part(entry.value[1], "y")] };
  }
}
