import { type Curve, pointAt, tangentAt } from "../../model/geometry/curve.ts";
import { distance, norm, planar } from "../../model/geometry/vector.ts";
import { reachOf } from "../elements/order/stations.ts";
import { type Anchor, anchorsOn } from "./anchors.ts";
import type { Border } from "./outline.ts";
import type { SharpCorner } from "./sizing/corners.ts";
import { startingParts } from "./sizing/curve-sources.ts";
import type { SizeField } from "./sizing/size-field.ts";

/** Where the nodes of a border lie. */
export interface Division {
  /** The curve's parameter at every node, ends included. Every `order`-th node is a corner of cells. */
  parameters: number[];
  /** The anchors among them, by index into `parameters`. */
  anchors: Map<number, Anchor>;
}

/** A running count of cells along a curve: `counts[i]` cells of the wanted size fit before `parameters[i]`. */
interface Tally {
  parameters: number[];
  counts: number[];
  largestSize: number;
}

/** Divides a border into sides of the size that the field asks for. A paired one gets an even number, unless `odd`. */
export function divideBorder(
  border: Border,
  field: SizeField,
  anchors: Anchor[],
  corners: SharpCorner[],
  odd: boolean,
): Division {
  const { curve, order } = border;
  const bound = field.boundBetween(border.regions);
  const stops = anchorsOn(border, anchors);
  const cuts = [0, ...stops.map(({ t }) => t), 1];
  const spans = cuts.slice(1).map((t, piece) => t - cuts[piece]);
  const oddPiece = odd ? spans.indexOf(Math.max(...spans)) : -1;
  const division: Division = { parameters: [0], anchors: new Map() };
  for (let piece = 0; piece <= stops.length; piece++) {
    const tally = tallyCells(curve, cuts[piece], cuts[piece + 1], (t) => field.at(...planar(pointAt(curve, t)), bound));
    const head = piece === 0 ? cellsInCorner(border, 0, corners) : 0;
    const tail = piece === stops.length ? cellsInCorner(border, 1, corners) : 0;
    const ends = placeCorners(curve, tally, head, tail, border.paired ? Number(piece === oddPiece) : undefined);
    for (let i = 1; i < ends.length; i++) {
      for (let k = 1; k < order; k++) division.parameters.push(ends[i - 1] + reachOf(ends[i] - ends[i - 1], k, order));
      division.parameters.push(ends[i]);
    }
    if (piece < stops.length) division.anchors.set(division.parameters.length - 1, stops[piece]);
  }
  return division;
}

/** The parameters that cut a curve into parts of equal length. */
export function equalParts(curve: Curve, parts: number): number[] {
  const even = Array.from({ length: parts + 1 }, (_, i) => i / parts);
  const speed = (t: number): number => norm(tangentAt(curve, t));
  if (curve.kind === "line" || norm(curve.u) === norm(curve.v)) return even;
  const steps = 2048;
  const tally: Tally = { parameters: [0], counts: [0], largestSize: 1 };
  for (let i = 0; i < steps; i++) {
    const simpson = speed(i / steps) + 4 * speed((i + 0.5) / steps) + speed((i + 1) / steps);
    tally.parameters.push((i + 1) / steps);
    tally.counts.push(tally.counts[i] + simpson);
  }
  return parametersAt(
    tally,
    even.map((share) => share * tally.counts[steps]),
  );
}

function cellsInCorner(border: Border, end: 0 | 1, corners: SharpCorner[]): number {
  const own = corners.filter(({ spokes }) => spokes.some((spoke) => spoke.border === border && spoke.end === end));
  return Math.max(0, ...own.map(({ thinLength, floor }) => Math.ceil(thinLength / floor)));
}

function tallyCells(curve: Curve, from: number, to: number, sizeAt: (t: number) => number): Tally {
  const tally: Tally = { parameters: [from], counts: [0], largestSize: 0 };
  const longestStep = 1 / (2 * startingParts(curve));
  let [t, count, size] = [from, 0, sizeAt(from)];
  while (t < to) {
    const step = Math.min(longestStep, size / (2 * norm(tangentAt(curve, t))));
    const next = Math.min(to, t + Math.max(step, Number.EPSILON));
    const nextSize = sizeAt(next);
    count += (2 * norm(tangentAt(curve, (t + next) / 2)) * (next - t)) / (size + nextSize);
    tally.parameters.push(next);
    tally.counts.push(count);
    tally.largestSize = Math.max(tally.largestSize, size, nextSize);
    t = next;
    size = nextSize;
  }
  return tally;
}

/**
 * Spreads a whole number of sides evenly over a tally. The first `head` and last `tail` sides take no share of the
 * rounding: so the two walls of a sharp corner get their nodes face to face, and their chords cannot cross.
 * `parity` is the remainder that the number of sides must leave when halved, if that matters.
 */
function placeCorners(curve: Curve, tally: Tally, head: number, tail: number, parity?: number): number[] {
  const total = tally.counts[tally.counts.length - 1];
  const room = Math.max(0, Math.floor((total - 2) / (head > 0 && tail > 0 ? 2 : 1)));
  const [first, last] = [Math.min(head, room), Math.min(tail, room)];
  // A hair under the wanted size, which is a strict bound.
  const pinned = 0.98;
  const rest = total - pinned * (first + last);
  for (let sides = Math.max(1, Math.ceil(rest - 0.3)); ; sides += Math.ceil(sides / 200)) {
    if (parity !== undefined && (first + sides + last) % 2 !== parity) sides++;
    const counts: number[] = [];
    for (let i = 0; i < first; i++) counts.push(pinned * i);
    for (let i = 0; i <= sides; i++) counts.push(pinned * first + (rest * i) / sides);
    for (let i = last - 1; i >= 0; i--) counts.push(total - pinned * i);
    const parameters = parametersAt(tally, counts);
    const points = parameters.slice(first, first + sides + 1).map((t) => pointAt(curve, t));
    if (points.every((point, i) => i === 0 || distance(points[i - 1], point) <= tally.largestSize * (1 + 1e-9))) {
      return parameters;
    }
  }
}

/** The parameters at rising counts, of which the first and last are those of the tally's ends. */
function parametersAt({ parameters, counts }: Tally, wanted: number[]): number[] {
  let i = 1;
  return wanted.map((count, index) => {
    if (index === wanted.length - 1) return parameters[parameters.length - 1];
    while (i < counts.length - 1 && counts[i] < count) i++;
    const share = (count - counts[i - 1]) / (counts[i] - counts[i - 1]);
    return parameters[i - 1] + share * (parameters[i] - parameters[i - 1]);
  });
}
