import { sweepOf } from "../../../model/edits/places.ts";
import { attempt } from "../../../model/finding.ts";
import { inDrawing } from "../../../model/geometry/sweep.ts";
import { add, scale } from "../../../model/geometry/vector.ts";
import { probePosition } from "../../../model/resolve/resolve.ts";
import { toScreen } from "../../state/camera.ts";
import { currentModel, sketchFor } from "../../state/document.ts";
import { deformationScale, inPlane, useResults } from "../../state/results.ts";
import type { Screen } from "../../state/screen.ts";
import { useView } from "../../state/view.ts";
import type { Label } from "./labels.ts";

/** A pin's head stands this many pixels above its foot, clear of the point or edge that it marks. */
export const PIN_HEIGHT = 20;

export interface Pin {
  name: string;
  foot: Screen;
  pin: Screen;
  /** Its foot is inside a solid, or behind it. */
  hidden?: boolean;
}

/** Blank labels that keep others off a pin's head, and well off what it reads. */
export const roomFor = ({ pin, foot }: Pin): Label[] => [
  { at: pin, text: "" },
  { at: foot, text: "    " },
];

/** Each probe's pin. It rides on the deformed picture, over the colour that it reads. */
export function probePlaces(): Pin[] {
  const sketch = sketchFor();
  const shown = inPlane(useResults.getState());
  const sweep = sweepOf(currentModel(), sketch);
  const { deformation, playing } = useView.getState();
  return Object.entries(currentModel().probes).flatMap(([name, probe]) => {
    const at = attempt(() => probePosition(name, probe, sketch.scope, sketch));
    if (!at) return [];
    const drawn = sweep && at.length > 2 ? inDrawing(sweep, at) : at;
    const displacement = shown?.results?.probes.get(name)?.displacement ?? [0, 0];
    const foot = toScreen(add(drawn, scale(displacement, playing ? 0 : deformationScale(shown, deformation))));
    return [{ name, foot, pin: { x: foot.x, y: foot.y - PIN_HEIGHT } }];
  });
}
