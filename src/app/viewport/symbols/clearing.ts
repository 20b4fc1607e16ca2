// Symbols stand on the undeformed outline, so the part may have moved under their labels.
import { type Camera, toScreen, toWorld } from "../../state/camera.ts";
import type { Shown } from "../../state/results.ts";
import type { Screen } from "../../state/screen.ts";
import { materialPointAt } from "../deformed.ts";
import { type Glyph, outlinesOf } from "./glyph.ts";
import { touches } from "./hiding.ts";
import { collide, keptInView, type Label } from "./labels.ts";

/** In pixels, the nearest first. Any farther, and a label would seem to belong to something else. */
const SHIFTS = [12, 24, 36, 48, 60, 72].flatMap((far) => [
  [0, far],
  [0, -far],
  [far, 0],
  [-far, 0],
]);
/** Among more labels than this there is no room to be found. */
const MOST_LABELS = 12;

/** Moves each label that the deformed outline runs through a little way off the part, or else gives it a backing. */
export function clearLabels(glyphs: Glyph[], { picture }: Shown, reach: number, view: Camera): void {
  const labelled = glyphs.filter(({ label }) => label);
  if (!picture || labelled.length > MOST_LABELS) return;
  const { origin, positions, displacements, outline } = picture;
  const placeOf = (vertex: number): Screen => {
    const part = (k: number): number => origin[k] + positions[2 * vertex + k] + reach * displacements[2 * vertex + k];
    return toScreen([part(0), part(1)], view);
  };
  const rim = Array.from({ length: outline.length / 2 }, (_, i) => [
    placeOf(outline[2 * i]),
    placeOf(outline[2 * i + 1]),
  ]);
  const symbols = glyphs.flatMap(outlinesOf);
  for (const glyph of labelled) {
    const { label } = glyph;
    if (!label || !touches(label, rim)) continue;
    const isFree = (option: Label): boolean =>
      !touches(option, rim) &&
      !touches(option, symbols) &&
      !labelled.some((other) => other !== glyph && other.label && collide(option, other.label)) &&
      materialPointAt(toWorld(option.at, view)) === undefined;
    const options = SHIFTS.map(([dx, dy]) =>
      keptInView({ ...label, at: { x: label.at.x + dx, y: label.at.y + dy } }, view),
    );
    glyph.label = options.find(isFree) ?? { ...label, backed: true };
  }
}
