import type { Interpolation } from "../interpolations/interpolation.ts";
import type { LineTheory } from "./theory.ts";
import { timoshenko } from "./timoshenko.ts";

/** A bar only stretches, and turns as its chord does. */
export function bar(interpolation: Interpolation): LineTheory {
  const beam = timoshenko(interpolation);
  return (t, length) => {
    const { u, w, stretch, theta, shear = [] } = beam(t, length);
    return { u, w, stretch, theta: shear.map((factor, j) => factor + theta[j]) };
  };
}
