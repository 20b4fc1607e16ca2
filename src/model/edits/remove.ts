import { ModelError } from "../finding.ts";
import { arc, line } from "../geometry/curve.ts";
import { runsAlong } from "../geometry/intersect.ts";
import { toDegrees } from "../geometry/vector.ts";
import { shorten } from "../numbers.ts";
import { pointsOf } from "../resolve/drawing.ts";
import type { Model } from "../schema.ts";
import { sidesOf, sketchOf } from "../sketch.ts";
import { quote } from "../spelling.ts";
import { allLoops, curvesAt, endsOf, forget, membersOn, restructured, shellOn, spanCurves } from "./draft.ts";
import { filletRadius, sharpen } from "./fillet.ts";
import { holdsSection, isBrace } from "./holds.ts";
import { rebuildRegions, relabelled } from "./regions.ts";
import { followJoin, runThrough } from "./spans.ts";
import { joinCurves } from "./split.ts";

/** Takes away the loops that `goes` picks: a hole is filled, and a boundary takes its region with it. */
function removeLoops(draft: Model, goes: (loop: string[]) => boolean): void {
  for (const [name, region] of Object.entries(draft.regions)) {
    if (goes(region.boundary)) forget(draft, name);
    else region.holes = region.holes?.filter((hole) => !goes(hole));
    if (region.holes === undefined) delete region.holes;
  }
}

/** Removing the bond between two regions makes them one, of the first's section. */
function removeBond(draft: Model, curve: string): void {
  const sides = sidesOf(sketchOf(draft));
  const { left, right } = sides.get(curve) ?? {};
  if (left === undefined || right === undefined) return;
  const [kept, dropped] = Object.keys(draft.regions).filter((name) => name === left || name === right);
  rebuildRegions(
    draft,
    relabelled(sides, (region) => (region === dropped ? kept : region)),
  );
}

/** Joins the two curves of a member or a shell that runs smoothly through a point, as a split left them. */
function mendMember(draft: Model, point: string): void {
  const pair = curvesAt(draft, point);
  if (pair.length !== 2 || !spanCurves(draft).includes(pair[0]) || !runThrough(draft, point, pair)) return;
  if (shellOn(draft, pair[0]) !== shellOn(draft, pair[1])) return;
  const { curves, tolerance } = sketchOf(draft);
  const [a, b] = pair.map((name) => curves.get(name));
  const [first, second] = pair.map((name) => endsOf(draft.curves[name]));
  if (!a || !b || first.every((end) => second.includes(end))) return;
  const [from, to] =
    first[1] === point
      ? [a.start, second[0] === point ? b.end : b.start]
      : [second[0] === point ? b.end : b.start, a.end];
  const sweep = a.kind === "arc" && b.kind === "arc" ? a.sweep + Math.sign(a.sweep) * Math.abs(b.sweep) : 0;
  const whole = sweep === 0 ? line(from, to) : arc(from, to, sweep);
  if (![a, b].every((curve) => runsAlong(curve, whole, tolerance))) return;
  join(draft, point, pair, shorten(toDegrees(sweep)));
}

/** The first curve takes over all that is on the second. */
function join(draft: Model, point: string, pair: string[], sweep = 0): void {
  followJoin(draft, point, pair);
  for (const probe of Object.values(draft.probes)) if (probe.on === pair[1]) probe.on = pair[0];
  joinCurves(draft, point, pair, sweep);
}

function removePoint(draft: Model, point: string): void {
  const used = allLoops(draft).flat();
  const pair = curvesAt(draft, point).filter((name) => used.includes(name));
  if (pair.length > 2) {
    throw new ModelError(`More than two edges meet at ${quote(point)}. Delete the edge between the regions first.`, {
      on: [point],
    });
  }
  const tooFew = (loop: string[]): boolean =>
    loop.length <= 2 ||
    (loop.length === 3 && loop.every((name) => pair.includes(name) || draft.curves[name]?.type === "line"));
  const held = allLoops(draft).filter((loop) => pair.some((name) => loop.includes(name)));
  if (pair.length === 0) mendMember(draft, point);
  else if (pair.length === 2 && !held.some(tooFew)) join(draft, point, pair);
  const doomed = Object.keys(draft.curves).filter((name) => pointsOf(draft.curves[name]).includes(point));
  removeLoops(draft, (loop) => loop.some((name) => doomed.includes(name)));
  for (const name of [...doomed, point]) forget(draft, name);
}

