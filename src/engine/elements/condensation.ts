// Static condensation of the last DOFs of a full symmetric matrix of `total` rows, which keeps the first `kept`.

/** Gaussian elimination in place. The leading block becomes the condensed matrix, and the other rows serve below. */
export function condenseMatrix(K: Float64Array, total: number, kept: number): void {
  for (let p = total - 1; p >= kept; p--) {
    for (let i = 0; i < p; i++) {
      const factor = K[p * total + i] / K[p * total + p];
      for (let j = 0; j < p; j++) K[i * total + j] -= factor * K[p * total + j];
    }
  }
}

/** Passes the loads on the condensed DOFs to the kept ones, in place. */
export function condenseLoads(K: Float64Array, total: number, kept: number, f: Float64Array): void {
  for (let p = total - 1; p >= kept; p--) {
    for (let i = 0; i < p; i++) f[i] -= (K[p * total + i] / K[p * total + p]) * f[p];
  }
}

/** Fills in the condensed DOFs of u from the kept ones. `f` has been through `condenseLoads`. */
export function recoverCondensed(K: Float64Array, total: number, kept: number, f: Float64Array, u: Float64Array): void {
  for (let p = kept; p < total; p++) {
    let rest = f[p];
    for (let j = 0; j < p; j++) rest -= K[p * total + j] * u[j];
    u[p] = rest / K[p * total + p];
  }
}

/** Copies the leading block out. */
export function leadingBlock(K: Float64Array, total: number, kept: number, block: Float64Array): Float64Array {
  for (let i = 0; i < kept; i++) for (let j = 0; j < kept; j++) block[i * kept + j] = K[i * total + j];
  return block;
}
