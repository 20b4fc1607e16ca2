// Plates whose rotations are independent of their slopes (Mindlin 1951). The difference is the shear strain.
import { CellValues, type GaussPoint } from "../cell-values.ts";
import { extrapolation } from "../quadrature/extrapolation.ts";
import { gaussSquare } from "../quadrature/gauss.ts";
import { addCurvatures, type BendingOf } from "./bending.ts";
import { GX, GY, type Rows, RX, RY, W } from "./facet.ts";

function addShear({ N, dNdx }: GaussPoint, share: number, B: Rows): void {
  for (let a = 0; a < N.length; a++) {
    B.add(GX, a, W, share * dNdx[2 * a]); // γx = ∂w/∂x + θy
    B.add(GX, a, RY, share * N[a]);
    B.add(GY, a, W, share * dNdx[2 * a + 1]); // γy = ∂w/∂y - θx
    B.add(GY, a, RX, -share * N[a]);
  }
}

export const mindlin: BendingOf = ({ points }) => ({
  strains(q, B) {
    addCurvatures(points[q], B);
    addShear(points[q], 1, B);
  },
});

/** The shear is that at the points of a rule one order lower (Hughes, Taylor and Kanoknukulchai 1977). */
export const selective: BendingOf = ({ interpolation, points, rule, flat }) => {
  const lower = gaussSquare(interpolation.order);
  const [reduced, shares] = [new CellValues(interpolation, lower), extrapolation(lower, rule.points)];
  return {
    move: () => reduced.moveTo(flat),
    strains(q, B) {
      addCurvatures(points[q], B);
      for (const [p, point] of reduced.points.entries()) addShear(point, shares[q * lower.points.length + p], B);
    },
  };
};

/** Each side's ends, the natural coordinate that runs along it, and the other's value there. */
const TYINGS = [
  { from: 0, to: 1, along: 0, at: -1 },
  { from: 3, to: 2, along: 0, at: 1 },
  { from: 0, to: 3, along: 1, at: -1 },
  { from: 1, to: 2, along: 1, at: 1 },
];

/** MITC4 (Bathe and Dvorkin 1985): the shear along each side is that at its middle, and is blended across the cell. */
export const mitc: BendingOf = ({ points, flat }) => ({
  strains(q, B) {
    const { xi, inverseJ } = points[q];
    addCurvatures(points[q], B);
    for (const { from, to, along, at } of TYINGS) {
      const [dx, dy] = [flat[2 * to] - flat[2 * from], flat[2 * to + 1] - flat[2 * from + 1]];
      for (const k of [0, 1]) {
        const share = (inverseJ[2 * k + along] * (1 + at * xi[1 - along])) / 2;
        for (const a of [from, to]) {
          B.add(GX + k, a, W, a === to ? share / 2 : -share / 2);
          B.add(GX + k, a, RY, (share * dx) / 4);
          B.add(GX + k, a, RX, (-share * dy) / 4);
        }
      }
    }
  },
});
