// The sum, laid on a revolved mesh. That mesh only carries the picture: every number is read from the series.
import type { FieldName, PointField } from "../../../model/fields.ts";
import { angleAboutY } from "../../../model/geometry/sweep.ts";
import type { Vec } from "../../../model/geometry/vector.ts";
import { remembered } from "../../analysis/cache.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { RegionLoads } from "../../analysis/loads/regions.ts";
import { positionOf } from "../../analysis/selection.ts";
import { shapeValues } from "../../elements/interpolations/interpolation.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import type { ErrorEstimate } from "../../results/error/estimate.ts";
import { Sampler } from "../../results/probes.ts";
import type { Extreme } from "../../results/recovery.ts";
import { type Formula, Recovery } from "../../results/recovery.ts";
import { type Slots, slotsOf } from "../../results/slots.ts";
import { formulaOf, interpolateState, STATE_SIZE, type State, UX } from "../../results/state.ts";
import { peaksOf } from "./peaks.ts";
import type { Sum } from "./sum.ts";

const overOf = ({ swept }: Mesh): Int32Array[] => swept?.over ?? [];

/** For each entry of the solid's connectivity, the entry of the plane mesh's that it is a copy of. */
const originalsOf = remembered((mesh: Mesh): Int32Array[] =>
  mesh.blocks.map(({ connectivity, interpolation }, block) => {
    const [{ coordinates: solid }, { coordinates: plane, blocks }] = [mesh, mesh.drawn ?? mesh];
    const [flat, over] = [blocks[block], overOf(mesh)[block]];
    const count = flat.interpolation.nodes.length;
    return connectivity.map((node, entry) => {
      const radius = Math.sqrt(solid[3 * node] ** 2 + solid[3 * node + 2] ** 2);
      const first = count * over[Math.floor(entry / interpolation.nodes.length)];
      let nearest = first;
      for (let own = first, least = Infinity; own < first + count; own++) {
        const at = 2 * flat.connectivity[own];
        const miss = Math.abs(plane[at] - radius) + Math.abs(plane[at + 1] - solid[3 * node + 1]);
        if (miss < least) nearest = own;
        least = Math.min(least, miss);
      }
      return nearest;
    });
  }),
);

/** Harmonics are orthogonal, so their energies add. A cell has the error of the whole ring that it is part of. */
function estimateOf({ terms }: Sum, mesh: Mesh): ErrorEstimate {
  const total = (size: (estimate: ErrorEstimate, mean: number) => number): number =>
    terms.reduce((sum, { recovery, n }) => sum + size(recovery.estimate, n === 0 ? 1 : 0.5), 0);
  const revolved = (size: (block: number, cell: number) => number): Float64Array[] =>
    overOf(mesh).map((over, block) => {
      const own = terms[0].recovery.estimate.cellEnergies[block].map((_, cell) => size(block, cell));
      return Float64Array.from(over, (cell) => own[cell]);
    });
  const [energy, error] = [total((each) => each.energy), total((each) => each.error)];
  const layers = (mesh.swept?.stations.length ?? 2) - 1;
  return {
    relative: error > 0 ? Math.sqrt(error / (energy + error)) : 0,
    energy,
    error,
    volume: total(({ volume }, mean) => volume / mean) / terms.length,
    cellEnergies: revolved((b, cell) => total(({ cellEnergies }) => cellEnergies[b][cell]) / layers),
    cellStresses: revolved((b, cell) =>
      Math.sqrt(total(({ cellStresses }, mean) => mean * cellStresses[b][cell] ** 2)),
    ),
  };
}

export class RevolvedRecovery extends Recovery {
  readonly slots: Slots;
  readonly estimate: ErrorEstimate;
  /** The state of each slot. */
  private readonly states: Float64Array;
  private readonly known = new Map<string, { min: Extreme; max: Extreme }>();

