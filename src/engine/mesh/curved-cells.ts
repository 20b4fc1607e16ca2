import { pointAt } from "../../model/geometry/curve.ts";
import { add, leftOf, lerp, scale, subtract } from "../../model/geometry/vector.ts";
import { type Interpolation, sideNodes } from "../elements/interpolations/interpolation.ts";
import { reachOf } from "../elements/order/stations.ts";
import type { NodeTable } from "./nodes.ts";
import type { Border, Outline } from "./outline.ts";
import type { BorderSide, Obstacle, Patch } from "./patch.ts";
import { JacobianGauge } from "./quality.ts";
import { untwist } from "./untwisting.ts";

/** How far the nodes of a side may slide along its curve, as shares of the side, the least first. */
const SLIDES = [0.002, 0.01, 0.03, 0.08].flatMap((share) => [share, -share]);

/** How far the middle of an inner side may bend aside, as a share of its length. */
const WIDEST_BEND = 0.3;

/** Less than the tip of a cusp can have, yet more than rounding can take away. */
const LEAST_JACOBIAN = 1e-7;

/** A cell that is better than this on a coarse lattice needs no closer look. */
const CLEARLY_SOUND = 0.3;

/** Untwisting is slow, so a longer fold is left to smaller cells. */
const MOST_UNTWISTED = 24;

/**
 * Finds the cells of free regions that fold when their sides follow the curves, and returns those that it cannot mend.
 * Smaller cells cure most folds, but not those in a cusp, which looks the same at every scale, or beside a grid.
 */
export function unfoldCurvedCells(outline: Outline, patches: Map<number, Patch>, table: NodeTable): Obstacle[] {
  const regions = [...patches]
    .map(([region, patch]) => new CurvedPatch(patch, outline.regions[region].interpolation, table))
    .filter(({ curvedSides }) => curvedSides.length > 0);
  const foldedSides = (): BorderSide[] => regions.flatMap((region) => region.foldedSides());
  if (foldedSides().length === 0) return [];

  for (const region of regions) region.bendInnerSides();
  // The parabolas at the tip of a cusp may cross. Sliding a side's nodes along its curve turns them apart.
  for (const { border, index } of foldedSides()) {
    if (border.gridded || regions.every((region) => region.isSoundBeside(border, index))) continue;
    const mended = SLIDES.some((share) => {
      slide(border, index, share, table);
      return regions.every((region) => region.isSoundBeside(border, index));
    });
    if (!mended) slide(border, index, 0, table);
  }
  for (const { border, index } of foldedSides().slice(0, MOST_UNTWISTED)) {
    const mended = (border.gridded ? [0] : [0, ...SLIDES]).some((share) => {
      if (share === 0 && regions.every((region) => region.isSoundBeside(border, index))) return true;
      if (share !== 0) slide(border, index, share, table);
      return regions.every((region) => region.untwistBeside(border, index));
    });
    if (!mended && !border.gridded) slide(border, index, 0, table);
  }
  return foldedSides();
}

function slide(border: Border, index: number, share: number, table: NodeTable): void {
  const { nodes, parameters } = table.along(border);
  const { order, drawn } = border;
  const span = parameters[(index + 1) * order] - parameters[index * order];
  for (let k = index * order + 1; k < (index + 1) * order; k++) {
    table.coordinates.set(pointAt(drawn, parameters[k] + share * span), 2 * nodes[k]);
  }
}

/** The cells of one region, as far as their curved sides go. */
class CurvedPatch {
  readonly curvedSides: BorderSide[];
  private readonly gauge: JacobianGauge;
  private readonly rough: JacobianGauge;
  private close?: JacobianGauge;

  constructor(
    private readonly patch: Patch,
    private readonly interpolation: Interpolation,
    private readonly table: NodeTable,
  ) {
    this.curvedSides = patch.borderSides.filter(({ border }) => border.order > 1 && border.curve.kind === "arc");
    this.gauge = new JacobianGauge(interpolation, 4 * interpolation.order);
    this.rough = new JacobianGauge(interpolation);
  }

  foldedSides(): BorderSide[] {
    return this.curvedSides.filter(({ cell }) => !this.isSound(cell));
  }

  isSoundBeside(border: Border, index: number): boolean {
    return this.curvedSides.every((side) => side.border !== border || side.index !== index || this.isSound(side.cell));
  }

