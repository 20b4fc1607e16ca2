// New supports, loads and probes, with values that suit the model.

import type { FieldName } from "../fields.ts";
import { attempt } from "../finding.ts";
import { diagonal } from "../geometry/box.ts";
import { distanceTo, isClosed, lengthOf, nearestParameter, pointAt, tangentAt } from "../geometry/curve.ts";
import { add, distance, leftOf, norm, scale, subtract, unit, type Vec } from "../geometry/vector.ts";
import { commonMaterial } from "../materials.ts";
import { roundStep, tidy } from "../numbers.ts";
import { LOAD_TYPES } from "../resolve/loads.ts";
import type { LoadEntry, Model, SupportEntry, Target } from "../schema.ts";
import { regionAt, type Sketch, sidesOf, sketchOf } from "../sketch.ts";
import { DIMENSIONS, systemUnitSize } from "../units.ts";
import { allLoops, curvesAt, edited, endsOf, liesOn, numbered, pairOf } from "./draft.ts";
import { beamsAt, memberForce, memberOn } from "./members.ts";

export const SUPPORT_KINDS = ["fixed", "pinned", "roller", "symmetry", "displacement"] as const;
export type SupportKind = (typeof SUPPORT_KINDS)[number];

const isPoint = (model: Model, name: Target): boolean =>
  Object.hasOwn(model.points, name) || Object.hasOwn(model.nodes ?? {}, name);

