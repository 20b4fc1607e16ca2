// An elastic beam in the plane that turns by any angle: the linear element, in axes that follow its chord, and shortened
// by its own bowing (corotational; Crisfield 1991, chapter 7). All is measured from the undeformed beam.
import type { Vec } from "../../../model/geometry/vector.ts";
import { condenseMatrix, recoverCondensed } from "../condensation.ts";
import { type LineElement, stationsOver } from "../lines/line-element.ts";
import { THETA, times, U, W } from "../lines/theory.ts";
import { addOuter, type Response } from "./response.ts";

/** Where each node lies along the element. */
export const NODE_SHARES = [0, 1, 0.5];

export interface BeamState extends Response {
  /** The turn of its chord, and where that now points. */
  turn: number;
  direction: Vec;
  /** Its local DOFs in the turned axes; and the same with the bowing added to each u, which is what strains it. */
  motion: number[];
  straining: number[];
  /** The local forces that come of the axial force and the bowing. */
  bowing: number[];
}

const combined = (rows: number[][], factors: number[]): number[] =>
  rows[0].map((_, j) => rows.reduce((sum, row, i) => sum + factors[i] * row[j], 0));

/** For each hinge, its θ in terms of the other local DOFs: the turn that leaves it no moment. */
function hingeRows({ localStiffness: K, place }: LineElement): Map<number, number[]> {
  const hinges = [0, 1].filter((a) => place.hinged[a]).map((a) => 3 * a + THETA);
  const order = [...[...K.keys()].filter((i) => !hinges.includes(i)), ...hinges];
  const [total, kept] = [order.length, order.length - hinges.length];
  const matrix = Float64Array.from(order.flatMap((i) => order.map((j) => K[i][j])));
  condenseMatrix(matrix, total, kept);
  const columns = [...K.keys()].map((j) => {
    const u = Float64Array.from(order, (i) => Number(i === j));
    recoverCondensed(matrix, total, kept, new Float64Array(total), u);
    return u;
  });
  return new Map(hinges.map((i, m) => [i, columns.map((u) => u[kept + m])]));
}

export class Beam {
  private readonly hinges: Map<number, number[]>;
  /** For each node, ∫ w′ᵀ w′ ds up to it. */
  private readonly bows: number[][][];

  constructor(
    private readonly element: LineElement,
    /** The local loads of its free strains, under the full load. */
    private readonly freeLoads: number[],
  ) {
    this.hinges = hingeRows(element);
    this.bows = NODE_SHARES.slice(0, element.entry.nodes).map((end) => {
      const stations = stationsOver(3, 0, end);
      const slopes = stations.map(({ t }) => {
        const { theta, shear } = element.rows(t);
        return theta.map((part, j) => part + (shear?.[j] ?? 0));
      });
      return freeLoads.map((_, i) =>
        combined(
          slopes,
          stations.map(({ weight }, q) => weight * element.length * slopes[q][i]),
        ),
      );
    });
  }

  respond(u: number[], factor: number): BeamState {
    const { dofs, along, length, localStiffness } = this.element;
    const size = u.length;
    const pick = (a: number, name: string): number[] => dofs.map(([node, own]) => Number(node === a && own === name));
    /** The row that gives a node's shift from the first, along a direction. */
    const shift = (a: number, [x, y]: readonly number[]): number[] =>
      combined([pick(a, "ux"), pick(0, "ux"), pick(a, "uy"), pick(0, "uy")], [x, -x, y, -y]);
    const [run, rise] = [along, [-along[1], along[0]]].map((axis) => times(shift(1, axis), u));
    const chord = Math.hypot(length + run, rise);
    // Of the turns that give this chord, the one nearest to that of its nodes.
    const [angle, near] = [Math.atan2(rise, length + run), u[dofs.findIndex(([, name]) => name === "rz")] ?? 0];
    const turn = angle + 2 * Math.PI * Math.round((near - angle) / (2 * Math.PI));
    const [cos, sin] = [(length + run) / chord, rise / chord];
    const e = [cos * along[0] - sin * along[1], sin * along[0] + cos * along[1]];
    const n = [-e[1], e[0]];
    const [lengthening, turning] = [shift(1, e), shift(1, n).map((part) => part / chord)];

    // The local DOFs d, and their derivatives B by the shared ones.
    const nodes = this.bows.map((_, a) => {
      const [s, forward, sideways] = [NODE_SHARES[a] * length, shift(a, e), shift(a, n)];
      const [du, w] = [times(forward, u) - 2 * s * Math.sin(angle / 2) ** 2, times(sideways, u) - s * sin];
      return { forward, sideways, du, w, x: s + du };
    });
    const d = nodes.flatMap(({ du, w }, a) => [du, w, times(pick(a, "rz"), u) - turn]);
    const B = nodes.flatMap(({ forward, sideways, w, x }, a) => [
      combined([forward, turning], [1, w]),
      combined([sideways, turning], [1, -x]),
      combined([pick(a, "rz"), turning], [1, -1]),
    ]);
    for (const [i, row] of this.hinges) [d[i], B[i]] = [times(row, d), combined(B, row)];

    const slopes = this.bows.map((G) => G.map((row) => times(row, d)));
    const straining = d.map((part, i) => part + (i % 3 === U ? times(slopes[i / 3], d) / 2 : 0));
    const strainingB = B.map((row, i) => (i % 3 === U ? combined([row, combined(B, slopes[i / 3])], [1, 1]) : row));
    const forces = localStiffness.map((row, i) => times(row, straining) - factor * this.freeLoads[i]);
    const pulls = nodes.map((_, a) => forces[3 * a + U]);
    const bowing = combined(slopes, pulls);

    const K = new Float64Array(size * size);
    for (const [i, row] of localStiffness.entries()) {
      addOuter(K, 1, strainingB[i], combined(strainingB, row));
      addOuter(
        K,
        1,
        B[i],
        combined(
          B,
          combined(
            this.bows.map((G) => G[i]),
            pulls,
          ),
        ),
      );
    }
    // The forces times the second derivatives of d. A hinge passes its own to the DOFs that it follows.
    let p = forces.map((force, i) => force + bowing[i]);
    const f = Float64Array.from(combined(B, p));
    for (const [i, row] of this.hinges) p = p.map((force, j) => (j === i ? 0 : force + p[i] * row[j]));
    for (const [a, { forward, sideways, w, x }] of nodes.entries()) {
      const [N, V, M] = [U, W, THETA].map((kind) => p[3 * a + kind]);
      const row = combined(
        [sideways, forward, turning, lengthening],
        [N, -V, -(N * x + V * w) / 2, (M + V * x - N * w) / chord],
      );
      addOuter(K, 1, row, turning);
      addOuter(K, 1, turning, row);
    }
    return { f, K, turn, direction: [e[0], e[1]], motion: d, straining, bowing };
  }
}
