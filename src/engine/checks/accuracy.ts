import { withFinerMesh, withModulus } from "../../model/edits/cures.ts";
import { ModelError } from "../../model/finding.ts";
import { formatNumber, formatPercent } from "../../model/numbers.ts";
import type { Material } from "../../model/resolve/materials.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import { type Cure, DiagnosedError, type Diagnosis, type Mode, offer } from "./diagnosis.ts";
import { heldOn, singularMode } from "./mechanisms/free-motion.ts";

/** A material this many times stiffer than another is as good as rigid beside it. */
const RIGID_ENOUGH = 1e4;

const FINELY_DIVIDED = 100;

/** A rounding error above the first is named, and above the second the answer is refused. */
const [NOTICEABLE, RUINOUS] = [1e-3, 0.05];

/** The softest and the stiffest material, where one is as good as rigid beside the other. */
function unlikeMaterials({ sections, members }: Problem): [Material, Material] | undefined {
  const materials = [...sections, ...members].map(({ material }) => material).sort((a, b) => a.E - b.E);
  const [softest, stiffest] = [materials[0], materials.at(-1)];
  return stiffest?.isotropic && stiffest.E > 10 * RIGID_ENOUGH * softest.E ? [softest, stiffest] : undefined;
}

function illConditioned(error: number, problem: Problem): Omit<Diagnosis, "severity"> {
  const { model, sections, members, meshSize } = problem;
  const [softest, stiffest] = unlikeMaterials(problem) ?? [];
  const isAtFault = ({ material }: { material: Material }): boolean => !stiffest || material.name === stiffest.name;
  const cause =
    softest && stiffest
      ? `${quote(stiffest.name)} is ${formatNumber(stiffest.E / softest.E, 2)} times as stiff as ${quote(softest.name)}, whose stiffness is lost in its last digits.`
      : "The model is so slender, or so barely held, that its stiffness is lost in the last digits of its elements'.";
  // In a beam the error grows with the number of elements. In a region it goes with the slenderness, whatever the mesh.
  const isFine = members.some(({ divisions = 0 }) => divisions > FINELY_DIVIDED);
  const fewer = Math.min(1 / 2, Math.sqrt(NOTICEABLE / 4 / error));
  const cure: Cure =
    softest && stiffest
      ? offer(`Make ${quote(stiffest.name)} only 10,000 times as stiff`, () =>
          withModulus(model, stiffest.name, RIGID_ENOUGH * softest.E),
        )
      : isFine
        ? offer("Use fewer elements", () => withFinerMesh(model, meshSize, fewer))
        : {};
  const on = [...sections.filter(isAtFault), ...members.filter(isAtFault).flatMap(({ spans }) => spans)].map(
    ({ name }) => name,
  );
  const effect =
    error < 1 ? `may put the answer out by about ${formatPercent(error)}` : "leaves no digit of the answer";
  return {
    code: "ill-conditioned",
    on,
    evidence: error,
    message: `Rounding ${effect}. ${cause}${cure.cure ? "" : " Hold it more firmly, or draw a slender part as a beam."}`,
    ...cure,
  };
}

/** Judges a solve by the estimate of its relative rounding error. */
export function checkAccuracy({ error }: { error: number }, problem: Problem): Diagnosis[] {
  if (!Number.isFinite(error))
    throw new ModelError(
      "The solution overflows the range of numbers. Check the sizes of E and of the loads.",
      {},
      "ill-conditioned",
    );
  if (error <= NOTICEABLE) return [];
  const diagnosis = illConditioned(error, problem);
  if (error > RUINOUS) throw new DiagnosedError(diagnosis);
  return [{ ...diagnosis, severity: "warning" }];
}

/** The error for a model that is held against every rigid motion, if its matrix is singular only through rounding. */
export function lostInRounding({ problem, discretization: { mesh } }: Mode): DiagnosedError | undefined {
  const { sections, members, springs, constraints } = problem;
  // One drawn region has no hinges.
  const isOnePiece =
    !mesh.nodeNumbers && sections.length === 1 && members.length + springs.length + constraints.length === 0;
  const [material] = unlikeMaterials(problem) ?? [];
  const evened = material && {
    ...problem,
    sections: sections.map((section) => ({ ...section, material })),
    members: members.map((member) => (material.isotropic ? { ...member, material } : member)),
  };
  const isSound = isOnePiece || (evened && !singularMode(heldOn(mesh, evened)));
  return isSound ? new DiagnosedError(illConditioned(1, problem)) : undefined;
}
