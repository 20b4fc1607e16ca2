import { cross, lerp, planar, subtract } from "../../../model/geometry/vector.ts";
import type { Skeleton } from "../skeleton.ts";
import { NONE } from "../triangles/triangulation.ts";
import { CellMesh, type Pin } from "./cell-mesh.ts";
import { distortionOf, FOLDED } from "./shape.ts";

/** Halves all sides but the `whole` ones, and cuts each cell into quadrilaterals: as a rule, one at each corner. */
export function subdivide(coarse: CellMesh, whole: Uint8Array, skeleton: Skeleton): CellMesh {
  const mesh = new CellMesh(coarse.vertexCount + 4 * coarse.cellCount);
  const { coordinates, corners, pins, sizes } = coarse;
  for (let vertex = 0; vertex < coarse.vertexCount; vertex++) {
    mesh.addVertex(coordinates[2 * vertex], coordinates[2 * vertex + 1], sizes[vertex] / 2);
    const pin = pins[vertex];
    if (pin) mesh.pin(vertex, pin.vertex);
  }
  const middles = new Int32Array(4 * coarse.cellCount).fill(NONE);
  for (let side = 0; side < middles.length; side++) {
    if (corners[side] === NONE || middles[side] !== NONE) continue;
    const from = corners[side];
    const to = corners[coarse.after(side)];
    const pin = pins[from];
    if (pin?.ahead === to) middles[side] = followBorder(mesh, from, pin, skeleton);
    else if (whole[side] === 0) {
      middles[side] = mesh.addAmong([from, to]);
      middles[coarse.twin(side)] = middles[side];
    }
  }
  for (let cell = 0; cell < coarse.cellCount; cell++) {
    const vertices = coarse.verticesOf(cell);
    if (vertices.length === 0) continue;
    const between = vertices.map((_, k) => middles[4 * cell + k]);
    for (const part of partsOf(mesh, vertices, between)) mesh.addCell(part, coarse.regions[cell]);
  }
  return mesh;
}

/** Links a vertex to the next along its border, and returns the vertex between their two chords, if there are two. */
function followBorder(mesh: CellMesh, from: number, { vertex, ahead, chords }: Pin, skeleton: Skeleton): number {
  if (chords.length === 1) {
    mesh.link(from, ahead, chords, skeleton);
    return NONE;
  }
  const first = skeleton.chords[chords[0]];
  const shared = first.from === vertex ? first.to : first.from;
  const middle = mesh.addVertex(...planar(skeleton.vertices[shared]), skeleton.sizes[shared]);
  mesh.pin(middle, shared);
  mesh.link(from, middle, [chords[0]], skeleton);
  mesh.link(middle, ahead, [chords[1]], skeleton);
  return middle;
}

/** The quadrilaterals of one cell. `middles` has the vertex on the side after each corner, or NONE. */
function partsOf(mesh: CellMesh, corners: number[], middles: number[]): number[][] {
  const count = corners.length;
  if (!middles.includes(NONE)) {
    const center = mesh.addAmong(middles);
    return corners.map((corner, k) => [corner, middles[k], center, middles[(k + count - 1) % count]]);
  }
  const first = middles.findIndex((middle, k) => middle !== NONE && middles[(k + count - 1) % count] === NONE);
  if (first < 0) return [corners];
  const [a, b, c, d] = corners.map((_, k) => corners[(first + k) % count]);
  const [onAB, onBC, onCD] = corners.map((_, k) => middles[(first + k) % count]);
  // This one is flat at its middle vertex, until that moves or `unfold` splits the cell.
  if (count === 3) return [[a, onAB, b, c]];
  if (onBC === NONE) {
    return [
      [a, onAB, onCD, d],
      [onAB, b, c, onCD],
    ];
  }
  const center = mesh.addAmong([onAB, onBC, d]);
  return [
    [onAB, b, onBC, center],
    [onBC, c, d, center],
    [d, a, onAB, center],
  ];
}

/**
 * Replaces a quadrilateral that has a flat or reflex corner by five convex ones, if it can. Their inner vertices lie on
 * rays from a point that sees all four corners, so each outer one is a triangle with its tip cut off.
 */
export function unfold(mesh: CellMesh, cell: number): void {
  const outer = mesh.verticesOf(cell);
  const points = outer.map((vertex) => mesh.pointOf(vertex));
  const turns = points.map((point, k) =>
    cross(subtract(points[(k + 1) % 4], point), subtract(points[(k + 3) % 4], point)),
  );
  const reflex = turns.indexOf(Math.min(...turns));
  const center = lerp(points[reflex], points[reflex ^ 2], 0.5);
  const inner = outer.map((vertex) => mesh.addAmong([vertex]));
  const parts = [inner, ...outer.map((vertex, k) => [vertex, outer[(k + 1) % 4], inner[(k + 1) % 4], inner[k]])];
  for (let share = 0.4; share > 0.01; share /= 2) {
    inner.forEach((vertex, k) => {
      const [x, y] = lerp(center, points[k], k % 2 === reflex % 2 ? 0.4 : share);
      mesh.coordinates[2 * vertex] = x;
      mesh.coordinates[2 * vertex + 1] = y;
    });
    if (parts.some((part) => distortionOf(mesh, part) >= FOLDED)) continue;
    const region = mesh.regions[cell];
    mesh.removeCell(cell);
    for (const part of parts) mesh.addCell(part, region);
    return;
  }
}
