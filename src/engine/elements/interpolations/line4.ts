import { line } from "../cells/line.ts";
import type { Interpolation } from "./interpolation.ts";

const STATIONS = [-1, 1, -1 / 3, 1 / 3];

/** The cubic that is 1 at `node`, one of ±1 and ±1/3, and 0 at the other three; and its slope. */
export function cubic(node: number, s: number): [value: number, slope: number] {
  let [value, slope] = [1, 0];
  for (const other of STATIONS) {
    if (other === node) continue;
    slope = (slope * (s - other) + value) / (node - other);
    value *= (s - other) / (node - other);
  }
  return [value, slope];
}

export const line4: Interpolation = {
  cell: line,
  order: 3,
  nodes: STATIONS.map((station) => [station]),
  evaluate(xi, N, dN) {
    for (let a = 0; a < 4; a++) [N[a], dN[a]] = cubic(STATIONS[a], xi[0]);
  },
};
