// Every edit takes a model and returns a new one. It works on a draft: a copy that it may change in place.

import { FIELDS } from "../fields.ts";
import { attempt } from "../finding.ts";
import { type Arc, type Curve, distanceTo, isCircular } from "../geometry/curve.ts";
import { norm, toDegrees, type Vec } from "../geometry/vector.ts";
import { shorten } from "../numbers.ts";
import { pointsOf } from "../resolve/drawing.ts";
import { walk } from "../resolve/loops.ts";
import type { CurveEntry, Model, ProbeEntry, RegionEntry, SectionEntry, SpringEntry, Target } from "../schema.ts";
import { type Sketch, sketchOf } from "../sketch.ts";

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
  [
    model.points,
    model.curves,
    model.regions,
    model.shells,
    model.members,
    model.nodes,
    model.elements,
    model.sets,
  ].some((record) => record && Object.hasOwn(record, name));

export const freshName = (model: Model, stem: string, from = 1): string =>
  numbered(stem, (name) => isNameTaken(model, name), from);

export const pairOf = ([x, y, ...z]: Vec): [number, number, ...number[]] => [shorten(x), shorten(y), ...z.map(shorten)];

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

/** The curves that members lie on. */
export const memberCurves = (model: Model): string[] =>
  Object.values(model.members ?? {}).flatMap(({ curves }) => curves);

/** The curves that are swept into a shell. */
export const wallCurves = ({ physics, shells = {} }: Model): string[] =>
  physics === "shell" ? Object.values(shells).flatMap(({ curves }) => curves) : [];

/** The curves that stand for something themselves, and not as the edge of a region. */
export const spanCurves = (model: Model): string[] => [...memberCurves(model), ...wallCurves(model)];

export const shellOn = ({ physics, shells = {} }: Model, curve: string): string | undefined =>
  physics === "shell" ? Object.keys(shells).find((name) => shells[name].curves.includes(curve)) : undefined;

/** The materials that a section is made of. */
export const materialsOf = ({ material, plies = [] }: Pick<SectionEntry, "material" | "plies">): string[] => [
  ...new Set([material, ...plies.flatMap((ply) => ply.material ?? [])]),
];

/** The section with other names for its materials. */
export const withMaterials = <T extends Pick<SectionEntry, "material" | "plies">>(
  section: T,
  rename: (name: string) => string,
): T => ({
  ...section,
  material: rename(section.material),
  ...(section.plies && {
    plies: section.plies.map((ply) => (ply.material === undefined ? ply : { ...ply, material: rename(ply.material) })),
  }),
});

/** The names of the members that lie on a curve. */
export const membersOn = (model: Model, curve: string): string[] =>
  Object.entries(model.members ?? {}).flatMap(([name, { curves }]) => (curves.includes(curve) ? [name] : []));

export const springEnds = ({ from, to }: SpringEntry): string[] => (to === undefined ? [from] : [from, to]).map(String);

/** The points that hinges, springs and the terms of constraints name. */
export const linkedPoints = (model: Model): string[] => [
  ...Object.values(model.members ?? {}).flatMap(({ hinges = [] }) => hinges),
  ...(model.springs ?? []).flatMap(springEnds),
  ...(model.constraints ?? []).flatMap(({ terms = [] }) => terms.map(({ at }) => String(at))),
];

/** Whether a place is on one of the named curves. */
export const liesOn = ({ curves, tolerance }: Sketch, names: string[], at: Vec | undefined): boolean =>
  names.some((name) => {
    const curve = curves.get(name);
    return at && curve && distanceTo(curve, at) <= tolerance;
  });

export const placeOfProbe = ({ scope, points }: Sketch, { at }: ProbeEntry): Vec | undefined =>
  Array.isArray(at) ? attempt(() => scope.pair(at, "length", { label: "Probe" })) : points.get(String(at));

/** What a region is made of, without its shape. */
export function sectionOf({
  material,
  thickness,
  plies,
  element,
  order,
  quadrature,
  hourglass,
}: SectionEntry): SectionEntry {
  return JSON.parse(JSON.stringify({ material, thickness, plies, element, order, quadrature, hourglass }));
}

export function removeGrid(region: RegionEntry): void {
  for (const key of ["grid", "bias", "distortion"] as const) delete region[key];
}

/** Everything that is on something: supports, loads, conditions, constraints and mesh refinements. */
export const attachments = (model: Model): { on?: Target[] }[] => [
  ...model.supports,
  ...model.loads,
  ...(model.conditions ?? []),
  ...(model.constraints ?? []),
  ...(model.mesh?.refine ?? []),
];

/** Whatever is on all of `names` goes on `heir` too. A curve joins the shell of the first. */
export function inherit(draft: Model, names: string[], heir: string): void {
  const shells = Object.values(draft.shells ?? {}).map(({ curves }) => curves);
  const own = shells.find((curves) => curves.includes(names[0]));
  // Where three walls meet, their order decides which run on, and so where their tops are.
  if (!shells.flat().includes(heir)) own?.splice(own.indexOf(names[0]) + 1, 0, heir);
  for (const { on } of attachments(draft))
    if (on && !on.includes(heir) && names.every((name) => on.includes(name))) on.push(heir);
}

