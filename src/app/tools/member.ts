import { drawSpring } from "../../model/edits/links.ts";
import { drawMember } from "../../model/edits/members.ts";
import { line } from "../../model/geometry/curve.ts";
import { distance, type Vec } from "../../model/geometry/vector.ts";
import { camera } from "../state/camera.ts";
import { apply } from "../state/edit.ts";
import { editor, showOverlay } from "../state/editor.ts";
import { tryTo } from "../state/notices.ts";
import { enter, type Pointer, rest, type ToolState } from "./machine.ts";
import { reachOf } from "./picking.ts";
import { awaitingStart, hasTyped, segmentEnd, segmentFields } from "./placing.ts";

/** A member that has its start. Each is put into the model as it is drawn, and the next starts at its end. */
function stretching(from: Vec, isFirst: boolean, clicked?: Pointer): ToolState {
  // The start may have snapped some way from where it was clicked.
  const isAtStart = (pointer: Pointer): boolean =>
    [from, clicked?.world ?? from].some((at) => distance(pointer.world, at) * camera().zoom <= reachOf(pointer));

  function place(pointer: Pointer): void {
    const [{ at }, kind] = [segmentEnd(pointer, from), editor().memberKind];
    if (distance(at, from) === 0) {
      if (!isFirst) rest();
      return;
    }
    const drawn = tryTo(() =>
      apply((model) => (kind === "spring" ? drawSpring(model, from, at) : drawMember(model, from, at, kind))),
    );
    if (drawn) enter(stretching(at, false, hasTyped() ? undefined : pointer));
  }

  return {
    hint: "Click the other end, or type its length or x, y. Shift locks the angle. Enter, or a second click, ends the chain",
    move(pointer) {
      const snap = segmentEnd(pointer, from);
      const shape = distance(snap.at, from) > 0 ? [line(from, snap.at)] : [];
      showOverlay({ snap, shape, entry: segmentFields(from, snap.at) });
    },
    up(pointer) {
      if (hasTyped() || !isAtStart(pointer)) place(pointer);
      else if (!isFirst) rest();
    },
    confirm: (pointer) => (hasTyped() ? place(pointer) : rest()),
  };
}

export const memberIdle = (): ToolState =>
  awaitingStart("Click where it starts, or type x, y. Members join where their ends meet", (start, pressed) =>
    stretching(start, true, pressed),
  );
