// Gmsh orients each surface by its own curve loop. A pressure on them all needs one top.
import { add, crossInSpace, dot, norm, scale, subtract, unit, type Vec } from "../../model/geometry/vector.ts";
import { cornersOf, keyOf } from "./groups.ts";
import type { GmshCell } from "./sections.ts";

/** The cosine of 30°. Where three cells meet, two that bend by less than this are one sheet. */
const SMOOTH = Math.cos(Math.PI / 6);

interface Side {
  cell: number;
  /** It runs from its lower node number to its higher. */
  rising: boolean;
}

type Neighbour = [cell: number, opposed: boolean];

/** For each cell, those that carry its sheet on, and whether they are the other way up. */
function neighboursOf(cells: GmshCell[], areas: Vec[]): { neighbours: Neighbour[][]; isClosed: boolean } {
  const edges = new Map<string, Side[]>();
  for (const [cell, corners] of cells.map(cornersOf).entries()) {
    for (const [a, from] of corners.entries()) {
      const to = corners[(a + 1) % corners.length];
      const [key, side] = [keyOf([from, to]), { cell, rising: from < to }];
      if (from !== to && !edges.get(key)?.push(side)) edges.set(key, [side]);
    }
  }
  const neighbours = cells.map((): Neighbour[] => []);
  for (const sides of edges.values()) {
    // More than a few at one edge is no shell that was meant, and every pair would take long.
    for (const one of sides.slice(0, 8)) {
      for (const other of sides.slice(0, 8)) {
        const opposed = one.rising === other.rising;
        const bend = (opposed ? -1 : 1) * dot(unit(areas[one.cell]), unit(areas[other.cell]));
        if (one !== other && (sides.length === 2 || bend > SMOOTH)) neighbours[one.cell].push([other.cell, opposed]);
      }
    }
  }
  return { neighbours, isClosed: [...edges.values()].every(({ length }) => length > 1) };
}

export interface Facing {
  /** The cells to turn over. */
  turned: Set<number>;
  /** No cell has a free edge. */
  isClosed: boolean;
  /** Some sheet has only one side, as a Möbius strip has. */
  isOneSided: boolean;
}

/** A closed sheet gets its top outside. Any other keeps the top that most of its area has. */
export function facingOf(cells: GmshCell[], placeOf: (node: number) => Vec): Facing {
  const corners = cells.map((cell) => cornersOf(cell).map(placeOf));
  const areas = corners.map(([a, b, c, d = a]) => crossInSpace(subtract(c, a), subtract(d, b)));
  const centers = corners.map((places) => scale(places.reduce(add), 1 / places.length));
  const { neighbours, isClosed } = neighboursOf(cells, areas);
  const signs = new Int8Array(cells.length);
  const facing: Facing = { turned: new Set(), isClosed, isOneSided: false };
  for (const first of cells.keys()) {
    if (signs[first] !== 0) continue;
    signs[first] = 1;
    const sheet = [first];
    for (const cell of sheet) {
      for (const [other, opposed] of neighbours[cell]) {
        const sign = opposed ? -signs[cell] : signs[cell];
        if (signs[other] === 0) sheet.push(other);
        signs[other] ||= sign;
        facing.isOneSided ||= signs[other] !== sign;
      }
    }
    const total = (of: (cell: number) => number): number =>
      sheet.reduce((sum, cell) => sum + signs[cell] * of(cell), 0);
    const encloses = sheet.every((cell) => neighbours[cell].length >= corners[cell].length);
    // By the divergence theorem, the first is six times the volume within.
    const vote = total((cell) =>
      encloses ? dot(areas[cell], subtract(centers[cell], centers[first])) : norm(areas[cell]),
    );
    // Two equal halves must not be judged by rounding: the first cell's has it.
    const wanted = vote < (encloses ? 0 : -1e-6 * norm(areas[first])) ? -1 : 1;
    for (const cell of sheet) if (signs[cell] !== wanted) facing.turned.add(cell);
  }
  return facing;
}
