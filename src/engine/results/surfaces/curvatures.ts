// Which quadratic terms some samples can fix. Two rows cannot fix the curvature across them, however they slant or bend.
import { COMPONENT, PAIRS, type ScalarFunction, Spectrum } from "../../materials/spectrum.ts";

/** The least variance of a term, beyond what a plane explains. Three even rows give 1/2, and two straight ones 0. */
const LEAST = 0.1;
const KEPT: ScalarFunction = { at: (variance) => Number(variance > LEAST), slope: () => 0 };
const spectrum = new Spectrum(6);

function meanProduct(a: number[], b: number[]): number {
  let sum = 0;
  for (let p = 0; p < a.length; p++) sum += a[p] * b[p];
  return sum / a.length;
}

/** Takes from f its parts along some orthonormal functions. */
function without(f: number[], basis: number[][]): number[] {
  for (const each of basis) {
    const part = meanProduct(f, each);
    for (let p = 0; p < f.length; p++) f[p] -= part * each[p];
  }
  return f;
}

/** Three rows of factors on s², st and t², which span those terms. `places` has each sample's s and t. */
export function fixedCurvatures(places: number[]): number[][] {
  const ones = new Array<number>(places.length / 2).fill(1);
  const [s, t] = [0, 1].map((k) =>
    without(
      ones.map((_, p) => places[2 * p + k]),
      [ones],
    ),
  );
  // In a = A s and b = B s + C t the samples spread alike every way, so the choice does not depend on the axes.
  const A = meanProduct(s, s) ** -0.5;
  const lean = meanProduct(s, t) * A * A;
  const C = (meanProduct(t, t) - lean * meanProduct(s, t)) ** -0.5;
  const B = -lean * C;
  const [a, b] = [s.map((part) => A * part), s.map((part, p) => B * part + C * t[p])];
  const terms = [
    [A * A, 0, 0],
    [Math.SQRT2 * A * B, Math.SQRT2 * A * C, 0],
    [B * B, 2 * B * C, C * C],
  ];
  const rests = terms.map(([ss, st, tt]) =>
    without(
      s.map((part, p) => ss * part * part + st * part * t[p] + tt * t[p] * t[p]),
      [ones, a, b],
    ),
  );
  // A spectrum takes and gives a tensor with its shears doubled.
  const doubled = (i: number, j: number): number => (i === j ? 1 : 2);
  const tensor = Float64Array.from(PAIRS, ([i, j]) => doubled(i, j) * meanProduct(rests[i], rests[j]));
  spectrum.of(tensor).apply(KEPT, tensor);
  return terms.map((_, i) =>
    [0, 1, 2].map((k) =>
      terms.reduce((sum, term, j) => sum + (tensor[COMPONENT[3 * i + j]] / doubled(i, j)) * term[k], 0),
    ),
  );
}
