// New springs and constraints.
import type { DofName } from "../dofs.ts";
import { diagonal } from "../geometry/box.ts";
import type { Vec } from "../geometry/vector.ts";
import { roundStep } from "../numbers.ts";
import type { ConstraintEntry, Model } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import { usualLoads } from "./conditions.ts";
import { jointAt } from "./members.ts";

/** Between two points, or from one to the ground. A new load stretches it by about 1/1,000 of the drawing. */
export function withSpring(model: Model, from: string, to?: string): Model {
  const sketch = sketchOf(model);
  const k = roundStep((1000 * usualLoads(model, sketch, [from]).force) / (diagonal(sketch.box) || 1));
  return { ...model, springs: [...(model.springs ?? []), to === undefined ? { from, ky: k } : { from, to, k }] };
}

export function drawSpring(model: Model, from: Vec, to: Vec): Model {
  const first = jointAt(model, from);
  const second = jointAt(first.model, to);
  return withSpring(second.model, first.point, second.point);
}

const atLevel = (level?: number): { level?: number } => (level === undefined ? {} : { level });

/** Points or edges that move alike in one direction. */
export const newTie = (on: string[], same: DofName, level?: number): ConstraintEntry => ({
  on,
  ...atLevel(level),
  same,
});

/** An equation between points, to be edited: at first, that the first moves as the mean of the others. */
export const newEquation = (points: string[], level?: number): ConstraintEntry => ({
  terms: points.map((at, i) => ({
    at,
    ...atLevel(level),
    dof: "uy",
    factor: i === 0 ? Math.max(1, points.length - 1) : -1,
  })),
  value: 0,
});
