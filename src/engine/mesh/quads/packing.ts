import type { Chord } from "../skeleton.ts";
import { Cavity } from "../triangles/cavity.ts";
import { NONE, next, previous, type Triangulation, triangleOf } from "../triangles/triangulation.ts";
import type { Row, SizeAt } from "./lattices.ts";

/** A new vertex keeps this many sizes from the others, along one of its axes at least. */
const CLEARANCE = 0.62;

/** It keeps this many sizes from a border, and this share of the length of the side there. */
const BORDER_CLEARANCE = 0.55;
const SIDE_CLEARANCE = 0.3;

/** A step copies the one beside it if that is parallel to within this cosine, and within this range of sizes. */
const PARALLEL = 0.96;
const SHORTEST_STEP = 0.75;
const LONGEST_STEP = 1.15;

/** A walk through a constrained triangulation may go round in circles. */
const LONGEST_WALK = 1000;

/**
 * Fills the regions with vertices in square lattices, row by row from the borders. Every vertex has a cross of four
 * directions, and offers a neighbour one size away along each. A new vertex takes its cross from its Delaunay
 * neighbours, which include the fronts that face it, so the crosses turn smoothly from one border to the next.
 */
export class Packer {
  private readonly cavity: Cavity;
  /** cos 4θ and sin 4θ of the cross at vertex v, at 2v and 2v + 1. Shorter than 1 where the direction is in doubt. */
  private readonly crosses: number[];

  constructor(
    private readonly mesh: Triangulation,
    private readonly chords: Chord[],
    private readonly sizeAt: SizeAt,
  ) {
    this.cavity = new Cavity(mesh);
    this.crosses = Array.from({ length: 2 * mesh.vertexCount }, () => 0);
    for (const { from, to } of chords) {
      const angle = 4 * this.bearing(from, to);
      for (const vertex of [from, to]) {
        this.crosses[2 * vertex] += Math.cos(angle) / 2;
        this.crosses[2 * vertex + 1] += Math.sin(angle) / 2;
      }
    }
  }

  /** Inserts the rows of lattices, and packs the other regions. Returns false if it stopped at `vertexLimit`. */
  advance(rows: Row[], vertexLimit: number): boolean {
    const { mesh, crosses } = this;
    const firstFree = mesh.vertexCount;
    for (const row of rows) this.plant(row);
    const started = new Uint8Array(firstFree);
    for (const { from, to } of this.chords) {
      for (const vertex of [from, to]) if (started[vertex]++ === 0) this.leaveBorder(vertex);
    }
    for (let vertex = firstFree; vertex < mesh.vertexCount; vertex++) {
      const angle = Math.atan2(crosses[2 * vertex + 1], crosses[2 * vertex]) / 4;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      this.offer(vertex, cos, sin);
      this.offer(vertex, -sin, cos);
      this.offer(vertex, -cos, -sin);
      this.offer(vertex, sin, -cos);
      if (mesh.vertexCount > vertexLimit) return false;
    }
    return true;
  }

  private plant({ start, points }: Row): void {
    const { mesh, cavity } = this;
    let parent = start;
    for (const [x, y] of points) {
      const host = this.walk(this.sectorOf(parent, x, y), x, y);
      if (host === NONE || mesh.regions[host] === NONE || !cavity.open(host, x, y)) continue;
      const size = this.sizeAt(x, y, mesh.regions[host]);
      const isClear = (corner: number, i: number): boolean =>
        i >= cavity.size || !this.crowds(corner, x, y, 1, 0, size / 3);
      // An anchor may be in the way.
      if (!cavity.starts.every(isClear)) continue;
      this.interpolateCross(x, y);
      parent = mesh.addVertex(x, y, size);
      cavity.fill(parent);
    }
  }

  private bearing(from: number, to: number): number {
    const xy = this.mesh.coordinates;
    return Math.atan2(xy[2 * to + 1] - xy[2 * from + 1], xy[2 * to] - xy[2 * from]);
  }

