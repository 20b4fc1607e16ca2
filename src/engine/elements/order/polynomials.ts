// Shape functions on any stations, as products, so that no matrix is inverted (Tawfik 2018).

export type Derivatives = [value: number, slope: number, curvature: number];

/** The polynomial that is 1 at station i and 0 at the others. */
export function lagrange(stations: number[], i: number, x: number): Derivatives {
  let [value, slope, curvature] = [1, 0, 0];
  for (let j = 0; j < stations.length; j++) {
    if (j === i) continue;
    const gap = stations[i] - stations[j];
    const factor = (x - stations[j]) / gap;
    curvature = curvature * factor + (2 * slope) / gap;
    slope = slope * factor + value / gap;
    value *= factor;
  }
  return [value, slope, curvature];
}

/** Hermite's two for station i: of all values and slopes at the stations, one has only its value 1, and one only its slope. */
export function hermitePair(stations: number[], i: number, x: number): [ofValue: Derivatives, ofSlope: Derivatives] {
  const [l, dl, ddl] = lagrange(stations, i, x);
  const [R, dR, ddR] = [l * l, 2 * l * dl, 2 * (dl * dl + l * ddl)];
  const [s, t] = [lagrange(stations, i, stations[i])[1], x - stations[i]];
  const a = 1 - 2 * s * t;
  return [
    [a * R, a * dR - 2 * s * R, a * ddR - 4 * s * dR],
    [t * R, R + t * dR, 2 * dR + t * ddR],
  ];
}