/** One edge of a loop: a fillet gives back its corner, an arc its chord, and a line lets its neighbours close the gap. */
function removeEdge(draft: Model, name: string): void {
  const entry = draft.curves[name];
  const loops = allLoops(draft).filter((loop) => loop.includes(name));
  const isUsed = loops.length > 0 || membersOn(draft, name).length > 0;
  if (isUsed && filletRadius(draft, sketchOf(draft), name)) sharpen(draft, name);
  else if (loops.length === 0) forget(draft, name);
  else if (entry.type === "circle" || loops.some((loop) => loop.length <= 2))
    removeLoops(draft, (loop) => loops.includes(loop));
  else if (entry.type === "arc") draft.curves[name] = { type: "line", from: entry.from, to: entry.to };
  else {
    // The neighbour must not take over what was on this edge: that is reported as lost.
    const edgesAt = (point: string): string[] =>
      curvesAt(draft, point).filter((other) => allLoops(draft).flat().includes(other));
    const ends = endsOf(entry).filter((point) => edgesAt(point).length === 2);
    const end = ends.findLast((point) => curvesAt(draft, point).length === 2) ?? ends.at(-1) ?? entry.to;
    const [neighbour] = edgesAt(end).filter((other) => other !== name);
    if (loops[0].length === 3 || ends.length === 0) removePoint(draft, end);
    else joinCurves(draft, end, [neighbour, name]);
  }
}

/** A shell has no loops to keep closed. The unused regions that lose an edge go, and leave their other curves. */
function removeWalls(draft: Model, names: string[]): void {
  for (const name of names) {
    const isRounding = Object.hasOwn(draft.curves, name) && filletRadius(draft, sketchOf(draft), name);
    if (isRounding && names.length === 1) sharpen(draft, name);
    else if (Object.hasOwn(draft.points, name) && names.length === 1) mendMember(draft, name);
    const doomed = Object.keys(draft.curves).filter(
      (curve) => curve === name || pointsOf(draft.curves[curve]).includes(name) || shellOn(draft, curve) === name,
    );
    removeLoops(draft, (loop) => loop.some((curve) => doomed.includes(curve)));
    for (const each of [...doomed, name]) forget(draft, each);
  }
}

function removeParts(draft: Model, names: string[]): void {
  const present = (record: Record<string, unknown>): string[] => names.filter((name) => Object.hasOwn(record, name));
  for (const name of present({ ...draft.regions, ...draft.members })) forget(draft, name);
  for (const name of present(draft.curves)) removeBond(draft, name);
  removeLoops(draft, (loop) => loop.every((name) => names.includes(name)));
  // A point that was selected along with its edge goes, or stays, as that edge's removal decides.
  const ends = present(draft.curves).flatMap((name) => pointsOf(draft.curves[name]));
  for (const name of present(draft.curves)) {
    if (Object.hasOwn(draft.curves, name)) removeEdge(draft, name);
  }
  for (const name of present(draft.points))
    if (!ends.includes(name) && Object.hasOwn(draft.points, name)) removePoint(draft, name);
}

/** Deletes points, curves, regions and members, and leaves every loop closed. */
export function removeGeometry(model: Model, names: string[]): Model {
  return restructured(model, (draft) => {
    (model.physics === "shell" ? removeWalls : removeParts)(draft, names);
    // What only kept a part in its plane has no meaning without it.
    draft.supports = draft.supports.filter(
      (support, i) => support.on.length > 0 || !(isBrace(support) || holdsSection(model, model.supports[i])),
    );
  });
}
