import { type Box, boxesMeet } from "./box.ts";
import {
  type Arc,
  bisect,
  boxOf,
  type Curve,
  distanceTo,
  isCircular,
  type Line,
  nearestPoint,
  onUnitCircle,
  pointAt,
  tangentAt,
} from "./curve.ts";
import { add, cross, distance, dot, leftOf, norm, scale, subtract, unit, type Vec } from "./vector.ts";

function lineLine(a: Line, b: Line): Vec[] {
  const [u, v] = [subtract(a.end, a.start), subtract(b.end, b.start)];
  const turn = cross(u, v);
  if (Math.abs(turn) <= 1e-12 * norm(u) * norm(v)) return [];
  return [add(a.start, scale(u, cross(subtract(b.start, a.start), v) / turn))];
}

/** A line that passes within the tolerance of tangency touches once, and does not cut twice. */
function lineArc(a: Line, b: Arc, tolerance: number): Vec[] {
  const start = onUnitCircle(b, a.start);
  const along = subtract(onUnitCircle(b, a.end), start);
  const nearest = -dot(start, along) / dot(along, along);
  const offset = norm(add(start, scale(along, nearest)));
  const touches = (1 - offset) * Math.min(norm(b.u), norm(b.v)) <= tolerance / 4;
  const half = Math.sqrt(1 - offset ** 2) / norm(along);
  return (touches ? [nearest] : [nearest - half, nearest + half]).map((t) => pointAt(a, t));
}

function circleCircle(a: Arc, b: Arc, tolerance: number): Vec[] {
  const [ra, rb, apart] = [norm(a.u), norm(b.u), distance(a.center, b.center)];
  if (apart <= tolerance) return [];
  const axis = unit(subtract(b.center, a.center));
  const along = (apart ** 2 + (ra - rb) * (ra + rb)) / (2 * apart);
  const overlap = Math.min(ra + rb - apart, apart - Math.abs(ra - rb));
  if (overlap <= tolerance / 4) return [add(a.center, scale(axis, Math.sign(along) * ra))];
  const half = Math.sqrt((ra - along) * (ra + along));
  return [half, -half].map((side) => add(a.center, add(scale(axis, along), scale(leftOf(axis), side))));
}

/** Follows `a` through the level function of b's ellipse, which is monotonic between its turning points. */
function ellipseEllipse(a: Arc, b: Arc, tolerance: number): Vec[] {
  const reach = Math.min(norm(b.u), norm(b.v));
  const level = (t: number): number => (norm(onUnitCircle(b, pointAt(a, t))) - 1) * reach;
  const slope = (t: number): number =>
    dot(onUnitCircle(b, pointAt(a, t)), onUnitCircle({ ...b, center: [0, 0] }, tangentAt(a, t)));
  const steps = 128;
  const samples = Array.from({ length: steps + 1 }, (_, i) => i / steps);
  const isOn = (t: number): boolean => Math.abs(level(t)) <= tolerance / 4;
  if (samples.every(isOn)) return [];
  const turns = samples
    .slice(1)
    .flatMap((t, i) => (slope(samples[i]) < 0 !== slope(t) < 0 ? bisect(slope, samples[i], t) : []));
  const stops = [0, ...turns, 1];
  const roots = stops.slice(1).flatMap((t, i) => {
    const crosses = !isOn(t) && !isOn(stops[i]) && level(t) < 0 !== level(stops[i]) < 0;
    return crosses ? bisect(level, stops[i], t) : [];
  });
  return [...stops.filter(isOn), ...roots].map((t) => pointAt(a, t));
}

function candidates(a: Curve, b: Curve, tolerance: number): Vec[] {
  if (a.kind === "line") return b.kind === "line" ? lineLine(a, b) : lineArc(a, b, tolerance);
  if (b.kind === "line") return lineArc(b, a, tolerance);
  return isCircular(a) && isCircular(b) ? circleCircle(a, b, tolerance) : ellipseEllipse(a, b, tolerance);
}

/** The places where two curves cross or touch. Where they run together, the ends of that stretch. */
export function meetings(a: Curve, b: Curve, tolerance: number): Vec[] {
  const found: Vec[] = [];
  const onBoth = (point: Vec): boolean => distanceTo(a, point) <= tolerance && distanceTo(b, point) <= tolerance;
  // Curves that leave a point almost together stay within the tolerance for a while: that is one meeting.
  const repeats = (point: Vec, other: Vec): boolean => {
    const middle = scale(add(point, other), 0.5);
    return distance(point, other) <= 2000 * tolerance && distanceTo(b, nearestPoint(a, middle)) <= tolerance;
  };
  for (const end of [a.start, a.end, b.start, b.end]) {
    if (onBoth(end) && !found.some((other) => distance(end, other) <= tolerance)) found.push(end);
  }
  for (const point of candidates(a, b, tolerance)) {
    if (onBoth(point) && !found.some((other) => repeats(point, other))) found.push(point);
  }
  return found;
}

/** Whether `a` lies along `b` for all its length. */
export function runsAlong(a: Curve, b: Curve, tolerance: number): boolean {
  return [0.5, 0.2, 0.8, 0, 1].every((t) => distanceTo(b, pointAt(a, t)) <= tolerance);
}

/** The pairs of curves whose boxes meet, by a sweep along x. */
export function* neighbours<T extends { curve: Curve }>(items: T[], tolerance: number): Generator<[T, T]> {
  const boxed = items.map((item): { item: T; box: Box } => ({ item, box: boxOf(item.curve) }));
  boxed.sort((a, b) => a.box.min[0] - b.box.min[0]);
  for (let i = 0; i < boxed.length; i++) {
    for (let j = i + 1; j < boxed.length && boxed[j].box.min[0] <= boxed[i].box.max[0] + tolerance; j++) {
      if (boxesMeet(boxed[i].box, boxed[j].box, tolerance)) yield [boxed[i].item, boxed[j].item];
    }
  }
}
