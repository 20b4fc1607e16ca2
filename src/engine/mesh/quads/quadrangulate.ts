import { distance } from "../../../model/geometry/vector.ts";
import { LIMITS } from "../../../model/limits.ts";
import type { Outline } from "../outline.ts";
import type { Obstacle } from "../patch.ts";
import { nodesPerCorner, tooLarge } from "../sizing/estimate.ts";
import { GridTransition } from "../sizing/grid-transition.ts";
import type { SizeField } from "../sizing/size-field.ts";
import type { Chord, Skeleton, Tiling } from "../skeleton.ts";
import { triangulateSkeleton } from "../triangles/constrained.ts";
import { trianglesByRegion } from "../triangles/triangulate.ts";
import { NONE } from "../triangles/triangulation.ts";
import type { CellMesh } from "./cell-mesh.ts";
import { Cleaner } from "./clean-up.ts";
import { pairChords } from "./coarse-skeleton.ts";
import type { SizeAt } from "./lattices.ts";
import { latticeRows } from "./lattices.ts";
import { matchTriangles } from "./matching.ts";
import { Packer } from "./packing.ts";
import { Relaxer } from "./relaxation.ts";
import { wholeSides } from "./seams.ts";
import { distortionOf, FOLDED } from "./shape.ts";
import { subdivide, unfold } from "./subdivision.ts";

const COARSE_SWEEPS = 3;
const SWEEPS = 5;
const CLEANING_PASSES = 4;

/** In right angles: a wider corner of a region needs two cells. */
const WIDEST_CORNER = 1.75;

/**
 * Fills a skeleton with convex quadrilaterals, or returns the chords that prevent it. A mesh of twice the size comes
 * first, and may keep some triangles: cutting its cells at their sides' middles leaves only quadrilaterals.
 */
export function quadrangulate(skeleton: Skeleton, field: SizeField, outline: Outline): Tiling | Obstacle[] {
  const coarse = coarseMesh(skeleton, field, outline);
  if (Array.isArray(coarse)) return coarse;
  const { whole, stranded } = wholeSides(coarse);
  if (stranded.length > 0) return chordsNear(coarse, stranded, skeleton);

  const mesh = subdivide(coarse, whole, skeleton);
  const relaxer = new Relaxer(mesh);
  const cleaner = new Cleaner(mesh, false);
  relaxer.sweep(SWEEPS);
  cleaner.run(CLEANING_PASSES);
  const flat = cellsWhere(mesh, (cell) => isFolded(mesh, cell) || spansBorderVertex(mesh, cell));
  if (flat.length > 0) {
    for (const cell of flat) unfold(mesh, cell);
    relaxer.sweep(SWEEPS);
    cleaner.run(CLEANING_PASSES);
    const hopeless = cellsWhere(mesh, (cell) => isFolded(mesh, cell));
    if (hopeless.length > 0) return chordsNear(mesh, hopeless, skeleton);
  }
  return tilingOf(mesh, skeleton, outline.regions.length);
}

function coarseMesh(skeleton: Skeleton, field: SizeField, outline: Outline): CellMesh | Obstacle[] {
  const paired = pairChords(skeleton, field);
  const { mesh: triangles, blocked } = triangulateSkeleton(paired);
  if (blocked.length > 0) return blocked;

  const transition = new GridTransition(skeleton, field);
  const sizeAt: SizeAt = (x, y, region) =>
    2 * Math.max(field.at(x, y, field.regionSizes[region]), transition.leastSizeAt(x, y) / 2);
  // The estimate does not see refinements that are far from every border.
  const filled = new Set(skeleton.chords.flatMap(({ regions }) => regions));
  const kinds = outline.regions.filter((_, region) => filled.has(region));
  const nodesPerVertex = 4 * Math.min(...kinds.map(({ interpolation }) => nodesPerCorner(interpolation)));
  const vertexLimit = (1.25 * LIMITS.nodes) / nodesPerVertex + triangles.vertexCount;
  if (!new Packer(triangles, paired.chords, sizeAt).advance(latticeRows(paired, sizeAt), vertexLimit)) {
    throw tooLarge(triangles.vertexCount * nodesPerVertex, "It may have many more: raise the refinement sizes.");
  }
  const mesh = matchTriangles(triangles, trianglesByRegion(triangles, outline.regions.length), paired, skeleton);
  const relaxer = new Relaxer(mesh);
  relaxer.sweep(COARSE_SWEEPS);
  new Cleaner(mesh, true).run(CLEANING_PASSES);
  relaxer.sweep(COARSE_SWEEPS);
  return mesh;
}

function cellsWhere(mesh: CellMesh, holds: (cell: number) => boolean): number[] {
  const cells: number[] = [];
  for (let cell = 0; cell < mesh.cellCount; cell++) if (mesh.cornerCount(cell) > 0 && holds(cell)) cells.push(cell);
  return cells;
}

const isFolded = (mesh: CellMesh, cell: number): boolean => distortionOf(mesh, mesh.verticesOf(cell)) >= FOLDED;

/** Whether a cell is alone at a vertex where the border runs on nearly straight. */
function spansBorderVertex({ corners, valences, pins }: CellMesh, cell: number): boolean {
  for (let corner = 4 * cell; corner < 4 * cell + 4; corner++) {
    if (valences[corners[corner]] === 1 && (pins[corners[corner]]?.valence ?? 0) > WIDEST_CORNER) return true;
  }
  return false;
}

/** The chords at the corners of some cells, or else the nearest. */
function chordsNear(mesh: CellMesh, cells: number[], { chords, vertices }: Skeleton): Chord[] {
  return cells.flatMap((cell) => {
    const corners = mesh.verticesOf(cell);
    const own = corners.flatMap((vertex) => mesh.pins[vertex]?.chords ?? []).map((chord) => chords[chord]);
    if (own.length > 0) return own;
    const away = ({ from }: Chord): number => distance(vertices[from], mesh.pointOf(corners[0]));
    return chords.reduce((nearest, chord) => (away(chord) < away(nearest) ? chord : nearest));
  });
}

function tilingOf(mesh: CellMesh, skeleton: Skeleton, regionCount: number): Tiling {
  const first = skeleton.vertices.length;
  const coordinates = new Float64Array(2 * (first + mesh.vertexCount));
  coordinates.set(skeleton.vertices.flat());
  coordinates.set(mesh.coordinates.subarray(0, 2 * mesh.vertexCount), 2 * first);
  const corners = new Int32Array(4 * mesh.cellCount);
  const twins = new Int32Array(corners.length).fill(NONE);
  const chords = new Int32Array(corners.length).fill(NONE);
  const cells = Array.from({ length: regionCount }, (): number[] => []);
  for (let side = 0; side < corners.length; side++) {
    const vertex = mesh.corners[side];
    if (vertex === NONE) continue;
    if (side % 4 === 0) cells[mesh.regions[side / 4]].push(side / 4);
    const pin = mesh.pins[vertex];
    corners[side] = pin ? pin.vertex : first + vertex;
    if (pin?.ahead === mesh.corners[mesh.after(side)]) chords[side] = pin.chords[0];
    else if (twins[side] === NONE) {
      twins[side] = mesh.twin(side);
      twins[twins[side]] = side;
    }
  }
  return { coordinates, cellsOfRegion: cells.map((list) => Int32Array.from(list)), corners, twins, chords };
}
