import type { Material } from "../../model/resolve/materials.ts";
import { deviator, type Law, moduliOf } from "./law.ts";
import { EXPONENTIAL, Spectrum } from "./spectrum.ts";

/**
 * W = ½ G (tr C̄ - 3) + ½ K (J - 1)² (Rivlin 1948), in the logarithmic strain ε: there C̄ = exp(2 dev ε) and J = exp(tr ε),
 * so the stress ∂W/∂ε is G dev C̄ + K J (J - 1) I.
 */
export function neoHookean(material: Material, n: number): Law {
  const { G, K } = moduliOf(material);
  const spectrum = new Spectrum(n);
  const [shape, green, P, row] = [n, n, n * n, n].map((length) => new Float64Array(length));
  return ({ strain, stress, D }) => {
    const dilatation = strain[0] + strain[1] + strain[2];
    const [J, growth] = [Math.exp(dilatation), Math.expm1(dilatation)];
    for (let i = 0; i < n; i++) shape[i] = strain[i] - (i < 3 ? dilatation / 3 : 0);
    // ½ (C̄ - I), and its derivative by dev ε.
    spectrum.of(shape).apply(EXPONENTIAL, green, P);
    for (let i = 0; i < n; i++) {
      stress[i] = i < 3 ? K * J * growth : 0;
      row.fill(0);
      for (let k = 0; k < n; k++) {
        const modulus = 2 * G * deviator(i, k);
        stress[i] += modulus * green[k];
        for (let j = 0; j < n; j++) row[j] += modulus * P[k * n + j];
      }
      const volumetric = (i < 3 ? K * J * (2 * J - 1) : 0) - (row[0] + row[1] + row[2]) / 3;
      for (let j = 0; j < n; j++) D[i * n + j] = row[j] + (j < 3 ? volumetric : 0);
    }
  };
}
