// Elements with extra modes of displacement that no neighbour shares.
import { CellValues, type GaussPoint } from "../cell-values.ts";
import { shapeValues } from "../interpolations/interpolation.ts";
import { pyramid as pyramidMode } from "../interpolations/quartered.ts";
import type { Formulation, Parts } from "./formulation.ts";

/** A mode's value and its derivatives by ξ and η. */
type Mode = (xi: number[]) => [value: number, dr: number, ds: number];

const BUBBLE: Mode = ([r, s]) => [(1 - r * r) * (1 - s * s), -2 * r * (1 - s * s), -2 * s * (1 - r * r)];
/** The two parabolas into which a rectangle bends. They open gaps between neighbours: they are incompatible. */
const BENDING: Mode[] = [([r]) => [1 - r * r, -2 * r, 0], ([, s]) => [1 - s * s, 0, -2 * s]];

/** Each mode counts as one more node, with a ux and a uy. With `corrected`, it does no work on any constant stress. */
function enriched({ values, X, kinematics, volume }: Parts, modes: Mode[], corrected = false): Formulation {
  const { interpolation, points, rule } = values;
  const count = interpolation.nodes.length;
  const center = new CellValues(interpolation, { points: [interpolation.cell.center], weights: [1] });
  const atPoints = rule.points.map((xi) => modes.map((mode) => mode(xi)));
  const extended: GaussPoint = {
    ...points[0],
    N: new Float64Array(count + modes.length),
    dNdx: new Float64Array(2 * (count + modes.length)),
  };
  const displacementMatrix = (xi: number[], H: Float64Array): void => {
    const all = [...shapeValues(interpolation, xi), ...modes.map((mode) => mode(xi)[0])];
    for (const [a, N] of all.entries()) H[2 * a] = H[2 * all.length + 2 * a + 1] = N;
  };
  return {
    internal: 2 * modes.length,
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
          const [value, dr, ds] = atPoints[q][m];
          extended.N[a] = corrected ? 0 : value;
          extended.dNdx[2 * a] = factor * (inverseJ[0] * dr + inverseJ[1] * ds);
          extended.dNdx[2 * a + 1] = factor * (inverseJ[2] * dr + inverseJ[3] * ds);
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
export const wilson = (parts: Parts): Formulation => enriched(parts, BENDING);

/** QM6 (Taylor, Beresford and Wilson 1976): the modes' derivatives take the centre's Jacobian, times det J0 / det J. */
export const taylor = (parts: Parts): Formulation => enriched(parts, BENDING, true);
