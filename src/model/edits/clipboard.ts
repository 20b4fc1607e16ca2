import { attempt, ModelError } from "../finding.ts";
import { diagonal } from "../geometry/box.ts";
import { pointAt } from "../geometry/curve.ts";
import { meetings, neighbours, runsAlong } from "../geometry/intersect.ts";
import { add, type Vec } from "../geometry/vector.ts";
import { roundStep, roundTo } from "../numbers.ts";
import { mapValues } from "../overrides.ts";
import { isSwept } from "../resolve/solid.ts";
import type { CurveEntry, MemberEntry, Model, ShellEntry, Target } from "../schema.ts";
import { regionAt, type Sketch, sketchOf } from "../sketch.ts";
import { convertUnits } from "./convert-units.ts";
import {
  allLoops,
  edited,
  endsOf,
  freshName,
  isNameTaken,
  liesOn,
  materialsOf,
  memberCurves,
  numbered,
  removeGrid,
  spanCurves,
  springEnds,
  wallCurves,
  withMaterials,
} from "./draft.ts";
import { holdLikeOthers } from "./holds.ts";
import { fittedTo, isFrame } from "./physics.ts";
import { checkDrawing, soundSketch } from "./regions.ts";
import { curvesOf, pointsMoving, spansAmong, translate } from "./transform.ts";

const pick = <T>(record: Record<string, T>, names: string[]): Record<string, T> =>
  Object.fromEntries(Object.entries(record).filter(([name]) => names.includes(name)));

/** The title of a fragment whose closed runs of members are the rims of holes, and not frames. */
const STIFFENED_HOLES = "Stiffened holes";

/** Some points, with those that nothing but a spring ties to them: the far ends, held by supports of their own. */
function withAnchors(model: Model, sketch: Sketch, points: string[]): string[] {
  const taken = new Set(pointsMoving(model, sketch, Object.keys({ ...model.regions, ...model.curves })));
  const all = new Set(points);
  for (const point of all) {
    for (const ends of (model.springs ?? []).map(springEnds))
      for (const end of ends.includes(point) ? ends : []) if (!taken.has(end)) all.add(end);
  }
  return [...all];
}

/**
 * The whole parts and holes that a selection touches, and its members, with what is on them, as a model of their own.
 * Holes are curves in no region and no member.
 */
export function fragmentOf(model: Model, names: string[]): Model {
  const sketch = sketchOf(model);
  const touched = (loop: string[]): boolean =>
    loop.some((name) => [name, ...pointsMoving(model, sketch, [name])].some((part) => names.includes(part)));
  const isShell = model.physics === "shell";
  const regions = Object.keys(isShell ? {} : model.regions).filter(
    (name) => names.includes(name) || touched(model.regions[name].boundary),
  );
  const edges = curvesOf(model, [...regions, ...(isShell ? [] : allLoops(model)).filter(touched).flat()]);
  const curves = [...new Set([...edges, ...spansAmong(model, names)])];
  if (curves.length === 0) throw new ModelError("Select a part, a hole or a member to copy.");
  const points = withAnchors(model, sketch, pointsMoving(model, sketch, [...regions, ...curves]));
  const members = Object.entries(model.members ?? {}).flatMap(
    ([name, { hinges = [], ...member }]): [string, MemberEntry][] => {
      const own = member.curves.filter((curve) => curves.includes(curve));
      const kept = hinges.filter((hinge) => liesOn(sketch, own, sketch.points.get(hinge)));
      points.push(...kept);
      return own.length > 0 ? [[name, { ...member, curves: own, ...(kept.length > 0 && { hinges: kept }) }]] : [];
    },
  );
  const walls = Object.entries((isShell && model.shells) || {});
  const shells = walls.flatMap(([name, shell]): [string, ShellEntry][] => {
    const own = shell.curves.filter((curve) => curves.includes(curve));
    return own.length > 0 ? [[name, { ...shell, curves: own }]] : [];
  });
  const copied: Target[] = [
    ...shells.map(([name]) => name),
    ...regions,
    ...curves,
    ...points,
    ...members.map(([name]) => name),
  ];
  const covers = (on: Target[] = []): boolean => on.length > 0 && on.every((name) => copied.includes(name));
  const wholly = <T extends { on?: Target[] }>(list: T[]): T[] => list.filter(({ on }) => covers(on));
  // A total force is for the whole of a member, and would be too much for a part of it.
  const loads = wholly(model.loads).filter(
    ({ type, on = [] }) => type !== "force" || curvesOf(model, on.map(String)).every((name) => curves.includes(name)),
  );
  const springs = model.springs?.filter((spring) => covers(springEnds(spring))) ?? [];
  const constraints = model.constraints?.filter(({ on, terms }) => covers(on ?? terms?.map(({ at }) => at))) ?? [];
  const rims = edges.filter((name) => !curvesOf(model, regions).includes(name));
  const { format, version, units, physics, parameters, solid } = model;
  return {
    ...{ format, version, units, physics, parameters, probes: {} },
    ...(solid && (physics === "solid" || isShell) && { solid }),
    ...(rims.some((name) => memberCurves(model).includes(name)) && { title: STIFFENED_HOLES }),
    points: pick(model.points, points),
    curves: pick(model.curves, curves),
    regions: pick(model.regions, regions),
    ...(shells.length > 0 && { shells: Object.fromEntries(shells) }),
    ...(members.length > 0 && { members: Object.fromEntries(members) }),
    materials: pick(model.materials, [
      ...regions.flatMap((name) => materialsOf(model.regions[name])),
      ...shells.flatMap(([, shell]) => materialsOf(shell)),
      ...members.map(([, { material }]) => material),
    ]),
    supports: wholly(model.supports),
    ...(springs.length > 0 && { springs }),
    ...(constraints.length > 0 && { constraints }),
    loads,
    ...(model.conditions && { conditions: wholly(model.conditions) }),
    mesh: { refine: wholly(model.mesh?.refine ?? []) },
  };
}

