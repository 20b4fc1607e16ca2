import { fault } from "../../../model/expression/scope.ts";
import { isFullTurn } from "../../../model/geometry/sweep.ts";
import { toDegrees } from "../../../model/geometry/vector.ts";
import type { Solid } from "../../../model/resolve/solid.ts";

/** Left to the mesher, a layer of linear cells turns by at most this many degrees, and one of quadratic cells by the second. */
const DEGREES = [7.5, 22.5];
/** And an extrusion has from the first to the second of these many layers of quadratic cells, or twice as many linear ones. */
const [FEWEST, MOST] = [2, 12];

/** How many layers a solid gets if it does not say, for cells of about `size` across. An extrusion gets an even number, which a study can halve. */
export function usualLayers(solid: Solid, size: number, order: number): number {
  if (solid.type === "revolve") return Math.max(2, Math.ceil(toDegrees(solid.angle) / DEGREES[order - 1] - 1e-9));
  return Math.min((MOST * 2) / order, Math.max((FEWEST * 2) / order, 2 * Math.ceil(solid.depth / size / 2 - 0.25)));
}

/** The levels between the layers, from 0 to 1. They are even, but for passing through the solid's own. */
export function stationsOf(solid: Solid, layers: number): number[] {
  const { levels } = solid;
  const least = solid.type === "revolve" ? Math.ceil(toDegrees(solid.angle) / 120 - 1e-9) : 1;
  if (layers < least) {
    const what = isFullTurn(solid) ? "a full turn" : "that angle";
    throw fault(
      { label: "The solid, layers" },
      `${what} needs ${least} or more, since a cell cannot turn by over 120°.`,
    );
  }
  const between = levels.slice(1).flatMap((to, i) => {
    const count = Math.max(1, Math.round(to * layers) - Math.round(levels[i] * layers));
    return Array.from({ length: count }, (_, k) => levels[i] + ((to - levels[i]) * k) / count);
  });
  return [...between, 1];
}
