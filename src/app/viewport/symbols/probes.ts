import { attempt } from "../../../model/finding.ts";
import { add, scale } from "../../../model/geometry/vector.ts";
import { probePosition } from "../../../model/resolve/resolve.ts";
import { type Screen, toScreen } from "../../state/camera.ts";
import { currentModel, sketchFor } from "../../state/document.ts";
import { deformationScale, useResults } from "../../state/results.ts";
import { useView } from "../../state/view.ts";

/** A pin's head stands this many pixels above its foot, clear of the point or edge that it marks. */
export const PIN_HEIGHT = 20;

/** Each probe's pin. It rides on the deformed picture, over the colour that it reads. */
export function probePlaces(): { name: string; foot: Screen; pin: Screen }[] {
  const sketch = sketchFor();
  const { shown } = useResults.getState();
  const { deformation, playing } = useView.getState();
  return Object.entries(currentModel().probes).flatMap(([name, probe]) => {
    const at = attempt(() => probePosition(name, probe, sketch.scope, sketch));
    if (!at) return [];
    const displacement = shown?.results?.probes.get(name)?.displacement ?? [0, 0];
    const foot = toScreen(add(at, scale(displacement, playing ? 0 : deformationScale(shown, deformation))));
    return [{ name, foot, pin: { x: foot.x, y: foot.y - PIN_HEIGHT } }];
  });
}
