import type { Curve } from "../../model/geometry/curve.ts";
import { distance, type Vec } from "../../model/geometry/vector.ts";
import { LIMITS } from "../../model/limits.ts";
import { formatCount } from "../../model/numbers.ts";
import { tooLarge } from "./sheet.ts";

/** A curve of the drawing. Two meet at a point when their ends are the very same `Vec`. */
export interface Edge {
  curve: Curve;
  /** The closed figure that it was drawn as part of, before anything cut across it. */
  ring?: number;
  /** It was drawn more than once. */
  isDoubled?: boolean;
}

export function checkCurveCount(count: number): void {
  if (count > LIMITS.outlineCurves)
    throw tooLarge(`The drawing has more than ${formatCount(LIMITS.outlineCurves)} curves.`);
}

export const endsOf = ({ curve }: Edge): Vec[] => [curve.start, curve.end];
export const otherEnd = ({ curve }: Edge, end: Vec): Vec => (curve.start === end ? curve.end : curve.start);

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The edges that end at each point. */
export function junctionsOf(edges: Edge[]): Map<Vec, Edge[]> {
  const junctions = new Map<Vec, Edge[]>();
  for (const edge of edges) for (const end of endsOf(edge)) append(junctions, end, edge);
  return junctions;
}

export const freeEndsOf = (edges: Edge[]): Vec[] =>
  [...junctionsOf(edges)].flatMap(([at, own]) => (own.length === 1 ? [at] : []));

/** Edges end to end, with the points between and around them. A closed chain ends at its first point. */
export interface Chain {
  edges: Edge[];
  points: Vec[];
}

/** The longest chains through points at which just two edges meet, and which `passes` lets through. */
export function chainsOf(edges: Edge[], passes: (a: Edge, b: Edge, at: Vec) => boolean = () => true): Chain[] {
  const junctions = junctionsOf(edges);
  const left = new Set(edges);
  const follow = (first: Edge, from: Vec): Chain => {
    const chain: Chain = { edges: [], points: [from] };
    for (let [edge, at] = [first, from]; ; ) {
      const own = junctions.get(at) ?? [];
      const next = own[0] === edge ? own[1] : own[0];
      if (own.length !== 2 || !passes(edge, next, at) || !left.delete(next)) return chain;
      [edge, at] = [next, otherEnd(next, at)];
      chain.edges.push(edge);
      chain.points.push(at);
    }
  };
  const chains: Chain[] = [];
  for (const edge of left) {
    left.delete(edge);
    const [ahead, back] = [follow(edge, edge.curve.end), follow(edge, edge.curve.start)];
    chains.push({
      edges: [...back.edges.reverse(), edge, ...ahead.edges],
      points: [...back.points.reverse(), ...ahead.points],
    });
  }
  return chains;
}

/** Points in square cells, to find those within one cell's width of a place. */
export class PointGrid {
  private readonly cells = new Map<number, Vec[]>();
  private readonly reach: number;

  constructor(reach: number) {
    this.reach = reach;
  }

  /** Distant cells may share a key, which costs only a few more distances. */
  private key([x, y]: Vec, i = 0, j = 0): number {
    return (Math.imul((Math.floor(x / this.reach) + i) | 0, 1_000_003) + (Math.floor(y / this.reach) + j)) | 0;
  }

  add(at: Vec): void {
    append(this.cells, this.key(at), at);
  }

  nearest(at: Vec, accepts: (other: Vec) => boolean = () => true): Vec | undefined {
    let [best, least]: [Vec | undefined, number] = [undefined, this.reach];
    for (let i = -1; i <= 1; i++) {
      for (let j = -1; j <= 1; j++) {
        for (const other of this.cells.get(this.key(at, i, j)) ?? []) {
          if (distance(at, other) <= least && accepts(other)) [best, least] = [other, distance(at, other)];
        }
      }
    }
    return best;
  }
}
