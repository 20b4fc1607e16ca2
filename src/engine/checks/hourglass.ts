// Hourglass modes: shapes that strain a cell everywhere but at its too few Gauss points.
import { CATALOGUE, type ElementName, USUAL_HOURGLASS_CONTROL } from "../../model/catalogue.ts";
import { withFullIntegration } from "../../model/edits/cures.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { formatPercent } from "../../model/numbers.ts";
import type { Physics } from "../../model/physics.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Section } from "../../model/resolve/sections.ts";
import { positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { Element } from "../elements/element.ts";
import { hourglassVector } from "../elements/formulations/stabilized.ts";
import { extrapolation } from "../elements/quadrature/extrapolation.ts";
import { cellCount } from "../mesh/mesh.ts";
import { type Cure, DiagnosedError, type Diagnosis, type Mode, offer } from "./diagnosis.ts";
import { extentOf } from "./free-motion.ts";

/** Hourglass shapes that go this much unresisted, as a share of the energy, make the answer about as much too soft. */
const MATTERS = 0.1;

/** The element that is the same but for having enough Gauss points. */
const FULL: Partial<Record<ElementName, ElementName>> = {
  "Q4-reduced": "Q4",
  "Q4-stabilized": "Q4",
  "Q8-reduced": "Q8",
  "Q9-reduced": "Q9",
};

const isUnderIntegrated = ({ element, quadrature }: Section): boolean =>
  (quadrature ?? CATALOGUE[element].points) < CATALOGUE[FULL[element] ?? element].points;

const withEnoughPoints = (section: Section): Section =>
  isUnderIntegrated(section)
    ? { ...section, element: FULL[section.element] ?? section.element, quadrature: undefined }
    : section;

/** The problem with enough Gauss points everywhere; undefined if it has them already. */
export function fullyIntegrated(problem: Problem): Problem | undefined {
  const { sections, members } = problem;
  if (!sections.some(isUnderIntegrated) && members.every(({ quadrature }) => quadrature === undefined))
    return undefined;
  return {
    ...problem,
    sections: sections.map(withEnoughPoints),
    members: members.map((member) => ({ ...member, quadrature: undefined })),
  };
}

/** One point's cure is QM6 and not Q4, which would trade the hourglassing for locking. */
function cureOf({ model, sections }: Problem): Cure {
  const changes = sections.filter(isUnderIntegrated).map((section) => {
    const { element } = withEnoughPoints(section);
    return [section.name, element === "Q4" ? "QM6" : element] as const;
  });
  return offer(changes.length > 0 ? `Use ${changes[0][1]}, fully integrated` : "Use enough Gauss points", () =>
    withFullIntegration(model, new Map(changes)),
  );
}

/** For a singular matrix that enough Gauss points would make regular. */
export function hourglassError(mode: Mode): DiagnosedError {
  const { on, farthest } = extentOf(mode);
  const message =
    "The supports are enough, but the elements can zigzag freely: this shape strains none of their Gauss points, so it " +
    "takes no energy at all. It is an hourglass mode, and comes from too few Gauss points.";
  return new DiagnosedError(
    {
      code: "hourglass",
      message,
      evidence: 1,
      on,
      at: positionOf(mode.discretization.mesh, farthest),
      ...cureOf(mode.problem),
    },
    mode,
  );
}

interface Unseen {
  /** The energy of the strains that the Gauss points miss, and how much of that the hourglass control puts back. */
  missed: number;
  controlled: number;
  worst: { energy: number; at: Vec; name: string };
}

/**
 * The strain that a full rule finds beyond what the cell's own points extrapolate to. Only its stretching along the
 * cell's axes counts, and only as it varies across them. The shear that goes with that, and the stretching that varies
 * along a curved cell, are parasitic, and a good element is right to ignore them.
 */
function addUnseen(
  { recovery, discretization, displacements }: Solution,
  block: number,
  physics: Physics,
  sums: Unseen,
): void {
  const { section, rule } = discretization.elements[block];
  const full = new Element(withEnoughPoints(section), physics);
  const weights = extrapolation(rule, full.rule.points);
  const control = section.element === "Q4-stabilized" ? (section.hourglass ?? USUAL_HOURGLASS_CONTROL) : 0;
  const { points } = full.rule;
  // For each axis and each Gauss point, the points in line with it across that axis.
  const across = [0, 1].map((k) =>
    points.map((own) =>
      CATALOGUE[section.element].shape === "triangle"
        ? []
        : [...points.keys()].filter((p) => Math.abs(points[p][k] - own[k]) < 1e-9),
    ),
  );
  const gamma = new Float64Array(4);
  for (let cell = 0; cell < cellCount(discretization.mesh.blocks[block]); cell++) {
    const { strains, X } = recovery.gaussStates(block, cell);
    const u = Float64Array.from(discretization.cellDofs(block, cell), (dof) => displacements[dof]);
    full.X.set(X);
    full.move();
    full.recover(u);
    let [energy, volume] = [0, 0];
    const unseen = full.values.points.map((point, q) => {
      const [xx, yy, zz, xy] = full.strains[q].map(
        (strain, k) => strain - strains.reduce((sum, own, p) => sum + weights[q * strains.length + p] * own[k], 0),
      );
      const J = point.inverseJ;
      const axes = [
        [J[3], -J[1]],
        [-J[2], J[0]],
      ];
      return [...axes.map(([c, s]) => (xx * c * c + yy * s * s + xy * c * s) / (c * c + s * s)), zz];
    });
    for (const [q, point] of full.values.points.entries()) {
      const meanOver = (row: number[], k: number): number =>
        row.reduce((sum, p) => sum + full.rule.weights[p] * unseen[p][k], 0) /
        (row.reduce((sum, p) => sum + full.rule.weights[p], 0) || 1);
      const [first, second] = [0, 1].map((k) => unseen[q][k] - meanOver(across[k][q], k));
      // In a ring, a cell that rolls about its centre stretches hoops on one side and shortens them on the other.
      const hoop = physics === "axisymmetric" ? unseen[q][2] : 0;
      energy += (section.material.E / 2) * (first ** 2 + second ** 2 + hoop ** 2) * full.volume(point);
      volume += full.volume(point);
    }
    const spring = control > 0 ? control * section.material.E * volume * hourglassVector(X, gamma) : 0;
    for (const k of spring > 0 ? [0, 1] : [])
      sums.controlled += (spring / 2) * gamma.reduce((sum, g, a) => sum + g * u[2 * a + k], 0) ** 2;
    sums.missed += energy;
    if (energy > sums.worst.energy)
      sums.worst = { energy, at: [full.values.points[0].x, full.values.points[0].y], name: section.name };
  }
}

/** The share of the energy that is in hourglass shapes, where elements have too few points; and a warning if it matters. */
export function checkHourglass(solution: Solution): { share?: number; findings: Diagnosis[] } {
  const { problem, energy } = solution;
  const blocks = [...problem.sections.keys()].filter((block) => isUnderIntegrated(problem.sections[block]));
  if (blocks.length === 0) return { findings: [] };
  const sums: Unseen = { missed: 0, controlled: 0, worst: { energy: -1, at: [0, 0], name: "" } };
  for (const block of blocks) addUnseen(solution, block, problem.physics, sums);
  const { missed, controlled, worst } = sums;
  // Free expansion has no energy to be a share of, but for rounding.
  const floor = (solution.floor("exx") ** 2 * problem.sections[0].material.E * solution.recovery.estimate.volume) / 2;
  const share = missed > floor ? missed / (missed + energy) : 0;
  if (share === 0 || (missed - controlled) / (missed + energy) <= MATTERS) return { share, findings: [] };
  const message =
    `The mesh is hourglassing: ${formatPercent(share)} of the energy belongs to zigzag shapes that the Gauss points do not feel` +
    `${controlled > 0 ? ", and the control resists them too weakly" : ""}. The model is too soft, and its stresses miss that part.`;
  return {
    share,
    findings: [
      {
        code: "hourglass",
        severity: "warning",
        message,
        evidence: share,
        on: [worst.name],
        at: worst.at,
        ...cureOf(problem),
      },
    ],
  };
}
