import type { Vec } from "../../../model/geometry/vector.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import { shapeValues } from "../../elements/interpolations/interpolation.ts";
import { superconvergentPoints } from "../../elements/parts.ts";
import { COMPONENTS } from "../../materials/elastic.ts";
import { cellCount, elementCount } from "../../mesh/mesh.ts";

/** Each cell's own stresses at its nodes. Entries of the connectivity that may be smoothed together share a slot. */
export interface RawStresses {
  discretization: Discretization;
  cellStresses: Float64Array[];
  slots: Int32Array[];
  slotCount: number;
  /** The outward normal at each node of the free surface. */
  freeNormals(): Map<number, Vec>;
}

export const SAMPLE_SIZE = 2 + COMPONENTS;

/** The cells of all blocks in one numbering, with their stresses where they are most accurate, and the cells round each vertex. */
export class Patches {
  readonly blockOf: Int32Array;
  readonly firstCell: number[] = [];
  /** Cell c has the samples from firstSample[c] up to firstSample[c + 1], each x, y and the stresses. */
  readonly firstSample: Int32Array;
  readonly samples: Float64Array;
  /** The cells round slot v are around[firstAround[v]] up to around[firstAround[v + 1]]. */
  readonly firstAround: Int32Array;
  readonly around: Int32Array;
  /** 0 where the cells close a ring round the slot. */
  readonly open: Int32Array;

  constructor(private readonly recovery: RawStresses) {
    const { mesh } = recovery.discretization;
    const shapes = mesh.blocks.map(({ interpolation }) =>
      superconvergentPoints(interpolation).map((xi) => shapeValues(interpolation, xi)),
    );
    this.blockOf = new Int32Array(elementCount(mesh));
    this.firstSample = new Int32Array(this.blockOf.length + 1);
    this.samples = new Float64Array(
      SAMPLE_SIZE * mesh.blocks.reduce((sum, block, b) => sum + cellCount(block) * shapes[b].length, 0),
    );
    let [index, at] = [0, 0];
    recovery.discretization.forEachCell((block, cell) => {
      if (cell === 0) this.firstCell[block] = index;
      this.blockOf[index] = block;
      const { connectivity } = mesh.blocks[block];
      const own = recovery.cellStresses[block];
      for (const N of shapes[block]) {
        for (let a = 0, entry = cell * N.length; a < N.length; a++, entry++) {
          for (let k = 0; k < 2; k++) this.samples[at + k] += N[a] * mesh.coordinates[2 * connectivity[entry] + k];
          for (let k = 0; k < COMPONENTS; k++) this.samples[at + 2 + k] += N[a] * own[entry * COMPONENTS + k];
        }
        at += SAMPLE_SIZE;
      }
      this.firstSample[++index] = at;
    });

    this.firstAround = new Int32Array(recovery.slotCount + 2);
    this.open = new Int32Array(recovery.slotCount);
    this.forEachCorner((slot, _, ahead, behind) => {
      this.firstAround[slot + 2]++;
      // In a closed ring every neighbour comes once ahead and once behind, and they cancel.
      this.open[slot] ^= ahead ^ behind;
    });
    for (let slot = 2; slot < this.firstAround.length; slot++) this.firstAround[slot] += this.firstAround[slot - 1];
    this.around = new Int32Array(this.firstAround[recovery.slotCount + 1]);
    this.forEachCorner((slot, cell) => {
      this.around[this.firstAround[slot + 1]++] = cell;
    });
  }

  cellsAround(slot: number): Int32Array {
    return this.around.subarray(this.firstAround[slot], this.firstAround[slot + 1]);
  }

  private forEachCorner(visit: (slot: number, cell: number, ahead: number, behind: number) => void): void {
    const { discretization, slots } = this.recovery;
    discretization.forEachCell((block, cell) => {
      const { nodes, cell: shape } = discretization.mesh.blocks[block].interpolation;
      const corners = shape.corners.length;
      const base = cell * nodes.length;
      for (let a = 0; a < corners; a++) {
        const own = slots[block];
        visit(
          own[base + a],
          this.firstCell[block] + cell,
          own[base + ((a + 1) % corners)],
          own[base + ((a + corners - 1) % corners)],
        );
      }
    });
  }
}
