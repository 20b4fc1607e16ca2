// Superconvergent patch recovery (Zienkiewicz and Zhu 1992).

import { remembered } from "../../analysis/cache.ts";
import type { FreeSurface } from "../../analysis/free-surface.ts";
import { type Interpolation, shapeValues } from "../../elements/interpolations/interpolation.ts";
import { productRule } from "../../elements/parts.ts";
import { fitAtVertex } from "./linear-fit.ts";
import { PatchFit } from "./patch-fit.ts";
import { PatchFrame } from "./patch-frame.ts";
import { type Patches, patchesOf, type RawStresses } from "./patches.ts";
import { Samples } from "./samples.ts";

/** Where each entry of the stress tensor is kept. */
const INDICES = [
  [0, 3, 5],
  [3, 1, 4],
  [5, 4, 2],
];

const SAMPLE = new Float64Array(9);
const shapesAllThrough = remembered((interpolation: Interpolation) =>
  productRule(interpolation).points.map((xi) => shapeValues(interpolation, xi)),
);

class PatchRecovery {
  /** By slot: the weighted sum of the fits, and that of their weights. */
  readonly stresses: Float64Array;
  readonly weights: Float64Array;
  private readonly patches: Patches;
  private readonly samples: Samples;
  private readonly frame: PatchFrame;
  private readonly fits: PatchFit[];
  /** What the current patch owes to each slot, and the slots that it owes something. */
  private readonly owed: Float64Array;
  private readonly creditors: number[] = [];
  private known?: FreeSurface;

  constructor(private readonly recovery: RawStresses) {
    const { discretization, slots, components } = recovery;
    const { dimension, blocks } = discretization.mesh;
    this.patches = patchesOf(discretization);
    this.samples = new Samples(recovery);
    this.frame = new PatchFrame(dimension);
    // Quadratic cells have samples enough for a cubic. A quadratic overestimates their error up to twofold on coarse meshes.
    this.fits = blocks.map(
      ({ interpolation: { order } }) => new PatchFit(this.frame, dimension, components, order === 1 ? 1 : order + 1),
    );
    this.stresses = new Float64Array(slots.count * components);
    [this.weights, this.owed] = [0, 1].map(() => new Float64Array(slots.count));
  }

  get freeNormals(): FreeSurface {
    this.known ??= this.recovery.freeNormals();
    return this.known;
  }

  /** Shares out the fit round an inner vertex by its hat function. */
  fromVertex(vertex: number): void {
    const { patches, owed, creditors } = this;
    const { around, firstAround, blockOf, underHat } = patches;
    if (patches.sharing[vertex] === 0 && fitAtVertex(this.recovery, patches, this.samples, vertex, this.stresses)) {
      this.weights[vertex] = 1;
      return;
    }
    const fit = this.fitOver(around, firstAround[vertex], firstAround[vertex + 1]);
    let count = 0;
    for (let i = firstAround[vertex]; i < firstAround[vertex + 1]; i++) {
      const slots = this.recovery.slots.byEntry[blockOf[around[i]]];
      const hats = patches.hats[blockOf[around[i]]];
      const first = patches.firstEntry(around[i]);
      let corner = 0;
      while (slots[first + corner] !== vertex) corner++;
      for (let a = 0; a < hats.length; a++) {
        const slot = slots[first + a];
        // Where no hat reaches, as on an edge, all the patches that touch a node have an equal say.
        const share = underHat[slot] ? hats[a][corner] : 1;
        if (share < 1e-9) continue;
        if (owed[slot] === 0) creditors[count++] = slot;
        owed[slot] += share;
      }
    }
    for (let i = 0; i < count; i++) {
      this.give(fit, creditors[i], owed[creditors[i]]);
      owed[creditors[i]] = 0;
    }
  }

  /** In a corner, or a strip one cell wide, no inner patch reaches. There a cell and its neighbours make the patch. */
  fromCells(block: number, reached: Float64Array): void {
    const { around, firstAround, hats } = this.patches;
    const slots = this.recovery.slots.byEntry[block];
    const count = hats[block].length;
    for (let entry = 0; entry < slots.length; entry++) {
      if (reached[slots[entry]] > 0) continue;
      const first = entry - (entry % count);
      const cells = new Set<number>();
      for (const slot of slots.subarray(first, first + hats[block][0].length))
        for (let i = firstAround[slot]; i < firstAround[slot + 1]; i++) cells.add(around[i]);
      const fit = this.fitOver(Int32Array.from(cells), 0, cells.size, this.needsDepth(block, first) ? "depth" : "row");
      for (; entry < first + count; entry++) if (reached[slots[entry]] === 0) this.give(fit, slots[entry], 1);
      entry--;
    }
  }

