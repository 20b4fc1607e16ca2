import type { ModelError } from "../../model/finding.ts";
import { type Curve, distanceTo, isCircular, nearestParameter, partOf, pointAt } from "../../model/geometry/curve.ts";
import { meetings, neighbours } from "../../model/geometry/intersect.ts";
import { distance, type Vec } from "../../model/geometry/vector.ts";
import { LIMITS } from "../../model/limits.ts";
import { withEnds } from "./arcs.ts";
import { append, checkCurveCount, type Edge, endsOf, PointGrid } from "./graph.ts";
import { tooLarge } from "./sheet.ts";
import type { Precision } from "./tidy.ts";

/** In comparisons of two lines: a few seconds' worth. */
const MAX_WORK = 1.5e6;
const costOf = (curve: Curve): number => (curve.kind === "line" ? 1 : isCircular(curve) ? 2 : 16);

const tooTangled = (): ModelError => tooLarge("Too many of the drawing's curves lie across or within each other.");

/** Makes curves into a planar graph, whose edges meet only at their ends. */
export class Arranger {
  /** Stretches that were drawn twice. */
  duplicates = 0;
  private readonly precision: Precision;
  private work = 0;

  constructor(precision: Precision) {
    this.precision = precision;
  }

  /** Counts the comparison of two curves. */
  spend(a: Curve, b: Curve): void {
    this.work += costOf(a) * costOf(b);
    if (this.work > MAX_WORK) throw tooTangled();
  }

  /** Ends in one place become one point, and curves that run together between two points one edge. */
  weld(edges: Edge[]): Edge[] {
    const { weld, point } = this.precision;
    const grid = new PointGrid(weld);
    const numbers = new Map<Vec, number>();
    const shared = (at: Vec): Vec => {
      const own = grid.nearest(at) ?? point(at);
      if (!numbers.has(own)) grid.add(own);
      numbers.set(own, numbers.get(own) ?? numbers.size);
      return own;
    };
    const between = new Map<string, Edge[]>();
    const welded: Edge[] = [];
    for (const edge of edges) {
      const [start, end] = endsOf(edge).map(shared);
      if (start === end) continue;
      const curve = withEnds(edge.curve, start, end);
      const key = String([numbers.get(start), numbers.get(end)].sort());
      const twin = between.get(key)?.find((other) => {
        this.spend(curve, other.curve);
        return [0.5, 0.25, 0.75].every((t) => distanceTo(other.curve, pointAt(curve, t)) <= 2 * weld);
      });
      if (twin) {
        this.duplicates++;
        twin.isDoubled = true;
        twin.ring ??= edge.ring;
      } else {
        welded.push({ ...edge, curve });
        append(between, key, welded[welded.length - 1]);
        checkCurveCount(welded.length);
      }
    }
    return welded;
  }

  /** Where each edge is crossed or touched between its ends. */
  private cuts(edges: Edge[], tolerance: number): Map<Edge, Set<Vec>> {
    const { weld } = this.precision;
    const cuts = new Map<Edge, Set<Vec>>();
    // Many curves may pass through one place, which cuts each of them once.
    const places = new PointGrid(weld);
    let count = 0;
    for (const pair of neighbours(edges, tolerance)) {
      this.spend(pair[0].curve, pair[1].curve);
      for (const meeting of meetings(pair[0].curve, pair[1].curve, tolerance)) {
        const cut = pair.filter((edge) => endsOf(edge).every((end) => distance(end, meeting) > weld));
        if (cut.length === 0) continue;
        const known = places.nearest(meeting);
        if (!known) places.add(meeting);
        for (const edge of cut) {
          const own = cuts.get(edge) ?? new Set();
          if (!own.has(known ?? meeting) && ++count > LIMITS.outlinePieces) throw tooTangled();
          cuts.set(edge, own.add(known ?? meeting));
        }
      }
    }
    return cuts;
  }

  /** Splits welded edges where they come within the tolerance. That moves them a little, so it looks again. */
  split(welded: Edge[], tolerance: number): Edge[] {
    let edges = welded;
    for (let pass = 0; pass < 5; pass++) {
      const cuts = this.cuts(edges, tolerance);
      if (cuts.size === 0) break;
      edges = this.weld(edges.flatMap((edge) => partsOf(edge, cuts.get(edge))));
    }
    return edges;
  }
}

function partsOf(edge: Edge, cuts: Set<Vec> | undefined): Edge[] {
  if (!cuts) return [edge];
  const { curve } = edge;
  const inner = [...cuts].map((at) => ({ at, t: nearestParameter(curve, at) })).sort((a, b) => a.t - b.t);
  const stops = [{ at: curve.start, t: 0 }, ...inner, { at: curve.end, t: 1 }];
  return stops
    .slice(1)
    .map(({ at, t }, i) => ({ ...edge, curve: { ...partOf(curve, stops[i].t, t), start: stops[i].at, end: at } }));
}

/** An arc of more than half a turn swings far when an end is moved, and a circle has no ends: both are halved. */
export const halved = (curve: Curve): Curve[] =>
  curve.kind === "arc" && Math.abs(curve.sweep) > 1.01 * Math.PI
    ? [partOf(curve, 0, 0.5), partOf(curve, 0.5, 1)]
    : [curve];
