// Which members lie on top of each other.
import { boxCenter, diagonal } from "../../model/geometry/box.ts";
import { distanceTo, lengthOf, nearestParameter, partOf, pointAt } from "../../model/geometry/curve.ts";
import { meetings, neighbours, runsAlong } from "../../model/geometry/intersect.ts";
import { add, crossInSpace, dot, norm, scale, subtract, unit, type Vec, zOf } from "../../model/geometry/vector.ts";
import type { Span } from "../../model/resolve/members.ts";
import type { Problem } from "../../model/resolve/resolve.ts";

type Owned = Span & { member: string };

export interface Overlap {
  short: Owned;
  long: Owned;
  length: number;
  at: Vec;
}

/** Directions that no drawing favours. */
const [AHEAD, ASIDE]: Vec[] = [
  [0.7236, 0.5877, 0.3618],
  [-0.4363, 0.3141, 0.8432],
];

const byLength = (pair: Owned[]): Pick<Overlap, "short" | "long"> => {
  const [short, long] = pair.toSorted((a, b) => lengthOf(a.curve) - lengthOf(b.curve));
  return { short, long };
};

/** Spans on one line get one key, so two sorts find them, however many there are. */
function amongLines(spans: Owned[], { box, drawing: { tolerance } }: Problem): Overlap | undefined {
  const [center, size] = [boxCenter(box), diagonal(box)];
  const lines = spans.map((span) => {
    const [start, end] = [span.curve.start, span.curve.end]
      .map((at) => subtract(at, center))
      .sort((a, b) => dot(subtract(a, b), AHEAD));
    const along = unit(subtract(end, start));
    const key = dot(crossInSpace(start, along), ASIDE) / size + dot(along, AHEAD);
    return { span, start, end, along, key, order: dot(start, AHEAD) };
  });
  lines.sort((a, b) => a.key - b.key);
  for (let first = 0, next = 1; first < lines.length; first = next++) {
    while (next < lines.length && lines[next].key - lines[next - 1].key < 1e-6) next++;
    let open: typeof lines = [];
    for (const line of lines.slice(first, next).sort((a, b) => a.order - b.order)) {
      open = open.filter(({ end }) => dot(end, AHEAD) > line.order);
      for (const other of open) {
        const isOnLine = (at: Vec): boolean => norm(crossInSpace(subtract(at, other.start), other.along)) <= tolerance;
        const length = Math.min(...[line.end, other.end].map((end) => dot(subtract(end, line.start), other.along)));
        if (length > 100 * tolerance && isOnLine(line.start) && isOnLine(line.end))
          return {
            ...byLength([other.span, line.span]),
            length,
            at: add(add(center, line.start), scale(line.along, length / 2)),
          };
      }
      open.push(line);
    }
  }
  return undefined;
}

function amongArcs(spans: Owned[], { drawing: { tolerance } }: Problem): Overlap | undefined {
  for (const pair of neighbours(spans, tolerance)) {
    const { short, long } = byLength(pair);
    if (Math.abs(zOf(short.curve.start) - zOf(long.curve.start)) > tolerance) continue;
    const crossings = meetings(short.curve, long.curve, tolerance).map((at) => nearestParameter(short.curve, at));
    const stops = [...new Set([0, 1, ...crossings])].sort((a, b) => a - b);
    const parts = stops.slice(1).map((t, i) => partOf(short.curve, stops[i], t));
    const shared = parts.find(
      (part) =>
        lengthOf(part) > 100 * tolerance &&
        distanceTo(long.curve, pointAt(part, 0.5)) <= tolerance &&
        runsAlong(part, long.curve, tolerance),
    );
    if (shared) return { short, long, length: lengthOf(shared), at: pointAt(shared, 0.5) };
  }
  return undefined;
}

export function findOverlap(problem: Problem): Overlap | undefined {
  const spans = problem.members.flatMap(({ name: member, spans: own }) => own.map((span) => ({ ...span, member })));
  const ofKind = (isArc: boolean): Owned[] => spans.filter(({ curve }) => (curve.kind === "arc") === isArc);
  return amongLines(ofKind(false), problem) ?? amongArcs(ofKind(true), problem);
}
