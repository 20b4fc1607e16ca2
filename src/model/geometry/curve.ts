import { type Box, boxAround } from "./box.ts";
import { add, cross, distance, dot, leftOf, lerp, norm, rotate, scale, subtract, type Vec } from "./vector.ts";

export interface Line {
  kind: "line";
  start: Vec;
  end: Vec;
}

/**
 * Part or all of an ellipse: center + u cos θ + v sin θ, for θ from `startAngle` through `sweep` (radians, positive
 * anticlockwise). `u` and `v` are the semi-axes, with `v` a quarter turn anticlockwise from `u`.
 */
export interface Arc {
  kind: "arc";
  start: Vec;
  end: Vec;
  center: Vec;
  u: Vec;
  v: Vec;
  startAngle: number;
  sweep: number;
}

/** A curve with numbers in place of expressions. Its parameter t runs from 0 at `start` to 1 at `end`. */
export type Curve = Line | Arc;

const TURN = 2 * Math.PI;

export const line = (start: Vec, end: Vec): Line => ({ kind: "line", start, end });

/** A whole ellipse. `radius` is the semi-axis along y, before the turn by `angle` (radians). */
export function ellipse(center: Vec, radius: number, aspect = 1, angle = 0): Arc {
  const u = rotate([radius * aspect, 0], angle);
  const start = add(center, u);
  return { kind: "arc", start, end: start, center, u, v: rotate([0, radius], angle), startAngle: 0, sweep: TURN };
}

/** The arc between two points that is circular, turning through `sweep`, once x is divided by `aspect`. */
export function arc(start: Vec, end: Vec, sweep: number, aspect = 1, angle = 0): Arc {
  const [dx, dy] = rotate(subtract(end, start), -angle);
  const half: Vec = [dx / aspect / 2, dy / 2];
  const toCenter = add(half, scale(leftOf(half), 1 / Math.tan(sweep / 2)));
  const center = add(start, rotate([toCenter[0] * aspect, toCenter[1]], angle));
  const startAngle = Math.atan2(-toCenter[1], -toCenter[0]);
  return { ...ellipse(center, norm(toCenter), aspect, angle), start, end, startAngle, sweep };
}

export const isClosed = (curve: Curve): boolean => curve.kind === "arc" && Math.abs(curve.sweep) >= TURN;
export const isCircular = ({ u, v }: Arc): boolean => Math.abs(norm(u) - norm(v)) <= 1e-12 * norm(v);

export function pointAt(curve: Curve, t: number): Vec {
  if (t === 0) return curve.start;
  if (t === 1) return curve.end;
  if (curve.kind === "line") return lerp(curve.start, curve.end, t);
  // Measured from the start, not the centre, so that a nearly straight arc keeps its digits.
  const half = (curve.sweep * t) / 2;
  return add(curve.start, scale(ellipseTangent(curve, curve.startAngle + half), 2 * Math.sin(half)));
}

function ellipseTangent({ u, v }: Arc, theta: number): Vec {
  const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
  return [v[0] * cos - u[0] * sin, v[1] * cos - u[1] * sin];
}

/** The derivative of the position by t: along the curve, and not of unit length. */
export function tangentAt(curve: Curve, t: number): Vec {
  if (curve.kind === "line") return subtract(curve.end, curve.start);
  return scale(ellipseTangent(curve, curve.startAngle + curve.sweep * t), curve.sweep);
}

/** One over the radius of curvature, positive where the curve turns left. */
export function curvatureAt(curve: Curve, t: number): number {
  if (curve.kind === "line") return 0;
  const speed = norm(ellipseTangent(curve, curve.startAngle + curve.sweep * t));
  return (Math.sign(curve.sweep) * cross(curve.u, curve.v)) / speed ** 3;
}

export function lengthOf(curve: Curve): number {
  if (curve.kind === "line") return distance(curve.start, curve.end);
  if (isCircular(curve)) return norm(curve.u) * Math.abs(curve.sweep);
  const steps = 256; // Simpson's rule
  let sum = 0;
  for (let i = 0; i <= steps; i++) sum += norm(tangentAt(curve, i / steps)) * (i % steps === 0 ? 1 : i % 2 ? 4 : 2);
  return sum / (3 * steps);
}

/** The part from t0 to t1; with t1 < t0 it runs backwards. */
export function partOf(curve: Curve, t0: number, t1: number): Curve {
  const [start, end] = [pointAt(curve, t0), pointAt(curve, t1)];
  if (curve.kind === "line") return line(start, end);
  return { ...curve, start, end, startAngle: curve.startAngle + curve.sweep * t0, sweep: curve.sweep * (t1 - t0) };
}

/** The parameter at the angle θ, counting on from the start: above 1 where the arc does not reach it. */
export function parameterOfAngle(curve: Arc, theta: number): number {
  const turned = (Math.sign(curve.sweep) * (theta - curve.startAngle)) % TURN;
  return (turned < 0 ? turned + TURN : turned) / Math.abs(curve.sweep);
}

/** A point in the coordinates in which the arc's ellipse is the unit circle. */
export function onUnitCircle({ center, u, v }: Arc, point: Vec): Vec {
  const offset = subtract(point, center);
  return [dot(offset, u) / dot(u, u), dot(offset, v) / dot(v, v)];
}

export function nearestParameter(curve: Curve, point: Vec): number {
  if (curve.kind === "line") {
    const along = subtract(curve.end, curve.start);
    return Math.min(1, Math.max(0, dot(subtract(point, curve.start), along) / (dot(along, along) || 1)));
  }
  const [x, y] = onUnitCircle(curve, point);
  const radial = parameterOfAngle(curve, Math.atan2(y, x));
  const candidates = [0, 1, ...(radial <= 1 ? [radial] : []), ...(isCircular(curve) ? [] : footPoints(curve, point))];
  const gaps = candidates.map((t) => distance(pointAt(curve, t), point));
  return candidates[gaps.indexOf(Math.min(...gaps))];
}

/** Parameters at which the distance to a point has a local minimum. */
function footPoints(curve: Arc, point: Vec): number[] {
  const slope = (t: number): number => dot(subtract(pointAt(curve, t), point), tangentAt(curve, t));
  const steps = 32;
  const found: number[] = [];
  for (let i = 0; i < steps; i++) {
    if (slope(i / steps) < 0 && slope((i + 1) / steps) >= 0) found.push(bisect(slope, i / steps, (i + 1) / steps));
  }
  return found;
}

/** The root of `f` between two parameters at which it has opposite signs. */
export function bisect(f: (t: number) => number, from: number, to: number): number {
  const negativeAtLow = f(from) < 0;
  let [low, high] = [from, to];
  for (let i = 0; i < 52; i++) {
    const middle = (low + high) / 2;
    if (f(middle) < 0 === negativeAtLow) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

export const nearestPoint = (curve: Curve, point: Vec): Vec => pointAt(curve, nearestParameter(curve, point));
export const distanceTo = (curve: Curve, point: Vec): number => distance(nearestPoint(curve, point), point);

export function boxOf(curve: Curve): Box {
  const points = [curve.start, curve.end];
  if (curve.kind === "arc") {
    for (const axis of [0, 1]) {
      const extreme = Math.atan2(curve.v[axis], curve.u[axis]);
      for (const t of [parameterOfAngle(curve, extreme), parameterOfAngle(curve, extreme + Math.PI)]) {
        if (t < 1) points.push(pointAt(curve, t));
      }
    }
  }
  return boxAround(points);
}
