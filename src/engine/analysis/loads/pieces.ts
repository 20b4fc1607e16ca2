// A load along a member may start or stop anywhere, and a Gauss rule across such a step misses a good part of it.
import { stationsOver } from "../../elements/lines/line-element.ts";

/** Lobatto's five points. They include the ends, so a step cannot hide outside them. */
const LOBATTO = [
  [1e-12, 1 / 20],
  [(1 - Math.sqrt(3 / 7)) / 2, 49 / 180],
  [0.5, 16 / 45],
  [(1 + Math.sqrt(3 / 7)) / 2, 49 / 180],
  [1 - 1e-12, 1 / 20],
];
const [TOLERANCE, MOST_PIECES] = [1e-12, 128];

/** The shares of an element's length at which to cut it, so that five Gauss points integrate f on each piece. */
export function cutsFor(f: (t: number) => readonly number[]): number[] {
  const size = Math.max(...LOBATTO.flatMap(([t]) => f(t).map(Math.abs)));
  const pieces = [[0, 1]];
  const cuts: number[] = [];
  for (const [from, to] of pieces) {
    // Two symmetric rules would agree on a step in the very middle, so this one is lopsided.
    const split = from + 0.4 * (to - from);
    const stations = [...stationsOver(5, from, split), ...stationsOver(5, split, to)];
    const terms = [
      ...stations.map(({ t, weight }) => f(t).map((value) => value * weight)),
      ...LOBATTO.map(([t, weight]) => f(from + t * (to - from)).map((value) => -value * weight * (to - from))),
    ];
    const isSmooth = terms[0].every(
      (_, k) => Math.abs(terms.reduce((sum, term) => sum + term[k], 0)) <= TOLERANCE * size,
    );
    if (isSmooth || cuts.length >= MOST_PIECES) continue;
    const middle = (from + to) / 2;
    cuts.push(middle);
    pieces.push([from, middle], [middle, to]);
  }
  return cuts.sort((a, b) => a - b);
}
