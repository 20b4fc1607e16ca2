import { boxAround, boxCenter } from "../../model/geometry/box.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { cellNodes, positionOf } from "../analysis/selection.ts";
import { elementCount, hasSurfaces, type Mesh } from "../mesh/mesh.ts";
import { smallestAngles } from "../mesh/quality.ts";
import { laidFlat } from "../mesh/surface.ts";
import { qualityOf } from "./reader.ts";

/** The scaled Jacobians of a mesh's cells. */
export interface Histogram {
  /** In equal bins from 0 to 1. The first also has the cells that are folded. */
  counts: number[];
  mean: number;
  worst: { value: number; at: Vec };
  best: { value: number; at: Vec };
  /** In degrees. */
  smallestAngle: number;
}

const BINS = 20;

export function qualityHistogram(mesh: Mesh): Histogram {
  const counts = Array.from({ length: BINS }, () => 0);
  let [worst, best] = [Infinity, -Infinity].map((value) => ({ value, block: 0, cell: 0 }));
  let sum = 0;
  for (const [block, values] of qualityOf(mesh).entries()) {
    for (const [cell, value] of values.entries()) {
      counts[Math.max(0, Math.min(BINS - 1, Math.floor(value * BINS)))]++;
      sum += value;
      if (value < worst.value) worst = { value, block, cell };
      if (value > best.value) best = { value, block, cell };
    }
  }
  const placed = ({ value, block, cell }: typeof worst): Histogram["worst"] => ({
    value,
    at: boxCenter(boxAround(Array.from(cellNodes(mesh, block, cell), (node) => positionOf(mesh, node)))),
  });
  const angles = mesh.blocks.map((block) =>
    (hasSurfaces(mesh) ? smallestAngles(...laidFlat(mesh, block)) : smallestAngles(mesh.coordinates, block)).reduce(
      (a, b) => Math.min(a, b),
    ),
  );
  return {
    counts,
    mean: sum / elementCount(mesh),
    worst: placed(worst),
    best: placed(best),
    smallestAngle: Math.min(...angles),
  };
}
