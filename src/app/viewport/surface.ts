// Feeds the browser's pointer events on the drawing surface to the gestures.
import { tidy } from "../../model/numbers.ts";
import { resize, type Screen, toWorld, zoomAt } from "../state/camera.ts";
import { editor } from "../state/editor.ts";
import { openWorkbench } from "../state/view.ts";
import { gestures, type Keys, type PointerInput } from "../tools/gestures.ts";
import { materialPointAt } from "./deformed.ts";

export const keysOf = (event: MouseEvent | KeyboardEvent): Keys => ({
  shift: event.shiftKey,
  alt: event.altKey,
  free: event.ctrlKey || event.metaKey,
});

/** Safari reports a trackpad's pinch by events of its own. */
interface SafariGesture extends MouseEvent {
  scale: number;
}

/** Returns the function that undoes it. */
export function attachSurface(surface: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  const screenOf = ({ clientX, clientY }: MouseEvent): Screen => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const inputOf = (event: PointerEvent): PointerInput => ({
    ...keysOf(event),
    id: event.pointerId,
    screen: screenOf(event),
    touch: event.pointerType === "touch",
    button: event.button,
  });
  const on = <K extends keyof HTMLElementEventMap>(type: K, handle: (event: HTMLElementEventMap[K]) => void): void =>
    surface.addEventListener(type, handle, options);

  let touched = false;
  on("pointerdown", (event) => {
    touched = event.pointerType === "touch";
    // A field that is being edited commits first, while its item is still selected.
    surface.focus({ preventScroll: true });
    surface.setPointerCapture(event.pointerId);
    gestures.down(inputOf(event));
  });
  on("pointermove", (event) => gestures.move(inputOf(event)));
  on("pointerup", (event) => gestures.up(inputOf(event)));
  on("pointercancel", (event) => gestures.lose(event.pointerId));
  on("pointerleave", () => gestures.leave());
  on("dblclick", (event) => {
    const at = editor().tool === "select" ? materialPointAt(toWorld(screenOf(event))) : undefined;
    if (at) openWorkbench("lab", `at:${at.map((part) => tidy(part, 8)).join(" ")}`);
  });
  on("contextmenu", (event) => event.preventDefault());
  on("wheel", (event) => {
    event.preventDefault();
    const notched = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL;
    const [dx, dy] = [event.deltaX, event.deltaY].map((delta) => (notched ? 33 * delta : delta));
    gestures.wheel({ screen: screenOf(event), dx, dy, notched, pinch: keysOf(event).free, time: event.timeStamp });
  });
  let scale = 1;
  for (const type of ["gesturestart", "gesturechange"]) {
    const pinch = (event: Event): void => {
      const gesture = event as SafariGesture;
      event.preventDefault();
      if (type === "gesturechange" && !touched) zoomAt(screenOf(gesture), gesture.scale / scale);
      scale = gesture.scale;
    };
    surface.addEventListener(type, pinch, options);
  }

  const measure = (): void => resize(surface.clientWidth, surface.clientHeight);
  const observer = new ResizeObserver(measure);
  observer.observe(surface);
  measure();
  return () => {
    listening.abort();
    observer.disconnect();
  };
}
