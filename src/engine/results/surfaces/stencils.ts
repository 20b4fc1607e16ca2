// A quadratic fitted to the samples round a node, as weights for its value and its slopes (Zienkiewicz and Zhu 1992).
import { add, crossInSpace, dot, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import { fixedCurvatures } from "./curvatures.ts";
import type { Sheets } from "./sheets.ts";

export interface Stencil {
  cells: number[];
  /** For each cell, the cosine and the sine of the turn from the node's axes to its own. */
  turns: Float64Array;
  /** For each sample of those cells, its weight in the value, in the slope along x and in that along y. None where the samples lie in a line. */
  weights?: Float64Array;
}

/** A term is left out if the others explain all but this much of it. */
const DEPENDENT = 2e-3;
/** The most by which a fit may magnify the samples' errors: Σ |weight|. A corner of an even mesh has 4 to 9. */
const MOST_GAIN = 10;
const FLAT = [0, 1, 2].map(() => [0, 0, 0]);

const TERMS = 6;
/** The lower triangle of the normal equations, and then of their Cholesky factor. */
const L = new Float64Array(TERMS * TERMS);
const terms = new Float64Array(TERMS);

function termsAt(s: number, t: number, curvatures: number[][]): void {
  terms[0] = 1;
  terms[1] = s;
  terms[2] = t;
  for (let k = 0; k < 3; k++)
    terms[3 + k] = curvatures[k][0] * s * s + curvatures[k][1] * s * t + curvatures[k][2] * t * t;
}

/** Factorizes L in place. A term that is left out gets an infinite pivot, and so no share. False if that is a linear one. */
function factorize(): boolean {
  for (let i = 0; i < TERMS; i++) {
    const whole = L[i * TERMS + i];
    for (let j = 0; j <= i; j++) {
      let left = L[i * TERMS + j];
      for (let k = 0; k < j; k++) left -= L[i * TERMS + k] * L[j * TERMS + k];
      if (j < i) L[i * TERMS + j] = left / L[j * TERMS + j];
      else if (left > DEPENDENT * whole && left > 1e-12) L[i * TERMS + i] = Math.sqrt(left);
      else if (i < 3) return false;
      else L[i * TERMS + i] = Infinity;
    }
  }
  return true;
}

/** Each sample's weight in the first three terms. `places` has its s and its t, and `falloff` says how much the far ones count. */
function leastSquares(places: number[], falloff: number, curvatures: number[][]): Float64Array | undefined {
  const importance = (p: number): number => (2 + places[p] ** 2 + places[p + 1] ** 2) ** -falloff;
  L.fill(0);
  for (let p = 0; p < places.length; p += 2) {
    termsAt(places[p], places[p + 1], curvatures);
    const weight = importance(p);
    for (let i = 0; i < TERMS; i++) for (let j = 0; j <= i; j++) L[i * TERMS + j] += weight * terms[i] * terms[j];
  }
  if (!factorize()) return undefined;
  const weights = new Float64Array(1.5 * places.length);
  for (let p = 0; p < places.length; p += 2) {
    termsAt(places[p], places[p + 1], curvatures);
    for (let i = 0; i < TERMS; i++) {
      for (let k = 0; k < i; k++) terms[i] -= L[i * TERMS + k] * terms[k];
      terms[i] /= L[i * TERMS + i];
    }
    for (let i = TERMS - 1; i >= 0; i--) {
      for (let k = i + 1; k < TERMS; k++) terms[i] -= L[k * TERMS + i] * terms[k];
      terms[i] /= L[i * TERMS + i];
    }
    for (let k = 0, weight = importance(p); k < 3; k++) weights[1.5 * p + k] = weight * terms[k];
  }
  return weights;
}

/** A quadratic, or else a plane; or none, if even that would reach too far, as across one bent row of cells. */
function steadyFit(places: number[], falloff: number): Float64Array | undefined {
  for (const curvatures of [fixedCurvatures(places), FLAT]) {
    const weights = leastSquares(places, falloff, curvatures);
    let gain = 0;
    for (let i = 0; weights && i < weights.length; i += 3) gain += Math.abs(weights[i]);
    if (gain <= MOST_GAIN) return weights;
  }
  return undefined;
}

/** `samples` has the places of each cell's samples. Cells with one need a wider patch than those with four, and so does a border. */
export function stencilAt({ cells, around, onBorder }: Sheets, slot: number, at: Vec, samples: Vec[][]): Stencil {
  const own = around[slot];
  const each = samples[own[0]].length;
  const patch = new Set(own);
  const rings = each > 1 ? Number(own.length < 3) : 1 + onBorder[slot];
  for (let ring = 0; ring < rings; ring++)
    for (const cell of [...patch])
      for (const near of cells[cell].slots) for (const other of around[near]) patch.add(other);
  const [along, z] = [0, 2].map((k) => unit(own.map((cell) => cells[cell].axes[k]).reduce(add)));
  const y = unit(crossInSpace(z, along));
  const x = crossInSpace(y, z);
  const [turns, places]: [Float64Array, number[]] = [new Float64Array(2 * patch.size), []];
  let c = 0;
  for (const cell of patch) {
    const { axes } = cells[cell];
    const angle = Math.atan2(dot(axes[0], y) - dot(axes[1], x), dot(axes[0], x) + dot(axes[1], y));
    turns[c++] = Math.cos(angle);
    turns[c++] = Math.sin(angle);
    for (const place of samples[cell]) {
      const arm = subtract(place, at);
      places.push(dot(arm, x), dot(arm, y));
    }
  }
  // Distances count in the sizes of the node's own cells, which may be long and narrow.
  const sizes = [0, 0];
  for (let p = 0; p < 2 * own.length * each; p++)
    sizes[p % 2] = Math.max(sizes[p % 2], Math.abs(places[p]), 1e-3 * Math.abs(places[p ^ 1]));
  for (let p = 0; p < places.length; p++) places[p] /= sizes[p % 2];
  const weights = steadyFit(places, each > 1 ? 2 : 1);
  for (let i = 0; weights && i < weights.length; i++) if (i % 3 > 0) weights[i] /= sizes[(i % 3) - 1];
  return { cells: [...patch], turns, weights };
}
