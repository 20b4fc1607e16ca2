// Small signs that the plane view and the 3D view share.
import type { LoadEntry, Model } from "../../../model/schema.ts";
import { sketchFor } from "../../state/document.ts";
import type { Screen } from "../../state/screen.ts";
import { type Glyph, ring, step } from "./glyph.ts";

/** An arrow seen end on: a dot in a ring if it points at the viewer, and a cross if it points away. */
export function drawEndOn(glyph: Glyph, at: Screen, toward: boolean, radius: number): void {
  glyph.hollows.push(ring(at, radius));
  if (toward) glyph.solids.push(ring(at, radius / 3));
  else for (const side of [1, -1]) glyph.strokes.push([-0.7, 0.7].map((end) => step(at, [1, side], end * radius)));
}

/** Beside a listed load: the rise of temperature through the thickness, or a drop of water. False if it has no sign. */
export function drawEmblem(glyph: Glyph, { type, value }: LoadEntry, model: Model, at: Screen): boolean {
  const place = (x: number, y: number): Screen => step(at, [1, 0], x, y);
  if (type === "temperature-difference") {
    const warm = (sketchFor(model).scope.peek(value, "temperature") ?? 1) < 0 ? -7 : 7;
    glyph.strokes.push(...[-7, 7].map((y) => [place(-11, y), place(11, y)]));
    glyph.solids.push([place(-5, -warm), place(-5, warm), place(7, warm)]);
  } else if (type === "moisture") {
    const bowl = ring(place(0, -3), 5.5);
    glyph.hollows.push([place(0, 9), ...bowl.slice(5), bowl[1], place(0, 9)]);
  }
  return type === "temperature-difference" || type === "moisture";
}
