import type { Pattern } from "./sparse.ts";
import type { Supernodes } from "./supernodes.ts";

/** The fields of a front's record. kernels/assembly/layout.ts holds the same, and describes strips and tiles. */
export const Field = {
  /** The position of its first pivot. */
  firstPosition: 0,
  pivotStrips: 1,
  /** Its border is borders[borderStart..borderStart+borderSize). */
  borderStart: 2,
  borderSize: 3,
  /** Its columns of L, in doubles from `Layout.blocks`. */
  panel: 4,
  /** The Schur complement that it passes to its parent, likewise. */
  update: 5,
  /** -1 for none. */
  firstChild: 6,
  nextSibling: 7,
} as const;
export const RECORD = 8;

/** WIDTH x DEPTH tiles of kernels/assembly/dense.ts. It also holds 4 bytes for each row of the largest border. */
const SCRATCH_BYTES = 32 * 64 * 128;

/** Byte addresses in a factor's memory. */
export interface Layout {
  fronts: number;
  borders: number;
  /** For each position, its row in the open front. */
  rowInFront: number;
  /** D, by position. */
  pivots: number;
  /** The right-hand side and then the solution, by position. */
  vector: number;
  scratch: number;
  /** Panels from the bottom up, and update matrices from the top down. */
  blocks: number;
  end: number;
}

/**
 * The plan of a factorization. A position is an unknown's place in the elimination. Each front's pivots are padded to
 * whole strips of four with positions that belong to no unknown, and its border with the very last position.
 */
export interface Fronts {
  count: number;
  records: Int32Array;
  /** Positions, ascending within each front. */
  borders: Int32Array;
  positionCount: number;
  /** The position of each node's first unknown; the others follow it. */
  positionOfNode: Int32Array;
  layout: Layout;
}

function stripsOf(rows: number): number {
  return (rows + 3) >> 2;
}

function triangleSize(strips: number): number {
  return 8 * strips * (strips + 1);
}

export function planFronts(pattern: Pattern, supernodes: Supernodes): Fronts {
  const { firstUnknown } = pattern;
  const { start, nodes, parent, pivotCount, borderSize } = supernodes;
  const count = parent.length;
  const records = new Int32Array(RECORD * count).fill(-1);
  const positionOfNode = new Int32Array(firstUnknown.length - 1);
  let positionCount = 0;
  let borderCount = 0;
  let largestBorder = 0;
  for (let front = 0; front < count; front++) {
    const record = RECORD * front;
    records[record + Field.firstPosition] = positionCount;
    records[record + Field.pivotStrips] = stripsOf(pivotCount[front]);
    records[record + Field.borderStart] = borderCount;
    records[record + Field.borderSize] = borderSize[front];
    if (parent[front] >= 0) {
      records[record + Field.nextSibling] = records[RECORD * parent[front] + Field.firstChild];
      records[RECORD * parent[front] + Field.firstChild] = front;
    }
    for (let index = start[front]; index < start[front + 1]; index++) {
      positionOfNode[nodes[index]] = positionCount;
      positionCount += firstUnknown[nodes[index] + 1] - firstUnknown[nodes[index]];
    }
    positionCount = 4 * stripsOf(positionCount);
    borderCount += 4 * stripsOf(borderSize[front]);
    largestBorder = Math.max(largestBorder, borderSize[front]);
  }
  positionCount++;

  const borders = new Int32Array(borderCount).fill(positionCount - 1);
  fillBorders(pattern, supernodes, records, positionOfNode, positionCount, borders);

  let end = 0;
  function reserve(bytes: number): number {
    const address = end;
    end += 128 * Math.ceil(bytes / 128);
    return address;
  }
  const layout: Layout = {
    fronts: reserve(records.byteLength),
    borders: reserve(borders.byteLength),
    rowInFront: reserve(4 * positionCount),
    pivots: reserve(8 * positionCount),
    vector: reserve(8 * positionCount),
    scratch: reserve(Math.max(SCRATCH_BYTES, 4 * largestBorder)),
    blocks: reserve(8 * placeBlocks(supernodes, records)),
    end,
  };
  return { count, records, borders, positionCount, positionOfNode, layout };
}

