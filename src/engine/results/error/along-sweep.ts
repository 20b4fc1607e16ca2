import { angleAboutY, type Sweep } from "../../../model/geometry/sweep.ts";
import { CellValues, type GaussPoint } from "../../elements/cell-values.ts";
import { productRule } from "../../elements/parts.ts";
import { energyDensity } from "../../materials/elastic.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { recoverByPatches } from "./patch-recovery.ts";
import type { RawStresses } from "./patches.ts";

function levelOf(sweep: Sweep, { x, y, z }: GaussPoint): number {
  if (sweep.type === "extrude") return (z - sweep.from) / sweep.depth;
  return ((angleAboutY([x, y, z]) + 2 * Math.PI) % (2 * Math.PI)) / sweep.angle;
}

/**
 * For each block, the energy of the error over each plane cell that thinner layers would take away. It is the part that
 * varies through a layer as the first two Legendre polynomials do: what a finer drawing mends is about even there.
 */
export function errorAlongSweep(
  recovery: RawStresses,
  sweep: Sweep,
  { stations, over }: NonNullable<Mesh["swept"]>,
): Float64Array[] {
  const { discretization, slots, cellStresses, components } = recovery;
  const recovered = recoverByPatches(recovery);
  const layers = stations.length - 1;
  // For each plane cell, layer and polynomial P: the integrals of the error times P, and then of P².
  const width = components + 1;
  return discretization.mesh.blocks.map(({ interpolation }, block) => {
    const values = new CellValues(interpolation, productRule(interpolation));
    const element = discretization.elements[block];
    const energies = new Float64Array(over[block][over[block].length - 1] + 1);
    const sums = new Float64Array(energies.length * layers * 2 * width);
    for (const [cell, drawn] of over[block].entries()) {
      const layer = cell % layers;
      values.moveTo(discretization.gather(block, cell));
      for (const point of values.points) {
        const s = (2 * (levelOf(sweep, point) - stations[layer])) / (stations[layer + 1] - stations[layer]) - 1;
        const dV = Math.abs(element.volume(point));
        for (const [m, P] of [s, 1.5 * s * s - 0.5].slice(0, interpolation.order).entries()) {
          const at = ((drawn * layers + layer) * 2 + m) * width;
          sums[at + components] += P * P * dV;
          for (let a = 0, entry = cell * point.N.length; a < point.N.length; a++, entry++)
            for (let k = 0; k < components; k++)
              sums[at + k] +=
                point.N[a] *
                P *
                dV *
                (recovered[slots.byEntry[block][entry] * components + k] - cellStresses[block][entry * components + k]);
        }
      }
    }
    for (let at = 0; at < sums.length; at += width) {
      if (sums[at + components] > 0)
        energies[Math.floor(at / width / 2 / layers)] +=
          energyDensity(element.section.material, sums.subarray(at), components) / sums[at + components];
    }
    return energies;
  });
}
