import type { Distribution } from "../expression/compile.ts";
import { fault, fieldOf, type Item } from "../expression/scope.ts";
import { norm, unit, type Vec } from "../geometry/vector.ts";
import { labelOf } from "../labels.ts";
import { partsOf } from "../parts.ts";
import { dimensionOf, isSpatial, isSurface, type Physics } from "../physics.ts";
import type { LoadEntry, Pair, Value } from "../schema.ts";
import type { Quantity } from "../units.ts";
import { globalTensor, globalVector } from "./cylindrical.ts";
import { isSwept } from "./solid.ts";
import { isCylindrical } from "./supports.ts";
import type { Kind, Places, Targets } from "./targets.ts";

export type Load = { item: Item; on: Targets; coarse?: boolean } & (
  | { type: "pressure" | "temperature" | "lack-of-fit"; value: Distribution }
  | { type: "temperature-difference" | "moisture"; value: Distribution }
  | { type: "spin"; value: number; center: Vec; axis: Vec }
  /** By node number. */
  | { type: "nodal-temperature"; value: Map<string, number> }
  /** A part for each of the model's axes; a moment has three, even in the plane. */
  | { type: "traction" | "force" | "gravity" | "body" | "distributed" | "moment"; value: Distribution[] }
  /** xx, yy, zz, xy, yz and zx. */
  | { type: "initial-stress" | "initial-strain"; value: Distribution[] }
);

/** The loads that strain the material before it moves. */
export const STRAINING: Load["type"][] = [
  "temperature",
  "nodal-temperature",
  "temperature-difference",
  "moisture",
  "initial-strain",
  "initial-stress",
  "lack-of-fit",
];

/**
 * What each type of load measures, and what it can be on. `edge` is the surface of a part: a face, in a solid. `beam` is
 * a member, a curve of one, or an edge of a solid.
 */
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
  "temperature-difference": { quantity: "temperature", on: ["region"] },
  moisture: { quantity: "number", on: ["region"] },
  "nodal-temperature": { quantity: "temperature", on: ["region", "beam"] },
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

/** On a plate or a shell a region is a face, and a curve an edge. */
const ON_SURFACES: Partial<Record<LoadEntry["type"], Kind[]>> = {
  force: ["point", "curve", "region", "member"],
  traction: ["region", "curve", "point"],
  pressure: ["region", "curve", "point"],
  distributed: ["curve", "point", "member"],
  moment: ["point", "curve"],
};

/** Why a physics has no such load, if it has none. */
export function loadRefusal(type: LoadEntry["type"], physics: Physics): string | undefined {
  if (isSurface(physics))
    return type.startsWith("initial-")
      ? `a ${physics} takes no initial stress or strain. Use a temperature.`
      : undefined;
  return type === "temperature-difference" || type === "moisture"
    ? 'it needs the physics "plate" or "shell".'
    : undefined;
}

/** A body load without `on` acts on every region, and on every member if it can. */
function loadTargets(entry: LoadEntry, places: Places, item: Item): Targets {
  const { model } = places;
  const kinds = LOAD_TYPES[entry.type].on;
  const refusal = loadRefusal(entry.type, model.physics);
  if (refusal) throw fault(item, refusal);
  const everywhere = entry.on ?? Object.keys({ ...partsOf(model), ...(kinds.includes("beam") && model.members) });
  if (!entry.on && everywhere.length === 0)
    throw fault(item, `it acts on regions${kinds.includes("beam") ? " and members" : ""}, and the model has none.`);
  const own = isSurface(model.physics) ? ON_SURFACES[entry.type] : undefined;
  const allowed = new Set(own ?? kinds.flatMap((place) => KINDS[place]));
  if (entry.type === "force" || entry.type === "distributed") allowed.add("edge");
  if (isSwept(model)) allowed.delete("member");
  if (!own && (isSwept(model) || model.physics === "plate") && !kinds.includes("edge")) allowed.delete("curve");
  const on = places.find(everywhere, "level" in entry ? entry.level : undefined, [...allowed], item);
  const shared = [on.point, on.edge, on.region, [...on.curve, ...on.member]].filter((names) => names.length > 0);
  if ((entry.type === "force" || entry.type === "moment") && shared.length > 1) {
    const among = isSpatial(model.physics) ? "points, edges and faces" : "points and curves";
    throw fault(item, `a total ${entry.type} cannot be shared between ${among}. Use one load for each.`);
  }
  return on;
}

