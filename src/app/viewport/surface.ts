// Feeds the browser's pointer events on the drawing surface to the gestures.

import { openLabAt } from "../commands/lab.ts";
import { toWorld, watchSize, zoomAt } from "../state/camera.ts";
import { cursor } from "../state/cursor.ts";
import { editor } from "../state/editor.ts";
import { gestures, type Keys, type PointerInput } from "../tools/gestures.ts";
import { dismissCursor } from "../tools/key-cursor.ts";
import { materialPointAt } from "./deformed.ts";
import { listenTo, WheelRun } from "./listening.ts";

export const keysOf = (event: MouseEvent | KeyboardEvent): Keys => ({
  shift: event.shiftKey,
  alt: event.altKey,
  free: event.ctrlKey || event.metaKey,
});

/** Returns the function that undoes it. */
export function attachSurface(surface: HTMLElement): () => void {
  const { on, screenOf, onPinch, stop } = listenTo(surface);
  const inputOf = (event: PointerEvent): PointerInput => ({
    ...keysOf(event),
    id: event.pointerId,
    screen: screenOf(event),
    touch: event.pointerType === "touch",
    button: event.button,
  });
  on("pointerdown", (event) => {
    // A field that is being edited commits first, while its item is still selected.
    surface.focus({ preventScroll: true });
    dismissCursor();
    surface.setPointerCapture(event.pointerId);
    gestures.down(inputOf(event));
  });
  on("pointermove", (event) => {
    dismissCursor();
    gestures.move(inputOf(event));
  });
  on("pointerup", (event) => gestures.up(inputOf(event)));
  on("pointercancel", (event) => gestures.lose(event.pointerId));
  on("pointerleave", () => cursor().at || gestures.leave());
  on("blur", () => cursor().held && dismissCursor());
  on("dblclick", (event) => {
    const at = editor().tool === "select" ? materialPointAt(toWorld(screenOf(event))) : undefined;
    if (at) openLabAt(at);
  });
  on("contextmenu", (event) => event.preventDefault());
  on("wheel", (event) => {
    event.preventDefault();
    gestures.wheel({ screen: screenOf(event), ...WheelRun.inputOf(event) });
  });
  onPinch(zoomAt);
  const unwatch = watchSize(surface);
  return () => {
    stop();
    unwatch();
  };
}
