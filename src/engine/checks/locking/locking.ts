// Locking is measured, against a twin that is free of it where one can be afforded, and never guessed from an element's name.

import { formatPercent, tidy } from "../../../model/numbers.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import { cellNodes } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { hasSurfaces } from "../../mesh/mesh.ts";
import type { Diagnosis } from "../diagnosis.ts";
import { middleOf } from "../places.ts";
import { checkSurfaceLocking, staticMeasure } from "../surfaces/locking.ts";
import { type Comparison, compare, LOCKED, tooStiff } from "./compare.ts";
import { isEased } from "./eased-element.ts";
import { falsePressure } from "./false-pressure.ts";
import { cureOfBeams, cureOfCells } from "./remedy.ts";
import { estimatedLocking } from "./solid-twin.ts";
import { isNearlyIncompressible, isTimoshenko, mayLock, selectiveOf, solveTwin } from "./twin.ts";

const isStabilized = ({ element }: Section): boolean => ["Q4-stabilized", "Hex8-stabilized"].includes(element);

function causeOf(section: Section, volumetric: boolean): string {
  if (volumetric)
    return `With ν = ${tidy(section.material.nu, 6)} the material all but keeps its volume, and ${section.element} elements can hardly move while keeping it at every Gauss point.`;
  return isStabilized(section)
    ? "The hourglass control resists bending too, and on cells of this shape it is far too strong."
    : `${section.element} elements of this size and shape cannot bend without also shearing, and that false shear takes up the load.`;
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

function byEstimate(solution: Solution): Diagnosis[] {
  const { mesh, problem } = solution;
  const found = mesh.dimension === 3 ? estimatedLocking(solution) : undefined;
  if (!found || !(found.ratio > LOCKED)) return [];
  const { ratio, block, cell } = found;
  const section = problem.sections[block];
  const volumetric = isEased(section);
  const on = problem.sections.filter(({ element }) => element === section.element).map(({ name }) => name);
  const message =
    `${volumetric ? "Volumetric" : "Shear"} locking makes the model ${tooStiff(ratio)} by the error estimate, and perhaps far more: ` +
    `the mesh is too large to measure against richer elements. ${causeOf(section, volumetric)}`;
  const code = volumetric ? "volumetric-locking" : "shear-locking";
  const at = middleOf(mesh, cellNodes(mesh, block, cell));
  return [
    { code, severity: "warning", message, evidence: ratio, on, at, ...cureOfCells(solution, block, on, volumetric) },
  ];
}

/** A mean dilatation misses the change of volume that bending makes across a cell. */
function tooSoft(solution: Solution, { ratio, at }: Comparison): Diagnosis[] {
  const { sections } = solution.problem;
  const block = sections.findIndex(({ element }) => element === "Hex8-bbar");
  if (block < 0 || !(ratio > 0)) return [];
  const on = sections.filter(({ element }) => element === "Hex8-bbar").map(({ name }) => name);
  const message =
    `The model moves about ${formatPercent(1 / ratio - 1)} too far, measured against richer elements on the same mesh. ` +
    "Hex8-bbar has one change of volume for each cell, so a few layers of it bend too easily.";
  return [
    {
      code: "not-converged",
      severity: "warning",
      message,
      evidence: 1 / ratio,
      on,
      at,
      ...cureOfCells(solution, block, on, false),
    },
  ];
}

export function checkLocking(solution: Solution): Diagnosis[] {
  if (!mayLock(solution)) return [];
  if (hasSurfaces(solution.mesh)) return checkSurfaceLocking(solution, solution.problem, staticMeasure(solution));
  const twin = solveTwin(solution);
  const comparison = twin && compare(solution, twin);
  if (comparison && comparison.ratio < 1 / LOCKED) return tooSoft(solution, comparison);
  if (!twin || !comparison || !(comparison.ratio > LOCKED)) {
    const estimated = byEstimate(solution);
    return twin && estimated.length === 0 ? falsePressure(solution, twin) : estimated;
  }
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
  const cause = causeOf(section, volumetric);
  const cure = cureOfCells(solution, block, on, volumetric);
  const advice = cure.cure ? "" : " It needs more elements, or ones of a higher order.";
  const isUnsheared = (["sxy", "syz", "szx"] as const).slice(0, problem.dimension === 3 ? 3 : 1).every((field) => {
    const shear = solution.extremes(field);
    return shear && shear.max.value - shear.min.value <= 10 * solution.floor(field);
  });
  // Cells with no false shear, that take the twin's shape at no extra cost, are only too few to follow it. The cost of
  // hourglass control shows in neither.
  if (most <= 0 && isUnsheared && !isStabilized(section)) {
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
