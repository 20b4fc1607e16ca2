import { attempt } from "../finding.ts";
import { type Box, boxAround, boxCenter, unionOf } from "../geometry/box.ts";
import { boxOf, distanceTo, isCircular } from "../geometry/curve.ts";
import { areaContains } from "../geometry/loop.ts";
import { add, cross, dot, rotate, subtract, toDegrees, toRadians, type Vec } from "../geometry/vector.ts";
import { shorten } from "../numbers.ts";
import { pointsOf } from "../resolve/drawing.ts";
import type { Model, Pair, SupportEntry, Target } from "../schema.ts";
import { type Sketch, sketchOf } from "../sketch.ts";
import { edited, endsOf, loopNames } from "./draft.ts";
import { filletRadius, refit } from "./fillet.ts";
import { moveNodes } from "./nodes.ts";
import { blended, scaled, shifted } from "./values.ts";

/** The curves among some names, with those of the regions and members among them. */
export function curvesOf(model: Model, names: string[]): string[] {
  const own = (name: string): string[] =>
    Object.hasOwn(model.regions, name)
      ? loopNames(model.regions[name]).flat()
      : (model.members?.[name]?.curves ?? [name]);
  return [...new Set(names.flatMap(own))].filter((name) => Object.hasOwn(model.curves, name));
}

/** Whether a place is in or on one of the named regions. */
export function isWithin(sketch: Sketch, names: string[], at: Vec): boolean {
  return names.some((name) => {
    const loops = sketch.areas.get(name);
    return (
      loops && (areaContains(loops, at) || loops.flat().some(({ curve }) => distanceTo(curve, at) <= sketch.tolerance))
    );
  });
}

/** The points that move with some points, curves and regions. A region takes its holes, and the points that lie in it. */
export function pointsMoving(model: Model, sketch: Sketch, names: string[]): string[] {
  const inCurves = new Set(Object.values(model.curves).flatMap(pointsOf));
  const loose = [...sketch.points].filter(([name, at]) => !inCurves.has(name) && isWithin(sketch, names, at));
  const points = [
    ...names,
    ...curvesOf(model, names).flatMap((name) => pointsOf(model.curves[name])),
    ...loose.map(([name]) => name),
  ];
  return [...new Set(points)].filter((name) => Object.hasOwn(model.points, name));
}

export function boxOfNames(model: Model, sketch: Sketch, names: string[]): Box {
  const curves = curvesOf(model, names).flatMap((name) => sketch.curves.get(name) ?? []);
  const points = names.flatMap((name) => (sketch.points.has(name) ? [sketch.points.get(name) as Vec] : []));
  return unionOf([...curves.map(boxOf), ...points.map((point) => boxAround([point]))]);
}

/**
 * Takes the named things' points to new places. Expressions gain a term, so parameters still drive them. Probes go
 * with their regions, and fillets keep their radius and stay smooth.
 */
export function mapPoints(
  model: Model,
  names: string[],
  map: (at: Vec) => Vec,
  then?: (draft: Model, moved: string[]) => void,
): Model {
  const sketch = sketchOf(model);
  const moved = pointsMoving(model, sketch, names);
  const mapped = ([x, y]: Pair, at: Vec): Pair => [shifted(x, map(at)[0] - at[0]), shifted(y, map(at)[1] - at[1])];
  return edited(model, (draft) => {
    for (const [name, at] of sketch.points)
      if (moved.includes(name)) draft.points[name] = mapped(draft.points[name], at);
    for (const probe of Object.values(draft.probes)) {
      const pair = probe.at;
      const at = Array.isArray(pair) && attempt(() => sketch.scope.pair(pair, "length", { label: "Probe" }));
      if (at && Array.isArray(pair) && isWithin(sketch, names, at)) probe.at = mapped(pair, at);
    }
    then?.(draft, moved);
    const after = sketchOf(draft);
    for (const name of sketch.curves.keys()) {
      const radius = filletRadius(model, sketch, name);
      // Someone who takes hold of a fillet's own end means to change it.
      const grabbed = names.length === 1 && [name, ...endsOf(model.curves[name])].includes(names[0]);
      const now = radius && filletRadius(draft, after, name);
      if (radius && !grabbed && !(now && Math.abs(now - radius) < 1e-9 * radius)) refit(draft, name, radius);
    }
  });
}

export const translate = (model: Model, names: string[], by: Vec): Model =>
  model.nodes ? moveNodes(model, names, by) : mapPoints(model, names, (at) => add(at, by));

