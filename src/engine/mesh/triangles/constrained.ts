import type { Chord, Skeleton } from "../skeleton.ts";
import { Cavity } from "./cavity.ts";
import { NONE, next, previous, Triangulation, triangleOf } from "./triangulation.ts";

/** The corners of a triangle that holds any drawing in local coordinates. They follow the skeleton's vertices. */
const ENCLOSURE = [
  [-16, -8],
  [16, -8],
  [0, 16],
];

const UNLABELLED = -2;

/**
 * The constrained Delaunay triangulation of a skeleton, with each triangle's region. It is sound only if no chords are
 * `blocked`: those cross others, pass through a vertex, or have the wrong region beside them.
 */
export function triangulateSkeleton({ vertices, sizes, chords }: Skeleton): { mesh: Triangulation; blocked: Chord[] } {
  const mesh = new Triangulation(4 * vertices.length + 1024);
  for (let v = 0; v < vertices.length; v++) mesh.addVertex(vertices[v][0], vertices[v][1], sizes[v]);
  for (let k = 0; k < 3; k++) mesh.setEdge(k, mesh.addVertex(ENCLOSURE[k][0], ENCLOSURE[k][1], 1), NONE, NONE);
  mesh.regions[mesh.triangleCount++] = UNLABELLED;
  insertVertices(mesh, vertices.length);

  const blocked = chords.filter(({ from, to }) => mesh.edgeFrom[from] === NONE || mesh.edgeFrom[to] === NONE);
  if (blocked.length > 0) return { mesh, blocked };
  chords.forEach((chord, index) => {
    for (const culprit of recoverChord(mesh, chord, index)) blocked.push(chords[culprit]);
  });
  return { mesh, blocked: blocked.length > 0 ? blocked : labelRegions(mesh, chords) };
}

/** Inserts from coarse to fine along the borders, which keeps both the walks and the cavities short. */
function insertVertices(mesh: Triangulation, count: number): void {
  const cavity = new Cavity(mesh);
  const insert = (vertex: number, neighbour: number): void => {
    const x = mesh.coordinates[2 * vertex];
    const y = mesh.coordinates[2 * vertex + 1];
    const start = triangleOf(Math.max(0, mesh.edgeFrom[neighbour]));
    if (cavity.open(walkTo(mesh, start, x, y), x, y)) cavity.fill(vertex);
  };
  insert(0, 0);
  for (let stride = 2 ** Math.floor(Math.log2(count)); stride >= 1; stride /= 2) {
    for (let vertex = stride; vertex < count; vertex += 2 * stride) insert(vertex, vertex - stride);
  }
}

/** The triangle that holds a point. In a Delaunay triangulation this walk cannot go round in circles. */
function walkTo(mesh: Triangulation, start: number, x: number, y: number): number {
  const { corners, twins } = mesh;
  let triangle = start;
  for (let k = 0; k < 3; k++) {
    const edge = 3 * triangle + k;
    if (mesh.side(corners[edge], corners[next(edge)], x, y) >= 0) continue;
    triangle = triangleOf(twins[edge]);
    k = -1;
  }
  return triangle;
}

function edgeBetween(mesh: Triangulation, from: number, to: number): number {
  // Edges cannot be followed all the way round a corner of the enclosure, so start from the other end.
  if (from > to && from >= mesh.vertexCount - ENCLOSURE.length) return mesh.twins[edgeBetween(mesh, to, from)];
  const first = mesh.edgeFrom[from];
  let edge = first;
  do {
    if (mesh.corners[next(edge)] === to) return edge;
    edge = mesh.around(edge);
  } while (edge !== first);
  return NONE;
}

/** Makes a chord an edge by flipping those that cross it (Sloan 1993). Returns the chords at fault if it cannot. */
function recoverChord(mesh: Triangulation, { from, to }: Chord, chord: number): number[] {
  const { corners, twins, chords } = mesh;
  let edge = edgeBetween(mesh, from, to);
  const disturbed: number[] = [];
  if (edge === NONE) {
    const crossing = crossingEdges(mesh, from, to);
    if (!crossing) return [chord];
    const crossed = crossing.map((other) => chords[other]).filter((other) => other !== NONE);
    if (crossed.length > 0) return [chord, ...crossed];

    // Flips renumber edges, so the queue holds their ends.
    const queue = crossing.map((other) => [corners[other], corners[next(other)]]);
    for (const [a, b] of queue) {
      const diagonal = edgeBetween(mesh, a, b);
      const twin = twins[diagonal];
      const [c, d] = [corners[previous(diagonal)], corners[previous(twin)]];
      if (mesh.turn(c, a, d) <= 0 || mesh.turn(d, b, c) <= 0) {
        queue.push([a, b]);
        continue;
      }
      mesh.flip(diagonal);
      disturbed.push(diagonal, next(diagonal), previous(diagonal), twin, next(twin));
      if (Math.sign(mesh.turn(from, to, c)) * Math.sign(mesh.turn(from, to, d)) < 0) queue.push([c, d]);
    }
    edge = edgeBetween(mesh, from, to);
  }
  if (chords[edge] !== NONE) return [chord, chords[edge]];
  chords[edge] = chord;
  chords[twins[edge]] = chord;
  mesh.legalize(disturbed);
  return [];
}

/** The edges that cross the line between two vertices, or nothing if another vertex lies on it. */
function crossingEdges(mesh: Triangulation, from: number, to: number): number[] | undefined {
  const { corners, twins } = mesh;
  const first = mesh.edgeFrom[from];
  let spoke = first;
  while (!(mesh.turn(from, to, corners[next(spoke)]) < 0 && mesh.turn(from, to, corners[previous(spoke)]) > 0)) {
    spoke = mesh.around(spoke);
    if (spoke === first) return undefined;
  }
  const crossing = [next(spoke)];
  for (;;) {
    const twin = twins[crossing[crossing.length - 1]];
    const apex = corners[previous(twin)];
    if (apex === to) return crossing;
    const side = mesh.turn(from, to, apex);
    if (side === 0) return undefined;
    crossing.push(side > 0 ? next(twin) : previous(twin));
  }
}

/** Spreads regions inwards from the empty enclosure. Returns the chords that disagree with what reaches them. */
function labelRegions(mesh: Triangulation, chords: Chord[]): Chord[] {
  const { corners, twins, regions } = mesh;
  const blocked: Chord[] = [];
  const outermost = triangleOf(mesh.edgeFrom[mesh.vertexCount - 1]);
  const pending = [outermost];
  regions[outermost] = NONE;
  for (const triangle of pending) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      let beyond = regions[triangle];
      if (mesh.chords[edge] !== NONE) {
        const chord = chords[mesh.chords[edge]];
        const side = corners[edge] === chord.from ? 0 : 1;
        if (chord.regions[side] !== regions[triangle]) blocked.push(chord);
        beyond = chord.regions[1 - side];
      }
      if (twins[edge] === NONE || regions[triangleOf(twins[edge])] !== UNLABELLED) continue;
      regions[triangleOf(twins[edge])] = beyond;
      pending.push(triangleOf(twins[edge]));
    }
  }
  return blocked;
}
