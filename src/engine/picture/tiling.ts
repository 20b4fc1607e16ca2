import type { Cell } from "../elements/cells/cell.ts";

/** A reference cell cut into small triangles, so that curved sides and curved contours look curved. */
export interface Tiling {
  /** Natural coordinates. */
  vertices: number[][];
  triangles: number[];
  /** For each side, pairs of vertices. */
  sides: number[][];
}

export function tilingOf(cell: Cell, n: number): Tiling {
  const isTriangle = cell.name === "triangle";
  const rowLength = (j: number): number => (isTriangle ? n + 1 - j : n + 1);
  const natural = (i: number): number => (isTriangle ? i / n : (2 * i) / n - 1);
  const vertices: number[][] = [];
  const rowStart: number[] = [];
  for (let j = 0; j <= n; j++) {
    rowStart.push(vertices.length);
    for (let i = 0; i < rowLength(j); i++) vertices.push([natural(i), natural(j)]);
  }
  const at = (i: number, j: number): number => rowStart[j] + i;
  const triangles: number[] = [];
  for (let j = 0; j < n; j++) {
    for (let i = 0; i + 1 < rowLength(j); i++) {
      triangles.push(at(i, j), at(i + 1, j), at(i, j + 1));
      if (i + 1 < rowLength(j + 1)) triangles.push(at(i + 1, j), at(i + 1, j + 1), at(i, j + 1));
    }
  }
  const corners = cell.corners.map((corner) => corner.map((value) => Number(value > 0)));
  const sides = cell.sides.map(([a, b]) => {
    const along = (k: number, axis: number): number => corners[a][axis] * (n - k) + corners[b][axis] * k;
    return Array.from({ length: 2 * n }, (_, end) => Math.ceil(end / 2)).map((k) => at(along(k, 0), along(k, 1)));
  });
  return { vertices, triangles, sides };
}
