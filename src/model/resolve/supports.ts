import { ROTATIONS, TRANSLATIONS } from "../dofs.ts";
import type { Distribution } from "../expression/compile.ts";
import { fault, fieldOf, type Item, type Scope } from "../expression/scope.ts";
import { crossInSpace, norm, rotate, toRadians, unit, type Vec, vectorOf } from "../geometry/vector.ts";
import { labelOf } from "../labels.ts";
import { dimensionOf, isSurface } from "../physics.ts";
import type { SupportEntry } from "../schema.ts";
import type { Places, Targets } from "./targets.ts";

/** The displacement along one direction is given, or the turn about one. */
export interface Restraint {
  direction: Vec | "normal" | "turn";
  /** The axis of a turn, in a solid model. In the plane it is z. */
  about?: Vec;
  value: Distribution;
}

export interface Support {
  item: Item;
  on: Targets;
  restraints: Restraint[];
  /** Its directions turn with the place, about y. */
  cylindrical: boolean;
  /** What it holds of a plate or a shell, by the lie of the edge. */
  edge?: SupportEntry["edge"];
  /** Its edges lie in a plane of symmetry that the mesh must tell. */
  mirrored?: boolean;
  twist?: Distribution;
}

export function isCylindrical({ axes }: { axes?: string }, { model }: Places, item: Item): boolean {
  if (axes !== "cylindrical" || model.physics === "axisymmetric") return false;
  if (model.physics === "solid" || model.physics === "shell") return true;
  throw fault(item, 'cylindrical "axes" need the physics "solid".');
}

/** Where `un` points, if not along the normal. */
function directionOf({ angle, direction }: SupportEntry, scope: Scope, item: Item): Vec | undefined {
  if (angle !== undefined && direction) throw fault(item, 'give it "angle" or "direction", but not both.');
  if (angle !== undefined) return rotate([1, 0], toRadians(scope.number(angle, "angle", fieldOf(item, "angle"))));
  const vector = direction && scope.pair(direction, "number", fieldOf(item, "direction"));
  if (vector && norm(vector) === 0) throw fault(item, 'its "direction" has no length.');
  return vector && unit(vector);
}

export function resolveSupport(entry: SupportEntry, index: number, places: Places): Support {
  const { scope, model } = places;
  const item = { label: labelOf("supports", index), on: entry.on.map(String) };
  const dimension = dimensionOf(model.physics);
  const cylindrical = isCylindrical(entry, places, item);
  const restraints: Restraint[] = [];
  const restrain = (
    key: "un" | (typeof TRANSLATIONS | typeof ROTATIONS)[number],
    how: Omit<Restraint, "value">,
  ): void => {
    const given = entry[key];
    if (given === undefined) return;
    const quantity = how.direction === "turn" ? "rotation" : "length";
    restraints.push({
      ...how,
      value: scope[cylindrical ? "byRadius" : "distribution"](given, quantity, fieldOf(item, key)),
    });
  };
  // A plane model stays in its plane, so holding it there says nothing; but it cannot be moved out of it.
  for (const key of dimension === 2 ? (["uz", "rx", "ry"] as const) : [])
    if ((entry[key] ?? 0) !== 0) throw fault(item, `its ${key} needs the physics "solid".`);
  const axis = (k: number): Vec => vectorOf(dimension, (m) => Number(m === k));
  for (const [k, key] of TRANSLATIONS.slice(0, dimension).entries()) restrain(key, { direction: axis(k) });
  const direction = directionOf(entry, scope, item);
  restrain("un", { direction: direction ?? "normal" });
  const { edge } = entry;
  const onSurface = isSurface(model.physics);
  if (!onSurface && (edge ?? entry.twist) !== undefined)
    throw fault(item, `"${edge ? "edge" : "twist"}" needs the physics "plate" or "shell".`);
  const twist =
    entry.twist === undefined ? undefined : scope.distribution(entry.twist, "perLength", fieldOf(item, "twist"));
  const mirrored = onSurface && entry.symmetry && !direction;
  if (entry.symmetry && !mirrored && entry.un === undefined)
    restraints.push({ direction: direction ?? "normal", value: () => 0 });
  if (dimension === 3) for (const [k, key] of ROTATIONS.entries()) restrain(key, { direction: "turn", about: axis(k) });
  else restrain("rz", { direction: "turn" });
  if (entry.symmetry && dimension === 2 && entry.rz === undefined)
    restraints.push({ direction: "turn", value: () => 0 });
  // A beam that crosses a plane of symmetry can turn only about the plane's normal.
  if (entry.symmetry && dimension === 3 && direction && (model.members || onSurface))
    for (const k of [0, 1, 2]) {
      const about = crossInSpace(direction, axis(k));
      if (norm(about) > 0.5) restraints.push({ direction: "turn", about: unit(about), value: () => 0 });
    }
  if (restraints.length === 0 && !edge && !mirrored && !twist)
    throw fault(
      item,
      `it holds nothing. Give it ${dimension === 2 ? "ux, uy, un or rz" : "ux, uy, uz, un or a rotation"}.`,
    );
  if (direction && entry.un === undefined && !entry.symmetry)
    throw fault(item, `"${entry.direction ? "direction" : "angle"}" is the direction of "un", which is not given.`);
  const on = places.find(entry.on, entry.level, ["point", "edge", "curve", "region", "member"], item);
  return { item, on, restraints, cylindrical, edge, mirrored, twist };
}
