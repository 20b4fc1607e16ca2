import { CellValues } from "../../elements/cell-values.ts";
import { productRule } from "../../elements/parts.ts";
import { energyDensity } from "../../materials/elastic.ts";
import { cellCount } from "../../mesh/mesh.ts";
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

/** `floor` is the stress below which a difference is rounding. */
export function estimateError(recovery: RawStresses, floor: number): ErrorEstimate {
  const { discretization, slots, components } = recovery;
  const { blocks } = discretization.mesh;
  const recovered = recoverByPatches(recovery);
  const values = blocks.map(({ interpolation }) => new CellValues(interpolation, productRule(interpolation)));
  const [cellEnergies, cellStresses] = [0, 1].map(() => blocks.map((block) => new Float64Array(cellCount(block))));
  const [own, gap] = [new Float64Array(components), new Float64Array(components)];
  let [energy, error, whole] = [0, 0, 0];

  discretization.forEachCell((block, cell) => {
    const element = discretization.elements[block];
    const { material } = element.section;
    const nodal = recovery.cellStresses[block];
    values[block].moveTo(discretization.gather(block, cell));
    let [lost, volume] = [0, 0];
    for (const point of values[block].points) {
      const { N } = point;
      for (let k = 0; k < components; k++) {
        let [mine, better] = [0, 0];
        for (let a = 0, entry = cell * N.length; a < N.length; a++, entry++) {
          mine += N[a] * nodal[entry * components + k];
          better += N[a] * recovered[slots[block][entry] * components + k];
        }
        own[k] = mine;
        gap[k] = better - mine;
      }
      const dV = Math.abs(element.volume(point));
      energy += energyDensity(material, own, components) * dV;
      lost += energyDensity(material, gap, components) * dV;
      volume += dV;
    }
    whole += volume;
    const stress = Math.sqrt((2 * material.E * lost) / volume);
    if (!(stress > floor)) return;
    cellEnergies[block][cell] = lost;
    cellStresses[block][cell] = stress;
    error += lost;
  });
  return {
    relative: error > 0 ? Math.sqrt(error / (energy + error)) : 0,
    energy,
    error,
    volume: whole,
    cellEnergies,
    cellStresses,
  };
}
