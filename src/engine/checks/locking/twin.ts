import { CATALOGUE, type ElementName } from "../../../model/catalogue/catalogue.ts";
import { familyOf } from "../../../model/catalogue/families.ts";
import { LINE_CATALOGUE, type LineElementName } from "../../../model/catalogue/lines.ts";
import { attempt } from "../../../model/finding.ts";
import { LIMITS } from "../../../model/limits.ts";
import type { Member } from "../../../model/resolve/members.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import type { Solution } from "../../analysis/solution.ts";
import { StaticAnalysis } from "../../analysis/static.ts";
import { interpolationOf } from "../../elements/parts.ts";
import { hasSurfaces, type Mesh, nodeCount } from "../../mesh/mesh.ts";
import { checkHourglass } from "../hourglass.ts";
import { surfaceMayLock } from "../surfaces/twin.ts";
import { twinLoads } from "../twin-loads.ts";
import { EasedElement } from "./eased-element.ts";
import { solidMayLock, solidTwinOf } from "./solid-twin.ts";
import { withHalvedLines } from "./twin-lines.ts";
import { twinMesh } from "./twin-mesh.ts";

/** Locking that costs a tenth of the stiffness makes an error of 30 % in the energy norm, and this is well below that. */
const SUSPICIOUS = 0.06;

/** A slender part can lock and hardly show in the whole model's estimate, so a linear mesh this small always gets a twin. */
const CHEAP = 2000;
/** On a mesh of up to this many nodes the next element up may be too stiff as well, so the twin is richer still. */
const COARSE = 150;
/** Up to this many, cubic triangles are worth their cost: a constant pressure makes a thin layer of quadratic ones too soft. */
const FEW_LAYERS = 1500;

export const isTimoshenko = ({ element }: Member): boolean => LINE_CATALOGUE[element].theory === "timoshenko";

export const isNearlyIncompressible = ({ material }: Section, { physics }: Problem): boolean =>
  physics !== "plane-stress" && material.isotropic && material.nu > 0.4;

export function selectiveOf(element: LineElementName): LineElementName {
  const { theory, nodes } = LINE_CATALOGUE[element];
  return theory === "timoshenko" ? `timoshenko${nodes === 2 ? 2 : 3}-selective` : element;
}

/** Whether the solution might be locked. Only then is it worth a twin. */
export function mayLock(solution: Solution): boolean {
  const { problem, errorEstimate, reactions, energy, mesh } = solution;
  if (!(reactions.magnitude > 0 || energy > 0)) return false;
  if (hasSurfaces(mesh)) return surfaceMayLock(solution);
  const beamsMay = problem.members
    .filter(isTimoshenko)
    .some(
      ({ element, quadrature }) =>
        quadrature !== undefined || selectiveOf(element) !== element || errorEstimate > SUSPICIOUS,
    );
  if (mesh.dimension === 3) return beamsMay || solidMayLock(solution);
  // A stabilized cell's stress is even, so too much control shows in no estimate.
  const cellsMay = problem.sections.some(
    (section) =>
      (errorEstimate > SUSPICIOUS && !familyOf(section.element)) ||
      (CATALOGUE[section.element].order === 1 && nodeCount(mesh) <= CHEAP) ||
      isNearlyIncompressible(section, problem) ||
      section.element === "Q4-stabilized",
  );
  return beamsMay || cellsMay;
}

/**
 * The model solved on the same cells, by elements that do not lock on them: quadratic ones for linear ones, and four for
 * each of a higher order, with a smoothed dilatation where the material all but keeps its volume. Each Timoshenko
 * element becomes two quadratic ones.
 */
export function solveTwin(solution: Solution): Solution | undefined {
  const { problem, mesh } = solution;
  // A stiffener has to keep the nodes of the edge that it is on.
  const halved = problem.members.map((member) => isTimoshenko(member) && !member.spans.some(({ bonded }) => bonded));
  const members = problem.members.map(
    (member, i): Member =>
      isTimoshenko(member)
        ? {
            ...member,
            element: halved[i] ? "timoshenko3-selective" : selectiveOf(member.element),
            quadrature: undefined,
          }
        : member,
  );
  const solveOn = (cells: Mesh, sections: Section[]): Solution | undefined =>
    attempt(() =>
      new StaticAnalysis(mesh.dimension === 3 ? EasedElement : undefined).solveOn(withHalvedLines(cells, halved), {
        ...problem,
        loads: twinLoads(problem.loads, mesh, cells),
        sections,
        members,
      }),
    );
  if (mesh.dimension === 3) {
    const own = members.some(isTimoshenko) ? { cells: mesh, sections: problem.sections } : undefined;
    const plan = solidTwinOf(solution) ?? own;
    const twin = plan && solveOn(plan.cells, plan.sections);
    // A twin that hourglasses is too soft to measure by.
    const isReduced = plan?.sections.some(({ element }) => element === "Hex20-reduced");
    return twin && isReduced && checkHourglass(twin).findings.length > 0 ? undefined : twin;
  }
  const twinOf = (section: Section, element: ElementName): Section => {
    const formulation = isNearlyIncompressible(section, problem) ? "bbar" : undefined;
    return { ...section, element, quadrature: undefined, formulation };
  };
  if (nodeCount(mesh) > LIMITS.twinNodes || problem.sections.some(({ element }) => familyOf(element))) {
    // Too large, or of too high an order, to double. The best element for its own nodes has to do.
    const sections = problem.sections.map((section) =>
      twinOf(
        section,
        CATALOGUE[section.element].interpolation !== "quadrilateral4"
          ? section.element
          : isNearlyIncompressible(section, problem)
            ? "Q4"
            : "QM6",
      ),
    );
    return solveOn(mesh, sections);
  }
  // Transition cells join linear ones to quadratic ones, so there all become quadratic and none is split.
  const mixed = problem.sections.some(({ element }) => CATALOGUE[element].sideNodes);
  const isCoarse = !mixed && nodeCount(mesh) <= COARSE;
  // Bonded regions agree on their order, so all become cubic if one does.
  const cubic =
    !mixed &&
    nodeCount(mesh) <= FEW_LAYERS &&
    problem.sections.some(
      (section) => CATALOGUE[section.element].shape === "triangle" && isNearlyIncompressible(section, problem),
    );
  const sections = problem.sections.map((section) => {
    const { shape, order } = CATALOGUE[section.element];
    const isCubic = cubic || order > 2;
    return twinOf(section, shape === "triangle" ? (isCubic ? "T10" : "T6") : isCubic ? "Q16" : "Q9");
  });
  const plans = sections.map(({ element }, b) => ({
    interpolation: interpolationOf(element),
    split: isCoarse || (!mixed && mesh.blocks[b].interpolation.order > 1),
  }));
  return solveOn(twinMesh(solution, plans), sections);
}
