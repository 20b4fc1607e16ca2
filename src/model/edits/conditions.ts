// New supports, loads and probes, with values that suit the model.

import type { FieldName } from "../fields.ts";
import { attempt } from "../finding.ts";
import { diagonal } from "../geometry/box.ts";
import { distanceTo, isClosed, lengthOf, nearestParameter, tangentAt } from "../geometry/curve.ts";
import { add, distance, leftOf, norm, scale, subtract, unit, type Vec } from "../geometry/vector.ts";
import type { Layer } from "../layer.ts";
import { commonMaterial } from "../materials.ts";
import { roundStep, tidy } from "../numbers.ts";
import { isSurface } from "../physics.ts";
import { LOAD_TYPES, loadRefusal } from "../resolve/loads.ts";
import { isSwept } from "../resolve/solid.ts";
import type { LoadEntry, Model, SupportEntry, Target, Value } from "../schema.ts";
import { regionAt, type Sketch, sidesOf, sketchOf } from "../sketch.ts";
import { DIMENSIONS, systemUnitSize } from "../units.ts";
import { allLoops, curvesAt, edited, endsOf, liesOn, numbered, pairOf } from "./draft.ts";
import { isOnAxis } from "./holds.ts";
import { beamsAt, memberForce, memberOn } from "./members.ts";
import { isPoint, isRevolved, kindAt, loadedArea, loadedLength, roughArea } from "./places.ts";
import { setNamed } from "./sets.ts";
import { inRingAxes } from "./solidify.ts";
import {
  newSurfaceLoad,
  newSurfaceSupport,
  type SurfaceSupportKind,
  surfaceLoadsOn,
  surfaceSupportKind,
} from "./surfaces/conditions.ts";

export const SUPPORT_KINDS = ["fixed", "pinned", "roller", "symmetry", "displacement"] as const;
export type SupportKind = (typeof SUPPORT_KINDS)[number] | SurfaceSupportKind;

/** The kinds that the support tool offers. */
export function supportKindsIn({ physics }: Model): readonly SupportKind[] {
  if (!isSurface(physics)) return SUPPORT_KINDS;
  return ["fixed", "hard", "soft", "sliding", "symmetry", physics === "plate" ? "column" : "pinned", "displacement"];
}

/** A round hole, which a pin can go through. */
export const isRound = (model: Model, on: Target[], level?: Value): boolean =>
  on.length > 0 &&
  level === undefined &&
  !isRevolved(model) &&
  on.every((name) => model.curves[name]?.type === "circle");

export function supportKind(model: Model, support: SupportEntry): SupportKind {
  if (isSurface(model.physics)) return surfaceSupportKind(model, support);
  const { on, level, ux, uy, uz, un, rx, ry, rz, symmetry } = support;
  if ([ux, uy, uz, un, rx, ry, rz].some((value) => (value ?? 0) !== 0)) return "displacement";
  if (symmetry) return "symmetry";
  if ([ux, uy, un].filter((value) => value !== undefined).length < 2)
    return un === 0 && isRound(model, on, level) ? "pinned" : "roller";
  if (rz === undefined && on.length > 0 && on.every((name) => isPoint(model, name))) return "pinned";
  return model.physics === "solid" && uz === undefined && un === undefined ? "roller" : "fixed";
}

/** The direction out of the material at a place on a curve. Where both sides or neither have any, to its right. */
export function outwardAt(sketch: Sketch, name: string, t: number, sides = sidesOf(sketch)): Vec {
  const curve = sketch.curves.get(name);
  const { left, right } = sides.get(name) ?? {};
  return curve ? scale(unit(leftOf(tangentAt(curve, t))), left === undefined && right !== undefined ? 1 : -1) : [0, 1];
}

/** Whether a point or a curve is clear of every region, as those of a truss or a frame are. */
export function isLoose(model: Model, sketch: Sketch, name: string): boolean {
  const at = sketch.points.get(name);
  if (model.nodes || model.physics === "shell" || !(at || sketch.curves.has(name))) return false;
  const edges = allLoops(model).flat();
  if (!at) return !edges.includes(name);
  return !liesOn(sketch, edges, at) && regionAt(sketch, at) === undefined;
}

/** Whether a support or a load there has a beam to turn. */
export const canTurn = (model: Model, sketch: Sketch, on: Target[]): boolean =>
  on.length > 0 && on.every((name) => beamsAt(model, sketch, String(name)).length > 0);

