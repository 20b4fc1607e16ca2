// What a label would cover in the plane view.
import { memberCurves } from "../../../model/edits/draft.ts";
import { pointAt } from "../../../model/geometry/curve.ts";
import type { Model } from "../../../model/schema.ts";
import { regionAt } from "../../../model/sketch.ts";
import { type Camera, toScreen, toWorld } from "../../state/camera.ts";
import { sketchFor } from "../../state/document.ts";
import type { Screen } from "../../state/screen.ts";
import { type Glyph, halfWidth, outlinesOf } from "./glyph.ts";
import type { Hiding, Label } from "./labels.ts";

/** Whether a line passes through a box about the origin. */
function crosses(a: Screen, b: Screen, halfX: number, halfY: number): boolean {
  if (Math.min(a.x, b.x) > halfX || Math.max(a.x, b.x) < -halfX) return false;
  if (Math.min(a.y, b.y) > halfY || Math.max(a.y, b.y) < -halfY) return false;
  return Math.abs(a.x * b.y - a.y * b.x) <= halfX * Math.abs(b.y - a.y) + halfY * Math.abs(b.x - a.x);
}

/** Whether any of some polylines passes through a label. */
export function touches({ at, text }: Label, lines: Screen[][]): boolean {
  const from = ({ x, y }: Screen): Screen => ({ x: x - at.x, y: y - at.y });
  const half = halfWidth(text);
  return lines.some((line) => line.some((end, i) => i > 0 && crosses(from(line[i - 1]), from(end), half, 9)));
}

/** The share of a label that lies on a part, and 2 more if it covers a symbol or a member. */
export function hidingIn(model: Model, glyphs: Glyph[], view: Camera): Hiding {
  const sketch = sketchFor(model);
  const members = [...memberCurves(model)].flatMap((name) => sketch.curves.get(name) ?? []);
  const lines = [
    ...glyphs.flatMap(outlinesOf),
    ...members.map((curve) => [0, 0.25, 0.5, 0.75, 1].map((t) => toScreen(pointAt(curve, t), view))),
  ];
  return ({ at, text }) => {
    const half = halfWidth(text);
    const covers = touches({ at, text }, lines);
    const samples = [-half, 0, half].flatMap((dx) => [-8, 8].map((dy) => ({ x: at.x + dx, y: at.y + dy })));
    const onPart = samples.filter((sample) => regionAt(sketch, toWorld(sample, view)) !== undefined);
    return 2 * Number(covers) + onPart.length / samples.length;
  };
}
