import { displacement } from "./displacement.ts";
import type { Formulation, Parts } from "./formulation.ts";
import { projector } from "./projection.ts";

const DILATATION = [1, 1, 1, 0];
const THIRDS = [1 / 3, 1 / 3, 1 / 3, 0];

/**
 * B-bar (Hughes 1980): the dilatation εxx + εyy + εzz is smoothed over the cell, to its mean in a linear one. A nearly
 * incompressible material then has few enough conditions on its volume that it can still move.
 */
export function bbar(parts: Parts): Formulation {
  const { cell, order } = parts.values.interpolation;
  const project = projector(parts, Math.max(0, order - (cell.name === "triangle" ? 2 : 1)));
  const { strainMatrices } = displacement(parts);
  return {
    strainMatrices(B) {
      for (const matrix of B) matrix.fill(0);
      strainMatrices(B);
      project(B, DILATATION, THIRDS);
    },
    smooth: (strains) => project(strains, DILATATION, THIRDS),
  };
}
