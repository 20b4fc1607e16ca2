// The symbols of a scalar field's conditions: a band for a given value, arrows for a flux, and waves for convection.
import { isStructural } from "../../../model/analyses/scalar.ts";
import { CONDITIONS, fillsVolume, type Role } from "../../../model/conditions.ts";
import { scale, type Vec } from "../../../model/geometry/vector.ts";
import type { ConditionEntry, Model } from "../../../model/schema.ts";
import { describeCondition } from "../../descriptions.ts";
import { sketchFor } from "../../state/document.ts";
import type { Screen } from "../../state/screen.ts";
import { drawArrow, emptyGlyph, type Glyph, labelBeyond, ring, step } from "./glyph.ts";
import type { Sites } from "./sites.ts";

/** In pixels. */
const LENGTH = 20;

export const reachOf = (role: Role): number => (role === "value" ? 6 : LENGTH + 2);

/** One mark, at a place from which `normal` points out of the body. */
export function drawCondition(
  glyph: Glyph,
  model: Model,
  { type, value }: ConditionEntry,
  at: Screen,
  normal: Vec,
): void {
  const { role, quantity } = CONDITIONS[type];
  if (role === "value") glyph.solids.push(ring(at, 3.5));
  else if (role === "film")
    glyph.strokes.push(
      Array.from({ length: 13 }, (_, i) => step(at, normal, 2 + (LENGTH * i) / 12, 2.5 * Math.sin((Math.PI * i) / 4))),
    );
  else if ((sketchFor(model).scope.peek(value, quantity) ?? 0) < 0) drawArrow(glyph, at, normal, LENGTH);
  else drawArrow(glyph, step(at, normal, LENGTH), scale(normal, -1), LENGTH);
}

export function conditionText(model: Model, entry: ConditionEntry): string {
  const text = describeCondition(model, entry).tag;
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

/** One that fills a part is left empty, to be listed above it. */
export function conditionGlyph(entry: ConditionEntry, index: number, sites: Sites): Glyph {
  const { model } = sites;
  const { role } = CONDITIONS[entry.type];
  const glyph = emptyGlyph({ kind: "condition", key: String(index) });
  if (fillsVolume(role) || entry.level !== undefined) return glyph;
  const [runs, points] = [sites.runs(entry.on ?? []), sites.points(entry.on ?? [])];
  for (const run of runs) {
    if (role === "value")
      for (const stretch of sites.along(run, 6)) glyph.heavy.push(stretch.map(({ at, normal }) => step(at, normal, 4)));
    else
      for (const { at, normal } of sites.along(run, 24, false).flat()) drawCondition(glyph, model, entry, at, normal);
  }
  for (const { at, normal } of points) drawCondition(glyph, model, entry, at, normal);
  // A load has its label in the middle of an edge, and the legend is to the upper right.
  const shares = isStructural(model) ? [0.25, 0.75] : [0.5, 0.12, 0.88];
  const places = runs.slice(0, 40).flatMap((run) => shares.map((t) => sites.at(run, t)));
  const main =
    places.find(({ normal }) => Math.abs(normal[1]) > 0.7) ??
    places.find(({ normal }) => normal[0] < 0.5) ??
    places.sort((a, b) => b.at.y - a.at.y).at(0) ??
    points[points.length >> 1];
  if (main)
    glyph.label = labelBeyond(step(main.at, main.normal, reachOf(role)), main.normal, conditionText(model, entry));
  return glyph;
}