  /**
   * The middles of one layer of linear bricks or wedges miss all its bending. Samples all through the cells have it, and
   * can be trusted where the element is made to bend, or a free surface is there to correct them.
   */
  private needsDepth(block: number, first: number): boolean {
    const { mesh, elements } = this.recovery.discretization;
    const { interpolation, connectivity } = mesh.blocks[block];
    if (mesh.dimension === 2 || interpolation.order > 1 || interpolation.cell.name === "tetrahedron") return false;
    const nodes = connectivity.subarray(first, first + interpolation.nodes.length);
    return Boolean(elements[block].formulation.internal) || nodes.some((node) => this.freeNormals(node));
  }

  /** The samples round an inner vertex show the patch's shape. Those of an `open` patch may lie in a row, so there the corners do. */
  private fitOver(cells: Int32Array, from: number, to: number, open?: "row" | "depth"): PatchFit {
    const { frame, patches, samples } = this;
    const { blocks, coordinates, dimension } = this.recovery.discretization.mesh;
    const { first, values, size } = samples;
    const fit = this.fits[patches.blockOf[cells[from]]];
    frame.clear();
    for (let i = from; i < to; i++) {
      const { connectivity, interpolation } = blocks[patches.blockOf[cells[i]]];
      if (!open && interpolation.order === 1) frame.add(values, first[cells[i]]);
      else
        for (let a = 0, entry = patches.firstEntry(cells[i]); a < interpolation.cell.corners.length; a++)
          frame.add(coordinates, dimension * connectivity[entry + a]);
    }
    frame.settle();
    fit.begin();
    for (let i = from; i < to; i++) {
      if (open === "depth") this.addAllThrough(cells[i], fit);
      else for (let at = first[cells[i]]; at < first[cells[i] + 1]; at += size) fit.add(values, at);
    }
    fit.solve();
    return fit;
  }

  private addAllThrough(cell: number, fit: PatchFit): void {
    const block = this.patches.blockOf[cell];
    for (const N of shapesAllThrough(this.recovery.discretization.mesh.blocks[block].interpolation)) {
      this.samples.take(block, cell - this.patches.firstCell[block], N, SAMPLE, 0);
      fit.add(SAMPLE, 0);
    }
  }

  private give(fit: PatchFit, slot: number, weight: number): void {
    const { discretization, slots, components } = this.recovery;
    const { coordinates, dimension } = discretization.mesh;
    fit.accumulate(coordinates, dimension * slots.nodes[slot], weight, this.stresses, slot * components);
    this.weights[slot] += weight;
  }
}

/**
 * Stresses at the recovery's slots, an order more accurate than the cells' own. Round each inner vertex a polynomial
 * is fitted to the samples. A node takes the fits of the vertices next to it, and one on an edge or a
 * bond those of the inner patches that reach it.
 */
export function recoverByPatches(recovery: RawStresses): Float64Array {
  const { discretization, slots, components } = recovery;
  const { dimension, blocks } = discretization.mesh;
  const [patches, work] = [patchesOf(discretization), new PatchRecovery(recovery)];
  const { stresses, weights } = work;
  for (let slot = 0; slot < slots.count; slot++) if (patches.isInner(slot)) work.fromVertex(slot);
  const reached = weights.slice();
  for (const block of blocks.keys()) work.fromCells(block, reached);
  for (let slot = 0, i = 0; slot < slots.count; slot++)
    for (let k = 0; k < components; k++) stresses[i++] /= weights[slot];
  // Two layers of linear cells agree on an even shear, and only the surface shows that it should fall to nothing there.
  if (dimension === 3 && blocks.every(({ interpolation }) => interpolation.order === 1)) reached.fill(0);
  if (reached.includes(0)) relieveSurface(recovery, work.freeNormals, reached, stresses);
  return stresses;
}

/**
 * Takes the traction off the free surface where `reached` is 0, and leaves the stress along it. This is all that
 * shows the error of a single row of cells, which have no neighbours across the row to disagree with.
 */
function relieveSurface(
  { slots, components }: RawStresses,
  normals: FreeSurface,
  reached: Float64Array,
  stresses: Float64Array,
): void {
  const t = new Float64Array(3);
  for (let slot = 0; slot < slots.count; slot++) {
    const normal = reached[slot] === 0 && normals(slots.nodes[slot]);
    if (!normal) continue;
    // σ becomes P σ P, where P takes away the part of a vector along the normal n. The traction is t = σ n.
    const at = slot * components;
    let across = 0;
    for (let i = 0; i < normal.length; i++) {
      t[i] = 0;
      for (let j = 0; j < normal.length; j++) t[i] += stresses[at + INDICES[i][j]] * normal[j];
      across += t[i] * normal[i];
    }
    for (let i = 0; i < normal.length; i++)
      for (let j = i; j < normal.length; j++)
        stresses[at + INDICES[i][j]] += across * normal[i] * normal[j] - t[i] * normal[j] - normal[i] * t[j];
  }
}
