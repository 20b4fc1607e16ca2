// Splines become circular arcs that share their tangents, since a kink in a boundary is a stress raiser.

import { boxAround, diagonal } from "../../model/geometry/box.ts";
import { type Curve, distanceTo, line } from "../../model/geometry/curve.ts";
import {
  add,
  angleBetween,
  distance,
  leftOf,
  lerp,
  scale,
  subtract,
  toRadians,
  type Vec,
} from "../../model/geometry/vector.ts";
import { asOneArc, bent, continues, runsOf } from "./arcs.ts";
import { bezierAt, endOf, exactCurve, headingAt, reachOf, startOf } from "./bezier.ts";
import { checkCurveCount } from "./graph.ts";
import type { Bezier, Spline } from "./stroke.ts";

/** A smaller kink is the rounding of the file's numbers. */
const CORNER = toRadians(0.5);
/** Any short piece of a smooth curve looks like an arc. One that turns this far was meant as one. */
const LEAST_ARC = toRadians(14);
/** Distances are measured at samples, and may be a little larger between them. */
const MARGIN = 0.95;

/** Two arcs of equal chord that meet smoothly, and leave and arrive along the given headings. */
function biarc(start: Vec, leaving: Vec, end: Vec, arriving: Vec): Curve[] | undefined {
  const chord = subtract(end, start);
  const [alpha, beta] = [angleBetween(chord, leaving), angleBetween(chord, arriving)];
  if (distance(start, end) === 0 || Math.max(Math.abs(alpha), Math.abs(beta)) > 1.6) return undefined;
  if (Math.abs(alpha + beta) < 1e-6) return [bent(start, end, beta - alpha)];
  const joint = add(lerp(start, end, 0.5), scale(leftOf(chord), Math.tan((alpha - beta) / 4) / 2));
  return [
    bent(start, joint, 2 * angleBetween(leaving, subtract(joint, start))),
    bent(joint, end, 2 * angleBetween(subtract(end, joint), arriving)),
  ];
}

/** Biarcs along spans that meet smoothly, each as long as the tolerance allows. Span i runs from i to i + 1. */
function biarcs(spans: Bezier[], tolerance: number): Curve[] {
  const locate = (s: number): [Bezier, number] => {
    const i = Math.min(Math.floor(s), spans.length - 1);
    return [spans[i], s - i];
  };
  const at = (s: number): Vec => bezierAt(...locate(s));
  const piece = (from: number, to: number): Curve[] | undefined => {
    const [start, end] = [at(from), at(to)];
    const count = 24 + Math.ceil(8 * (to - from));
    const follows = (curves: Curve[], slack: number): boolean => {
      for (let i = 1; i < count; i++) {
        const point = at(from + ((to - from) * i) / count);
        if (!curves.some((curve) => distanceTo(curve, point) <= slack)) return false;
      }
      return true;
    };
    const arcs = biarc(start, headingAt(...locate(from)), end, headingAt(...locate(to)));
    if (arcs && follows(arcs, MARGIN * tolerance)) return arcs;
    // No arc gets round a cusp, so one is stepped over.
    return to - from < 1e-6 || follows([line(start, start)], tolerance / 2) ? [line(start, end)] : undefined;
  };
  const curves: Curve[] = [];
  for (let from = 0, step = 1; from < spans.length; ) {
    const rest = spans.length - from;
    const reach = (length: number): number => (length >= rest ? spans.length : from + length);
    let [good, bad, best] = [0, Infinity, [] as Curve[]];
    while (good < rest && !(bad - good < 0.1 * good)) {
      const length = Math.min(rest, bad < Infinity ? (good + bad) / 2 : good > 0 ? 2 * good : step);
      const found = piece(from, reach(length));
      if (found) [good, best] = [length, found];
      else bad = length;
    }
    // Two halves mesh better than a long piece and a stub.
    const half = good < rest && good > rest / 2 && piece(from, reach(rest / 2));
    if (half) [good, best] = [rest / 2, half];
    curves.push(...best);
    checkCurveCount(curves.length);
    [from, step] = [reach(good), good];
  }
  return curves;
}

