// Four ways to the same integrals on a line of unit length (Tawfik 2018). They differ only in what rounding does to them.
import { inverse, Matrix } from "ml-matrix";
import { stationsOver } from "../../elements/lines/line-element.ts";
import { hermitePair, lagrange } from "../../elements/order/polynomials.ts";
import { range } from "../arrays.ts";

export type Way = "classical" | "exact" | "lagrange" | "hermite";

/** The integral of derivative p of each shape function times derivative q of each. */
export type Integrals = (p: number, q: number) => Matrix;

/** k (k - 1) ..., the factor that differentiating xᵏ so many times brings down. */
const falling = (k: number, times: number): number => range(times).reduce((product, m) => product * (k - m), 1);

const powers = (count: number, x: number, times: number): number[] =>
  range(count).map((k) => (k < times ? 0 : falling(k, times) * x ** (k - times)));

/** A column of coefficients for each shape function: the inverse of the powers' values, and slopes, at the nodes. */
function coefficientsOf(shares: number[], slopes: boolean): Matrix {
  const each = slopes ? 2 : 1;
  return inverse(new Matrix(shares.flatMap((x) => range(each).map((times) => powers(each * shares.length, x, times)))));
}

/** One derivative of each shape function, as a product. */
export const products = (shares: number[], slopes: boolean, x: number, times: number): number[] =>
  shares.flatMap((_, i) => (slopes ? hermitePair(shares, i, x) : [lagrange(shares, i, x)]).map((each) => each[times]));

function byGauss(points: number, shapes: (x: number, times: number) => number[]): Integrals {
  const stations = stationsOver(points);
  const rows = (times: number): Matrix =>
    new Matrix(stations.map(({ t, weight }) => shapes(t, times).map((value) => value * Math.sqrt(weight))));
  return (p, q) => rows(p).transpose().mmul(rows(q));
}

/** `shares` are the places of the nodes, which may carry `slopes`. The exact way needs no Gauss points. */
export function integralsOf(way: Way, shares: number[], slopes: boolean, points: number): Integrals {
  if (way === "lagrange" || way === "hermite") return byGauss(points, (x, times) => products(shares, slopes, x, times));
  const C = coefficientsOf(shares, slopes);
  const all = range(C.rows);
  if (way === "classical")
    return byGauss(points, (x, times) =>
      Matrix.rowVector(powers(C.rows, x, times))
        .mmul(C)
        .getRow(0),
    );
  return (p, q) => {
    const G = all.map((i) =>
      all.map((j) => (i < p || j < q ? 0 : (falling(i, p) * falling(j, q)) / (i + j - p - q + 1))),
    );
    return C.transpose().mmul(new Matrix(G)).mmul(C);
  };
}
