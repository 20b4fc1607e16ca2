import type { Kinematics } from "./kinematics.ts";
import { solid } from "./solid.ts";

/** ∫ cos² nθ dθ over a turn. */
export const spanOf = (n: number): number => (n === 0 ? 2 * Math.PI : Math.PI);

/**
 * Harmonic n of a body of revolution about y (Wilson 1965). The DOFs are the amplitudes in u = U cos nθ along the radius
 * x, v = V cos nθ along y, and w = W sin nθ round the axis, which is z here. The first four strains go as cos nθ and the
 * last two as sin nθ. Turned by a quarter of a wave, it is the antisymmetric harmonic, which for n = 0 is torsion.
 */
export const harmonic = (n: number): Kinematics => ({
  ...solid,
  axes: 2,
  breadth: (r) => spanOf(n) * r,
  strainMatrix({ N, dNdx, x: r }, B) {
    const columns = 3 * N.length;
    for (let a = 0, U = 0, V = 1, W = 2; a < N.length; a++, U += 3, V += 3, W += 3) {
      const byR = dNdx[2 * a];
      const byY = dNdx[2 * a + 1];
      const overR = N[a] / r;
      B[U] = byR; // εr = ∂U/∂r
      B[columns + V] = byY; // εy = ∂V/∂y
      B[2 * columns + U] = overR; // εθ = (U + n W) / r
      B[2 * columns + W] = n * overR;
      B[3 * columns + U] = byY; // γry = ∂U/∂y + ∂V/∂r
      B[3 * columns + V] = byR;
      B[4 * columns + V] = -n * overR; // γyθ = ∂W/∂y - n V / r
      B[4 * columns + W] = byY;
      B[5 * columns + U] = -n * overR; // γθr = ∂W/∂r - (W + n U) / r
      B[5 * columns + W] = byR - overR;
    }
  },
});
