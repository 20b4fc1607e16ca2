import { ModelError } from "../finding.ts";
import { type Curve, distanceTo, isClosed, lengthOf, nearestParameter, partOf, pointAt } from "../geometry/curve.ts";
import { distance, type Vec } from "../geometry/vector.ts";
import type { Model } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import {
  addPoint,
  allLoops,
  directionsOf,
  endsOf,
  entryOf,
  forget,
  freshName,
  placeOfProbe,
  restructured,
  spanCurves,
} from "./draft.ts";
import { followCut, isTapered } from "./spans.ts";

/** A named point at a parameter of a curve. */
export interface Cut {
  t: number;
  point: string;
}

/** The pieces of a curve between its ends and its cuts. A whole ellipse has no ends, and needs at least one cut. */
export function piecesOf(
  draft: Model,
  curve: Curve,
  ends: string[],
  cuts: Cut[],
): { curve: Curve; from: string; to: string; range: [number, number] }[] {
  const stops = cuts.toSorted((a, b) => a.t - b.t);
  if (isClosed(curve)) {
    // An arc cannot start where it ends, so one cut brings a second, opposite it.
    if (stops.length === 1)
      stops.push({ t: stops[0].t + 0.5, point: addPoint(draft, pointAt(curve, stops[0].t + 0.5)) });
    stops.push({ ...stops[0], t: stops[0].t + 1 });
  } else {
    stops.unshift({ t: 0, point: ends[0] });
    stops.push({ t: 1, point: ends[1] });
  }
  return stops.slice(1).map(({ t, point }, i) => ({
    curve: partOf(curve, stops[i].t, t),
    from: stops[i].point,
    to: point,
    range: [stops[i].t, t],
  }));
}

/** Cuts a curve into pieces, each in its loops and with its members, supports and loads. The first keeps its name. */
export function cutCurve(draft: Model, name: string, curve: Curve, cuts: Cut[]): void {
  const ends = endsOf(draft.curves[name]);
  const uses = allLoops(draft)
    .filter((loop) => loop.includes(name))
    .map((loop) => ({ loop, forward: directionsOf(draft, loop)[loop.indexOf(name)] }));
  // A taper round a whole circle has a step where the circle starts, which no piece can straddle.
  const hasStep =
    isClosed(curve) &&
    Object.values(draft.members ?? {}).some((member) => member.curves.includes(name) && isTapered(member));
  const stops = hasStep ? cuts.map(({ t, point }) => ({ t: t > 1 - 1e-9 ? 0 : t, point })) : cuts;
  if (hasStep && stops.every(({ t }) => t > 1e-9)) stops.push({ t: 0, point: addPoint(draft, curve.start) });
  const pieces = piecesOf(draft, curve, ends, stops).map((piece, i) => {
    const own = i === 0 ? name : freshName(draft, name, 2);
    draft.curves[own] = entryOf(piece.curve, piece.from, piece.to);
    return { ...piece, name: own, share: lengthOf(piece.curve) / lengthOf(curve) };
  });
  followCut(draft, pieces);
  for (const probe of Object.values(draft.probes)) {
    const at = probe.on === name && placeOfProbe(sketchOf(draft), probe);
    if (at) probe.on = pieces.reduce((a, b) => (distanceTo(b.curve, at) < distanceTo(a.curve, at) ? b : a)).name;
  }
  const names = pieces.map((piece) => piece.name);
  for (const { loop, forward } of uses) loop.splice(loop.indexOf(name), 1, ...(forward ? names : names.toReversed()));
}

/** Replaces two curves that meet at a point by one, under the first's name, between their far ends. */
export function joinCurves(draft: Model, point: string, [kept, dropped]: string[], sweep = 0): void {
  const entry = draft.curves[kept];
  const far = endsOf(draft.curves[dropped]).find((end) => end !== point) ?? point;
  const [from, to] = endsOf(entry).map((end) => (end === point ? far : end));
  draft.curves[kept] = entry.type === "arc" && sweep !== 0 ? { ...entry, from, to, sweep } : { type: "line", from, to };
  for (const loop of allLoops(draft)) if (loop.includes(dropped)) loop.splice(loop.indexOf(dropped), 1);
  forget(draft, dropped);
}

/** Puts a new point on an edge or a member, at the place nearest to `near`. */
export function splitEdge(model: Model, name: string, near: Vec): { model: Model; point: string } {
  const { curves, points, tolerance } = sketchOf(model);
  const curve = curves.get(name);
  if (!curve || ![...allLoops(model).flat(), ...spanCurves(model)].includes(name))
    throw new ModelError("Only the edge of a part, or a member, can be split.");
  const t = nearestParameter(curve, near);
  const at = pointAt(curve, t);
  if (!isClosed(curve) && [curve.start, curve.end].some((end) => distance(end, at) < 100 * tolerance)) {
    throw new ModelError("The edge already ends there.", { at });
  }
  let point = "";
  const split = restructured(model, (draft) => {
    // A second point in the place of a hinge or a load would leave that one off the member.
    const known = spanCurves(model).includes(name) && [...points].find(([, place]) => distance(place, at) <= tolerance);
    point = known ? known[0] : addPoint(draft, at);
    cutCurve(draft, name, curve, [{ t, point }]);
  });
  return { model: split, point };
}
