// Superconvergent patch recovery (Zienkiewicz and Zhu 1992).
import type { Vec } from "../../../model/geometry/vector.ts";
import { shapeValues } from "../../elements/interpolations/interpolation.ts";
import { cornerInterpolation, productRule } from "../../elements/parts.ts";
import { PatchFit } from "./patch-fit.ts";
import { PatchFrame } from "./patch-frame.ts";
import { Patches, type RawStresses } from "./patches.ts";

/** Where each entry of the stress tensor is kept. */
const INDICES = [
  [0, 3, 5],
  [3, 1, 4],
  [5, 4, 2],
];

/** A patch has this much say at nodes that its vertex's hat function does not reach. It decides those on an edge. */
const FAINT = 1e-6;

/**
 * Stresses at the recovery's slots, an order more accurate than the cells' own. Round each inner vertex a polynomial
 * is fitted to the samples. A node takes the fits of the vertices next to it, and one on an edge or a
 * bond those of the inner patches that reach it.
 */
export function recoverByPatches(recovery: RawStresses): Float64Array {
  const { discretization, slots, slotCount, components } = recovery;
  const { coordinates, dimension, blocks } = discretization.mesh;
  const patches = new Patches(recovery);
  const { blockOf, firstCell, firstSample, samples, sampleSize } = patches;
  const frame = new PatchFrame(dimension);
  // Quadratic cells have samples enough for a cubic. A quadratic overestimates their error up to twofold on coarse meshes.
  const fits = blocks.map(
    ({ interpolation: { order } }) => new PatchFit(frame, dimension, components, order === 1 ? 1 : order + 1),
  );
  const hats = blocks.map(({ interpolation }) =>
    interpolation.nodes.map((xi) => shapeValues(cornerInterpolation(interpolation), xi)),
  );
  const stresses = new Float64Array(slotCount * components);
  const weights = new Float64Array(slotCount);
  const firstEntry = (cell: number): number => (cell - firstCell[blockOf[cell]]) * hats[blockOf[cell]].length;

  const spread = blocks.map(({ interpolation }) =>
    productRule(interpolation).points.map((xi) => shapeValues(interpolation, xi)),
  );
  const sample = new Float64Array(sampleSize);
  let known: Map<number, Vec> | undefined;
  const freeNormals = (): Map<number, Vec> => {
    known ??= recovery.freeNormals();
    return known;
  };

  /**
   * The middles of one layer of linear bricks or wedges miss all its bending. Samples all through the cells have it, and
   * can be trusted where the element is made to bend, or a free surface is there to correct them.
   */
  function needsDepth(block: number, first: number): boolean {
    const { interpolation, connectivity } = blocks[block];
    if (dimension === 2 || interpolation.order > 1 || interpolation.cell.name === "tetrahedron") return false;
    const nodes = connectivity.subarray(first, first + interpolation.nodes.length);
    return (
      Boolean(discretization.elements[block].formulation.internal) || nodes.some((node) => freeNormals().has(node))
    );
  }

  function fitOver(cells: Int32Array, inDepth = false): PatchFit {
    frame.clear();
    for (const cell of cells) {
      const { connectivity, interpolation } = blocks[blockOf[cell]];
      for (let a = 0, entry = firstEntry(cell); a < interpolation.cell.corners.length; a++, entry++)
        frame.add(coordinates, dimension * connectivity[entry]);
    }
    frame.settle();
    const fit = fits[blockOf[cells[0]]];
    fit.begin();
    for (const cell of cells) {
      if (!inDepth) for (let at = firstSample[cell]; at < firstSample[cell + 1]; at += sampleSize) fit.add(samples, at);
      else
        for (const N of spread[blockOf[cell]]) {
          patches.sample(blockOf[cell], cell - firstCell[blockOf[cell]], N, sample, 0);
          fit.add(sample, 0);
        }
    }
    fit.solve();
    return fit;
  }

  function give(fit: PatchFit, block: number, entry: number, weight: number): void {
    const node = blocks[block].connectivity[entry];
    const slot = slots[block][entry];
    fit.accumulate(coordinates, dimension * node, weight, stresses, slot * components);
    weights[slot] += weight;
  }

  for (let slot = 0; slot < slotCount; slot++) {
    if (patches.open[slot] !== 0 || patches.firstAround[slot] === patches.firstAround[slot + 1]) continue;
    const cells = patches.cellsAround(slot);
    const fit = fitOver(cells);
    for (const cell of cells) {
      const block = blockOf[cell];
      const first = firstEntry(cell);
      const corner = slots[block].indexOf(slot, first) - first;
      for (let a = 0; a < hats[block].length; a++) give(fit, block, first + a, hats[block][a][corner] + FAINT);
    }
  }

  // In a corner, or a strip one cell wide, no inner patch reaches. There a cell and its neighbours make the patch.
  const reached = weights.slice();
  for (let cell = 0; cell < blockOf.length; cell++) {
    const block = blockOf[cell];
    const first = firstEntry(cell);
    let fit: PatchFit | undefined;
    for (let entry = first; entry < first + hats[block].length; entry++) {
      if (reached[slots[block][entry]] > 0) continue;
      const corners = slots[block].subarray(first, first + hats[block][0].length);
      fit ??= fitOver(
        Int32Array.from(new Set([...corners].flatMap((slot) => [...patches.cellsAround(slot)]))),
        needsDepth(block, first),
      );
      give(fit, block, entry, 1);
    }
  }
  for (let i = 0; i < stresses.length; i++) stresses[i] /= weights[Math.floor(i / components)];
  // Two layers of linear cells agree on an even shear, and only the surface shows that it should fall to nothing there.
  if (dimension === 3 && blocks.every(({ interpolation }) => interpolation.order === 1)) reached.fill(0);
  if (reached.includes(0)) relieveSurface(recovery, freeNormals(), reached, stresses);
  return stresses;
}

/**
 * Takes the traction off the free surface where `reached` is 0, and leaves the stress along it. This is all that
 * shows the error of a single row of cells, which have no neighbours across the row to disagree with.
 */
function relieveSurface(
  { discretization, slots, components }: RawStresses,
  normals: Map<number, Vec>,
  reached: Float64Array,
  stresses: Float64Array,
): void {
  for (const [block, { connectivity }] of discretization.mesh.blocks.entries()) {
    for (let entry = 0; entry < connectivity.length; entry++) {
      const normal = reached[slots[block][entry]] === 0 && normals.get(connectivity[entry]);
      if (!normal) continue;
      // σ becomes P σ P, where P takes away the part of a vector along the normal n. The traction is t = σ n.
      const [at, n] = [slots[block][entry] * components, [normal[0], normal[1], normal[2] ?? 0]];
      const t = INDICES.map((row) =>
        row.reduce((sum, k, j) => (k < components ? sum + stresses[at + k] * n[j] : sum), 0),
      );
      const across = t[0] * n[0] + t[1] * n[1] + t[2] * n[2];
      for (let i = 0; i < 3; i++)
        for (let j = i; j < 3; j++)
          if (INDICES[i][j] < components)
            stresses[at + INDICES[i][j]] += across * n[i] * n[j] - t[i] * n[j] - n[i] * t[j];
    }
  }
}
