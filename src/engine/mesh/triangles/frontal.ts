import type { GridTransition } from "../sizing/grid-transition.ts";
import type { SizeField } from "../sizing/size-field.ts";
import type { Chord } from "../skeleton.ts";
import { Cavity } from "./cavity.ts";
import { NONE, next, previous, type Triangulation, triangleOf } from "./triangulation.ts";

/** A triangle is small enough when its circumradius is under this many sizes. An equilateral one has 0.577. */
const ACCEPTED_RADIUS = 0.72;

/** A new vertex keeps this many sizes away from the others. */
const CLEARANCE = 0.55;

/** The least mean, in radians, of the base angles of a new triangle on a chord. Each clears the curve by half of it. */
const CHORD_CLEARANCE = 0.45;

/** Waiting triangles are ranked by the logarithm of their radius in sizes, at this many ranks to a doubling. */
const RANKS_PER_DOUBLING = 4;
const RANKS = 128;

/** In place of a rank. */
const ACCEPTED = 0;

/**
 * Fills the regions with vertices by frontal Delaunay insertion (Rebay 1993). The front is the edge of the triangles
 * that are small enough. A triangle that is too large and touches it gets a vertex that makes an ideal triangle on the
 * shared edge. The largest go first, so that a few regular lattices spread across each region.
 */
export class Front {
  private readonly cavity: Cavity;
  private readonly queues: number[][] = Array.from({ length: RANKS }, () => []);
  private highestRank = ACCEPTED;
  private ranks: Uint8Array;

  constructor(
    private readonly mesh: Triangulation,
    private readonly chords: Chord[],
    private readonly field: SizeField,
    private readonly transition: GridTransition,
  ) {
    this.cavity = new Cavity(mesh);
    this.ranks = new Uint8Array(mesh.regions.length);
  }

  /** Returns false if it stopped at `vertexLimit`. */
  advance(vertexLimit: number): boolean {
    const { mesh, queues } = this;
    for (let t = 0; t < mesh.triangleCount; t++) if (mesh.regions[t] !== NONE) this.ranks[t] = this.rankOf(t);
    for (let t = 0; t < mesh.triangleCount; t++) if (mesh.regions[t] !== NONE) this.enqueue(t);
    while (this.highestRank > ACCEPTED) {
      const triangle = queues[this.highestRank].pop();
      if (triangle === undefined) this.highestRank--;
      // Triangles' numbers are reused, so an entry may be stale.
      else if (this.ranks[triangle] === this.highestRank) this.split(triangle);
      if (mesh.vertexCount > vertexLimit) return false;
    }
    return true;
  }

  private rankOf(triangle: number): number {
    const { corners, coordinates: xy, sizes } = this.mesh;
    const a = corners[3 * triangle];
    const b = corners[3 * triangle + 1];
    const c = corners[3 * triangle + 2];
    const ux = xy[2 * b] - xy[2 * a];
    const uy = xy[2 * b + 1] - xy[2 * a + 1];
    const vx = xy[2 * c] - xy[2 * a];
    const vy = xy[2 * c + 1] - xy[2 * a + 1];
    const sides = (ux * ux + uy * uy) * (vx * vx + vy * vy) * ((ux - vx) * (ux - vx) + (uy - vy) * (uy - vy));
    const scale = (2 * (ux * vy - uy * vx) * ACCEPTED_RADIUS * (sizes[a] + sizes[b] + sizes[c])) / 3;
    // The square of the circumradius, abc / 4A, over that of the largest accepted.
    const excess = sides / (scale * scale);
    if (excess <= 1) return ACCEPTED;
    return Math.min(RANKS - 1, 1 + Math.floor((Math.log2(excess) * RANKS_PER_DOUBLING) / 2));
  }

  private isOnFront(edge: number): boolean {
    return this.mesh.chords[edge] !== NONE || this.ranks[triangleOf(this.mesh.twins[edge])] === ACCEPTED;
  }

  private enqueue(triangle: number): void {
    const rank = this.ranks[triangle];
    if (rank === ACCEPTED) return;
    if (!this.isOnFront(3 * triangle) && !this.isOnFront(3 * triangle + 1) && !this.isOnFront(3 * triangle + 2)) return;
    this.queues[rank].push(triangle);
    if (rank > this.highestRank) this.highestRank = rank;
  }

  private wakeBeyond(edge: number): void {
    if (this.mesh.chords[edge] === NONE) this.enqueue(triangleOf(this.mesh.twins[edge]));
  }

