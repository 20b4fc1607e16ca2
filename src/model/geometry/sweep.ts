import { type Box, boxAround } from "./box.ts";
import { type Vec, zOf } from "./vector.ts";

/** How a drawing becomes a solid. A level is a share of it, from 0 at its start to 1 at its end. */
export type Sweep =
  | { type: "extrude"; from: number; depth: number }
  /** In radians about y, from x towards z. */
  | { type: "revolve"; angle: number };

const TURN = 2 * Math.PI;

/** Its end meets its start. */
export const isFullTurn = (sweep: Sweep): boolean => sweep.type === "revolve" && sweep.angle > TURN - 1e-9;

/** A vector of the drawing, turned about y. Its z is then tangential. */
export function turnedAboutY(vector: Vec, radians: number): Vec {
  // cos 90° is 6e-17, and a face that is drawn on a plane should lie in it.
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)].map((part) => (Math.abs(part) < 1e-15 ? 0 : part));
  return [cos * vector[0] - sin * zOf(vector), vector[1], sin * vector[0] + cos * zOf(vector)];
}

export const angleAboutY = (at: Vec): number => Math.atan2(zOf(at), at[0]);

/** Where a point of the drawing is at a level. */
export const sweptPoint = (sweep: Sweep, [x, y]: Vec, level: number): Vec =>
  sweep.type === "extrude" ? [x, y, sweep.from + level * sweep.depth] : turnedAboutY([x, y], level * sweep.angle);

/** The point of the drawing that a place comes from. */
export const inDrawing = (sweep: Sweep, at: Vec): Vec =>
  sweep.type === "extrude" ? [at[0], at[1]] : [Math.hypot(at[0], zOf(at)), at[1]];

/** How far a place lies before the start or past the end; 0 between them. */
export function beyondEnds(sweep: Sweep, at: Vec): number {
  if (sweep.type === "extrude") return Math.max(0, sweep.from - zOf(at), zOf(at) - sweep.from - sweep.depth);
  const angle = (angleAboutY(at) + TURN) % TURN;
  return inDrawing(sweep, at)[0] * Math.max(0, Math.min(angle - sweep.angle, TURN - angle));
}

export function sweptBox(sweep: Sweep, { min, max }: Box): Box {
  const quarters = sweep.type === "revolve" ? [1, 2, 3].map((k) => Math.min(1, (k * TURN) / 4 / sweep.angle)) : [];
  return boxAround([0, 1, ...quarters].flatMap((level) => [min, max].map((at) => sweptPoint(sweep, at, level))));
}
