import { type FieldName, isLayered } from "../model/fields.ts";
import type { Layer } from "../model/layer.ts";
import { isSurface, type Physics } from "../model/physics.ts";

/** Where in a plate or a shell a field is read, if it varies through the thickness. */
export function layerName(field: FieldName, layer: Layer | undefined): string | undefined {
  if (!isLayered(field)) return undefined;
  return typeof layer === "number" ? `ply ${layer}` : (layer ?? (field === "mises" ? "greatest" : "top"));
}

/** "sxx, top" on a plate or a shell, and else the field alone. */
export function fieldInLayer(physics: Physics, field: FieldName, layer?: Layer): string {
  const name = isSurface(physics) ? layerName(field, layer) : undefined;
  return name && name !== "greatest" ? `${field}, ${name}` : field;
}
