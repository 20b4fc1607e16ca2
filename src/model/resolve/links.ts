// Springs and linear constraints: what ties points together, or to the ground, without being drawn.

import { type DofName, isRotation, TRANSLATIONS } from "../dofs.ts";
import { fault, fieldOf, type Item } from "../expression/scope.ts";
import { distance, subtract, unit } from "../geometry/vector.ts";
import { labelOf } from "../labels.ts";
import { isSpatial } from "../physics.ts";
import type { ConstraintEntry, SpringEntry, Value } from "../schema.ts";
import type { Quantity } from "../units.ts";
import type { Drawing } from "./drawing.ts";
import type { Support } from "./supports.ts";
import type { Places, Targets } from "./targets.ts";

export interface Spring {
  item: Item;
  /** One point for a spring to the ground, or two. */
  points: string[];
  /** Each resists one combination of a point's DOFs, or of the difference between the two points'. */
  coils: { stiffness: number; along: Partial<Record<DofName, number>> }[];
  /** One of them acts along the line between its points. */
  isAxial: boolean;
  /** The DOFs that inclined rollers couple at each of its points. A point has them all, even if it acts along only one. */
  rolling?: DofName[][];
}

export type Constraint = { item: Item } & (
  | { terms: { at: string; dof: DofName; factor: number }[]; value: number }
  | { on: Targets; same: DofName }
);

/** A part of a direction that is no larger than this is 0, as the sine of π is. */
const ROUNDING = 1e-12;

export function withRollers(spring: Spring, supports: Support[]): Spring {
  const coupledAt = (point: string): DofName[] =>
    supports
      .filter(({ on }) => on.point.includes(point))
      .flatMap(({ restraints }) => restraints)
      .map(({ direction }) =>
        typeof direction === "string" ? [] : TRANSLATIONS.filter((_, k) => Math.abs(direction[k] ?? 0) > ROUNDING),
      )
      .flatMap((names) => (names.length > 1 ? names : []));
  return { ...spring, rolling: spring.points.map(coupledAt) };
}

export function resolveSpring(entry: SpringEntry, index: number, places: Places, drawing: Drawing): Spring {
  const { scope, model } = places;
  const points = [entry.from, ...(entry.to === undefined ? [] : [entry.to])].map(String);
  const item = { label: labelOf("springs", index), on: points };
  if (places.find(points, undefined, ["point"], item).point.length < points.length)
    throw fault(item, "both its ends are one point.");
  const coil = (
    key: string,
    value: Value | undefined,
    quantity: Quantity,
    along: () => Spring["coils"][0]["along"],
  ): Spring["coils"] =>
    value === undefined ? [] : [{ stiffness: scope.positive(value, quantity, fieldOf(item, key)), along: along() }];
  const axis = (): Spring["coils"][0]["along"] => {
    const [from, to] = points.map((name) => drawing.points.get(name));
    if (!from || !to || distance(from, to) <= drawing.tolerance)
      throw fault(item, '"k" acts along the line between two points. Give "kx" or "ky" instead.');
    const [ux, uy, uz = 0] = unit(subtract(to, from));
    return Object.fromEntries(Object.entries({ ux, uy, uz }).filter(([, part]) => Math.abs(part) > ROUNDING));
  };
  const inSpace = isSpatial(model.physics);
  const coils = [
    ...coil("k", entry.k, "stiffness", axis),
    ...coil("kx", entry.kx, "stiffness", () => ({ ux: 1 })),
    ...coil("ky", entry.ky, "stiffness", () => ({ uy: 1 })),
    ...coil("kz", inSpace ? entry.kz : undefined, "stiffness", () => ({ uz: 1 })),
    ...coil("kr", entry.kr, "moment", () => ({ rz: 1 })),
    ...coil("krx", inSpace ? entry.krx : undefined, "moment", () => ({ rx: 1 })),
    ...coil("kry", inSpace ? entry.kry : undefined, "moment", () => ({ ry: 1 })),
  ];
  if (coils.length === 0)
    throw fault(item, `it has no stiffness. Give it ${inSpace ? "k, kx, ky, kz, krx, kry" : "k, kx, ky"} or kr.`);
  return { item, points, coils, isAxial: entry.k !== undefined };
}

export function resolveConstraint(entry: ConstraintEntry, index: number, places: Places): Constraint {
  const { scope } = places;
  const { terms, value, on, level, same } = entry;
  const item = { label: labelOf("constraints", index), on: (on ?? terms?.map(({ at }) => at))?.map(String) };
  if (on && same && !terms && value === undefined)
    return { item, same, on: places.find(on, level, ["point", "edge", "curve", "member"], item) };
  if (!terms?.length || on || same)
    throw fault(item, 'it needs either "terms", with a "value" or none, or else "on" and "same".');
  const resolved = terms.map(({ at, level, dof, factor = 1 }) => ({
    at: places.find([at], level, ["point"], item).point[0],
    dof,
    factor: scope.number(factor, constraintQuantities(terms).factor(dof), fieldOf(item, "factor")),
  }));
  if (resolved.every(({ factor }) => factor === 0)) throw fault(item, "all its factors are 0.");
  return {
    item,
    terms: resolved,
    value: scope.number(value ?? 0, constraintQuantities(terms).value, fieldOf(item, "value")),
  };
}

/** An equation is in lengths, so that a turn's factor is a lever; unless it has only turns. */
export function constraintQuantities(terms: { dof: DofName }[]): { value: Quantity; factor(dof: DofName): Quantity } {
  const onlyTurns = terms.every(({ dof }) => isRotation(dof));
  return {
    value: onlyTurns ? "rotation" : "length",
    factor: (dof) => (isRotation(dof) && !onlyTurns ? "length" : "number"),
  };
}
