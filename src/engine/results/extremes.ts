import type { FieldName } from "../../model/fields.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { cellNodes, positionOf } from "../analysis/selection.ts";
import { readerOf } from "./reader.ts";
import type { Recovery } from "./recovery.ts";
import { displacementOf, STATE_SIZE } from "./state.ts";

export interface Extreme {
  value: number;
  at: Vec;
  displacement: Vec;
}

/** The least and greatest value of a field at the nodes of the regions, or of some of them. */
export function extremesOf(
  recovery: Recovery,
  field: FieldName,
  averaged = true,
  blocks?: number[],
): { min: Extreme; max: Extreme } {
  const { discretization } = recovery;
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
