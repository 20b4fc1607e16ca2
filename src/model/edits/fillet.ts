import { isBar } from "../catalogue/lines.ts";
import { ModelError } from "../finding.ts";
import {
  type Arc,
  arc,
  bisect,
  type Curve,
  distanceTo,
  isCircular,
  lengthOf,
  nearestParameter,
  partOf,
  pointAt,
  tangentAt,
} from "../geometry/curve.ts";
import {
  add,
  angleBetween,
  cross,
  distance,
  dot,
  leftOf,
  norm,
  scale,
  subtract,
  unit,
  type Vec,
} from "../geometry/vector.ts";
import { formatNumber } from "../numbers.ts";
import type { Model } from "../schema.ts";
import { type Sketch, sketchOf } from "../sketch.ts";
import { quote } from "../spelling.ts";
import {
  addPoint,
  allLoops,
  curvesAt,
  directionsOf,
  edited,
  endsOf,
  entryOf,
  forget,
  freshName,
  linkedPoints,
  pairOf,
  restructured,
  shellOn,
} from "./draft.ts";
import { followFillet } from "./spans.ts";

/** A curve as seen from one of its ends, running away from it. */
interface Leg {
  name: string;
  curve: Curve;
  far: string;
}

function legOf(model: Model, { curves }: Sketch, name: string, point: string): Leg | undefined {
  const curve = curves.get(name);
  const [from, to] = endsOf(model.curves[name]);
  return curve && (from === point ? { name, curve, far: to } : { name, curve: partOf(curve, 1, 0), far: from });
}

/** The two curves at a corner that can be rounded. */
export function cornerAt(model: Model, sketch: Sketch, point: string): [Leg, Leg] | undefined {
  const legs = curvesAt(model, point).flatMap((name) => legOf(model, sketch, name, point) ?? []);
  const isBeam = ({ name }: Leg): boolean => {
    const members = Object.values(model.members ?? {}).filter(({ curves }) => curves.includes(name));
    return (
      members.length > 0 && members.every(({ element }) => !isBar(element)) && !allLoops(model).flat().includes(name)
    );
  };
  const isEdge = allLoops(model).some((loop) => legs.every(({ name }) => loop.includes(name)));
  if (legs.length !== 2 || !(isEdge || legs.every(isBeam) || legs.every(({ name }) => shellOn(model, name))))
    return undefined;
  const opening = Math.abs(angleBetween(tangentAt(legs[0].curve, 0), tangentAt(legs[1].curve, 0)));
  return opening > 1e-3 && opening < Math.PI - 1e-3 ? [legs[0], legs[1]] : undefined;
}

/** The circle of a radius that touches both legs: an arc from the first to the second, and where it meets them. */
function roundingOf(a: Curve, b: Curve, radius: number): { curve: Arc; ta: number; tb: number } | undefined {
  const side = Math.sign(cross(tangentAt(a, 0), tangentAt(b, 0)));
  const centerAt = (t: number): Vec => add(pointAt(a, t), scale(unit(leftOf(tangentAt(a, t))), side * radius));
  // The circle rolls along the first leg until it is clear of the second.
  const clearance = (t: number): number => {
    const tb = nearestParameter(b, centerAt(t));
    return side * cross(subtract(centerAt(t), pointAt(b, tb)), unit(tangentAt(b, tb))) - radius;
  };
  const steps = 64;
  const step = Array.from({ length: steps }, (_, i) => i + 1).find((i) => clearance(i / steps) >= 0);
  if (step === undefined) return undefined;
  const ta = bisect(clearance, (step - 1) / steps, step / steps);
  const center = centerAt(ta);
  const tb = nearestParameter(b, center);
  const [start, end] = [pointAt(a, ta), pointAt(b, tb)];
  if ([ta, tb].some((t) => t < 1e-6 || t > 1 - 1e-4) || Math.abs(distance(center, end) - radius) > 1e-6 * radius)
    return undefined;
  const turn = angleBetween(subtract(start, center), subtract(end, center));
  return { curve: arc(start, end, turn * side < 0 ? turn : turn - side * 2 * Math.PI), ta, tb };
}

/** A radius that suits a corner. */
export const suitableRadius = ([a, b]: [Leg, Leg]): number => {
  const opening = Math.abs(angleBetween(tangentAt(a.curve, 0), tangentAt(b.curve, 0)));
  return (Math.min(lengthOf(a.curve), lengthOf(b.curve)) / 4) * Math.min(1, Math.tan(opening / 2));
};

/** Shortens a leg to start at a new point, keeping the curve's own direction. */
function trim(draft: Model, { name, curve, far }: Leg, t: number, point: string): void {
  const forward = endsOf(draft.curves[name])[1] === far;
  draft.curves[name] = forward ? entryOf(partOf(curve, t, 1), point, far) : entryOf(partOf(curve, 1, t), far, point);
}

const tooLarge = (radius: number, at: Vec): ModelError =>
  new ModelError(`A fillet of radius ${formatNumber(radius)} does not fit between the edges there.`, { at });

