// What natural modes and buckling modes share: they are shapes, of no size and under no load.

import { TRANSLATIONS } from "../../../model/dofs.ts";
import { holdsMiddle, withFreeMiddle } from "../../../model/edits/holds.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { formatPercent } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { Loading } from "../../analysis/loads/loading.ts";
import { Solution } from "../../analysis/solution.ts";
import type { Prepared } from "../../analysis/static.ts";
import { type Diagnosis, offer } from "../../checks/diagnosis.ts";
import { checkDistortion } from "../../checks/distortion.ts";
import { eigenvalueFactor } from "../../checks/surfaces/eigenvalue-error.ts";
import { checkThinTheory } from "../../checks/surfaces/theory.ts";
import { hasSurfaces } from "../../mesh/mesh.ts";
import type { Job } from "../run.ts";

/** An eigenvector as a solution, scaled so that its largest displacement at a node is +1. */
export function shapeOf({ problem, watch }: Job, { discretization, constraints }: Prepared, x: Float64Array): Solution {
  const u = constraints.expand(x, false);
  const largest = (isKind: (kind: number) => boolean): number =>
    u.reduce(
      (most, part, dof) =>
        isKind(discretization.kindOf[dof]) && Math.abs(part) > (1 + 1e-9) * Math.abs(most) ? part : most,
      0,
    );
  const [shift, turn] = [largest((kind) => kind < TRANSLATIONS.length), largest((kind) => kind >= TRANSLATIONS.length)];
  // A shaft twists with its nodes still. That is scaled to a turn of one radian.
  const size = Math.abs(shift) > 1e-7 * Math.abs(turn) * diagonal(problem.box) ? shift : turn;
  const idle = { ...problem, loads: [] };
  const shape = u.map((part) => part / size);
  return watch.time(
    "recover",
    () => new Solution(idle, discretization, constraints, new Loading(idle, discretization), shape, watch.timings),
  );
}

/** An eigenvalue is an energy, so the share that is in error in the energy norm, squared, is about its own error. */
export function checkShape(solution: Solution, what: string, power: number, locked: Diagnosis[] = []): Diagnosis[] {
  const onSurface = hasSurfaces(solution.mesh);
  const error =
    ((1 - solution.errorEstimate ** 2) ** -power - 1) * (onSurface ? eigenvalueFactor(solution, power === 1) : 1);
  const message = `The mesh is too coarse for this mode, or its elements lock: the ${what} may be out by about ${formatPercent(error)}, or more. Use smaller elements${onSurface ? "" : ", or quadratic ones"}.`;
  const coarse: Diagnosis[] =
    error > 0.05 && locked.length === 0
      ? [{ code: "not-converged", severity: "warning", message, evidence: error }]
      : [];
  return [...locked, ...coarse, ...checkThinTheory(solution), ...checkDistortion(solution)];
}

/** The support that an extrusion is given in place of plane stress rules out bending, and so the lowest modes. */
export function checkMiddlePlane({ model }: Problem): Diagnosis[] {
  if (model.physics !== "solid" || model.solid?.type !== "extrude") return [];
  if (!model.supports.some((support) => holdsMiddle(model, support))) return [];
  const message =
    "A support holds the middle plane along z, so the modes that bend out of the plane are missing. They are usually the lowest.";
  return [
    {
      code: "held-flat",
      severity: "warning",
      message,
      ...offer("Free the middle plane", () => withFreeMiddle(model)),
    },
  ];
}

/** A thin part that is drawn in plane stress has lower modes than these. */
export const planeFacts = ({ physics, sections }: Problem): [string, string][] =>
  physics === "plane-stress" && sections.length > 0 ? [["Left out", "bending out of the plane"]] : [];

export function checkSturm(missed: number): Diagnosis[] {
  if (missed === 0) return [];
  const message = `A count of the eigenvalues differs by ${Math.abs(missed)} from the number that were found, so a mode may be missing. The model may be too slender for the arithmetic.`;
  return [{ code: "not-converged", severity: "warning", message, evidence: missed }];
}

export const sturmFact = (missed: number): [string, string] => [
  "Sturm count",
  missed === 0 ? "none is missed" : "does not agree",
];
