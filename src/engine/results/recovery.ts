import { TRANSLATIONS } from "../../model/dofs.ts";
import type { FieldName, PointField } from "../../model/fields.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Layer } from "../../model/layer.ts";
import type { Discretization } from "../analysis/discretization.ts";
import type { RegionLoads } from "../analysis/loads/regions.ts";
import type { Element } from "../elements/element.ts";
import type { Location } from "../mesh/locate.ts";
import type { ErrorEstimate } from "./error/estimate.ts";
import type { Slots } from "./slots.ts";
import { SCALAR, STATE_SIZE, type State, UX } from "./state.ts";

/** The greatest displacement. A turn counts for what it would move across the drawing, so that units do not matter. */
export function largestMotion(discretization: Discretization, displacements: Float64Array, length: number): number {
  let most = 0;
  for (let dof = 0; dof < displacements.length; dof++)
    most = Math.max(
      most,
      Math.abs(displacements[dof]) * (discretization.kindOf[dof] < TRANSLATIONS.length ? 1 : length),
    );
  return most;
}

/** A field's value from the state at a point of a block. */
export type Formula = (state: State, block: number) => number;

/** What follows from the displacements at the nodes of the cells. */
export abstract class Recovery {
  abstract readonly slots: Slots;
  abstract readonly estimate: ErrorEstimate;
  /** Where in a plate or a shell its stresses are read. */
  readonly layer?: Layer;
  protected readonly nodal: Float64Array[];
  private readonly local: Float64Array[];

  constructor(
    readonly discretization: Discretization,
    readonly displacements: Float64Array,
    protected readonly loading: RegionLoads,
    readonly departures: {
      restate?(element: Element, block: number, cell: number): void;
      cellFields?: Partial<Record<FieldName, Float64Array[]>>;
      scalar?: { values: Float64Array; valueIn(block: number, cell: number, xi: number[]): number };
    } = {},
  ) {
    this.local = discretization.elements.map(({ size }) => new Float64Array(size));
    this.nodal = discretization.mesh.blocks.map(
      ({ interpolation }) => new Float64Array(interpolation.nodes.length * STATE_SIZE),
    );
  }

  /** The size below which a field's values are rounding. */
  abstract floor(field: FieldName): number;

  abstract formula(field: PointField): Formula;

  /** The extremes of a field that is known between the nodes too. */
  peaks?(field: PointField, averaged: boolean, blocks?: number[]): { min: Extreme; max: Extreme };

  /** Adds to a state that is blended from a cell's nodes what the cell has between them. */
  between?(location: Location, N: Float64Array, state: State): void;

  /** Writes the averaged state of a slot, from states[at]. */
  abstract slotState(slot: number, states: State, at?: number): void;

  /** The states of a cell's nodes, one after another. The array is reused. */
  abstract nodeStates(block: number, cell: number, averaged: boolean): Float64Array;

  /** The block's element on a cell, with its Gauss points' stresses and strains filled in. */
  gaussStates(block: number, cell: number, displacements: Float64Array = this.displacements): Element {
    const element = this.discretization.elementAt(block, cell);
    const dofs = this.discretization.cellDofs(block, cell);
    const u = this.local[block];
    for (let i = 0; i < dofs.length; i++) u[i] = displacements[dofs[i]];
    element.recover(u, this.loading.prestate(block, cell), this.loading.internalLoads(block, cell));
    this.departures.restate?.(element, block, cell);
    return element;
  }

  /** A cell's node numbers its translations first. That of a plate that only bends has just the last. */
  protected displace(node: number, states: Float64Array, at: number): void {
    const { firstDof, kindOf, mesh } = this.discretization;
    states.fill(0, at + UX, at + STATE_SIZE);
    for (let dof = firstDof[node], k = kindOf[dof]; k < mesh.dimension; k++)
      states[at + UX + k] = this.displacements[dof++];
    if (this.departures.scalar) states[at + SCALAR] = this.departures.scalar.values[node];
  }
}

export interface Extreme {
  value: number;
  at: Vec;
  displacement: Vec;
}
