import { TRANSLATIONS } from "../../model/dofs.ts";
import type { FieldName } from "../../model/fields.ts";
import type { Discretization } from "../analysis/discretization.ts";
import type { FreeSurface } from "../analysis/free-surface.ts";
import type { RegionLoads } from "../analysis/loads/regions.ts";
import type { Element } from "../elements/element.ts";
import { addScaled, blend } from "../elements/products.ts";
import { extrapolation } from "../elements/quadrature/extrapolation.ts";
import { componentsIn } from "../materials/elastic.ts";
import { cellCount } from "../mesh/mesh.ts";
import { type ErrorEstimate, estimateError } from "./error/estimate.ts";
import { type Magnitudes, noiseFloor } from "./noise.ts";
import { type Slots, slotsOf } from "./slots.ts";
import { EXX, SCALAR, STATE_SIZE, type State, UX } from "./state.ts";

/** The greatest displacement. A turn counts for what it would move across the drawing, so that units do not matter. */
function largestMotion(discretization: Discretization, displacements: Float64Array, length: number): number {
  let most = 0;
  for (let dof = 0; dof < displacements.length; dof++)
    most = Math.max(
      most,
      Math.abs(displacements[dof]) * (discretization.kindOf[dof] < TRANSLATIONS.length ? 1 : length),
    );
  return most;
}

/** Stresses and strains at the nodes: extrapolated from each cell's Gauss points, then averaged. */
export class Recovery {
  readonly slots: Slots;
  /** How many stresses there are at a point. */
  readonly components: number;
  /** For each block, the stresses that each entry of its connectivity has from its own cell. */
  readonly cellStresses: Float64Array[];
  readonly estimate: ErrorEstimate;
  private readonly magnitudes: Magnitudes;
  /** For each slot, its stresses and then its strains. */
  private readonly averages: Float64Array;
  private readonly weights: Float64Array[];
  private readonly local: Float64Array[];
  private readonly nodal: Float64Array[];

  constructor(
    readonly discretization: Discretization,
    readonly displacements: Float64Array,
    private readonly loading: RegionLoads,
    readonly freeNormals: () => FreeSurface,
    /** The size of the drawing. */
    length: number,
    readonly departures: {
      restate?(element: Element, block: number, cell: number): void;
      cellFields?: Partial<Record<FieldName, Float64Array[]>>;
      scalar?: { values: Float64Array };
    } = {},
  ) {
    const { elements, mesh } = discretization;
    this.components = componentsIn(mesh.dimension);
    this.weights = elements.map(({ rule, values }) => extrapolation(rule, values.interpolation.nodes));
    this.local = elements.map(({ size }) => new Float64Array(size));
    this.nodal = mesh.blocks.map(({ interpolation }) => new Float64Array(interpolation.nodes.length * STATE_SIZE));

    this.slots = slotsOf(discretization);
    this.cellStresses = mesh.blocks.map(({ connectivity }) => new Float64Array(connectivity.length * this.components));
    const modulus = elements.length > 0 ? Math.min(...elements.map(({ section }) => section.material.E)) : 0;
    const displacement =
      departures.scalar?.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) ??
      largestMotion(discretization, displacements, length);
    this.magnitudes = { stress: 0, strain: 0, displacement, modulus, length };
    this.averages = this.average();
    this.estimate = estimateError(this, this.floor("error"));
  }

  /** The size below which a field's values are rounding. */
  floor(field: FieldName): number {
    return noiseFloor(field, this.magnitudes);
  }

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

  /** Writes the averaged state of a slot, from states[at]. */
  slotState(slot: number, states: State, at = 0): void {
    const { components, averages } = this;
    for (let k = 0, from = 2 * slot * components; k < components; k++, from++) {
      states[at + k] = averages[from];
      states[at + EXX + k] = averages[from + components];
    }
    this.displace(this.slots.nodes[slot], states, at);
  }

  /** The states of a cell's nodes, one after another. The array is reused. */
  nodeStates(block: number, cell: number, averaged: boolean): Float64Array {
    const states = averaged ? this.nodal[block] : this.extrapolate(block, cell);
    const slots = this.slots.byEntry[block];
    for (let at = 0, entry = cell * (states.length / STATE_SIZE); at < states.length; at += STATE_SIZE, entry++) {
      if (averaged) this.slotState(slots[entry], states, at);
      else this.displace(this.slots.nodes[slots[entry]], states, at);
    }
    return states;
  }

  /** A cell's node has every translation, and numbers them first. */
  private displace(node: number, states: Float64Array, at: number): void {
    const { firstDof, mesh } = this.discretization;
    for (let k = 0; k < mesh.dimension; k++) states[at + UX + k] = this.displacements[firstDof[node] + k];
    if (this.departures.scalar) states[at + SCALAR] = this.departures.scalar.values[node];
  }

  private extrapolate(block: number, cell: number): Float64Array {
    const { states: atPoints, B } = this.gaussStates(block, cell);
    const { components } = this;
    const weights = this.weights[block];
    const states = this.nodal[block];
    for (let at = 0, row = 0; at < states.length; at += STATE_SIZE, row += B.length) {
      blend(weights, row, B.length, atPoints, 0, 2 * components, 1, states, at, components);
      blend(weights, row, B.length, atPoints, components, 2 * components, 1, states, at + EXX, components);
    }
    return states;
  }

  private average(): Float64Array {
    const means = new Float64Array(this.slots.count * 2 * this.components);
    for (const block of this.discretization.mesh.blocks.keys()) this.addBlock(block, means);
    return means;
  }

  private addBlock(block: number, means: Float64Array): void {
    const { components, magnitudes, discretization } = this;
    const { shares } = this.slots;
    const [slots, own] = [this.slots.byEntry[block], this.cellStresses[block]];
    const { E } = discretization.elements[block].section.material;
    for (let cell = 0, entry = 0, cells = cellCount(discretization.mesh.blocks[block]); cell < cells; cell++) {
      const states = this.extrapolate(block, cell);
      for (let k = 0; k < components; k++) {
        const strain = Math.abs(states[EXX + k]);
        magnitudes.strain = Math.max(magnitudes.strain, strain);
        magnitudes.stress = Math.max(magnitudes.stress, Math.abs(states[k]), E * strain);
      }
      for (let at = 0; at < states.length; at += STATE_SIZE, entry++) {
        const share = 1 / shares[slots[entry]];
        addScaled(1, states, at, own, entry * components, components);
        addScaled(share, states, at, means, 2 * slots[entry] * components, components);
        addScaled(share, states, at + EXX, means, (2 * slots[entry] + 1) * components, components);
      }
    }
  }
}
