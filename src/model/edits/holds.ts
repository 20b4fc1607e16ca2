// The supports that stand in a solid for what a plane physics assumes: that nothing moves out of the plane.
import { isBar } from "../catalogue/lines.ts";
import type { Model, SupportEntry, Target } from "../schema.ts";
import { type Sketch, sketchOf } from "../sketch.ts";
import { endsOf, liesOn, loopNames, springEnds, wallCurves } from "./draft.ts";

const IN_PLANE = ["ux", "uy", "un", "rz"] as const;

const holdsInPlane = (support: SupportEntry): boolean =>
  Boolean(support.symmetry || support.edge) || IN_PLANE.some((key) => support[key] !== undefined);

/** It holds only across the drawing's plane, and moves nothing. */
export const isBrace = (support: SupportEntry): boolean =>
  !holdsInPlane(support) && [support.uz, support.rx, support.ry].every((value) => (value ?? 0) === 0);

/** What makes up the cross-section of a swept solid or shell. */
const sectionNames = (model: Model): string[] =>
  model.physics === "shell" ? wallCurves(model) : Object.keys(model.regions);

/** It keeps whole cross-sections of a swept solid or shell in their planes. */
export const holdsSection = (model: Model, support: SupportEntry): boolean =>
  support.level !== undefined &&
  support.on.every((name) => sectionNames(model).includes(String(name))) &&
  (isBrace(support) ||
    (Boolean(support.symmetry) && isBrace({ ...support, symmetry: false, un: support.un || undefined })));

export const holdsMiddle = (model: Model, support: SupportEntry): boolean =>
  support.level === 0.5 && isBrace(support) && holdsSection(model, support);

/** Lets a plate bend out of its plane: the other supports hold it along z, in place of its middle plane. */
export const withFreeMiddle = (model: Model): Model => ({
  ...model,
  supports: model.supports
    .filter((support) => !holdsMiddle(model, support))
    .map((support) => (support.symmetry ? support : { ...support, uz: support.uz ?? 0 })),
});

/** New parts of a swept solid take the holds on cross-sections that all the old ones have. */
export function holdLikeOthers(model: Model, draft: Model, added: string[]): void {
  const old = sectionNames(model);
  const own = draft.supports.slice(model.supports.length).filter((support) => holdsSection(draft, support));
  for (const support of draft.supports.slice(0, model.supports.length)) {
    if (old.length === 0 || !holdsSection(model, support) || !old.every((name) => support.on.includes(name))) continue;
    support.on.push(
      ...added.filter((name) => !own.some(({ on, level }) => level === support.level && on.includes(name))),
    );
  }
}

export const isClamp = ({ ux, uy }: SupportEntry): boolean => ux === 0 && uy === 0;

/** Lists that share a name, joined. */
export function joined(lists: string[][]): string[][] {
  return lists.reduce<string[][]>((groups, list) => {
    const met = groups.filter((group) => list.some((name) => group.includes(name)));
    return [...groups.filter((group) => !met.includes(group)), [...new Set([...met.flat(), ...list])]];
  }, []);
}

/** The end faces in plane strain. In plane stress, the middle plane of each part that has no face held along z, unless nothing is held at all. */
export function extrusionHolds(model: Model, isLong: boolean): SupportEntry[] {
  const names = Object.keys(model.regions);
  if (isLong) return [0, 1].map((level) => ({ on: [...names], level, uz: 0 }));
  if (model.supports.length === 0) return [];
  const held = model.supports.flatMap(({ on, uz }) => (uz === undefined ? [] : on));
  const parts = joined(names.map((name) => [name, ...loopNames(model.regions[name]).flat()]));
  const loose = parts.filter((part) => !part.some((name) => held.includes(name))).flat();
  const on = names.filter((name) => loose.includes(name));
  return on.length > 0 ? [{ on, level: 0.5, uz: 0 }] : [];
}

export const cutFaces = (model: Model): SupportEntry[] =>
  [0, 1].map((level) => ({
    on: sectionNames(model),
    level,
    ...(model.physics !== "shell" && { un: 0 }),
    symmetry: true,
  }));

