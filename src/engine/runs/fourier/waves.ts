/**
 * One term of the series. In a symmetric one the radial and axial parts go as cos nθ, and the tangential as sin nθ. An
 * antisymmetric one is that turned by a quarter of a wave: sin nθ, and -cos nθ.
 */
export interface Wave {
  n: number;
  symmetric: boolean;
}

export const isTorsion = ({ n, symmetric }: Wave): boolean => n === 0 && !symmetric;

/** What multiplies the radial and axial amplitudes at an angle, and what the tangential. */
export function shapeAt({ n, symmetric }: Wave, angle: number): [even: number, odd: number] {
  const [cos, sin] = [Math.cos(n * angle), Math.sin(n * angle)];
  return symmetric ? [cos, sin] : [sin, -cos];
}

/** Turns the vector that is stored from `at` about y, from x towards z. */
export function turnVector(values: Float64Array, at: number, cos: number, sin: number): void {
  const x = values[at];
  const z = values[at + 2];
  values[at] = cos * x - sin * z;
  values[at + 2] = sin * x + cos * z;
}

/** The same for (xx, yy, zz, xy, yz, zx). `shear` is 2 for a strain, whose listed shears are twice the tensor's. */
export function turnTensor(values: Float64Array, at: number, cos: number, sin: number, shear: number): void {
  const xx = values[at];
  const zz = values[at + 2];
  const xy = values[at + 3];
  const yz = values[at + 4];
  const zx = values[at + 5] / shear;
  values[at] = cos * cos * xx + sin * sin * zz - 2 * cos * sin * zx;
  values[at + 2] = sin * sin * xx + cos * cos * zz + 2 * cos * sin * zx;
  values[at + 3] = cos * xy - sin * yz;
  values[at + 4] = sin * xy + cos * yz;
  values[at + 5] = shear * (cos * sin * (xx - zz) + (cos * cos - sin * sin) * zx);
}
