import { ModelError } from "../finding.ts";
import { toleranceOf, unionOf } from "../geometry/box.ts";
import {
  boxOf,
  type Curve,
  distanceTo,
  isClosed,
  lengthOf,
  nearestParameter,
  partOf,
  pointAt,
  tangentAt,
} from "../geometry/curve.ts";
import { meetings, runsAlong } from "../geometry/intersect.ts";
import { isClosedShape, type Shape } from "../geometry/shapes.ts";
import { distance, dot, norm, type Vec } from "../geometry/vector.ts";
import { formatPoint, shorten } from "../numbers.ts";
import type { Model } from "../schema.ts";
import { type Sketch, sidesOf, sketchOf } from "../sketch.ts";
import { addCurve, addPoint, ellipseKeys, endsOf, entryOf, memberCurves, shellOn } from "./draft.ts";
import { type Cut, cutCurve, piecesOf } from "./split.ts";

/** Whether two curves have a stretch in common. */
const overlap = (a: Curve, b: Curve, tolerance: number): boolean =>
  [
    [a, b],
    [b, a],
  ].some(([first, second]) =>
    [partOf(first, 0, 0.01), partOf(first, 0.99, 1)].some((end) => runsAlong(end, second, tolerance)),
  );

/** The curves of regions and shells, and those of members that the shape runs along: it takes them as its edges. */
function edgesOf(model: Model, sketch: Sketch, shape: Shape): [string, Curve][] {
  const [sides, spans] = [sidesOf(sketch), memberCurves(model)];
  return [...sketch.curves].filter(
    ([name, curve]) =>
      sides.has(name) ||
      shellOn(model, name) ||
      (spans.includes(name) && shape.some((side) => overlap(side, curve, sketch.tolerance))),
  );
}

/** Throws if a shape is too small to keep, or crosses itself. */
function checkShape(shape: Shape, tolerance: number): void {
  for (const [i, curve] of shape.entries()) {
    if (!(lengthOf(curve) > 100 * tolerance))
      throw new ModelError("The shape is too small or too thin to keep.", { at: curve.start });
    for (const [j, other] of shape.slice(0, i).entries()) {
      const joints = [
        ...(j === i - 1 ? [curve.start] : []),
        ...(j === 0 && i === shape.length - 1 && isClosedShape(shape) ? [curve.end] : []),
      ];
      const stray = meetings(curve, other, tolerance).find((at) =>
        joints.every((joint) => distance(at, joint) > tolerance),
      );
      const at = stray ?? (runsAlong(curve, other, tolerance) ? pointAt(curve, 0.5) : undefined);
      if (at) throw new ModelError(`The outline crosses itself at ${formatPoint(at)}.`, { at });
    }
  }
}

/**
 * Lays a shape over a drawing: cuts both where they meet, and adds the shape's pieces as curves. Returns the curves
 * that the shape runs along, old or new, and for each whether it runs the curve's own way.
 */
export function imprint(draft: Model, sketch: Sketch, shape: Shape): Map<string, boolean> {
  const old = edgesOf(draft, sketch, shape);
  const tolerance = 2 * toleranceOf(unionOf([...old.map(([, curve]) => curve), ...shape].map(boxOf)));
  checkShape(shape, tolerance);

  const vertices = new Map(
    old.flatMap(([name, curve]) => endsOf(draft.curves[name]).map((end, k) => [end, pointAt(curve, k)] as const)),
  );
  const vertexAt = (at: Vec): string => {
    const near = (point: Vec): boolean => distance(point, at) <= 4 * tolerance;
    const [known] = [...vertices, ...sketch.points].find(([, point]) => near(point)) ?? [addPoint(draft, at)];
    if (!vertices.has(known)) vertices.set(known, at);
    return known;
  };
  const shapeEnds = shape.map((curve) => (isClosed(curve) ? [] : [curve.start, curve.end].map(vertexAt)));
  for (const curve of shape) for (const [, other] of old) meetings(other, curve, tolerance).forEach(vertexAt);
  const cutsOn = (curve: Curve, ends: string[]): Cut[] =>
    [...vertices]
      .filter(([point, at]) => !ends.includes(point) && distanceTo(curve, at) <= 4 * tolerance)
      .map(([point, at]) => ({ point, t: nearestParameter(curve, at) }));

  for (const [name, curve] of old) {
    const cuts = cutsOn(curve, endsOf(draft.curves[name]));
    if (cuts.length > 0) cutCurve(draft, name, curve, cuts);
  }
  const edges = edgesOf(draft, sketchOf(draft), shape);
  const along = new Map<string, boolean>();
  const lay = (curve: Curve, add: () => string): void => {
    const twins = edges.filter(([, other]) => runsAlong(other, curve, 4 * tolerance));
    for (const [name, twin] of twins) {
      along.set(name, dot(tangentAt(twin, 0.5), tangentAt(curve, nearestParameter(curve, pointAt(twin, 0.5)))) > 0);
    }
    if (twins.length === 0) along.set(add(), true);
  };
  for (const [i, curve] of shape.entries()) {
    const cuts = cutsOn(curve, shapeEnds[i]);
    if (curve.kind === "arc" && isClosed(curve) && cuts.length === 0) {
      const size = { radius: shorten(norm(curve.v)), ...ellipseKeys(curve) };
      lay(curve, () => addCurve(draft, { type: "circle", center: addPoint(draft, curve.center), ...size }));
    } else {
      for (const piece of piecesOf(draft, curve, shapeEnds[i], cuts)) {
        lay(piece.curve, () => addCurve(draft, entryOf(piece.curve, piece.from, piece.to)));
      }
    }
  }
  return along;
}
