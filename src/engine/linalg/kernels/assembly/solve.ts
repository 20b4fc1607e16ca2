import {
  BORDER_SIZE,
  BORDER_START,
  blocks,
  borders,
  COLUMN,
  FIRST_POSITION,
  fronts,
  PANEL,
  PIVOT_STRIPS,
  panelOffset,
  RECORD,
  scratch,
  TILE,
  triangleOffset,
  vector,
} from "./layout";

/** Replaces `vector` by (L D Lᵀ)⁻¹ times it. */
export function solve(frontCount: usize): void {
  for (let front: usize = 0; front < frontCount; front++) forward(fronts + front * RECORD);
  for (let front = frontCount; front > 0; front--) backward(fronts + (front - 1) * RECORD);
}

/** Stores the four values of strip x `x` in `scratch`. */
function multiplyStrip(strip: usize, tiles: usize, x: usize): void {
  let evenTop = f64x2.splat(0);
  let evenBottom = f64x2.splat(0);
  let oddTop = f64x2.splat(0);
  let oddBottom = f64x2.splat(0);
  for (const end = strip + tiles * TILE; strip < end; strip += 2 * COLUMN, x += 16) {
    const even = v128.load64_splat(x);
    const odd = v128.load64_splat(x, 8);
    evenTop = f64x2.add(evenTop, f64x2.mul(v128.load(strip), even));
    evenBottom = f64x2.add(evenBottom, f64x2.mul(v128.load(strip, 16), even));
    oddTop = f64x2.add(oddTop, f64x2.mul(v128.load(strip, 32), odd));
    oddBottom = f64x2.add(oddBottom, f64x2.mul(v128.load(strip, 48), odd));
  }
  v128.store(scratch, f64x2.add(evenTop, oddTop));
  v128.store(scratch, f64x2.add(evenBottom, oddBottom), 16);
}

/** Takes stripᵀ x (top, bottom) from `x`. */
function subtractTransposed(strip: usize, tiles: usize, x: usize, top: v128, bottom: v128): void {
  for (const end = strip + tiles * TILE; strip < end; strip += 2 * COLUMN, x += 16) {
    const even = f64x2.add(f64x2.mul(v128.load(strip), top), f64x2.mul(v128.load(strip, 16), bottom));
    const odd = f64x2.add(f64x2.mul(v128.load(strip, 32), top), f64x2.mul(v128.load(strip, 48), bottom));
    const sums = f64x2.add(v128.shuffle<f64>(even, odd, 0, 2), v128.shuffle<f64>(even, odd, 1, 3));
    v128.store(x, f64x2.sub(v128.load(x), sums));
  }
}

/** One front's part of D⁻¹ L⁻¹. */
function forward(record: usize): void {
  const pivotStrips = load<usize>(record, PIVOT_STRIPS);
  const panel = blocks + load<usize>(record, PANEL) * 8;
  const x = vector + load<usize>(record, FIRST_POSITION) * 8;
  let strip = panel;
  for (let index: usize = 0; index < pivotStrips; index++) {
    multiplyStrip(strip, index, x);
    const tile = strip + index * TILE;
    const own = x + index * COLUMN;
    for (let i: usize = 0; i < 4; i++) {
      let value = load<f64>(own + i * 8) - load<f64>(scratch + i * 8);
      for (let j: usize = 0; j < i; j++) value -= load<f64>(tile + j * COLUMN + i * 8) * load<f64>(own + j * 8);
      store<f64>(own + i * 8, value);
    }
    strip = tile + TILE;
  }
  let border = borders + load<usize>(record, BORDER_START) * 4;
  for (const end = border + load<usize>(record, BORDER_SIZE) * 4; border < end; border += 16) {
    multiplyStrip(strip, pivotStrips, x);
    for (let i: usize = 0; i < 4; i++) {
      const entry = vector + load<usize>(border + i * 4) * 8;
      store<f64>(entry, load<f64>(entry) - load<f64>(scratch + i * 8));
    }
    strip += pivotStrips * TILE;
  }
  for (let row: usize = 0; row < pivotStrips * 4; row++) {
    const inverse = load<f64>(panel + triangleOffset(row / 4) + row * COLUMN + (row & 3) * 8);
    store<f64>(x + row * 8, load<f64>(x + row * 8) * inverse);
  }
}

function gatherPair(positions: usize): v128 {
  const first = v128.load64_zero(vector + load<usize>(positions) * 8);
  return v128.load64_lane(vector + load<usize>(positions, 4) * 8, first, 1);
}

/** One front's part of L⁻ᵀ. */
function backward(record: usize): void {
  const pivotStrips = load<usize>(record, PIVOT_STRIPS);
  const panel = blocks + load<usize>(record, PANEL) * 8;
  const x = vector + load<usize>(record, FIRST_POSITION) * 8;
  let strip = panel + panelOffset(pivotStrips, pivotStrips);
  let border = borders + load<usize>(record, BORDER_START) * 4;
  for (const end = border + load<usize>(record, BORDER_SIZE) * 4; border < end; border += 16) {
    subtractTransposed(strip, pivotStrips, x, gatherPair(border), gatherPair(border + 8));
    strip += pivotStrips * TILE;
  }
  for (let index = pivotStrips; index-- > 0; ) {
    strip = panel + triangleOffset(index);
    const tile = strip + index * TILE;
    const own = x + index * COLUMN;
    for (let j: usize = 3; j-- > 0; ) {
      let value = load<f64>(own + j * 8);
      for (let i = j + 1; i < 4; i++) value -= load<f64>(tile + j * COLUMN + i * 8) * load<f64>(own + i * 8);
      store<f64>(own + j * 8, value);
    }
    subtractTransposed(strip, index, x, v128.load(own), v128.load(own, 16));
  }
}
