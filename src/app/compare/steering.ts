// Pans and zooms the camera that the panes share, by mouse, wheel or two fingers.
import { type RefObject, useEffect, useEffectEvent } from "react";
import { type Camera, gap, type Screen, toWorld } from "../state/camera.ts";

/** The camera that shows at `to` what was at `from`, enlarged by a factor. */
export function carried(camera: Camera, from: Screen, to: Screen, factor: number): Camera {
  const [x, y] = toWorld(from, camera);
  const zoom = camera.zoom * factor;
  return { ...camera, zoom, center: [x - (to.x - camera.width / 2) / zoom, y + (to.y - camera.height / 2) / zoom] };
}

export type Steer = (from: Screen, to: Screen, factor: number) => void;

export function useSteering(surface: RefObject<HTMLElement | null>, onSteer: Steer): void {
  const steer = useEffectEvent(onSteer);
  useEffect(() => {
    const element = surface.current;
    if (!element) return undefined;
    const listening = new AbortController();
    const on = <K extends keyof HTMLElementEventMap>(type: K, handle: (event: HTMLElementEventMap[K]) => void): void =>
      element.addEventListener(type, handle, { signal: listening.signal, passive: false });
    const screenOf = ({ clientX, clientY }: MouseEvent): Screen => {
      const { left, top } = element.getBoundingClientRect();
      return { x: clientX - left, y: clientY - top };
    };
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
    return () => listening.abort();
  }, [surface]);
}
