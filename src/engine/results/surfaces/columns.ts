// What a file lists of a plate or a shell. Its stresses differ through the thickness, so each name says where it is read.
import { type DofName, ROTATIONS } from "../../../model/dofs.ts";
import { isLayered, type PointField, pointFields } from "../../../model/fields.ts";
import type { Vec } from "../../../model/geometry/vector.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { FacetValues } from "../../elements/surfaces/facet.ts";
import { hasSurfaces } from "../../mesh/mesh.ts";
import type { Formula } from "../recovery.ts";

export interface Column {
  name: string;
  field: PointField;
  formula: Formula;
}

/** One for each field of a continuum. A surface has `sxx_top` and `sxx_bottom`, and `mises` for the greatest between. */
export function columnsOf(solution: Solution, fields?: PointField[]): Column[] {
  const { problem, mesh, scalar, recovery } = solution;
  return (fields ?? pointFields(problem.physics, scalar && problem.model)).flatMap((field) => {
    const whole = { name: field, field, formula: recovery.formula(field) };
    if (!hasSurfaces(mesh) || !isLayered(field)) return whole;
    const faces = (["top", "bottom"] as const).map((layer) => ({
      name: `${field}_${layer}`,
      field,
      formula: solution.inLayer(layer).recovery.formula(field),
    }));
    return field === "mises" ? [whole, ...faces] : faces;
  });
}

/** The rotations, and the twist, that some cell's nodes have. */
export const turnsOf = ({ discretization: { elements, mesh } }: Solution): DofName[] =>
  [...ROTATIONS, "twist" as const].filter(
    (name) => hasSurfaces(mesh) && elements.some(({ dofs }) => dofs.includes(name)),
  );

/** A cell's own x and y, and its normal. */
export function cellAxes(discretization: Discretization, block: number, cell: number): Vec[] {
  const values = discretization.elements[block].values as FacetValues;
  values.moveTo(discretization.gather(block, cell), false);
  return values.axes;
}
