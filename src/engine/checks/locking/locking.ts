// Locking is measured, against a twin that is free of it, and never guessed from an element's name.
import { formatPercent, formatTick, tidy } from "../../../model/numbers.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Diagnosis } from "../diagnosis.ts";
import { compare, LOCKED } from "./compare.ts";
import { cureOfBeams, cureOfCells } from "./remedy.ts";
import { isNearlyIncompressible, isTimoshenko, mayLock, selectiveOf, solveTwin } from "./twin.ts";

function tooStiff(ratio: number): string {
  if (ratio > 1e4) return "all but rigid";
  return ratio >= 1.95
    ? `about ${formatTick(tidy(ratio, 2))} times too stiff`
    : `about ${formatPercent(ratio - 1)} too stiff`;
}

function lockedBeams(solution: Solution, ratio: number): Diagnosis {
  const beams = solution.problem.members.filter(isTimoshenko);
  const full = beams.filter(({ element, quadrature }) => selectiveOf(element) !== element || quadrature !== undefined);
  const cause =
    full.length > 0
      ? "These elements cannot bend without also shearing at their Gauss points, and a slender beam resists shear far more than bending."
      : "Selective integration helps, but so few elements have too few ways left to bend once their shear is kept small.";
  return {
    code: "shear-locking",
    severity: "warning",
    message: `Shear locking makes the beams ${tooStiff(ratio)}. ${cause}`,
    evidence: ratio,
    on: (full.length > 0 ? full : beams).flatMap(({ spans }) => spans.map(({ name }) => name)),
    ...cureOfBeams(solution, beams),
  };
}

export function checkLocking(solution: Solution): Diagnosis[] {
  const twin = mayLock(solution) ? solveTwin(solution) : undefined;
  const comparison = twin && compare(solution, twin);
  if (!twin || !comparison || !(comparison.ratio > LOCKED)) return [];
  const { problem } = solution;
  const { waste, byBlock, at } = comparison;
  const ratio = Math.min(comparison.ratio, 1e15);
  const most = Math.max(...byBlock);
  if (byBlock.length === 0 || (problem.members.some(isTimoshenko) && most < 0.05 * twin.energy))
    return [lockedBeams(solution, ratio)];

  const block = byBlock.indexOf(most);
  const section = problem.sections[block];
  const on = problem.sections
    .filter((_, b) => b === block || byBlock[b] > 0.1 * Math.abs(most))
    .map(({ name }) => name);
  const volumetric = isNearlyIncompressible(section, problem) && waste.volumetric > waste.shear;
  const cause = volumetric
    ? `With ν = ${tidy(section.material.nu, 6)} the material all but keeps its volume, and ${section.element} elements can hardly move while keeping it at every Gauss point.`
    : section.element === "Q4-stabilized"
      ? "The hourglass control resists bending too, and on cells of this shape it is far too strong."
      : `${section.element} elements of this size and shape cannot bend without also shearing, and that false shear takes up the load.`;
  const cure = cureOfCells(solution, block, on, volumetric);
  const advice = cure.cure ? "" : " It needs more elements, or ones of a higher order.";
  const shear = solution.extremes("sxy");
  const isUnsheared = shear && shear.max.value - shear.min.value <= 10 * solution.floor("sxy");
  // Cells with no false shear, that take the twin's shape at no extra cost, are only too few to follow it. The cost of
  // hourglass control shows in neither.
  if (most <= 0 && isUnsheared && section.element !== "Q4-stabilized") {
    const message = `The mesh is too coarse: richer elements on it give displacements up to ${formatPercent(ratio - 1)} larger.${advice}`;
    return [{ code: "not-converged", severity: "warning", message, evidence: ratio, on, at, ...cure }];
  }
  const message = `${volumetric ? "Volumetric" : "Shear"} locking makes the model ${tooStiff(ratio)}, measured against richer elements on the same mesh. ${cause}${advice}`;
  return [
    {
      code: volumetric ? "volumetric-locking" : "shear-locking",
      severity: "warning",
      message,
      evidence: ratio,
      on,
      at,
      ...cure,
    },
  ];
}
