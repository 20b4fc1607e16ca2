import { LIMITS } from "../../../model/limits.ts";
import type { Outline } from "../outline.ts";
import type { Obstacle } from "../patch.ts";
import { tooLarge } from "../sizing/estimate.ts";
import { GridTransition } from "../sizing/grid-transition.ts";
import type { SizeField } from "../sizing/size-field.ts";
import type { Skeleton, Tiling } from "../skeleton.ts";
import { triangulateSkeleton } from "./constrained.ts";
import { Front } from "./frontal.ts";
import { Smoother } from "./smoothing.ts";
import { NONE, type Triangulation } from "./triangulation.ts";

/** Fills a skeleton with well-shaped triangles, or returns the chords that prevent it. */
export function triangulate(skeleton: Skeleton, field: SizeField, outline: Outline): Tiling | Obstacle[] {
  const { mesh, blocked } = triangulateSkeleton(skeleton);
  if (blocked.length > 0) return blocked;
  const firstFree = mesh.vertexCount;
  // The estimate does not see refinements that are far from every border.
  const nodesPerVertex = outline.freeBorders.reduce((least, { order }) => Math.min(least, order ** 2), Infinity);
  const front = new Front(mesh, skeleton.chords, field, new GridTransition(skeleton, field));
  if (!front.advance((1.25 * LIMITS.nodes) / nodesPerVertex + firstFree)) {
    throw tooLarge(mesh.vertexCount * nodesPerVertex, "It may have many more: raise the refinement sizes.");
  }
  new Smoother(mesh, skeleton.chords, firstFree).run();
  return {
    coordinates: mesh.coordinates.subarray(0, 2 * mesh.vertexCount),
    cellsOfRegion: trianglesByRegion(mesh, outline.regions.length),
    corners: mesh.corners.subarray(0, 3 * mesh.triangleCount),
    twins: mesh.twins,
    chords: mesh.chords,
  };
}

/** The bits of a 16-bit number, moved to the even places. */
function spreadBits(value: number): number {
  let bits = (value | (value << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}

/** Each region's triangles in Z order, by a counting sort on a grid over the local square from -1 to 1. */
export function trianglesByRegion(mesh: Triangulation, regionCount: number): Int32Array[] {
  const { triangleCount, regions, corners, coordinates } = mesh;
  const across = 2 ** Math.ceil(Math.log2(triangleCount) / 2);
  const keys = new Int32Array(triangleCount);
  const starts = new Int32Array(across * across + 1);
  const counts = new Int32Array(regionCount);
  for (let t = 0; t < triangleCount; t++) {
    if (regions[t] === NONE) continue;
    const column = Math.floor(((coordinates[2 * corners[3 * t]] + 1) * across) / 2);
    const row = Math.floor(((coordinates[2 * corners[3 * t] + 1] + 1) * across) / 2);
    keys[t] = spreadBits(column) | (spreadBits(row) << 1);
    starts[keys[t] + 1]++;
    counts[regions[t]]++;
  }
  for (let key = 1; key < starts.length; key++) starts[key] += starts[key - 1];
  const sorted = new Int32Array(starts[starts.length - 1]);
  for (let t = 0; t < triangleCount; t++) if (regions[t] !== NONE) sorted[starts[keys[t]]++] = t;

  const lists = Array.from(counts, (count) => new Int32Array(count));
  counts.fill(0);
  for (const t of sorted) lists[regions[t]][counts[regions[t]]++] = t;
  return lists;
}