/** A front's border is what lies beyond its pivots in its own columns of the matrix and in its children's borders. */
function fillBorders(
  { firstUnknown, graph }: Pattern,
  { start, nodes, parent }: Supernodes,
  records: Int32Array,
  positionOfNode: Int32Array,
  positionCount: number,
  borders: Int32Array,
): void {
  const { start: firstEdge, neighbours } = graph;
  // Both by the position of a node's first unknown: the work is done on nodes.
  const widthAt = new Uint8Array(positionCount);
  const seenBy = new Int32Array(positionCount).fill(-1);
  for (let index = 0; index < nodes.length; index++) {
    widthAt[positionOfNode[nodes[index]]] = firstUnknown[nodes[index] + 1] - firstUnknown[nodes[index]];
  }
  let found = new Int32Array(nodes.length);
  let merged = new Int32Array(nodes.length);
  for (let front = 0; front < parent.length; front++) {
    const record = RECORD * front;
    const beyond = records[record + Field.firstPosition] + 4 * records[record + Field.pivotStrips];
    let count = 0;
    for (let index = start[front]; index < start[front + 1]; index++) {
      for (let edge = firstEdge[nodes[index]]; edge < firstEdge[nodes[index] + 1]; edge++) {
        const position = positionOfNode[neighbours[edge]];
        if (position < beyond || seenBy[position] === front) continue;
        seenBy[position] = front;
        found[count++] = position;
      }
    }
    sortStart(found, count);

    for (let child = records[record + Field.firstChild]; child >= 0; ) {
      const first = records[RECORD * child + Field.borderStart];
      const end = first + records[RECORD * child + Field.borderSize];
      let read = 0;
      let written = 0;
      for (let entry = first; entry < end; entry += widthAt[borders[entry]]) {
        const position = borders[entry];
        if (position < beyond || seenBy[position] === front) continue;
        seenBy[position] = front;
        while (read < count && found[read] < position) merged[written++] = found[read++];
        merged[written++] = position;
      }
      while (read < count) merged[written++] = found[read++];
      [found, merged, count] = [merged, found, written];
      child = records[RECORD * child + Field.nextSibling];
    }

    let entry = records[record + Field.borderStart];
    for (let index = 0; index < count; index++) {
      for (let offset = 0; offset < widthAt[found[index]]; offset++) borders[entry++] = found[index] + offset;
    }
  }
}

/** Most lists are so short that a view and a call to the built-in sort would cost more than sorting by insertion. */
function sortStart(list: Int32Array, count: number): void {
  if (count > 32) {
    list.subarray(0, count).sort();
    return;
  }
  for (let index = 1; index < count; index++) {
    const value = list[index];
    let place = index;
    for (; place > 0 && list[place - 1] > value; place--) list[place] = list[place - 1];
    list[place] = value;
  }
}

/**
 * Gives each panel and update matrix its place, and returns the doubles needed in all. Fronts at even and odd depths
 * keep their updates on two stacks, so a front writes on one while it reads its children off the other, and nothing is
 * ever moved. The stacks hang from the top, and the inner one shares its room with the panels not yet written.
 */
function placeBlocks({ parent, pivotCount, borderSize }: Supernodes, records: Int32Array): number {
  const count = parent.length;
  const stackOf = new Uint8Array(count);
  for (let front = count - 1; front >= 0; front--) stackOf[front] = parent[front] < 0 ? 0 : 1 - stackOf[parent[front]];

  const depthInStack = new Float64Array(count);
  const childrenSize = new Float64Array(count);
  const height = new Float64Array(2);
  let panels = 0;
  let outer = 0;
  let shared = 0;
  for (let front = 0; front < count; front++) {
    const pivotStrips = stripsOf(pivotCount[front]);
    const borderStrips = stripsOf(borderSize[front]);
    records[RECORD * front + Field.panel] = panels;
    panels += triangleSize(pivotStrips) + 16 * pivotStrips * borderStrips;
    height[stackOf[front]] += triangleSize(borderStrips);
    depthInStack[front] = height[stackOf[front]];
    outer = Math.max(outer, height[0]);
    shared = Math.max(shared, panels + height[1]);
    height[1 - stackOf[front]] -= childrenSize[front];
    if (parent[front] >= 0) childrenSize[parent[front]] += triangleSize(borderStrips);
  }
  for (let front = 0; front < count; front++) {
    records[RECORD * front + Field.update] = (stackOf[front] === 0 ? shared + outer : shared) - depthInStack[front];
  }
  return shared + outer;
}
