import { Field, RECORD } from "./fronts.ts";
import { acquireWorkspace, releaseWorkspace, type Workspace } from "./kernels/workspace.ts";
import type { SymmetricMatrix } from "./sparse.ts";
import { frontOperations } from "./supernodes.ts";
import type { Symbolic } from "./symbolic.ts";

/**
 * A pivot has vanished when it is no more than this share of the original diagonal entry. The test is tight, since
 * slender and stiff-on-soft models have tiny true pivots. It misses many mechanisms: `freeMotion` finds those.
 */
const VANISHED_PIVOT = 16 * Number.EPSILON;
const PROGRESS_STEP = 0.01;

/** A = L D Lᵀ, with the rows and columns of the deficient unknowns left out. */
export interface Factor {
  /** The unknowns whose pivot vanished or whose diagonal is 0, ascending. Each is pinned: `solve` gives it 0. */
  deficient: number[];
  /** The number of negative eigenvalues, by Sylvester's law of inertia. */
  negativePivots: number;
  solve(b: Float64Array): Float64Array;
  /** Hands the memory to the next factorization; `solve` throws from then on. Without this the collector frees it. */
  release(): void;
}

/** Multifrontal LDLᵀ in the order that `symbolic` fixes, with no exchange of pivots. */
export function factorize(
  symbolic: Symbolic,
  matrix: SymmetricMatrix,
  onProgress?: (fraction: number) => void,
): Factor {
  if (matrix.pattern !== symbolic.pattern) throw new Error("The matrix is not of the pattern that was analysed.");
  const { count, records, borders, positionCount, layout } = symbolic.fronts;
  const workspace = acquireWorkspace(symbolic.bytes);
  const { kernels, buffer } = workspace;
  const { fronts, rowInFront, pivots, vector, scratch, blocks } = layout;
  kernels.bind(fronts, layout.borders, rowInFront, pivots, vector, scratch, blocks);
  new Int32Array(buffer, fronts).set(records);
  new Int32Array(buffer, layout.borders).set(borders);

  const positions = positionsOfUnknowns(symbolic);
  const D = new Float64Array(buffer, pivots, positionCount);
  setPivotThresholds(matrix, positions, D);

  const { pivotCount, borderSize } = symbolic.supernodes;
  let total = 0;
  for (let front = 0; front < count; front++) total += frontOperations(pivotCount[front], borderSize[front]);
  const rows = new Int32Array(buffer, rowInFront, positionCount);
  const panels = new Float64Array(buffer, blocks);
  for (let front = 0, done = 0, reported = 0; front < count; front++) {
    kernels.openFront(front);
    assembleFront(symbolic, matrix, front, rows, panels);
    kernels.eliminateFront(front);
    done += frontOperations(pivotCount[front], borderSize[front]);
    if (done < total && done - reported >= PROGRESS_STEP * total) {
      reported = done;
      onProgress?.(done / total);
    }
  }
  onProgress?.(1);
  return factorIn(workspace, symbolic, positions, D);
}

function positionsOfUnknowns({ pattern, fronts }: Symbolic): Int32Array {
  const { size, nodeOfUnknown, firstUnknown } = pattern;
  const positions = new Int32Array(size);
  for (let unknown = 0; unknown < size; unknown++) {
    const node = nodeOfUnknown[unknown];
    positions[unknown] = fronts.positionOfNode[node] + unknown - firstUnknown[node];
  }
  return positions;
}

/** The kernels find each pivot's threshold where they are to store the pivot. Padding is always pinned. */
function setPivotThresholds(matrix: SymmetricMatrix, positions: Int32Array, D: Float64Array): void {
  D.fill(Infinity);
  for (let unknown = 0; unknown < positions.length; unknown++) {
    const diagonal = matrix.values[matrix.pattern.rowStart[unknown + 1] - 1];
    if (diagonal !== 0) D[positions[unknown]] = VANISHED_PIVOT * Math.abs(diagonal);
  }
}

/** Where a row of a panel has its first column; the others follow four doubles apart. */
function rowOffset(row: number, pivotStrips: number): number {
  const strip = row >> 2;
  const triangular = Math.min(strip, pivotStrips);
  return 8 * triangular * (triangular + 1) + 16 * (strip - triangular) * pivotStrips + (row & 3);
}

/** Copies the matrix's entries in the open front's columns to its panel. */
function assembleFront(
  { pattern, supernodes, fronts }: Symbolic,
  { values }: SymmetricMatrix,
  front: number,
  rowInFront: Int32Array,
  panels: Float64Array,
): void {
  const { firstUnknown, rowStart, blockOffset } = pattern;
  const { start, neighbours } = pattern.graph;
  const { records, positionOfNode } = fronts;
  const panel = records[RECORD * front + Field.panel];
  const pivotStrips = records[RECORD * front + Field.pivotStrips];
  for (let index = supernodes.start[front]; index < supernodes.start[front + 1]; index++) {
    const node = supernodes.nodes[index];
    const first = firstUnknown[node];
    const width = firstUnknown[node + 1] - first;
    const position = positionOfNode[node];
    const column = rowInFront[position];
    const corner = panel + 4 * column;
    for (let i = 0; i < width; i++) {
      const target = corner + rowOffset(column + i, pivotStrips);
      const source = rowStart[first + i + 1] - 1 - i;
      for (let j = 0; j <= i; j++) panels[target + 4 * j] = values[source + j];
    }
    for (let edge = start[node]; edge < start[node + 1]; edge++) {
      const other = neighbours[edge];
      if (positionOfNode[other] < position) continue;
      const row = rowInFront[positionOfNode[other]];
      const otherFirst = firstUnknown[other];
      const height = firstUnknown[other + 1] - otherFirst;
      const offset = blockOffset[edge];
      for (let i = 0; i < height; i++) {
        const target = corner + rowOffset(row + i, pivotStrips);
        if (other > node) {
          const source = rowStart[otherFirst + i] + offset;
          for (let j = 0; j < width; j++) panels[target + 4 * j] = values[source + j];
        } else {
          for (let j = 0; j < width; j++) panels[target + 4 * j] = values[rowStart[first + j] + offset + i];
        }
      }
    }
  }
}

function factorIn(held: Workspace | undefined, symbolic: Symbolic, positions: Int32Array, D: Float64Array): Factor {
  const size = positions.length;
  const { count, positionCount, layout } = symbolic.fronts;
  const deficient: number[] = [];
  let negativePivots = 0;
  for (let unknown = 0; unknown < size; unknown++) {
    if (D[positions[unknown]] === 0) deficient.push(unknown);
    else if (D[positions[unknown]] < 0) negativePivots++;
  }
  return {
    deficient,
    negativePivots,
    solve(b: Float64Array): Float64Array {
      if (!held) throw new Error("The factor has been released.");
      if (b.length !== size) throw new Error(`The right-hand side has ${b.length} entries for ${size} unknowns.`);
      const vector = new Float64Array(held.buffer, layout.vector, positionCount).fill(0);
      for (let unknown = 0; unknown < size; unknown++) vector[positions[unknown]] = b[unknown];
      held.kernels.solve(count);
      const x = new Float64Array(size);
      for (let unknown = 0; unknown < size; unknown++) x[unknown] = vector[positions[unknown]];
      return x;
    },
    release(): void {
      if (held) releaseWorkspace(held);
      held = undefined;
    },
  };
}
