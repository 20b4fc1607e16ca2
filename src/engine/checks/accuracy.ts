import { withCoarserMesh, withModulus } from "../../model/edits/cures.ts";
import { ModelError } from "../../model/finding.ts";
import { formatNumber, formatPercent } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import { DiagnosedError, type Diagnosis, offer } from "./diagnosis.ts";

/** A material this many times stiffer than another is as good as rigid beside it. */
const RIGID_ENOUGH = 1e4;

/** Judges a solve by the estimate of its relative rounding error. */
export function checkAccuracy(
  { error }: { error: number },
  { model, sections, members, meshSize }: Problem,
): Diagnosis[] {
  if (!Number.isFinite(error))
    throw new ModelError(
      "The solution overflows the range of numbers. Check the sizes of E and of the loads.",
      {},
      "ill-conditioned",
    );
  if (error <= 1e-3) return [];
  const parts = [...sections, ...members].sort((a, b) => a.material.E - b.material.E);
  const [softest, stiffest] = [parts[0]?.material, parts.at(-1)?.material];
  const unlike = softest && stiffest?.isotropic && stiffest.E > 10 * RIGID_ENOUGH * softest.E;
  const cause = unlike
    ? `${quote(stiffest.name)} is ${formatNumber(stiffest.E / softest.E, 2)} times as stiff as ${quote(softest.name)}, whose stiffness is lost in its last digits.`
    : "The model is so slender, or so barely held, that its stiffness is lost in the last digits of its elements'.";
  const cure = unlike
    ? offer(`Make ${quote(stiffest.name)} only 10,000 times as stiff`, () =>
        withModulus(model, stiffest.name, RIGID_ENOUGH * softest.E),
      )
    : offer("Use fewer elements", () => withCoarserMesh(model, meshSize));
  const on = parts.filter(({ material }) => !unlike || material.name === stiffest.name).map(({ name }) => name);
  const diagnosis = {
    code: "ill-conditioned",
    on,
    evidence: error,
    message: `Rounding may put the answer out by about ${formatPercent(error)}. ${cause}`,
    ...cure,
  } as const;
  if (error > 0.05) throw new DiagnosedError(diagnosis);
  return [{ ...diagnosis, severity: "warning" }];
}
