// Pans and zooms the camera that the panes share, by mouse, wheel, two fingers or keys.

import { type RefObject, useEffect, useEffectEvent } from "react";
import { type Camera, gap, spaceFrame, toWorld } from "../state/camera.ts";
import { carry, type Frame } from "../state/orbit.ts";
import type { Screen } from "../state/screen.ts";
import { listenTo } from "../viewport/listening.ts";
import { ARROWS, steerByKey, steer as steerInSpace } from "../viewport/space/steering.ts";

/** The camera that shows at `to` what was at `from`, enlarged by a factor. */
export function carried(camera: Camera, from: Screen, to: Screen, factor: number): Camera {
  const [x, y] = toWorld(from, camera);
  const zoom = camera.zoom * factor;
  return { ...camera, zoom, center: [x - (to.x - camera.width / 2) / zoom, y + (to.y - camera.height / 2) / zoom] };
}

const ZOOMS: Record<string, number | undefined> = { "+": 1.25, "=": 1.25, "-": 0.8 };

export type Steer = (from: Screen, to: Screen, factor: number) => void;

export function useSteering(
  surface: RefObject<HTMLElement | null>,
  onSteer: Steer,
  onFit: () => void,
  frame?: Frame,
): void {
  const frameNow = useEffectEvent(() => frame ?? spaceFrame());
  const inSpace = frame !== undefined;
  const steer = useEffectEvent(onSteer);
  const refit = useEffectEvent(onFit);
  useEffect(() => {
    const element = surface.current;
    if (!element) return undefined;
    const { on, screenOf, stop } = listenTo(element);
    on("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const middle = { x: element.clientWidth / 2, y: element.clientHeight / 2 };
      const [arrow, factor] = [ARROWS[event.key], ZOOMS[event.key]];
      if (event.key === "f") refit();
      else if (factor && inSpace) carry(frameNow(), middle, middle, factor);
      else if (factor) steer(middle, middle, factor);
      else if (arrow && !inSpace) steer(middle, { x: middle.x + 40 * arrow[0], y: middle.y + 40 * arrow[1] }, 1);
      else if (!inSpace || !steerByKey(event, frameNow())) return;
      event.preventDefault();
    });
    if (inSpace) {
      const stopSteering = steerInSpace(element, { frame: () => frameNow() });
      return () => {
        stop();
        stopSteering();
      };
    }
    const pointers = new Map<number, Screen>();
    on("pointerdown", (event) => {
      element.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, screenOf(event));
    });
    on("lostpointercapture", (event) => pointers.delete(event.pointerId));
    on("pointermove", (event) => {
      const [from, to] = [pointers.get(event.pointerId), screenOf(event)];
      if (!from) return;
      pointers.set(event.pointerId, to);
      const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
      const middle = (a: Screen, b: Screen): Screen => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
      if (other) steer(middle(from, other), middle(to, other), (gap(to, other) + 1) / (gap(from, other) + 1));
      else steer(from, to, 1);
    });
    on("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
      const exponent = Math.max(-0.4, Math.min(0.4, pixels * (event.ctrlKey ? 0.01 : 0.002)));
      steer(screenOf(event), screenOf(event), Math.exp(-exponent));
    });
    return stop;
  }, [surface, inSpace]);
}
