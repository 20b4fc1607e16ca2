import { angleBetween, distance, planar, subtract, toRadians } from "../../../model/geometry/vector.ts";
import type { SizeField } from "../sizing/size-field.ts";
import type { Chord, Skeleton } from "../skeleton.ts";

/** A skeleton with sides of twice the size. Its `nodes` are the vertices of the fine skeleton. */
export interface CoarseSkeleton extends Skeleton {
  /** The fine chords that each chord stands for: two, or one where it has no partner. */
  parts: number[][];
}

/** A grid's sides stay single if they turn by more than this, or are this many times too long already. */
const WIDEST_TURN = toRadians(25);
const LONGEST = 1.5;

/** Joins the chords of each border in pairs. An odd one out lies in the middle, clear of any sharp corner. */
export function pairChords(fine: Skeleton, field: SizeField): CoarseSkeleton {
  const coarse: CoarseSkeleton = { vertices: [], sizes: [], nodes: [], chords: [], parts: [] };
  const numbers = new Int32Array(fine.vertices.length).fill(-1);
  const keep = (vertex: number): number => {
    if (numbers[vertex] < 0) {
      numbers[vertex] = coarse.nodes.push(vertex) - 1;
      coarse.vertices.push(fine.vertices[vertex]);
      coarse.sizes.push(2 * fine.sizes[vertex]);
    }
    return numbers[vertex];
  };
  const join = (...parts: number[]): void => {
    const [first, last] = [fine.chords[parts[0]], fine.chords[parts[parts.length - 1]]];
    const bulge = parts.length === 1 ? first.bulge : -turnBetween(fine, first, last);
    coarse.chords.push({ ...first, from: keep(first.from), to: keep(last.to), bulge });
    coarse.parts.push(parts);
  };

  for (let start = 0, end = 0; start < fine.chords.length; start = end) {
    while (fine.chords[end]?.border === fine.chords[start].border) end++;
    const single = (end - start) % 2 === 1 ? start + 2 * Math.floor((end - start) / 4) : -1;
    for (let chord = start; chord < end; chord += chord === single ? 1 : 2) {
      if (chord === single) join(chord);
      else if (mayPair(fine, field, fine.chords[chord], fine.chords[chord + 1])) join(chord, chord + 1);
      else for (const part of [chord, chord + 1]) join(part);
    }
  }
  const onChords = new Set(fine.chords.flatMap(({ from, to }) => [from, to]));
  for (let vertex = 0; vertex < numbers.length; vertex++) if (!onChords.has(vertex)) keep(vertex);
  return coarse;
}

function turnBetween({ vertices }: Skeleton, first: Chord, second: Chord): number {
  const [before, after] = [first, second].map(({ from, to }) => subtract(vertices[to], vertices[from]));
  return angleBetween(before, after);
}

function mayPair(fine: Skeleton, field: SizeField, first: Chord, second: Chord): boolean {
  if (!first.border.gridded) return true;
  const [start, middle, end] = [first.from, first.to, second.to].map((vertex) => fine.vertices[vertex]);
  const wanted = field.at(...planar(middle), field.boundBetween(first.regions));
  return distance(start, end) <= 2 * LONGEST * wanted && Math.abs(turnBetween(fine, first, second)) <= WIDEST_TURN;
}
