// Where through the thickness of a plate or a shell its stresses and strains are shown.
import { type FieldName, isLayered } from "../../model/fields.ts";
import { type Layer, SIDES } from "../../model/layer.ts";
import { partsOf } from "../../model/parts.ts";
import { isSurface } from "../../model/physics.ts";
import type { Model } from "../../model/schema.ts";

const plyCounts = (model: Model): number[] => Object.values(partsOf(model)).map(({ plies }) => plies?.length ?? 1);

/** The layers in which a field can be shown; none if it is the same in all. */
export function layersOf(model: Model, field: FieldName): Layer[] {
  if (!isSurface(model.physics) || !isLayered(field)) return [];
  const plies = Math.max(1, ...plyCounts(model));
  return [...SIDES, ...Array.from({ length: plies > 1 ? plies : 0 }, (_, k) => k + 1)];
}

/** The layer that was chosen, if the model has it. A ply that is gone would be painted as free of stress. */
export const layerIn = (model: Model, field: FieldName, chosen: Layer | undefined): Layer | undefined =>
  layersOf(model, field).find((layer) => layer === chosen);

export const layerOf = (setting: string | null): Layer | undefined =>
  /^[1-9]\d{0,3}$/.test(setting ?? "") ? Number(setting) : SIDES.find((side) => side === setting);

const PLACES = { top: "On the top", middle: "In the middle", bottom: "On the bottom" };

/** Where a field was read, in a line or two of the legend. */
export function layerNotes(model: Model, field: FieldName, layer: Layer | undefined): string[] {
  if (layersOf(model, field).length === 0) return [];
  if (typeof layer !== "number")
    return [!layer && field === "mises" ? "Greatest in any layer" : PLACES[layer ?? "top"]];
  return [
    `Ply ${layer}, its worse face`,
    ...(plyCounts(model).some((count) => count < layer) ? ["0 where it is absent"] : []),
  ];
}
