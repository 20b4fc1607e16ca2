// Elements with extra modes of displacement that no neighbour shares.

import { CellValues, type GaussPoint } from "../cell-values.ts";
import { shapeValues } from "../interpolations/interpolation.ts";
import { pyramid as pyramidMode } from "../interpolations/quartered.ts";
import { spread } from "../products.ts";
import type { Formulation, Parts } from "./formulation.ts";

/** A mode's value, and then its derivative by each natural coordinate. */
type Mode = (xi: number[]) => number[];

const BUBBLE: Mode = ([r, s]) => [(1 - r * r) * (1 - s * s), -2 * r * (1 - s * s), -2 * s * (1 - r * r)];

/** The parabolas into which a rectangle or a box bends. They open gaps between neighbours: they are incompatible. */
const bending = ({ values }: Parts): Mode[] =>
  values.interpolation.cell.center.map((_, k) => (xi) => [1 - xi[k] ** 2, ...xi.map((r, m) => (m === k ? -2 * r : 0))]);

/** Each mode counts as one more node, with every displacement. With `corrected`, it does no work on any constant stress. */
function enriched({ values, X, kinematics, volume }: Parts, modes: Mode[], corrected = false): Formulation {
  const { interpolation, points, rule } = values;
  const [count, { dimension }] = [interpolation.nodes.length, interpolation.cell];
  const center = new CellValues(interpolation, { points: [interpolation.cell.center], weights: [1] });
  const atPoints = rule.points.map((xi) => modes.map((mode) => mode(xi)));
  const extended: GaussPoint = {
    ...points[0],
    N: new Float64Array(count + modes.length),
    dNdx: new Float64Array(dimension * (count + modes.length)),
  };
  const displacementMatrix = (xi: number[], H: Float64Array): void =>
    spread([...shapeValues(interpolation, xi), ...modes.map((mode) => mode(xi)[0])], dimension, H);
  return {
    internal: kinematics.dofs.length * modes.length,
    // A load on a corrected mode would undo the correction.
    displacementMatrix: corrected ? undefined : displacementMatrix,
    strainMatrices(B) {
      if (corrected) center.moveTo(X);
      for (let q = 0; q < points.length; q++) {
        const point = points[q];
        const { inverseJ } = corrected ? center.points[0] : point;
        const factor = corrected ? (point.weight * volume(center.points[0])) / volume(point) : 1;
        extended.N.set(point.N);
        extended.dNdx.set(point.dNdx);
        extended.x = point.x;
        for (let m = 0, a = count; m < modes.length; m++, a++) {
          const mode = atPoints[q][m];
          extended.N[a] = corrected ? 0 : mode[0];
          for (let k = 0; k < dimension; k++) {
            let slope = 0;
            for (let r = 0; r < dimension; r++) slope += inverseJ[k * dimension + r] * mode[1 + r];
            extended.dNdx[dimension * a + k] = factor * slope;
          }
        }
        kinematics.strainMatrix(extended, B[q]);
      }
    },
  };
}

export const bubble = (parts: Parts): Formulation => enriched(parts, [BUBBLE]);

/** The centre node of four triangles. */
export const pyramid = (parts: Parts): Formulation => enriched(parts, [pyramidMode]);

/** Q6 (Wilson, Taylor, Doherty and Ghaboussi 1973). It passes the patch test only as a parallelogram. */
export const wilson = (parts: Parts): Formulation => enriched(parts, bending(parts));

/** QM6 (Taylor, Beresford and Wilson 1976): the modes' derivatives take the centre's Jacobian, times det J0 / det J. */
export const taylor = (parts: Parts): Formulation => enriched(parts, bending(parts), true);
