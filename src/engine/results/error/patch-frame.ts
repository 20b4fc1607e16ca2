/** Axes in which a cloud of points is about a unit ball, however long or thin it is: its principal axes, the longest first. */
export class PatchFrame {
  private count = 0;
  private readonly origin = new Float64Array(3);
  /** Of the points about the first one, and after `settle` the centre itself. */
  private readonly center = new Float64Array(3);
  private readonly moments = new Float64Array(9);
  /** Axis m, from 3m. */
  private readonly axes = new Float64Array(9);

  constructor(private readonly dimension: number) {}

  clear(): void {
    this.count = 0;
    for (let k = 0; k < 3; k++) this.center[k] = this.moments[k] = this.moments[3 + k] = this.moments[6 + k] = 0;
  }

  /** Adds the point that is stored from `at`. */
  add(coordinates: Float64Array, at: number): void {
    const { dimension, origin, center, moments } = this;
    if (this.count++ === 0) for (let k = 0; k < dimension; k++) origin[k] = coordinates[at + k];
    for (let k = 0; k < dimension; k++) {
      const offset = coordinates[at + k] - origin[k];
      center[k] += offset;
      for (let m = 0; m <= k; m++) moments[3 * k + m] += offset * (coordinates[at + m] - origin[m]);
    }
  }

  /** Finds the axes, by Jacobi's rotations. They need not be exact, and in the plane one rotation is. */
  settle(): void {
    const { dimension, count, origin, center, moments, axes } = this;
    for (let k = 0; k < dimension; k++)
      for (let m = 0; m <= k; m++)
        moments[3 * m + k] = moments[3 * k + m] = (moments[3 * k + m] - (center[k] * center[m]) / count) / count;
    for (let k = 0; k < dimension; k++) center[k] = origin[k] + center[k] / count;
    for (let i = 0; i < 9; i++) axes[i] = i % 4 === 0 ? 1 : 0;
    for (let sweep = 0; sweep < (dimension === 2 ? 1 : 4); sweep++)
      for (let p = 0; p < dimension; p++) for (let q = p + 1; q < dimension; q++) this.rotate(p, q);
    for (let m = 0; m < dimension; m++) {
      const spread = Math.sqrt(Math.max(moments[4 * m], 1e-14 * moments[0]));
      for (let k = 0; k < dimension; k++) axes[3 * m + k] /= spread;
    }
  }

  /** Coordinate m of the point that is stored from `at`. */
  along(m: number, coordinates: Float64Array, at: number): number {
    let sum = 0;
    for (let k = 0; k < this.dimension; k++) sum += (coordinates[at + k] - this.center[k]) * this.axes[3 * m + k];
    return sum;
  }

  /** Uncouples two axes, and leaves the longer first. */
  private rotate(p: number, q: number): void {
    const { moments, axes } = this;
    // The longer axis is along (half + radius, coupling), or just as well along (coupling, radius - half).
    const half = (moments[4 * p] - moments[4 * q]) / 2;
    const coupling = moments[3 * p + q];
    const radius = Math.sqrt(half * half + coupling * coupling);
    if (radius === 0) return;
    const along = half > 0 ? half + radius : coupling;
    const across = half > 0 ? coupling : radius - half;
    const cos = along / Math.sqrt(along * along + across * across);
    const sin = across / Math.sqrt(along * along + across * across);
    for (let k = 0; k < 3; k++) turn(axes, 3 * p + k, 3 * q + k, cos, sin);
    for (let k = 0; k < 3; k++) turn(moments, 3 * p + k, 3 * q + k, cos, sin);
    for (let k = 0; k < 3; k++) turn(moments, 3 * k + p, 3 * k + q, cos, sin);
  }
}

function turn(values: Float64Array, i: number, j: number, cos: number, sin: number): void {
  const first = values[i];
  values[i] = cos * first + sin * values[j];
  values[j] = cos * values[j] - sin * first;
}
