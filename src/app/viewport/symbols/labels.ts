import { type Camera, isNarrow } from "../../state/camera.ts";
import type { Screen } from "../../state/screen.ts";
import { halfWidth } from "./glyph.ts";

export interface Label {
  at: Screen;
  text: string;
}

export type LabelRoom = Pick<Camera, "width" | "legendDepth">;

const HEIGHT = 22;
const TOOLBAR = 60;
const LEGEND_WIDTH = 160;

const isLevelWithLegend = (at: Screen, { legendDepth = 0 }: LabelRoom): boolean =>
  legendDepth > 0 && at.y > 0 && at.y < legendDepth + HEIGHT / 2;

export const isUnderLegend = ({ at, text }: Label, view: LabelRoom): boolean =>
  at.x + halfWidth(text) > view.width - LEGEND_WIDTH && isLevelWithLegend(at, view);

/** Slides a label sideways into the view, and from under the tools and the legend, unless it is wholly outside. */
export function keptInView({ at, text }: Label, view: LabelRoom): Label {
  const half = halfWidth(text) + 4;
  const left = half + (isNarrow(view) ? 0 : TOOLBAR);
  const right = view.width - half - (isLevelWithLegend(at, view) ? LEGEND_WIDTH : 0);
  return {
    text,
    at: at.x < -half || at.x > view.width + half ? at : { ...at, x: Math.max(left, Math.min(right, at.x)) },
  };
}

export const collide = (a: Label, b: Label): boolean =>
  Math.abs(a.at.x - b.at.x) < halfWidth(a.text) + halfWidth(b.text) + 6 && Math.abs(a.at.y - b.at.y) < HEIGHT;

/** How much a label would hide, from 0 for nothing. */
export type Hiding = (label: Label) => number;

/** Standing away from its mark is worse than lying on a part, and better than covering a symbol. */
const FAR = 1.1;

/** Puts labels beside their marks one after another, each in the first of the free places that hide the least. */
export class LabelPlacer {
  constructor(
    private readonly taken: Label[],
    private readonly view: LabelRoom,
    private readonly hiding: Hiding = () => 0,
  ) {}

  place(mark: Screen, text: string, preferBelow = false): Label {
    const [aside, up] = [halfWidth(text) + 14, preferBelow ? 20 : -20];
    const offsets = [
      [0, up],
      [aside, 0],
      [-aside, 0],
      [0, -up],
      ...[up, -up].flatMap((dy) => [aside - 4, 4 - aside].map((dx) => [dx, 0.8 * dy])),
      [0, 2.2 * up, FAR],
      [0, -2.2 * up, FAR],
    ];
    const options = offsets.map(([dx, dy, far = 0]) => {
      const option = keptInView({ at: { x: mark.x + dx, y: mark.y + dy }, text }, this.view);
      const isTaken = this.taken.some((other) => collide(option, other));
      return { option, cost: isTaken ? Infinity : far + this.hiding(option) };
    });
    const label = options.reduce((best, each) => (each.cost < best.cost ? each : best)).option;
    this.taken.push(label);
    return label;
  }
}
