import { type FieldName, isPointField, type PointField } from "../../model/fields.ts";
import { cellNodes, positionOf } from "../analysis/selection.ts";
import { averagedValues, readerOf } from "./reader.ts";
import type { Extreme, Recovery } from "./recovery.ts";
import { displacementOf, STATE_SIZE } from "./state.ts";

function amongSlots(recovery: Recovery, field: PointField, blocks?: number[]): { min: Extreme; max: Extreme } {
  const { discretization, slots, displacements } = recovery;
  const values = averagedValues(recovery, field);
  const lists = blocks?.map((block) => slots.byEntry[block]) ?? [undefined];
  let least = lists[0]?.[0] ?? 0;
  let most = least;
  for (const list of lists) {
    for (let i = 0; i < (list ?? values).length; i++) {
      const slot = list ? list[i] : i;
      if (values[slot] < values[least]) least = slot;
      if (values[slot] > values[most]) most = slot;
    }
  }
  const [min, max] = [least, most].map((slot) => ({
    value: values[slot],
    at: positionOf(discretization.mesh, slots.nodes[slot]),
    displacement: discretization.translation(displacements, slots.nodes[slot]),
  }));
  return { min, max };
}

/** The least and greatest value of a field at the nodes of the regions, or of some of them. */
export function extremesOf(
  recovery: Recovery,
  field: FieldName,
  averaged = true,
  blocks?: number[],
): { min: Extreme; max: Extreme } {
  const { discretization } = recovery;
  if (recovery.peaks && isPointField(field)) return recovery.peaks(field, averaged, blocks);
  if (averaged && isPointField(field)) return amongSlots(recovery, field, blocks);
  const read = readerOf(recovery, field);
  const state = new Float64Array(STATE_SIZE);
  const extreme = (value: number, block: number, cell: number, a: number): Extreme => ({
    value,
    at: positionOf(discretization.mesh, cellNodes(discretization.mesh, block, cell)[a]),
    displacement: displacementOf(state, discretization.mesh.dimension),
  });
  let [min, max] = [extreme(Infinity, 0, 0, 0), extreme(-Infinity, 0, 0, 0)];
  discretization.forEachCell((block, cell) => {
    if (blocks && !blocks.includes(block)) return;
    const states = recovery.nodeStates(block, cell, averaged);
    for (let a = 0; a * STATE_SIZE < states.length; a++) {
      for (let k = 0; k < STATE_SIZE; k++) state[k] = states[a * STATE_SIZE + k];
      const value = read(state, block, cell);
      if (value < min.value) min = extreme(value, block, cell, a);
      if (value > max.value) max = extreme(value, block, cell, a);
    }
  });
  return { min, max };
}
