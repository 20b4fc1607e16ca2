import { attempt } from "../finding.ts";
import { tidy } from "../numbers.ts";
import type { Model } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import { edited } from "./draft.ts";
import { scaled, shifted } from "./values.ts";

/**
 * An edit that sets a dimension, tied to an expression whose present value is `number`: each coordinate that the
 * dimension moves is written in terms of the expression. Undefined if they do not move in proportion to it.
 */
export function tiedTo(expression: string, number: number, edit: (dimension: number) => Model): Model | undefined {
  const result = edit(number);
  const { points, box } = sketchOf(result);
  const step = -1e-3 * (Math.abs(number) || box.max[0] - box.min[0]);
  const [near, far] = [1, 2].map((steps) => attempt(() => edit(number + steps * step)));
  if (!near || !far) return undefined;
  const [nearPoints, farPoints] = [near, far].map((model) => sketchOf(model).points);
  let [moves, linear] = [false, true];
  const tied = edited(result, (draft) => {
    for (const [name, at] of points) {
      for (const axis of at.keys()) {
        const [rate, later] = [nearPoints, farPoints].map(
          (other, k) => ((other.get(name) ?? at)[axis] - at[axis]) / ((k + 1) * step),
        );
        linear &&= Math.abs(rate - later) < 1e-7;
        if (Math.abs(rate) < 1e-7) continue;
        moves = true;
        const constant = at[axis] - tidy(rate, 8) * number;
        draft.points[name][axis] = shifted(
          scaled(expression, tidy(rate, 8)),
          Math.abs(constant) < 1e-12 * Math.abs(at[axis]) ? 0 : tidy(constant),
        );
      }
    }
  });
  return moves && linear ? tied : undefined;
}
