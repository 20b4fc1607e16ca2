import { edited, pairOf } from "../../../model/edits/draft.ts";
import { pointsMoving, translate } from "../../../model/edits/transform.ts";
import { add, distance, dot, leftOf, scale, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import { toWorld } from "../../state/camera.ts";
import { currentModel, sketchFor } from "../../state/document.ts";
import { showOverlay } from "../../state/editor.ts";
import { select } from "../../state/selection.ts";
import { PIN_HEIGHT } from "../../viewport/symbols/probes.ts";
import type { Pointer, ToolState } from "../machine.ts";
import { probeSite } from "../probe.ts";
import { snap } from "../snapping.ts";
import { dragging } from "./dragging.ts";

/** Moving points, curves and regions. The point nearest to the grip is the one that snaps. */
export function translating(start: Pointer, names: string[]): ToolState {
  const model = currentModel();
  const sketch = sketchFor(model);
  const moving = model.nodes ? names : pointsMoving(model, sketch, names);
  const places = moving.map((name) => sketch.points.get(name) ?? start.world);
  const [anchor = start.world] = places.sort((a, b) => distance(a, start.world) - distance(b, start.world));
  // One straight edge moves square to itself, so that a rectangle stays one.
  const edge = names.length === 1 ? sketch.curves.get(names[0]) : undefined;
  const rail = edge?.kind === "line" ? unit(leftOf(subtract(edge.end, edge.start))) : undefined;
  return dragging({
    drag(pointer) {
      const travel = subtract(pointer.world, start.world);
      const onRail = (by: Vec): Vec => (rail && !pointer.alt ? scale(rail, dot(by, rail)) : by);
      const snapped = snap(add(anchor, onRail(travel)), pointer, { model, moving, from: anchor });
      const by = onRail(subtract(snapped.at, anchor));
      showOverlay({ snap: { ...snapped, at: add(anchor, by) } });
      return translate(model, names, by);
    },
  });
}

export function movingProbe(name: string): ToolState {
  const model = currentModel();
  select([{ kind: "probe", key: name }]);
  // The pin's head is what is held; its foot is what moves over the part.
  return dragging({
    drag(pointer) {
      const screen = { x: pointer.screen.x, y: pointer.screen.y + PIN_HEIGHT };
      const site = probeSite({ ...pointer, screen, world: toWorld(screen) });
      showOverlay({ snap: site });
      return edited(model, (draft) => {
        const probe = draft.probes[name];
        const z = Array.isArray(probe.at) ? probe.at.slice(2) : [];
        const [x, y] = pairOf(site.at);
        probe.at = site.kind === "point" && site.name !== undefined && z.length === 0 ? site.name : [x, y, ...z];
      });
    },
  });
}
