// The error of a cell of high order, from how fast the Legendre series of its own stresses dies away.
// A patch fit would not do: its polynomial is poorer than the cell's.
import { gaussLine, legendre } from "../../elements/quadrature/gauss.ts";

/** A series that dies more slowly than this, in energy over two degrees, is taken to die at this rate. */
const SLOWEST = 0.2;

const tables: number[][][] = [];

/** The weight of each of n Gauss points in the term of each degree. The terms have a mean square of 1. */
function tableOf(n: number): number[][] {
  if (!tables[n]) {
    const { points, weights } = gaussLine(n);
    tables[n] = points.map((_, k) =>
      points.map(([x], q) => (weights[q] * (k === 0 ? 1 : legendre(k, x)[0]) * Math.sqrt(2 * k + 1)) / 2),
    );
  }
  return tables[n];
}

/**
 * The mean density of energy in the terms of each degree. `samples` are at the Gauss points of a line or a square, and
 * a term in two directions counts under the greater of its degrees.
 */
export function spectrumOf(
  samples: ArrayLike<number>[],
  dimension: 1 | 2,
  density: (term: Float64Array) => number,
): number[] {
  const n = Math.round(samples.length ** (1 / dimension));
  const table = tableOf(n);
  const along = (values: ArrayLike<number>[], stride: number): Float64Array[] =>
    values.map(({ length }, at) => {
      const [term, degree] = [new Float64Array(length), Math.floor(at / stride) % n];
      for (let q = 0; q < n; q++)
        for (let k = 0; k < length; k++) term[k] += table[degree][q] * values[at + (q - degree) * stride][k];
      return term;
    });
  const terms = dimension === 1 ? along(samples, 1) : along(along(samples, 1), n);
  const energies = table.map(() => 0);
  for (const [at, term] of terms.entries()) energies[Math.max(at % n, Math.floor(at / n))] += density(term);
  return energies;
}

/**
 * The energy that is missing beyond the last degree that is `complete`. A product of two lines holds a part of the next
 * degrees, and misses about as much again. A field that varies along only one axis has no such part, so the rate at which
 * the complete degrees die is carried on as well. The factors are fitted to ten problems of known error.
 */
export function tailOf(energies: number[], complete: number): number {
  const sum = (from: number): number => energies.slice(from).reduce((a, b) => a + b, 0);
  // An even stress says nothing of how fast the rest dies, however large it is.
  const earliest = complete > 3 ? energies[complete - 3] : Math.min(energies[0], 30 * sum(1));
  // A symmetric field has only every other degree, so each takes in a little of the one before.
  const last = energies[complete] + 0.03 * energies[complete - 1];
  const rate = Math.sqrt(Math.min(SLOWEST, last / (energies[complete - 2] + 0.03 * earliest) || 0));
  return 2 * sum(complete + 1) + (0.1 * last * rate) / (1 - rate);
}
