import { attempt } from "../../../model/finding.ts";
import type { Vec } from "../../../model/geometry/vector.ts";
import { probePosition } from "../../../model/resolve/resolve.ts";
import { resolveSweep } from "../../../model/resolve/solid.ts";
import type { Model } from "../../../model/schema.ts";
import { sketchFor } from "../../state/document.ts";
import type { Shown } from "../../state/results.ts";
import { PIN_HEIGHT, type Pin } from "../symbols/probes.ts";
import type { Sight } from "./sight.ts";

/** Each probe's pin. It rides on the deformed body, over the colour that it reads. */
export function pinsOf(model: Model, shown: Shown | undefined, sight: Sight): (Pin & { at: Vec })[] {
  const sketch = sketchFor(model);
  return Object.entries(model.probes).flatMap(([name, probe]) => {
    const at = attempt(() => probePosition(name, probe, sketch.scope, sketch, resolveSweep(model, sketch.scope)));
    if (!at) return [];
    const displacement = shown?.results?.probes.get(name)?.displacement;
    const foot = sight.place(at, displacement);
    const hidden = sight.isCutAway(at) || sight.hides(at, displacement);
    return [{ name, at, foot, hidden, pin: { x: foot.x, y: foot.y - PIN_HEIGHT } }];
  });
}
