import { MATERIAL_QUANTITIES } from "./materials.ts";
import { mapValues } from "./overrides.ts";
import { LOAD_TYPES } from "./resolve/conditions.ts";
import type { Model, Pair, Value } from "./schema.ts";
import type { Quantity } from "./units.ts";

/** A copy of a model with every value changed, but for the parameters' own. Each comes with the quantity that it is. */
export function mapSlots(model: Model, change: (value: Value, quantity: Quantity) => Value): Model {
  const pair = ([x, y]: Pair, quantity: Quantity): Pair => [change(x, quantity), change(y, quantity)];
  const keys = <T extends object>(entry: T, quantities: Partial<Record<string, Quantity>>): T => {
    const changed = Object.entries(entry).map(([key, value]) => {
      const quantity = quantities[key];
      if (!quantity || value === undefined) return [key, value];
      return [key, Array.isArray(value) ? pair(value as Pair, quantity) : change(value, quantity)];
    });
    return Object.fromEntries(changed);
  };
  const section = { thickness: "length", grid: "number", bias: "number" } as const;
  const { nodes, elements, mesh } = model;
  return {
    ...model,
    points: mapValues(model.points, (at) => pair(at, "length")),
    curves: mapValues(model.curves, (curve) =>
      keys(curve, { radius: "length", sweep: "angle", angle: "angle", aspect: "number" }),
    ),
    regions: mapValues(model.regions, (region) => ({
      ...keys(region, section),
      ...(region.distortion && { distortion: keys(region.distortion, { amount: "number" }) }),
    })),
    ...(nodes && { nodes: mapValues(nodes, (at) => pair(at, "length")) }),
    ...(elements && { elements: mapValues(elements, (group) => keys(group, section)) }),
    materials: mapValues(model.materials, (material) => keys(material, MATERIAL_QUANTITIES)),
    supports: model.supports.map((support) =>
      keys(support, { ux: "length", uy: "length", un: "length", angle: "angle" }),
    ),
    loads: model.loads.map((load) => keys(load, { value: LOAD_TYPES[load.type].quantity })),
    ...(mesh && {
      mesh: {
        ...keys(mesh, { size: "length" }),
        ...(mesh.adapt && { adapt: keys(mesh.adapt, { error: "number" }) }),
        ...(mesh.refine && { refine: mesh.refine.map((entry) => keys(entry, { size: "length" })) }),
      },
    }),
    probes: mapValues(model.probes, (probe) =>
      Array.isArray(probe.at) ? { ...probe, at: pair(probe.at, "length") } : probe,
    ),
  };
}
