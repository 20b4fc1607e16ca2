// Moves a cursor over the drawing by keys, and feeds it to the gestures as a pointer. So no tool knows of it.
import { add, distance, scale, type Vec } from "../../model/geometry/vector.ts";
import { roundTo } from "../../model/numbers.ts";
import { selectedGeometry } from "../commands/selection.ts";
import { camera, pan, toScreen, useCamera } from "../state/camera.ts";
import { cursor, hideCursor, nextStop, type Stop, useCursor } from "../state/cursor.ts";
import { useDocument } from "../state/document.ts";
import { editor } from "../state/editor.ts";
import { hover, includesRef, sameRef, select, selection } from "../state/selection.ts";
import { gestures, type Keys, type PointerInput } from "./gestures.ts";
import { isAtRest, toolState } from "./machine.ts";
import { hasTyped } from "./placing.ts";
import { fineStep, gridStep } from "./snapping.ts";
import { planeStops } from "./stops.ts";

/** No real pointer has it. */
const ID = -2;
const ARROWS: Record<string, Vec | undefined> = {
  arrowleft: [-1, 0],
  arrowright: [1, 0],
  arrowup: [0, 1],
  arrowdown: [0, -1],
};
/** In pixels: how near the cursor comes to the view's edge, where the bars are, before the view follows it. */
const MARGIN = 90;

/** It came by fine steps, which snapping would undo. */
let isFine = false;
/** The step of the tool in which it last moved. */
let movedIn: number | undefined;

const place = (): Vec => cursor().at ?? gestures.pointer.world;

const input = (keys?: Keys): PointerInput => ({
  id: ID,
  screen: toScreen(place()),
  touch: false,
  button: 0,
  shift: keys?.shift ?? false,
  alt: keys?.alt ?? false,
  free: isFine,
});

function feed(): void {
  const { stop, held } = cursor();
  gestures.move(input());
  if (stop?.ref && !held && editor().tool === "select") hover([stop.ref]);
}

function moveTo(at: Vec, stop?: Stop, fine = false): void {
  useCursor.setState({ at, stop });
  [isFine, movedIn] = [fine, editor().step];
  const [{ x, y }, { width, height }] = [toScreen(at), camera()];
  const back = (part: number, room: number): number => {
    const margin = Math.min(MARGIN, room / 8);
    return Math.max(margin, Math.min(room - margin, part)) - part;
  };
  if (back(x, width) || back(y, height)) pan(back(x, width), back(y, height));
  feed();
}

/** Brings it out where the pointer last was. */
export function showCursor(): void {
  const [x, y] = place();
  if (!cursor().at) moveTo([roundTo(x, gridStep()), roundTo(y, gridStep())]);
}

/** A pointer takes over, and a drag that the keys began is taken back. */
export function dismissCursor(): void {
  if (!cursor().at) return;
  gestures.lose(ID);
  hideCursor();
  gestures.leave();
}

function stepBy(direction: Vec, fine: boolean): void {
  showCursor();
  const step = fine ? fineStep() : gridStep();
  if (editor().tool === "hand") {
    useCursor.setState({ at: add(place(), scale(direction, step)), stop: undefined });
    pan(-direction[0] * step * camera().zoom, direction[1] * step * camera().zoom);
    return;
  }
  // A drag goes by whole steps from where it began. Otherwise the cursor stops at the next line of the grid.
  const share = cursor().held ? 1 : 0.501;
  const [x, y] = place().map((part, k) => {
    const next = part + share * step * direction[k];
    return direction[k] === 0 || cursor().held ? next : roundTo(next, step);
  });
  moveTo([x, y], undefined, fine);
}

function click(keys: Keys): void {
  const ref = cursor().stop?.ref;
  // Where several things overlap, it is the one that was stepped to that is meant.
  if (ref && editor().tool === "select") {
    const others = keys.shift ? selection().filter((other) => !sameRef(other, ref)) : [];
    select(keys.shift && includesRef(selection(), ref) ? others : [...others, ref]);
    return;
  }
  gestures.down(input(keys));
  release(keys);
}

function release(keys: Keys): void {
  useCursor.setState({ held: false });
  gestures.up(input(keys));
  feed();
}

/** The arrows are the selection's, and not the cursor's. */
export const arrowsNudge = (): boolean => editor().tool === "select" && isAtRest() && selectedGeometry().length > 0;

/** Returns whether the key was the cursor's. */
export function cursorKey(chord: string, keys: Keys): boolean {
  const [{ at, held }, direction] = [cursor(), ARROWS[chord]];
  // Enter with typed numbers, or a second time in one place, is the tool's own.
  const confirms = toolState().confirm && (hasTyped() || (!isAtRest() && movedIn !== editor().step));
  if (direction && !arrowsNudge()) stepBy(direction, keys.shift);
  else if (chord === "n" || chord === "shift+n") {
    const stop = nextStop(planeStops(), keys.shift, (each) => distance(each.at, place()));
    if (stop) moveTo(stop.at, stop);
  } else if (held && (chord === " " || chord === "enter")) release(keys);
  else if (held && chord === "escape") {
    gestures.lose(ID);
    useCursor.setState({ held: false });
  } else if (at && chord === " " && editor().tool !== "hand") {
    useCursor.setState({ held: true });
    gestures.down(input(keys));
  } else if (at && chord === "enter" && !confirms) click(keys);
  else return false;
  return true;
}

/** Keeps the cursor on its place as the view moves, and on its item as that does. Returns the function that stops it. */
export function followWithCursor(): () => void {
  const stops = [
    useCamera.subscribe(() => cursor().at && feed()),
    useDocument.subscribe(({ model, opened }, before) => {
      const { stop, held } = cursor();
      if (opened !== before.opened || model.units !== before.model.units) dismissCursor();
      else if (stop && !held && model !== before.model) {
        const moved = planeStops().find(({ title }) => title === stop.title);
        useCursor.setState({ at: (moved ?? stop).at, stop: moved });
      }
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    dismissCursor();
  };
}
