import type { Vec } from "../../model/geometry/vector.ts";
import { range } from "./arrays.ts";
import type { Lattice } from "./report.ts";

/** The square from -1 to 1, with a line drawn at every `step` samples. */
export function squareLattice(across: number, up: number, step: number): Lattice {
  const at = (i: number, j: number): number => j * (across + 1) + i;
  const row = (j: number): number[] => range(across + 1).map((i) => at(i, j));
  const column = (i: number): number[] => range(up + 1).map((j) => at(i, j));
  const within = (count: number): number[] => range(count).filter((k) => k > 0 && k % step === 0);
  return {
    natural: range(up + 1).flatMap((j) => range(across + 1).map((i): Vec => [(2 * i) / across - 1, (2 * j) / up - 1])),
    facets: range(up).flatMap((j) =>
      range(across).map((i) => [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]),
    ),
    outline: [row(0), column(across), row(up).reverse(), column(0).reverse()].flatMap((side) => side.slice(1)),
    lines: [...within(up).map(row), ...within(across).map(column)],
  };
}

export function triangleLattice(n: number, step: number): Lattice {
  const at = (i: number, j: number): number => j * (n + 1) - (j * (j - 1)) / 2 + i;
  const row = (j: number): number[] => range(n + 1 - j).map((i) => at(i, j));
  const column = (i: number): number[] => range(n + 1 - i).map((j) => at(i, j));
  const slope = (k: number): number[] => range(k + 1).map((j) => at(k - j, j));
  return {
    natural: range(n + 1).flatMap((j) => range(n + 1 - j).map((i): Vec => [i / n, j / n])),
    facets: range(n).flatMap((j) =>
      range(n - j).map((i) => [at(i, j), at(i + 1, j), ...(i + j < n - 1 ? [at(i + 1, j + 1)] : []), at(i, j + 1)]),
    ),
    outline: [row(0), slope(n), column(0).reverse()].flatMap((side) => side.slice(1)),
    lines: range(n).flatMap((k) => (k > 0 && k % step === 0 ? [row(k), column(k)] : [])),
  };
}
