// What has a direction, turned or reflected with the things that it is on.

import { type DofName, isRotation } from "../dofs.ts";
import { cross, rotate, toDegrees, toRadians, type Vec } from "../geometry/vector.ts";
import { shorten } from "../numbers.ts";
import { partsOf } from "../parts.ts";
import { isOrthotropic } from "../resolve/materials.ts";
import type { ConstraintEntry, LoadEntry, Model, Pair, SpringEntry, SupportEntry, Target, Value } from "../schema.ts";
import type { Sketch } from "../sketch.ts";
import { materialsOf, numbered, springEnds } from "./draft.ts";
import { blended, scaled, shifted } from "./values.ts";

/** A turn or a reflection, as the images of the x and y directions. */
export type Turn = [Vec, Vec];
export const apply = ([ex, ey]: Turn, [x, y]: Vec): Vec => [ex[0] * x + ey[0] * y, ex[1] * x + ey[1] * y];
export const exact = (direction: Vec): Vec =>
  [0, 1].map((k) => (Math.abs(direction[k]) < 1e-14 ? 0 : direction[k])) as [number, number];

const turnPair = ([ex, ey]: Turn, pair: Pair): Pair => [
  blended(pair, ex[0], ey[0]),
  blended(pair, ex[1], ey[1]),
  ...pair.slice(2),
];
const swapsAxes = ([ex]: Turn): boolean => ex[0] === 0;

/** -1 for a reflection, which makes anticlockwise clockwise. */
export const senseOf = (turn: Turn): number => Math.sign(cross(...turn));

function degreesAlong(turn: Turn, direction: Vec): number {
  const [x, y] = apply(turn, direction);
  return shorten(toDegrees(Math.atan2(y, x)));
}

/** Turns about x and y go as a vector does, but for changing sign in a mirror. One alone can only follow quarter turns. */
function turnRotations({ rx, ry, ...rest }: SupportEntry, turn: Turn): SupportEntry {
  const [x, y] = turnPair(turn, [rx ?? 0, ry ?? 0]).map((part) => scaled(part, senseOf(turn)));
  const [hasX, hasY] = (swapsAxes(turn) ? [ry, rx] : [rx, ry]).map((value) => value !== undefined);
  return { ...rest, ...(hasX && { rx: x }), ...(hasY && { ry: y }) };
}

/** A support that holds along fixed directions holds along their images. */
function turnSupport(given: SupportEntry, turn: Turn, sketch: Sketch): SupportEntry {
  const support = {
    ...turnRotations(given, turn),
    ...(given.direction && { direction: turnPair(turn, given.direction) }),
    ...(given.twist !== undefined && { twist: scaled(given.twist, turn[0][0] * turn[1][1] + turn[0][1] * turn[1][0]) }),
    ...(given.rz !== undefined && { rz: scaled(given.rz, senseOf(turn)) }),
  };
  const { ux, uy, un, angle, ...rest } = support;
  const degrees = angle === undefined ? undefined : sketch.scope.peek(angle, "angle");
  const normal = {
    ...(un !== undefined && { un }),
    ...(angle !== undefined && {
      angle: degrees === undefined ? angle : degreesAlong(turn, exact(rotate([1, 0], toRadians(degrees)))),
    }),
  };
  if (ux !== undefined && uy !== undefined) {
    const [x, y] = turnPair(turn, [ux, uy]);
    return { ...rest, ...normal, ux: x, uy: y };
  }
  const value = ux ?? uy;
  if (value === undefined) return { ...rest, ...normal };
  const direction: Vec = ux === undefined ? [0, 1] : [1, 0];
  const [x, y] = apply(turn, direction);
  if (x === 0 || y === 0) return { ...rest, ...normal, [y === 0 ? "ux" : "uy"]: scaled(value, x + y) };
  return un === undefined && !rest.symmetry ? { ...rest, un: value, angle: degreesAlong(turn, direction) } : support;
}

function turnLoad(load: LoadEntry, turn: Turn): LoadEntry {
  switch (load.type) {
    case "force":
    case "traction":
    case "distributed":
    case "body":
      return { ...load, value: turnPair(turn, load.value) };
    case "moment": {
      if (!Array.isArray(load.value)) return { ...load, value: scaled(load.value, senseOf(turn)) };
      const [x, y] = turnPair(turn, load.value).map((part) => scaled(part, senseOf(turn)));
      return { ...load, value: [x, y, scaled(load.value[2] ?? 0, senseOf(turn))] };
    }
    case "initial-stress":
    case "initial-strain": {
      const [xx, yy, xy] = load.value;
      const [[a, c], [b, d]] = turn;
      // A strain's xy is the engineering shear: twice the tensor's.
      const shear = load.type === "initial-strain" ? 2 : 1;
      const sum = (p: number, q: number, r: number): Value => blended([blended([xx, yy], p, q), xy], 1, r);
      const value = structuredClone(load.value);
      value[0] = sum(a * a, b * b, (2 * a * b) / shear);
      value[1] = sum(c * c, d * d, (2 * c * d) / shear);
      value[2] = sum(a * c * shear, b * d * shear, a * d + b * c);
      const [, , , , yz, zx] = load.value;
      if (yz !== undefined) [value[5], value[4]] = turnPair(turn, [zx ?? 0, yz]);
      return { ...load, value };
    }
    default:
      return load;
  }
}

