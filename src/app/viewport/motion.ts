// The swing of an animated picture. The contours and the overlay both read it, and so move together.
import { useEffect, useState } from "react";
import { deformationScale, type Shown, useResults } from "../state/results.ts";
import { useView, type View } from "../state/view.ts";

/** In milliseconds. */
const PERIOD = 1800;

type Playback = Pick<View, "playing" | "paused" | "deformation">;

export const isMoving = (shown: Shown | undefined, { playing, paused }: Playback): boolean =>
  shown?.motion?.free ? !paused : playing;

/** The factor on the displacements at this instant. A free motion swings both ways; a loaded part, out and back. */
export function scaleNow(shown: Shown | undefined, view: Playback): number {
  const angle = (2 * Math.PI * performance.now()) / PERIOD;
  const swing = shown?.motion?.free ? Math.sin(angle) : (1 - Math.cos(angle)) / 2;
  return (isMoving(shown, view) ? swing : 1) * deformationScale(shown, view.deformation);
}

/** The same, for a component that is to be drawn again at every frame of an animation. */
export function useScaleNow(): number {
  const [shown, view] = [useResults((state) => state.shown), useView()];
  const [, setTime] = useState(0);
  const moving = isMoving(shown, view);
  useEffect(() => {
    if (!moving) return undefined;
    let frame = requestAnimationFrame(function tick(time) {
      setTime(time);
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [moving]);
  return scaleNow(shown, view);
}