/** The fragment's holes: its curves that are in no region, chained into loops. */
function looseLoops(fragment: Model): string[][] {
  const used = [...allLoops(fragment).flat(), ...(fragment.title === STIFFENED_HOLES ? [] : spanCurves(fragment))];
  const left = new Set(Object.keys(fragment.curves).filter((name) => !used.includes(name)));
  const loops: string[][] = [];
  for (const first of left) {
    const loop: string[] = [];
    let at = endsOf(fragment.curves[first])[0];
    for (let name: string | undefined = first; name !== undefined && left.delete(name); ) {
      loop.push(name);
      at = endsOf(fragment.curves[name]).find((end) => end !== at) ?? at;
      name = [...left].find((other) => endsOf(fragment.curves[other]).includes(at));
    }
    const isOpen = at !== endsOf(fragment.curves[first])[0];
    if (!isOpen || loop.some((name) => !memberCurves(fragment).includes(name))) loops.push(loop);
  }
  return loops;
}

/** Brings in the fragment's parameters and materials. Returns the names that its materials now go by. */
function adopt(draft: Model, fragment: Model): Record<string, string> {
  const text = JSON.stringify({
    ...fragment,
    parameters: mapValues(fragment.parameters, ({ value }) => [value]),
  }).replace(/"[^"]*":/g, "");
  const words = new Set(text.match(/[\p{L}_][\p{L}\p{M}\d_]*/gu));
  // A parameter of the same name is taken to be the same parameter.
  for (const [name, parameter] of Object.entries(fragment.parameters)) {
    if (words.has(name) && !Object.hasOwn(draft.parameters, name)) draft.parameters[name] = parameter;
  }
  return mapValues(fragment.materials, (material, name) => {
    const clashes = (other: string): boolean =>
      Object.hasOwn(draft.materials, other) && JSON.stringify(draft.materials[other]) !== JSON.stringify(material);
    const own = clashes(name) ? numbered(name, clashes, 2) : name;
    draft.materials[own] = material;
    return own;
  });
}

/** Throws if new curves touch old ones where either is a member: they would look joined, and not be. */
function checkClear(model: Model, result: Model): void {
  if (spanCurves(result).length === 0) return;
  const [{ curves, tolerance }, spans] = [sketchOf(result), spanCurves(result)];
  const items = [...curves].map(([name, curve]) => ({ name, curve, isOld: Object.hasOwn(model.curves, name) }));
  for (const [a, b] of neighbours(items, tolerance)) {
    if (a.isOld === b.isOld || ![a, b].some(({ name }) => spans.includes(name))) continue;
    if (meetings(a.curve, b.curve, tolerance).length > 0 || runsAlong(a.curve, b.curve, tolerance))
      throw new ModelError("The copy would lie on what is already there.");
  }
}

