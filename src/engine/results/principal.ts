import { type Box, boxCenter } from "../../model/geometry/box.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Solution } from "../analysis/solution.ts";
import { formulaOf, SXX, SXY, SYY, UX, UY } from "./state.ts";

/** The principal stresses in the plane, at one place. */
export interface PrincipalCross {
  at: Vec;
  displacement: Vec;
  /** The direction of s1, in radians from x. */
  angle: number;
  s1: number;
  s2: number;
}

export function principalAt({ sampler }: Solution, at: Vec): PrincipalCross | undefined {
  const [found] = sampler.statesAt(at);
  if (!found) return undefined;
  const { state, section } = found;
  const [s1, s2] = [formulaOf("s1", 2), formulaOf("s2", 2)].map((formula) => formula(state, section.material));
  return {
    at,
    displacement: [state[UX], state[UY]],
    angle: Math.atan2(2 * state[SXY], state[SXX] - state[SYY]) / 2,
    s1,
    s2,
  };
}

/** Crosses on a square grid over part of the body, `across` of them along the box's longer side. */
export function principalCrosses(
  solution: Solution,
  box: Box,
  across = 20,
): { spacing: number; crosses: PrincipalCross[] } {
  const sizes = [0, 1].map((k) => box.max[k] - box.min[k]);
  const spacing = Math.max(...sizes) / across;
  const [xs, ys] = sizes.map((size, k) => {
    const count = Math.max(1, Math.round(size / spacing));
    return Array.from({ length: count }, (_, i) => boxCenter(box)[k] + (i - (count - 1) / 2) * spacing);
  });
  return { spacing, crosses: xs.flatMap((x) => ys.flatMap((y) => principalAt(solution, [x, y]) ?? [])) };
}