/** A body of revolution spins about y, and any other about z. */
function spinOf(entry: LoadEntry & { type: "spin" }, { scope, model }: Places, item: Item): { center: Vec; axis: Vec } {
  if (entry.axis && !isSpatial(model.physics)) throw fault(item, 'its "axis" needs the physics "solid".');
  if (entry.center && model.physics === "axisymmetric")
    throw fault(item, 'a ring spins about its own axis, and takes no "center".');
  const aboutY = model.physics === "axisymmetric" || (isSwept(model) && model.solid?.type === "revolve");
  const axis: Vec = entry.axis
    ? scope.pair(entry.axis, "number", fieldOf(item, "axis"))
    : aboutY
      ? [0, 1, 0]
      : [0, 0, 1];
  if (norm(axis) === 0) throw fault(item, 'its "axis" has no length.');
  return { center: scope.pair(entry.center ?? [0, 0], "length", fieldOf(item, "center")), axis: unit(axis) };
}

export const resolveLoad = (entry: LoadEntry, index: number, places: Places): Load => ({
  ...loadOf(entry, index, places),
  ...("coarse" in entry && { coarse: entry.coarse }),
});

function loadOf(entry: LoadEntry, index: number, places: Places): Load {
  const { scope, model } = places;
  const item = { label: `${labelOf("loads", index)} (${entry.type})`, on: entry.on?.map(String) };
  const { quantity } = LOAD_TYPES[entry.type];
  const on = loadTargets(entry, places, item);
  const dimension = dimensionOf(model.physics);
  const cylindrical = "axes" in entry && isCylindrical(entry, places, item);
  const part = (value: Value, name?: string): Distribution =>
    scope[cylindrical ? "byRadius" : "distribution"](value, quantity, name ? fieldOf(item, name) : item);
  const refuseInPlane = (parts: Record<string, Value>): void => {
    const [name] = Object.entries(parts).find(([, value]) => value !== 0) ?? [];
    if (name && dimension === 2) throw fault(item, `its part ${name} needs the physics "solid".`);
  };
  const parts = (named: Record<string, Value>): Distribution[] =>
    Object.entries(named).map(([name, value]) => part(value, name));
  switch (entry.type) {
    case "spin":
      return {
        type: entry.type,
        item,
        on,
        value: scope.number(entry.value, quantity, item),
        ...spinOf(entry, places, item),
      };
    case "pressure":
    case "temperature":
    case "temperature-difference":
    case "moisture":
    case "lack-of-fit":
      return { type: entry.type, item, on, value: part(entry.value) };
    case "nodal-temperature": {
      if (!model.nodes) throw fault(item, "it goes by node numbers, and a drawing has none. Use a temperature.");
      const rises = Object.entries(entry.value).map(([node, value]): [string, number] => {
        if (!places.kinds.has(node)) throw fault(item, `there is no node ${node}.`);
        return [node, typeof value === "number" ? value : scope.number(value, quantity, fieldOf(item, `node ${node}`))];
      });
      return { type: entry.type, item, on, value: new Map(rises) };
    }
    case "moment": {
      if (!Array.isArray(entry.value))
        return { type: entry.type, item, on, value: [() => 0, () => 0, part(entry.value)] };
      const [x, y, z = 0]: Pair = entry.value;
      refuseInPlane({ x, y });
      return { type: entry.type, item, on, value: cylindrical ? globalVector(parts({ x, y, z })) : parts({ x, y, z }) };
    }
    case "initial-stress":
    case "initial-strain": {
      const [xx, yy, xy, zz = 0, yz = 0, zx = 0] = entry.value;
      if (entry.type === "initial-stress" && model.physics === "plane-stress" && zz !== 0)
        throw fault(item, "in plane stress there is no stress zz.");
      refuseInPlane({ yz, zx });
      const value = parts({ xx, yy, zz, xy, yz, zx });
      return {
        type: entry.type,
        item,
        on,
        value: cylindrical ? globalTensor(value, entry.type === "initial-strain" ? 2 : 1) : value,
      };
    }
    default: {
      const [x, y, z = 0] = entry.value;
      refuseInPlane({ z });
      const value = parts({ x, y, z }).slice(0, dimension);
      return { type: entry.type, item, on, value: cylindrical ? globalVector(value) : value };
    }
  }
}