/** `kx` and `ky` can only be along the axes, so they follow quarter turns and no others. */
function turnSpring(spring: SpringEntry, turn: Turn): SpringEntry {
  if (!swapsAxes(turn)) return spring;
  const { kx, ky, krx, kry, ...rest } = spring;
  const swapped = Object.entries({ kx: ky, ky: kx, krx: kry, kry: krx }).filter(([, value]) => value !== undefined);
  return { ...rest, ...Object.fromEntries(swapped) };
}

function turnConstraint(constraint: ConstraintEntry, turn: Turn): ConstraintEntry {
  const { terms, same } = constraint;
  const pairOf = (dof: DofName): DofName[] => (isRotation(dof) ? ["rx", "ry"] : ["ux", "uy"]);
  if (same) {
    const k = pairOf(same).indexOf(same);
    return swapsAxes(turn) && k >= 0 ? { ...constraint, same: pairOf(same)[1 - k] } : constraint;
  }
  const turned = terms?.flatMap((term): NonNullable<ConstraintEntry["terms"]> => {
    const { dof, factor = 1 } = term;
    const [own, sense] = [pairOf(dof).indexOf(dof), isRotation(dof) ? senseOf(turn) : 1];
    if (own < 0) return [{ ...term, factor: scaled(factor, sense) }];
    return pairOf(dof).flatMap((part, k) =>
      turn[own][k] === 0 ? [] : [{ ...term, dof: part, factor: scaled(factor, sense * turn[own][k]) }],
    );
  });
  return { ...constraint, ...(turned && { terms: turned }) };
}

/** A ply's angle adds to its material's, and takes all of the turn. A shell's goes by its own axes, which only a mirror changes. */
function turnPlies(draft: Model, turn: Turn, hasMoved: (name: Target) => boolean): void {
  const isShell = draft.physics === "shell";
  if (isShell && senseOf(turn) > 0) return;
  for (const [name, section] of Object.entries(partsOf(draft))) {
    if (!hasMoved(name)) continue;
    if (isShell && draft.materials[section.material]?.angle) section.plies ??= [{}];
    for (const ply of section.plies ?? []) {
      const own = draft.materials[ply.material ?? section.material]?.angle ?? 0;
      const angle = blended([ply.angle ?? 0, own], senseOf(turn), senseOf(turn) - 1);
      const next = shifted(angle, isShell ? 0 : degreesAlong(turn, [1, 0]));
      ply.angle = typeof next === "number" ? shorten(next - 180 * Math.ceil(next / 180 - 0.5)) + 0 : next;
    }
  }
}

/** Fibres turn with their regions. Where the material is also in a region that stays, the turned ones get a copy. */
function turnFibres(draft: Model, turn: Turn, hasMoved: (name: Target) => boolean): void {
  for (const [name, material] of Object.entries(draft.materials)) {
    const users = Object.keys(draft.regions).filter((region) => materialsOf(draft.regions[region]).includes(name));
    const moved = users.filter((region) => hasMoved(region) && !draft.regions[region].plies);
    if (!isOrthotropic(material) || moved.length === 0) continue;
    const own =
      moved.length === users.length ? name : numbered(name, (other) => Object.hasOwn(draft.materials, other), 2);
    const angle = blended([material.angle ?? 0, degreesAlong(turn, [1, 0])], senseOf(turn), 1);
    draft.materials[own] = { ...material, angle };
    for (const region of moved) draft.regions[region].material = own;
  }
}

/** Turns the supports, loads, springs, constraints and fibres that are wholly on what has moved. Gravity stays. */
export function turnConditions(draft: Model, turn: Turn, sketch: Sketch, hasMoved: (name: Target) => boolean): void {
  const follows = (on: Target[]): boolean => on.length > 0 && on.every(hasMoved);
  const everywhere = Object.keys({ ...partsOf(draft), ...draft.members });
  draft.supports = draft.supports.map((entry) => (follows(entry.on) ? turnSupport(entry, turn, sketch) : entry));
  draft.loads = draft.loads.map((entry) => (follows(entry.on ?? everywhere) ? turnLoad(entry, turn) : entry));
  if (draft.springs)
    draft.springs = draft.springs.map((entry) => (follows(springEnds(entry)) ? turnSpring(entry, turn) : entry));
  if (draft.constraints) {
    draft.constraints = draft.constraints.map((entry) =>
      follows(entry.on ?? entry.terms?.map(({ at }) => at) ?? []) ? turnConstraint(entry, turn) : entry,
    );
  }
  for (const [name, member] of Object.entries(draft.members ?? {}))
    if (member.up && hasMoved(name)) member.up = turnPair(turn, member.up);
  turnPlies(draft, turn, hasMoved);
  if (draft.physics !== "shell") turnFibres(draft, turn, hasMoved);
}
