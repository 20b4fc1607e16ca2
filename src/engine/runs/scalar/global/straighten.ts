// The closed forms are for straight sides.
import { cross, distance, lerp, subtract, type Vec } from "../../../../model/geometry/vector.ts";
import { cellNodes, positionOf } from "../../../analysis/selection.ts";
import { sideNodes } from "../../../elements/interpolations/interpolation.ts";
import { cellCount, type Mesh } from "../../../mesh/mesh.ts";

/** A side node that was not in its place. `share` is how far out it was, in lengths of the side. */
export interface Straightening {
  block: number;
  at: Vec;
  share: number;
}

/** The mesh with the side nodes of some blocks spaced evenly between their corners, and the one that moved most. */
export function straightened(mesh: Mesh, blocks: number[]): { mesh: Mesh; worst?: Straightening } {
  let coordinates: Float64Array | undefined;
  let worst: Straightening | undefined;
  for (const block of blocks) {
    const { interpolation } = mesh.blocks[block];
    const sides = interpolation.order > 1 ? [0, 1, 2, 3].map((side) => sideNodes(interpolation, side)) : [];
    for (let cell = 0, cells = cellCount(mesh.blocks[block]); cell < cells; cell++) {
      const nodes = cellNodes(mesh, block, cell);
      for (const [first, second, ...between] of sides) {
        const [from, to] = [positionOf(mesh, nodes[first]), positionOf(mesh, nodes[second])];
        const length = distance(from, to);
        for (const [k, a] of between.entries()) {
          const [at, place] = [positionOf(mesh, nodes[a]), lerp(from, to, (k + 1) / interpolation.order)];
          if (distance(at, place) <= 1e-12 * length) continue;
          coordinates ??= mesh.coordinates.slice();
          coordinates.set(place, 2 * nodes[a]);
          // A drawing is changed only by a move off its curve. An explicit mesh is changed by any move.
          const off = Math.abs(cross(subtract(to, from), subtract(at, from))) / length;
          const share = (mesh.nodeNumbers ? distance(at, place) : off) / length;
          if (share > (worst?.share ?? 1e-5)) worst = { block, at, share };
        }
      }
    }
  }
  return { mesh: coordinates ? { ...mesh, coordinates } : mesh, worst };
}
