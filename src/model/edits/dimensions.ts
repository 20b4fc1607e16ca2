import { ModelError } from "../finding.ts";
import { isCircular } from "../geometry/curve.ts";
import { sweepThrough } from "../geometry/shapes.ts";
import {
  add,
  distance,
  norm,
  rotate,
  scale,
  subtract,
  toDegrees,
  toRadians,
  unit,
  type Vec,
} from "../geometry/vector.ts";
import { formatNumber, roundTo, shorten } from "../numbers.ts";
import type { Model, Value } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import { edited, endsOf, loopNames } from "./draft.ts";
import { filletRadius, resizeFillet } from "./fillet.ts";
import { carryRiders } from "./riders.ts";
import { boxOfNames, curvesOf, mapPoints, stretched } from "./transform.ts";
import { assigned } from "./values.ts";

function requirePositive(value: number, what: string): void {
  if (!(value > 0)) throw new ModelError(`The ${what} must be above 0.`);
}

/** Makes an edge an arc of a sweep, in degrees, or with 0 a line. */
export function withSweep(model: Model, name: string, sweep: Value): Model {
  return edited(model, (draft) => {
    const entry = draft.curves[name];
    if (entry.type === "circle") return;
    draft.curves[name] =
      sweep === 0 ? { type: "line", from: entry.from, to: entry.to } : { ...entry, type: "arc", sweep };
    carryRiders(model, draft);
  });
}

/** Bends an edge so that its middle comes as far out as a point. The sweep is rounded to `step` degrees. */
export function bend(model: Model, name: string, through: Vec, step = 1): Model {
  const curve = sketchOf(model).curves.get(name);
  if (!curve) return model;
  // An ellipse's sweep is that of the circle that it is once squeezed along its x axis.
  const squeeze = (at: Vec): Vec => {
    if (curve.kind === "line") return at;
    const [x, y] = rotate(at, -Math.atan2(curve.u[1], curve.u[0]));
    return [(x * norm(curve.v)) / norm(curve.u), y];
  };
  const sweep = roundTo(toDegrees(sweepThrough(squeeze(curve.start), squeeze(curve.end), squeeze(through))), step);
  return withSweep(model, name, Math.max(-345, Math.min(345, sweep)));
}

/** Sets the radius of a circle, a fillet or another circular arc, which keeps its ends. */
export function withRadius(model: Model, name: string, radius: number): Model {
  requirePositive(radius, "radius");
  const sketch = sketchOf(model);
  const curve = sketch.curves.get(name);
  if (model.curves[name].type === "circle") return withSemiAxes(model, name, [radius, radius]);
  if (filletRadius(model, sketch, name)) return resizeFillet(model, name, radius);
  if (curve?.kind !== "arc" || !isCircular(curve)) return model;
  const half = distance(curve.start, curve.end) / 2;
  if (radius < half * (1 - 1e-12))
    throw new ModelError(`The radius must be at least ${formatNumber(half)}, half the gap between the ends.`);
  const minor = 2 * Math.asin(Math.min(1, half / radius));
  return withSweep(
    model,
    name,
    shorten(toDegrees(Math.sign(curve.sweep) * (Math.abs(curve.sweep) > Math.PI ? 2 * Math.PI - minor : minor))),
  );
}

/** Sets the semi-axes of a whole circle or ellipse, along its own x and y. */
export function withSemiAxes(model: Model, name: string, [a, b]: Vec): Model {
  requirePositive(Math.min(a, b), "radius");
  return edited(model, (draft) => {
    const entry = draft.curves[name];
    if (entry.type !== "circle") return;
    entry.radius = assigned(draft, entry.radius, b);
    entry.aspect = assigned(draft, entry.aspect, a / b);
    if (entry.aspect === 1) delete entry.aspect;
    carryRiders(model, draft);
  });
}

/** Sets a straight edge's length. Its right or upper end moves, and with it all of its part that lies beyond. */
export function withLength(model: Model, name: string, length: number): Model {
  requirePositive(length, "length");
  const curve = sketchOf(model).curves.get(name);
  if (!curve) return model;
  const [dx, dy] = subtract(curve.end, curve.start);
  const [near, far] =
    (Math.abs(dx) >= Math.abs(dy) ? dx : dy) > 0 ? [curve.start, curve.end] : [curve.end, curve.start];
  const along = unit(subtract(far, near));
  // The edge of a hole stretches only that hole.
  const names = Object.entries(model.regions).flatMap(([region, entry]) => {
    const at = loopNames(entry).findIndex((loop) => loop.includes(name));
    return at < 0 ? [] : at === 0 ? [region] : loopNames(entry)[at];
  });
  return stretched(model, [name, ...names], far, along, scale(along, length - distance(near, far)));
}

/** Turns a straight edge about its start, to a direction in degrees from x. */
export function withDirection(model: Model, name: string, degrees: number): Model {
  const curve = sketchOf(model).curves.get(name);
  if (!curve) return model;
  const end = add(curve.start, rotate([distance(curve.start, curve.end), 0], toRadians(degrees)));
  const tiny = 1e-14 * distance(curve.start, curve.end);
  const [x, y] = end.map((value, k) => (Math.abs(value - curve.start[k]) < tiny ? curve.start[k] : value));
  return mapPoints(model, endsOf(model.curves[name]).slice(1), () => [x, y]);
}

/** Scales things along one axis, from their left or lower side, to an overall size. Round holes keep their radius. */
export function withExtent(model: Model, names: string[], axis: 0 | 1, size: number): Model {
  requirePositive(size, axis === 0 ? "width" : "height");
  const extent = (of: Model): number => {
    const { min, max } = boxOfNames(of, sketchOf(of), names);
    return max[axis] - min[axis];
  };
  const { min } = boxOfNames(model, sketchOf(model), names);
  const scaledBy = (factor: number): Model =>
    mapPoints(model, names, ([x, y]) =>
      axis === 0 ? [min[0] + (x - min[0]) * factor, y] : [x, min[1] + (y - min[1]) * factor],
    );
  // Arcs bulge past their points, so the size is not always proportional to the factor: find it by the secant method.
  let [before, factor] = [{ factor: 1, miss: extent(model) - size }, size / extent(model)];
  for (let step = 0; step < 20 && factor > 0 && Number.isFinite(factor); step++) {
    const result = scaledBy(factor);
    const miss = extent(result) - size;
    if (Math.abs(miss) <= 1e-10 * size) return result;
    [before, factor] = [{ factor, miss }, factor - (miss * (factor - before.factor)) / (miss - before.miss)];
  }
  const round = curvesOf(model, names).some((name) => model.curves[name].type !== "line");
  throw new ModelError(`The selection cannot be stretched to that size.${round ? " Change its radii instead." : ""}`);
}
