import { remembered } from "../../analysis/cache.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { FreeSurface } from "../../analysis/free-surface.ts";
import { shapeValues } from "../../elements/interpolations/interpolation.ts";
import { cornerInterpolation } from "../../elements/parts.ts";
import { cellCount, elementCount } from "../../mesh/mesh.ts";
import { type Slots, slotsOf } from "../slots.ts";

/** Each cell's own stresses at its nodes. Entries of the connectivity that may be smoothed together share a slot. */
export interface RawStresses {
  discretization: Discretization;
  cellStresses: Float64Array[];
  slots: Slots;
  components: number;
  /** The outward normal at each node of the free surface. */
  freeNormals(): FreeSurface;
}

/** Scatters the bits of a whole number (Wellons's lowbias32 constants). */
function scrambled(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
  return twice ^ (twice >>> 16);
}

/** The cells of all blocks in one numbering, and the cells round each vertex. No load changes these. */
export class Patches {
  readonly blockOf: Int32Array;
  readonly firstCell: number[] = [];
  /** The cells round slot v are around[firstAround[v]] up to around[firstAround[v + 1]]. */
  readonly firstAround: Int32Array;
  readonly around: Int32Array;
  /** 0 where the cells close round the slot. */
  private readonly open: Int32Array;
  /** For each block, the hat function of each corner at each node: hats[block][node][corner]. */
  readonly hats: Float64Array[][];
  /** 1 where the hat function of some inner vertex reaches. */
  readonly underHat: Uint8Array;
  /** 0 at a vertex whose patch is of linear cells and gives to no other node. */
  readonly sharing: Uint8Array;
  private readonly slots: Slots;

  constructor(private readonly discretization: Discretization) {
    const { mesh } = discretization;
    this.slots = slotsOf(discretization);
    this.blockOf = new Int32Array(elementCount(mesh));
    let first = 0;
    for (const [b, block] of mesh.blocks.entries()) {
      this.firstCell.push(first);
      this.blockOf.fill(b, first, first + cellCount(block));
      first += cellCount(block);
    }
    this.hats = mesh.blocks.map(({ interpolation }) =>
      interpolation.nodes.map((xi) => shapeValues(cornerInterpolation(interpolation), xi)),
    );
    const { count } = this.slots;
    this.firstAround = new Int32Array(count + 2);
    this.open = new Int32Array(count);
    this.underHat = new Uint8Array(count);
    for (const block of mesh.blocks.keys()) this.listCorners(block, undefined);
    for (let slot = 2; slot < count + 2; slot++) this.firstAround[slot] += this.firstAround[slot - 1];
    this.around = new Int32Array(this.firstAround[count + 1]);
    for (const block of mesh.blocks.keys()) this.listCorners(block, this.around);
    for (const block of mesh.blocks.keys()) this.markOpen(block);
    for (const block of mesh.blocks.keys()) this.markUnderHats(block);
    this.sharing = new Uint8Array(count);
    for (const block of mesh.blocks.keys()) this.markSharing(block);
  }

  isInner(slot: number): boolean {
    return this.open[slot] === 0 && this.firstAround[slot] < this.firstAround[slot + 1];
  }

  /** Where a cell starts in its block's connectivity. */
  firstEntry(cell: number): number {
    return (cell - this.firstCell[this.blockOf[cell]]) * this.hats[this.blockOf[cell]].length;
  }

  /** With no list it only counts. */
  private listCorners(block: number, list: Int32Array | undefined): void {
    const [{ firstAround }, slots, hats] = [this, this.slots.byEntry[block], this.hats[block]];
    for (let entry = 0, cell = this.firstCell[block]; entry < slots.length; entry += hats.length, cell++) {
      for (let a = 0; a < hats[0].length; a++) {
        if (list) list[firstAround[slots[entry + a] + 1]++] = cell;
        else firstAround[slots[entry + a] + 2]++;
      }
    }
  }

  /** Each side leaves a mark on its corners. That of a side between two cells comes twice, and cancels. */
  private markOpen(block: number): void {
    const { nodes, cell: shape } = this.discretization.mesh.blocks[block].interpolation;
    const [slots, distinct] = [this.slots.byEntry[block], new Int32Array(4)];
    for (let entry = 0; entry < slots.length; entry += nodes.length) {
      for (let side = 0; side < shape.sides.length; side++) {
        const corners = shape.sides[side];
        let count = 0;
        let sum = 0;
        for (let k = 0, before = slots[entry + corners[corners.length - 1]]; k < corners.length; k++) {
          const slot = slots[entry + corners[k]];
          if (slot === before) continue;
          distinct[count++] = before = slot;
          sum = (sum + scrambled(slot + 1)) | 0;
        }
        for (let k = 0, mark = scrambled(sum); count >= shape.dimension && k < count; k++)
          this.open[distinct[k]] ^= mark;
      }
    }
  }

  private markSharing(block: number): void {
    const [slots, hats] = [this.slots.byEntry[block], this.hats[block]];
    for (let entry = 0; entry < slots.length; entry += hats.length) {
      let shares = hats.length > hats[0].length;
      for (let a = 0; a < hats.length && !shares; a++) shares = this.underHat[slots[entry + a]] === 0;
      for (let a = 0; a < hats[0].length && shares; a++) this.sharing[slots[entry + a]] = 1;
    }
  }

  private markUnderHats(block: number): void {
    const [slots, hats] = [this.slots.byEntry[block], this.hats[block]];
    for (let entry = 0; entry < slots.length; entry += hats.length) {
      for (let corner = 0; corner < hats[0].length; corner++) {
        if (this.open[slots[entry + corner]] !== 0) continue;
        this.underHat[slots[entry + corner]] = 1;
        for (let a = hats[0].length; a < hats.length; a++)
          if (hats[a][corner] > 1e-9) this.underHat[slots[entry + a]] = 1;
      }
    }
  }
}

export const patchesOf = remembered((discretization: Discretization) => new Patches(discretization));
