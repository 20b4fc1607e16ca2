import { turnedAboutY } from "../../../model/geometry/sweep.ts";
import { positionOf } from "../../analysis/selection.ts";
import type { Extreme, Formula } from "../../results/recovery.ts";
import { displacementOf, STATE_SIZE } from "../../results/state.ts";
import type { Sum } from "./sum.ts";

/** So many of the best circles are searched between the angles that were tried. */
const SEARCHED = 24;

/** The least and the greatest of a field on the circles through the section's nodes, at whatever angle. */
export function peaksOf(
  sum: Sum,
  formula: Formula,
  averaged: boolean,
  blocks?: number[],
): { min: Extreme; max: Extreme } {
  const { mesh } = sum.section;
  const [rows, state] = [sum.rows(averaged), new Float64Array(STATE_SIZE)];
  const listed = (blocks ?? [...mesh.blocks.keys()]).flatMap((block) =>
    Array.from(mesh.blocks[block].connectivity, (_, entry) => rows.of(block, entry)),
  );
  const circles = [...new Set(listed)];
  const valueAt = (row: number, angle: number): number => {
    sum.write(rows, row, angle, state);
    return formula(state, rows.blocks[row]);
  };
  // Turning a tensor into global axes adds two waves.
  const count = 8 * (Math.max(...sum.terms.map(({ n }) => n)) + 2);
  const ends = [-1, 1].map((sign) => ({ sign, bests: circles.map((row) => ({ row, angle: 0, height: -Infinity })) }));
  for (let i = 0; i < count; i++) {
    const angle = (2 * Math.PI * i) / count;
    for (let c = 0; c < circles.length; c++) {
      const value = valueAt(circles[c], angle);
      for (const { sign, bests } of ends) {
        if (!(sign * value - 1e-12 * Math.abs(value) > bests[c].height)) continue;
        bests[c].height = sign * value;
        bests[c].angle = angle;
      }
    }
  }
  const [min, max] = ends.map(({ sign, bests }): Extreme => {
    const best = bests.sort((a, b) => b.height - a.height).slice(0, SEARCHED);
    for (const place of best) {
      for (let step = Math.PI / count; step > 1e-6; step /= 2) {
        for (const angle of [place.angle - step, place.angle + step]) {
          const height = sign * valueAt(place.row, angle);
          if (height - 1e-12 * Math.abs(height) > place.height) Object.assign(place, { angle, height });
        }
      }
    }
    const { row, angle } = best.reduce((a, b) => (b.height > a.height ? b : a));
    const value = valueAt(row, angle);
    return {
      value,
      at: turnedAboutY(positionOf(mesh, rows.nodes[row]), angle),
      displacement: displacementOf(state, 3),
    };
  });
  return { min, max };
}
