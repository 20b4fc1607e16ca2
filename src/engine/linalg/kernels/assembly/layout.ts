// Dense blocks are kept in strips of four rows. A strip holds its columns one after another, 32 bytes each, so four
// columns make a 4 x 4 tile of 128 bytes. This is the packed form that the product kernel reads, for both operands.
// A strip that meets the diagonal ends with the diagonal tile, whose upper triangle is never read.
// Addresses are unsigned throughout, since a factor may pass 2 GB.

export const COLUMN: usize = 32;
export const TILE: usize = 128;

// The byte offsets of a front's record: `Field` in fronts.ts describes them.
export const RECORD: usize = 32;
export const FIRST_POSITION: usize = 0;
export const PIVOT_STRIPS: usize = 4;
export const BORDER_START: usize = 8;
export const BORDER_SIZE: usize = 12;
export const PANEL: usize = 16;
export const UPDATE: usize = 20;
export const FIRST_CHILD: usize = 24;
export const NEXT_SIBLING: usize = 28;

// The arrays' addresses: `Layout` in fronts.ts describes them.
export let fronts: usize = 0;
export let borders: usize = 0;
export let rowInFront: usize = 0;
export let pivots: usize = 0;
export let vector: usize = 0;
export let scratch: usize = 0;
export let blocks: usize = 0;

export function bind(
  frontsAt: usize,
  bordersAt: usize,
  rowInFrontAt: usize,
  pivotsAt: usize,
  vectorAt: usize,
  scratchAt: usize,
  blocksAt: usize,
): void {
  fronts = frontsAt;
  borders = bordersAt;
  rowInFront = rowInFrontAt;
  pivots = pivotsAt;
  vector = vectorAt;
  scratch = scratchAt;
  blocks = blocksAt;
}

/** Where a strip begins in a lower triangle. */
export function triangleOffset(strip: usize): usize {
  return strip * (strip + 1) * (TILE / 2);
}

/** Where a strip begins in a panel: a triangle of `pivotStrips` strips on top of a rectangle. */
export function panelOffset(strip: usize, pivotStrips: usize): usize {
  const triangular = min(strip, pivotStrips);
  return triangular * (triangular + 1) * (TILE / 2) + (strip - triangular) * pivotStrips * TILE;
}
