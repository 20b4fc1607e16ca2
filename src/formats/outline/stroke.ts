import { type Arc, type Curve, ellipse, line } from "../../model/geometry/curve.ts";
import {
  add,
  cross,
  dot,
  leftOf,
  norm,
  planar,
  scale,
  subtract,
  unit,
  type Vec,
  zOf,
} from "../../model/geometry/vector.ts";

/** A rational Bézier curve of any degree. */
export interface Bezier {
  points: Vec[];
  weights: number[];
}

/** Béziers end to end. */
export interface Spline {
  kind: "spline";
  spans: Bezier[];
}

/** What a file draws. Until it is flattened it may have a z, and an arc's u and v are any conjugate semi-diameters. */
export type Stroke = Curve | Spline;

/** An affine map, by what becomes of the origin and of the three unit vectors. */
export interface Frame {
  origin: Vec;
  x: Vec;
  y: Vec;
  z: Vec;
}

export const TURN = 2 * Math.PI;

export const IDENTITY: Frame = { origin: [0, 0], x: [1, 0], y: [0, 1], z: [0, 0, 1] };
export const shift = (origin: Vec): Frame => ({ ...IDENTITY, origin });
export const stretch = (x: number, y: number, z = 1): Frame => ({ ...IDENTITY, x: [x, 0], y: [0, y], z: [0, 0, z] });

export function turn(radians: number): Frame {
  const x: Vec = [Math.cos(radians), Math.sin(radians)];
  return { ...IDENTITY, x, y: leftOf(x) };
}

const directionIn = ({ x, y, z }: Frame, v: Vec): Vec => add(add(scale(x, v[0]), scale(y, v[1])), scale(z, zOf(v)));
const pointIn = (frame: Frame, at: Vec): Vec => add(frame.origin, directionIn(frame, at));

/** The outermost frame comes first. */
export const composed = (...frames: Frame[]): Frame =>
  frames.reduce((outer, { origin, x, y, z }) => ({
    origin: pointIn(outer, origin),
    x: directionIn(outer, x),
    y: directionIn(outer, y),
    z: directionIn(outer, z),
  }));

export const bezier = (...points: Vec[]): Bezier => ({ points, weights: points.map(() => 1) });

/** center + u cos θ + v sin θ, for θ from `startAngle` through `sweep`. */
export function conic(center: Vec, u: Vec, v: Vec, startAngle = 0, sweep = TURN): Arc {
  const at = (theta: number): Vec => add(center, add(scale(u, Math.cos(theta)), scale(v, Math.sin(theta))));
  const start = at(startAngle);
  const end = Math.abs(sweep) >= TURN ? start : at(startAngle + sweep);
  return { kind: "arc", start, end, center, u, v, startAngle, sweep };
}

function mapped(stroke: Stroke, point: (at: Vec) => Vec, direction: (along: Vec) => Vec): Stroke {
  if (stroke.kind === "spline")
    return { ...stroke, spans: stroke.spans.map((span) => ({ ...span, points: span.points.map(point) })) };
  const [start, end] = [point(stroke.start), point(stroke.end)];
  if (stroke.kind === "line") return line(start, end);
  return { ...stroke, start, end, center: point(stroke.center), u: direction(stroke.u), v: direction(stroke.v) };
}

export const placed = (stroke: Stroke, frame: Frame): Stroke =>
  mapped(
    stroke,
    (at) => pointIn(frame, at),
    (along) => directionIn(frame, along),
  );

/** Points that fix a stroke, and so the plane that it lies in. */
export function controlsOf(stroke: Stroke): Vec[] {
  if (stroke.kind === "spline") return stroke.spans.flatMap(({ points }) => points);
  if (stroke.kind === "line") return [stroke.start, stroke.end];
  return [stroke.start, stroke.end, add(stroke.start, stroke.u), subtract(stroke.start, stroke.v)];
}

/** The same arc on its principal axes, with v to the left of u and u the nearer to x, as the model keeps it. */
export function onPrincipalAxes(curve: Arc): Curve {
  const sense = Math.sign(cross(curve.u, curve.v));
  const [a, b] = [curve.u, scale(curve.v, sense)];
  const size = dot(a, a) + dot(b, b);
  if (!(cross(a, b) > 1e-12 * size)) return line(curve.start, curve.end);
  const [unequal, skew] = [dot(a, a) - dot(b, b), 2 * dot(a, b)];
  const isRound = Math.hypot(unequal, skew) <= 1e-9 * size;
  const at = (theta: number): Vec => add(scale(a, Math.cos(theta)), scale(b, Math.sin(theta)));
  const major = isRound ? -Math.atan2(a[1], a[0]) : Math.atan2(skew, unequal) / 2;
  const phase = [0, 1, 2, 3]
    .map((quarter) => major + (quarter * TURN) / 4)
    .reduce((best, theta) => (unit(at(theta))[0] > unit(at(best))[0] + 1e-9 ? theta : best));
  const [u, v] = [at(phase), at(phase + TURN / 4)];
  const axes = isRound ? ellipse(curve.center, Math.sqrt(size / 2)) : { u, v };
  return { ...curve, u: axes.u, v: axes.v, startAngle: sense * curve.startAngle - phase, sweep: sense * curve.sweep };
}

/** A stroke as it is seen along z. */
export function flattened(stroke: Stroke): Stroke {
  const flat = mapped(stroke, planar, planar);
  return flat.kind === "arc" ? onPrincipalAxes(flat) : flat;
}

/** Whether its numbers are small enough to be squared and summed. */
export const isInRange = (stroke: Stroke): boolean =>
  controlsOf(stroke).every((at) => norm(at) < 1e30) &&
  (stroke.kind !== "arc" || Number.isFinite(stroke.sweep + stroke.startAngle + norm(stroke.center)));
