import { FIELDS, type FieldName } from "../../model/fields.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { cellNodes, positionOf } from "../analysis/selection.ts";
import type { Recovery } from "./recovery.ts";
import { EXX, FIELD_FORMULAS, STATE_SIZE, SXX, UX, UY } from "./state.ts";

export interface Extreme {
  value: number;
  at: Vec;
  displacement: Vec;
}

/** The least and greatest value of a field at the nodes. */
export function extremesOf(recovery: Recovery, field: FieldName, averaged = true): { min: Extreme; max: Extreme } {
  const { discretization } = recovery;
  const formula = FIELD_FORMULAS[field];
  const state = new Float64Array(STATE_SIZE);
  const extreme = (value: number, block: number, cell: number, a: number): Extreme => ({
    value,
    at: positionOf(discretization.mesh, cellNodes(discretization.mesh, block, cell)[a]),
    displacement: [state[UX], state[UY]],
  });
  let [min, max] = [extreme(Infinity, 0, 0, 0), extreme(-Infinity, 0, 0, 0)];
  discretization.forEachCell((block, cell) => {
    const states = recovery.nodeStates(block, cell, averaged);
    for (let a = 0; a * STATE_SIZE < states.length; a++) {
      for (let k = 0; k < STATE_SIZE; k++) state[k] = states[a * STATE_SIZE + k];
      const value = formula(state, discretization.elements[block].section.material);
      if (value < min.value) min = extreme(value, block, cell, a);
      if (value > max.value) max = extreme(value, block, cell, a);
    }
  });
  return { min, max };
}

/** For each field, the size below which its values are rounding, and are shown as zero. */
export function noiseFloors(recovery: Recovery, size: number): (field: FieldName) => number {
  const { discretization } = recovery;
  const moduli = discretization.elements.map(({ section }) => section.material.E);
  let [stress, strain, displacement] = [0, 0, 0];
  discretization.forEachCell((block, cell) => {
    const states = recovery.nodeStates(block, cell, true);
    for (let k = 0; k < EXX; k++) {
      // Free expansion is stress-free only to the rounding of E ε.
      stress = Math.max(stress, Math.abs(states[SXX + k]), moduli[block] * Math.abs(states[EXX + k]));
      strain = Math.max(strain, Math.abs(states[EXX + k]));
    }
  });
  for (const value of recovery.displacements) displacement = Math.max(displacement, Math.abs(value));
  // And a rigid motion is strain-free only to the rounding of its displacements.
  const rigid = (1e-11 * displacement) / size;
  const softest = Math.min(...moduli);
  const floors = {
    Stress: 1e-9 * stress + softest * rigid,
    Strain: 1e-9 * strain + rigid,
    Displacement: 1e-9 * displacement,
  };
  return (field) =>
    field === "energy" ? floors.Stress * floors.Strain + 1e-9 * stress * floors.Strain : floors[FIELDS[field].group];
}

export const denoise = (value: number, floor: number): number => (Math.abs(value) <= floor ? 0 : value);
