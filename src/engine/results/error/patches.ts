import type { Vec } from "../../../model/geometry/vector.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import { shapeValues } from "../../elements/interpolations/interpolation.ts";
import { superconvergentPoints } from "../../elements/parts.ts";
import { cellCount, elementCount } from "../../mesh/mesh.ts";

/** Each cell's own stresses at its nodes. Entries of the connectivity that may be smoothed together share a slot. */
export interface RawStresses {
  discretization: Discretization;
  cellStresses: Float64Array[];
  slots: Int32Array[];
  slotCount: number;
  components: number;
  /** The outward normal at each node of the free surface. */
  freeNormals(): Map<number, Vec>;
}

/** Scatters the bits of a whole number (Wellons's lowbias32 constants). */
function scrambled(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
  return twice ^ (twice >>> 16);
}

/** The cells of all blocks in one numbering, with their stresses where they are most accurate, and the cells round each vertex. */
export class Patches {
  readonly blockOf: Int32Array;
  readonly firstCell: number[] = [];
  /** Cell c has the samples from firstSample[c] up to firstSample[c + 1], each a position and the stresses. */
  readonly sampleSize: number;
  readonly firstSample: Int32Array;
  readonly samples: Float64Array;
  /** The cells round slot v are around[firstAround[v]] up to around[firstAround[v + 1]]. */
  readonly firstAround: Int32Array;
  readonly around: Int32Array;
  /** 0 where the cells close round the slot. */
  readonly open: Int32Array;

  constructor(private readonly recovery: RawStresses) {
    const { mesh } = recovery.discretization;
    const [{ dimension }, { components }] = [mesh, recovery];
    this.sampleSize = dimension + components;
    const shapes = mesh.blocks.map(({ interpolation }) =>
      superconvergentPoints(interpolation).map((xi) => shapeValues(interpolation, xi)),
    );
    this.blockOf = new Int32Array(elementCount(mesh));
    this.firstSample = new Int32Array(this.blockOf.length + 1);
    this.samples = new Float64Array(
      this.sampleSize * mesh.blocks.reduce((sum, block, b) => sum + cellCount(block) * shapes[b].length, 0),
    );
    let [index, at] = [0, 0];
    recovery.discretization.forEachCell((block, cell) => {
      if (cell === 0) this.firstCell[block] = index;
      this.blockOf[index] = block;
      for (const N of shapes[block]) {
        this.sample(block, cell, N, this.samples, at);
        at += this.sampleSize;
      }
      this.firstSample[++index] = at;
    });

    this.firstAround = new Int32Array(recovery.slotCount + 2);
    this.open = new Int32Array(recovery.slotCount);
    this.forEachCorner((slot) => {
      this.firstAround[slot + 2]++;
    });
    this.markOpen();
    for (let slot = 2; slot < this.firstAround.length; slot++) this.firstAround[slot] += this.firstAround[slot - 1];
    this.around = new Int32Array(this.firstAround[recovery.slotCount + 1]);
    this.forEachCorner((slot, cell) => {
      this.around[this.firstAround[slot + 1]++] = cell;
    });
  }

  /** Writes the position and the stresses of the place in a cell that has the shape values N. */
  sample(block: number, cell: number, N: Float64Array, into: Float64Array, at: number): void {
    const { discretization, cellStresses, components } = this.recovery;
    const { blocks, coordinates, dimension } = discretization.mesh;
    const [{ connectivity }, own] = [blocks[block], cellStresses[block]];
    for (let k = 0; k < this.sampleSize; k++) into[at + k] = 0;
    for (let a = 0, entry = cell * N.length; a < N.length; a++, entry++) {
      for (let k = 0; k < dimension; k++) into[at + k] += N[a] * coordinates[dimension * connectivity[entry] + k];
      for (let k = 0; k < components; k++) into[at + dimension + k] += N[a] * own[entry * components + k];
    }
  }

  cellsAround(slot: number): Int32Array {
    return this.around.subarray(this.firstAround[slot], this.firstAround[slot + 1]);
  }

  /** Each side leaves a mark on its corners. That of a side between two cells comes twice, and cancels. */
  private markOpen(): void {
    const { discretization, slots } = this.recovery;
    const distinct = new Int32Array(4);
    discretization.forEachCell((block, cell) => {
      const { nodes, cell: shape } = discretization.mesh.blocks[block].interpolation;
      for (const corners of shape.sides) {
        let [count, sum] = [0, 0];
        for (let k = 0; k < corners.length; k++) {
          const slot = slots[block][cell * nodes.length + corners[k]];
          if (slot === slots[block][cell * nodes.length + corners[(k + 1) % corners.length]]) continue;
          distinct[count++] = slot;
          sum = (sum + scrambled(slot + 1)) | 0;
        }
        for (let k = 0; count >= shape.dimension && k < count; k++) this.open[distinct[k]] ^= scrambled(sum);
      }
    });
  }

  private forEachCorner(visit: (slot: number, cell: number) => void): void {
    const { discretization, slots } = this.recovery;
    discretization.forEachCell((block, cell) => {
      const { nodes, cell: shape } = discretization.mesh.blocks[block].interpolation;
      for (let a = 0; a < shape.corners.length; a++)
        visit(slots[block][cell * nodes.length + a], this.firstCell[block] + cell);
    });
  }
}
