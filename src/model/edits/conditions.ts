// New supports, loads and probes, with values that suit the model.
import type { FieldName } from "../fields.ts";
import { attempt } from "../finding.ts";
import { diagonal } from "../geometry/box.ts";
import { isClosed, lengthOf, pointAt, tangentAt } from "../geometry/curve.ts";
import { add, leftOf, norm, scale, unit, type Vec } from "../geometry/vector.ts";
import { roundStep, tidy } from "../numbers.ts";
import type { LoadEntry, Model, SupportEntry, Target } from "../schema.ts";
import { type Sketch, sidesOf, sketchOf } from "../sketch.ts";
import { DIMENSIONS, systemUnitSize } from "../units.ts";
import { curvesAt, edited, endsOf, numbered, pairOf } from "./draft.ts";

export const SUPPORT_KINDS = ["fixed", "pinned", "roller", "symmetry", "displacement"] as const;
export type SupportKind = (typeof SUPPORT_KINDS)[number];

const isPoint = (model: Model, name: Target): boolean =>
  Object.hasOwn(model.points, name) || Object.hasOwn(model.nodes ?? {}, name);

export function supportKind(model: Model, { on, ux, uy, un, symmetry }: SupportEntry): SupportKind {
  const given = [ux, uy, un].filter((value) => value !== undefined);
  if (given.some((value) => value !== 0)) return "displacement";
  if (symmetry) return "symmetry";
  if (given.length >= 2) return on.length > 0 && on.every((name) => isPoint(model, name)) ? "pinned" : "fixed";
  return un === 0 && on.length > 0 && on.every((name) => model.curves[name]?.type === "circle") ? "pinned" : "roller";
}

/** The direction out of the material at a place on a curve. Where both sides or neither have any, to its right. */
export function outwardAt(sketch: Sketch, name: string, t: number, sides = sidesOf(sketch)): Vec {
  const curve = sketch.curves.get(name);
  const { left, right } = sides.get(name) ?? {};
  return curve ? scale(unit(leftOf(tangentAt(curve, t))), left === undefined && right !== undefined ? 1 : -1) : [0, 1];
}

/** The direction out of the material from a point, or from the middle of a curve. */
export function outwardOf(model: Model, sketch: Sketch, name: string): Vec {
  if (sketch.curves.has(name)) return outwardAt(sketch, name, 0.5);
  const normals = curvesAt(model, name).map((curve) =>
    outwardAt(sketch, curve, endsOf(model.curves[curve]).indexOf(name)),
  );
  const sum = normals.reduce(add, [0, 0]);
  return norm(sum) > 1e-6 ? unit(sum) : [0, -1];
}

export function newSupport(model: Model, kind: SupportKind, on: Target[]): SupportEntry {
  const sketch = sketchOf(model);
  const [x, y] = outwardOf(model, sketch, String(on[0]));
  const onCurves = on.length > 0 && on.every((name) => !isPoint(model, name) && !sketch.areas.has(String(name)));
  const across = Math.abs(x) > Math.abs(y) + 1e-9 ? "ux" : "uy";
  switch (kind) {
    case "fixed":
      return { on, ux: 0, uy: 0 };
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
      return { on, [across]: Math.sign(across === "ux" ? x : y) * roundStep(diagonal(sketch.box) / 5000) };
  }
}

/** The area over which a force on these curves is spread. */
export function loadedArea(model: Model, sketch: Sketch, on: Target[]): number {
  const sides = sidesOf(sketch);
  return on.reduce<number>((sum, name) => {
    const curve = sketch.curves.get(String(name));
    if (!curve) return sum;
    const { left, right } = sides.get(String(name)) ?? {};
    const thickness = sketch.scope.peek(model.regions[left ?? right ?? ""]?.thickness ?? 1, "length");
    const steps = Array.from({ length: 200 }, (_, i) => (i + 0.5) / 200);
    const ring =
      steps.reduce((area, t) => area + 2 * Math.PI * pointAt(curve, t)[0] * norm(tangentAt(curve, t)), 0) /
      steps.length;
    return sum + (model.physics === "axisymmetric" ? ring : lengthOf(curve) * (thickness ?? 1));
  }, 0);
}

/** A load that pulls on an edge, or else acts downwards, and strains the material by about 1/10,000. */
export function newLoad(model: Model, type: LoadEntry["type"], on: Target[]): LoadEntry {
  const sketch = sketchOf(model);
  const [material] = Object.values(model.materials);
  const E = (material && attempt(() => sketch.scope.positive(material.E, "stress", { label: "E" }))) ?? 1;
  const stress = 10 ** Math.floor(Math.log10(E / 5000));
  const curve = sketch.curves.get(String(on[0]));
  const direction: Vec = curve && !isClosed(curve) ? outwardOf(model, sketch, String(on[0])) : [0, -1];
  const along = (size: number): [number, number] =>
    pairOf(direction.map((part) => (Math.abs(part) < 1e-9 ? 0 : tidy(part * size, 4))) as [number, number]);
  const area = loadedArea(model, sketch, on) || (loadedArea(model, sketch, [...sketch.curves.keys()]) || 100) / 100;
  const body = on.length > 0 ? { on } : {};
  switch (type) {
    case "pressure":
      return { type, on, value: stress };
    case "traction":
      return { type, on, value: along(stress) };
    case "force":
      return { type, on, value: along(10 ** Math.floor(Math.log10(Math.abs(stress * area) * 1.001))) };
    case "gravity":
      return { type, ...body, value: [0, tidy(-9.81 / systemUnitSize(model.units, DIMENSIONS.acceleration), 4)] };
    case "spin":
    case "temperature":
      return { type, ...body, value: type === "spin" ? 100 : 50 };
  }
}

export function addProbe(model: Model, at: string | Vec, field: FieldName): { model: Model; name: string } {
  const name = numbered("probe", (other) => Object.hasOwn(model.probes, other));
  const added = edited(model, (draft) => {
    draft.probes[name] = { at: typeof at === "string" ? at : pairOf(at), field };
  });
  return { model: added, name };
}
