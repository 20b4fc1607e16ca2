// Locking is measured, against a twin that is free of it, and never guessed from an element's name.
import { CATALOGUE, type ElementName } from "../../../model/catalogue.ts";
import { withMemberElements } from "../../../model/edits/cures.ts";
import { withElement } from "../../../model/edits/sections.ts";
import { formatPercent, formatTick, tidy } from "../../../model/numbers.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import type { Solution } from "../../analysis/solution.ts";
import { qualityOf } from "../../results/reader.ts";
import { type Diagnosis, offer } from "../diagnosis.ts";
import { type Comparison, compare } from "./compare.ts";
import { isNearlyIncompressible, mayLock, selectiveOf, solveTwin } from "./twin.ts";

/** Stiffer than its twin by this much, it is named: well inside a loss of 20 %, and well outside one of 3 %. */
const LOCKED = 1.1;

function tooStiff(ratio: number): string {
  if (ratio > 1e4) return "all but rigid";
  return ratio >= 1.95
    ? `about ${formatTick(tidy(ratio, 2))} times too stiff`
    : `about ${formatPercent(ratio - 1)} too stiff`;
}

/** An element that is free of the locking. An explicit mesh can take only one with the same nodes. */
function remedy(
  { element }: Section,
  volumetric: boolean,
  { waste }: Comparison,
  solution: Solution,
  block: number,
): ElementName | undefined {
  const { shape, order, interpolation } = CATALOGUE[element];
  const isQ4 = interpolation === "quadrilateral4" && element !== "QM6";
  // QM6 bends well only where the cells are about rectangles.
  const isSquare = qualityOf(solution.mesh)[block].every((quality) => quality > 0.95);
  const onlyVolume = volumetric && waste.shear < 0.05 * solution.energy * solution.problem.sections.length;
  if (solution.mesh.nodeNumbers) {
    if (isQ4) return onlyVolume && element !== "Q4-bbar" ? "Q4-bbar" : "QM6";
    return interpolation === "quadrilateral8" ? "Q8-reduced" : volumetric && element === "Q9" ? "Q9-bbar" : undefined;
  }
  if (isQ4 && (isSquare || onlyVolume)) return isSquare || element === "Q4-bbar" ? "QM6" : "Q4-bbar";
  if (volumetric && element !== "Q9-bbar") return "Q9-bbar";
  return shape === "triangle" ? (order === 1 ? "T6" : "T10") : order === 1 ? "Q9" : "Q16";
}

function lockedBeams({ problem: { members, model } }: Solution, ratio: number): Diagnosis {
  const locked = members.filter(
    ({ element, quadrature }) => selectiveOf(element) !== element || quadrature !== undefined,
  );
  const message =
    `Shear locking makes the beams ${tooStiff(ratio)}. These elements cannot bend without also shearing at their Gauss ` +
    "points, and a slender beam resists shear far more than bending.";
  const cure = offer("Integrate the shear selectively", () =>
    withMemberElements(model, new Map(locked.map(({ name, element }) => [name, selectiveOf(element)]))),
  );
  return {
    code: "shear-locking",
    severity: "warning",
    message,
    evidence: ratio,
    on: locked.flatMap(({ spans }) => spans.map(({ name }) => name)),
    ...cure,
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
  const beamsChange = problem.members.some(({ element }, i) => twin.problem.members[i].element !== element);
  if (byBlock.length === 0 || (beamsChange && most < 0.05 * twin.energy)) return [lockedBeams(solution, ratio)];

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
  const message = `${volumetric ? "Volumetric" : "Shear"} locking makes the model ${tooStiff(ratio)}, measured against richer elements on the same mesh. ${cause}`;
  const better = remedy(section, volumetric, comparison, solution, block);
  const cure =
    better && better !== section.element ? offer(`Use ${better}`, () => withElement(problem.model, on, better)) : {};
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
