// What the plane view and the 3D view share of listening to a pointer.
import type { Screen } from "../state/screen.ts";

/** Safari reports a trackpad's pinch by events of its own. */
interface SafariGesture extends MouseEvent {
  scale: number;
}

interface Listening {
  on<K extends keyof HTMLElementEventMap>(type: K, handle: (event: HTMLElementEventMap[K]) => void): void;
  screenOf(event: MouseEvent): Screen;
  onPinch(zoom: (at: Screen, factor: number) => void): void;
  stop(): void;
}

export function listenTo(element: HTMLElement): Listening {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  const screenOf = ({ clientX, clientY }: MouseEvent): Screen => {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const on: Listening["on"] = (type, handle) => element.addEventListener(type, handle, options);
  const onPinch: Listening["onPinch"] = (zoom) => {
    let [scale, touched] = [1, false];
    on("pointerdown", (event) => {
      touched = event.pointerType === "touch";
    });
    for (const type of ["gesturestart", "gesturechange"]) {
      const pinch = (event: Event): void => {
        const gesture = event as SafariGesture;
        event.preventDefault();
        if (type === "gesturechange" && !touched) zoom(screenOf(gesture), gesture.scale / scale);
        scale = gesture.scale;
      };
      element.addEventListener(type, pinch, options);
    }
  };
  return { on, screenOf, onPinch, stop: () => listening.abort() };
}

export interface Scroll {
  dx: number;
  dy: number;
  /** Ctrl or Cmd is down, as it also seems to be during a pinch on a trackpad. */
  pinch: boolean;
  /** The deltas came in lines or pages, as only a wheel's do. */
  notched: boolean;
  time: number;
}

/** A wheel zooms; two fingers on a trackpad pan. The first event of a run of them says which it is. */
export class WheelRun {
  private last = { zooms: true, time: -Infinity };

  static inputOf(event: WheelEvent): Scroll {
    const notched = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL;
    const [dx, dy] = [event.deltaX, event.deltaY].map((delta) => (notched ? 33 * delta : delta));
    return { dx, dy, notched, pinch: event.ctrlKey || event.metaKey, time: event.timeStamp };
  }

  /** By how many pixels the picture moves, and by what factor it grows. */
  read({ dx, dy, pinch, notched, time }: Scroll): { dx: number; dy: number; factor: number } {
    const zooms = time - this.last.time < 250 ? this.last.zooms : notched || (dx === 0 && Math.abs(dy) >= 40);
    this.last = { zooms, time };
    if (pinch) return { dx: 0, dy: 0, factor: Math.exp(-Math.max(-25, Math.min(25, dy)) / 100) };
    return zooms
      ? { dx: 0, dy: 0, factor: Math.exp(-Math.max(-240, Math.min(240, dy)) / 600) }
      : { dx: -dx, dy: -dy, factor: 1 };
  }
}
