// Turns, pans and zooms the 3D camera, by mouse, wheel, fingers and keys.
import type { Vec } from "../../../model/geometry/vector.ts";
import { gap } from "../../state/camera.ts";
import { carry, type Frame, lookFrom, STANDARD_VIEWS, turn } from "../../state/orbit.ts";
import type { Screen } from "../../state/screen.ts";
import { listenTo, WheelRun } from "../listening.ts";

export interface Steered {
  frame(): Frame;
  /** What a drag from here turns about, if not the middle of the body. */
  pivot?(from: Screen): Vec | undefined;
  /** A plain drag pans too. */
  pans?(): boolean;
  /** Where a pointer that is not dragging is. */
  hover?(at: Screen | undefined, event: MouseEvent): void;
  click?(at: Screen, event: PointerEvent): void;
  doubleClick?(at: Screen): void;
}

const DEGREES_PER_PIXEL = 0.4;

/** Returns the function that undoes it. */
export function steer(element: HTMLElement, steered: Steered): () => void {
  const { on, screenOf, onPinch, stop } = listenTo(element);
  const pointers = new Map<number, Screen>();
  const wheel = new WheelRun();
  let press: { button: number; dragging: boolean; pivot?: Vec } | undefined;
  on("pointerdown", (event) => {
    element.focus({ preventScroll: true });
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, screenOf(event));
    press = { button: event.button, dragging: pointers.size > 1, pivot: steered.pivot?.(screenOf(event)) };
  });
  on("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), screenOf(event)];
    if (!from || !press) return steered.hover?.(to, event);
    if (!press.dragging && gap(from, to) < (event.pointerType === "touch" ? 10 : 4)) return;
    if (!press.dragging) steered.hover?.(undefined, event);
    press.dragging = true;
    pointers.set(event.pointerId, to);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    const middle = (a: Screen, b: Screen): Screen => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    const frame = steered.frame();
    if (other) carry(frame, middle(from, other), middle(to, other), (gap(to, other) + 1) / (gap(from, other) + 1));
    else if (press.button !== 0 || event.shiftKey || steered.pans?.()) carry(frame, from, to);
    else turn(frame, (to.x - from.x) * DEGREES_PER_PIXEL, (to.y - from.y) * DEGREES_PER_PIXEL, press.pivot);
  });
  on("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && press?.button === 0 && !press.dragging)
      steered.click?.(screenOf(event), event);
  });
  on("pointercancel", (event) => pointers.delete(event.pointerId));
  on("pointerleave", (event) => steered.hover?.(undefined, event));
  on("dblclick", (event) => steered.doubleClick?.(screenOf(event)));
  on("contextmenu", (event) => event.preventDefault());
  on("wheel", (event) => {
    event.preventDefault();
    const [at, { dx, dy, factor }] = [screenOf(event), wheel.read(WheelRun.inputOf(event))];
    carry(steered.frame(), at, { x: at.x + dx, y: at.y + dy }, factor);
    steered.hover?.(at, event);
  });
  onPinch((at, factor) => carry(steered.frame(), at, at, factor));
  return stop;
}

export const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Arrows turn, or with Shift pan, and the digits are the standard views. Returns whether the key was one of those. */
export function steerByKey({ key, shiftKey }: KeyboardEvent, frame: Frame): boolean {
  const [arrow, view] = [ARROWS[key], Object.values(STANDARD_VIEWS)[Number.parseInt(key, 10)]];
  if (view) lookFrom(view);
  else if (arrow && shiftKey) carry(frame, { x: 0, y: 0 }, { x: 40 * arrow[0], y: 40 * arrow[1] });
  else if (arrow) turn(frame, 15 * arrow[0], 15 * arrow[1]);
  return Boolean(view ?? arrow);
}
