import { addScaled } from "../../elements/products.ts";
import type { PatchFrame } from "./patch-frame.ts";

/** A term that the samples determine less well than this, each, is left out: across a single row of cells, say. */
const WEAKEST_PIVOT = 1e-3;

/** A least-squares polynomial through stress samples. One object serves patch after patch, and allocates nothing. */
export class PatchFit {
  private readonly size: number;
  private readonly terms: Float64Array;
  private readonly normal: Float64Array;
  /** The right-hand sides, at [term * components + component]. */
  private readonly moments: Float64Array;
  /** Each term but the first is an earlier one times a coordinate: 1, r, s, r², rs, s², ... */
  private readonly parents = [0];
  private readonly factors = [0];

  constructor(
    private readonly frame: PatchFrame,
    private readonly dimension: number,
    private readonly components: number,
    degree: number,
  ) {
    const degrees = [0];
    for (let i = 0; degrees[i] < degree; i++) {
      for (let axis = this.factors[i]; axis < dimension; axis++) {
        degrees.push(degrees[i] + 1);
        this.parents.push(i);
        this.factors.push(axis);
      }
    }
    this.size = degrees.length;
    this.terms = new Float64Array(this.size);
    this.normal = new Float64Array(this.size ** 2);
    this.moments = new Float64Array(this.size * components);
  }

  /** Starts a patch, once the frame is settled on it. */
  begin(): void {
    // For arrays this short a loop is faster than `fill`.
    for (let i = 0; i < this.normal.length; i++) this.normal[i] = 0;
    for (let i = 0; i < this.moments.length; i++) this.moments[i] = 0;
  }

  /** Adds the sample that is stored from `at`: its position, then the stresses. */
  add(samples: Float64Array, at: number): void {
    const { size, terms, normal, moments, components, dimension } = this;
    this.evaluateTerms(samples, at);
    for (let i = 0; i < size; i++) {
      const term = terms[i];
      for (let j = 0, row = i * size; j <= i; j++) normal[row + j] += term * terms[j];
      addScaled(term, samples, at + dimension, moments, i * components, components);
    }
  }

  /** Factors the normal equations by Cholesky's method. */
  solve(): void {
    const { size, normal: L } = this;
    const weakest = WEAKEST_PIVOT * L[0];
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let sum = L[i * size + j];
        for (let m = 0; m < j; m++) sum -= L[i * size + m] * L[j * size + m];
        // The diagonal holds its inverse, and 0 for a term that is left out.
        L[i * size + j] = j < i ? sum * L[j * size + j] : sum > weakest ? 1 / Math.sqrt(sum) : 0;
      }
    }
  }

  /**
   * Adds the fitted stresses at the point that is stored from `from`, times a weight, to those stored from `at`. With
   * the terms t there, and the right-hand sides b, they are (A⁻¹ t) · b.
   */
  accumulate(coordinates: Float64Array, from: number, weight: number, sums: Float64Array, at: number): void {
    const { size, terms: t, normal: L, moments, components } = this;
    this.evaluateTerms(coordinates, from);
    for (let i = 0; i < size; i++) {
      let sum = t[i];
      for (let j = 0; j < i; j++) sum -= L[i * size + j] * t[j];
      t[i] = sum * L[i * size + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      let sum = t[i];
      for (let j = i + 1; j < size; j++) sum -= L[j * size + i] * t[j];
      t[i] = sum * L[i * size + i];
      addScaled(weight * t[i], moments, i * components, sums, at, components);
    }
  }

  private evaluateTerms(coordinates: Float64Array, at: number): void {
    const { terms, dimension, parents, factors } = this;
    terms[0] = 1;
    for (let m = 0; m < dimension; m++) terms[1 + m] = this.frame.along(m, coordinates, at);
    for (let i = 1 + dimension; i < terms.length; i++) terms[i] = terms[parents[i]] * terms[1 + factors[i]];
  }
}
