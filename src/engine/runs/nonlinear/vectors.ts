export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** a + factor × b. */
export const plus = (a: Float64Array, factor: number, b: Float64Array): Float64Array =>
  a.map((part, i) => part + factor * b[i]);

export const scaled = (a: Float64Array, factor: number): Float64Array => a.map((part) => factor * part);

export const largest = (a: Float64Array): number => a.reduce((most, part) => Math.max(most, Math.abs(part)), 0);

const KRYLOV_STEPS = 30;

/**
 * Solves (A + S) x = b, given a way to solve with A alone, by generalized conjugate residuals on I + A⁻¹ S (Eisenstat,
 * Elman and Schultz 1983). It needs about as many steps as S has rank.
 */
export function solvePerturbed(
  solve: (b: Float64Array) => Float64Array,
  S: (x: Float64Array) => Float64Array,
  b: Float64Array,
): Float64Array {
  let residual = solve(b);
  let x: Float64Array = new Float64Array(b.length);
  const goal = 1e-22 * dot(residual, residual);
  const searched: { direction: Float64Array; image: Float64Array }[] = [];
  while (searched.length < KRYLOV_STEPS && dot(residual, residual) > goal) {
    let [direction, image] = [residual, plus(residual, 1, solve(S(residual)))];
    for (const earlier of searched) {
      const along = dot(image, earlier.image) / dot(earlier.image, earlier.image);
      [direction, image] = [plus(direction, -along, earlier.direction), plus(image, -along, earlier.image)];
    }
    const step = dot(residual, image) / dot(image, image);
    if (!Number.isFinite(step)) break;
    [x, residual] = [plus(x, step, direction), plus(residual, -step, image)];
    searched.push({ direction, image });
  }
  return x;
}
