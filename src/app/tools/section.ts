import { distance, type Vec } from "../../model/geometry/vector.ts";
import { camera } from "../state/camera.ts";
import { chooseTool, showOverlay } from "../state/editor.ts";
import { useView } from "../state/view.ts";
import type { Pointer, ToolState } from "./machine.ts";
import { reachOf } from "./picking.ts";
import { snap } from "./snapping.ts";

/** The line to plot along has its start, and the plot follows the pointer. */
export function sectioning(start: Vec): ToolState {
  const before = useView.getState().line;
  let done = false;
  const follow = (pointer: Pointer): boolean => {
    const snapped = snap(pointer.world, pointer, { from: start, extra: [start] });
    const long = distance(snapped.at, start) * camera().zoom > reachOf(pointer);
    showOverlay({ snap: snapped });
    if (long) useView.setState({ line: [start, snapped.at] });
    return long;
  };
  return {
    hint: "Shift locks the angle",
    move: follow,
    up(pointer) {
      done = follow(pointer);
      if (done) chooseTool("select");
    },
    cancel() {
      if (!done) useView.setState({ line: before });
    },
  };
}
