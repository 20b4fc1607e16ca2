// An earlier model, brought onto the drawing and the units of a later one.
import { pointAt } from "../../geometry/curve.ts";
import { distance } from "../../geometry/vector.ts";
import { mapValues } from "../../overrides.ts";
import type { Model, SectionEntry } from "../../schema.ts";
import { regionAt, sketchOf } from "../../sketch.ts";
import { convertUnits } from "../convert-units.ts";
import { attachments, edited, forget, liesOn, sectionOf } from "../draft.ts";
import { removeParameter } from "../rename.ts";
import { without } from "../surfaces/carry.ts";

/** A parameter that has since been deleted or renamed leaves its value. */
export function inTermsOf(old: Model, { units, parameters }: Model): Model {
  const gone = Object.keys(old.parameters).filter((name) => !Object.hasOwn(parameters, name));
  return convertUnits(gone.reduce(removeParameter, old), units);
}

const namesOf = ({ points, curves, regions }: Model): string[] => Object.keys({ ...points, ...curves, ...regions });

/** Whether points, curves or regions have come or gone. */
export const isRestructured = (old: Model, now: Model): boolean =>
  String(namesOf(old).sort()) !== String(namesOf(now).sort());

/** For each new name, the old one that it was split from or renamed from, as far as its place tells. */
function originsOf(old: Model, now: Model): Map<string, string> {
  const origins = new Map<string, string>();
  if (!isRestructured(old, now)) return origins;
  const [before, after] = [sketchOf(old), sketchOf(now)];
  const trace = (name: string, origin?: string): unknown => origin !== undefined && origins.set(name, origin);
  for (const [name, at] of after.points) {
    const [origin] =
      [...before.points].find(([other, was]) => !after.points.has(other) && distance(at, was) <= after.tolerance) ?? [];
    if (!before.points.has(name)) trace(name, origin);
  }
  for (const [name, curve] of after.curves) {
    const covers = (other: string): boolean =>
      [0.25, 0.5, 0.75].every((t) => liesOn(before, [other], pointAt(curve, t)));
    if (!before.curves.has(name)) trace(name, [...before.curves.keys()].find(covers));
  }
  for (const [name, { boundary }] of Object.entries(now.regions)) {
    if (Object.hasOwn(old.regions, name)) continue;
    const cuts = boundary.flatMap((each) =>
      before.curves.has(each) || origins.has(each) ? [] : (after.curves.get(each) ?? []),
    );
    const isRenamed = (other: string): boolean =>
      !Object.hasOwn(now.regions, other) &&
      old.regions[other].boundary.includes(origins.get(boundary[0]) ?? boundary[0]);
    trace(
      name,
      cuts.map((cut) => regionAt(before, pointAt(cut, 0.5))).find(Boolean) ?? Object.keys(old.regions).find(isRenamed),
    );
  }
  return origins;
}

const SECTION_KEYS = ["material", "thickness", "plies", "element", "order", "quadrature", "hourglass"];

/** Members or shells, with the curves that have been drawn since. */
function withNewCurves<T extends { curves: string[] }>(
  own: Record<string, T> | undefined,
  later: Record<string, T> | undefined,
  isNew: (curve: string) => boolean,
): Record<string, T> | undefined {
  const grown = Object.entries(later ?? {}).flatMap(([name, entry]) => {
    const [curves, { curves: had = [] } = {}] = [entry.curves.filter(isNew), own?.[name]];
    return curves.length > 0 ? [[name, { ...(own?.[name] ?? entry), curves: [...had, ...curves] }]] : [];
  });
  return grown.length > 0 ? { ...own, ...Object.fromEntries(grown) } : own;
}

/** It keeps its sections, supports, loads and probes, which follow their places or go with them. */
export function redrawn(earlier: Model, later: Model): Model {
  const old = inTermsOf(earlier, later);
  const isBareShell = old.physics === "shell" && Object.keys(old.regions).length === 0;
  const now = isBareShell ? { ...later, regions: {} } : later;
  const origins = originsOf(old, now);
  const heirsOf = (name: unknown): string[] => [...origins].flatMap(([heir, origin]) => (origin === name ? heir : []));
  const kept = new Set(namesOf(now));
  const renamed = <T>(name: T): T | string => (kept.has(String(name)) ? name : (heirsOf(name)[0] ?? name));
  const resectioned = <T extends SectionEntry>(
    own: Record<string, T> = {},
    parts: Record<string, T>,
  ): Record<string, T> =>
    mapValues(parts, (part, name) => {
      const section = own[origins.get(name) ?? name] ?? Object.values(own)[0];
      return section ? { ...without(part, ...SECTION_KEYS), ...sectionOf(section) } : part;
    });
  const followed = edited(old, (draft) => {
    for (const entry of attachments(draft)) entry.on &&= entry.on.flatMap((name) => [name, ...heirsOf(name)]);
    for (const span of Object.values({ ...draft.members, ...draft.shells }))
      span.curves = span.curves.flatMap((name) => [name, ...heirsOf(name)]);
    for (const probe of Object.values(draft.probes)) probe.at = renamed(probe.at);
    for (const name of namesOf(old)) if (!kept.has(name)) forget(draft, name);
    draft.supports = draft.supports.filter(({ on }) => on.length > 0);
    draft.loads = draft.loads.filter(({ on }) => on?.length !== 0);
    const isNew = (curve: string): boolean => !Object.hasOwn(old.curves, curve) && !origins.has(curve);
    draft.shells = withNewCurves(draft.shells, now.shells, isNew);
    draft.members = withNewCurves(draft.members, now.members, isNew);
  });
  const { points, curves, nodes, sets } = now;
  const elements = now.elements && resectioned(old.elements, now.elements);
  return { ...followed, points, curves, nodes, sets, elements, regions: resectioned(old.regions, now.regions) };
}
