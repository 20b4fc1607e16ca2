import { USUAL_HOURGLASS_CONTROL } from "../../../model/catalogue/catalogue.ts";
import { hexahedron } from "../cells/hexahedron.ts";
import type { Formulation, Parts } from "./formulation.ts";

/** ηζ, ζξ, ξη and ξηζ at the corners. */
const HOURGLASS = [0, 1, 2, 3].map((skipped) =>
  hexahedron.corners.map((corner) => corner.reduce((product, part, k) => product * (k === skipped ? 1 : part), 1)),
);

/**
 * A brick with one strain, the mean over its volume, and a spring on each of its twelve hourglass modes: K += k γ γᵀ
 * (Flanagan and Belytschko 1981). The Gauss points only find that mean, with which it passes the patch test.
 */
export function uniformStrain({ X, section, values: { points }, kinematics, volume }: Parts): Formulation {
  const mean = { ...points[0], dNdx: new Float64Array(24) };
  const b = mean.dNdx;
  const gamma = new Float64Array(8);
  let whole = 0;
  return {
    strainMatrices(B) {
      whole = points.reduce((sum, point) => sum + volume(point), 0);
      b.fill(0);
      for (const point of points) for (let i = 0; i < 24; i++) b[i] += (point.dNdx[i] * volume(point)) / whole;
      for (const matrix of B) kinematics.strainMatrix(mean, matrix);
    },
    stabilize(K) {
      // With a control of 1, a cube is exact in bending.
      const modulus = (section.hourglass ?? USUAL_HOURGLASS_CONTROL) * section.material.E;
      const k = modulus * whole * (8 / 9) * b.reduce((sum, part) => sum + part * part, 0);
      for (const h of HOURGLASS) {
        // γ · u is the mode's amplitude, and is zero for any linear field.
        gamma.set(h);
        for (let axis = 0; axis < 3; axis++) {
          let hx = 0;
          for (let a = 0; a < 8; a++) hx += h[a] * (X[3 * a + axis] - X[axis]);
          for (let a = 0; a < 8; a++) gamma[a] -= hx * b[3 * a + axis];
        }
        for (let i = 0; i < 24; i++)
          for (let j = i; j < 24; j += 3)
            K[24 * i + j] += (k * gamma[Math.floor(i / 3)] * gamma[Math.floor(j / 3)]) / 64;
      }
    },
  };
}
