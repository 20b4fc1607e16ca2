import type { Parts } from "./formulation.ts";

/**
 * What selective formulations share: one combination of the strains is replaced by its least-squares polynomial over
 * the cell, which for degree 0 is its mean. Since that keeps the cell's mean strain, the patch test still passes. A
 * higher degree is a polynomial in x and y, and so is for plane cells only.
 */
export function projector(
  { values: { points }, volume, kinematics }: Parts,
  degree: number,
): (B: Float64Array[], measure: ArrayLike<number>, direction: ArrayLike<number>) => void {
  const powers = Array.from({ length: degree + 1 }, (_, p) =>
    Array.from({ length: degree + 1 - p }, (_, q) => [p, q]),
  ).flat();
  const basis = powers.map(() => new Float64Array(points.length));
  const [dV, own, rest] = [0, 1, 2].map(() => new Float64Array(points.length));

  /** Takes from f its part along each of the first `count` basis functions. */
  function orthogonalize(f: Float64Array, count: number): void {
    for (let m = 0; m < count; m++) {
      let along = 0;
      for (let q = 0; q < f.length; q++) along += f[q] * basis[m][q] * dV[q];
      for (let q = 0; q < f.length; q++) f[q] -= along * basis[m][q];
    }
  }

  const size = (f: Float64Array): number => Math.sqrt(f.reduce((sum, value, q) => sum + value * value * dV[q], 0));

  // `measure` picks the combination out of the strains, and `direction` is the strain of one unit of it.
  return (B, measure, direction) => {
    for (let q = 0; q < points.length; q++) dV[q] = volume(points[q]);
    for (const [m, [p, r]] of powers.entries()) {
      for (let q = 0; q < points.length; q++)
        basis[m][q] = (points[q].x - points[0].x) ** p * (points[q].y - points[0].y) ** r;
      const before = size(basis[m]);
      orthogonalize(basis[m], m);
      // Too few Gauss points leave a polynomial that they cannot tell from the others.
      const scale = size(basis[m]) > 1e-8 * before ? 1 / size(basis[m]) : 0;
      for (let q = 0; q < points.length; q++) basis[m][q] *= scale;
    }
    const columns = B[0].length / kinematics.components;
    for (let j = 0; j < columns; j++) {
      own.fill(0);
      for (let q = 0; q < points.length; q++)
        for (let k = 0; k < measure.length; k++) own[q] += measure[k] * B[q][k * columns + j];
      rest.set(own);
      orthogonalize(rest, basis.length);
      for (let q = 0; q < points.length; q++)
        for (let k = 0; k < direction.length; k++) B[q][k * columns + j] -= direction[k] * rest[q];
    }
  };
}
