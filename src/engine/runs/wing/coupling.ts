// Passes motions to the lattice and forces back, through the elements' own shape functions.
import { ModelError } from "../../../model/finding.ts";
import { dot } from "../../../model/geometry/vector.ts";
import { formatPoint } from "../../../model/numbers.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import { DEFLECTION, SLOPE_X, SLOPE_Y } from "../../elements/surfaces/bending.ts";
import type { FacetValues } from "../../elements/surfaces/facet.ts";
import { Locator } from "../../mesh/locate.ts";
import type { Lattice } from "./lattice.ts";
import { type Planform, placeOn } from "./planform.ts";

/** Σ weight × u[dof]. */
type Row = [dof: number, weight: number][];

export const read = (rows: Row[], u: Float64Array): Float64Array =>
  Float64Array.from(rows, (row) => row.reduce((sum, [dof, weight]) => sum + weight * u[dof], 0));

/** Each list has a row for each box. */
export class Coupling {
  /** w at the loads; and w and ∂w/∂x where the flow follows the wing. */
  readonly loadHeights: Row[];
  readonly heights: Row[];
  readonly slopes: Row[];

  constructor(
    private readonly discretization: Discretization,
    private readonly planform: Planform,
    private readonly lattice: Lattice,
  ) {
    const locator = new Locator(discretization.mesh);
    const atTangents = lattice.boxes.map(({ tangentX, y }) => this.rowsAt(locator, tangentX, y));
    this.loadHeights = lattice.boxes.map(({ loadX, y }) => this.rowsAt(locator, loadX, y).height);
    this.heights = atTangents.map(({ height }) => height);
    this.slopes = atTangents.map(({ slope }) => slope);
  }

  /** By DOF, for an upward pressure on each box. */
  forcesOf(pressures: Float64Array): Float64Array {
    const forces = new Float64Array(this.discretization.dofCount);
    for (const [i, row] of this.loadHeights.entries())
      for (const [dof, weight] of row) forces[dof] += weight * pressures[i] * this.lattice.boxes[i].area;
    return forces;
  }

  /** A slope may jump between cells, so on a border this is their mean. */
  private rowsAt(locator: Locator, x: number, y: number): { height: Row; slope: Row } {
    const { discretization, planform } = this;
    const at = placeOn(planform, x, y);
    const near = locator.near(at);
    const cells = near.filter(({ outside }) => outside <= Math.max(0, near[0].outside) + 1e-9);
    if (cells.length === 0) throw new ModelError(`The wing has no element at ${formatPoint(at)}.`, { at });
    const [height, slope]: Row[] = [[], []];
    for (const { block, cell, xi } of cells) {
      const { formulation, values, total } = discretization.elementAt(block, cell);
      const H = formulation.deflectionMatrix?.(xi) ?? [];
      const { axes } = values as FacetValues;
      const share = Math.sign(dot(axes[2], planform.up)) / cells.length;
      const [cos, sin] = axes.map((axis) => dot(axis, planform.downstream));
      for (const [j, dof] of discretization.cellDofs(block, cell).entries()) {
        height.push([dof, share * H[DEFLECTION * total + j]]);
        slope.push([dof, share * (cos * H[SLOPE_X * total + j] + sin * H[SLOPE_Y * total + j])]);
      }
    }
    return { height, slope };
  }
}
