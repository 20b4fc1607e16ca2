import { ANALYSES } from "./analyses/analyses.ts";
import { CONDITIONS } from "./conditions.ts";
import { FIELDS } from "./fields.ts";
import { MATERIAL_QUANTITIES } from "./materials.ts";
import { mapValues } from "./overrides.ts";
import { constraintQuantities } from "./resolve/links.ts";
import { LOAD_TYPES } from "./resolve/loads.ts";
import type { Model, Pair, SectionEntry, Value } from "./schema.ts";
import type { Quantity } from "./units.ts";

/** A copy of a model with every value changed, but for the parameters' own. Each comes with the quantity that it is. */
export function mapSlots(model: Model, change: (value: Value, quantity: Quantity) => Value): Model {
  const pair = ([x, y, z]: Pair, quantity: Quantity): Pair => {
    const plane: [Value, Value] = [change(x, quantity), change(y, quantity)];
    return z === undefined ? plane : [...plane, change(z, quantity)];
  };
  const keys = <T extends object>(entry: T, quantities: Partial<Record<string, Quantity>>): T => {
    const changed = Object.entries(entry).map(([key, value]) => {
      const quantity = quantities[key];
      if (!quantity || value === undefined) return [key, value];
      if (typeof value === "object" && !Array.isArray(value))
        return [key, mapValues<Value, Value>(value, (part) => change(part, quantity))];
      return [
        key,
        Array.isArray(value)
          ? value.map((part) => (part === undefined ? part : change(part, quantity)))
          : change(value, quantity),
      ];
    });
    return Object.fromEntries(changed);
  };
  const section = {
    thickness: "length",
    grid: "number",
    bias: "number",
    order: "number",
    quadrature: "number",
    hourglass: "number",
    divisions: "number",
  } as const;
  const sectionOf = <T extends SectionEntry>(entry: T): T => ({
    ...keys(entry, section),
    ...(entry.plies && { plies: entry.plies.map((ply) => keys(ply, { thickness: "length", angle: "angle" })) }),
  });
  const { nodes, elements, shells, mesh, solid, members, springs, constraints } = model;
  const crossSection = {
    area: "area",
    I: "inertia",
    Iy: "inertia",
    J: "inertia",
    up: "number",
    width: "length",
    shearArea: "area",
    depth: "length",
    order: "number",
    divisions: "number",
    quadrature: "number",
  } as const;
  return {
    ...model,
    points: mapValues(model.points, (at) => pair(at, "length")),
    curves: mapValues(model.curves, (curve) =>
      keys(curve, { radius: "length", sweep: "angle", angle: "angle", aspect: "number" }),
    ),
    regions: mapValues(model.regions, (region) => ({
      ...sectionOf(region),
      ...(region.distortion && { distortion: keys(region.distortion, { amount: "number" }) }),
    })),
    ...(solid && { solid: keys(solid, { depth: "length", from: "length", angle: "angle", layers: "number" }) }),
    ...(model.analysis && {
      analysis: keys(
        model.analysis,
        mapValues(ANALYSES[model.analysis.type].settings, (setting) =>
          "quantity" in setting ? setting.quantity : undefined,
        ),
      ),
    }),
    ...(nodes && { nodes: mapValues(nodes, (at) => pair(at, "length")) }),
    ...(elements && { elements: mapValues(elements, sectionOf) }),
    ...(shells && { shells: mapValues(shells, sectionOf) }),
    ...(members && { members: mapValues(members, (member) => keys(member, crossSection)) }),
    ...(springs && {
      springs: springs.map((spring) =>
        keys(spring, {
          k: "stiffness",
          kx: "stiffness",
          ky: "stiffness",
          kz: "stiffness",
          kr: "moment",
          krx: "moment",
          kry: "moment",
        }),
      ),
    }),
    ...(constraints && {
      constraints: constraints.map((constraint) => {
        const { value, factor } = constraintQuantities(constraint.terms ?? []);
        // A lever that is left out is 1 of the model's unit.
        const terms = constraint.terms?.map((term) =>
          keys(factor(term.dof) === "length" ? { factor: 1, ...term } : term, {
            factor: factor(term.dof),
            level: "number",
          }),
        );
        return { ...keys(constraint, { value, level: "number" }), ...(terms && { terms }) };
      }),
    }),
    materials: mapValues(model.materials, (material) => keys(material, MATERIAL_QUANTITIES)),
    supports: model.supports.map((support) =>
      keys(support, {
        ux: "length",
        uy: "length",
        uz: "length",
        un: "length",
        rx: "rotation",
        ry: "rotation",
        rz: "rotation",
        twist: "perLength",
        angle: "angle",
        direction: "number",
        level: "number",
      }),
    ),
    loads: model.loads.map((load) =>
      keys(load, { value: LOAD_TYPES[load.type].quantity, level: "number", center: "length", axis: "number" }),
    ),
    ...(model.conditions && {
      conditions: model.conditions.map((condition) => {
        const { quantity, film } = CONDITIONS[condition.type];
        return keys(condition, { value: quantity, h: film, level: "number" });
      }),
    }),
    ...(mesh && {
      mesh: {
        ...keys(mesh, { size: "length" }),
        ...(mesh.adapt && { adapt: keys(mesh.adapt, { error: "number" }) }),
        ...(mesh.refine && { refine: mesh.refine.map((entry) => keys(entry, { size: "length" })) }),
      },
    }),
    probes: mapValues(model.probes, (probe) =>
      keys(Array.isArray(probe.at) ? { ...probe, at: pair(probe.at, "length") } : probe, {
        level: "number",
        exact: FIELDS[probe.field].quantity,
      }),
    ),
  };
}
