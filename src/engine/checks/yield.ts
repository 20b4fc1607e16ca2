import { withScaledLoads } from "../../model/edits/cures.ts";
import { formatNumber, formatPercent, tidy } from "../../model/numbers.ts";
import { quote } from "../../model/spelling.ts";
import { formatQuantity } from "../../model/units.ts";
import type { Solution } from "../analysis/solution.ts";
import { extremesOf } from "../results/extremes.ts";
import { type Diagnosis, offer } from "./diagnosis.ts";

/** Warns of the part whose von Mises stress is furthest above its material's yield stress. */
export function checkYield({ problem, recovery, members }: Solution): Diagnosis[] {
  const inRegions = problem.sections.flatMap(({ name, material }, block) =>
    material.yield ? [{ name, material, ...extremesOf(recovery, "mises", true, [block]).max }] : [],
  );
  const inMembers = (problem.members.some(({ material }) => material.yield) ? members.diagrams("mises") : []).flatMap(
    ({ member, curve, stations }) => {
      const material = problem.members.find(({ name }) => name === member)?.material;
      return material?.yield ? stations.map((station) => ({ name: curve, material, ...station })) : [];
    },
  );
  const [worst] = [...inRegions, ...inMembers]
    .map((each) => ({ ...each, ratio: each.value / (each.material.yield ?? Infinity) }))
    .sort((a, b) => b.ratio - a.ratio);
  if (!worst || worst.ratio <= 1) return [];
  const { name, material, value, ratio, at } = worst;
  const message =
    `The stress in ${quote(name)} reaches ${formatQuantity(value, problem.model.units, "stress")}, which is ${formatNumber(ratio, 3)} times the yield ` +
    `stress of ${quote(material.name)}. The real material would deform for good there, and this elastic answer does not hold.`;
  const factor = tidy(0.95 / ratio, 2);
  const cure = offer(`Cut the loads to ${formatPercent(factor)}`, () => withScaledLoads(problem.model, factor));
  return [{ code: "yield", severity: "warning", message, evidence: ratio, on: [name], at, ...cure }];
}
