import type { Distribution } from "../../../model/expression/compile.ts";
import { fault } from "../../../model/expression/scope.ts";
import type { Physics } from "../../../model/physics.ts";
import type { Load } from "../../../model/resolve/conditions.ts";
import type { Material } from "../../../model/resolve/materials.ts";
import { quote } from "../../../model/spelling.ts";

/** A property that a load needs of a material. */
export function needed<K extends "density" | "expansion">(
  material: Material,
  key: K,
  { item }: Load,
): NonNullable<Material[K]> {
  const value = material[key];
  if (value !== undefined) return value;
  throw fault(item, `the material ${quote(material.name)} needs "${key === "density" ? key : "alpha"}" for this load.`);
}

/** The force per volume that a load puts on a material, if it is of that kind. */
export function forcePerVolume(
  load: Load,
  material: Material,
  physics: Physics,
): [Distribution, Distribution] | undefined {
  if (load.type === "body") return load.value;
  if (load.type !== "gravity" && load.type !== "spin") return undefined;
  const density = needed(material, "density", load);
  const ring = physics === "axisymmetric";
  if (load.type === "spin")
    return [(x) => density * load.value ** 2 * x, (_, y) => (ring ? 0 : density * load.value ** 2 * y)];
  const [gx, gy] = load.value;
  const sideways: Distribution = (x, y) => {
    if (!ring || gx(x, y) === 0) return density * gx(x, y);
    throw fault(load.item, "in an axisymmetric model gravity acts along the axis, y. For a radial load use spin.");
  };
  return [sideways, (x, y) => density * gy(x, y)];
}
