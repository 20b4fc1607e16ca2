// Values that are given in cylindrical axes about y, as values in the global ones.
import type { Distribution } from "../expression/compile.ts";
import { angleAboutY, turnedAboutY } from "../geometry/sweep.ts";
import { type Vec, vectorOf } from "../geometry/vector.ts";

/** Its x is the radius. */
export const byRadius =
  (value: Distribution): Distribution =>
  (x, y, z = 0) =>
    value(Math.hypot(x, z), y, z);

/** The radial, axial and tangential directions at a place. On the axis there is only the second. */
export const cylindricalAxes = (at: Vec): Vec[] =>
  [0, 1, 2].map((k) =>
    turnedAboutY(
      vectorOf(3, (m) => Number(m === k && (k === 1 || at[0] !== 0 || at[2] !== 0))),
      angleAboutY(at),
    ),
  );

export const globalVector = (parts: Distribution[]): Distribution[] =>
  [0, 1, 2].map(
    (k): Distribution =>
      (x, y, z = 0) =>
        cylindricalAxes([x, y, z]).reduce((sum, axis, m) => sum + axis[k] * parts[m](x, y, z), 0),
  );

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
