import type { Distribution } from "../../../model/expression/compile.ts";
import { fault } from "../../../model/expression/scope.ts";
import { dimensionOf, type Physics } from "../../../model/physics.ts";
import type { Load } from "../../../model/resolve/loads.ts";
import type { Material } from "../../../model/resolve/materials.ts";
import { quote } from "../../../model/spelling.ts";

/** A property that a load needs of a material. */
export function needed<K extends "density" | "expansion" | "swelling">(
  material: Material,
  key: K,
  { item }: Load,
): NonNullable<Material[K]> {
  const value = material[key];
  if (value !== undefined) return value;
  throw fault(
    item,
    `the material ${quote(material.name)} needs "${key === "expansion" ? "alpha" : key}" for this load.`,
  );
}

/** The force per volume that a load puts on a material, if it is of that kind. */
export function forcePerVolume(load: Load, material: Material, physics: Physics): Distribution[] | undefined {
  if (load.type === "body") return load.value;
  if (load.type !== "gravity" && load.type !== "spin") return undefined;
  const density = needed(material, "density", load);
  if (load.type === "spin") {
    // ρ ω² times the arm from the axis.
    const [[cx, cy, cz = 0], [ax, ay, az = 0]] = [load.center, load.axis];
    const axis = [ax, ay, az].slice(0, dimensionOf(physics));
    return axis.map((part, k) => (x, y, z = 0) => {
      const arm = k === 0 ? x - cx : k === 1 ? y - cy : z - cz;
      return density * load.value ** 2 * (arm - part * ((x - cx) * ax + (y - cy) * ay + (z - cz) * az));
    });
  }
  return load.value.map((g, k) => (x, y, z) => {
    if (physics !== "axisymmetric" || k > 0 || g(x, y) === 0) return density * g(x, y, z);
    throw fault(load.item, "in an axisymmetric model gravity acts along the axis, y. For a radial load use spin.");
  });
}
