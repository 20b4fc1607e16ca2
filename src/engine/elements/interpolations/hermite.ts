/** A beam's cubics at the share t of its length, for w1, θ1, w2 and θ2, with their derivatives along it. */
export function hermite(t: number, length: number): { values: number[]; slopes: number[]; curvatures: number[] } {
  const s = 1 - t;
  return {
    values: [s * s * (1 + 2 * t), length * t * s * s, t * t * (1 + 2 * s), -length * t * t * s],
    slopes: [(-6 * t * s) / length, s * (1 - 3 * t), (6 * t * s) / length, t * (3 * t - 2)],
    curvatures: [(12 * t - 6) / length ** 2, (6 * t - 4) / length, (6 - 12 * t) / length ** 2, (6 * t - 2) / length],
  };
}
