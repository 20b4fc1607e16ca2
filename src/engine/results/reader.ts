import { type FieldName, isPointField, type PointField } from "../../model/fields.ts";
import { remembered } from "../analysis/cache.ts";
import { hasSurfaces, type Mesh } from "../mesh/mesh.ts";
import { scaledJacobians } from "../mesh/quality.ts";
import { laidFlat } from "../mesh/surface.ts";
import type { Recovery } from "./recovery.ts";
import { STATE_SIZE, type State } from "./state.ts";

/** A field's value from the state at a point of a cell. */
export type Reader = (state: State, block: number, cell: number) => number;

const qualities = new WeakMap<Mesh, Float64Array[]>();

/** For each block, the scaled Jacobian of each cell. */
export function qualityOf(mesh: Mesh): Float64Array[] {
  const values =
    qualities.get(mesh) ??
    mesh.blocks.map((block) =>
      hasSurfaces(mesh) ? scaledJacobians(...laidFlat(mesh, block)) : scaledJacobians(mesh.coordinates, block),
    );
  qualities.set(mesh, values);
  return values;
}

export const cellReader =
  (values: Float64Array[]): Reader =>
  (_, block, cell) =>
    values[block][cell];

export function readerOf(recovery: Recovery, field: FieldName): Reader {
  const { mesh } = recovery.discretization;
  const own = recovery.departures.cellFields?.[field];
  if (own) return cellReader(own);
  if (field === "quality") return cellReader(qualityOf(mesh));
  if (field === "plastic") return cellReader(qualityOf(mesh).map((cells) => cells.map(() => 0)));
  if (field === "error" || field === "qerror" || field === "graderror")
    return cellReader(recovery.estimate.cellStresses);
  if (!isPointField(field)) return () => 0;
  return recovery.formula(field);
}

const averagedFields = remembered((_: Recovery) => new Map<PointField, Float64Array>());

/** A field's averaged value at each slot. */
export function averagedValues(recovery: Recovery, field: PointField): Float64Array {
  const known = averagedFields(recovery).get(field);
  if (known) return known;
  const { slots } = recovery;
  const [formula, state] = [recovery.formula(field), new Float64Array(STATE_SIZE)];
  const values = new Float64Array(slots.count);
  for (let slot = 0; slot < slots.count; slot++) {
    recovery.slotState(slot, state);
    values[slot] = formula(state, slots.blocks[slot]);
  }
  averagedFields(recovery).set(field, values);
  return values;
}
