// Finite strain at one Gauss point, measured from the undeformed body (total Lagrangian; Bathe 1996, section 6.3).
import { Inadmissible } from "../../materials/law.ts";
import { COMPONENT, LOGARITHM, PAIRS, Spectrum } from "../../materials/spectrum.ts";
import { addBtDB } from "../products.ts";

const determinant = (F: Float64Array): number =>
  F[0] * (F[4] * F[8] - F[5] * F[7]) - F[1] * (F[3] * F[8] - F[5] * F[6]) + F[2] * (F[3] * F[7] - F[4] * F[6]);

/**
 * The strain is Green's, or else the logarithmic strain ½ ln C. In that, a law for small strains holds for large ones, with
 * true stress against true strain (Miehe, Apel and Lambrecht 2002).
 */
export class Deformation {
  /** ∂N[a]/∂X[k] at [a * dimension + k], and in a ring N[a] / R. Fill them, then call `update`. */
  readonly dNdX: Float64Array;
  readonly hoop: Float64Array;
  readonly strain: Float64Array;
  /** The derivative of `strain` by each DOF. */
  readonly B: Float64Array;
  /** ∂u/∂X, and F = I + H. */
  private readonly H = new Float64Array(9);
  private readonly F = new Float64Array(9);
  private readonly green: Float64Array;
  private readonly greenB: Float64Array;
  private readonly spectrum: Spectrum;
  /** The first and, times a stress, the second derivative of the logarithmic strain by Green's. */
  private readonly P: Float64Array;
  private readonly L: Float64Array;
  private readonly S = new Float64Array(6);

  constructor(
    private readonly dimension: number,
    private readonly n: number,
    private readonly size: number,
    private readonly isLogarithmic: boolean,
  ) {
    [this.dNdX, this.hoop, this.green, this.greenB, this.P, this.L] = [
      size,
      size / dimension,
      n,
      n * size,
      n * n,
      n * n,
    ].map((length) => new Float64Array(length));
    this.strain = isLogarithmic ? new Float64Array(n) : this.green;
    this.B = isLogarithmic ? new Float64Array(n * size) : this.greenB;
    this.spectrum = new Spectrum(n);
  }

  update(u: Float64Array): void {
    const { dimension, n, size, dNdX, hoop, H, F, green, greenB, B, P } = this;
    H.fill(0);
    for (let a = 0, at = 0; at < size; a++, at += dimension) {
      for (let i = 0; i < dimension; i++) for (let k = 0; k < dimension; k++) H[3 * i + k] += u[at + i] * dNdX[at + k];
      H[8] += hoop[a] * u[at];
    }
    for (let k = 0; k < 9; k++) F[k] = H[k] + Number(k % 4 === 0);
    if (!(determinant(F) > 0) || (dimension === 2 && F[8] <= 0)) throw new Inadmissible("an element turned inside out");
    for (let I = 0; I < n; I++) {
      const [k, l] = PAIRS[I];
      const half = I < 3 ? 0.5 : 1;
      green[I] = half * (H[3 * k + l] + H[3 * l + k] + H[k] * H[l] + H[3 + k] * H[3 + l] + H[6 + k] * H[6 + l]);
      for (let a = 0, at = 0; at < size; a++, at += dimension) {
        for (let i = 0; i < dimension; i++)
          greenB[I * size + at + i] =
            k < dimension
              ? half * (F[3 * i + k] * dNdX[at + l] + F[3 * i + l] * dNdX[at + k])
              : Number(i === 0) * F[8] * hoop[a];
      }
    }
    if (!this.isLogarithmic) return;
    this.spectrum.of(green).apply(LOGARITHM, this.strain, P);
    B.fill(0);
    for (let I = 0; I < n; I++)
      for (let J = 0; J < n; J++) for (let j = 0; j < size; j++) B[I * size + j] += P[I * n + J] * greenB[J * size + j];
  }

  /** K += T : ∂²(strain)/∂u² dV, on and above the diagonal: the stiffness that comes of the stress T. */
  addStressStiffness(K: Float64Array, T: Float64Array, dV: number): void {
    const { dimension, size, dNdX, hoop } = this;
    const S = this.secondPiola(T);
    for (let a = 0, left = 0; left < size; a++, left += dimension) {
      for (let b = a, right = left; right < size; b++, right += dimension) {
        let sum = 0;
        for (let k = 0; k < dimension; k++)
          for (let l = 0; l < dimension; l++) sum += dNdX[left + k] * S[COMPONENT[3 * k + l]] * dNdX[right + l];
        for (let i = 0; i < dimension; i++) K[(left + i) * size + right + i] += sum * dV;
        K[left * size + right] += hoop[a] * S[2] * hoop[b] * dV;
      }
    }
    if (!this.isLogarithmic) return;
    this.spectrum.curvature(T, this.L);
    addBtDB(K, this.greenB, this.L, this.n, dV);
  }

  /**
   * Writes Cauchy's stress F S Fᵀ / J and the true strain ½ ln(F Fᵀ), both in the drawing's axes. `strain` must by now be
   * the one that the material saw: a sheet's has its thinning. It spends the point, until the next `update`.
   */
  describe(T: Float64Array, isSheet: boolean, stress: Float64Array, trueStrain: Float64Array): void {
    const { n, H, F, strain } = this;
    if (isSheet) {
      F[8] = this.isLogarithmic ? Math.exp(strain[2]) : Math.sqrt(1 + 2 * strain[2]);
      H[8] = F[8] - 1;
    }
    const J = this.isLogarithmic ? Math.exp(strain[0] + strain[1] + strain[2]) : determinant(F);
    const S = this.secondPiola(T);
    for (let I = 0; I < n; I++) {
      const [i, j] = [3 * PAIRS[I][0], 3 * PAIRS[I][1]];
      stress[I] = 0;
      for (let k = 0; k < 3; k++)
        for (let l = 0; l < 3; l++) stress[I] += (F[i + k] * S[COMPONENT[3 * k + l]] * F[j + l]) / J;
      const twice = H[i + j / 3] + H[j + i / 3] + H[i] * H[j] + H[i + 1] * H[j + 1] + H[i + 2] * H[j + 2];
      trueStrain[I] = I < 3 ? twice / 2 : twice;
    }
    this.spectrum.of(trueStrain).apply(LOGARITHM, trueStrain);
  }

  private secondPiola(T: Float64Array): Float64Array {
    const { n, P, S } = this;
    if (!this.isLogarithmic) S.set(T);
    else {
      S.fill(0);
      for (let I = 0; I < n; I++) for (let J = 0; J < n; J++) S[J] += T[I] * P[I * n + J];
    }
    return S;
  }
}
