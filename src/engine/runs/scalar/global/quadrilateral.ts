// A quadrilateral whose shape functions are polynomials in x and y themselves (Ahamad and Karim 2016).
import { polygonMoments, STRIDE } from "./moments.ts";

/** The powers of x and of y in each monomial: 1, x, y, xy | x², y², x²y, xy² | x³, y³, x³y, xy³. */
const A = [0, 1, 0, 1, 2, 0, 2, 1, 3, 0, 3, 1];
const B = [0, 0, 1, 1, 0, 2, 1, 2, 0, 3, 1, 3];

/** The volume for each unit of area, as [b₀, b₁] in b₀ + b₁ x: a sheet's thickness, or the way round a ring. */
export type Breadth = [constant: number, perX: number];

/**
 * N_i = Σ H_ki m_k, where H inverts G_ik = m_k(node i). Each axis is centred on the cell and scaled to it, which keeps
 * the polynomials that the monomials span, and the digits. One object is moved from cell to cell.
 */
export class GlobalQuadrilateral {
  private readonly centre = [0, 0];
  private readonly half = [1, 1];
  private readonly local: Float64Array;
  private readonly G: Float64Array;
  private readonly H: Float64Array;
  private readonly S: Float64Array;
  private readonly SH: Float64Array;
  private readonly I = new Float64Array(STRIDE ** 2);
  private readonly xs = Float64Array.of(1, 0, 0, 0);
  private readonly ys = Float64Array.of(1, 0, 0, 0);

  constructor(readonly size: number) {
    this.local = new Float64Array(2 * size);
    [this.G, this.H, this.S, this.SH] = [0, 1, 2, 3].map(() => new Float64Array(size ** 2));
  }

  /** Node i is at X[2i], X[2i + 1], corners first. Returns the largest entry of H, which is infinite if G is singular. */
  moveTo(X: Float64Array): number {
    const { size: n, centre, half, local, G, xs, ys } = this;
    for (let k = 0; k < 2; k++) {
      const low = Math.min(X[k], X[2 + k], X[4 + k], X[6 + k]);
      half[k] = (Math.max(X[k], X[2 + k], X[4 + k], X[6 + k]) - low) / 2;
      centre[k] = low + half[k];
    }
    for (let i = 0; i < n; i++) {
      this.raise(X[2 * i], X[2 * i + 1]);
      local[2 * i] = xs[1];
      local[2 * i + 1] = ys[1];
      for (let k = 0; k < n; k++) G[i * n + k] = xs[A[k]] * ys[B[k]];
    }
    return invert(G, this.H, n);
  }

  /** Writes N[i], and ∂N[i]/∂x[k] at dNdx[2i + k]. */
  evaluate(x: number, y: number, N: Float64Array, dNdx?: Float64Array): void {
    const { size: n, H, half, xs, ys } = this;
    this.raise(x, y);
    N.fill(0);
    dNdx?.fill(0);
    for (let k = 0; k < n; k++) {
      const m = xs[A[k]] * ys[B[k]];
      for (let i = 0; i < n; i++) N[i] += H[k * n + i] * m;
      if (!dNdx) continue;
      const mx = A[k] && (A[k] * xs[A[k] - 1] * ys[B[k]]) / half[0];
      const my = B[k] && (B[k] * xs[A[k]] * ys[B[k] - 1]) / half[1];
      for (let i = 0; i < n; i++) {
        dNdx[2 * i] += H[k * n + i] * mx;
        dNdx[2 * i + 1] += H[k * n + i] * my;
      }
    }
  }

  /** matrix += ∫ (k grad N · grad Nᵀ + q N Nᵀ) dV = Hᵀ S H, where S holds the same integrals of the monomials. */
  addMatrix(matrix: Float64Array, k: number, q: number, [constant, perX]: Breadth): void {
    const { size: n, H, S, SH, centre, half } = this;
    const degree = 2 * (A[n - 1] + B[n - 1]) - (q === 0 ? 2 : 0) + (perX === 0 ? 0 : 1);
    const I = polygonMoments(this.local, 4, degree, this.I);
    const [area, middle, slope] = [half[0] * half[1], constant + perX * centre[0], perX * half[0]];
    const integral = (a: number, b: number): number =>
      area * (middle * I[a * STRIDE + b] + slope * I[(a + 1) * STRIDE + b]);
    for (let r = 0; r < n; r++)
      for (let s = r; s < n; s++) {
        const [a, b, xx, yy] = [A[r] + A[s], B[r] + B[s], A[r] * A[s], B[r] * B[s]];
        const Kxx = xx && (xx * integral(a - 2, b)) / half[0] ** 2;
        const Kyy = yy && (yy * integral(a, b - 2)) / half[1] ** 2;
        S[r * n + s] = S[s * n + r] = k * (Kxx + Kyy) + q * integral(a, b);
      }
    SH.fill(0);
    for (let r = 0; r < n; r++)
      for (let s = 0; s < n; s++) for (let j = 0; j < n; j++) SH[r * n + j] += S[r * n + s] * H[s * n + j];
    for (let r = 0; r < n; r++)
      for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) matrix[i * n + j] += H[r * n + i] * SH[r * n + j];
  }

  private raise(x: number, y: number): void {
    const { xs, ys, centre, half } = this;
    for (let p = 1; p < 4; p++) {
      xs[p] = (xs[p - 1] * (x - centre[0])) / half[0];
      ys[p] = (ys[p - 1] * (y - centre[1])) / half[1];
    }
  }
}

/** By Gauss-Jordan elimination with row pivoting, which destroys G. Returns the largest entry of the inverse. */
function invert(G: Float64Array, H: Float64Array, n: number): number {
  H.fill(0);
  for (let i = 0; i < n; i++) H[i * n + i] = 1;
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(G[i * n + k]) > Math.abs(G[best * n + k])) best = i;
    const pivot = G[best * n + k];
    if (!(Math.abs(pivot) > 0)) return Infinity;
    for (let j = 0; j < n; j++) {
      const g = G[best * n + j] / pivot;
      const h = H[best * n + j] / pivot;
      G[best * n + j] = G[k * n + j];
      H[best * n + j] = H[k * n + j];
      G[k * n + j] = g;
      H[k * n + j] = h;
    }
    for (let i = 0; i < n; i++) {
      const factor = i === k ? 0 : G[i * n + k];
      for (let j = 0; factor !== 0 && j < n; j++) {
        G[i * n + j] -= factor * G[k * n + j];
        H[i * n + j] -= factor * H[k * n + j];
      }
    }
  }
  let largest = 0;
  for (let i = 0; i < H.length; i++) largest = Math.max(largest, Math.abs(H[i]));
  return largest;
}
