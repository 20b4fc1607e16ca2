// The six rigid motions of a part in space, as screws: a slide t and a turn ω, which move the place r by t + ω × r.
import { isRotation, ROTATIONS, TRANSLATIONS } from "../../../model/dofs.ts";
import { boxAround, boxCenter, diagonal } from "../../../model/geometry/box.ts";
import {
  add,
  crossInSpace,
  distance,
  dot,
  norm,
  scale,
  subtract,
  unit,
  type Vec,
  vectorOf,
} from "../../../model/geometry/vector.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { Term } from "../../analysis/equations.ts";
import { positionOf } from "../../analysis/selection.ts";

export const NEGLIGIBLE = 1e-7;

/** In the plane the axis is z. `pitch` is the slide along the axis for each radian. `ways` counts a part's free motions. */
export type RigidMotion = ({ slide: Vec; unheld?: boolean } | { about: Vec; axis?: Vec; pitch?: number }) & {
  ways?: number;
};

/** t and then ω, with r measured from the part's middle and in units of its size. */
type Screw = number[];

const AXES: Screw[] = [0, 1, 2, 3, 4, 5].map((k) => [0, 1, 2, 3, 4, 5].map((m) => Number(m === k)));

const product = (a: Screw, b: Screw): number => a.reduce((sum, part, k) => sum + part * b[k], 0);

/** Orthonormal screws that span what some rows do. The longest that is left goes first, so rounding never leads. */
function spanOf(rows: Screw[]): Screw[] {
  const [rest, basis]: Screw[][] = [rows.map((row) => [...row]), []];
  while (rest.length > 0 && basis.length < 6) {
    const longest = rest.reduce((best, row) => (product(row, row) > 1.001 * product(best, best) ? row : best));
    const length = Math.sqrt(product(longest, longest));
    if (length < NEGLIGIBLE) break;
    const next = longest.map((part) => part / length);
    for (const row of rest) {
      const along = product(row, next);
      for (let k = 0; k < 6; k++) row[k] -= along * next[k];
    }
    basis.push(next);
  }
  return basis;
}

/** A motion on which none of the rows does work: the one most like a slide along an axis, or a turn about one. */
function freeOf(rows: Screw[]): Screw | undefined {
  const basis = spanOf(rows);
  const rests = AXES.map((axis) =>
    axis.map((part, k) => basis.reduce((rest, each) => rest - product(axis, each) * each[k], part)),
  );
  return basis.length < 6 ? spanOf(rests)[0] : undefined;
}

/** Without the parts that are rounding beside `size`. */
export const cleaned = (vector: Vec, size: number): Vec =>
  vectorOf(3, (k) => (Math.abs(vector[k] ?? 0) < 1e-6 * size ? 0 : vector[k]));

/** Of unit length, and with its greatest part positive. */
export function asAxis(vector: Vec): Vec {
  const greatest = vector.reduce((best, part) => (Math.abs(part) > 1.001 * Math.abs(best) ? part : best));
  return unit(cleaned(scale(vector, Math.sign(greatest)), norm(vector)));
}

/** The motion that slides `origin` and turns round it. Its axis is given by one of some places, if it passes through any. */
export function turnOf(origin: Vec, slide: Vec, turn: Vec, places: Vec[], size: number): RigidMotion {
  const axis = asAxis(turn);
  const nearest = add(origin, scale(crossInSpace(turn, slide), 1 / dot(turn, turn)));
  const onAxis = places.find((place) => norm(crossInSpace(subtract(place, nearest), axis)) < 1e-4 * size);
  const pitch = dot(turn, slide) / dot(turn, turn);
  return { about: onAxis ?? cleaned(nearest, size), axis, pitch: Math.abs(pitch) < 1e-4 * size ? 0 : pitch };
}

/** A rigid motion of some nodes that leaves every grip, which is a sum of their DOFs, at 0. */
export function motionInSpace(
  grips: Term[][],
  nodes: number[],
  discretization: Discretization,
): RigidMotion | undefined {
  const { mesh } = discretization;
  const places = nodes.map((node) => positionOf(mesh, node));
  const box = boxAround(places);
  const [middle, size] = [boxCenter(box), diagonal(box) || 1];
  const rowOf = (terms: Term[]): Screw => {
    const row = [0, 0, 0, 0, 0, 0];
    let length = 0;
    for (const [node, name, factor] of terms) {
      const weight = isRotation(name) ? factor / size : factor;
      const along = vectorOf(3, (k) => (name === TRANSLATIONS[k] || name === ROTATIONS[k] ? weight : 0));
      const arm = scale(subtract(positionOf(mesh, node), middle), 1 / size);
      const parts = isRotation(name) ? [0, 0, 0, ...along] : [...along, ...crossInSpace(arm, along)];
      for (let k = 0; k < 6; k++) row[k] += parts[k];
      length = Math.max(length, Math.abs(weight));
    }
    return row.map((part) => part / (length || 1));
  };
  // A plate that only bends has no motion in its plane to hold.
  const onlyBends = discretization.elements[0]?.dofs[0] === "uz";
  const held = spanOf([...grips.map(rowOf), ...(onlyBends ? [AXES[0], AXES[1], AXES[5]] : [])]);
  if (held.length === 6) return undefined;

  // To spin a straight row of bars about itself moves nothing.
  const far = places.reduce((best, place) => (distance(place, places[0]) > distance(best, places[0]) ? place : best));
  const line = unit(subtract(far, places[0]));
  const isIdle =
    places.every((place) => norm(crossInSpace(subtract(place, far), line)) < NEGLIGIBLE * size) &&
    nodes.every((node) => ROTATIONS.every((name) => discretization.dof(node, name) < 0));
  const rows = isIdle ? spanOf([...held, [0, 0, 0, ...line]]) : held;
  const ways = 6 - rows.length;
  if (grips.length === 0) return { slide: onlyBends ? [0, 0, -1] : [0.6, -0.8, 0], unheld: true, ways };
  const [aboutX, aboutY, aboutZ] = AXES.slice(3);
  const simplest = [[aboutX, aboutY, aboutZ], [aboutY, aboutZ], [aboutX, aboutZ], [aboutX, aboutY], []];
  for (const [i, barred] of simplest.entries()) {
    const screw = freeOf([...rows, ...barred]);
    if (!screw) continue;
    const [slide, turn] = [0, 3].map((first) => vectorOf(3, (k) => screw[first + k]));
    if (i === 0) return { slide: asAxis(slide), ways };
    const gripped = grips.map(([[node]]) => positionOf(mesh, node));
    return { ...turnOf(middle, scale(slide, size), turn, gripped, size), ways };
  }
  return undefined;
}