/** The direction out of the material from a point, or from the middle of a curve. */
export function outwardOf(model: Model, sketch: Sketch, name: string): Vec {
  if (sketch.curves.has(name)) return outwardAt(sketch, name, 0.5);
  const loose = isLoose(model, sketch, name);
  const normals = curvesAt(model, name).flatMap((each): Vec[] => {
    const [curve, end] = [sketch.curves.get(each), endsOf(model.curves[each]).indexOf(name)];
    if (loose) return curve ? [scale(unit(tangentAt(curve, end)), 2 * end - 1)] : [];
    return isLoose(model, sketch, each) ? [] : [outwardAt(sketch, each, end)];
  });
  // A point may lie on an edge without being one of its ends.
  const at = sketch.points.get(name);
  for (const [each, curve] of normals.length === 0 && at && !model.nodes ? sketch.curves : []) {
    if (at && distanceTo(curve, at) <= sketch.tolerance && !isLoose(model, sketch, each))
      normals.push(outwardAt(sketch, each, nearestParameter(curve, at)));
  }
  for (const { from, to } of loose ? (model.springs ?? []) : []) {
    const other = [from, to].includes(name) ? sketch.points.get(String(from === name ? to : from)) : undefined;
    if (at && other && distance(at, other) > sketch.tolerance) normals.push(unit(subtract(at, other)));
  }
  const sum = normals.reduce(add, [0, 0]);
  return norm(sum) > 1e-6 ? unit(sum) : [0, -1];
}

const placed = (on: Target[], level?: Value): { on: Target[]; level?: Value } => ({
  on,
  ...(level !== undefined && { level }),
});

/** Out of an end face: back along the sweep from its start, and on along it from anywhere else. */
const alongSweep = (sketch: Sketch, level: Value): number => (sketch.scope.peek(level, "number") === 0 ? -1 : 1);

export function newSupport(model: Model, kind: SupportKind, on: Target[], level?: Value): SupportEntry {
  if (isSurface(model.physics)) return newSurfaceSupport(model, kind, on, level);
  const sketch = sketchOf(model);
  const inSpace = model.physics === "solid";
  const place = { ...placed(on, level), ...(isRevolved(model) && { axes: "cylindrical" as const }) };
  const [x, y] = outwardOf(model, sketch, String(on[0]));
  const onSurface =
    on.length > 0 &&
    on.every(
      (name) =>
        ["curve", "member"].includes(kindAt(model, name, level)) && !(isRevolved(model) && isOnAxis(sketch, name)),
    );
  const across = Math.abs(x) > Math.abs(y) + 1e-9 && !isLoose(model, sketch, String(on[0])) ? "ux" : "uy";
  const still = { ...place, ux: 0, uy: 0, ...(inSpace && { uz: 0 }) };
  const step = roundStep(diagonal(sketch.box) / 5000);
  switch (kind) {
    case "fixed":
    case "sliding":
      return { ...still, ...(canTurn(model, sketch, on) && { ...(inSpace && { rx: 0, ry: 0 }), rz: 0 }) };
    case "pinned":
    case "hard":
      // A pin through a round hole holds its rim in place and lets it turn.
      return isRound(model, on, level) ? { ...place, un: 0, ...(inSpace && { uz: 0 }) } : still;
    case "roller":
    case "soft":
    case "column":
      return onSurface ? { ...place, un: 0 } : { ...place, [across]: 0 };
    case "symmetry":
      return onSurface ? { ...place, un: 0, symmetry: true } : { ...place, [across]: 0 };
    case "displacement":
      if (onSurface && level !== undefined) return { ...place, uz: alongSweep(sketch, level) * step };
      if (onSurface && model.nodes && !model.members) return { ...place, un: step };
      return { ...place, [across]: (Math.sign(across === "ux" ? x : y) || -1) * step };
  }
}

const powerOfTen = (value: number): number => 10 ** Math.floor(Math.log10(Math.abs(value) * 1.001));

/** A stress and a force that strain the material by about 1/10,000. */
export function usualLoads(
  model: Model,
  sketch: Sketch,
  on: Target[],
  level?: Value,
): { stress: number; force: number } {
  const [{ E, E1 } = commonMaterial("steel", model.units)] = Object.values(model.materials);
  const modulus = attempt(() => sketch.scope.positive(E ?? E1 ?? 1, "stress", { label: "E" })) ?? 1;
  const stress = 10 ** Math.floor(Math.log10(modulus / 5000));
  const surface =
    loadedArea(model, sketch, [...sketch.curves.keys()]) ||
    (model.physics === "solid" && diagonal(sketch.box) ** 2) ||
    100;
  const area = loadedArea(model, sketch, on, level) || roughArea(model, sketch, on) || surface / 100;
  const onMembers = on.every((name) => isLoose(model, sketch, String(name)));
  return { stress, force: powerOfTen((onMembers && memberForce(model, sketch, 5 * stress)) || stress * area) };
}

