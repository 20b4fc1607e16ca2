// The swing of an animated picture. The contours and the overlay both read it, and so move together.
import { useEffect, useState } from "react";
import { deformationScale, isHarmonic, isUnscaled, type Shown, useResults } from "../state/results.ts";
import { useView, type View } from "../state/view.ts";

/** In milliseconds. */
const PERIOD = 1800;

type Playback = Pick<View, "playing" | "paused" | "deformation" | "workbench">;

/** A free motion, a mode or a harmonic response. Such a shape swings both ways, and by itself. */
export const isShape = (shown: Pick<Shown, "motion" | "run" | "request"> | undefined): boolean =>
  Boolean(shown?.motion?.free) || isUnscaled(shown?.run) || Boolean(shown?.run && isHarmonic(shown.request));

/** Not under a workbench, which its frames would keep from ever being drawn. */
export const isMoving = (shown: Shown | undefined, { playing, paused, workbench }: Playback): boolean =>
  !workbench && !shown?.inPlan && (isShape(shown) ? !paused : playing && shown?.run?.kind !== "history");

/** The factor on the displacements at this instant. A loaded part swings out and back. */
export function scaleNow(shown: Shown | undefined, view: Playback): number {
  const angle = (2 * Math.PI * performance.now()) / PERIOD;
  const swing = isShape(shown) ? Math.sin(angle) : (1 - Math.cos(angle)) / 2;
  return (isMoving(shown, view) ? swing : 1) * deformationScale(shown, view.deformation);
}

/** The same for the part of a shape that is a quarter of a cycle out of phase. */
export const lagNow = (shown: Shown | undefined, view: Playback): number =>
  isMoving(shown, view)
    ? Math.cos((2 * Math.PI * performance.now()) / PERIOD) * deformationScale(shown, view.deformation)
    : 0;

/** `scaleNow`, for a component that is to be drawn again at every frame of an animation. */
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
