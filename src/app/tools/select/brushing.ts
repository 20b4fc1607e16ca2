import { boxAround } from "../../../model/geometry/box.ts";
import { showOverlay } from "../../state/editor.ts";
import { includesRef, select, selection } from "../../state/selection.ts";
import { type Pointer, rest, type ToolState } from "../machine.ts";
import { pickBox } from "../picking.ts";

/** Selecting with a box. */
export function brushing(start: Pointer): ToolState {
  const before = selection();
  const kept = start.shift ? before : [];
  return {
    cursor: "default",
    move({ world }) {
      const brush = boxAround([start.world, world]);
      showOverlay({ brush });
      select([...kept, ...pickBox(brush).filter((ref) => !includesRef(kept, ref))]);
    },
    up: rest,
    cancel: () => select(before),
  };
}
