// A flat picture of something in three dimensions, with y up.
import { cross, toRadians, type Vec } from "../../model/geometry/vector.ts";

/** In degrees: how far the eye has gone round y from the z axis, and how far it has risen. */
export type Turn = readonly [round: number, up: number];

export const FIRST_TURN: Turn = [28, 20];

/** The directions that point right and up in the picture. */
export function screenAxes(turn: Turn): [right: Vec, up: Vec] {
  const [round, up] = turn.map(toRadians);
  return [
    [Math.cos(round), 0, -Math.sin(round)],
    [-Math.sin(round) * Math.sin(up), Math.cos(up), -Math.cos(round) * Math.sin(up)],
  ];
}

/** Whether a loop of a solid's samples is seen from outside. On the screen y runs down. */
export const isFacing = (screen: Vec[], loop: number[]): boolean =>
  loop.reduce((area, k, i) => area + cross(screen[k], screen[loop[(i + 1) % loop.length]]), 0) < 0;

/** After a drag of so many pixels. */
export const draggedTurn = ([round, up]: Turn, [dx, dy]: Vec): Turn => [
  Math.round(round - dx / 2) % 360,
  Math.round(Math.max(-90, Math.min(90, up + dy / 2))),
];

export function turnIn(text = ""): Turn {
  const parts = text.trim().split(/\s+/).map(Number);
  return parts.length === 2 && parts.every((part) => Math.abs(part) <= 360) ? [parts[0], parts[1]] : FIRST_TURN;
}
