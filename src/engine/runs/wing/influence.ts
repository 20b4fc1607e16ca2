// The incidence that each box needs for a jump in pressure on another: α = D Δcp, in planar, incompressible flow.
// A vortex lattice, and for a motion e^(iωt) the increment of the doublet lattice (Albano and Rodden 1969).
import { type Complex, type ComplexArray, zeros } from "./complex.ts";
import type { Lattice } from "./lattice.ts";

/** Laschka's fit: 1 - u / √(1 + u²) ≈ Σ aₙ exp(-n c u). */
const DECAY = 0.372;
const LASCHKA = [
  0.24186198, -2.7918027, 24.991079, -111.59196, 271.43549, -305.75288, -41.18363, 545.98537, -644.78155, 328.72755,
  -64.279511,
];

/** The downwash, times 4π / Γ, at (x, y) from the middle of a horseshoe vortex. */
function horseshoe(x: number, y: number, e: number, sweep: number): number {
  const [x1, y1, x2, y2] = [x + e * sweep, y + e, x - e * sweep, y - e];
  const [r1, r2, cross] = [Math.hypot(x1, y1), Math.hypot(x2, y2), x2 * y1 - x1 * y2];
  const along = 2 * e * (sweep * (x1 / r1 - x2 / r2) + y1 / r1 - y2 / r2);
  // A vortex moves nothing on its own line.
  const bound = Math.abs(cross) > 1e-10 * r1 * r2 ? along / cross : 0;
  return bound + (1 + x1 / r1) / y1 - (1 + x2 / r2) / y2;
}

/**
 * The numerator of the kernel less its steady part, a distance x behind a doublet and r to its side, with ω / U the
 * wavenumber: I₁ exp(-iωx/U) - (1 + x / R), where I₁ = ∫ exp(-iks) (1 + s²)^(-3/2) ds from u = -x / r, and k = ωr / U.
 */
function increment(x: number, r: number, wavenumber: number): Complex {
  const k = wavenumber * r;
  const lean = Math.abs(x) / Math.sqrt(x * x + r * r);
  const decay = Math.exp((-DECAY * Math.abs(x)) / r);
  // I₁ from |u| is (re + i im) exp(-ik|u|), and from 0 it has the real part `whole`.
  let re = 1 - lean;
  let im = 0;
  let whole = 1;
  for (let n = 1, power = decay; n <= LASCHKA.length; n++, power *= decay) {
    const term = (k * LASCHKA[n - 1]) / (n * n * DECAY * DECAY + k * k);
    re -= term * k * power;
    im -= term * n * DECAY * power;
    whole -= term * k;
  }
  if (x <= 0) return [re - (1 - lean), im];
  return [2 * whole * Math.cos(wavenumber * x) - re - (1 + lean), im - 2 * whole * Math.sin(wavenumber * x)];
}

/** The finite part of ∫ P(η) / (y - η)² dη across a box, for the parabola through P at its sides and its middle. */
function across(left: number, middle: number, right: number, y: number, e: number, logarithm: number): number {
  const A = (left - 2 * middle + right) / (2 * e * e);
  const B = (right - left) / (2 * e);
  return ((y * y * A + y * B + middle) * 2 * e) / (y * y - e * e) + (B / 2 + y * A) * logarithm + 2 * e * A;
}

/** D, at the wavenumber ω / U. */
export function influenceOf({ boxes, wall }: Lattice, wavenumber: number): ComplexArray {
  const n = boxes.length;
  const D = zeros(n * n);
  for (const [j, { y: middle, halfWidth: e, chord, loadX, sweep: own }] of boxes.entries()) {
    const factor = chord / (8 * Math.PI);
    for (const side of wall ? [1, -1] : [1]) {
      const sweep = side * own;
      for (let i = 0; i < n; i++) {
        const x = boxes[i].tangentX - loadX;
        const y = boxes[i].y - side * middle;
        D.re[i * n + j] += factor * horseshoe(x, y, e, sweep);
        if (wavenumber === 0) continue;
        const left = increment(x + e * sweep, Math.abs(y + e), wavenumber);
        const center = increment(x, Math.abs(y), wavenumber);
        const right = increment(x - e * sweep, Math.abs(y - e), wavenumber);
        const logarithm = 2 * Math.log(Math.abs((y - e) / (y + e)));
        D.re[i * n + j] -= factor * across(left[0], center[0], right[0], y, e, logarithm);
        D.im[i * n + j] -= factor * across(left[1], center[1], right[1], y, e, logarithm);
      }
    }
  }
  return D;
}