  constructor(
    readonly sum: Sum,
    discretization: Discretization,
    loading: RegionLoads,
  ) {
    super(discretization, new Float64Array(discretization.dofCount), loading);
    this.slots = slotsOf(discretization);
    this.estimate = estimateOf(sum, discretization.mesh);
    this.states = new Float64Array(this.slots.count * STATE_SIZE);
    const done = new Uint8Array(this.slots.count);
    for (const [block, slots] of this.slots.byEntry.entries()) {
      for (let entry = 0; entry < slots.length; entry++) {
        const slot = slots[entry];
        if (done[slot]) continue;
        done[slot] = 1;
        this.write(block, entry, true, this.states, slot * STATE_SIZE);
        for (let k = 0; k < 3; k++)
          this.displacements[3 * this.slots.nodes[slot] + k] = this.states[slot * STATE_SIZE + UX + k];
      }
    }
  }

  floor(field: FieldName): number {
    return Math.max(...this.sum.terms.map(({ recovery }) => recovery.floor(field)));
  }

  formula(field: PointField): Formula {
    const formula = formulaOf(field, 3);
    return (state, block) => formula(state, this.discretization.elements[block].section.material);
  }

  override peaks(field: PointField, averaged: boolean, blocks?: number[]): { min: Extreme; max: Extreme } {
    const key = `${field} ${averaged} ${blocks ?? [...this.slots.byEntry.keys()]}`;
    const peaks = this.known.get(key) ?? peaksOf(this.sum, this.formula(field), averaged, blocks);
    this.known.set(key, peaks);
    return { min: { ...peaks.min }, max: { ...peaks.max } };
  }

  slotState(slot: number, states: State, at = 0): void {
    for (let k = 0; k < STATE_SIZE; k++) states[at + k] = this.states[slot * STATE_SIZE + k];
  }

  nodeStates(block: number, cell: number, averaged: boolean): Float64Array {
    const states = this.nodal[block];
    for (let at = 0, entry = cell * (states.length / STATE_SIZE); at < states.length; at += STATE_SIZE, entry++) {
      if (averaged) this.slotState(this.slots.byEntry[block][entry], states, at);
      else this.write(block, entry, false, states, at);
    }
    return states;
  }

  /** The state at an entry of the solid's connectivity. */
  private write(block: number, entry: number, averaged: boolean, states: State, at: number): void {
    const { mesh } = this.discretization;
    const rows = this.sum.rows(averaged);
    const angle = angleAboutY(positionOf(mesh, mesh.blocks[block].connectivity[entry]));
    this.sum.write(rows, rows.of(block, originalsOf(mesh)[block][entry]), angle, states, at);
  }
}

/** Finds a place in the section, and sums the series at its own angle. */
export class RevolvedSampler extends Sampler {
  private readonly inSection: Sampler;

  constructor(private readonly revolved: RevolvedRecovery) {
    const { section, terms } = revolved.sum;
    super(section.problem, revolved);
    this.inSection = new Sampler(section.flat, terms[0].recovery);
  }

  override statesAt(point: Vec, averaged = true): ReturnType<Sampler["statesAt"]> {
    const { sum, discretization } = this.revolved;
    const { mesh, elements } = discretization;
    const [rows, angle] = [sum.rows(averaged), angleAboutY(point)];
    const level = (angle / (2 * Math.PI) + 1) % 1;
    const layer = mesh.swept?.stations.findLastIndex((station) => station <= level) ?? 0;
    return this.inSection.statesAt([Math.hypot(point[0], point[2] ?? 0), point[1]]).map((found) => {
      const { block, cell, xi } = found;
      const N = shapeValues(sum.section.mesh.blocks[block].interpolation, xi);
      const nodal = new Float64Array(N.length * STATE_SIZE);
      for (const a of N.keys()) sum.write(rows, rows.of(block, cell * N.length + a), angle, nodal, a * STATE_SIZE);
      const state = interpolateState(N, nodal, found.state);
      return { ...found, state, cell: overOf(mesh)[block].indexOf(cell) + layer, section: elements[block].section };
    });
  }
}
