import { type Box, diagonal, toleranceOf } from "../../model/geometry/box.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { roundStep, tidy } from "../../model/numbers.ts";

/** The tolerances of one drawing, which follow from its size. */
export interface Precision {
  /** Free ends this close are joined. */
  gap: number;
  /** How far arcs may stray from the spline that they stand for. */
  fit: number;
  /** Places this close are one place. */
  weld: number;
  /** What the model takes for touching. */
  touch: number;
  length: (value: number) => number;
  point: (at: Vec) => Vec;
}

/** A short number if there is one within `noise`; else the number without the digits that lie far below that. */
export function rounded(value: number, noise: number): number {
  const decade = 10 ** Math.floor(Math.log10(noise));
  const to = (step: number): number => tidy(Math.round(value / step) * step, 15);
  const short = to(1000 * decade);
  return Math.abs(short - value) <= noise ? short : to(decade / 10);
}

export function precisionOf(box: Box): Precision {
  const [size, touch] = [diagonal(box), toleranceOf(box)];
  const length = (value: number): number => rounded(value, touch / 2);
  return {
    gap: roundStep(4e-4 * size),
    fit: tidy(2e-4 * size, 2),
    weld: 100 * touch,
    touch,
    length,
    point: ([x, y]) => [length(x), length(y)],
  };
}
