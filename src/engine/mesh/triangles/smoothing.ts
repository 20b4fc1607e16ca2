import type { Chord } from "../skeleton.ts";
import { NONE, next, type Triangulation, triangleOf } from "./triangulation.ts";

/** The measure of a triangle's shape, for its smallest angle in degrees. */
const shapeOf = (degrees: number): number => Math.sin((degrees * Math.PI) / 180) ** 2;

/** Averaging may spoil the worst triangle at a vertex as long as that stays better than this. */
const GOOD = shapeOf(45);

/** The vertices of triangles worse than this are worth a search for their best place. */
const POOR = shapeOf(38);

/** In radians. Over a side that curves more than this, the angles between chords say little about the true cell. */
const STRONG_BULGE = 0.25;

const AVERAGING_PASSES = 3;
const SEARCH_PASSES = 4;

/** Improves the triangles' angles by moving the vertices from `firstFree` on, and by flipping edges. */
export class Smoother {
  /** x and y of the neighbours of the vertex in hand, anticlockwise, with the first repeated at the end. */
  private readonly ring: number[] = [];
  private degree = 0;

  constructor(
    private readonly mesh: Triangulation,
    private readonly chords: Chord[],
    private readonly firstFree: number,
  ) {}

  run(): void {
    const { mesh } = this;
    for (let pass = 0; pass < AVERAGING_PASSES; pass++) {
      for (let vertex = this.firstFree; vertex < mesh.vertexCount; vertex++) this.average(vertex);
    }
    const pending: number[] = [];
    for (let edge = 0; edge < 3 * mesh.triangleCount; edge++) {
      if (mesh.twins[edge] < edge || mesh.regions[triangleOf(edge)] === NONE) continue;
      pending.push(edge);
      mesh.legalize(pending);
    }
    let suspects: number[] = [];
    for (let vertex = this.firstFree; vertex < mesh.vertexCount; vertex++) suspects.push(vertex);
    for (let pass = 0; pass < SEARCH_PASSES; pass++) suspects = suspects.filter((vertex) => this.search(vertex));
  }

  /** Loads the ring. False if the vertex must stay where the front put it, clear of a strongly curved side. */
  private gather(vertex: number): boolean {
    const { mesh } = this;
    const { corners, coordinates, chords } = mesh;
    const first = mesh.edgeFrom[vertex];
    let edge = first;
    let filled = 0;
    do {
      const opposite = next(edge);
      if (chords[opposite] !== NONE && Math.abs(this.chords[chords[opposite]].bulge) > STRONG_BULGE) return false;
      this.ring[filled++] = coordinates[2 * corners[opposite]];
      this.ring[filled++] = coordinates[2 * corners[opposite] + 1];
      edge = mesh.around(edge);
    } while (edge !== first);
    this.ring[filled] = this.ring[0];
    this.ring[filled + 1] = this.ring[1];
    this.degree = filled / 2;
    return true;
  }

  /** The squared sine of the smallest angle in the fan from a point to the ring; negative if a triangle is inverted. */
  private worstShape(x: number, y: number): number {
    const { ring, degree } = this;
    let worst = 1;
    let ax = ring[0] - x;
    let ay = ring[1] - y;
    let a = ax * ax + ay * ay;
    for (let i = 1; i <= degree; i++) {
      const bx = ring[2 * i] - x;
      const by = ring[2 * i + 1] - y;
      const b = bx * bx + by * by;
      const c = (bx - ax) * (bx - ax) + (by - ay) * (by - ay);
      const twiceArea = ax * by - ay * bx;
      if (twiceArea <= 0) return -1;
      const shape = (twiceArea * twiceArea) / (a < b && a < c ? b * c : b < c ? a * c : a * b);
      if (shape < worst) worst = shape;
      ax = bx;
      ay = by;
      a = b;
    }
    return worst;
  }

  /** Moves a vertex to the mean of its neighbours, unless that does harm. */
  private average(vertex: number): void {
    if (!this.gather(vertex)) return;
    const { ring, degree } = this;
    const { coordinates } = this.mesh;
    let x = 0;
    let y = 0;
    for (let i = 0; i < degree; i++) {
      x += ring[2 * i];
      y += ring[2 * i + 1];
    }
    x /= degree;
    y /= degree;
    const shape = this.worstShape(x, y);
    if (shape < GOOD && shape <= this.worstShape(coordinates[2 * vertex], coordinates[2 * vertex + 1])) return;
    coordinates[2 * vertex] = x;
    coordinates[2 * vertex + 1] = y;
  }

  /** Raises the smallest angle at a vertex by trying small steps, if it is poor. Returns whether it was. */
  private search(vertex: number): boolean {
    if (!this.gather(vertex)) return false;
    const { mesh, ring } = this;
    const { coordinates } = mesh;
    let x = coordinates[2 * vertex];
    let y = coordinates[2 * vertex + 1];
    let best = this.worstShape(x, y);
    if (best >= POOR) return false;
    let stepX = 0.15 * (ring[0] - x);
    let stepY = 0.15 * (ring[1] - y);
    for (let trial = 0; trial < 40; trial++) {
      const shape = this.worstShape(x + stepX, y + stepY);
      if (shape > best) {
        best = shape;
        x += stepX;
        y += stepY;
      } else {
        // Shrink a little and turn by the golden angle, which never repeats a direction.
        const turned = 0.93 * (-0.737 * stepX - 0.675 * stepY);
        stepY = 0.93 * (0.675 * stepX - 0.737 * stepY);
        stepX = turned;
      }
    }
    coordinates[2 * vertex] = x;
    coordinates[2 * vertex + 1] = y;
    const pending: number[] = [];
    for (let i = 0, edge = mesh.edgeFrom[vertex]; i < this.degree; i++, edge = mesh.around(edge)) {
      pending.push(edge, next(edge));
    }
    mesh.legalize(pending);
    return true;
  }
}
