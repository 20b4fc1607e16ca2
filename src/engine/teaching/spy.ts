import type { Pattern } from "../linalg/sparse.ts";
import { renumbering } from "./orderings.ts";

/** A square picture, by rows. A pixel is 2 if it covers an entry of K, else 1 if it covers fill of L, else 0. */
export interface Spy {
  side: number;
  pixels: Uint8Array;
}

/** Row i of L is the union of the paths in the elimination tree from the entries of row i of K up to i. */
export function spyOf(pattern: Pattern, order: Int32Array, largestSide: number): Spy {
  const { size, firstUnknown, graph } = pattern;
  const side = Math.min(size, largestSide);
  const pixels = new Uint8Array(side * side);
  const place = renumbering(pattern, order);
  const pixelOf = Int32Array.from(place, (_, i) => Math.floor((i * side) / size));
  const parent = new Int32Array(size).fill(-1);
  const ancestor = new Int32Array(size).fill(-1);
  // A path is walked once for a whole row of pixels, so the time does not grow with the fill.
  const walked = new Int32Array(size).fill(-1);

  function enter(row: number, column: number): void {
    const y = pixelOf[row];
    pixels[y * side + pixelOf[column]] = pixels[pixelOf[column] * side + y] = 2;
    for (let j = column; j >= 0 && j < row; ) {
      const next = ancestor[j];
      ancestor[j] = row;
      if (next < 0) parent[j] = row;
      j = next;
    }
    for (let j = column; j < row && walked[j] !== y; j = parent[j]) {
      walked[j] = y;
      pixels[y * side + pixelOf[j]] ||= 1;
    }
  }

  for (const node of order) {
    const near = [node, ...graph.neighbours.subarray(graph.start[node], graph.start[node + 1])];
    for (let i = firstUnknown[node]; i < firstUnknown[node + 1]; i++) {
      for (const other of near)
        for (let j = firstUnknown[other]; j < firstUnknown[other + 1]; j++)
          if (place[j] <= place[i]) enter(place[i], place[j]);
    }
  }
  return { side, pixels };
}