  private split(triangle: number): void {
    const { mesh } = this;
    let shortest = NONE;
    let least = Infinity;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (!this.isOnFront(edge)) continue;
      const length = mesh.squaredLength(mesh.corners[edge], mesh.corners[next(edge)]);
      if (length < least) {
        least = length;
        shortest = edge;
      }
    }
    if (shortest === NONE || this.buildOn(shortest)) return;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (edge !== shortest && this.isOnFront(edge) && this.buildOn(edge)) return;
    }
    this.ranks[triangle] = ACCEPTED;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) this.wakeBeyond(edge);
  }

  /** Tries to insert a vertex on the perpendicular bisector of an edge, no farther off than the circumcentre. */
  private buildOn(edge: number): boolean {
    const { mesh, cavity } = this;
    const { corners, coordinates: xy, sizes } = mesh;
    const triangle = triangleOf(edge);
    const a = corners[edge];
    const b = corners[next(edge)];
    const c = corners[previous(edge)];
    const midX = (xy[2 * a] + xy[2 * b]) / 2;
    const midY = (xy[2 * a + 1] + xy[2 * b + 1]) / 2;
    const half = Math.sqrt(mesh.squaredLength(a, b)) / 2;
    const normalX = (xy[2 * a + 1] - midY) / half;
    const normalY = (midX - xy[2 * a]) / half;
    const apexX = xy[2 * c] - midX;
    const apexY = xy[2 * c + 1] - midY;
    const toCenter = (apexX * apexX + apexY * apexY - half * half) / (2 * (apexX * normalX + apexY * normalY));
    if (!(toCenter > 0)) return false;

    const here = (sizes[a] + sizes[b]) / 2;
    const guess = Math.min(toCenter, 0.866 * here);
    const size = this.sizeAt(midX + guess * normalX, midY + guess * normalY, mesh.regions[triangle], here);
    const leg = (here + size) / 2;
    const ideal = Math.max(Math.sqrt(Math.max(0, leg * leg - half * half)), half * this.leastSlope(edge));
    const height = Math.min(toCenter, ideal);
    const x = midX + height * normalX;
    const y = midY + height * normalY;
    if (!cavity.open(triangle, x, y) || !this.isClear(x, y, Math.min(size, leg))) return false;

    cavity.fill(mesh.addVertex(x, y, size));
    if (this.ranks.length < mesh.regions.length) {
      const ranks = new Uint8Array(mesh.regions.length);
      ranks.set(this.ranks);
      this.ranks = ranks;
    }
    for (let i = 0; i < cavity.size; i++) this.ranks[cavity.triangles[i]] = this.rankOf(cavity.triangles[i]);
    for (let i = 0; i < cavity.size; i++) {
      const made = cavity.triangles[i];
      if (this.ranks[made] === ACCEPTED) this.wakeBeyond(3 * made);
      else this.enqueue(made);
    }
    return true;
  }

  /** The field's size, raised towards that of a coarse grid nearby as fast as the `neighbouring` size allows. */
  private sizeAt(x: number, y: number, region: number, neighbouring: number): number {
    const wanted = this.field.at(x, y, this.field.regionSizes[region]);
    return Math.max(wanted, Math.min(this.transition.leastSizeAt(x, y), 1.5 * neighbouring));
  }

  /** The tangent of the least base angle of a triangle built on an edge: 45°, or more over a side that bulges in. */
  private leastSlope(edge: number): number {
    const chord = this.mesh.chords[edge];
    if (chord === NONE) return 1;
    return Math.max(1, Math.tan(Math.min(1.35, this.bulgeOver(chord, this.mesh.corners[edge]) + CHORD_CLEARANCE)));
  }

  /** The angle by which a curved side rises to the left of its chord, seen from the vertex `start`. */
  private bulgeOver(chord: number, start: number): number {
    const { from, bulge } = this.chords[chord];
    return Math.max(0, start === from ? bulge : -bulge);
  }

  /** Whether a point keeps its distance from the vertices and chords on the rim of its cavity. */
  private isClear(x: number, y: number, size: number): boolean {
    const { starts, chords, size: count } = this.cavity;
    const { coordinates: xy, sizes } = this.mesh;
    for (let i = 0; i < count; i++) {
      const a = starts[i];
      const ax = xy[2 * a] - x;
      const ay = xy[2 * a + 1] - y;
      const clearance = CLEARANCE * Math.min(size, sizes[a]);
      if (ax * ax + ay * ay < clearance * clearance) return false;
      if (chords[i] === NONE) continue;
      const b = starts[(i + 1) % count];
      const bx = xy[2 * b] - x;
      const by = xy[2 * b + 1] - y;
      const twiceArea = ax * by - ay * bx;
      const atStart = Math.atan2(twiceArea, ax * (ax - bx) + ay * (ay - by));
      const atEnd = Math.atan2(twiceArea, bx * (bx - ax) + by * (by - ay));
      if (atStart + atEnd < 2 * CHORD_CLEARANCE) return false;
      if (Math.min(atStart, atEnd) < this.bulgeOver(chords[i], a) + CHORD_CLEARANCE / 2) return false;
    }
    return true;
  }
}
