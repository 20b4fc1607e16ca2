import type { Interpolation } from "../elements/interpolations/interpolation.ts";
import { JacobianGauge } from "./quality.ts";

/** The least detJ to aim for, as a share of its cell's mean. Near the tip of a cusp, only the last can be met. */
const AIMS = [0.3, 0.1, 0.03, 0.01, 0.002];
const SWEEPS = 60;

/** Steps longer than each node would choose speed up the bending of a whole row. */
const OVERSHOOT = 1.6;

interface CurvedCell {
  nodes: Int32Array;
  /** ∂x/∂r, ∂y/∂r, ∂x/∂s and ∂y/∂s at each point of the lattice, scaled so that the mean of detJ is 1. */
  jacobians: Float64Array;
  scale: number;
}

/**
 * Moves nodes to raise detJ wherever it is low in some cells, each given by its nodes, until `isDone`. This bends many
 * sides together, as the cells in a thin crescent need. detJ is linear in each node, so they take turns.
 */
export function untwist(
  coordinates: Float64Array,
  interpolation: Interpolation,
  cellNodes: Int32Array[],
  free: number[],
  isDone: () => boolean,
): boolean {
  const { gradients } = new JacobianGauge(interpolation, 6 * interpolation.order);
  const cells = cellNodes.map((nodes) => curvedCell(coordinates, nodes, gradients));
  if (cells.some((cell) => isFoldedForGood(cell, free, gradients))) return false;
  const cellsAt = free.map((node) => cells.filter(({ nodes }) => nodes.includes(node)));
  return AIMS.some((aim) => {
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (let i = 0; i < free.length; i++) descend(coordinates, free[i], cellsAt[i], gradients, aim);
    }
    return isDone();
  });
}

function curvedCell(coordinates: Float64Array, nodes: Int32Array, gradients: Float64Array[]): CurvedCell {
  const J = new Float64Array(4 * gradients.length);
  let sum = 0;
  gradients.forEach((dN, point) => {
    const at = 4 * point;
    for (let a = 1; a < nodes.length; a++) {
      for (let k = 0; k < 4; k++) {
        J[at + k] += dN[2 * a + (k >> 1)] * (coordinates[2 * nodes[a] + (k & 1)] - coordinates[2 * nodes[0] + (k & 1)]);
      }
    }
    sum += Math.abs(J[at] * J[at + 3] - J[at + 1] * J[at + 2]);
  });
  const scale = Math.sqrt(gradients.length / sum);
  return { nodes, jacobians: J.map((value) => value * scale), scale };
}

/** Whether a cell is folded at a point on which no free node bears: the corner between two curved sides. */
function isFoldedForGood({ nodes, jacobians: J }: CurvedCell, free: number[], gradients: Float64Array[]): boolean {
  return gradients.some(
    (dN, point) =>
      J[4 * point] * J[4 * point + 3] <= J[4 * point + 1] * J[4 * point + 2] &&
      nodes.every((node, a) => Math.abs(dN[2 * a]) + Math.abs(dN[2 * a + 1]) < 1e-12 || !free.includes(node)),
  );
}

/** One step of steepest descent on Σ max(0, aim − detJ)², as far as is best for the points that now fall short. */
function descend(
  coordinates: Float64Array,
  node: number,
  cells: CurvedCell[],
  gradients: Float64Array[],
  aim: number,
): void {
  let [pullX, pullY, xx, xy, yy] = [0, 0, 0, 0, 0];
  for (const { nodes, jacobians: J, scale } of cells) {
    const a = 2 * nodes.indexOf(node);
    for (let point = 0, at = 0; point < gradients.length; point++, at += 4) {
      const shortfall = aim - (J[at] * J[at + 3] - J[at + 1] * J[at + 2]);
      if (shortfall <= 0) continue;
      const dN = gradients[point];
      const byX = scale * (dN[a] * J[at + 3] - dN[a + 1] * J[at + 1]);
      const byY = scale * (dN[a + 1] * J[at] - dN[a] * J[at + 2]);
      pullX += shortfall * byX;
      pullY += shortfall * byY;
      xx += byX * byX;
      xy += byX * byY;
      yy += byY * byY;
    }
  }
  const length = (pullX ** 2 + pullY ** 2) / (xx * pullX ** 2 + 2 * xy * pullX * pullY + yy * pullY ** 2);
  if (!Number.isFinite(length)) return;
  // A node that barely bears on those points would be sent far, and spoil the others.
  const farthest = Math.min(...cells.map(({ scale }) => 0.1 / scale));
  const step = Math.min(OVERSHOOT * length, farthest / Math.hypot(pullX, pullY));
  const [dx, dy] = [step * pullX, step * pullY];
  coordinates[2 * node] += dx;
  coordinates[2 * node + 1] += dy;
  for (const { nodes, jacobians: J, scale } of cells) {
    const a = 2 * nodes.indexOf(node);
    for (let point = 0, at = 0; point < gradients.length; point++, at += 4) {
      const dN = gradients[point];
      J[at] += scale * dN[a] * dx;
      J[at + 1] += scale * dN[a] * dy;
      J[at + 2] += scale * dN[a + 1] * dx;
      J[at + 3] += scale * dN[a + 1] * dy;
    }
  }
}
