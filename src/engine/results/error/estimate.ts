import { CellValues } from "../../elements/cell-values.ts";
import { EVEN_UP_TO } from "../../elements/order/stations.ts";
import { productRule } from "../../elements/parts.ts";
import { blend } from "../../elements/products.ts";
import { energyDensity } from "../../materials/elastic.ts";
import { cellCount } from "../../mesh/mesh.ts";
import { meanStresses, tailsOf } from "./high-order.ts";
import { recoverByPatches } from "./patch-recovery.ts";
import type { RawStresses } from "./patches.ts";

/** The difference between the patch-recovered stresses and the cells' own stands for the error. */
export interface ErrorEstimate {
  /** In the energy norm: |e| / sqrt(|u|² + |e|²). */
  relative: number;
  /** The strain energy of the solution and of its error, and the volume that holds them. */
  energy: number;
  error: number;
  volume: number;
  /** For each block, the error's energy in each cell. */
  cellEnergies: Float64Array[];
  /** The same as a stress: the uniform tension that would hold that energy in that cell. */
  cellStresses: Float64Array[];
}

/** Fills in one block's errors, and returns its energy, the energy of its error, and its volume. */
function integrate(
  recovery: RawStresses,
  recovered: Float64Array,
  block: number,
  floor: number,
  energies: Float64Array,
  stresses: Float64Array,
): number[] {
  const { discretization, slots, components, cellStresses } = recovery;
  const element = discretization.elements[block];
  const [{ material }, { interpolation }] = [element.section, element.values];
  const values = new CellValues(interpolation, productRule(interpolation));
  const [count, nodal, slotOf] = [interpolation.nodes.length, cellStresses[block], slots.byEntry[block]];
  const [gaps, stress] = [new Float64Array(count * components), new Float64Array(components)];
  const tailIn = interpolation.order > EVEN_UP_TO ? tailsOf(recovery, block) : undefined;
  let energy = 0;
  let error = 0;
  let whole = 0;
  for (let cell = 0; cell < energies.length; cell++) {
    const first = cell * count * components;
    for (let a = 0, i = 0; a < count; a++)
      for (let k = 0, from = slotOf[cell * count + a] * components; k < components; k++, i++)
        gaps[i] = recovered[from + k] - nodal[first + i];
    values.moveTo(discretization.gather(block, cell), false);
    let lost = 0;
    let volume = 0;
    for (let q = 0; q < values.points.length; q++) {
      const point = values.points[q];
      const dV = Math.abs(element.volume(point));
      blend(point.N, 0, count, nodal, first, components, 1, stress, 0, components);
      energy += energyDensity(material, stress, components) * dV;
      blend(point.N, 0, count, gaps, 0, components, 1, stress, 0, components);
      lost += energyDensity(material, stress, components) * dV;
      volume += dV;
    }
    whole += volume;
    if (tailIn) lost += tailIn(cell) * volume;
    const tension = Math.sqrt((2 * material.E * lost) / volume);
    if (!(tension > floor)) continue;
    energies[cell] = lost;
    stresses[cell] = tension;
    error += lost;
  }
  return [energy, error, whole];
}

/** `floor` is the stress below which a difference is rounding. */
export function estimateError(recovery: RawStresses, floor: number): ErrorEstimate {
  const { blocks } = recovery.discretization.mesh;
  // Cells of a high order are measured against their neighbours, and by their own series.
  const isHigh = blocks.map(({ interpolation }) => interpolation.order > EVEN_UP_TO);
  const fitted = isHigh.includes(false) ? recoverByPatches(recovery) : new Float64Array();
  const means = isHigh.includes(true) ? meanStresses(recovery) : fitted;
  const [cellEnergies, cellStresses] = [0, 1].map(() => blocks.map((block) => new Float64Array(cellCount(block))));
  const sums = blocks.map((_, block) =>
    integrate(recovery, isHigh[block] ? means : fitted, block, floor, cellEnergies[block], cellStresses[block]),
  );
  const [energy, error, whole] = [0, 1, 2].map((k) => sums.reduce((total, sum) => total + sum[k], 0));
  return {
    relative: error > 0 ? Math.sqrt(error / (energy + error)) : 0,
    energy,
    error,
    volume: whole,
    cellEnergies,
    cellStresses,
  };
}
