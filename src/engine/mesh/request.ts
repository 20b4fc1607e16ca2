import type { Curve } from "../../model/geometry/curve.ts";
import type { Loop } from "../../model/geometry/loop.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Distortion } from "../../model/resolve/sections.ts";
import type { Interpolation } from "../elements/interpolations/interpolation.ts";

export interface RegionRequest {
  name: string;
  /** The boundary, then the holes. Each is walked with the region on its left. */
  loops: Loop[];
  /** Its cell picks the mesher, and its nodes are those of the mesh. */
  interpolation: Interpolation;
  /** Maps a region of four curves and no holes: n cells along the first and third step, m along the others. */
  grid?: [n: number, m: number];
  /** The length of a grid's last cell over its first, along the loop's first and second step. */
  bias?: [number, number];
  distortion?: Distortion;
}

/** A smaller element size at a point, along a curve or within a region. */
export type Refinement = { size: number } & ({ point: Vec } | { curve: Curve } | { region: string });

/**
 * All that a mesh depends on. The drawing is valid: curves meet only at ends that they share, where their
 * coordinates are identical; regions do not overlap; regions that share a curve have interpolations of one order.
 */
export interface MeshRequest {
  regions: RegionRequest[];
  /** Named points. Those at the end of a region's curve become node sets. */
  points: Map<string, Vec>;
  /** Names of the points that need a node wherever they lie, on a curve or inside a region: the loaded and supported. */
  anchors: string[];
  /** An upper bound on the element size. */
  size: number;
  refine: Refinement[];
  /** Multiplies every size, those from curvature and gaps included: above 1 for a preview, below for a study. Grids ignore it. */
  coarsening: number;
  /** Sizes that an error estimate asks for, four numbers each: x, y, the radius within which it holds, the size. */
  spots?: Float64Array;
}
