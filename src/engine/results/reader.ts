import { type FieldName, isPointField } from "../../model/fields.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { scaledJacobians } from "../mesh/quality.ts";
import type { Recovery } from "./recovery.ts";
import { formulaOf, type State } from "./state.ts";

/** A field's value from the state at a point of a cell. */
export type Reader = (state: State, block: number, cell: number) => number;

const qualities = new WeakMap<Mesh, Float64Array[]>();

/** For each block, the scaled Jacobian of each cell. */
export function qualityOf(mesh: Mesh): Float64Array[] {
  const values = qualities.get(mesh) ?? mesh.blocks.map((block) => scaledJacobians(mesh.coordinates, block));
  qualities.set(mesh, values);
  return values;
}

export const cellReader =
  (values: Float64Array[]): Reader =>
  (_, block, cell) =>
    values[block][cell];

export function readerOf(recovery: Recovery, field: FieldName): Reader {
  const { mesh, elements } = recovery.discretization;
  if (field === "quality") return cellReader(qualityOf(mesh));
  if (field === "error") return cellReader(recovery.estimate.cellStresses);
  if (!isPointField(field)) return () => 0;
  const formula = formulaOf(field, mesh.dimension);
  return (state, block) => formula(state, elements[block].section.material);
}
