import { line } from "../cells/line.ts";
import { quadrilateral } from "../cells/quadrilateral.ts";
import type { Interpolation } from "../interpolations/interpolation.ts";
import { lagrange } from "./polynomials.ts";
import { stationsOf } from "./stations.ts";

const [lines, squares]: Interpolation[][] = [[], []];

export function lagrangeLine(order: number): Interpolation {
  const stations = [-1, 1, ...stationsOf(order).slice(1, -1)];
  lines[order] ??= {
    cell: line,
    order,
    nodes: stations.map((station) => [station]),
    evaluate(xi, N, dN) {
      for (let a = 0; a <= order; a++) [N[a], dN[a]] = lagrange(stations, a, xi[0]);
    },
  };
  return lines[order];
}

/** For each node of a product of two lines, which station it is at along ξ and along η. */
export function stepsOf({ nodes, order }: Pick<Interpolation, "nodes" | "order">): number[][] {
  return nodes.map((xi) => xi.map((part) => stationsOf(order).findIndex((station) => Math.abs(station - part) < 1e-9)));
}

function product(order: number): Interpolation {
  const stations = stationsOf(order);
  const inner = stations.slice(1, -1);
  const { corners, sides } = quadrilateral;
  const nodes = [
    ...corners,
    ...sides.flatMap(([a, b]) =>
      inner.map((station) => corners[a].map((from, k) => (from === corners[b][k] ? from : -from * station))),
    ),
    ...inner.flatMap((s) => inner.map((r) => [r, s])),
  ];
  const steps = stepsOf({ nodes, order });
  return {
    cell: quadrilateral,
    order,
    nodes,
    evaluate(xi, N, dN) {
      const [alongR, alongS] = [0, 1].map((k) => stations.map((_, i) => lagrange(stations, i, xi[k])));
      for (let a = 0; a < steps.length; a++) {
        const [p, q] = [alongR[steps[a][0]], alongS[steps[a][1]]];
        N[a] = p[0] * q[0];
        dN[2 * a] = p[1] * q[0];
        dN[2 * a + 1] = p[0] * q[1];
      }
    },
  };
}

/** A polynomial of the order in ξ times one in η. */
export function lagrangeQuadrilateral(order: number): Interpolation {
  squares[order] ??= product(order);
  return squares[order];
}
