import type { BendingOf } from "../surfaces/bending.ts";
import { ORDERS, thinPlate } from "../surfaces/kirchhoff.ts";
import { stepsOf } from "./interpolations.ts";
import { hermitePair } from "./polynomials.ts";
import { stationsOf } from "./stations.ts";

/** A beam's functions in ξ times a beam's in η, so that w and its slopes are continuous between rectangles. */
export const hermitePlate: BendingOf = (values) => {
  const [stations, steps] = [stationsOf(values.interpolation.order), stepsOf(values.interpolation)];
  return thinPlate(values, 4, (xi) => {
    const [alongR, alongS] = xi.map((part) => stations.map((_, i) => hermitePair(stations, i, part)));
    return ORDERS.map(([m, n]) =>
      steps.flatMap(([i, j]) => ORDERS.slice(0, 4).map(([r, s]) => alongR[i][r][m] * alongS[j][s][n])),
    );
  });
};
