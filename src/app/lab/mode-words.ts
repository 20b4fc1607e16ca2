import type { Mode, ModeKind } from "../../../workers/lab/protocol.ts";
import { formatPercent } from "../../model/numbers.ts";

export const KIND_NAMES: Record<ModeKind, string> = {
  rigid: "rigid",
  spurious: "spurious",
  bending: "bending",
  twisting: "twisting",
  constant: "constant strain",
  curvature: "constant curvature",
  shear: "shear",
  drilling: "drilling",
  higher: "higher order",
};

export const STRAIN_NAMES: Record<string, string | undefined> = {
  εxx: "stretch in x",
  εyy: "stretch in y",
  εzz: "out of plane",
  εθθ: "hoop",
  γxy: "shear",
  γyz: "shear",
  γzx: "shear",
  γxz: "shear",
  κxx: "curvature",
  κyy: "curvature",
  κxy: "twist",
  ε: "stretch",
  κ: "curvature",
  γ: "shear",
};

export const hasFalseShear = ({ falseShear = 0 }: Mode): boolean => falseShear > 1e-6;

/** What a mode shows, as a headline and a sentence or two. */
export function storyOf(mode: Mode, points: number): [headline: string, text: string] {
  const { kind, eigenvalue, purity, falseShear } = mode;
  const isPure = purity > 0.995;
  const mixed = isPure ? "" : ` That accounts for ${formatPercent(purity)} of this mode's energy.`;
  const feels = points === 1 ? "the Gauss point feels" : "the Gauss points feel";
  if (kind === "rigid")
    return ["Rigid motion: no strain anywhere", "It costs no energy, and should not. Supports must stop it."];
  if (kind === "spurious" && eigenvalue === 0)
    return [
      `Spurious: ${feels} no strain`,
      "The element deforms, but every strain passes through zero just where it is sampled. So the motion costs no energy, and nothing in the element resists it.",
    ];
  if (kind === "spurious")
    return [
      `Spurious, held by hourglass control: ${feels} ${purity > 1 - 1e-9 ? "no" : "little"} strain`,
      `Its stiffness comes from an added spring, in proportion to the control.${mixed}`,
    ];
  if (kind === "constant")
    return [
      isPure ? "Constant strain" : "Mostly constant strain",
      `The same strain at every point is what an element needs to pass the patch test.${mixed}`,
    ];
  if (kind === "curvature")
    return hasFalseShear(mode)
      ? [
          `Constant curvature, with parasitic shear: ${formatPercent(falseShear ?? 0)} of its energy`,
          "Pure bending has no shear. The normals fan out, but the surface cannot curve to stay square to them, and the Gauss points charge for that. The thinner the plate, the greater the share.",
        ]
      : [
          isPure ? "Constant curvature" : "Mostly constant curvature",
          `The same curvature at every point is what a plate needs to pass the patch test.${mixed}`,
        ];
  if (kind === "shear")
    return [
      isPure ? "Shear across the thickness" : "Mostly shear across the thickness",
      `The normals tilt against the surface. A thin plate resists that far more than bending.${mixed}`,
    ];
  if (kind === "drilling")
    return [
      isPure ? "Drilling" : "Mostly drilling",
      `The nodes turn about their normals. No strain feels that, so a spring ties the turn to that of the membrane.${mixed}`,
    ];
  if (kind === "twisting")
    return [
      isPure ? "Twisting" : "Mostly twisting",
      `The shear of a plane grows along its normal, as in a shaft that is twisted or a section that warps.${mixed}`,
    ];
  if (kind === "higher")
    return ["Higher order", `The strain varies in a way that neither stretching nor pure bending has.${mixed}`];
  if (hasFalseShear(mode))
    return [
      `Bending, with parasitic shear: ${formatPercent(falseShear ?? 0)} of its energy`,
      "Pure bending has no shear. This element cannot curve as it should, so its right angles close and open, and the Gauss points charge for that. The longer the element, the greater the share.",
    ];
  if (falseShear !== undefined)
    return [`Bending: ${feels} no shear`, `Pure bending has none, so no energy goes into false shear here.${mixed}`];
  return [isPure ? "Bending" : "Mostly bending", `The strain changes linearly across the element.${mixed}`];
}
