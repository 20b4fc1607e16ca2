// Where the nodes of an element of any order lie along a side.
import { legendre } from "../quadrature/gauss.ts";

/** The greatest order whose nodes are evenly spaced. */
export const EVEN_UP_TO = 3;

export const evenStations = (order: number): number[] =>
  Array.from({ length: order + 1 }, (_, k) => (2 * k - order) / order);

/** The ends, and the places where the Legendre polynomial of that degree is level. They crowd towards the ends. */
export function lobattoStations(order: number): number[] {
  const lower = (k: number): number => {
    let x = -Math.cos((Math.PI * k) / order);
    for (let step = 0; k > 0 && step < 8; step++) {
      const [value, slope] = legendre(order, x);
      // Legendre's equation gives the second derivative.
      x -= (slope * (1 - x * x)) / (2 * x * slope - order * (order + 1) * value);
    }
    return x;
  };
  return Array.from({ length: order + 1 }, (_, k) =>
    2 * k === order ? 0 : 2 * k < order ? lower(k) : -lower(order - k),
  );
}

const known: number[][] = [];

/** From -1 to 1. A cubic keeps its thirds, and so can be bonded to any other cubic. */
export function stationsOf(order: number): number[] {
  known[order] ??= order > EVEN_UP_TO ? lobattoStations(order) : evenStations(order);
  return known[order];
}

/** How far node k is along a side of this length. */
export const reachOf = (length: number, k: number, order: number): number =>
  order > EVEN_UP_TO ? (length * (1 + stationsOf(order)[k])) / 2 : (length * k) / order;

/** The places of a line's nodes as shares of its length: its ends, and then those between. */
export const nodeShares = (nodes: number): number[] => [
  0,
  1,
  ...Array.from({ length: nodes - 2 }, (_, k) => reachOf(1, k + 1, nodes - 1)),
];
