import { pointAt } from "../../model/geometry/curve.ts";
import type { NodeTable } from "./nodes.ts";
import type { Border, Outline } from "./outline.ts";
import type { BorderSide, Obstacle, Patch } from "./patch.ts";
import { JacobianGauge } from "./quality.ts";

/** How far side nodes may slide, as shares of the side, the least first. */
const SLIDES = [0.002, 0.01, 0.03, 0.08].flatMap((share) => [share, -share]);

/** Far less than the tip of a cusp needs, yet more than rounding can take away. */
const LEAST_JACOBIAN = 1e-7;

interface CurvedSide extends BorderSide {
  /** The scaled Jacobian of its cell, as the nodes now lie. */
  measure(): number;
}

/**
 * Finds the cells of free regions that fold when their sides follow the curves, and returns those that it cannot mend.
 * The tip of a cusp folds at any size if its parabolas cross; sliding a side node along its curve turns them apart.
 */
export function unfoldCurvedCells(outline: Outline, patches: Map<number, Patch>, table: NodeTable): Obstacle[] {
  const sides: CurvedSide[] = [];
  for (const [region, { connectivity, borderSides }] of patches) {
    const { interpolation } = outline.regions[region];
    if (interpolation.order === 1) continue;
    const gauge = new JacobianGauge(interpolation, 4 * interpolation.order);
    for (const side of borderSides) {
      if (side.border.curve.kind === "line") continue;
      sides.push({ ...side, measure: () => gauge.measure(table.coordinates, connectivity, side.cell) });
    }
  }
  const isSound = (side: CurvedSide): boolean => side.measure() > LEAST_JACOBIAN;
  const folded = sides.filter((side) => !isSound(side));
  for (const side of folded) {
    const { border, index } = side;
    if (border.gridded || isSound(side)) continue;
    const affected = sides.filter((other) => other.border === border && other.index === index);
    const mended = SLIDES.some((share) => {
      slide(border, index, share, table);
      return affected.every(isSound);
    });
    if (!mended) slide(border, index, 0, table);
  }
  return folded.filter((side) => !isSound(side));
}

function slide(border: Border, index: number, share: number, table: NodeTable): void {
  const { nodes, parameters } = table.along(border);
  const { order, drawn } = border;
  const span = parameters[(index + 1) * order] - parameters[index * order];
  for (let k = index * order + 1; k < (index + 1) * order; k++) {
    table.coordinates.set(pointAt(drawn, parameters[k] + share * span), 2 * nodes[k]);
  }
}