function inserted(model: Model, fragment: Model, offset: Vec): { model: Model; names: string[] } {
  const moved = translate(fragment, Object.keys(fragment.points), offset);
  const names: string[] = [];
  const result = edited(model, (draft) => {
    const materials = adopt(draft, moved);
    const renames = new Map<Target, string>();
    const renamed = (name: Target): string => renames.get(name) ?? String(name);
    const enter = <T>(from: Record<string, T>, into: Record<string, T>, change: (entry: T) => T): void => {
      for (const [name, entry] of Object.entries(from)) {
        renames.set(name, isNameTaken(draft, name) ? freshName(draft, name, 2) : name);
        into[renamed(name)] = change(entry);
      }
    };
    enter(moved.points, draft.points, (pair) => pair);
    enter(
      moved.curves,
      draft.curves,
      (entry): CurveEntry =>
        entry.type === "circle"
          ? { ...entry, center: renamed(entry.center) }
          : { ...entry, from: renamed(entry.from), to: renamed(entry.to) },
    );
    const adopted = (name: string): string => materials[name] ?? name;
    enter(moved.regions, draft.regions, (region) => ({
      ...withMaterials(region, adopted),
      boundary: region.boundary.map(renamed),
      ...(region.holes && { holes: region.holes.map((hole) => hole.map(renamed)) }),
    }));
    if (wallCurves(moved).length > 0) {
      draft.shells ??= {};
      enter(moved.shells ?? {}, draft.shells, (shell) => ({
        ...withMaterials(shell, adopted),
        curves: shell.curves.map(renamed),
      }));
    }
    if (moved.members) {
      draft.members ??= {};
      enter(moved.members, draft.members, (member) => ({
        ...member,
        curves: member.curves.map(renamed),
        ...(member.hinges && { hinges: member.hinges.map(renamed) }),
        material: materials[member.material] ?? member.material,
      }));
    }
    const follow = <T extends { on?: Target[] }>(list: T[]): T[] =>
      list.map((entry) => ({ ...entry, ...(entry.on && { on: entry.on.map(renamed) }) }));
    draft.supports.push(...follow(moved.supports));
    draft.loads.push(...follow(moved.loads));
    if (moved.conditions?.length) draft.conditions = [...(draft.conditions ?? []), ...follow(moved.conditions)];
    for (const { from, to, ...spring } of moved.springs ?? []) {
      draft.springs ??= [];
      draft.springs.push({ from: renamed(from), ...(to !== undefined && { to: renamed(to) }), ...spring });
    }
    for (const constraint of follow(moved.constraints ?? [])) {
      const terms = constraint.terms?.map((term) => ({ ...term, at: renamed(term.at) }));
      draft.constraints ??= [];
      draft.constraints.push({ ...constraint, ...(terms && { terms }) });
    }
    const refine = [...(draft.mesh?.refine ?? []), ...follow(moved.mesh?.refine ?? [])];
    if (refine.length > 0) draft.mesh = { ...draft.mesh, refine };
    names.push(...Object.keys(moved.regions).map(renamed));
    const edges = [...allLoops(moved), ...looseLoops(moved)].flat();
    names.push(...new Set(spanCurves(moved).flatMap((name) => (edges.includes(name) ? [] : [renamed(name)]))));

    holdLikeOthers(model, draft, [...Object.keys(moved.regions), ...wallCurves(moved)].map(renamed));
    if (isSwept(draft)) draft.solid ??= moved.solid;

    const [target, sketch] = [sketchOf(model), sketchOf(draft)];
    for (const loop of looseLoops(moved).map((own) => own.map(renamed))) {
      const curve = sketch.curves.get(loop[0]);
      const region = curve && regionAt(target, pointAt(curve, 0.5));
      if (region === undefined) throw new ModelError("A hole needs a part to go in.");
      draft.regions[region].holes = [...(draft.regions[region].holes ?? []), loop];
      removeGrid(draft.regions[region]);
      names.push(...loop);
    }
  });
  checkDrawing(result);
  checkClear(model, result);
  return { model: result, names };
}

const DIRECTIONS: Vec[] = [
  [1, 0],
  [0, -1],
  [-1, 0],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/** Inserts a fragment centred on a place, or where it was, or else at the nearest place where there is room. */
export function paste(model: Model, copied: Model, center?: Vec): { model: Model; names: string[] } {
  soundSketch(model);
  const fragment = fittedTo(convertUnits(copied, model.units), model);
  if (model.physics === "solid" && [model, fragment].some(isSwept) && [model, fragment].some(isFrame))
    throw new ModelError("A solid is made either of parts or of members, and cannot take both.");
  const { box } = soundSketch(fragment);
  const step = roundStep(diagonal(box) / 50);
  const [x, y] = [0, 1].map((k) => (center ? roundTo(center[k] - (box.min[k] + box.max[k]) / 2, step) : 0));
  const [width, height] = [0, 1].map((k) =>
    Math.max(box.max[k] - box.min[k], spanCurves(fragment).length > 0 ? diagonal(box) / 5 : 0),
  );
  const nearby = [1.5, 1.15, 2, 3, 4, 6, 9, 14].flatMap((reach) =>
    DIRECTIONS.map(([dx, dy]): Vec => [dx * roundTo(width * reach, step), dy * roundTo(height * reach, step)]),
  );
  for (const offset of [[0, 0] as const, ...nearby]) {
    const result = attempt(() => inserted(model, fragment, add([x, y], offset)));
    if (result) return result;
  }
  throw new ModelError("There is no room for a copy near there. A hole needs clear space inside a part.");
}
