import type { BendingOf } from "../surfaces/bending.ts";
import type { FacetValues } from "../surfaces/facet.ts";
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

/** Such a plate's B is dear, and the cells of a grid are alike. This tells whether B holds that of the current cell already. */
export function repeats(values: FacetValues): (B: Float64Array[]) => boolean {
  let last: { B: Float64Array[]; flat: Float64Array; axes: number[] } | undefined;
  return (B) => {
    const [{ flat }, axes] = [values, values.axes.flat()];
    const slack = 1e-13 * Math.min(Math.abs(flat[0]), Math.abs(flat[1]));
    const isSame =
      last?.B === B &&
      last.flat.every((part, i) => Math.abs(part - flat[i]) <= slack) &&
      last.axes.every((part, i) => part === axes[i]);
    if (!isSame) last = { B, flat: flat.slice(), axes };
    return isSame;
  };
}
