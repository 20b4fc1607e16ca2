import { distanceTo, lengthOf, line, nearestPoint } from "../../model/geometry/curve.ts";
import { neighbours } from "../../model/geometry/intersect.ts";
import { add, cross, distance, scale, subtract, type Vec } from "../../model/geometry/vector.ts";
import { withEnds } from "./arcs.ts";
import type { Arranger } from "./arrange.ts";
import { type Edge, endsOf, freeEndsOf, junctionsOf, otherEnd, PointGrid } from "./graph.ts";

/** Where two free ends should meet. Lines keep their directions if they can, and an arc keeps its shape. */
function meetingPlace(a: Edge, endA: Vec, b: Edge, endB: Vec, gap: number): Vec {
  if (a.curve.kind === "arc") return endA;
  if (b.curve.kind === "arc") return endB;
  const [u, v] = [subtract(endA, otherEnd(a, endA)), subtract(endB, otherEnd(b, endB))];
  const corner = add(endA, scale(u, cross(subtract(endB, endA), v) / cross(u, v)));
  return Math.max(distance(corner, endA), distance(corner, endB)) <= 2 * gap ? corner : endA;
}

/** Removes the stubs that curves leave where they overshoot a corner. */
function trimmed(edges: Edge[], gap: number): Edge[] {
  const junctions = junctionsOf(edges);
  return edges.filter((edge) => {
    const counts = endsOf(edge).map((end) => junctions.get(end)?.length ?? 0);
    return !(Math.min(...counts) === 1 && Math.max(...counts) > 2 && lengthOf(edge.curve) <= gap);
  });
}

/**
 * Takes each free end to another free end within `gap`, or else to a point, or else to a curve. Only free ends move, so
 * a thin wall or a narrow slot that is properly drawn stays as it is. The edges must be welded again afterwards.
 */
export function closeGaps(all: Edge[], gap: number, arranger: Arranger): { edges: Edge[]; widths: number[] } {
  const edges = trimmed(all, gap);
  const kept = new Set(edges);
  const widths = all.filter((edge) => !kept.has(edge)).map(({ curve }) => lengthOf(curve));
  const junctions = junctionsOf(edges);
  const edgeAt = (end: Vec): Edge => (junctions.get(end) ?? [])[0];
  const free = new Set(freeEndsOf(edges));
  const grid = new PointGrid(gap);
  for (const at of junctions.keys()) grid.add(at);
  const moves = new Map<Vec, Vec>();
  // A run of very short edges is near its own end, which is no gap.
  const behind = (end: Vec): Set<Vec> => {
    const points = new Set([end]);
    for (const at of points) {
      if (distance(at, end) > gap || points.size > 200) continue;
      for (const edge of junctions.get(at) ?? []) points.add(otherEnd(edge, at));
    }
    return points;
  };
  for (const toFree of [true, false]) {
    for (const end of free) {
      const own = behind(end);
      const other = grid.nearest(end, (at) => free.has(at) === toFree && !own.has(at));
      if (!other) continue;
      const place = toFree ? meetingPlace(edgeAt(end), end, edgeAt(other), other, gap) : (moves.get(other) ?? other);
      for (const at of [end, other]) {
        moves.set(at, place);
        free.delete(at);
      }
      widths.push(distance(end, other));
    }
  }
  const tips = new Map([...free].map((end): [Edge, Set<Vec>] => [{ curve: line(end, end) }, behind(end)]));
  const landings = new Map<Vec, Vec>();
  for (const pair of tips.size > 0 ? neighbours([...edges, ...tips.keys()], gap) : []) {
    const [tip, edge] = tips.has(pair[0]) ? pair : pair.toReversed();
    const [own, end] = [tips.get(tip), tip.curve.start];
    arranger.spend(tip.curve, tip.curve);
    if (!own || tips.has(edge) || endsOf(edge).every((at) => own.has(at))) continue;
    arranger.spend(tip.curve, edge.curve);
    const best = landings.get(end);
    if (distanceTo(edge.curve, end) <= (best ? distance(best, end) : gap))
      landings.set(end, nearestPoint(edge.curve, end));
  }
  for (const [end, place] of landings) {
    moves.set(end, place);
    widths.push(distance(end, place));
  }
  const moved = edges.flatMap((edge) => {
    const [start, end] = endsOf(edge).map((at) => moves.get(at) ?? at);
    return distance(start, end) > 0 ? [{ ...edge, curve: withEnds(edge.curve, start, end) }] : [];
  });
  return { edges: moved, widths };
}
