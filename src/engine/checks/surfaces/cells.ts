// What the checks of plates and shells measure on their cells.
import { crossInSpace, distance, dot, norm, subtract, type Vec } from "../../../model/geometry/vector.ts";
import { cellNodes, cellNormal, positionOf } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { cellCount, type Mesh } from "../../mesh/mesh.ts";
import { someOf } from "../places.ts";

export interface Cell {
  block: number;
  cell: number;
}

export const cellsOf = ({ blocks }: Mesh): Cell[] =>
  blocks.flatMap((each, block) => Array.from({ length: cellCount(each) }, (_, cell) => ({ block, cell })));

/** The cells that have any of some nodes. */
export const cellsAround = (mesh: Mesh, nodes: Set<number>): Cell[] =>
  cellsOf(mesh).filter(({ block, cell }) => cellNodes(mesh, block, cell).some((node) => nodes.has(node)));

const cornersOf = (mesh: Mesh, { block, cell }: Cell): Vec[] =>
  Array.from(cellNodes(mesh, block, cell).subarray(0, mesh.blocks[block].interpolation.cell.corners.length), (node) =>
    positionOf(mesh, node),
  );

export function areaOf(mesh: Mesh, cell: Cell): number {
  const [a, b, c, d = a] = cornersOf(mesh, cell);
  return norm(crossInSpace(subtract(c, a), subtract(d, b))) / 2;
}

/** In radians, about how far the surface turns within a cell. Only a quadrilateral can warp, and only one with side nodes curve. */
export function warpOf(mesh: Mesh, { block, cell }: Cell): number {
  const places = Array.from(cellNodes(mesh, block, cell), (node) => positionOf(mesh, node));
  if (places.length < 4) return 0;
  const normal = cellNormal(mesh, block, cell);
  const heights = places.map((place) => dot(subtract(place, places[0]), normal));
  const sides = [0, 1, 2, 3].map((k) => distance(places[k], places[(k + 1) % 4]));
  if (Math.min(...sides) === 0) return 0;
  // The corners lie above and below the mean plane in turn, so opposite sides are skew.
  const twist = (4 * Math.abs(heights[1])) / Math.min(sides[0] + sides[2], sides[1] + sides[3]);
  const arcs = heights
    .slice(4, 8)
    .map((height, k) => (8 * Math.abs(height - (heights[k] + heights[(k + 1) % 4]) / 2)) / sides[k]);
  return Math.max(twist, ...arcs);
}

/** The shares of the energy that are in stretching, and in shear across the thickness. */
export function energyShares({ mesh, recovery }: Solution): { membrane: number; shear: number } {
  const parts = [0, 0, 0];
  for (const { block, cell } of someOf(cellsOf(mesh), 2000)) {
    const { stresses, strains, values, volume } = recovery.gaussStates(block, cell);
    for (const [q, point] of values.points.entries())
      for (const [k, stress] of stresses[q].entries())
        parts[Math.floor(k / 3)] += stress * strains[q][k] * volume(point);
  }
  const [membrane, bending, shear] = parts.map(Math.abs);
  const whole = membrane + bending + shear || 1;
  return { membrane: membrane / whole, shear: shear / whole };
}
