// The isoparametric mapping at one Gauss point: its place, det J, the inverse of J, and the gradients of N.

/** What is known at one Gauss point of the current cell. */
export interface GaussPoint {
  readonly weight: number;
  readonly xi: number[];
  readonly N: Float64Array;
  /** ∂N[a]/∂ξ[k], at [a * dimension + k]. */
  readonly dNdXi: Float64Array;
  /** ∂N[a]/∂x[k], at [a * dimension + k]. */
  readonly dNdx: Float64Array;
  /** ∂ξ[m]/∂x[k], at [k * dimension + m]. */
  readonly inverseJ: Float64Array;
  detJ: number;
  x: number;
  y: number;
  z: number;
}

/** Node a is at X[2a], X[2a + 1]. */
export function mapInPlane(point: GaussPoint, X: Float64Array, gradients: boolean): void {
  const { N, dNdXi, dNdx, inverseJ } = point;
  let x = 0;
  let y = 0;
  let J11 = 0;
  let J12 = 0;
  let J21 = 0;
  let J22 = 0;
  for (let a = 1; a < N.length; a++) {
    // Measured from the first node, so that a cell far from the origin keeps its digits.
    const xa = X[2 * a] - X[0];
    const ya = X[2 * a + 1] - X[1];
    x += N[a] * xa;
    y += N[a] * ya;
    J11 += dNdXi[2 * a] * xa;
    J12 += dNdXi[2 * a] * ya;
    J21 += dNdXi[2 * a + 1] * xa;
    J22 += dNdXi[2 * a + 1] * ya;
  }
  point.detJ = J11 * J22 - J12 * J21;
  point.x = X[0] + x;
  point.y = X[1] + y;
  if (!gradients) return;
  const over = 1 / point.detJ;
  const rx = J22 * over;
  const sx = -J12 * over;
  const ry = -J21 * over;
  const sy = J11 * over;
  inverseJ[0] = rx;
  inverseJ[1] = sx;
  inverseJ[2] = ry;
  inverseJ[3] = sy;
  for (let i = 0; i < dNdx.length; i += 2) {
    const byR = dNdXi[i];
    const byS = dNdXi[i + 1];
    dNdx[i] = rx * byR + sx * byS;
    dNdx[i + 1] = ry * byR + sy * byS;
  }
}

const J = new Float64Array(9);

/** Node a is at X[3a], X[3a + 1], X[3a + 2]. */
export function mapInSpace(point: GaussPoint, X: Float64Array, gradients: boolean): void {
  const { N, dNdXi, dNdx, inverseJ } = point;
  for (let k = 0; k < 3; k++) {
    let at = 0;
    let byR = 0;
    let byS = 0;
    let byT = 0;
    for (let a = 1; a < N.length; a++) {
      const xa = X[3 * a + k] - X[k];
      at += N[a] * xa;
      byR += dNdXi[3 * a] * xa;
      byS += dNdXi[3 * a + 1] * xa;
      byT += dNdXi[3 * a + 2] * xa;
    }
    J[k] = byR;
    J[3 + k] = byS;
    J[6 + k] = byT;
    if (k === 0) point.x = X[0] + at;
    else if (k === 1) point.y = X[1] + at;
    else point.z = X[2] + at;
  }
  // The columns of the inverse are the cross products of the rows, over the determinant.
  inverseJ[0] = J[4] * J[8] - J[5] * J[7];
  inverseJ[3] = J[5] * J[6] - J[3] * J[8];
  inverseJ[6] = J[3] * J[7] - J[4] * J[6];
  inverseJ[1] = J[7] * J[2] - J[8] * J[1];
  inverseJ[4] = J[8] * J[0] - J[6] * J[2];
  inverseJ[7] = J[6] * J[1] - J[7] * J[0];
  inverseJ[2] = J[1] * J[5] - J[2] * J[4];
  inverseJ[5] = J[2] * J[3] - J[0] * J[5];
  inverseJ[8] = J[0] * J[4] - J[1] * J[3];
  point.detJ = J[0] * inverseJ[0] + J[1] * inverseJ[3] + J[2] * inverseJ[6];
  if (!gradients) return;
  for (let i = 0; i < 9; i++) inverseJ[i] /= point.detJ;
  for (let i = 0; i < dNdx.length; i += 3) {
    for (let k = 0; k < 3; k++)
      dNdx[i + k] =
        inverseJ[3 * k] * dNdXi[i] + inverseJ[3 * k + 1] * dNdXi[i + 1] + inverseJ[3 * k + 2] * dNdXi[i + 2];
  }
}