/** Whether the same supports, loads, refinements and members are on two things. */
export const carrySame = (model: Model, a: string, b: string): boolean =>
  [
    ...attachments(model).map(({ on = [] }) => on),
    ...Object.values({ ...model.members, ...model.shells }).map(({ curves }) => curves),
  ].every((names) => names.includes(a) === names.includes(b));

export const isReferenced = (model: Model, name: string): boolean =>
  attachments(model).some(({ on }) => on?.includes(name)) ||
  Object.values(model.probes).some(({ at, on }) => at === name || on === name) ||
  linkedPoints(model).includes(name);

/**
 * Removes a point, curve, region or member, and the members, springs, constraints and probes that cannot be without
 * it. A support or load that is left on nothing stays, to be reported.
 */
export function forget(draft: Model, name: string): void {
  for (const [key, probe] of Object.entries(draft.probes)) {
    if (probe.on === name) delete draft.probes[key];
    else if (probe.at === name && Object.hasOwn(draft.points, name)) probe.at = [...draft.points[name]];
  }
  for (const record of [draft.points, draft.curves, draft.regions, draft.shells ?? {}, draft.members ?? {}])
    delete record[name];
  for (const attachment of attachments(draft))
    if (attachment.on) attachment.on = attachment.on.filter((other) => other !== name);
  if (draft.mesh?.refine) draft.mesh.refine = draft.mesh.refine.filter(({ on }) => on.length > 0);
  if (draft.springs) draft.springs = draft.springs.filter((spring) => !springEnds(spring).includes(name));
  if (draft.constraints) {
    draft.constraints = draft.constraints.filter(
      ({ on, terms = [] }) => on?.length !== 0 && terms.every(({ at }) => at !== name),
    );
  }
  for (const [key, member] of Object.entries(draft.members ?? {})) {
    member.curves = member.curves.filter((curve) => curve !== name);
    if (member.hinges) member.hinges = member.hinges.filter((hinge) => hinge !== name);
    if (member.curves.length === 0 && !member.cells) forget(draft, key);
  }
  for (const [key, shell] of Object.entries(draft.shells ?? {})) {
    shell.curves = shell.curves.filter((curve) => curve !== name);
    if (shell.curves.length === 0) forget(draft, key);
  }
}

/** Drops the members that have no curves, and the hinges and probes that an edit has left off their members. */
function pruneMembers(model: Model, draft: Model): void {
  if (!model.members && !draft.members) return;
  const [before, after] = [sketchOf(model), sketchOf(draft)];
  for (const [name, member] of Object.entries(draft.members ?? {})) {
    if (member.curves.length === 0 && !member.cells) forget(draft, name);
    // What cannot be evaluated just now may well be in its place.
    if (after.errors.length === 0)
      member.hinges = member.hinges?.filter((hinge) => liesOn(after, member.curves, after.points.get(hinge)));
    if (!member.hinges?.length) delete member.hinges;
  }
  const reads = (of: Model, sketch: Sketch, probe: ProbeEntry): boolean =>
    probe.on === undefined
      ? liesOn(sketch, memberCurves(of), placeOfProbe(sketch, probe))
      : memberCurves(of).includes(probe.on);
  for (const [name, probe] of Object.entries(draft.probes)) {
    const needsMember = probe.on !== undefined || FIELDS[probe.field].group === "Member";
    const didRead = Object.hasOwn(model.probes, name) && reads(model, before, model.probes[name]);
    if (needsMember && didRead && !reads(draft, after, probe)) delete draft.probes[name];
  }
}

const usedCurves = (model: Model): Set<string> => new Set([...allLoops(model).flat(), ...spanCurves(model)]);
const usedPoints = (model: Model): Set<string> =>
  new Set([...Object.values(model.curves).flatMap(pointsOf), ...linkedPoints(model)]);

/** A point along a member that something is on: it is in use though no curve ends there. */
function isStation(model: Model, name: string): boolean {
  if (spanCurves(model).length === 0 || !isReferenced(model, name)) return false;
  const sketch = sketchOf(model);
  return liesOn(sketch, spanCurves(model), sketch.points.get(name));
}

/**
 * An edit of the topology. Afterwards it clears away the curves and points that it left unused, and the grids that no
 * longer fit. What was unused before is the user's own, and stays.
 */
export function restructured(model: Model, change: (draft: Model) => void): Model {
  return edited(model, (draft) => {
    change(draft);
    pruneMembers(model, draft);
    for (const [collection, used] of [
      ["curves", usedCurves],
      ["points", usedPoints],
    ] as const) {
      const [before, after] = [used(model), used(draft)];
      for (const name of Object.keys(draft[collection])) {
        const isLeft = !after.has(name) && (before.has(name) || !Object.hasOwn(model[collection], name));
        if (isLeft && !isStation(draft, name)) forget(draft, name);
      }
    }
    for (const region of Object.values(draft.regions)) {
      if (region.holes?.length === 0) delete region.holes;
      if (region.boundary.length !== 4 || region.holes) removeGrid(region);
    }
    for (const key of ["shells", "members", "springs", "constraints"] as const)
      if (Object.keys(draft[key] ?? {}).length === 0) delete draft[key];
  });
}
