import { type Camera, isNarrow, type Screen } from "../../state/camera.ts";
import { halfWidth } from "./glyph.ts";

export interface Label {
  at: Screen;
  text: string;
}

const HEIGHT = 22;
const TOOLBAR = 60;
/** The corner at the top right that the legend may fill. */
const LEGEND = { width: 160, depth: 440 };

export const isUnderLegend = ({ at, text }: Label, { width }: Camera): boolean =>
  at.x + halfWidth(text) > width - LEGEND.width && at.y < LEGEND.depth;

/** Slides a label sideways into the view, unless it is wholly outside. */
export function keptInView({ at, text }: Label, { width }: Pick<Camera, "width">): Label {
  const half = halfWidth(text) + 4;
  const left = half + (isNarrow({ width }) ? 0 : TOOLBAR);
  return {
    text,
    at: at.x < -half || at.x > width + half ? at : { ...at, x: Math.max(left, Math.min(width - half, at.x)) },
  };
}

export const collide = (a: Label, b: Label): boolean =>
  Math.abs(a.at.x - b.at.x) < halfWidth(a.text) + halfWidth(b.text) + 6 && Math.abs(a.at.y - b.at.y) < HEIGHT;

/** Puts labels beside their marks one after another, each in the first place that is still free. */
export class LabelPlacer {
  constructor(
    private readonly taken: Label[],
    private readonly view: Pick<Camera, "width">,
  ) {}

  place(mark: Screen, text: string, preferBelow = false): Label {
    const [aside, up] = [halfWidth(text) + 14, preferBelow ? 20 : -20];
    const offsets = [
      [0, up],
      [aside, 0],
      [-aside, 0],
      [0, -up],
      [0, 2.2 * up],
      [0, -2.2 * up],
    ];
    const options = offsets.map(([dx, dy]) => keptInView({ at: { x: mark.x + dx, y: mark.y + dy }, text }, this.view));
    const label = options.find((option) => !this.taken.some((other) => collide(option, other))) ?? options[0];
    this.taken.push(label);
    return label;
  }
}
