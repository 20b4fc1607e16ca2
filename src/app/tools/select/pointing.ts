import { gap, toWorld } from "../../state/camera.ts";
import { currentModel } from "../../state/document.ts";
import { editor } from "../../state/editor.ts";
import { geometryOf, includesRef, type Ref, select, selection } from "../../state/selection.ts";
import { dragDistance, enter, type Pointer, rest, type ToolState } from "../machine.ts";
import { pick } from "../picking.ts";
import { brushing } from "./brushing.ts";
import { dragging } from "./dragging.ts";
import { currentHandles, type Handle, handleAt } from "./handles.ts";
import { movingProbe, translating } from "./translating.ts";

/** A drag that starts anywhere on a load's arrows moves their handle by as much. */
function arrowOf(ref: Ref, start: Pointer, handles: Handle[]): Handle | undefined {
  const handle = handles.find((each) => each.ref && includesRef([each.ref], ref));
  if (!handle) return undefined;
  const carried = ({ screen, ...keys }: Pointer): Pointer => {
    const at = { x: handle.at.x + screen.x - start.screen.x, y: handle.at.y + screen.y - start.screen.y };
    return { ...keys, screen: at, world: toWorld(at) };
  };
  return { ...handle, drag: (pointer) => handle.drag(carried(pointer)) };
}

/** The pointer is down, and it is not yet known whether this is a click or a drag. */
export function pointing(start: Pointer): ToolState {
  const handle = handleAt(start);
  const hit = handle?.ref ? [handle.ref] : pick(start);
  const held = hit.length > 0 && hit.every((ref) => includesRef(selection(), ref));

  function drag(): ToolState {
    const [first] = hit;
    const grip = handle ?? (first?.kind === "load" ? arrowOf(first, start, currentHandles()) : undefined);
    if (grip) {
      if (grip.ref) select([grip.ref]);
      return dragging(grip);
    }
    if (first?.kind === "probe") return movingProbe(first.key);
    if (geometryOf(hit).length === 0 || (currentModel().nodes && first.kind !== "point")) return brushing(start);
    if (!held) select(hit);
    return translating(start, geometryOf(selection()));
  }

  return {
    cursor: editor().cursor,
    move(pointer) {
      if (gap(pointer.screen, start.screen) < dragDistance(pointer)) return;
      const next = drag();
      enter(next);
      next.move?.(pointer);
    },
    up({ shift }) {
      const others = selection().filter((ref) => !includesRef(hit, ref));
      if (!handle || handle.ref) select(shift ? [...others, ...(held ? [] : hit)] : hit);
      rest();
    },
  };
}
