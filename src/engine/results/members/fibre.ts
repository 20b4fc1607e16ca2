import type { CrossSection } from "../../../model/resolve/cross-section.ts";
import { isRound, rectangleInTorsion } from "../../../model/shapes.ts";

/**
 * The von Mises stress in a section's worst fibre, from its resultants. It is exact for a round section. In any other
 * the corner's bending stress is taken together with the greatest shear of torsion, which errs on the safe side.
 */
export function worstFibre(section: CrossSection, [N, M, , T = 0, My = 0]: number[]): number {
  const { area, I, depth, Iy, J, width = 0 } = section;
  const [direct, bending] = [Math.abs(N) / area, I > 0 ? (Math.abs(M) * depth) / (2 * I) : 0];
  if (!Iy || !J) return direct + bending;
  const sideways = (Math.abs(My) * width) / (2 * Iy);
  if (isRound({ I, Iy, J }))
    return Math.hypot(direct + Math.hypot(bending, sideways), (Math.sqrt(3) * T * depth) / (2 * J));
  // J / A goes as the square of the thickness, so this scaling also finds the wall of an open section.
  const solid = rectangleInTorsion(area, Math.sqrt(I / Iy));
  return Math.hypot(direct + bending + sideways, (Math.sqrt(3) * T * solid.arm) / Math.sqrt(J * solid.J));
}
