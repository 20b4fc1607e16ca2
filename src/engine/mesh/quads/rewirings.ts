import { NONE } from "../triangles/triangulation.ts";
import type { CellMesh } from "./cell-mesh.ts";

/** In a rewiring's cells: the vertex that it adds. */
export const ADDED = -2;

/** A change to a few cells that keeps their outline. */
export interface Rewiring {
  removed: number[];
  /** The vertices of each new cell. */
  cells: number[][];
  /** The added vertex starts at the mean of these. */
  among?: number[];
}

/** The other ways to fill one cell and the neighbour across a side, with or without a vertex in the middle. */
export function refillings(mesh: CellMesh, side: number, twin: number): Rewiring[] {
  const ring: number[] = [];
  for (const start of [side, twin]) {
    for (let corner = mesh.after(start); corner !== start; corner = mesh.after(corner)) ring.push(mesh.corners[corner]);
  }
  const count = ring.length;
  if (ring.some((vertex, k) => ring.indexOf(vertex) !== k)) return [];
  const removed = [side >> 2, twin >> 2];
  const found: Rewiring[] = count === 4 ? [{ removed, cells: [ring] }] : [];
  const at = (k: number): number => ring[k % count];
  for (let k = 0; k < (count === 5 ? 5 : count / 2); k++) {
    const far = k + (count === 4 ? 2 : 3);
    if (mesh.sideBetween(at(k), at(far)) !== NONE || mesh.sideBetween(at(far), at(k)) !== NONE) continue;
    const first = count === 4 ? [at(k), at(k + 1), at(far)] : [at(k), at(k + 1), at(k + 2), at(far)];
    const second = count === 6 ? [at(far), at(far + 1), at(far + 2), at(k)] : [at(far), at(far + 1), at(k)];
    found.push({ removed, cells: [first, second] });
  }
  for (let k = 0; k < (count === 6 ? 2 : count === 5 ? 5 : 0); k++) {
    const cells = [
      [at(k), at(k + 1), at(k + 2), ADDED],
      [at(k + 2), at(k + 3), at(k + 4), ADDED],
      count === 6 ? [at(k + 4), at(k + 5), at(k), ADDED] : [at(k + 4), at(k), ADDED],
    ];
    found.push({ removed, cells, among: [at(k), at(k + 2), at(k + 4)] });
  }
  return found;
}

/** The two ways to cut a quadrilateral into triangles. */
export function halvings(mesh: CellMesh, cell: number): Rewiring[] {
  const vertices = mesh.verticesOf(cell);
  return [0, 1]
    .map((k) => [0, 1, 2, 3].map((step) => vertices[(k + step) % 4]))
    .filter(([a, , c]) => mesh.sideBetween(a, c) === NONE && mesh.sideBetween(c, a) === NONE)
    .map(([a, b, c, d]) => ({
      removed: [cell],
      cells: [
        [a, b, c],
        [c, d, a],
      ],
    }));
}

/** Merges two vertices of a cell. Along a side, the cells beside it lose a corner; across a diagonal, the cell closes. */
export function merging(mesh: CellMesh, first: number, second: number): Rewiring[] {
  if (mesh.pins[first] && mesh.pins[second]) return [];
  const kept = mesh.pins[first] ? first : mesh.pins[second] ? second : ADDED;
  const removed = first === kept ? [] : mesh.cellsAt(first);
  if (second !== kept) for (const cell of mesh.cellsAt(second)) if (!removed.includes(cell)) removed.push(cell);
  const cells: number[][] = [];
  for (const cell of removed) {
    const vertices = mesh.verticesOf(cell).map((vertex) => (vertex === first || vertex === second ? kept : vertex));
    const distinct = vertices.filter((vertex, k) => vertex !== vertices[(k + 1) % vertices.length]);
    const isClosed = distinct.length < 3 || distinct[0] === distinct[2] || distinct[1] === distinct[3];
    if (!isClosed) cells.push(distinct);
  }
  return [{ removed, cells, among: kept === ADDED ? [first, second] : undefined }];
}

/**
 * The ways to split a vertex in two, so that the added one takes a run of its cells. The gap between them is a new
 * quadrilateral, or else a new side, which turns a triangle at each end of the run into a quadrilateral.
 */
export function splittings(mesh: CellMesh, vertex: number): Rewiring[] {
  const { corners } = mesh;
  const found: Rewiring[] = [];
  for (let start = mesh.firstAt[vertex]; start !== NONE; start = mesh.nextAt[start]) {
    if (mesh.twin(start) === NONE) continue;
    const run: number[] = [];
    const first = corners[mesh.after(start)];
    for (let corner = start; run.length < Math.min(3, mesh.valences[vertex] - 2); ) {
      run.push(corner >> 2);
      const last = corners[mesh.before(corner)];
      corner = mesh.twin(mesh.before(corner));
      if (corner === NONE) break;
      if (run.length < 2) continue;
      const moved = run.map((cell) => mesh.verticesOf(cell).map((other) => (other === vertex ? ADDED : other)));
      const among = [vertex, vertex, first, last, corners[mesh.before(start)]];
      if (run.length === 3) among.push(corners[mesh.before(mesh.twin(mesh.before(start)))]);
      found.push({ removed: [...run], cells: [...moved, [vertex, first, ADDED, last]], among });

      const [before, after] = [mesh.twin(start), corner];
      const widened = [before, after].filter((side) => mesh.cornerCount(side >> 2) === 3);
      if (widened.length === 0) continue;
      const cells = [
        ...moved,
        [first, ADDED, vertex, ...(widened.includes(before) ? [corners[mesh.before(before)]] : [])],
        [vertex, ADDED, last, ...(widened.includes(after) ? [corners[mesh.before(after)]] : [])],
      ];
      found.push({ removed: [...run, ...widened.map((side) => side >> 2)], cells, among });
    }
  }
  return found;
}
