// How the nodes of a plate or a shell are held.
import { dot, norm, scale, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import { remembered } from "../../analysis/cache.ts";
import type { Hold } from "../../analysis/hold.ts";
import type { Solution } from "../../analysis/solution.ts";
import { grouped } from "../grouped.ts";

/** What is left of a vector once its parts along some directions are taken away. */
export function without(vector: Vec, directions: Vec[]): Vec {
  const axes: Vec[] = [];
  const rest = (of: Vec): Vec => axes.reduce((left, axis) => subtract(left, scale(axis, dot(left, axis))), of);
  // Directions that differ a little are one, which turns with a curved edge.
  for (const direction of directions) if (norm(rest(unit(direction))) > 0.3) axes.push(unit(rest(direction)));
  return rest(vector);
}

/** The share of a unit vector that some directions span, squared. */
export const shareAlong = (vector: Vec, directions: Vec[]): number => 1 - norm(without(vector, directions)) ** 2;

/** The holds of the supports, by node. */
export const holdsByNode = remembered(({ constraints }: Solution) =>
  grouped(
    constraints.independent.flatMap(({ hold }) => (hold?.support === undefined || hold.twists ? [] : [hold])),
    ({ node }) => node,
  ),
);

export const pullsOf = (holds: Hold[]): Vec[] =>
  holds.flatMap(({ direction }) => (direction === "turn" ? [] : [direction]));
export const turnsOf = (holds: Hold[]): Vec[] =>
  holds.flatMap(({ direction, about }): Vec[] => (direction === "turn" ? [about ?? [0, 0, 1]] : []));
