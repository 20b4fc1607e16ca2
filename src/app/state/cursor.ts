import { create } from "zustand";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Ref } from "./selection.ts";

/** Something in the picture that the keyboard's cursor can step to. */
export interface Stop {
  title: string;
  at: Vec;
  /** A handle has none. */
  ref?: Ref;
  /** It is a place of the undeformed body, and not a symbol beside it. */
  onBody?: boolean;
}

interface Cursor {
  /** None while a pointer is in use. */
  at?: Vec;
  stop?: Stop;
  /** It is pressed, as a button is during a drag. */
  held?: boolean;
}

/** The keyboard's stand-in for the pointer. */
export const useCursor = create<Cursor>(() => ({}));
export const cursor = (): Cursor => useCursor.getState();
export const hideCursor = (): void => useCursor.setState({ at: undefined, stop: undefined, held: false });

/** The stop after the cursor's own, or the one before it. From anywhere else, the nearest. */
export function nextStop(stops: Stop[], backwards: boolean, away: (stop: Stop) => number): Stop | undefined {
  const index = stops.findIndex(({ title }) => title === cursor().stop?.title);
  if (index >= 0) return stops.at((index + (backwards ? -1 : 1)) % stops.length);
  if (!cursor().at) return stops.at(backwards ? -1 : 0);
  return stops.reduce<Stop | undefined>((best, stop) => (best && away(best) <= away(stop) ? best : stop), undefined);
}
