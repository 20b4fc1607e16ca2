// Hourglass modes: shapes that strain a cell everywhere but at its too few Gauss points.

import { CATALOGUE, type ElementName } from "../../model/catalogue/catalogue.ts";
import { withFullIntegration, withPlainElement } from "../../model/edits/cures.ts";
import { formatPercent } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Section } from "../../model/resolve/sections.ts";
import type { Model } from "../../model/schema.ts";
import { positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { surfaceOf } from "../elements/surfaces/flat-shell.ts";
import { type Cure, DiagnosedError, type Diagnosis, type Mode, offer } from "./diagnosis.ts";
import { extentOf } from "./mechanisms/free-motion.ts";
import { swapping } from "./surfaces/swaps.ts";
import { addUnseenOnSurface } from "./surfaces/unseen.ts";
import { addUnseen, type Unseen } from "./unseen-strain.ts";

/** Hourglass shapes that go this much unresisted, as a share of the energy, make the answer about as much too soft. */
const MATTERS = 0.1;

/** The element that is the same but for having enough Gauss points. */
const FULL: Partial<Record<ElementName, ElementName>> = {
  "Q4-reduced": "Q4",
  "Q4-stabilized": "Q4",
  "Q8-reduced": "Q8",
  "Q9-reduced": "Q9",
  "Hex8-reduced": "Hex8",
  "Hex8-stabilized": "Hex8",
  "Hex20-reduced": "Hex20",
  "Mindlin4-selective": "MITC4",
  "Mindlin4-reduced": "MITC4",
  "Mindlin8-reduced": "Mindlin8-selective",
  "Mindlin9-selective": "Mindlin9",
  "Mindlin9-reduced": "Mindlin9",
};

/** Wedge6 has both its own points on one line, about which it can twist and bend unseen. */
const enoughPoints = (element: ElementName): number =>
  element === "Wedge6" ? 6 : CATALOGUE[FULL[element] ?? element].points;

/** However many points they have: those of the first all have one strain, and the others take their shear from fewer. */
const BLIND: ElementName[] = ["Hex8-stabilized", "Mindlin4-selective", "Mindlin9-selective"];

const isUnderIntegrated = ({ element, quadrature }: Section): boolean =>
  BLIND.includes(element) || (quadrature ?? CATALOGUE[element].points) < enoughPoints(element);

function withEnoughPoints(section: Section): Section {
  if (!isUnderIntegrated(section)) return section;
  const element = FULL[section.element] ?? section.element;
  return { ...section, element, quadrature: element === "Wedge6" ? enoughPoints(element) : undefined };
}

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

/** With all their points these would trade the hourglassing for locking. */
const UNLOCKED: Partial<Record<ElementName, ElementName>> = { Q4: "QM6", Hex8: "Hex8-incompatible" };

function cureOf(problem: Problem): Cure {
  const { model, sections, solid } = problem;
  const blind = sections.filter((section) => section.surface && !surfaceOf(section).thin && isUnderIntegrated(section));
  if (blind.length > 0)
    return swapping(problem, blind, ({ element }) => (element === "Mindlin4" ? "MITC4" : (FULL[element] ?? element)));
  const changes = sections.filter(isUnderIntegrated).map((section) => {
    const { element, quadrature } = withEnoughPoints(section);
    return [section.name, { element: UNLOCKED[element] ?? element, quadrature }] as const;
  });
  const integrated = (): Model => withFullIntegration(model, new Map(changes));
  const wedges = changes.filter(([, { element }]) => element === "Wedge6").map(([name]) => name);
  if (solid && wedges.length > 0) return offer("Use Wedge15", () => withPlainElement(integrated(), wedges, "Wedge15"));
  return offer(
    changes.length > 0 ? `Use ${changes[0][1].element}, fully integrated` : "Use enough Gauss points",
    integrated,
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

/** The share of the energy that is in hourglass shapes, where elements have too few points; and a warning if it matters. */
export function checkHourglass(solution: Solution): { share?: number; findings: Diagnosis[] } {
  const { problem, energy } = solution;
  const blocks = [...problem.sections.keys()].filter((block) => isUnderIntegrated(problem.sections[block]));
  if (blocks.length === 0) return { findings: [] };
  const sums: Unseen = { missed: 0, controlled: 0, worst: { energy: -1, at: [0, 0], name: "" } };
  const add = problem.sections[0].surface ? addUnseenOnSurface : addUnseen;
  for (const block of blocks) add(solution, block, withEnoughPoints(problem.sections[block]), sums);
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
