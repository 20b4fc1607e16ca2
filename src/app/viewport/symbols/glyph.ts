import type { Vec } from "../../../model/geometry/vector.ts";
import type { Screen } from "../../state/screen.ts";
import type { Ref } from "../../state/selection.ts";

/** Where a load's arrow can be dragged. */
export interface Grip {
  /** The arrow's free end, and its end on the part. */
  at: Screen;
  root: Screen;
  /** The load at the root; a pressure has one entry. */
  value: number[];
  /** The arrow's head is at its root. */
  pushes: boolean;
  varies: boolean;
}

/** The symbol of a support or a load, in pixels, so that it keeps its size at any zoom. */
export interface Glyph {
  ref: Ref;
  /** Polylines. */
  strokes: Screen[][];
  heavy: Screen[][];
  dashed: Screen[][];
  /** Filled polygons, and outlined ones. */
  solids: Screen[][];
  hollows: Screen[][];
  /** Centred on its place. One that lies on the contours is backed, to be legible. */
  label?: { at: Screen; text: string; backed?: boolean };
  grip?: Grip;
}

export const emptyGlyph = (ref: Ref): Glyph => ({ ref, strokes: [], heavy: [], dashed: [], solids: [], hollows: [] });

export const outlinesOf = ({ strokes, heavy, dashed, solids, hollows }: Glyph): Screen[][] => [
  ...strokes,
  ...heavy,
  ...dashed,
  ...solids,
  ...hollows,
];

/** From a place on the screen, some pixels along a unit direction of the drawing, and some to its left. */
export function step(from: Screen, [dx, dy]: Vec, ahead: number, aside = 0): Screen {
  return { x: from.x + dx * ahead - dy * aside, y: from.y - dy * ahead - dx * aside };
}

export function ring(center: Screen, radius: number): Screen[] {
  return Array.from({ length: 13 }, (_, i) =>
    step(center, [Math.cos((i * Math.PI) / 6), Math.sin((i * Math.PI) / 6)], radius),
  );
}

/** An arrow from `tail`, of a length in pixels. */
export function drawArrow(glyph: Glyph, tail: Screen, direction: Vec, length: number, bold = false): void {
  const head = Math.min(bold ? 13 : 8, length);
  const half = head * 0.4;
  (bold ? glyph.heavy : glyph.strokes).push([tail, step(tail, direction, length - head * 0.8)]);
  glyph.solids.push([
    step(tail, direction, length),
    step(tail, direction, length - head, half),
    step(tail, direction, length - head, -half),
  ]);
}

/** About half the width of a label, in pixels. */
export const halfWidth = (text: string): number => 3.5 * text.length + 3;

/** A label that stands clear of a place, in a direction. */
export function labelBeyond(from: Screen, direction: Vec, text: string): { at: Screen; text: string } {
  const reach = Math.min(halfWidth(text) / Math.abs(direction[0]), 8 / Math.abs(direction[1]));
  return { at: step(from, direction, reach + 9), text };
}