/** A turn or a reflection, as the images of the x and y directions. */
type Turn = [Vec, Vec];
const apply = ([ex, ey]: Turn, [x, y]: Vec): Vec => [ex[0] * x + ey[0] * y, ex[1] * x + ey[1] * y];
const turnPair = ([ex, ey]: Turn, pair: Pair): Pair => [blended(pair, ex[0], ey[0]), blended(pair, ex[1], ey[1])];
const exact = (direction: Vec): Vec =>
  [0, 1].map((k) => (Math.abs(direction[k]) < 1e-14 ? 0 : direction[k])) as [number, number];

/** A support that holds along fixed directions holds along their images. */
function turnSupport(support: SupportEntry, turn: Turn, sketch: Sketch): SupportEntry {
  const { ux, uy, un, angle, ...rest } = support;
  const along = (direction: Vec): number =>
    shorten(toDegrees(Math.atan2(...(apply(turn, direction).toReversed() as [number, number]))));
  const degrees = angle === undefined ? undefined : sketch.scope.peek(angle, "angle");
  const normal = {
    ...(un !== undefined && { un }),
    ...(angle !== undefined && {
      angle: degrees === undefined ? angle : along(exact(rotate([1, 0], toRadians(degrees)))),
    }),
  };
  if (ux !== undefined && uy !== undefined) {
    const [x, y] = turnPair(turn, [ux, uy]);
    return { ...rest, ...normal, ux: x, uy: y };
  }
  const value = ux ?? uy;
  if (value === undefined) return { ...rest, ...normal };
  const direction: Vec = ux === undefined ? [0, 1] : [1, 0];
  const [x, y] = apply(turn, direction);
  if (x === 0 || y === 0) return { ...rest, ...normal, [y === 0 ? "ux" : "uy"]: scaled(value, x + y) };
  return un === undefined && !rest.symmetry ? { ...rest, un: value, angle: along(direction) } : support;
}

/** Turns or reflects things about a centre, with the forces and supports that are wholly on them. Gravity stays. */
function turned(model: Model, names: string[], turn: Turn, about?: Vec): Model {
  const sketch = sketchOf(model);
  const center = about ?? boxCenter(boxOfNames(model, sketch, names));
  return mapPoints(
    model,
    names,
    (at) => add(center, apply(turn, subtract(at, center))),
    (draft, moved) => {
      const hasMoved = (name: Target): boolean =>
        pointsMoving(model, sketch, [String(name)]).every((point) => moved.includes(point));
      const follows = ({ on }: { on: Target[] }): boolean => on.length > 0 && on.every(hasMoved);
      for (const [name, curve] of sketch.curves) {
        const entry = draft.curves[name];
        if (entry.type === "line" || curve.kind === "line" || !hasMoved(name)) continue;
        if (entry.type === "arc") entry.sweep = scaled(entry.sweep, Math.sign(cross(...turn)));
        if (isCircular(curve)) continue;
        const axis = apply(turn, curve.u);
        entry.angle = shorten(toDegrees(Math.atan(axis[1] / axis[0])));
        if (Math.abs(entry.angle) < 1e-12) delete entry.angle;
      }
      draft.supports = draft.supports.map((support) =>
        follows(support) ? turnSupport(support, turn, sketch) : support,
      );
      for (const load of draft.loads) {
        if ((load.type === "force" || load.type === "traction") && follows(load))
          load.value = turnPair(turn, load.value);
      }
    },
  );
}

export function rotated(model: Model, names: string[], degrees: number, about?: Vec): Model {
  const [ex, ey] = (
    [
      [1, 0],
      [0, 1],
    ] as const
  ).map((axis) => exact(rotate(axis, toRadians(degrees))));
  return turned(model, names, [ex, ey], about);
}

/** Swaps left and right (`x`) or top and bottom (`y`). */
export function mirrored(model: Model, names: string[], axis: "x" | "y"): Model {
  return turned(model, names, [
    [axis === "x" ? -1 : 1, 0],
    [0, axis === "y" ? -1 : 1],
  ]);
}

/** Moves the points of some things that lie at or beyond a place, looking in the direction `along`. */
export function stretched(model: Model, names: string[], beyond: Vec, along: Vec, by: Vec): Model {
  const { tolerance } = sketchOf(model);
  return mapPoints(model, names, (at) => (dot(subtract(at, beyond), along) >= -tolerance ? add(at, by) : at));
}
