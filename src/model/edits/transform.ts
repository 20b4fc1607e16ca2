import { type Box, boxAround, boxCenter, unionOf } from "../geometry/box.ts";
import { boxOf, distanceTo, isCircular } from "../geometry/curve.ts";
import { areaContains } from "../geometry/loop.ts";
import { angleAboutY, inDrawing, turnedAboutY } from "../geometry/sweep.ts";
import { add, dot, planar, rotate, subtract, toDegrees, toRadians, type Vec, zOf } from "../geometry/vector.ts";
import { shorten } from "../numbers.ts";
import { pointsOf } from "../resolve/drawing.ts";
import type { Model, Pair, Target } from "../schema.ts";
import { type Sketch, sketchOf } from "../sketch.ts";
import { edited, endsOf, liesOn, loopNames, placeOfProbe, shellOn, spanCurves } from "./draft.ts";
import { filletRadius, refit } from "./fillet.ts";
import { moveNodes } from "./nodes.ts";
import { sweepOf } from "./places.ts";
import { carryProfiles } from "./profiles.ts";
import { carryRiders } from "./riders.ts";
import { apply, exact, senseOf, type Turn, turnConditions } from "./turning.ts";
import { moved as movedBy, scaled } from "./values.ts";

/** The curves among some names, with those of the regions and members among them. */
export function curvesOf(model: Model, names: string[]): string[] {
  const own = (name: string): string[] =>
    Object.hasOwn(model.regions, name)
      ? loopNames(model.regions[name]).flat()
      : (model.members?.[name]?.curves ?? model.shells?.[name]?.curves ?? [name]);
  return [...new Set(names.flatMap(own))].filter((name) => Object.hasOwn(model.curves, name));
}

/** The curves of members that go with some names: those among them, and those that have both ends among them. */
export function spansAmong(model: Model, names: string[]): string[] {
  const curves = curvesOf(model, names);
  return spanCurves(model).filter(
    (name) =>
      Object.hasOwn(model.curves, name) &&
      (curves.includes(name) || pointsOf(model.curves[name]).every((point) => names.includes(point))),
  );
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

/**
 * The points that move with some points, curves, regions and members. A region takes its holes, and the points that
 * lie in it; a member, those along it.
 */
export function pointsMoving(model: Model, sketch: Sketch, names: string[]): string[] {
  const inCurves = new Set(Object.values(model.curves).flatMap(pointsOf));
  const spans = spansAmong(model, names);
  const loose = [...sketch.points].filter(
    ([name, at]) => !inCurves.has(name) && (isWithin(sketch, names, at) || liesOn(sketch, spans, at)),
  );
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
 * with their regions and members, and fillets keep their radius and stay smooth.
 */
export function mapPoints(
  model: Model,
  names: string[],
  map: (at: Vec) => Vec,
  then?: (draft: Model, moved: string[]) => void,
): Model {
  const sketch = sketchOf(model);
  const moved = pointsMoving(model, sketch, names);
  const spans = spansAmong(model, names);
  const mapped = (pair: Pair, at: Vec): Pair => {
    // A map of the plane leaves z as it is.
    const [x, y, z = zOf(at)] = map(at);
    return movedBy(pair, subtract([x, y, z], at));
  };
  return edited(model, (draft) => {
    for (const [name, at] of sketch.points)
      if (moved.includes(name)) draft.points[name] = mapped(draft.points[name], at);
    for (const probe of Object.values(draft.probes)) {
      const pair = probe.at;
      const at = placeOfProbe(sketch, probe);
      if (!at || !Array.isArray(pair)) continue;
      const sweep = at.length > 2 ? sweepOf(model, sketch) : undefined;
      if (sweep?.type === "revolve") {
        const drawn = inDrawing(sweep, at);
        if (isWithin(sketch, names, drawn) || liesOn(sketch, spans, drawn))
          probe.at = movedBy(pair, turnedAboutY(subtract(map(drawn), drawn), angleAboutY(at)));
      } else if (
        isWithin(sketch, names, planar(at)) ||
        liesOn(sketch, spans, model.physics === "shell" ? planar(at) : at)
      )
        probe.at = mapped(pair, at);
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
    carryRiders(model, draft, names);
  });
}

/** Whether all of a point, curve, region or member is among the points that have moved. */
const wholly =
  (model: Model, sketch: Sketch, moved: string[]) =>
  (name: Target): boolean =>
    pointsMoving(model, sketch, [String(name)]).every((point) => moved.includes(point));

export function translate(model: Model, names: string[], by: Vec): Model {
  if (model.nodes) return moveNodes(model, names, by);
  return mapPoints(
    model,
    names,
    (at) => add(at, by),
    (draft, moved) => {
      if (!model.members) return;
      const sketch = sketchOf(model);
      const unturned: Turn = [
        [1, 0],
        [0, 1],
      ];
      carryProfiles(draft, sketch.scope, unturned, by, wholly(model, sketch, moved));
    },
  );
}

/** Turns or reflects things about a centre, with all that is wholly on them. Gravity stays. */
function turned(model: Model, names: string[], turn: Turn, about?: Vec): Model {
  const sketch = sketchOf(model);
  const center = planar(about ?? boxCenter(boxOfNames(model, sketch, names)));
  const map = (at: Vec): Vec => add(center, apply(turn, subtract(at, center)));
  return mapPoints(model, names, map, (draft, moved) => {
    const hasMoved = wholly(model, sketch, moved);
    for (const [name, curve] of sketch.curves) {
      const entry = draft.curves[name];
      // A flat wall has its top on its right, which a mirror would make its left.
      if (entry.type === "line" && senseOf(turn) < 0 && shellOn(model, name) && hasMoved(name))
        [entry.from, entry.to] = [entry.to, entry.from];
      if (entry.type === "line" || curve.kind === "line" || !hasMoved(name)) continue;
      if (entry.type === "arc") entry.sweep = scaled(entry.sweep, senseOf(turn));
      if (isCircular(curve)) continue;
      const axis = apply(turn, curve.u);
      entry.angle = shorten(toDegrees(Math.atan(axis[1] / axis[0])));
      if (Math.abs(entry.angle) < 1e-12) delete entry.angle;
    }
    carryProfiles(draft, sketch.scope, turn, map([0, 0]), hasMoved);
    turnConditions(draft, turn, sketch, hasMoved);
  });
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
