import { withScaledLoads } from "../../model/edits/cures.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { formatNumber, formatPercent, tidy } from "../../model/numbers.ts";
import type { Material } from "../../model/resolve/materials.ts";
import { quote } from "../../model/spelling.ts";
import { formatQuantity } from "../../model/units.ts";
import type { Solution } from "../analysis/solution.ts";
import { extremesOf } from "../results/extremes.ts";
import { type Diagnosis, offer } from "./diagnosis.ts";

interface Stressed {
  name: string;
  /** From 1 at the bottom, in a laminate. */
  ply?: number;
  material: Material;
  value: number;
  ratio: number;
  at: Vec;
}

/** The part, or the ply, whose von Mises stress is greatest beside its material's yield stress. */
export function nearestToYield(solution: Solution): Stressed | undefined {
  const { problem, members } = solution;
  const inRegions = problem.sections.flatMap(({ name, surface, material: own }, block) =>
    (surface?.laminate.plies ?? [{ material: own }]).flatMap(({ material }, k, { length }) => {
      const ply = length > 1 ? k + 1 : undefined;
      const { recovery } = solution.inLayer(ply);
      return material.yield ? [{ name, ply, material, ...extremesOf(recovery, "mises", true, [block]).max }] : [];
    }),
  );
  const inMembers = (problem.members.some(({ material }) => material.yield) ? members.diagrams("mises") : []).flatMap(
    ({ member, curve, stations }) => {
      const material = problem.members.find(({ name }) => name === member)?.material;
      return material?.yield ? stations.map((station) => ({ name: curve, material, ...station })) : [];
    },
  );
  return [...inRegions, ...inMembers]
    .map((each) => ({ ...each, ratio: each.value / (each.material.yield ?? Infinity) }))
    .sort((a, b) => b.ratio - a.ratio)[0];
}

export function checkYield(solution: Solution): Diagnosis[] {
  const [{ problem }, worst] = [solution, nearestToYield(solution)];
  if (!worst || worst.ratio <= 1) return [];
  const { name, ply, material, value, ratio, at } = worst;
  const message =
    `The stress in ${ply ? `ply ${ply} of ` : ""}${quote(name)} reaches ${formatQuantity(value, problem.model.units, "stress")}, which is ${formatNumber(ratio, 3)} times the yield ` +
    `stress of ${quote(material.name)}. The real material would deform for good there, and this elastic answer does not hold.`;
  const factor = tidy(0.95 / ratio, 2);
  const cure = offer(`Cut the loads to ${formatPercent(factor)}`, () => withScaledLoads(problem.model, factor));
  return [{ code: "yield", severity: "warning", message, evidence: ratio, on: [name], at, ...cure }];
}
