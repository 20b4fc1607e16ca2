import { TRANSLATIONS } from "../../model/dofs.ts";
import type { FieldName } from "../../model/fields.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Discretization } from "../analysis/discretization.ts";
import type { RegionLoads } from "../analysis/loads/regions.ts";
import type { Element } from "../elements/element.ts";
import { extrapolation } from "../elements/quadrature/extrapolation.ts";
import { componentsIn } from "../materials/elastic.ts";
import { cellCount, nodeCount } from "../mesh/mesh.ts";
import { type ErrorEstimate, estimateError } from "./error/estimate.ts";
import { type Magnitudes, noiseFloor } from "./noise.ts";
import { EXX, STATE_SIZE, UX } from "./state.ts";

/** Blocks whose stresses may be averaged together. Stress jumps where the material or the thickness does. */
export function averagingGroups({ elements }: Discretization): number[][] {
  const groups = new Map<string, number[]>();
  for (const [block, { section }] of elements.entries()) {
    const key = `${section.thickness} ${section.material.name}`;
    groups.set(key, [...(groups.get(key) ?? []), block]);
  }
  return [...groups.values()];
}

/** The greatest displacement. A turn counts for what it would move across the drawing, so that units do not matter. */
function largestMotion(discretization: Discretization, displacements: Float64Array, length: number): number {
  let most = 0;
  for (let node = 0; node < nodeCount(discretization.mesh); node++) {
    // A node's turns come after its translations.
    let turns = discretization.firstDof[node];
    for (const name of TRANSLATIONS) turns = Math.max(turns, discretization.dof(node, name) + 1);
    for (let dof = discretization.firstDof[node]; dof < discretization.firstDof[node + 1]; dof++)
      most = Math.max(most, Math.abs(displacements[dof]) * (dof >= turns ? length : 1));
  }
  return most;
}

/** Stresses and strains at the nodes: extrapolated from each cell's Gauss points, then averaged. */
export class Recovery {
  /** For each block, where the average of each entry of its connectivity is kept. */
  readonly slots: Int32Array[] = [];
  readonly slotCount: number;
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
    readonly freeNormals: () => Map<number, Vec>,
    /** The size of the drawing. */
    length: number,
  ) {
    const { elements, mesh } = discretization;
    this.components = componentsIn(mesh.dimension);
    this.weights = elements.map(({ rule, values }) => extrapolation(rule, values.interpolation.nodes));
    this.local = elements.map(({ size }) => new Float64Array(size));
    this.nodal = mesh.blocks.map(({ interpolation }) => new Float64Array(interpolation.nodes.length * STATE_SIZE));

    const slotOf = new Int32Array(nodeCount(mesh)).fill(-1);
    let slotCount = 0;
    for (const group of averagingGroups(discretization)) {
      const first = slotCount;
      for (const block of group) {
        this.slots[block] = mesh.blocks[block].connectivity.map((node) => {
          if (slotOf[node] < first) slotOf[node] = slotCount++;
          return slotOf[node];
        });
      }
    }
    this.slotCount = slotCount;
    this.cellStresses = mesh.blocks.map(({ connectivity }) => new Float64Array(connectivity.length * this.components));
    const modulus = elements.length > 0 ? Math.min(...elements.map(({ section }) => section.material.E)) : 0;
    const displacement = largestMotion(discretization, displacements, length);
    this.magnitudes = { stress: 0, strain: 0, displacement, modulus, length };
    this.averages = this.average(slotCount);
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
    return element;
  }

  /** The states of a cell's nodes, one after another. The array is reused. */
  nodeStates(block: number, cell: number, averaged: boolean): Float64Array {
    const states = averaged ? this.nodal[block] : this.extrapolate(block, cell);
    const count = states.length / STATE_SIZE;
    const dofs = this.discretization.cellDofs(block, cell);
    const { components, averages } = this;
    for (let a = 0, at = 0; a < count; a++, at += STATE_SIZE) {
      const from = this.slots[block][cell * count + a] * 2 * components;
      for (let k = 0; averaged && k < components; k++) {
        states[at + k] = averages[from + k];
        states[at + EXX + k] = averages[from + components + k];
      }
      for (let k = 0; k < this.discretization.mesh.dimension; k++)
        states[at + UX + k] = this.displacements[dofs[(dofs.length / count) * a + k]];
    }
    return states;
  }

  private extrapolate(block: number, cell: number): Float64Array {
    const { stresses, strains } = this.gaussStates(block, cell);
    const weights = this.weights[block];
    const states = this.nodal[block].fill(0);
    for (let q = 0; q < stresses.length; q++) {
      const stress = stresses[q];
      const strain = strains[q];
      for (let at = 0, i = q; at < states.length; at += STATE_SIZE, i += stresses.length) {
        for (let k = 0; k < stress.length; k++) {
          states[at + k] += weights[i] * stress[k];
          states[at + EXX + k] += weights[i] * strain[k];
        }
      }
    }
    return states;
  }

  private average(slotCount: number): Float64Array {
    const { components } = this;
    const sums = new Float64Array(slotCount * 2 * components);
    const counts = new Int32Array(slotCount);
    for (const [b, block] of this.discretization.mesh.blocks.entries()) {
      const count = block.interpolation.nodes.length;
      const { magnitudes } = this;
      const { E } = this.discretization.elements[b].section.material;
      const own = this.cellStresses[b];
      for (let cell = 0, cells = cellCount(block); cell < cells; cell++) {
        const states = this.extrapolate(b, cell);
        for (let k = 0; k < components; k++) {
          const strain = Math.abs(states[EXX + k]);
          magnitudes.strain = Math.max(magnitudes.strain, strain);
          magnitudes.stress = Math.max(magnitudes.stress, Math.abs(states[k]), E * strain);
        }
        for (let a = 0; a < count; a++) {
          const slot = this.slots[b][cell * count + a];
          counts[slot]++;
          for (let k = 0; k < components; k++) {
            own[(cell * count + a) * components + k] = states[a * STATE_SIZE + k];
            sums[2 * slot * components + k] += states[a * STATE_SIZE + k];
            sums[(2 * slot + 1) * components + k] += states[a * STATE_SIZE + EXX + k];
          }
        }
      }
    }
    for (let slot = 0; slot < slotCount; slot++) {
      for (let k = 0; k < 2 * components; k++) sums[slot * 2 * components + k] /= counts[slot];
    }
    return sums;
  }
}
