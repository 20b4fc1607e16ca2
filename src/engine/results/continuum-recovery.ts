import type { FieldName, PointField } from "../../model/fields.ts";
import type { Discretization } from "../analysis/discretization.ts";
import type { FreeSurface } from "../analysis/free-surface.ts";
import type { RegionLoads } from "../analysis/loads/regions.ts";
import { addScaled, blend } from "../elements/products.ts";
import { extrapolation } from "../elements/quadrature/extrapolation.ts";
import { componentsIn } from "../materials/elastic.ts";
import { cellCount } from "../mesh/mesh.ts";
import { type ErrorEstimate, estimateError } from "./error/estimate.ts";
import { type Magnitudes, noiseFloor } from "./noise.ts";
import { type Formula, largestMotion, Recovery } from "./recovery.ts";
import { type Slots, slotsOf } from "./slots.ts";
import { EXX, formulaOf, STATE_SIZE, type State } from "./state.ts";

/** Stresses and strains at the nodes: extrapolated from each cell's Gauss points, then averaged. */
export class ContinuumRecovery extends Recovery {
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

  constructor(
    discretization: Discretization,
    displacements: Float64Array,
    loading: RegionLoads,
    readonly freeNormals: () => FreeSurface,
    /** The size of the drawing. */
    length: number,
    departures: Recovery["departures"] = {},
  ) {
    super(discretization, displacements, loading, departures);
    const { elements, mesh } = discretization;
    this.components = componentsIn(elements[0]?.dimension ?? mesh.dimension);
    this.weights = elements.map(({ rule, values }) => extrapolation(rule, values.interpolation.nodes));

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

  floor(field: FieldName): number {
    return noiseFloor(field, this.magnitudes);
  }

  formula(field: PointField): Formula {
    const { mesh, elements } = this.discretization;
    const formula = formulaOf(field, mesh.dimension);
    return (state, block) => formula(state, elements[block].section.material);
  }

  slotState(slot: number, states: State, at = 0): void {
    const { components, averages } = this;
    for (let k = 0, from = 2 * slot * components; k < components; k++, from++) {
      states[at + k] = averages[from];
      states[at + EXX + k] = averages[from + components];
    }
    this.displace(this.slots.nodes[slot], states, at);
  }

  nodeStates(block: number, cell: number, averaged: boolean): Float64Array {
    const states = averaged ? this.nodal[block] : this.extrapolate(block, cell);
    const slots = this.slots.byEntry[block];
    for (let at = 0, entry = cell * (states.length / STATE_SIZE); at < states.length; at += STATE_SIZE, entry++) {
      if (averaged) this.slotState(slots[entry], states, at);
      else this.displace(this.slots.nodes[slots[entry]], states, at);
    }
    return states;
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
