// A finding in a few words, with its evidence.
import type { Finding, FindingCode } from "../model/finding.ts";
import { formatPercent, formatTick, tidy } from "../model/numbers.ts";

const times = (ratio: number): string => `${formatTick(tidy(ratio, 2))} ×`;
const tooStiff = (ratio: number): string =>
  ratio > 1e4 ? "all but rigid" : `${ratio >= 1.95 ? times(ratio) : formatPercent(ratio - 1)} too stiff`;

const HEADLINES: Partial<Record<FindingCode, [title: string, evidence?: (value: number) => string]>> = {
  "shear-locking": ["Shear locking", tooStiff],
  "volumetric-locking": ["Volumetric locking", tooStiff],
  "membrane-locking": ["Membrane locking", tooStiff],
  "false-pressure": ["False pressure", (share) => `${formatPercent(share)} of the peak stress`],
  hourglass: ["Hourglassing", (share) => `${formatPercent(share)} of the energy`],
  singularity: ["This peak grows without limit"],
  "large-deformation": ["Large deformation", formatPercent],
  yield: ["Above yield", times],
  "overlapping-members": ["Members overlap"],
  "no-load": ["No load"],
  "ill-conditioned": ["Few digits can be trusted"],
  "distorted-element": ["Distorted elements"],
  "singular-element": ["An element is nearly singular"],
  nonconforming: ["This element is only for comparison"],
  straightened: ["Curved sides were made straight"],
  "not-converged": ["The mesh is too coarse"],
  "not-modelled": ["Beyond this theory"],
  unstable: ["Unstable"],
  divergence: ["The wing diverges"],
  flutter: ["The wing flutters"],
  "coarse-step": ["The time step is too long"],
  "held-flat": ["The bending modes are missing"],
  "few-modes": ["Too few modes"],
  "few-harmonics": ["Too few harmonics", (share) => `${formatPercent(share)} left out`],
  "probe-outside": ["A probe has no value"],
};

export function headlineOf({ code, evidence }: Finding): string {
  const [title, figure] = HEADLINES[code] ?? ["Not checked"];
  return figure && evidence !== undefined ? `${title}: ${figure(evidence)}` : title;
}