/** A load of the usual size, that pulls on an edge or else acts downwards. */
export function newLoad(model: Model, type: LoadEntry["type"], on: Target[], level?: Value): LoadEntry {
  const own = isSurface(model.physics) && newSurfaceLoad(model, type, on, level);
  if (own) return own;
  const load = usualLoad(model, type, on, level);
  return isRevolved(model) ? inRingAxes(load) : load;
}

function usualLoad(model: Model, type: LoadEntry["type"], on: Target[], level?: Value): LoadEntry {
  const sketch = sketchOf(model);
  const { stress, force } = usualLoads(model, sketch, on, level);
  const place = placed(on, level);
  const first = String(on[0]);
  const curve = sketch.curves.get(first);
  const length = (curve ? lengthOf(curve) : diagonal(sketch.box)) || 1;
  const edge = loadedLength(model, sketch, on, level);
  const direction: Vec =
    level !== undefined && sketch.areas.has(first)
      ? [0, 0, alongSweep(sketch, level)]
      : curve && !isClosed(curve) && !isLoose(model, sketch, first)
        ? outwardOf(model, sketch, first)
        : [0, -1];
  const along = (size: number): [number, number, ...number[]] =>
    pairOf(direction.map((part) => (Math.abs(part) < 1e-9 ? 0 : tidy(part * size, 4))) as [number, number]);
  const body = on.length > 0 ? { on } : {};
  switch (type) {
    case "pressure":
      return { type, ...place, value: stress };
    case "traction":
      return { type, ...place, value: along(stress) };
    case "force":
      return { type, ...place, value: along(force) };
    case "distributed":
      return { type, ...place, value: [0, -powerOfTen(edge > 0 ? force / edge : (10 * force) / length)] };
    case "moment":
      return { type, on, value: powerOfTen(force * length) };
    case "lack-of-fit":
      return { type, on, value: powerOfTen(length / 1000) };
    case "gravity":
      return { type, ...body, value: [0, tidy(-9.81 / systemUnitSize(model.units, DIMENSIONS.acceleration), 4)] };
    case "body":
      return { type, ...body, value: [0, -powerOfTen(stress / length)] };
    case "initial-stress":
    case "initial-strain":
      return { type, ...body, value: [type === "initial-stress" ? stress : 1e-4, 0, 0] };
    case "temperature-difference":
      return { type, ...body, value: 10 };
    case "moisture":
      return { type, ...body, value: 0.01 };
    case "nodal-temperature":
      return { type, ...body, value: {} };
    case "spin":
    case "temperature":
      return { type, ...body, value: type === "spin" ? 100 : 50 };
  }
}

/** The kinds of load that can go on all of some points, curves, regions or members. */
export function loadTypesOn(model: Model, on: Target[], level?: Value): LoadEntry["type"][] {
  if (isSurface(model.physics)) return surfaceLoadsOn(model, on, level);
  const sketch = sketchOf(model);
  const placesOf = (name: string): string[] => {
    const kind = kindAt(model, name, level);
    if (kind === "point") return setNamed(model, name) ? ["point", "edge"] : ["point"];
    if (kind === "member") return ["beam"];
    if (kind !== "curve") return kind === "region" ? ["region"] : [];
    return [...(isLoose(model, sketch, name) ? [] : ["edge"]), ...(memberOn(model, name) ? ["beam"] : [])];
  };
  // A solid's edge takes a force, as a total or per length, and nothing else.
  if (on.some((name) => kindAt(model, name, level) === "edge"))
    return on.every((name) => kindAt(model, name, level) === "edge") ? ["force", "distributed"] : [];
  return (Object.keys(LOAD_TYPES) as LoadEntry["type"][]).filter(
    (type) =>
      type !== "nodal-temperature" &&
      !loadRefusal(type, model.physics) &&
      (type !== "moment" || canTurn(model, sketch, on)) &&
      on.every((name) => LOAD_TYPES[type].on.some((place) => placesOf(String(name)).includes(place))),
  );
}

/** In a swept solid it reads the middle of an extrusion or the start of a revolution, unless it is given a level. */
export function addProbe(
  model: Model,
  at: string | Vec,
  field: FieldName,
  given?: number,
  layer?: Layer,
): { model: Model; name: string } {
  const name = numbered("probe", (other) => Object.hasOwn(model.probes, other));
  const isFlat = typeof at === "string" || at.length === 2;
  const level = given ?? (isSwept(model) && isFlat && !isRevolved(model) ? 0.5 : undefined);
  const added = edited(model, (draft) => {
    draft.probes[name] = {
      at: typeof at === "string" ? at : pairOf(at),
      ...(level !== undefined && { level }),
      field,
      ...(layer && { layer }),
    };
  });
  return { model: added, name };
}