export function supportKind(model: Model, { on, ux, uy, un, rz, symmetry }: SupportEntry): SupportKind {
  const given = [ux, uy, un].filter((value) => value !== undefined);
  if ([...given, rz ?? 0].some((value) => value !== 0)) return "displacement";
  if (symmetry) return "symmetry";
  if (given.length >= 2)
    return rz === undefined && on.length > 0 && on.every((name) => isPoint(model, name)) ? "pinned" : "fixed";
  return un === 0 && on.length > 0 && on.every((name) => model.curves[name]?.type === "circle") ? "pinned" : "roller";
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
  if (model.nodes || !(at || sketch.curves.has(name))) return false;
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

export function newSupport(model: Model, kind: SupportKind, on: Target[]): SupportEntry {
  const sketch = sketchOf(model);
  const [x, y] = outwardOf(model, sketch, String(on[0]));
  const onCurves = on.length > 0 && on.every((name) => !isPoint(model, name) && !sketch.areas.has(String(name)));
  const across = Math.abs(x) > Math.abs(y) + 1e-9 && !isLoose(model, sketch, String(on[0])) ? "ux" : "uy";
  switch (kind) {
    case "fixed":
      return { on, ux: 0, uy: 0, ...(canTurn(model, sketch, on) && { rz: 0 }) };
    case "pinned":
      // A pin through a round hole holds its rim in place and lets it turn.
      return onCurves && on.every((name) => model.curves[name]?.type === "circle")
        ? { on, un: 0 }
        : { on, ux: 0, uy: 0 };
    case "roller":
      return onCurves ? { on, un: 0 } : { on, [across]: 0 };
    case "symmetry":
      return onCurves ? { on, un: 0, symmetry: true } : { on, [across]: 0 };
    case "displacement":
      return { on, [across]: (Math.sign(across === "ux" ? x : y) || -1) * roundStep(diagonal(sketch.box) / 5000) };
  }
}

/** The area over which a force on these curves is spread. */
export function loadedArea(model: Model, sketch: Sketch, on: Target[]): number {
  const sides = sidesOf(sketch);
  return on.reduce<number>((sum, name) => {
    const curve = sketch.curves.get(String(name));
    if (!curve || !sides.has(String(name))) return sum;
    const { left, right } = sides.get(String(name)) ?? {};
    const thickness = sketch.scope.peek(model.regions[left ?? right ?? ""]?.thickness ?? 1, "length");
    const steps = Array.from({ length: 200 }, (_, i) => (i + 0.5) / 200);
    const ring =
      steps.reduce((area, t) => area + 2 * Math.PI * pointAt(curve, t)[0] * norm(tangentAt(curve, t)), 0) /
      steps.length;
    return sum + (model.physics === "axisymmetric" ? ring : lengthOf(curve) * (thickness ?? 1));
  }, 0);
}

const powerOfTen = (value: number): number => 10 ** Math.floor(Math.log10(Math.abs(value) * 1.001));

/** A stress and a force that strain the material by about 1/10,000. */
export function usualLoads(model: Model, sketch: Sketch, on: Target[]): { stress: number; force: number } {
  const [{ E, E1 } = commonMaterial("steel", model.units)] = Object.values(model.materials);
  const modulus = attempt(() => sketch.scope.positive(E ?? E1 ?? 1, "stress", { label: "E" })) ?? 1;
  const stress = 10 ** Math.floor(Math.log10(modulus / 5000));
  const area = loadedArea(model, sketch, on) || (loadedArea(model, sketch, [...sketch.curves.keys()]) || 100) / 100;
  const onMembers = on.every((name) => isLoose(model, sketch, String(name)));
  return { stress, force: powerOfTen((onMembers && memberForce(model, sketch, 5 * stress)) || stress * area) };
}

/** A load of the usual size, that pulls on an edge or else acts downwards. */
export function newLoad(model: Model, type: LoadEntry["type"], on: Target[]): LoadEntry {
  const sketch = sketchOf(model);
  const { stress, force } = usualLoads(model, sketch, on);
  const first = String(on[0]);
  const curve = sketch.curves.get(first);
  const length = (curve ? lengthOf(curve) : diagonal(sketch.box)) || 1;
  const direction: Vec =
    curve && !isClosed(curve) && !isLoose(model, sketch, first) ? outwardOf(model, sketch, first) : [0, -1];
  const along = (size: number): [number, number, ...number[]] =>
    pairOf(direction.map((part) => (Math.abs(part) < 1e-9 ? 0 : tidy(part * size, 4))) as [number, number]);
  const body = on.length > 0 ? { on } : {};
  switch (type) {
    case "pressure":
      return { type, on, value: stress };
    case "traction":
      return { type, on, value: along(stress) };
    case "force":
      return { type, on, value: along(force) };
    case "distributed":
      return { type, on, value: [0, -powerOfTen((10 * force) / length)] };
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
    case "nodal-temperature":
      return { type, ...body, value: {} };
    case "spin":
    case "temperature":
      return { type, ...body, value: type === "spin" ? 100 : 50 };
  }
}

/** The kinds of load that can go on all of some points, curves, regions or members. */
export function loadTypesOn(model: Model, on: Target[]): LoadEntry["type"][] {
  const sketch = sketchOf(model);
  const placesOf = (name: string): string[] => {
    const set = model.sets?.[name];
    if (set) return set.cells ? ["region"] : set.sides ? ["edge"] : ["point", "edge"];
    if (isPoint(model, name)) return ["point"];
    if (Object.hasOwn(model.members ?? {}, name)) return ["beam"];
    if (!sketch.curves.has(name)) return ["region"];
    return [...(isLoose(model, sketch, name) ? [] : ["edge"]), ...(memberOn(model, name) ? ["beam"] : [])];
  };
  return (Object.keys(LOAD_TYPES) as LoadEntry["type"][]).filter(
    (type) =>
      type !== "nodal-temperature" &&
      (type !== "moment" || canTurn(model, sketch, on)) &&
      on.every((name) => LOAD_TYPES[type].on.some((place) => placesOf(String(name)).includes(place))),
  );
}

export function addProbe(model: Model, at: string | Vec, field: FieldName): { model: Model; name: string } {
  const name = numbered("probe", (other) => Object.hasOwn(model.probes, other));
  const added = edited(model, (draft) => {
    draft.probes[name] = { at: typeof at === "string" ? at : pairOf(at), field };
  });
  return { model: added, name };
}
