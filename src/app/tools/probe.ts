import { addProbe } from "../../model/edits/conditions.ts";
import { roundTo } from "../../model/numbers.ts";
import { commit, currentModel } from "../state/document.ts";
import { chooseTool, type Snap, showOverlay } from "../state/editor.ts";
import { layerIn } from "../state/layers.ts";
import { select } from "../state/selection.ts";
import { useView } from "../state/view.ts";
import { materialPointAt } from "../viewport/deformed.ts";
import type { Pointer, ToolState } from "./machine.ts";
import { fineStep, snap } from "./snapping.ts";

/** A point or an edge of the drawing if one is near; or else the bit of material that the picture shows there. */
export function probeSite(pointer: Pointer): Snap {
  const snapped = snap(pointer.world, pointer);
  const material = snapped.name === undefined ? materialPointAt(pointer.world) : undefined;
  return material
    ? { at: [roundTo(material[0], fineStep() / 10), roundTo(material[1], fineStep() / 10)], kind: "free" }
    : snapped;
}

export const probeIdle = (): ToolState => ({
  hint: "Click to pin the value there",
  move: (pointer) => showOverlay({ snap: probeSite(pointer) }),
  up(pointer) {
    const { at, kind, name: point } = probeSite(pointer);
    const [before, { field, layer }] = [currentModel(), useView.getState()];
    const place = kind === "point" ? (point ?? at) : at;
    const { model, name } = addProbe(before, place, field, undefined, layerIn(before, field, layer));
    commit(model);
    chooseTool("select");
    select([{ kind: "probe", key: name }]);
  },
});
