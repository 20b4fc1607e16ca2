import { type Finding, ModelError } from "../../model/finding.ts";
import { formatNumber } from "../../model/numbers.ts";

const CAUSES = "The model is very slender, barely supported, or has parts of very different stiffness.";

/** Judges a solve by the estimate of its relative rounding error. */
export function checkAccuracy({ error }: { error: number }): Finding[] {
  if (!Number.isFinite(error)) {
    throw new ModelError(
      "The solution overflows the range of numbers. Check the sizes of E and of the loads.",
      {},
      "ill-conditioned",
    );
  }
  const size = `${formatNumber(100 * error, 2)} %`;
  if (error > 0.05)
    throw new ModelError(`Rounding would put the answer out by about ${size}. ${CAUSES}`, {}, "ill-conditioned");
  if (error <= 1e-3) return [];
  return [
    {
      code: "ill-conditioned",
      severity: "warning",
      message: `Rounding may put the answer out by about ${size}. ${CAUSES}`,
    },
  ];
}