const samplesOf = (span: Bezier): Vec[] => Array.from({ length: 19 }, (_, i) => bezierAt(span, (i + 1) / 20));

/** The circular arc that a span stands for. A cubic quarter circle is out by 0.027 % of its radius. */
function circularArc(span: Bezier, tolerance: number): Curve | undefined {
  const [start, end] = [startOf(span), endOf(span)];
  const [alpha, beta] = [0, 1].map((t) => angleBetween(subtract(end, start), headingAt(span, t)));
  const isEven = Math.abs(alpha + beta) <= Math.min(CORNER, 0.02 * Math.abs(beta - alpha));
  if (!isEven || distance(start, end) === 0 || Math.abs(beta - alpha) > 4) return undefined;
  const curve = bent(start, end, beta - alpha);
  const slack = Math.min(tolerance, 4e-3 * distance(start, end));
  return samplesOf(span).every((at) => distanceTo(curve, at) <= slack) ? curve : undefined;
}

interface Stretch {
  spans: Bezier[];
  /** What it was meant to be, if that is a line or an arc. */
  curve?: Curve;
  isExact?: boolean;
}

function recognized(spans: Bezier[], tolerance: number): Stretch[] {
  const single = spans.map((span): Stretch => {
    // Any short enough piece of a curve is straight.
    const isShort = span.points.length > 2 && reachOf(span) < 10 * tolerance;
    const found = exactCurve(span);
    const exact = isShort && found?.kind === "line" ? undefined : found;
    return { spans: [span], curve: exact ?? circularArc(span, tolerance), isExact: exact !== undefined };
  });
  const isSameArc = (a: Stretch, b: Stretch): boolean => !!a.curve && !!b.curve && continues(a.curve, b.curve, 0.03);
  return runsOf(single, isSameArc)
    .flatMap((run): Stretch[] => {
      const arcs = run.flatMap(({ curve }) => (curve?.kind === "arc" ? [curve] : []));
      const curve = arcs.length > 1 && !run.every(({ isExact }) => isExact) && asOneArc(arcs, tolerance);
      const own = run.flatMap((part) => part.spans);
      const fits = curve && own.flatMap(samplesOf).every((at) => distanceTo(curve, at) <= tolerance);
      return fits ? [{ spans: own, curve }] : run;
    })
    .map((part) =>
      part.isExact || (part.curve?.kind === "arc" && Math.abs(part.curve.sweep) >= LEAST_ARC)
        ? part
        : { spans: part.spans },
    );
}

/** Lines and arcs that stay within the tolerance of a spline, and whether they are the spline itself. */
export function fitSpline(spline: Spline, tolerance: number): { curves: Curve[]; isExact: boolean } {
  const stretches = recognized(
    spline.spans.filter((span) => reachOf(span) > 1e-6 * tolerance),
    tolerance,
  );
  const isSmooth = (a: Stretch, b: Stretch): boolean =>
    !a.curve &&
    !b.curve &&
    distance(endOf(a.spans[a.spans.length - 1]), startOf(b.spans[0])) <= tolerance / 100 &&
    Math.abs(angleBetween(headingAt(a.spans[a.spans.length - 1], 1), headingAt(b.spans[0], 0))) <= CORNER;
  let count = 0;
  const curves = runsOf(stretches, isSmooth).flatMap((run) => {
    if (run[0].curve) return [run[0].curve];
    const spans = run.flatMap((part) => part.spans);
    // A small fillet sets the peak stress, so it keeps its shape however large the drawing is.
    const size = diagonal(boxAround(spans.flatMap(({ points }) => points)));
    const arcs = biarcs(spans, Math.min(tolerance, Math.max(1e-3 * size, tolerance / 20)));
    count += arcs.length;
    checkCurveCount(count);
    return arcs;
  });
  return { curves, isExact: stretches.every(({ isExact }) => isExact) };
}
