import { USUAL_HOURGLASS_CONTROL } from "../../../model/catalogue/catalogue.ts";
import { displacement } from "./displacement.ts";
import type { Formulation, Parts } from "./formulation.ts";
import { projector } from "./projection.ts";

/** ξη at the corners. */
const HOURGLASS = [1, -1, 1, -1];
/** Where the row of εzz starts in B. */
const HOOP = 2 * 8;
const UNIT_STRAINS = [0, 1, 2, 3].map((k) => [0, 1, 2, 3].map((m) => Number(m === k)));

/**
 * Writes γ, whose product with the corners' displacements is the amplitude of the hourglass mode, and is zero for any
 * linear field. Returns the stiffness for each E and volume that makes a square exact in bending.
 */
export function hourglassVector(X: Float64Array, gamma: Float64Array): number {
  const twiceArea = (X[4] - X[0]) * (X[7] - X[3]) - (X[6] - X[2]) * (X[5] - X[1]);
  const hx = X[0] - X[2] + X[4] - X[6];
  const hy = X[1] - X[3] + X[5] - X[7];
  let squares = 0;
  for (let a = 0; a < 4; a++) {
    const [ahead, behind] = [2 * ((a + 1) % 4), 2 * ((a + 3) % 4)];
    const bx = (X[ahead + 1] - X[behind + 1]) / twiceArea;
    const by = (X[behind] - X[ahead]) / twiceArea;
    gamma[a] = (HOURGLASS[a] - hx * bx - hy * by) / 4;
    squares += bx * bx + by * by;
  }
  return (2 / 3) * squares;
}

/** One strain for the whole cell, and a spring on each hourglass mode: K += k γ γᵀ (Flanagan and Belytschko 1981). */
export function stabilized(parts: Parts): Formulation {
  const { X, section, values, volume } = parts;
  const { strainMatrices } = displacement(parts);
  const project = projector(parts, 0);
  const gamma = new Float64Array(4);
  /** At each Gauss point, the hoop strain of each DOF less the cell's mean. */
  const uneven = values.points.map(() => new Float64Array(8));
  return {
    strainMatrices(B) {
      for (const matrix of B) matrix.fill(0);
      strainMatrices(B);
      // In the plane the centre has the mean strain. In a ring it has not, and more points are needed to find that.
      if (B.length === 1) return;
      for (const [q, row] of uneven.entries()) row.set(B[q].subarray(HOOP, HOOP + 8));
      for (const strain of UNIT_STRAINS) project(B, strain, strain);
      for (const [q, row] of uneven.entries()) for (let j = 0; j < 8; j++) row[j] -= B[q][HOOP + j];
    },
    stabilize(K) {
      const whole = values.points.reduce((sum, point) => sum + volume(point), 0);
      const modulus = (section.hourglass ?? USUAL_HOURGLASS_CONTROL) * section.material.E;
      const k = modulus * whole * hourglassVector(X, gamma);
      for (let i = 0; i < 8; i++) for (let j = i; j < 8; j += 2) K[8 * i + j] += k * gamma[i >> 1] * gamma[j >> 1];
      // A ring can also roll about the cell's centre with no mean hoop strain. The same share of E resists that.
      for (let q = 0; uneven.length > 1 && q < uneven.length; q++) {
        const [row, weight] = [uneven[q], modulus * volume(values.points[q])];
        for (let i = 0; i < 8; i += 2) for (let j = i; j < 8; j += 2) K[8 * i + j] += weight * row[i] * row[j];
      }
    },
  };
}