  /** Cuts each angle between the chords at a vertex into parts of about 90°, and offers a neighbour along each cut. */
  private leaveBorder(vertex: number): void {
    const { mesh } = this;
    const walls: { bearing: number; filled: boolean }[] = [];
    const first = mesh.edgeFrom[vertex];
    let edge = first;
    do {
      if (mesh.chords[edge] !== NONE) {
        const filled = mesh.regions[triangleOf(edge)] !== NONE;
        walls.push({ bearing: this.bearing(vertex, mesh.corners[next(edge)]), filled });
      }
      edge = mesh.around(edge);
    } while (edge !== first);
    walls.forEach(({ bearing, filled }, i) => {
      const opening = (walls[(i + 1) % walls.length].bearing - bearing + 2 * Math.PI) % (2 * Math.PI);
      const parts = filled ? Math.round(opening / (Math.PI / 2)) : 0;
      for (let k = 1; k < parts; k++) {
        const angle = bearing + (opening * k) / parts;
        this.offer(vertex, Math.cos(angle), Math.sin(angle));
      }
    });
  }

  /** Inserts a vertex one step from `parent` in a direction of unit length, if there is room. */
  private offer(parent: number, dx: number, dy: number): void {
    const { mesh, cavity } = this;
    const here = mesh.sizes[parent];
    if (this.neighbourTowards(parent, dx, dy, 1.3 * here) !== NONE) return;
    const startX = mesh.coordinates[2 * parent];
    const startY = mesh.coordinates[2 * parent + 1];
    const sector = this.sectorOf(parent, startX + here * dx, startY + here * dy);
    const region = mesh.regions[sector];
    if (region === NONE) return;
    const wanted = this.sizeAt(startX + (here * dx) / 2, startY + (here * dy) / 2, region);
    const step = this.stepBeside(parent, dx, dy, Math.min(wanted, 1.5 * here));
    const x = startX + step * dx;
    const y = startY + step * dy;
    const host = this.walk(sector, x, y);
    if (host === NONE) return;
    const size = Math.min(this.sizeAt(x, y, region), 2 * here);
    for (let edge = 3 * host; edge < 3 * host + 3; edge++) {
      if (mesh.corners[edge] !== parent && this.crowds(mesh.corners[edge], x, y, dx, dy, size)) return;
    }
    if (!cavity.open(host, x, y)) return;
    for (let i = 0; i < cavity.size; i++) {
      if (cavity.starts[i] !== parent && this.crowds(cavity.starts[i], x, y, dx, dy, size)) return;
      if (cavity.chords[i] !== NONE && this.hugs(cavity.chords[i], cavity.starts[i], x, y, size)) return;
    }
    this.interpolateCross(x, y);
    cavity.fill(mesh.addVertex(x, y, size));
  }

  /** The neighbour that lies in a direction and within reach, if any. */
  private neighbourTowards(vertex: number, dx: number, dy: number, reach: number): number {
    const { mesh } = this;
    const { corners, coordinates: xy } = mesh;
    const first = mesh.edgeFrom[vertex];
    let edge = first;
    do {
      const other = corners[next(edge)];
      const x = xy[2 * other] - xy[2 * vertex];
      const y = xy[2 * other + 1] - xy[2 * vertex + 1];
      const along = x * dx + y * dy;
      if (along > 0 && along < reach && along * along > PARALLEL * PARALLEL * (x * x + y * y)) return other;
      edge = mesh.around(edge);
    } while (edge !== first);
    return NONE;
  }

  /** The length of the parallel step from a neighbour in the same row, which keeps the new row level, or else `size`. */
  private stepBeside(parent: number, dx: number, dy: number, size: number): number {
    const xy = this.mesh.coordinates;
    for (let sign = -1; sign <= 1; sign += 2) {
      const beside = this.neighbourTowards(parent, -sign * dy, sign * dx, 1.5 * size);
      const ahead = beside === NONE ? NONE : this.neighbourTowards(beside, dx, dy, LONGEST_STEP * size);
      if (ahead === NONE) continue;
      const step = (xy[2 * ahead] - xy[2 * beside]) * dx + (xy[2 * ahead + 1] - xy[2 * beside + 1]) * dy;
      if (step >= SHORTEST_STEP * size) return step;
    }
    return size;
  }

