import { splitEdge } from "../../model/edits/split.ts";
import { nearestPoint } from "../../model/geometry/curve.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { commit, currentModel, sketchFor } from "../state/document.ts";
import { chooseTool, type Snap, showOverlay } from "../state/editor.ts";
import { tryTo } from "../state/notices.ts";
import { select } from "../state/selection.ts";
import type { Pointer, ToolState } from "./machine.ts";
import { pickCurve } from "./picking.ts";
import { snap } from "./snapping.ts";

/** The place on the edge at the pointer, at its middle or at a round coordinate where one is near. */
export function placeOnEdge(pointer: Pointer): (Snap & { name: string }) | undefined {
  const name = pickCurve(pointer);
  const curve = name === undefined ? undefined : sketchFor().curves.get(name);
  if (name === undefined || !curve) return undefined;
  const snapped = snap(nearestPoint(curve, pointer.world), pointer);
  return snapped.name === name ? { ...snapped, name } : { at: nearestPoint(curve, snapped.at), kind: "curve", name };
}

export function splitAt(name: string, at: Vec): void {
  tryTo(() => {
    const { model, point } = splitEdge(currentModel(), name, at);
    commit(model);
    chooseTool("select");
    select([{ kind: "point", key: point }]);
  });
}

export const splitIdle = (): ToolState => ({
  hint: "Click an edge to put a point on it",
  move: (pointer) => showOverlay({ snap: placeOnEdge(pointer) }),
  up(pointer) {
    const place = placeOnEdge(pointer);
    if (place) splitAt(place.name, place.at);
  },
});
