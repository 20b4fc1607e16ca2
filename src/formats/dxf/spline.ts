import { add, distance, lerp, norm, scale, subtract, unit, type Vec } from "../../model/geometry/vector.ts";
import { type Bezier, bezier, type Spline } from "../outline/stroke.ts";
import type { DxfRecord } from "./records.ts";

/** AutoCAD's own limit. */
const MAX_DEGREE = 11;

/** The Bézier of the knot span that starts at knot k. Its control points are values of the blossom, by de Boor's steps. */
function spanOf(points: Vec[], weights: number[], knots: number[], degree: number, k: number): Bezier {
  const span: Bezier = { points: [], weights: [] };
  for (let j = 0; j <= degree; j++) {
    const [p, w] = [points.slice(k - degree, k + 1), weights.slice(k - degree, k + 1)];
    for (let r = 1; r <= degree; r++) {
      const u = knots[r <= j ? k + 1 : k];
      for (let i = degree; i >= r; i--) {
        const share = (u - knots[k - degree + i]) / (knots[k + 1 + i - r] - knots[k - degree + i]);
        const weight = (1 - share) * w[i - 1] + share * w[i];
        [p[i], w[i]] = [lerp(p[i - 1], p[i], (share * w[i]) / weight), weight];
      }
    }
    span.points.push(p[degree]);
    span.weights.push(w[degree]);
  }
  return span;
}

function fromControlPoints(entity: DxfRecord, points: Vec[]): Bezier[] {
  const [degree, count] = [entity.number(71, 3), points.length];
  if (!Number.isInteger(degree) || degree < 1 || degree > MAX_DEGREE)
    throw entity.fault(`has degree ${degree}, which is not from 1 to ${MAX_DEGREE}.`);
  if (count <= degree) throw entity.fault(`has ${count} control points, and its degree needs ${degree + 1}.`);
  const [knots, given] = [entity.numbers(40), entity.numbers(41)];
  if (knots.length !== count + degree + 1)
    throw entity.fault(`has ${knots.length} knots, and its ${count} control points need ${count + degree + 1}.`);
  if (knots.some((knot, i) => i > 0 && knot < knots[i - 1]) || knots[degree] === knots[count])
    throw entity.fault("has knots that do not rise.");
  const weights = given.length > 0 ? given : points.map(() => 1);
  if (weights.length !== count || weights.some((weight) => weight < 1e-6 || weight > 1e6))
    throw entity.fault("needs a positive weight for each control point.");
  const least = 1e-12 * (knots[count] - knots[degree]);
  return points.flatMap((_, k) =>
    k >= degree && knots[k + 1] - knots[k] > least ? [spanOf(points, weights, knots, degree, k)] : [],
  );
}

/** The cubic spline through the points, by chord length. An end with no tangent given has no curvature. */
function fromFitPoints(entity: DxfRecord, given: Vec[]): Bezier[] {
  const isClosed = (entity.number(70, 0) & 1) !== 0;
  const all = isClosed ? [...given, ...given.slice(0, 1)] : given;
  const points = all.filter((at, i) => i === 0 || distance(at, all[i - 1]) > 0);
  const n = points.length - 1;
  if (n < 1) throw entity.fault("has no control points, and fewer than two fit points.");
  const h = points.slice(1).map((at, i) => distance(at, points[i]));
  const chords = h.map((_, i) => unit(subtract(points[i + 1], points[i])));
  const [first, last] = [12, 13].map((code) => entity.point(code, [0, 0, 0]));
  const slopes = points.map((): Vec => [0, 0]);
  const atEnd = (tangent: Vec, chord: Vec, next: Vec): Vec =>
    norm(tangent) > 0 ? unit(tangent) : scale(subtract(scale(chord, 3), next), 0.5);
  const slopeAt = (i: number): Vec => {
    if (!isClosed && i === 0) return atEnd(first, chords[0], slopes[1]);
    if (!isClosed && i === n) return atEnd(last, chords[n - 1], slopes[n - 1]);
    const [before, after] = [(i + n - 1) % n, i % n];
    const share = h[before] / (h[before] + h[after]);
    const mean = (a: Vec, b: Vec): Vec => lerp(a, b, share);
    return scale(subtract(scale(mean(chords[before], chords[after]), 3), mean(slopes[before], slopes[after + 1])), 0.5);
  };
  // Equal curvature on both sides of each point. The diagonal is twice the rest, so each sweep halves the error.
  for (let sweep = 0; sweep < 48; sweep++) for (let i = 0; i <= n; i++) slopes[i] = slopeAt(i);
  return h.map((length, i) =>
    bezier(
      points[i],
      add(points[i], scale(slopes[i], length / 3)),
      subtract(points[i + 1], scale(slopes[i + 1], length / 3)),
      points[i + 1],
    ),
  );
}

/** Whether the file leaves it to the reader how a spline runs between its points. */
export const isLooselyDefined = (entity: DxfRecord): boolean =>
  entity.type === "SPLINE" && entity.text(10) === undefined;

/** Control points define a spline exactly, so fit points serve only where there are none. */
export function splineOf(entity: DxfRecord): Spline {
  const pointsOf = (code: number): Vec[] => entity.items(code).map((item) => item.point(code));
  const controls = pointsOf(10);
  return {
    kind: "spline",
    spans: controls.length > 0 ? fromControlPoints(entity, controls) : fromFitPoints(entity, pointsOf(11)),
  };
}
