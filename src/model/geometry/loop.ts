import { type Curve, isClosed, onUnitCircle } from "./curve.ts";
import { angleBetween, cross, norm, subtract, type Vec } from "./vector.ts";

/** One step of a loop: a named curve, and whether it is walked from its start to its end. */
export interface Step {
  name: string;
  curve: Curve;
  forward: boolean;
}

/** A closed chain of curves. */
export type Loop = Step[];

export const reversed = (loop: Loop): Loop => loop.map((step) => ({ ...step, forward: !step.forward })).reverse();

/** The exact area inside a loop, positive when it runs anticlockwise. */
export function signedArea(loop: Loop): number {
  const origin = loop[0].curve.start;
  let twice = 0;
  for (const { curve, forward } of loop) {
    const chord = cross(subtract(curve.start, origin), subtract(curve.end, origin));
    const bulge = curve.kind === "arc" ? cross(curve.u, curve.v) * (curve.sweep - Math.sin(curve.sweep)) : 0;
    twice += forward ? chord + bulge : -chord - bulge;
  }
  return twice / 2;
}

/** The angle through which a curve turns about a point that is not on it. */
function angleSubtended(curve: Curve, point: Vec): number {
  const chord = angleBetween(subtract(curve.start, point), subtract(curve.end, point));
  if (curve.kind === "line" || norm(onUnitCircle(curve, point)) >= 1) return chord;
  // Seen from inside its ellipse, an arc always turns the way that it sweeps.
  const turn = Math.sign(curve.sweep) * 2 * Math.PI;
  if (isClosed(curve)) return turn;
  return chord * turn > 0 ? chord : chord + turn;
}

/** Whether a point lies inside a loop, whichever way round the loop runs. */
export function loopContains(loop: Loop, point: Vec): boolean {
  const angle = loop.reduce((sum, step) => sum + (step.forward ? 1 : -1) * angleSubtended(step.curve, point), 0);
  return Math.abs(angle) > Math.PI;
}

/** Whether a point lies inside the first loop and outside the others. */
export function areaContains([boundary, ...holes]: Loop[], point: Vec): boolean {
  return loopContains(boundary, point) && !holes.some((hole) => loopContains(hole, point));
}
