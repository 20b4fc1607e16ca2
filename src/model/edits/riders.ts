// What lies part of the way along a member: hinges, loaded points, probes, and the ends of other members.
import { nearestParameter, pointAt } from "../geometry/curve.ts";
import { subtract, type Vec } from "../geometry/vector.ts";
import { pointsOf } from "../resolve/drawing.ts";
import type { Model, Pair } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import { allLoops, liesOn, placeOfProbe, spanCurves } from "./draft.ts";
import { moved } from "./values.ts";

/** Puts back what an edit has left off a member's curve, at the same share of its length. `held` points stay put. */
export function carryRiders(model: Model, draft: Model, held: string[] = []): void {
  if (spanCurves(model).length === 0) return;
  const [before, after] = [sketchOf(model), sketchOf(draft)];
  const spans = spanCurves(model);
  const carried = (pair: Pair, was: Vec | undefined, now: Vec | undefined, names: string[]): Pair => {
    const carriers = names.filter((name) => liesOn(before, [name], was));
    const [old, curve] = [before, after].map(({ curves }) => curves.get(carriers[0]));
    if (!was || !now || !old || !curve || liesOn(after, carriers, now)) return pair;
    const at = pointAt(curve, nearestParameter(old, was));
    return moved(pair, subtract(at, now));
  };
  const corners = allLoops(model).flatMap((loop) =>
    loop.flatMap((name) => (Object.hasOwn(model.curves, name) ? pointsOf(model.curves[name]) : [])),
  );
  for (const [name, was] of before.points) {
    if (held.includes(name) || corners.includes(name) || !Object.hasOwn(draft.points, name)) continue;
    const through = spans.filter((span) => before.curves.has(span) && !pointsOf(model.curves[span]).includes(name));
    // Another curve may end in the same place under another name, and is then not joined to it.
    const inner = through.filter((span) => {
      const curve = before.curves.get(span);
      return (
        curve && (model.curves[span].type === "circle" || Math.abs(nearestParameter(curve, was) - 0.5) < 0.5 - 1e-7)
      );
    });
    draft.points[name] = carried(draft.points[name], was, after.points.get(name), inner);
  }
  for (const [name, probe] of Object.entries(draft.probes)) {
    if (!Array.isArray(probe.at)) continue;
    const [was, now] = [placeOfProbe(before, model.probes[name]), placeOfProbe(after, probe)];
    probe.at = carried(probe.at, was, now, probe.on === undefined ? spans : [probe.on]);
  }
}
