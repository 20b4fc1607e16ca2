import { NONE, next, previous, type Triangulation, triangleOf } from "./triangulation.ts";

/**
 * Inserts a vertex by replacing the triangles whose circumcircles hold it with a fan (Bowyer 1981, Watson 1981). The
 * cavity is found first and changes nothing, so that the caller can look at its rim and decline.
 */
export class Cavity {
  /** The number of edges on the rim, and of triangles in the fan. */
  size = 0;
  /** For each edge of the rim, anticlockwise: the vertex at which it starts, and its chord. */
  readonly starts: number[] = [];
  readonly chords: number[] = [];
  /** The triangles of the cavity, and once it is filled, those of the fan. */
  readonly triangles: number[] = [];
  private readonly twins: number[] = [];
  private readonly pending: number[] = [];

  constructor(private readonly mesh: Triangulation) {}

  /** Grows the cavity from a triangle whose circumcircle holds the point. False if a chord hides the point from it. */
  open(seed: number, x: number, y: number): boolean {
    const { mesh, pending } = this;
    const { corners, twins, chords } = mesh;
    let found = 0;
    let waiting = 0;
    this.size = 0;
    this.triangles[found++] = seed;
    for (let k = 2; k >= 0; k--) pending[waiting++] = 3 * seed + k;
    // The cavity's triangles form a tree, so a search in depth meets the rim in order.
    while (waiting > 0) {
      const edge = pending[--waiting];
      const twin = twins[edge];
      if (twin !== NONE && chords[edge] === NONE && mesh.encircles(triangleOf(twin), x, y)) {
        if (found === mesh.triangleCount) return false;
        this.triangles[found++] = triangleOf(twin);
        pending[waiting++] = previous(twin);
        pending[waiting++] = next(twin);
      } else {
        if (mesh.side(corners[edge], corners[next(edge)], x, y) <= 0) return false;
        this.starts[this.size] = corners[edge];
        this.twins[this.size] = twin;
        this.chords[this.size++] = chords[edge];
      }
    }
    return true;
  }

  /** Joins the rim to a vertex at the point for which the cavity was opened. */
  fill(vertex: number): void {
    const { mesh, size, triangles, starts } = this;
    const region = mesh.regions[triangles[0]];
    triangles[size - 2] = mesh.triangleCount++;
    triangles[size - 1] = mesh.triangleCount++;
    for (let i = 0; i < size; i++) {
      const following = i + 1 === size ? 0 : i + 1;
      const edge = 3 * triangles[i];
      mesh.setEdge(edge, starts[i], this.twins[i], this.chords[i]);
      mesh.setEdge(edge + 1, starts[following], 3 * triangles[following] + 2, NONE);
      mesh.corners[edge + 2] = vertex;
      mesh.chords[edge + 2] = NONE;
      mesh.regions[triangles[i]] = region;
    }
    mesh.edgeFrom[vertex] = 3 * triangles[0] + 2;
  }
}
