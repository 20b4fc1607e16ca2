// The integrals of monomials over a polygon, in closed form.

/** The highest degree that is needed: two quartic shape functions, and the radius of a ring. */
const MOST = 9;
/** I(a, b) is at a * STRIDE + b. */
export const STRIDE = MOST + 2;

const [xPowers, yPowers] = [0, 1].map(() => new Float64Array(STRIDE ** 2));

/** The coefficient of t^p in (start + t step)^n, at n * STRIDE + p. */
function expand(start: number, step: number, degree: number, powers: Float64Array): void {
  powers[0] = 1;
  for (let n = 1, row = STRIDE; n <= degree; n++, row += STRIDE)
    for (let p = 0; p <= n; p++)
      powers[row + p] = start * powers[row - STRIDE + p] + (p > 0 ? step * powers[row - STRIDE + p - 1] : 0);
}

/**
 * I(a, b) = ∬ x^a y^b dA = ∮ x^(a+1) y^b dy / (a + 1), by Green's theorem, for a + b up to `degree`. The polygon's
 * corners run anticlockwise, and corner i is at X[2i], X[2i + 1].
 */
export function polygonMoments(X: ArrayLike<number>, corners: number, degree: number, I: Float64Array): Float64Array {
  I.fill(0);
  for (let i = 0; i < corners; i++) {
    const j = (i + 1) % corners;
    const dy = X[2 * j + 1] - X[2 * i + 1];
    expand(X[2 * i], X[2 * j] - X[2 * i], degree + 1, xPowers);
    expand(X[2 * i + 1], dy, degree, yPowers);
    for (let a = 0; a <= degree; a++)
      for (let b = 0; a + b <= degree; b++) {
        let sum = 0;
        for (let p = 0; p <= a + 1; p++)
          for (let q = 0; q <= b; q++) sum += (xPowers[(a + 1) * STRIDE + p] * yPowers[b * STRIDE + q]) / (p + q + 1);
        I[a * STRIDE + b] += (sum * dy) / (a + 1);
      }
  }
  return I;
}
