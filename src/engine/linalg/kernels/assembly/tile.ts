import { COLUMN, TILE } from "./layout";

/**
 * The product kernel: takes left x rightᵀ from each of `count` tiles in a row, or with `overwrite` stores its negative.
 * `left` is one strip of `depth` tiles; `right` holds one strip for each target tile, `rightStride` bytes apart.
 * Eight sums, two operands and a product nearly fill the sixteen vector registers of x86-64: larger tiles spill.
 */
export function subtractProducts(
  target: usize,
  count: usize,
  left: usize,
  right: usize,
  rightStride: usize,
  depth: usize,
  overwrite: bool,
): void {
  const leftEnd = left + depth * TILE;
  for (const end = target + count * TILE; target < end; target += TILE, right += rightStride) {
    let top0 = f64x2.splat(0);
    let bottom0 = f64x2.splat(0);
    let top1 = f64x2.splat(0);
    let bottom1 = f64x2.splat(0);
    let top2 = f64x2.splat(0);
    let bottom2 = f64x2.splat(0);
    let top3 = f64x2.splat(0);
    let bottom3 = f64x2.splat(0);
    if (!overwrite) {
      top0 = v128.load(target, 0);
      bottom0 = v128.load(target, 16);
      top1 = v128.load(target, 32);
      bottom1 = v128.load(target, 48);
      top2 = v128.load(target, 64);
      bottom2 = v128.load(target, 80);
      top3 = v128.load(target, 96);
      bottom3 = v128.load(target, 112);
    }
    let a = left;
    let b = right;
    do {
      const top = v128.load(a);
      const bottom = v128.load(a, 16);
      const b0 = v128.load64_splat(b, 0);
      top0 = f64x2.sub(top0, f64x2.mul(top, b0));
      bottom0 = f64x2.sub(bottom0, f64x2.mul(bottom, b0));
      const b1 = v128.load64_splat(b, 8);
      top1 = f64x2.sub(top1, f64x2.mul(top, b1));
      bottom1 = f64x2.sub(bottom1, f64x2.mul(bottom, b1));
      const b2 = v128.load64_splat(b, 16);
      top2 = f64x2.sub(top2, f64x2.mul(top, b2));
      bottom2 = f64x2.sub(bottom2, f64x2.mul(bottom, b2));
      const b3 = v128.load64_splat(b, 24);
      top3 = f64x2.sub(top3, f64x2.mul(top, b3));
      bottom3 = f64x2.sub(bottom3, f64x2.mul(bottom, b3));
      a += COLUMN;
      b += COLUMN;
    } while (a !== leftEnd);
    v128.store(target, top0, 0);
    v128.store(target, bottom0, 16);
    v128.store(target, top1, 32);
    v128.store(target, bottom1, 48);
    v128.store(target, top2, 64);
    v128.store(target, bottom2, 80);
    v128.store(target, top3, 96);
    v128.store(target, bottom3, 112);
  }
}

/** Copies `depth` tiles of a strip of L, times their pivots: the right operand of the product kernel. */
export function scaleStrip(target: usize, strip: usize, pivots: usize, depth: usize): void {
  for (const end = strip + depth * TILE; strip < end; strip += COLUMN, target += COLUMN, pivots += 8) {
    const pivot = v128.load64_splat(pivots);
    v128.store(target, f64x2.mul(v128.load(strip), pivot));
    v128.store(target, f64x2.mul(v128.load(strip, 16), pivot), 16);
  }
}

/**
 * LDLᵀ of a diagonal tile, in place, with the pivots' inverses on its diagonal. On entry `pivots` holds the size up to
 * which each pivot counts as vanished. Such a pivot and its inverse become 0, which pins the unknown.
 */
export function factorTile(tile: usize, pivots: usize): void {
  for (let k: usize = 0; k < 4; k++) {
    const column = tile + k * COLUMN;
    const pivot = load<f64>(column + k * 8);
    const sound = abs(pivot) > load<f64>(pivots + k * 8);
    const inverse: f64 = sound ? 1 / pivot : 0;
    store<f64>(pivots + k * 8, sound ? pivot : 0);
    store<f64>(column + k * 8, inverse);
    for (let j = k + 1; j < 4; j++) {
      const multiplier = load<f64>(column + j * 8) * inverse;
      for (let i = j; i < 4; i++) {
        const entry = tile + j * COLUMN + i * 8;
        store<f64>(entry, load<f64>(entry) - multiplier * load<f64>(column + i * 8));
      }
      store<f64>(column + j * 8, multiplier);
    }
  }
}

/** tile = tile L⁻ᵀ D⁻¹, for the factored diagonal tile above it; two rows at a time. */
export function divideTile(tile: usize, diagonal: usize): void {
  for (const end = tile + COLUMN; tile < end; tile += 16) {
    const y0 = v128.load(tile);
    const y1 = f64x2.sub(v128.load(tile, 32), f64x2.mul(y0, v128.load64_splat(diagonal, 8)));
    let y2 = f64x2.sub(v128.load(tile, 64), f64x2.mul(y0, v128.load64_splat(diagonal, 16)));
    let y3 = f64x2.sub(v128.load(tile, 96), f64x2.mul(y0, v128.load64_splat(diagonal, 24)));
    y2 = f64x2.sub(y2, f64x2.mul(y1, v128.load64_splat(diagonal, 48)));
    y3 = f64x2.sub(y3, f64x2.mul(y1, v128.load64_splat(diagonal, 56)));
    y3 = f64x2.sub(y3, f64x2.mul(y2, v128.load64_splat(diagonal, 88)));
    v128.store(tile, f64x2.mul(y0, v128.load64_splat(diagonal, 0)));
    v128.store(tile, f64x2.mul(y1, v128.load64_splat(diagonal, 40)), 32);
    v128.store(tile, f64x2.mul(y2, v128.load64_splat(diagonal, 80)), 64);
    v128.store(tile, f64x2.mul(y3, v128.load64_splat(diagonal, 120)), 96);
  }
}
