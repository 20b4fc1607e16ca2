import { factorPanel } from "./dense";
import {
  BORDER_SIZE,
  BORDER_START,
  blocks,
  borders,
  COLUMN,
  FIRST_CHILD,
  FIRST_POSITION,
  fronts,
  NEXT_SIBLING,
  PANEL,
  PIVOT_STRIPS,
  panelOffset,
  pivots,
  RECORD,
  rowInFront,
  scratch,
  triangleOffset,
  UPDATE,
} from "./layout";

/** Clears a front's panel and numbers its rows, so that the caller can put the matrix's entries in. */
export function openFront(front: usize): void {
  const record = fronts + front * RECORD;
  const pivotStrips = load<usize>(record, PIVOT_STRIPS);
  const borderSize = load<usize>(record, BORDER_SIZE);
  const own = rowInFront + load<usize>(record, FIRST_POSITION) * 4;
  const border = borders + load<usize>(record, BORDER_START) * 4;
  for (let row: usize = 0; row < pivotStrips * 4; row++) store<usize>(own + row * 4, row);
  for (let row: usize = 0; row < borderSize; row++) {
    store<usize>(rowInFront + load<usize>(border + row * 4) * 4, pivotStrips * 4 + row);
  }
  const strips = pivotStrips + (borderSize + 3) / 4;
  memory.fill(blocks + load<usize>(record, PANEL) * 8, 0, panelOffset(strips, pivotStrips));
}

/**
 * Finishes the open front. The children's share of the update matrix goes in after the front's own product, which can
 * then overwrite it: that saves clearing it and reading it back.
 */
export function eliminateFront(front: usize): void {
  const record = fronts + front * RECORD;
  const pivotStrips = load<usize>(record, PIVOT_STRIPS);
  const strips = pivotStrips + (load<usize>(record, BORDER_SIZE) + 3) / 4;
  const panel = blocks + load<usize>(record, PANEL) * 8;
  const update = blocks + load<usize>(record, UPDATE) * 8;
  addChildren(record, panel, pivotStrips, true);
  factorPanel(panel, update, pivots + load<usize>(record, FIRST_POSITION) * 8, pivotStrips, strips);
  addChildren(record, update, pivotStrips, false);
}

function addChildren(parent: usize, target: usize, pivotStrips: usize, toPanel: bool): void {
  for (let child = load<i32>(parent, FIRST_CHILD); child >= 0; ) {
    const record = fronts + usize(child) * RECORD;
    extendAdd(record, target, pivotStrips, toPanel);
    child = load<i32>(record, NEXT_SIBLING);
  }
}

/** Adds those columns of a child's update matrix that fall in the parent's panel, or else those that do not. */
function extendAdd(child: usize, target: usize, pivotStrips: usize, toPanel: bool): void {
  const size = load<usize>(child, BORDER_SIZE);
  const border = borders + load<usize>(child, BORDER_START) * 4;
  const update = blocks + load<usize>(child, UPDATE) * 8;

  // For each of the child's rows, its row in the target times COLUMN. They ascend.
  const places = scratch;
  const skipped: usize = toPanel ? 0 : pivotStrips * 4;
  let inPanel: usize = 0;
  for (let row: usize = 0; row < size; row++) {
    const place = load<usize>(rowInFront + load<usize>(border + row * 4) * 4);
    inPanel += usize(place < pivotStrips * 4);
    store<usize>(places + row * 4, (place - skipped) * COLUMN);
  }

  const first: usize = toPanel ? 0 : inPanel;
  const last = toPanel ? inPanel : size;
  for (let row = first; row < size; row++) {
    const place = load<usize>(places + row * 4) / COLUMN;
    const strip = toPanel ? panelOffset(place / 4, pivotStrips) : triangleOffset(place / 4);
    const into = target + strip + (place & 3) * 8;
    let from = update + triangleOffset(row / 4) + (row & 3) * 8 + first * COLUMN;
    let column = places + first * 4;
    // Two rows go together when they are neighbours within a strip on both sides.
    const paired =
      row + 1 < size &&
      (row & 3) !== 3 &&
      (place & 3) !== 3 &&
      load<usize>(places + row * 4, 4) === (place + 1) * COLUMN;
    if (paired) row++;
    const end = places + min(last, row + 1) * 4;
    if (paired) {
      for (; column < end; column += 4, from += COLUMN) {
        const entry = into + load<usize>(column);
        v128.store(entry, f64x2.add(v128.load(entry), v128.load(from)));
      }
    } else {
      for (; column < end; column += 4, from += COLUMN) {
        const entry = into + load<usize>(column);
        store<f64>(entry, load<f64>(entry) + load<f64>(from));
      }
    }
  }
}
