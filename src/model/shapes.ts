// The shapes of members' sections.

/**
 * Saint-Venant's series for a solid rectangle whose sides are in the ratio `aspect`. The greatest shear stress, in the
 * middle of a long side, is T `arm` / J.
 */
export function rectangleInTorsion(area: number, aspect: number): { J: number; arm: number } {
  const ratio = Math.max(aspect, 1 / aspect);
  const short = Math.sqrt(area / ratio);
  // Σ 1 / n⁵ over the odd numbers. What tanh takes off it dies away within a few terms.
  let [stiffness, stress] = [1.0045237627951396, 0];
  for (let n = 1; n < 12; n += 2) {
    const x = (n * Math.PI * ratio) / 2;
    stiffness -= (1 - Math.tanh(x)) / n ** 5;
    stress += 1 / (n * n * Math.cosh(x));
  }
  return {
    J: ((area * short ** 2) / 3) * (1 - (192 * stiffness) / (Math.PI ** 5 * ratio)),
    arm: short * (1 - (8 * stress) / Math.PI ** 2),
  };
}

/** Only a circle or a ring does not warp, and so has the polar moment for its J. Tables round to about 1 %. */
export const isRound = ({ I, Iy, J }: { I: number; Iy: number; J: number }): boolean =>
  Math.abs(I - Iy) <= 0.01 * I && Math.abs(I + Iy - J) <= 0.01 * J;
