import { CATALOGUE, type ElementName, LINE_CATALOGUE, type LineElementName } from "../../../model/catalogue.ts";
import { attempt } from "../../../model/finding.ts";
import { LIMITS } from "../../../model/limits.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import type { Solution } from "../../analysis/solution.ts";
import { StaticAnalysis } from "../../analysis/static.ts";
import { interpolationOf } from "../../elements/parts.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import { twinMesh } from "./twin-mesh.ts";

/** Locking that costs a tenth of the stiffness makes an error of 30 % in the energy norm, and this is well below that. */
const SUSPICIOUS = 0.06;

export const isNearlyIncompressible = ({ material }: Section, { physics }: Problem): boolean =>
  physics !== "plane-stress" && material.isotropic && material.nu > 0.4;

export function selectiveOf(element: LineElementName): LineElementName {
  const { theory, nodes } = LINE_CATALOGUE[element];
  return theory === "timoshenko" ? `timoshenko${nodes}-selective` : element;
}

/** Whether the solution might be locked. Only then is it worth a twin. */
export function mayLock({ problem, errorEstimate, reactions }: Solution): boolean {
  const beamsMay = problem.members.some(
    ({ element, quadrature }) =>
      LINE_CATALOGUE[element].theory === "timoshenko" && (quadrature !== undefined || selectiveOf(element) !== element),
  );
  // A stabilized cell's stress is even, so too much control shows in no estimate.
  const cellsMay = problem.sections.some(
    (section) =>
      errorEstimate > SUSPICIOUS || isNearlyIncompressible(section, problem) || section.element === "Q4-stabilized",
  );
  return reactions.magnitude > 0 && (beamsMay || cellsMay);
}

/**
 * The model solved on the same cells, by elements that do not lock on them: quadratic ones for linear ones, and four for
 * each of a higher order, with a smoothed dilatation where the material all but keeps its volume.
 */
export function solveTwin(solution: Solution): Solution | undefined {
  const { problem, mesh } = solution;
  const members = problem.members.map((member) => ({
    ...member,
    element: selectiveOf(member.element),
    quadrature: undefined,
  }));
  const twinOf = (section: Section, element: ElementName): Section => {
    const formulation = isNearlyIncompressible(section, problem) && element !== "QM6" ? "bbar" : undefined;
    return { ...section, element, quadrature: undefined, formulation };
  };
  if (nodeCount(mesh) > LIMITS.twinNodes) {
    // Too large to double. The best element for its own nodes has to do.
    const sections = problem.sections.map((section) =>
      twinOf(section, CATALOGUE[section.element].interpolation === "quadrilateral4" ? "QM6" : section.element),
    );
    return attempt(() => new StaticAnalysis().solveOn(mesh, { ...problem, sections, members }));
  }
  // Transition cells join linear ones to quadratic ones, so there all become quadratic and none is split.
  const mixed = problem.sections.some(({ element }) => CATALOGUE[element].sideNodes);
  const sections = problem.sections.map((section) => {
    const { shape, order } = CATALOGUE[section.element];
    return twinOf(section, shape === "triangle" ? (order < 3 ? "T6" : "T10") : order < 3 ? "Q9" : "Q16");
  });
  const plans = sections.map(({ element }, b) => ({
    interpolation: interpolationOf(element),
    split: !mixed && mesh.blocks[b].interpolation.order > 1,
  }));
  return attempt(() => new StaticAnalysis().solveOn(twinMesh(solution, plans), { ...problem, sections, members }));
}
