// The Galerkin form of c u̇ - div(k grad u) + q u = f, as M u̇ + K u = F (Hughes 1987, sections 2.4 and 7.1).

import { ModelError } from "../../../model/finding.ts";
import type { Stopwatch } from "../../analysis/progress.ts";
import { checkMemory } from "../../checks/size.ts";
import { mirror } from "../../elements/products.ts";
import { solveChecked } from "../../linalg/checked.ts";
import { type Factor, factorize } from "../../linalg/factor.ts";
import { type Pattern, patternOf, SymmetricMatrix } from "../../linalg/sparse.ts";
import { analyse } from "../../linalg/symbolic.ts";
import type { Domain } from "./domain.ts";
import type { Equation } from "./equation.ts";
import { addClosedForms } from "./global/matrices.ts";

function patternFor(domain: Domain): Pattern {
  const [start, nodes]: number[][] = [[0], []];
  domain.forEach((piece) => {
    for (let a = 0; a < piece.nodes.length; a++) nodes.push(piece.nodes[a]);
    start.push(nodes.length);
  });
  const firstUnknown = Int32Array.from({ length: domain.size + 1 }, (_, node) => node);
  return patternOf(firstUnknown, { start: Int32Array.from(start), nodes: Int32Array.from(nodes) });
}

/** For each node, one node that stands for all those that are joined to it; -1 for a node that is in no piece. */
export function partsOf(domain: Domain): Int32Array {
  const parent = new Int32Array(domain.size).fill(-1);
  const rootOf = (start: number): number => {
    let node = start;
    if (parent[node] < 0) parent[node] = node;
    for (; parent[node] !== node; node = parent[node]) parent[node] = parent[parent[node]];
    return node;
  };
  domain.forEach(({ nodes }) => {
    for (let a = 1; a < nodes.length; a++) parent[rootOf(nodes[a])] = rootOf(nodes[0]);
  });
  return parent.map((above, node) => (above < 0 ? -1 : rootOf(node)));
}

/** matrix += factor N Nᵀ. */
function addProduct(matrix: Float64Array, N: ArrayLike<number>, factor: number): void {
  for (let a = 0; factor !== 0 && a < N.length; a++)
    for (let b = 0; b < N.length; b++) matrix[a * N.length + b] += factor * N[a] * N[b];
}

export function times(matrix: SymmetricMatrix, x: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  matrix.multiply(x, result);
  return result;
}

/** Solves (K + shift M) u = b, where u is given at the `held` nodes. */
export class ScalarSystem {
  /** Over all the nodes. */
  readonly M?: SymmetricMatrix;
  private readonly whole: SymmetricMatrix;
  /** With the rows and columns of the identity at the held nodes. */
  private readonly free: SymmetricMatrix;
  private readonly factor: Factor;

  constructor(
    domain: Domain,
    equation: Equation,
    private readonly held: Uint8Array,
    private readonly watch: Stopwatch,
    private readonly shift = 0,
  ) {
    const { mesh, size, lines } = domain;
    const symbolic = watch.time("order", () => {
      const coordinates = new Float64Array(size * mesh.dimension);
      coordinates.set(mesh.coordinates);
      for (const line of lines) {
        const { x, y, z } = domain.onLine(line, 0);
        for (const node of line.nodes.slice(2))
          coordinates.set([x, y, z].slice(0, mesh.dimension), node * mesh.dimension);
      }
      return analyse(patternFor(domain), coordinates, mesh.dimension);
    });
    checkMemory(symbolic, mesh);
    [this.whole, this.free] = [0, 1].map(() => new SymmetricMatrix(symbolic.pattern));
    this.M = equation.c && new SymmetricMatrix(symbolic.pattern);
    watch.time("assemble", () => this.assemble(domain, equation));
    this.factor = watch.time("factor", (advance) => factorize(symbolic, this.free, advance));
  }

  /** `given` is 0 but at the held nodes. Unless it is `checked`, the matrix is taken to be well conditioned. */
  solve(b: Float64Array, given: Float64Array, checked = true): Float64Array {
    const { held, free, factor } = this;
    const rest = this.residual(b, given).map((part, node) => (held[node] ? 0 : -part));
    const { x, error } = this.watch.time("solve", () =>
      checked ? solveChecked(free, factor, rest) : { x: factor.solve(rest), error: 0 },
    );
    if (factor.deficient.length === 0 && error < 1e-3) return x.map((part, node) => part + given[node]);
    throw new ModelError(
      "Rounding would spoil the answer: what sets the level of the field is lost beside its conduction. Prescribe a value somewhere, or make the coefficients less unlike.",
      {},
      "ill-conditioned",
    );
  }

  /** At a held node, this is what flows in there. */
  residual(b: Float64Array, u: Float64Array): Float64Array {
    return times(this.whole, u).map((part, node) => part - b[node]);
  }

  release(): void {
    this.factor.release();
  }

  private add(nodes: ArrayLike<number>, matrix: Float64Array): void {
    const all = Int32Array.from(nodes);
    this.whole.add(all, all.length, matrix);
    const unknowns = all.map((node) => (this.held[node] ? -1 : node));
    this.free.add(unknowns, all.length, matrix);
  }

  private assemble(domain: Domain, equation: Equation): void {
    const { k, q, c, films } = equation;
    const { dimension } = domain.mesh;
    domain.forEach((piece, points) => {
      const n = piece.nodes.length;
      const [K, M] = [new Float64Array(n * n), new Float64Array(c ? n * n : 0)];
      const isDone = domain.global.has(piece.block) && addClosedForms(domain, piece, points(true), equation, K, M);
      for (const point of isDone ? [] : points()) {
        const { N, dNdx, dV } = point;
        const conductance = k(piece, point) * dV;
        for (let a = 0, i = 0; a < n; a++, i += dimension) {
          const [gx, gy, gz] = [dNdx[i], dNdx[i + 1], dimension === 3 ? dNdx[i + 2] : 0];
          for (let b = a, j = i; b < n; b++, j += dimension)
            K[a * n + b] += conductance * (gx * dNdx[j] + gy * dNdx[j + 1] + gz * dNdx[j + dimension - 1]);
        }
        if (q) addProduct(K, N, q(piece, point) * dV);
        if (c) addProduct(M, N, c(piece, point) * dV);
      }
      mirror(K, n);
      for (let i = 0; i < M.length; i++) K[i] += this.shift * M[i];
      this.add(piece.nodes, K);
      this.M?.add(Int32Array.from(piece.nodes), n, M);
    });
    for (const { nodes, N, weight } of films) {
      const H = new Float64Array(N.length ** 2);
      addProduct(H, N, weight);
      this.add(nodes, H);
    }
    const one = Float64Array.of(1);
    for (const [node, isHeld] of this.held.entries()) if (isHeld) this.free.add(Int32Array.of(node), 1, one);
  }
}
