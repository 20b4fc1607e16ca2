import type { Skeleton } from "../skeleton.ts";
import { NONE, next, previous, type Triangulation, triangleOf } from "../triangles/triangulation.ts";
import { CellMesh } from "./cell-mesh.ts";
import type { CoarseSkeleton } from "./coarse-skeleton.ts";
import { distortionOf } from "./shape.ts";

/** Two triangles that would make a quadrilateral more distorted than this stay apart. */
const WORST = 2;
const RANKS = 64;

/** Joins triangles in pairs, the squarest pairs first. `triangles` lists those of the regions, in the order to keep. */
export function matchTriangles(
  source: Triangulation,
  triangles: Int32Array[],
  coarse: CoarseSkeleton,
  fine: Skeleton,
): CellMesh {
  const mesh = new CellMesh(2 * source.vertexCount);
  const vertexAt = copyVertices(source, triangles, coarse, fine, mesh);
  const { twins, chords } = source;
  const around = (edge: number): number[] => [
    vertexAt[next(edge)],
    vertexAt[previous(edge)],
    vertexAt[edge],
    vertexAt[previous(twins[edge])],
  ];

  const ranks = Array.from({ length: RANKS }, (): number[] => []);
  for (const list of triangles) {
    for (const triangle of list) {
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (chords[edge] !== NONE || twins[edge] < edge) continue;
        const distortion = distortionOf(mesh, around(edge));
        if (distortion < WORST) ranks[Math.floor(RANKS * Math.sqrt(distortion / WORST))].push(edge);
      }
    }
  }
  const diagonals = new Int32Array(source.triangleCount).fill(NONE);
  for (const rank of ranks) {
    for (const edge of rank) {
      if (diagonals[triangleOf(edge)] !== NONE || diagonals[triangleOf(twins[edge])] !== NONE) continue;
      diagonals[triangleOf(edge)] = edge;
      diagonals[triangleOf(twins[edge])] = edge;
    }
  }
  triangles.forEach((list, region) => {
    for (const triangle of list) {
      const diagonal = diagonals[triangle];
      if (diagonal === NONE) mesh.addCell([...vertexAt.subarray(3 * triangle, 3 * triangle + 3)], region);
      else if (triangleOf(diagonal) === triangle) mesh.addCell(around(diagonal), region);
    }
  });
  return mesh;
}

/** Gives the mesh its vertices and pins, and returns the vertex at which each edge of the triangles starts. */
function copyVertices(
  source: Triangulation,
  triangles: Int32Array[],
  coarse: CoarseSkeleton,
  fine: Skeleton,
  mesh: CellMesh,
): Int32Array {
  const { corners, chords, twins, coordinates, sizes } = source;
  const vertexAt = new Int32Array(3 * source.triangleCount).fill(NONE);
  const onBorders: number[] = [];
  for (const list of triangles) {
    for (const triangle of list) {
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (chords[edge] !== NONE) onBorders.push(edge);
        if (vertexAt[edge] !== NONE) continue;
        const old = corners[edge];
        const vertex = mesh.addVertex(coordinates[2 * old], coordinates[2 * old + 1], sizes[old]);
        if (old < coarse.nodes.length) mesh.pin(vertex, coarse.nodes[old]);
        // Both ways round the vertex, as far as a chord.
        for (let spoke = edge; vertexAt[spoke] === NONE; spoke = source.around(spoke)) {
          vertexAt[spoke] = vertex;
          if (chords[previous(spoke)] !== NONE) break;
        }
        for (let spoke = edge; chords[spoke] === NONE && vertexAt[next(twins[spoke])] === NONE; ) {
          spoke = next(twins[spoke]);
          vertexAt[spoke] = vertex;
        }
      }
    }
  }
  for (const edge of onBorders) {
    const parts = coarse.parts[chords[edge]];
    const forward = coarse.chords[chords[edge]].from === corners[edge];
    mesh.link(vertexAt[edge], vertexAt[next(edge)], forward ? parts : parts.toReversed(), fine);
  }
  return vertexAt;
}
