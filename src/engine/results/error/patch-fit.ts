import { COMPONENTS } from "../../materials/elastic.ts";

/** A term that the samples determine less well than this, each, is left out: across a single row of cells, say. */
const WEAKEST_PIVOT = 1e-3;

/** A least-squares polynomial through stress samples. One object serves patch after patch, and allocates nothing. */
export class PatchFit {
  private readonly size: number;
  private readonly terms: Float64Array;
  private readonly normal: Float64Array;
  /** The right-hand sides and then the coefficients, at [term * COMPONENTS + component]. */
  private readonly coefficients: Float64Array;
  /** The centre, and two axes scaled so that the patch is about a unit circle however long and thin it is. */
  private readonly frame = new Float64Array(6);

  constructor(private readonly degree: number) {
    this.size = ((degree + 1) * (degree + 2)) / 2;
    this.terms = new Float64Array(this.size);
    this.normal = new Float64Array(this.size ** 2);
    this.coefficients = new Float64Array(this.size * COMPONENTS);
  }

  /** Starts a patch from its centre and the second moments of its corners about that. */
  begin(x: number, y: number, xx: number, yy: number, xy: number): void {
    const angle = Math.atan2(2 * xy, xx - yy) / 2;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const along = Math.sqrt(xx * cos * cos + 2 * xy * cos * sin + yy * sin * sin);
    const across = Math.sqrt(Math.max(xx + yy - along * along, 1e-14 * along * along));
    const { frame } = this;
    frame[0] = x;
    frame[1] = y;
    frame[2] = cos / along;
    frame[3] = sin / along;
    frame[4] = -sin / across;
    frame[5] = cos / across;
    this.normal.fill(0);
    this.coefficients.fill(0);
  }

  /** Adds the sample that is stored from `at`: x, y, then the stresses. */
  add(samples: Float64Array, at: number): void {
    const { size, terms, normal, coefficients } = this;
    this.evaluateTerms(samples[at], samples[at + 1]);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) normal[i * size + j] += terms[i] * terms[j];
      for (let k = 0; k < COMPONENTS; k++) coefficients[i * COMPONENTS + k] += terms[i] * samples[at + 2 + k];
    }
  }

  /** Solves the normal equations by Cholesky's method. */
  solve(): void {
    const { size, normal: L, coefficients: c } = this;
    const weakest = WEAKEST_PIVOT * L[0];
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let sum = L[i * size + j];
        for (let m = 0; m < j; m++) sum -= L[i * size + m] * L[j * size + m];
        // The diagonal holds its inverse, and 0 for a term that is left out.
        L[i * size + j] = j < i ? sum * L[j * size + j] : sum > weakest ? 1 / Math.sqrt(sum) : 0;
      }
    }
    for (let k = 0; k < COMPONENTS; k++) {
      for (let i = 0; i < size; i++) {
        let sum = c[i * COMPONENTS + k];
        for (let j = 0; j < i; j++) sum -= L[i * size + j] * c[j * COMPONENTS + k];
        c[i * COMPONENTS + k] = sum * L[i * size + i];
      }
      for (let i = size - 1; i >= 0; i--) {
        let sum = c[i * COMPONENTS + k];
        for (let j = i + 1; j < size; j++) sum -= L[j * size + i] * c[j * COMPONENTS + k];
        c[i * COMPONENTS + k] = sum * L[i * size + i];
      }
    }
  }

  /** Adds the fitted stresses at a point, times a weight, to those stored from `at`. */
  accumulate(x: number, y: number, weight: number, sums: Float64Array, at: number): void {
    const { size, terms, coefficients } = this;
    this.evaluateTerms(x, y);
    for (let i = 0; i < size; i++) {
      const factor = weight * terms[i];
      for (let k = 0; k < COMPONENTS; k++) sums[at + k] += factor * coefficients[i * COMPONENTS + k];
    }
  }

  /** 1, r, s, r², rs, s², ... */
  private evaluateTerms(x: number, y: number): void {
    const { terms, frame } = this;
    const r = (x - frame[0]) * frame[2] + (y - frame[1]) * frame[3];
    const s = (x - frame[0]) * frame[4] + (y - frame[1]) * frame[5];
    terms[0] = 1;
    for (let degree = 1, i = 1; degree <= this.degree; degree++) {
      for (let k = 0; k < degree; k++, i++) terms[i] = terms[i - degree] * r;
      terms[i] = terms[i - degree - 1] * s;
      i++;
    }
  }
}
