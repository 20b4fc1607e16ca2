import { cornerAt, fillet, suitableRadius } from "../../model/edits/fillet.ts";
import { attempt } from "../../model/finding.ts";
import { distance } from "../../model/geometry/vector.ts";
import { roundStep } from "../../model/numbers.ts";
import type { Model } from "../../model/schema.ts";
import { sketchOf } from "../../model/sketch.ts";
import { gap } from "../state/camera.ts";
import { abandon, commit, currentModel, preview, sketchFor } from "../state/document.ts";
import { chooseTool, editor, showOverlay } from "../state/editor.ts";
import { notify, tryTo } from "../state/notices.ts";
import { select } from "../state/selection.ts";
import { dragDistance, enter, type Pointer, rest, type ToolState } from "./machine.ts";
import { pickPoint } from "./picking.ts";
import { snapValue } from "./snapping.ts";

/** A round radius that fits a corner; undefined if it is no corner. */
export function usualRadius(model: Model, point: string): number | undefined {
  const legs = cornerAt(model, sketchFor(model), point);
  return legs && roundStep(suitableRadius(legs) / 2);
}

/** Rounds corners as one undo step, and selects the arcs. Without a radius each gets one that suits it. */
export function roundCorners(points: string[], radius?: number, from: Model = currentModel()): boolean {
  return tryTo(() => {
    let model = from;
    const arcs = points.map((point) => {
      const rounded = fillet(model, point, radius ?? usualRadius(from, point) ?? 1);
      model = rounded.model;
      return rounded.curve;
    });
    commit(model);
    chooseTool("select");
    select(arcs.map((key) => ({ kind: "curve", key })));
  });
}

/** The pointer is down on a corner. Dragging away from it sets the radius. */
function rounding(point: string, start: Pointer): ToolState {
  const model = currentModel();
  let radius = editor().typed.Radius;
  return {
    hint: "Drag to set the radius",
    move(pointer) {
      if (gap(pointer.screen, start.screen) < 2 * dragDistance(pointer)) return;
      const wanted = snapValue(distance(pointer.world, start.world), pointer);
      const rounded = attempt(() => fillet(model, point, wanted));
      if (!rounded) return;
      radius = wanted;
      preview(rounded.model);
      showOverlay({ entry: [{ label: "Radius", quantity: "length", value: radius }] });
    },
    up() {
      if (roundCorners([point], radius, model)) return;
      abandon();
      rest();
    },
    cancel: abandon,
  };
}

export const filletIdle = (): ToolState => ({
  hint: "Click a corner to round it, or drag from it. Type a radius first if you know it",
  move(pointer) {
    const point = pickPoint(pointer);
    const radius = editor().typed.Radius ?? (point === undefined ? undefined : usualRadius(currentModel(), point));
    const rounded = point !== undefined && radius ? attempt(() => fillet(currentModel(), point, radius)) : undefined;
    const curve = rounded && sketchOf(rounded.model).curves.get(rounded.curve);
    showOverlay({
      shape: curve && [curve],
      entry: [{ label: "Radius", quantity: "length", value: radius ?? Number.NaN }],
    });
  },
  down(pointer) {
    const point = pickPoint(pointer);
    if (point === undefined) notify({ tone: "info", text: "Click a corner, where two edges meet." });
    else enter(rounding(point, pointer));
  },
});