/** Rounds a corner. The arc takes the members, supports and loads that both edges carry. */
export function fillet(model: Model, point: string, radius: number): { model: Model; curve: string } {
  const sketch = sketchOf(model);
  const legs = cornerAt(model, sketch, point);
  if (!legs)
    throw new ModelError(`${quote(point)} is not a corner between just two edges, so it cannot be rounded.`, {
      on: [point],
    });
  const [a, b] = legs;
  const rounding = radius > 0 ? roundingOf(a.curve, b.curve, radius) : undefined;
  if (!rounding) throw tooLarge(radius, a.curve.start);
  const cutOff = [partOf(a.curve, 0, rounding.ta), partOf(b.curve, 0, rounding.tb)];
  const lost = linkedPoints(model).find((linked) => {
    const at = sketch.points.get(linked);
    return at && cutOff.some((curve) => distanceTo(curve, at) <= sketch.tolerance);
  });
  if (lost !== undefined) {
    throw new ModelError(`A fillet would cut off ${quote(lost)}, which has a hinge, a spring or a constraint on it.`, {
      on: [lost],
    });
  }
  const name = freshName(model, "fillet");
  const rounded = restructured(model, (draft) => {
    const [from, to] = [rounding.curve.start, rounding.curve.end].map((at) => addPoint(draft, at));
    for (const loop of allLoops(draft)) {
      const arrives = (forward: boolean, i: number): boolean =>
        legs.some((leg) => leg.name === loop[i]) && endsOf(draft.curves[loop[i]])[Number(forward)] === point;
      const at = directionsOf(draft, loop).findIndex(arrives);
      if (at >= 0) loop.splice(at + 1, 0, name);
    }
    trim(draft, a, rounding.ta, from);
    trim(draft, b, rounding.tb, to);
    draft.curves[name] = entryOf(rounding.curve, from, to);
    const left = legs.map((leg, k) => {
      const [t, far] = [k === 0 ? rounding.ta : rounding.tb, endsOf(draft.curves[leg.name]).indexOf(leg.far)];
      return { name: leg.name, near: far === 1 ? t : 1 - t, far };
    });
    followFillet(draft, name, left);
  });
  return { model: rounded, curve: name };
}

/** The straight edges on either side of an arc, and the corner where they would meet. */
function cornerBehind(model: Model, sketch: Sketch, name: string): { legs: Leg[]; corner: Vec } | undefined {
  const legs = endsOf(model.curves[name]).flatMap((end) => {
    const others = curvesAt(model, end).filter((other) => other !== name);
    return (others.length === 1 && legOf(model, sketch, others[0], end)) || [];
  });
  if (legs.length !== 2 || legs.some(({ curve }) => curve.kind !== "line")) return undefined;
  const [u, v] = legs.map(({ curve }) => unit(tangentAt(curve, 0)));
  if (Math.abs(cross(u, v)) < 1e-3) return undefined;
  const { start } = legs[0].curve;
  return { legs, corner: add(start, scale(u, cross(subtract(legs[1].curve.start, start), v) / cross(u, v))) };
}

/** The radius of an arc that rounds the corner of two straight edges; undefined for any other curve. */
export function filletRadius(model: Model, sketch: Sketch, name: string): number | undefined {
  const curve = sketch.curves.get(name);
  if (curve?.kind !== "arc" || !isCircular(curve) || Math.abs(curve.sweep) >= Math.PI) return undefined;
  const smooth = ({ curve: leg }: Leg, end: number): boolean =>
    (2 * end - 1) * dot(unit(tangentAt(leg, 0)), unit(tangentAt(curve, end))) > 1 - 1e-10;
  return cornerBehind(model, sketch, name)?.legs.every(smooth) ? norm(curve.u) : undefined;
}

/** Slides an arc's ends along the straight edges beside it until it rounds their corner. False if it cannot fit. */
export function refit(draft: Model, name: string, radius: number): boolean {
  const behind = cornerBehind(draft, sketchOf(draft), name);
  if (!behind || !(radius > 0)) return false;
  const { legs, corner } = behind;
  const [u, v] = legs.map(({ curve }) => unit(tangentAt(curve, 0)));
  const setback = radius / Math.tan(Math.abs(angleBetween(u, v)) / 2);
  if ([u, v].some((along, k) => dot(subtract(legs[k].curve.end, corner), along) < setback * (1 + 1e-4))) return false;
  const [from, to] = endsOf(draft.curves[name]);
  const [start, end] = [u, v].map((along) => add(corner, scale(along, setback)));
  draft.points[from] = pairOf(start);
  draft.points[to] = pairOf(end);
  draft.curves[name] = entryOf(arc(start, end, angleBetween(scale(u, -1), v)), from, to);
  return true;
}

export function resizeFillet(model: Model, name: string, radius: number): Model {
  return edited(model, (draft) => {
    if (!refit(draft, name, radius)) throw tooLarge(radius, sketchOf(model).curves.get(name)?.start ?? [0, 0]);
  });
}

/** Takes a fillet away, and brings its corner back. */
export function sharpen(draft: Model, name: string): void {
  const behind = cornerBehind(draft, sketchOf(draft), name);
  if (!behind) return;
  const point = addPoint(draft, behind.corner);
  for (const leg of behind.legs) {
    const [from, to] = endsOf(draft.curves[leg.name]).map((end) => (end === leg.far ? end : point));
    draft.curves[leg.name] = { type: "line", from, to };
  }
  for (const loop of allLoops(draft)) if (loop.includes(name)) loop.splice(loop.indexOf(name), 1);
  forget(draft, name);
}
