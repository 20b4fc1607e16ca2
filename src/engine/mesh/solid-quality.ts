import { toDegrees } from "../../model/geometry/vector.ts";
import { CellValues } from "../elements/cell-values.ts";
import type { Cell } from "../elements/cells/cell.ts";
import { type Block, cellCount } from "./mesh.ts";

/** The points of a cell that divide each of its edges evenly. */
function latticeOf(cell: Cell, divisions: number): number[][] {
  const starts = cell.corners[0];
  const steps = starts.map((start) =>
    Array.from({ length: divisions + 1 }, (_, i) => start + ((1 - start) * i) / divisions),
  );
  return steps[0]
    .flatMap((r) => steps[1].flatMap((s) => steps[2].map((t) => [r, s, t])))
    .filter((xi) => cell.outside(xi) < 1e-9);
}

const square = (J: Float64Array, m: number): number => J[3 * m] ** 2 + J[3 * m + 1] ** 2 + J[3 * m + 2] ** 2;
const gap = (J: Float64Array, m: number, n: number): number =>
  (J[3 * m] - J[3 * n]) ** 2 + (J[3 * m + 1] - J[3 * n + 1]) ** 2 + (J[3 * m + 2] - J[3 * n + 2]) ** 2;

/**
 * The least scaled Jacobian of each solid cell: det J over the lengths of three edges that meet, the longest such in a
 * wedge or a tetrahedron, and scaled to be 1 in a regular cell. An edge that is collapsed on purpose is passed over.
 */
export function solidJacobians(coordinates: Float64Array, block: Block): Float64Array {
  const { interpolation, connectivity } = block;
  const { name } = interpolation.cell;
  const count = interpolation.nodes.length;
  const lattice = latticeOf(interpolation.cell, interpolation.order === 1 ? 1 : 3);
  const { points } = new CellValues(interpolation, { points: lattice, weights: lattice.map(() => 1) });
  const [X, J] = [new Float64Array(3 * count), new Float64Array(9)];
  return new Float64Array(cellCount(block)).map((_, cell) => {
    const nodes = connectivity.subarray(cell * count, (cell + 1) * count);
    for (let i = 0; i < X.length; i++)
      X[i] = coordinates[3 * nodes[Math.floor(i / 3)] + (i % 3)] - coordinates[3 * nodes[0] + (i % 3)];
    const isCollapsed = interpolation.cell.edges?.some(([a, b]) => nodes[a] === nodes[b]);
    let least = Infinity;
    for (const { dNdXi } of points) {
      J.fill(0);
      for (let a = 1; a < count; a++)
        for (let m = 0; m < 3; m++) for (let k = 0; k < 3; k++) J[3 * m + k] += dNdXi[3 * a + m] * X[3 * a + k];
      const [r, s, t, rs] = [square(J, 0), square(J, 1), square(J, 2), gap(J, 0, 1)];
      if (isCollapsed && Math.min(r, s, t, rs) < 1e-20 * (r + s + t)) continue;
      let squares = r * s * t;
      if (name === "wedge") squares = 0.75 * Math.max(r * s, s * rs, rs * r) * t;
      if (name === "tetrahedron") {
        const [st, tr] = [gap(J, 1, 2), gap(J, 2, 0)];
        squares = Math.max(squares, r * rs * tr, s * rs * st, t * st * tr) / 2;
      }
      const detJ =
        J[0] * (J[4] * J[8] - J[5] * J[7]) - J[1] * (J[3] * J[8] - J[5] * J[6]) + J[2] * (J[3] * J[7] - J[4] * J[6]);
      least = Math.min(least, squares > 0 ? detJ / Math.sqrt(squares) : 0);
    }
    return least === Infinity ? 0 : least;
  });
}

/** The smallest angle on the faces of each solid cell, in degrees, between the straight lines that join their corners. */
export function solidAngles(coordinates: Float64Array, block: Block): Float64Array {
  const { connectivity, interpolation } = block;
  const count = interpolation.nodes.length;
  const corners = interpolation.cell.sides.flatMap((face) =>
    face.map((corner, k) => [corner, face[(k + 1) % face.length], face[(k + face.length - 1) % face.length]]),
  );
  return new Float64Array(cellCount(block)).map((_, cell) => {
    let cosine = -1;
    for (const corner of corners) {
      const here = 3 * connectivity[cell * count + corner[0]];
      const ahead = 3 * connectivity[cell * count + corner[1]];
      const behind = 3 * connectivity[cell * count + corner[2]];
      if (here === ahead || here === behind || ahead === behind) continue;
      let [aa, ab, bb] = [0, 0, 0];
      for (let k = 0; k < 3; k++) {
        const a = coordinates[ahead + k] - coordinates[here + k];
        const b = coordinates[behind + k] - coordinates[here + k];
        aa += a * a;
        ab += a * b;
        bb += b * b;
      }
      cosine = Math.max(cosine, aa * bb > 0 ? ab / Math.sqrt(aa * bb) : 1);
    }
    return toDegrees(Math.acos(Math.min(1, cosine)));
  });
}
