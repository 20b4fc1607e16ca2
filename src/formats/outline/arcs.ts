import {
  type Arc,
  arc,
  type Curve,
  distanceTo,
  ellipse,
  isCircular,
  line,
  pointAt,
} from "../../model/geometry/curve.ts";
import { add, distance, norm, scale, type Vec } from "../../model/geometry/vector.ts";
import { TURN } from "./stroke.ts";

/** A flatter arc has its centre too far off to be intersected with any accuracy. */
const LEAST_SWEEP = 2e-5;

export const bent = (start: Vec, end: Vec, sweep: number, aspect = 1, angle = 0): Curve =>
  Math.abs(sweep) < LEAST_SWEEP ? line(start, end) : arc(start, end, sweep, aspect, angle);

/** The aspect and the angle of an arc's ellipse. */
export const shapeOf = (curve: Arc): [aspect: number, angle: number] =>
  isCircular(curve) ? [1, 0] : [norm(curve.u) / norm(curve.v), Math.atan2(curve.u[1], curve.u[0])];

/** A curve of the same sweep between other ends. */
export const withEnds = (curve: Curve, start: Vec, end: Vec): Curve =>
  curve.kind === "line" ? line(start, end) : bent(start, end, curve.sweep, ...shapeOf(curve));

/** Whether one arc may go on where the other ends: the same way round the same ellipse, to a share of its size. */
export function continues(a: Curve, b: Curve, share: number): boolean {
  if (a.kind !== "arc" || b.kind !== "arc" || a.sweep * b.sweep < 0) return false;
  const slack = share * Math.min(norm(a.u), norm(a.v));
  return distance(a.center, b.center) <= slack && distance(a.u, b.u) <= slack && distance(a.v, b.v) <= slack;
}

/** The one arc, or whole ellipse, that stays within the tolerance of these arcs, which run end to end. */
export function asOneArc(arcs: Arc[], tolerance: number): Curve | undefined {
  const [{ start }, { end }] = [arcs[0], arcs[arcs.length - 1]];
  const sweep = arcs.reduce((sum, part) => sum + part.sweep, 0);
  const [aspect, angle] = shapeOf(arcs[0]);
  let whole: Curve;
  if (Math.abs(sweep) > 0.97 * TURN) {
    // An arc that all but closes is ill defined by its ends.
    if (distance(start, end) > tolerance || Math.abs(sweep) > 1.03 * TURN) return undefined;
    const center = arcs.reduce<Vec>((sum, part) => add(sum, scale(part.center, part.sweep / sweep)), [0, 0]);
    const radius = arcs.reduce((sum, part) => sum + (norm(part.v) * part.sweep) / sweep, 0);
    whole = ellipse(center, radius, aspect, angle);
  } else whole = bent(start, end, sweep, aspect, angle);
  const isNear = (part: Arc): boolean =>
    [0, 0.25, 0.5, 0.75].every((t) => distanceTo(whole, pointAt(part, t)) <= tolerance);
  return arcs.every(isNear) ? whole : undefined;
}

/** Cuts a list wherever an item does not belong with the one before it. */
export function runsOf<T>(items: T[], belongs: (before: T, item: T) => boolean): T[][] {
  const runs: T[][] = [];
  for (const [i, item] of items.entries()) {
    if (i > 0 && belongs(items[i - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  }
  return runs;
}