  /** The triangle at a vertex through which the line to a point leaves it. */
  private sectorOf(vertex: number, x: number, y: number): number {
    const { mesh } = this;
    const first = mesh.edgeFrom[vertex];
    let edge = first;
    do {
      const isPast = mesh.side(vertex, mesh.corners[next(edge)], x, y) >= 0;
      if (isPast && mesh.side(vertex, mesh.corners[previous(edge)], x, y) < 0) break;
      edge = mesh.around(edge);
    } while (edge !== first);
    return triangleOf(edge);
  }

  /** The triangle that holds a point, or NONE if a chord is in the way. */
  private walk(start: number, x: number, y: number): number {
    const { mesh } = this;
    const { corners, twins, chords } = mesh;
    let triangle = start;
    for (let steps = 0; steps < LONGEST_WALK; steps++) {
      let exit = NONE;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (mesh.side(corners[edge], corners[next(edge)], x, y) >= 0) continue;
        exit = edge;
        if (chords[edge] === NONE) break;
      }
      if (exit === NONE) return triangle;
      if (chords[exit] !== NONE) break;
      triangle = triangleOf(twins[exit]);
    }
    return NONE;
  }

  private crowds(vertex: number, x: number, y: number, dx: number, dy: number, size: number): boolean {
    const { coordinates, sizes } = this.mesh;
    const awayX = coordinates[2 * vertex] - x;
    const awayY = coordinates[2 * vertex + 1] - y;
    const away = Math.max(Math.abs(awayX * dx + awayY * dy), Math.abs(awayX * dy - awayY * dx));
    return away < (CLEARANCE * (size + Math.min(size, sizes[vertex]))) / 2;
  }

  /** Whether a point is too close to the curve of a chord, which has the point on its left as seen from `start`. */
  private hugs(chord: number, start: number, x: number, y: number, size: number): boolean {
    const { from, to, bulge } = this.chords[chord];
    const xy = this.mesh.coordinates;
    const end = start === from ? to : from;
    const length = Math.sqrt(this.mesh.squaredLength(from, to));
    const dx = (xy[2 * end] - xy[2 * start]) / length;
    const dy = (xy[2 * end + 1] - xy[2 * start + 1]) / length;
    const along = (x - xy[2 * start]) * dx + (y - xy[2 * start + 1]) * dy;
    if (along < 0 || along > length) return false;
    const rise = (length / 2) * Math.tan(Math.max(0, start === from ? bulge : -bulge) / 2);
    const height = (y - xy[2 * start + 1]) * dx - (x - xy[2 * start]) * dy - rise;
    return height < Math.max(BORDER_CLEARANCE * Math.min(size, length), SIDE_CLEARANCE * length);
  }

  /** Appends the mean of the crosses on the cavity's rim, weighted by mean value coordinates. */
  private interpolateCross(x: number, y: number): void {
    const { crosses } = this;
    const { starts, size: count } = this.cavity;
    const xy = this.mesh.coordinates;
    let cos = 0;
    let sin = 0;
    for (let i = 0; i < count; i++) {
      const a = 2 * starts[i];
      const b = 2 * starts[i + 1 === count ? 0 : i + 1];
      const ax = xy[a] - x;
      const ay = xy[a + 1] - y;
      const bx = xy[b] - x;
      const by = xy[b + 1] - y;
      const toA = Math.sqrt(ax * ax + ay * ay);
      const toB = Math.sqrt(bx * bx + by * by);
      const halfTangent = Math.min(4, Math.abs(ax * by - ay * bx) / Math.max(1e-300, toA * toB + ax * bx + ay * by));
      cos += halfTangent * (crosses[a] / toA + crosses[b] / toB);
      sin += halfTangent * (crosses[a + 1] / toA + crosses[b + 1] / toB);
    }
    const length = Math.sqrt(cos * cos + sin * sin) || 1;
    crosses.push(cos / length, sin / length);
  }
}