/** Whether a point or a straight edge lies on the axis of revolution. */
export function isOnAxis({ points, curves, tolerance }: Sketch, name: Target): boolean {
  const [at, curve] = [points.get(String(name)), curves.get(String(name))];
  if (at) return at[0] <= tolerance;
  return curve?.kind === "line" && Math.max(curve.start[0], curve.end[0]) <= tolerance;
}

/** What stops a whole or a half turn from sliding and spinning, which a ring of the plane model cannot. */
export function ringHolds(model: Model): SupportEntry[] {
  if (model.physics === "shell") return [];
  const sketch = sketchOf(model);
  const offAxis = (on: Target[]): Target[] => on.filter((name) => !isOnAxis(sketch, name));
  const own = model.supports.filter(({ level }) => level === undefined);
  const parts = joined(
    Object.entries(model.regions).map(([name, region]) => {
      const curves = loopNames(region).flat();
      return [name, ...curves, ...curves.flatMap((curve) => (model.curves[curve] ? endsOf(model.curves[curve]) : []))];
    }),
  );
  const on = parts.flatMap((part) => {
    const within = (supports: SupportEntry[]): Target[] =>
      supports.flatMap((support) => support.on).filter((name) => part.includes(String(name)));
    if (offAxis(within(own.filter(({ uz }) => uz !== undefined))).length > 0 || within(own).length === 0) return [];
    const [first] = offAxis(within(own));
    return first ?? offAxis(model.regions[part[0]].boundary);
  });
  return on.length > 0 ? [{ on, axes: "cylindrical", uz: 0 }] : [];
}

/**
 * The supports of a plane frame, in space. Each also holds along z, and on a beam is a hinge about z at most. The joints
 * of bars and springs are braced along z, as is one point of any run of beams that has no support of its own.
 */
export function frameSupports(model: Model): SupportEntry[] {
  const sketch = sketchOf(model);
  const members = Object.entries(model.members ?? {});
  const ends = (curves: string[]): string[] =>
    curves.flatMap((name) => (model.curves[name] ? endsOf(model.curves[name]) : []));
  const cellsOf = (cells: Record<string, number[]> = {}): string[][] =>
    Object.values(cells).map((nodes) => nodes.map(String));
  const beams = members.filter(([, { element }]) => !isBar(element));
  const runs = joined(
    beams.flatMap(([, { curves, cells }]) => [
      ...cellsOf(cells),
      ...curves.map((curve) => [
        ...ends([curve]),
        curve,
        ...[...sketch.points].flatMap(([point, at]) => (liesOn(sketch, [curve], at) ? point : [])),
      ]),
    ]),
  );
  const namesOf = ({ on }: SupportEntry): string[] =>
    on.flatMap((name) => model.members?.[name]?.curves ?? model.sets?.[name]?.nodes?.map(String) ?? String(name));
  const onBeams = new Set(runs.flat());
  const supports = model.supports.map((support) => {
    const turns = namesOf(support).some((name) => onBeams.has(name));
    return { ...support, uz: 0, ...(turns && { rx: 0, ry: 0, ...(support.symmetry && { rz: support.rz ?? 0 }) }) };
  });
  const held = new Set(model.supports.flatMap(namesOf));
  const joints = [...members.flatMap(([, { curves, cells }]) => [...ends(curves), ...cellsOf(cells).flat()])].filter(
    (name) => !onBeams.has(name) && !held.has(name),
  );
  const linked = new Set([
    ...members.flatMap(([, { element, curves }]) => (isBar(element) ? ends(curves) : [])),
    ...(model.springs ?? []).flatMap(springEnds),
  ]);
  const hung = runs.flatMap((run) =>
    run.some((name) => held.has(name)) ? [] : (run.find((name) => linked.has(name)) ?? []),
  );
  return [
    ...supports,
    ...(joints.length > 0 ? [{ on: [...new Set(joints)], uz: 0 }] : []),
    ...(hung.length > 0 ? [{ on: hung, uz: 0, rx: 0, ry: 0 }] : []),
  ];
}
