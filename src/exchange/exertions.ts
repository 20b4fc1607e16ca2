import type { Solution } from "../engine/analysis/solution.ts";
import { denoise } from "../engine/results/noise.ts";
import { diagonal } from "../model/geometry/box.ts";

export interface Exertions {
  columns: { name: string; quantity: "force" | "moment" }[];
  /** Each support, and then each spring. */
  rows: { label: string; on: string[]; values: number[] }[];
  /** The sums of the reactions and of the loads, with moments about the origin. */
  total: number[];
  applied: number[];
}

/** What each support and spring exerts, in the components that the model has, with rounding noise set to zero. */
export function exertions({ problem, reactions }: Solution): Exertions {
  const { spatial, turning, magnitude } = reactions;
  const names = spatial ? ["Fx", "Fy", "Fz", "Mx", "My", "Mz"] : turning ? ["Fx", "Fy", "Mz"] : ["Fx", "Fy"];
  const quiet = (values: readonly (number | undefined)[]): number[] =>
    names.map((name, k) => denoise(values[k] ?? 0, 1e-8 * magnitude * (name[0] === "M" ? diagonal(problem.box) : 1)));
  const values = [
    ...reactions.bySupport.map((force, i) => [...force, ...(spatial?.moments[i] ?? [reactions.moments[i]])]),
    ...reactions.bySpring,
  ];
  const [total, applied] = (["total", "applied"] as const).map((sum) =>
    quiet([...reactions[sum], ...(spatial?.[sum] ?? [turning?.[sum]])]),
  );
  return {
    columns: names.map((name) => ({ name, quantity: name[0] === "M" ? "moment" : "force" })),
    rows: [...problem.supports, ...problem.springs].map(({ item }, i) => ({
      label: item.label,
      on: item.on ?? [],
      values: quiet(values[i]),
    })),
    total,
    applied,
  };
}
