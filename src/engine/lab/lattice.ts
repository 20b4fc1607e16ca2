import { scale, type Vec } from "../../model/geometry/vector.ts";
import type { Cell } from "../elements/cells/cell.ts";
import { type Interpolation, onSide, sideNodes } from "../elements/interpolations/interpolation.ts";
import { asVec, range } from "./arrays.ts";
import type { Lattice, Slice } from "./report.ts";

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

/** The faces of a solid, each with samples of its own. Seen from outside, the facets are anticlockwise. */
export function skinLattice(interpolation: Interpolation, n: number, step: number): Lattice {
  const { cell } = interpolation;
  const skin: Required<Lattice> = { natural: [], facets: [], outline: [], lines: [], faces: [] };
  for (const [side, corners] of cell.sides.entries()) {
    const face = corners.length === 3 ? triangleLattice(n, step) : squareLattice(n, n, step);
    const first = skin.natural.length;
    const shifted = (samples: number[]): number[] => samples.map((k) => first + k);
    skin.natural.push(...face.natural.map((s) => asVec(onSide(cell, side, [...s]))));
    skin.facets.push(...face.facets.map(shifted));
    skin.lines.push(...face.lines.map(shifted));
    skin.faces.push({ outline: shifted(face.outline), nodes: sideNodes(interpolation, side) });
  }
  return skin;
}

/** Cuts of constant ζ through a solid: at its two ends and its middle, which between them hold every node. */
export function slicesOf({ name }: Cell): Omit<Slice, "values">[] {
  const lattice = name === "hexahedron" ? squareLattice(18, 18, 3) : triangleLattice(18, 3);
  if (name !== "tetrahedron") return [-1, 0, 1].map((zeta) => ({ ...lattice, zeta }));
  return [0, 0.5, 1].map((zeta) => ({ ...lattice, zeta, natural: lattice.natural.map((xi) => scale(xi, 1 - zeta)) }));
}
