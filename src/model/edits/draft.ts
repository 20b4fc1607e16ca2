// Every edit takes a model and returns a new one. It works on a draft: a copy that it may change in place.

import type { Arc, Curve } from "../geometry/curve.ts";
import { isCircular } from "../geometry/curve.ts";
import { norm, toDegrees, type Vec } from "../geometry/vector.ts";
import { shorten } from "../numbers.ts";
import { pointsOf } from "../resolve/drawing.ts";
import { walk } from "../resolve/loops.ts";
import type { CurveEntry, Model, RegionEntry, SectionEntry, Target } from "../schema.ts";

export function edited(model: Model, change: (draft: Model) => void): Model {
  // An explicit mesh can be large, so drafts share it. An edit of it replaces what it changes.
  const { nodes, elements, sets, ...rest } = model;
  const draft = {
    ...JSON.parse(JSON.stringify(rest)),
    ...(nodes && { nodes }),
    ...(elements && { elements }),
    ...(sets && { sets }),
  };
  change(draft);
  return draft;
}

/** `stem` with the lowest number that makes it new. */
export function numbered(stem: string, isTaken: (name: string) => boolean, from = 1): string {
  const base = stem.replace(/\d+$/, "");
  let count = from;
  while (isTaken(base + count)) count++;
  return base + count;
}

export const isNameTaken = (model: Model, name: string): boolean =>
  [model.points, model.curves, model.regions].some((record) => Object.hasOwn(record, name));

export const freshName = (model: Model, stem: string, from = 1): string =>
  numbered(stem, (name) => isNameTaken(model, name), from);

export const pairOf = ([x, y]: Vec): [number, number] => [shorten(x), shorten(y)];

export function addPoint(draft: Model, at: Vec): string {
  const name = [..."ABCDEFGHJKLMNPQRSTUVWZ"].find((letter) => !isNameTaken(draft, letter)) ?? freshName(draft, "P");
  draft.points[name] = pairOf(at);
  return name;
}

/** The keys that make an arc or a circle an ellipse. */
export function ellipseKeys(curve: Arc): { aspect?: number; angle?: number } {
  if (isCircular(curve)) return {};
  const angle = shorten(toDegrees(Math.atan2(curve.u[1], curve.u[0])));
  return { aspect: shorten(norm(curve.u) / norm(curve.v)), ...(angle !== 0 && { angle }) };
}

/** The entry of an open curve between two named points. */
export function entryOf(curve: Curve, from: string, to: string): CurveEntry {
  if (curve.kind === "line") return { type: "line", from, to };
  return { type: "arc", from, to, sweep: shorten(toDegrees(curve.sweep)), ...ellipseKeys(curve) };
}

export function addCurve(draft: Model, entry: CurveEntry): string {
  const stems = { line: "edge", arc: "arc", circle: "aspect" in entry ? "ellipse" : "circle" };
  const name = freshName(draft, stems[entry.type]);
  draft.curves[name] = entry;
  return name;
}

export const endsOf = (entry: CurveEntry): string[] => (entry.type === "circle" ? [] : pointsOf(entry));

/** The curves that end at a point. */
export const curvesAt = (model: Model, point: string): string[] =>
  Object.keys(model.curves).filter((name) => endsOf(model.curves[name]).includes(point));

export const loopNames = (region: RegionEntry): string[][] => [region.boundary, ...(region.holes ?? [])];

/** For each curve that a loop lists, whether it is walked from its start. */
export const directionsOf = (model: Model, loop: string[]): boolean[] =>
  walk(
    loop.map((name) =>
      model.curves[name]?.type === "circle" || !model.curves[name] ? [name, name] : endsOf(model.curves[name]),
    ),
  ).forwards;

/** The lists of curve names in every region. They are the model's own arrays. */
export const allLoops = (model: Model): string[][] => Object.values(model.regions).flatMap(loopNames);

/** What a region is made of, without its shape. */
export function sectionOf({ material, thickness, element, quadrature, hourglass }: SectionEntry): SectionEntry {
  return JSON.parse(JSON.stringify({ material, thickness, element, quadrature, hourglass }));
}

export function removeGrid(region: RegionEntry): void {
  for (const key of ["grid", "bias", "distortion"] as const) delete region[key];
}

/** Everything that is on something: supports, loads and mesh refinements. */
export const attachments = (model: Model): { on?: Target[] }[] => [
  ...model.supports,
  ...model.loads,
  ...(model.mesh?.refine ?? []),
];

/** Whatever is on all of `names` goes on `heir` too. */
export function inherit(draft: Model, names: string[], heir: string): void {
  for (const { on } of attachments(draft))
    if (on && !on.includes(heir) && names.every((name) => on.includes(name))) on.push(heir);
}

/** Whether the same supports, loads and refinements are on two things. */
export const carrySame = (model: Model, a: string, b: string): boolean =>
  attachments(model).every(({ on = [] }) => on.includes(a) === on.includes(b));

export const isReferenced = (model: Model, name: string): boolean =>
  attachments(model).some(({ on }) => on?.includes(name)) || Object.values(model.probes).some(({ at }) => at === name);

/** Removes a point, curve or region. A support or load that is left on nothing stays, to be reported. */
export function forget(draft: Model, name: string): void {
  for (const probe of Object.values(draft.probes)) {
    if (probe.at === name && Object.hasOwn(draft.points, name)) probe.at = [...draft.points[name]];
  }
  for (const record of [draft.points, draft.curves, draft.regions]) delete record[name];
  for (const attachment of attachments(draft))
    if (attachment.on) attachment.on = attachment.on.filter((other) => other !== name);
  if (draft.mesh?.refine) draft.mesh.refine = draft.mesh.refine.filter(({ on }) => on.length > 0);
}

/**
 * An edit of the topology. Afterwards it clears away the curves and points that it left unused, and the grids that no
 * longer fit. What was unused before is the user's own, and stays.
 */
export function restructured(model: Model, change: (draft: Model) => void): Model {
  const usedCurves = (of: Model): Set<string> => new Set(allLoops(of).flat());
  const usedPoints = (of: Model): Set<string> => new Set(Object.values(of.curves).flatMap(pointsOf));
  return edited(model, (draft) => {
    change(draft);
    for (const [collection, used] of [
      ["curves", usedCurves],
      ["points", usedPoints],
    ] as const) {
      const [before, after] = [used(model), used(draft)];
      for (const name of Object.keys(draft[collection])) {
        if (!after.has(name) && (before.has(name) || !Object.hasOwn(model[collection], name))) forget(draft, name);
      }
    }
    for (const region of Object.values(draft.regions)) {
      if (region.holes?.length === 0) delete region.holes;
      if (region.boundary.length !== 4 || region.holes) removeGrid(region);
    }
  });
}
