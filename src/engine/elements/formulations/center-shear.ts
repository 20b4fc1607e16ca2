import { displacement } from "./displacement.ts";
import type { Formulation, Parts } from "./formulation.ts";
import { projector } from "./projection.ts";

/**
 * Selective integration of the shear (Doherty, Wilson and Taylor 1969): its mean, which is its value at the centre,
 * stands for it everywhere. A bent Q4 has no shear there. Shear is taken in the cell's own axes, or the element would
 * change as it turns.
 */
export function centerShear(parts: Parts): Formulation {
  const { X } = parts;
  const project = projector(parts, 0);
  const { strainMatrices } = displacement(parts);
  const [shear, direction] = [new Float64Array(4), new Float64Array(4)];
  return {
    strainMatrices(B) {
      for (const matrix of B) matrix.fill(0);
      strainMatrices(B);
      // The turn that lies between the lines that join the middles of opposite sides.
      const [rx, ry] = [X[2] + X[4] - X[0] - X[6], X[3] + X[5] - X[1] - X[7]];
      const [sx, sy] = [X[4] + X[6] - X[0] - X[2], X[5] + X[7] - X[1] - X[3]];
      const twice = 2 * Math.atan2(ry - sx, rx + sy);
      const [cos, sin] = [Math.cos(twice), Math.sin(twice)];
      shear.set([-sin, sin, 0, cos]);
      direction.set([-sin / 2, sin / 2, 0, cos]);
      project(B, shear, direction);
    },
  };
}
