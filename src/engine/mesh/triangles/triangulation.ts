import { incircle, orient2d } from "robust-predicates";

/** In place of an edge, a chord or a region: there is none. */
export const NONE = -1;

export const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previous = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);
export const triangleOf = (edge: number): number => (edge / 3) | 0;

export function grown<Numbers extends Int32Array | Float64Array>(old: Numbers, larger: Numbers): Numbers {
  larger.set(old);
  return larger;
}

/**
 * Triangles as half-edges: triangle t has edges 3t, 3t + 1 and 3t + 2, anticlockwise. The arrays are longer than needed,
 * and are replaced when a vertex is added.
 */
export class Triangulation {
  vertexCount = 0;
  triangleCount = 0;
  /** x and y of vertex v, at 2v and 2v + 1. */
  coordinates: Float64Array;
  /** The wanted edge length at each vertex. */
  sizes: Float64Array;
  /** One edge that leaves each vertex. */
  edgeFrom: Int32Array;
  /** The vertex at which each edge starts. */
  corners: Int32Array;
  /** The same edge in the neighbouring triangle. */
  twins: Int32Array;
  /** The chord on which each edge lies. Such an edge is never flipped or crossed. */
  chords: Int32Array;
  /** The region of each triangle. */
  regions: Int32Array;

  constructor(vertexCapacity: number) {
    this.coordinates = new Float64Array(2 * vertexCapacity);
    this.sizes = new Float64Array(vertexCapacity);
    this.edgeFrom = new Int32Array(vertexCapacity);
    this.corners = new Int32Array(6 * vertexCapacity);
    this.twins = new Int32Array(6 * vertexCapacity);
    this.chords = new Int32Array(6 * vertexCapacity);
    this.regions = new Int32Array(2 * vertexCapacity);
  }

  /** Adds a vertex that no triangle uses yet, with room for the two triangles that it will bring. */
  addVertex(x: number, y: number, size: number): number {
    if (this.vertexCount === this.sizes.length) {
      const capacity = 2 * this.vertexCount;
      this.coordinates = grown(this.coordinates, new Float64Array(2 * capacity));
      this.sizes = grown(this.sizes, new Float64Array(capacity));
      this.edgeFrom = grown(this.edgeFrom, new Int32Array(capacity));
      this.corners = grown(this.corners, new Int32Array(6 * capacity));
      this.twins = grown(this.twins, new Int32Array(6 * capacity));
      this.chords = grown(this.chords, new Int32Array(6 * capacity));
      this.regions = grown(this.regions, new Int32Array(2 * capacity));
    }
    const vertex = this.vertexCount++;
    this.coordinates[2 * vertex] = x;
    this.coordinates[2 * vertex + 1] = y;
    this.sizes[vertex] = size;
    this.edgeFrom[vertex] = NONE;
    return vertex;
  }

  setEdge(edge: number, from: number, twin: number, chord: number): void {
    this.corners[edge] = from;
    this.edgeFrom[from] = edge;
    this.twins[edge] = twin;
    this.chords[edge] = chord;
    if (twin !== NONE) this.twins[twin] = edge;
  }

  /** The next edge anticlockwise about the vertex that this one leaves. */
  around(edge: number): number {
    return this.twins[previous(edge)];
  }

  /** Positive when a point is on the left of the line from vertex a to vertex b. The sign is exact. */
  side(a: number, b: number, x: number, y: number): number {
    const xy = this.coordinates;
    // The library's y axis points down.
    return -orient2d(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], x, y);
  }

  turn(a: number, b: number, c: number): number {
    return this.side(a, b, this.coordinates[2 * c], this.coordinates[2 * c + 1]);
  }

  /** Whether a point is strictly inside a triangle's circumcircle. Exact. */
  encircles(triangle: number, x: number, y: number): boolean {
    const xy = this.coordinates;
    const a = 2 * this.corners[3 * triangle];
    const b = 2 * this.corners[3 * triangle + 1];
    const c = 2 * this.corners[3 * triangle + 2];
    return incircle(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1], x, y) > 0;
  }

  squaredLength(a: number, b: number): number {
    const xy = this.coordinates;
    const dx = xy[2 * a] - xy[2 * b];
    const dy = xy[2 * a + 1] - xy[2 * b + 1];
    return dx * dx + dy * dy;
  }

  /** Swaps the diagonal of the two triangles beside an edge. The new diagonal is `previous(edge)`. */
  flip(edge: number): void {
    const { corners, twins, chords } = this;
    const twin = twins[edge];
    const left = previous(edge);
    const right = previous(twin);
    const leftTwin = twins[left];
    const leftChord = chords[left];
    this.setEdge(edge, corners[right], twins[right], chords[right]);
    this.setEdge(twin, corners[left], leftTwin, leftChord);
    this.setEdge(left, corners[left], right, NONE);
    chords[right] = NONE;
    this.edgeFrom[corners[next(edge)]] = next(edge);
    this.edgeFrom[corners[next(twin)]] = next(twin);
  }

  /** Flips the pending edges, and those that this disturbs, until all are Delaunay (Lawson 1977). */
  legalize(pending: number[]): void {
    const { corners, twins, chords, coordinates } = this;
    while (pending.length > 0) {
      const edge = pending.pop() as number;
      const twin = twins[edge];
      if (twin === NONE || chords[edge] !== NONE) continue;
      const opposite = 2 * corners[previous(twin)];
      if (!this.encircles(triangleOf(edge), coordinates[opposite], coordinates[opposite + 1])) continue;
      this.flip(edge);
      pending.push(edge, next(edge), twin, next(twin));
    }
  }
}
