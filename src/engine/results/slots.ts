import { remembered } from "../analysis/cache.ts";
import type { Discretization } from "../analysis/discretization.ts";
import { nodeCount } from "../mesh/mesh.ts";

/** Blocks whose stresses may be averaged together. Stress jumps where the material or the thickness does. */
export function averagingGroups({ elements }: Discretization): number[][] {
  const groups = new Map<string, number[]>();
  for (const [block, { section }] of elements.entries()) {
    const key = `${section.thickness} ${section.material.name} ${JSON.stringify(section.surface?.laminate.plies)}`;
    groups.set(key, [...(groups.get(key) ?? []), block]);
  }
  return [...groups.values()];
}

/** A slot is where an average is kept: a node has one for each group of blocks that it is in. */
export interface Slots {
  count: number;
  /** For each block, the slot of each entry of its connectivity. */
  byEntry: Int32Array[];
  /** For each slot, its node, the first block that has it, and how many entries share it. */
  nodes: Int32Array;
  blocks: Int32Array;
  shares: Int32Array;
}

export const slotsOf = remembered((discretization: Discretization): Slots => {
  const { mesh } = discretization;
  const slotOf = new Int32Array(nodeCount(mesh)).fill(-1);
  const byEntry = mesh.blocks.map(({ connectivity }) => new Int32Array(connectivity.length));
  let count = 0;
  for (const group of averagingGroups(discretization)) {
    const first = count;
    for (const block of group) {
      const [{ connectivity }, own] = [mesh.blocks[block], byEntry[block]];
      for (let entry = 0; entry < own.length; entry++) {
        if (slotOf[connectivity[entry]] < first) slotOf[connectivity[entry]] = count++;
        own[entry] = slotOf[connectivity[entry]];
      }
    }
  }
  const [nodes, blocks, shares] = [0, 1, 2].map(() => new Int32Array(count));
  for (const [block, own] of byEntry.entries()) {
    for (let entry = 0; entry < own.length; entry++) {
      if (shares[own[entry]]++ > 0) continue;
      nodes[own[entry]] = mesh.blocks[block].connectivity[entry];
      blocks[own[entry]] = block;
    }
  }
  return { count, byEntry, nodes, blocks, shares };
});
