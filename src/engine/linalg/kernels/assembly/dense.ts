import { COLUMN, panelOffset, scratch, TILE, triangleOffset } from "./layout";
import { divideTile, factorTile, scaleStrip, subtractProducts } from "./tile";

// Products are taken WIDTH x DEPTH tiles at a time: the scaled operand (SCRATCH_BYTES in fronts.ts) then stays in the
// second-level cache, and the strip that passes over it in the first.
const WIDTH: usize = 32;
const DEPTH: usize = 64;

/**
 * Takes L D Lᵀ, summed over the panel's first `depth` tile columns, from the front's tile columns `first` to `last`.
 * Those lie in the panel itself or, past the pivots, in `update`, which is overwritten.
 */
function updateColumns(
  panel: usize,
  update: usize,
  pivots: usize,
  pivotStrips: usize,
  strips: usize,
  first: usize,
  last: usize,
  depth: usize,
): void {
  const inPanel = first < pivotStrips;
  for (let from: usize = 0; from < depth; from += DEPTH) {
    const span = min(DEPTH, depth - from);
    for (let strip = first; strip < last; strip++) {
      const source = panel + panelOffset(strip, pivotStrips) + from * TILE;
      scaleStrip(scratch + (strip - first) * span * TILE, source, pivots + from * COLUMN, span);
    }
    for (let strip = first; strip < strips; strip++) {
      const row = panel + panelOffset(strip, pivotStrips);
      const target = inPanel
        ? row + first * TILE
        : update + triangleOffset(strip - pivotStrips) + (first - pivotStrips) * TILE;
      const count = min(last, strip + 1) - first;
      subtractProducts(target, count, row + from * TILE, scratch, span * TILE, span, !inPanel && from === 0);
    }
  }
}

/** Factors the tile columns `first` to `last`, which hold all updates from their left, one strip after another. */
function factorColumns(
  panel: usize,
  pivots: usize,
  pivotStrips: usize,
  strips: usize,
  first: usize,
  last: usize,
): void {
  const stride = (last - first) * TILE;
  for (let strip = first; strip < strips; strip++) {
    const row = panel + panelOffset(strip, pivotStrips) + first * TILE;
    for (let column = first; column < min(last, strip + 1); column++) {
      const done = column - first;
      const tile = row + done * TILE;
      const scaled = scratch + done * stride;
      if (column === strip) scaleStrip(scaled, row, pivots + first * COLUMN, done);
      if (done > 0) subtractProducts(tile, 1, row, scaled, 0, done, false);
      if (column === strip) factorTile(tile, pivots + column * COLUMN);
      else divideTile(tile, panel + triangleOffset(column) + column * TILE);
    }
  }
}

/** Turns an assembled panel into its columns of L, and stores -L D Lᵀ of its border rows in `update`. */
export function factorPanel(panel: usize, update: usize, pivots: usize, pivotStrips: usize, strips: usize): void {
  for (let first: usize = 0; first < pivotStrips; first += WIDTH) {
    const last = min(first + WIDTH, pivotStrips);
    updateColumns(panel, update, pivots, pivotStrips, strips, first, last, first);
    factorColumns(panel, pivots, pivotStrips, strips, first, last);
  }
  for (let first = pivotStrips; first < strips; first += WIDTH) {
    updateColumns(panel, update, pivots, pivotStrips, strips, first, min(first + WIDTH, strips), pivotStrips);
  }
}
