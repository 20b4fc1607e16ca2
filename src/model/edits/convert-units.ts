import { parameterDimensions, syntaxOf } from "../expression/infer.ts";
import { type Rescaling, rescale } from "../expression/rescale.ts";
import { Scope } from "../expression/scope.ts";
import { ModelError } from "../finding.ts";
import { shorten } from "../numbers.ts";
import { mapValues } from "../overrides.ts";
import type { Model, SectionEntry, Value } from "../schema.ts";
import { mapSlots } from "../slots.ts";
import { quote } from "../spelling.ts";
import { DIMENSIONS, type Dimension, systemUnitSize, type UnitSystem } from "../units.ts";

/** The factor on a bare number of some dimension. Numbers without units keep their values, coming or going. */
export function conversionFactor(from: UnitSystem, to: UnitSystem, dimension: Dimension): number {
  return from === "none" || to === "none" ? 1 : systemUnitSize(from, dimension) / systemUnitSize(to, dimension);
}

/** The same physical model in another unit system. Expressions stay expressions. */
export function convertUnits(model: Model, units: UnitSystem): Model {
  if (units === model.units) return model;
  const scope = new Scope(model);
  const dimensions = parameterDimensions(model);
  const ofDimension = (dimension: Dimension): number => conversionFactor(model.units, units, dimension);
  const change: Rescaling = {
    ofDimension,
    ofName: (name) => ofDimension(dimensions.get(name) ?? DIMENSIONS.number),
    constantValue: (text) => scope.peek(text),
    dropUnits: units === "none",
  };
  const convert = (value: Value, factor: number): Value => {
    if (typeof value === "number") return shorten(value * factor);
    const syntax = syntaxOf(value, scope);
    if (!syntax) throw new ModelError(`The units cannot change until the expression ${quote(value)} is mended.`);
    const text = rescale(value, syntax, factor, change);
    return Number.isNaN(Number(text)) ? text : Number(text);
  };
  // A thickness that is left out is 1 of the old unit.
  const stated = <T extends SectionEntry>(section: T): T =>
    section.thickness === undefined &&
    !section.plies &&
    model.physics !== "solid" &&
    ofDimension(DIMENSIONS.length) !== 1
      ? { ...section, thickness: 1 }
      : section;
  const explicit = {
    ...model,
    regions: mapValues(model.regions, stated),
    ...(model.elements && { elements: mapValues(model.elements, stated) }),
  };
  return {
    ...mapSlots(explicit, (value, quantity) => convert(value, ofDimension(DIMENSIONS[quantity]))),
    units,
    parameters: mapValues(model.parameters, ({ value, min, max }, name) => ({
      value: convert(value, change.ofName(name)),
      ...(min !== undefined && { min: convert(min, change.ofName(name)) }),
      ...(max !== undefined && { max: convert(max, change.ofName(name)) }),
    })),
  };
}