  /** Curves the inner sides of folded cells: across a thin crescent, a straight diagonal leaves the material. */
  bendInnerSides(): void {
    const { connectivity } = this.patch;
    const { interpolation } = this;
    const stride = interpolation.nodes.length;
    const layouts = interpolation.cell.sides.map((_, side) => sideNodes(interpolation, side));
    // A side goes by the lowest of the nodes between its corners, and has two cells unless it is on a border.
    const sides = new Map<number, { nodes: number[]; cells: number[] }>();
    for (const { cell } of this.foldedSides()) {
      for (const layout of layouts) {
        const nodes = layout.map((a) => connectivity[cell * stride + a]);
        sides.set(Math.min(...nodes.slice(2)), { nodes, cells: [] });
      }
    }
    if (sides.size === 0) return;
    for (let i = 0; i < connectivity.length; i++) sides.get(connectivity[i])?.cells.push(Math.floor(i / stride));
    const inner = [...sides.values()].filter(({ cells }) => cells.length === 2);
    for (let sweep = 0; sweep < 3; sweep++) {
      for (const { nodes, cells } of inner) if (!cells.every((cell) => this.isSound(cell))) this.bend(nodes, cells);
    }
  }

  /** Moves the inner nodes in and around the cell beside a side, if it is folded. Returns whether it is then sound. */
  untwistBeside(border: Border, index: number): boolean {
    const side = this.curvedSides.find((other) => other.border === border && other.index === index);
    if (!side || this.isSound(side.cell)) return true;
    const { patch, table, interpolation } = this;
    const { connectivity } = patch;
    const stride = interpolation.nodes.length;
    const nodesOf = (cell: number): Int32Array => connectivity.subarray(cell * stride, (cell + 1) * stride);
    const borders = new Set(patch.borderSides.map((other) => other.border));
    const fixed = new Set([...table.places(), ...[...borders].flatMap((other) => table.along(other).nodes)]);
    const innerNodesOf = (cells: number[]): Set<number> =>
      new Set(cells.flatMap((cell) => [...nodesOf(cell)]).filter((node) => !fixed.has(node)));
    const cellsWith = (nodes: Set<number>): number[] => {
      const found = new Set<number>();
      for (let i = 0; i < connectivity.length; i++) if (nodes.has(connectivity[i])) found.add(Math.floor(i / stride));
      return [...found];
    };
    const free = innerNodesOf(cellsWith(innerNodesOf([side.cell])));
    const cells = cellsWith(free);
    const required = [side.cell, ...cells.filter((cell) => this.isSound(cell))];
    const isDone = (): boolean => required.every((cell) => this.isSound(cell));

    const before = [...free].map((node) => table.pointOf(node));
    if (untwist(table.coordinates, interpolation, cells.map(nodesOf), [...free], isDone)) return true;
    for (const [k, node] of [...free].entries()) table.coordinates.set(before[k], 2 * node);
    return false;
  }

  private isSound(cell: number): boolean {
    const { coordinates } = this.table;
    const { connectivity } = this.patch;
    const roughly = this.rough.measure(coordinates, connectivity, cell);
    if (roughly > CLEARLY_SOUND || !(roughly > LEAST_JACOBIAN)) return roughly > CLEARLY_SOUND;
    this.close ??= new JacobianGauge(this.interpolation, 12 * this.interpolation.order);
    return this.close.measure(coordinates, connectivity, cell) > LEAST_JACOBIAN;
  }

  /** Bends one side to the parabola that makes the Jacobians of its cells most even, unless that folds a sound one. */
  private bend([from, to, ...between]: number[], cells: number[]): void {
    const { table, gauge } = this;
    const [start, end] = [table.pointOf(from), table.pointOf(to)];
    const before = between.map((node) => table.pointOf(node));
    const sound = cells.filter((cell) => this.isSound(cell));
    const unevenness = (share: number): number => {
      between.forEach((node, k) => {
        const s = reachOf(1, k + 1, between.length + 1);
        const aside = scale(leftOf(subtract(end, start)), 4 * s * (1 - s) * share);
        table.coordinates.set(add(lerp(start, end, s), aside), 2 * node);
      });
      let total = 0;
      for (const cell of cells) {
        gauge.measure(table.coordinates, this.patch.connectivity, cell);
        for (const value of gauge.values) total += Math.max(0, aims[cells.indexOf(cell)] - value) ** 2;
      }
      return total;
    };
    // Only the places below a fraction of their cell's mean count, so the worst weigh most.
    const aims = cells.map((cell) => {
      gauge.measure(table.coordinates, this.patch.connectivity, cell);
      return gauge.values.reduce((sum, value) => sum + Math.abs(value), 0) / gauge.values.length / 4;
    });
    let [low, high] = [-WIDEST_BEND, WIDEST_BEND];
    while (high - low > 1e-8) {
      const [first, second] = [low + 0.45 * (high - low), low + 0.55 * (high - low)];
      const [atFirst, atSecond] = [unevenness(first), unevenness(second)];
      if (atFirst < atSecond || (atFirst === atSecond && first + second > 0)) high = second;
      else low = first;
    }
    unevenness((low + high) / 2);
    if (sound.every((cell) => this.isSound(cell))) return;
    for (const [k, node] of between.entries()) table.coordinates.set(before[k], 2 * node);
  }
}
