// Values that are given in cylindrical axes about y, as values in the global ones.
import type { Distribution } from "../expression/compile.ts";
import { angleAboutY, turnedAboutY } from "../geometry/sweep.ts";
import { type Vec, vectorOf } from "../geometry/vector.ts";

/** The radial, axial and tangential directions at a place. On the axis there is only the second. */
export const cylindricalAxes = (at: Vec): Vec[] =>
  [0, 1, 2].map((k) =>
    turnedAboutY(
      vectorOf(3, (m) => Number(m === k && (k === 1 || at[0] !== 0 || at[2] !== 0))),
      angleAboutY(at),
    ),
  );

export const globalVector = ([radial, axial, tangential]: Distribution[]): Distribution[] => [
  (x, y, z = 0) => (x === 0 && z === 0 ? 0 : (x * radial(x, y, z) - z * tangential(x, y, z)) / Math.hypot(x, z)),
  (x, y, z = 0) => axial(x, y, z),
  (x, y, z = 0) => (x === 0 && z === 0 ? 0 : (z * radial(x, y, z) + x * tangential(x, y, z)) / Math.hypot(x, z)),
];

/** The indices of xx, yy, zz, xy, yz and zx. */
const PAIRS = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [1, 2],
  [2, 0],
];

/** `shear` is 2 for a strain, whose listed shears are twice the tensor's. */
export const globalTensor = (parts: Distribution[], shear: number): Distribution[] =>
  PAIRS.map(
    ([i, j]): Distribution =>
      (x, y, z = 0) => {
        const e = cylindricalAxes([x, y, z]);
        const term = ([p, q]: number[], m: number): number =>
          parts[m](x, y, z) * (p === q ? e[p][i] * e[p][j] : (e[p][i] * e[q][j] + e[q][i] * e[p][j]) / shear);
        return (i === j ? 1 : shear) * PAIRS.reduce((sum, pair, m) => sum + term(pair, m), 0);
      },
  );
