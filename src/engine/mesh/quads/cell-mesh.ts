import { angleBetween, distance, rotate, scale, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import type { Skeleton } from "../skeleton.ts";
import { grown, NONE } from "../triangles/triangulation.ts";

/**
 * A vertex of the skeleton, which never moves. One on a border has a pin for each angle of material at it, so every
 * pin has one side of the border ahead and one behind. An anchor inside a region has neither.
 */
export interface Pin {
  /** Its number in the skeleton. */
  vertex: number;
  /** The vertices before and after it along the border, with the material on the left, or NONE. */
  behind: number;
  ahead: number;
  /** The skeleton's chords from here to `ahead`. */
  chords: number[];
  /** The directions in which the curved sides leave for those two vertices, as long as the sides. */
  backward: Vec;
  forward: Vec;
  /** How many right angles of material meet here. */
  valence: number;
}

/**
 * Triangles and quadrilaterals that can be added and removed. Corner k of cell c, and the side after it, is 4c + k. The
 * arrays are longer than needed, and are replaced as they grow.
 */
export class CellMesh {
  vertexCount = 0;
  /** Removed cells count too. */
  cellCount = 0;
  /** x and y of vertex v, at 2v and 2v + 1. */
  coordinates: Float64Array;
  /** The wanted length of the sides at each vertex. */
  sizes: Float64Array;
  readonly pins: (Pin | undefined)[] = [];
  /** The number of cells at each vertex. */
  valences: Int32Array;
  /** The vertex at each corner, anticlockwise. A triangle's fourth is NONE, and so are all of a removed cell. */
  corners: Int32Array;
  regions: Int32Array;
  /** The corners at a vertex form a list, in no order: `firstAt` the vertex, then `nextAt` each corner, until NONE. */
  firstAt: Int32Array;
  nextAt: Int32Array;
  private readonly vacant: number[] = [];

  constructor(capacity: number) {
    this.coordinates = new Float64Array(2 * capacity);
    this.sizes = new Float64Array(capacity);
    this.valences = new Int32Array(capacity);
    this.firstAt = new Int32Array(capacity);
    this.corners = new Int32Array(4 * capacity);
    this.nextAt = new Int32Array(4 * capacity);
    this.regions = new Int32Array(capacity);
  }

  private grow(): void {
    const capacity = 2 * this.sizes.length;
    this.coordinates = grown(this.coordinates, new Float64Array(2 * capacity));
    this.sizes = grown(this.sizes, new Float64Array(capacity));
    this.valences = grown(this.valences, new Int32Array(capacity));
    this.firstAt = grown(this.firstAt, new Int32Array(capacity));
    this.corners = grown(this.corners, new Int32Array(4 * capacity));
    this.nextAt = grown(this.nextAt, new Int32Array(4 * capacity));
    this.regions = grown(this.regions, new Int32Array(capacity));
  }

  addVertex(x: number, y: number, size: number): number {
    if (this.vertexCount === this.sizes.length) this.grow();
    const vertex = this.vertexCount++;
    this.coordinates[2 * vertex] = x;
    this.coordinates[2 * vertex + 1] = y;
    this.sizes[vertex] = size;
    this.pins[vertex] = undefined;
    this.firstAt[vertex] = NONE;
    return vertex;
  }

  /** Adds a vertex at the mean of others. */
  addAmong(vertices: number[]): number {
    let x = 0;
    let y = 0;
    let size = 0;
    for (const vertex of vertices) {
      x += this.coordinates[2 * vertex];
      y += this.coordinates[2 * vertex + 1];
      size += this.sizes[vertex];
    }
    return this.addVertex(x / vertices.length, y / vertices.length, size / vertices.length);
  }

  /** Takes the number of the cell last removed, if that is free. */
  addCell(vertices: number[], region: number): number {
    if (this.cellCount === this.regions.length) this.grow();
    const cell = this.vacant.pop() ?? this.cellCount++;
    this.regions[cell] = region;
    for (let k = 0; k < 4; k++) {
      const vertex = k < vertices.length ? vertices[k] : NONE;
      this.corners[4 * cell + k] = vertex;
      this.nextAt[4 * cell + k] = vertex === NONE ? NONE : this.firstAt[vertex];
      if (vertex === NONE) continue;
      this.firstAt[vertex] = 4 * cell + k;
      this.valences[vertex]++;
    }
    return cell;
  }

  removeCell(cell: number): void {
    const { corners, firstAt, nextAt } = this;
    for (let corner = 4 * cell; corner < 4 * cell + 4 && corners[corner] !== NONE; corner++) {
      const vertex = corners[corner];
      if (firstAt[vertex] === corner) firstAt[vertex] = nextAt[corner];
      else {
        let before = firstAt[vertex];
        while (nextAt[before] !== corner) before = nextAt[before];
        nextAt[before] = nextAt[corner];
      }
      this.valences[vertex]--;
      corners[corner] = NONE;
    }
    this.vacant.push(cell);
  }

  /** 3 or 4, or 0 for a removed cell. */
  cornerCount(cell: number): number {
    if (this.corners[4 * cell + 3] !== NONE) return 4;
    return this.corners[4 * cell] === NONE ? 0 : 3;
  }

  verticesOf(cell: number): number[] {
    const { corners } = this;
    const first = 4 * cell;
    if (corners[first + 3] !== NONE)
      return [corners[first], corners[first + 1], corners[first + 2], corners[first + 3]];
    return corners[first] === NONE ? [] : [corners[first], corners[first + 1], corners[first + 2]];
  }

  cellsAt(vertex: number): number[] {
    const cells: number[] = [];
    for (let corner = this.firstAt[vertex]; corner !== NONE; corner = this.nextAt[corner]) cells.push(corner >> 2);
    return cells;
  }

  after(corner: number): number {
    return (corner & 3) === 3 || this.corners[corner + 1] === NONE ? corner & ~3 : corner + 1;
  }

  before(corner: number): number {
    if ((corner & 3) !== 0) return corner - 1;
    return this.corners[corner + 3] === NONE ? corner + 2 : corner + 3;
  }

  /** The side that runs from one vertex to another, or NONE. */
  sideBetween(from: number, to: number): number {
    let corner = this.firstAt[from];
    while (corner !== NONE && this.corners[this.after(corner)] !== to) corner = this.nextAt[corner];
    return corner;
  }

  /** The same side in the neighbouring cell, or NONE on a border. */
  twin(side: number): number {
    return this.sideBetween(this.corners[this.after(side)], this.corners[side]);
  }

  pointOf(vertex: number): Vec {
    return [this.coordinates[2 * vertex], this.coordinates[2 * vertex + 1]];
  }

  pin(vertex: number, inSkeleton: number): void {
    this.pins[vertex] = {
      vertex: inSkeleton,
      behind: NONE,
      ahead: NONE,
      chords: [],
      backward: [0, 0],
      forward: [0, 0],
      valence: 4,
    };
  }

  /** Records that a border runs from one pinned vertex to another, along these chords of a skeleton. */
  link(from: number, to: number, chords: number[], skeleton: Skeleton): void {
    const [start, end] = [this.pins[from], this.pins[to]] as Pin[];
    const length = distance(this.pointOf(from), this.pointOf(to));
    start.ahead = to;
    start.chords = chords;
    start.forward = scale(departure(skeleton, chords[0], start.vertex), length);
    end.behind = from;
    end.backward = scale(departure(skeleton, chords[chords.length - 1], end.vertex), length);
    this.measureOpening(from, start);
    this.measureOpening(to, end);
  }

  private measureOpening(vertex: number, pin: Pin): void {
    if (pin.ahead === NONE || pin.behind === NONE) return;
    const [ahead, behind] = [pin.ahead, pin.behind].map((other) => subtract(this.pointOf(other), this.pointOf(vertex)));
    // At the tip of a cusp, only the chords tell whether the material has none of the turn or all of it.
    const betweenChords = (angleBetween(ahead, behind) + 2 * Math.PI) % (2 * Math.PI);
    const opening = betweenChords + angleBetween(pin.forward, ahead) + angleBetween(behind, pin.backward);
    pin.valence = Math.max(1, opening / (Math.PI / 2));
  }
}

/** The direction in which the curved side of a chord leaves one of its ends. */
function departure({ chords, vertices }: Skeleton, chord: number, vertex: number): Vec {
  const { from, to, bulge } = chords[chord];
  const along = unit(subtract(vertices[vertex === from ? to : from], vertices[vertex]));
  return rotate(along, vertex === from ? bulge : -bulge);
}
